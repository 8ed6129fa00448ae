import { describe, it } from "node:test";
import { expect } from "chai";
import { formatTime } from "../../src/protocol/time";
import { lines, read, refusal, told } from "./reading";

const quotesAt = (...times: string[]) => lines("time,bid,offer", ...times.map((time) => `"${time}",5,6`));
const timesOf = async (content, options?) => (await read(content, options)).rows.map(({ time }) => formatTime(time));

describe("a time", () => {
  for (const [written, eastern] of [
    ["10:00:07.123456789", "10:00:07.123456789"],
    ["4:00:07.05", "04:00:07.050"],
    ["10:00:07,5", "10:00:07.500"],
    ["10:00:07:250", "10:00:07.250"],
    ["10:00:07.123456789012", "10:00:07.123456789"],
    ["1:15:07.000001 PM", "13:15:07.000001"],
    ["9:30 a.m.", "09:30:00.000"],
    ["2026-03-02T15:00:07.000000001Z", "10:00:07.000000001"],
    ["2026-07-02T15:00:07Z", "11:00:07.000"],
    ["2026-03-06 14:30:07 UTC", "09:30:07.000"],
    ["2026-03-09 13:30:07+00:00", "09:30:07.000"],
    ["2026-03-03 00:30:07+00", "19:30:07.000"],
    ["2026-03-02 09:00:07.1-0600", "10:00:07.100"],
    ["2026-03-02T20:45:07+05:45", "10:00:07.000"],
    ["2026-03-02 15:00:07 Europe/London", "10:00:07.000"],
    ["2026-03-02 10:00:07 EST", "10:00:07.000"],
    ["20260302-10:00:07.5", "10:00:07.500"],
    ["2026.03.02D10:00:07.000000005", "10:00:07.000000005"],
    ["02MAR2026:10:30:07.25", "10:30:07.250"],
    ["02MAR26:10:30:07", "10:30:07.000"],
    ["3/2/2026 10:00:07 AM", "10:00:07.000"],
    ["1772463607", "10:00:07.000"],
    ["1772463607.25", "10:00:07.250"],
    ["1772463607123", "10:00:07.123"],
    ["1772463607123.0", "10:00:07.123"],
    ["1772463607123456", "10:00:07.123456"],
    ["1772463607123456789", "10:00:07.123456789"],
  ]) {
    // The second is read by the short cut for a minute that has been seen.
    it(`${written} is ${eastern}`, async () =>
      expect(await timesOf(quotesAt(written, written))).to.deep.equal([eastern, eastern]));
  }

  it("is read afresh when only its zone or half of the day changes", async () => {
    const times = ["2026-03-02 10:00:01Z", "2026-03-02 10:00:02", "10:00:03 AM", "10:00:04 PM"];
    expect(await timesOf(quotesAt(...times))).to.deep.equal([
      "05:00:01.000",
      "10:00:02.000",
      "10:00:03.000",
      "22:00:04.000",
    ]);
  });

  for (const [written, cause] of [
    ["10:00:61", "is not a time"],
    ["10:00:0x", "is not a time"],
    ["10:00:01.2x", "is not a time"],
    ["100000123", "is not a time"],
    ["2026-03-02", "is not a time"],
    ["1.77246E+18", "has been rounded"],
    ["2026-02-30 10:00:00", '"2026-02-30" is not a date'],
    ["15:00:00Z", "Give --date"],
    ["2026-03-02 10:00:00 CST", "is not a time"],
  ]) {
    it(`${written} is refused`, async () =>
      expect(await refusal(quotesAt("10:00:00", written)))
        .to.include("in:3: ")
        .and.include(cause));
  }

  it("keeps two files in order to the nanosecond", async () => {
    const orders = lines("time,order,side,shares,price", "10:00:00.000000002,1,Buy,100,5");
    expect(await told({ o: orders, q: quotesAt("1772463600000000001", "1772463600000000003") })).to.deep.equal([
      "10:00:00.000000001 5.00x6.00",
      "10:00:00.000000002 order 1",
      "10:00:00.000000003 5.00x6.00",
    ]);
  });
});

describe("--timezone", () => {
  it("is for dated times with no zone, and leaves bare times and zoned ones alone", async () => {
    const files = { a: quotesAt("10:00:01"), b: quotesAt("2026-03-02T15:00:02", "2026-03-02T10:00:03-05:00") };
    const { rows, notices } = await read(files, { timezone: "UTC" });
    expect(rows.map(({ time }) => formatTime(time))).to.deep.equal(["10:00:01.000", "10:00:02.000", "10:00:03.000"]);
    expect(notices).to.include("no date or zone are taken as America/New_York").and.include("no zone are taken as UTC");
  });

  it("is for bare times if there is nothing else that it could be for, on another file's date", async () => {
    const files = { a: quotesAt("14:00:01"), b: quotesAt("2026-07-02T14:00:02Z") };
    expect(await timesOf(files, { timezone: "UTC" })).to.deep.equal(["10:00:01.000", "10:00:02.000"]);
  });

  it("follows each zone's own daylight saving", async () => {
    const inLondon = (date) => timesOf(quotesAt("14:30:00"), { timezone: "Europe/London", date });
    expect([await inLondon("2026-03-02"), await inLondon("2026-03-16")]).to.deep.equal([
      ["09:30:00.000"],
      ["10:30:00.000"],
    ]);
  });

  it("refuses a name that is no zone, or could be several", async () => {
    for (const timezone of ["Mars/Olympus", "BST"])
      expect(await refusal(quotesAt("10:00:00"), { timezone })).to.include(`"${timezone}" is not a time zone`);
  });
});

describe("dates", () => {
  for (const [first, second] of [
    ["2026-03-04", "2026-04-03"],
    ["3/4/2026", "4/3/2026"],
  ]) {
    it(`${first} and ${second} are two days`, async () =>
      expect(await refusal(quotesAt(`${first} 09:59:00`, `${second} 10:00:00`))).to.match(
        /in:3: the date changes from 2026-03-04 to 2026-04-03.*--date/,
      ));
  }

  it("may be written day first in one file, where another settles it", async () =>
    expect(await told({ a: quotesAt("07/05/2026 10:00:00"), b: quotesAt("2026-05-07 10:00:01") })).to.have.length(2));

  it("are Eastern, so the evening is one day with the morning", async () =>
    expect(await told(quotesAt("2026-03-02T15:00:00Z", "2026-03-03T00:59:00Z"))).to.have.length(2));

  const days = quotesAt("2026-03-02 15:00:00", "2026-03-03 10:00:00", "2026-03-04 09:00:00");

  it("--date keeps one day of several", async () =>
    expect(await timesOf(days, { date: "2026-03-03" })).to.deep.equal(["10:00:00.000"]));

  it("--date says which days there are, if none is the one", async () => {
    expect(await refusal(days, { date: "2026-03-05" })).to.include("has 2026-03-02, 2026-03-03, 2026-03-04");
    const { warnings } = await read({ days, bare: quotesAt("10:00:00") }, { date: "2026-03-05" });
    expect(warnings[0]).to.include("days has no row on 2026-03-05");
  });
});
