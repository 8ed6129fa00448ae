import { describe, it } from "node:test";
import { expect } from "chai";
import { STYLES } from "../../bench/audit/wire";
import { USUAL_HOURS } from "../../src/protocol/hours";
import { toTime } from "../../src/protocol/time";
import { Records } from "../../src/records";
import { Sequence } from "../../src/records/fix/sequence";
import { replay } from "../../src/records/replay/replay";
import { rulebookById } from "../../src/rulebooks";
import { Workspace } from "../support/cli";
import { Log } from "./fix-log";

async function read(text: string) {
  const records = new Records([new Workspace({ "fix.log": text }).path("fix.log")], {
    exchange: "BZX",
    hours: USUAL_HOURS,
  });
  const rows = [];
  for await (const batch of records.batches()) rows.push(...batch);
  return { rows, entries: rows.map(({ entry }) => entry), records };
}

const refusalOf = (text: string) =>
  read(text).then(
    () => "",
    (error) => error.message,
  );

describe("a FIX log", () => {
  for (const style of Object.keys(STYLES) as (keyof typeof STYLES)[]) {
    it(`is read in the style of ${style}, in Eastern Time`, async () => {
      const { rows, records } = await read(Object.assign(new Log(), { style }).wait(0.125).send("A buy 100 10.5").text);
      expect(rows).to.have.length(1);
      expect(rows[0]).to.include({ symbol: "ABC", time: toTime("10:00:00.000125") });
      expect(rows[0].entry).to.include({ type: "order", id: "A", side: "buy", quantity: 100, price: "10.50" });
      expect(records.warnings.join()).not.to.include("checksum");
    });
  }

  const meanings = [
    [{ 54: 5 }, { side: "sell" }],
    [{ 40: 1 }, { price: null }],
    [{ 59: 3 }, { tif: "ioc" }],
    [{ 59: 4 }, { tif: "fok" }],
    [{ 59: 5 }, { tif: "gtx" }],
    [{ 18: "f" }, { iso: true }],
    [
      { 40: "P", 18: "M", 44: undefined },
      { peg: "midpoint", displayed: false, price: null },
    ],
    [{ 40: "P", 18: "L" }, { peg: "alternate-midpoint" }],
    [{ 9479: "L" }, { reprice: "slide-lock-only" }],
    [{ 9479: "M" }, { reprice: "multiple-slide" }],
    [{ 9479: "m" }, { reprice: "multiple-adjust" }],
    [{ 9479: "r" }, { displayed: false, reprice: "cancel" }],
    [{ 9303: undefined }, { routable: true }],
    [{ 9303: "PL" }, { postOnly: true }],
    [
      { 110: 50, 111: "0100" },
      { minQuantity: 50, maxFloor: 100 },
    ],
    [{ 40: 3 }, { type: "unmodelled" }],
    [{ 59: 6 }, { type: "unmodelled" }],
    [{ 18: "R" }, { type: "unmodelled" }],
    [{ 7928: "NF" }, { type: "unmodelled" }],
  ];
  for (const [tags, meaning] of meanings) {
    it(`reads ${JSON.stringify(tags)} as ${JSON.stringify(meaning)}`, async () => {
      expect((await read(new Log().send("A buy 100 10.00", tags).text)).entries[0]).to.include(meaning);
    });
  }

  it("follows an order through its replaces, with no symbol on them", async () => {
    const log = new Log().send("A buy 100 10.00").write(false, "G", { 11: "B", 41: "A", 38: 300, 44: "10.01" });
    const { rows } = await read(log.write(false, "F", { 11: "C", 41: "B" }).text);
    expect(rows[1].entry).to.include({ type: "modify", id: "A", quantity: 300, price: "10.01" });
    expect(rows[2].entry).to.include({ type: "cancel", id: "A" });
    expect(rows[2].symbol).to.equal("ABC");
  });

  it("takes tag 32 for a fill only on a fill", async () => {
    const { entries } = await read(
      new Log().send("A buy 100 10.00").report("A", 4, { 32: 100, 58: "X: expired" }).text,
    );
    expect(entries[1]).to.include({ kind: "expired", shares: 0 });
  });

  it("counts a resent message once", async () => {
    expect((await read(new Log().send("A buy 100 10.00").resend().text)).rows).to.have.length(1);
  });

  it("tells a repeat from a missed message, and from a reset", () => {
    const sequence = new Sequence();
    const sent: [number, boolean][] = [
      [1, false],
      [4, false],
      [2, true],
      [2, true],
      [4, true],
      [1, false],
      [2, true],
    ];
    expect(sent.map((message) => sequence.repeats(...message))).to.deep.equal([
      false,
      false,
      false,
      true,
      true,
      false,
      false,
    ]);
  });

  it("warns of a wrong checksum, and reads on", async () => {
    const { entries, records } = await read(new Log().send("A buy 100 10.00").text.replace("38=100", "38=200"));
    expect(entries[0]).to.include({ quantity: 200 });
    expect(records.warnings.join()).to.match(/fix\.log:1.*checksum/);
  });

  it("leaves out a sister exchange's sessions", async () => {
    const { rows, records } = await read(
      new Log().send("A buy 100 10.00").send("B buy 100 10.00", { 56: "EDGX" }).text,
    );
    expect(rows).to.have.length(1);
    expect(records.notices.join()).to.include("EDGX are left out");
  });

  it("names the line and the tag of what it cannot read", async () => {
    const text = new Log().send("A buy 100 ten").send("B buy 1.5 10.00").send("C buy 1 10.00", { 55: undefined }).text;
    expect(await refusalOf(text)).to.match(/:1: tag 44.*"ten"[^]*:2: tag 38.*"1.5"[^]*:3: .*no tag 55/);
  });

  it("refuses a message that is cut short, unless it is the last", async () => {
    const [first, second] = new Log().send("A buy 100 10.00").send("B buy 100 10.00").lines;
    expect(await refusalOf(`${first.slice(0, -20)}\n${second}`)).to.match(/:1: .*stops before its checksum/);
    expect((await read(`${first}\n${second.slice(0, -20)}`)).records.warnings.join()).to.include("ends in the middle");
  });

  it("is replayed with two sessions' like ids kept apart", async () => {
    const log = new Log().send("A buy 100 10.00");
    log.session = "OTHER";
    const folder = log.send("A@2 buy 200 10.01").write(false, "F", { 11: "C", 41: "A" }).workspace();
    await replay([folder.path("fix.log")], [rulebookById("BZX@2026-053")], folder.path("out"));
    const events = folder
      .read("out/events.jsonl")
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line));
    expect(events.map(({ type, id }) => `${type} ${id}`)).to.deep.equal([
      "posted A",
      "posted A (OTHER)",
      "cancelled A (OTHER)",
    ]);
  });
});
