import { describe, it } from "node:test";
import { gzipSync } from "node:zlib";
import { expect } from "chai";
import { stringify } from "csv-stringify/sync";
import iconv from "iconv-lite";
import { Cells } from "../../src/records/csv/cells";
import { seeded } from "../../bench/measure";
import { lines, read, refusal, told } from "./reading";

const QUOTES = lines("time,bid,offer", "10:00:00,5,6", "10:00:01,5,7");
const TOLD = ["10:00:00.000 5.00x6.00", "10:00:01.000 5.00x7.00"];
const ORDERS = "time,order,side,shares,price,note";

describe("a file", () => {
  for (const [form, content] of Object.entries({
    "a byte-order mark and CRLF": `\ufeff${QUOTES.replaceAll("\n", "\r\n")}`,
    "carriage returns alone": QUOTES.replaceAll("\n", "\r"),
    "UTF-16 and tabs": iconv.encode(QUOTES.replaceAll(",", "\t"), "utf-16"),
    "semicolons and decimal commas": lines("sep=;", "time;bid;offer", "10:00:00,0;5,00;6,00", "10:00:01,0;5,00;7,00"),
    "a title, empty rows and no last line end":
      `Date,7 May,Symbol\n,,\n${QUOTES.replaceAll("\n", "\n,,\n\n")}`.trimEnd(),
    "headings in another case and order": lines("Ask Price,TIME,bid", "6,10:00:00,5", "7,10:00:01,5"),
    "row numbers": lines("Unnamed: 0,time,bid,offer", "0,10:00:00,5,6", "1,10:00:01,5,7"),
    "the time as its index": lines(",bid,offer", "10:00:00,5,6", "10:00:01,5,7"),
    "its header again": QUOTES.replace("\n10:00:01", "\ntime,bid,offer$&"),
    gzip: gzipSync(QUOTES),
    "gzip in two parts": Buffer.concat([gzipSync(QUOTES.slice(0, 20)), gzipSync(QUOTES.slice(20))]),
  })) {
    it(`is read with ${form}`, async () => expect(await told(content)).to.deep.equal(TOLD));
  }

  it("keeps count of lines whose ends fall between chunks", async () => {
    const { rows } = await read(`time,bid,offer\r\n${"10:00:00,15,16.0\r\n10:00:00,5,6\r\n ".repeat(20_000)}`);
    expect([rows.length, rows.at(-1)?.line]).to.deep.equal([40_000, 40_001]);
  });

  const binary = (start: string) => Buffer.from(`${start}\0\0\0`, "latin1");
  const long = gzipSync(QUOTES + "10:00:02,5,6\n".repeat(20_000));
  for (const [cause, content] of Object.entries({
    "a zip archive": binary("PK\x03\x04\x14\0quotes.csv"),
    "an Excel or other office file": binary("PK\x03\x04\x14\0[Content_Types].xml"),
    "compressed with zstd": binary("\x28\xb5\x2f\xfd"),
    "a Parquet file": binary("PAR1"),
    "Databento's binary DBN": binary("DBN\x02"),
    "a tar archive": gzipSync(binary(`${"quotes.csv".padEnd(257, "\0")}ustar`)),
    "the gzip file is cut short": long.subarray(0, -20),
    "the gzip file is damaged": Buffer.concat([long.subarray(0, -8), Buffer.alloc(8)]),
    "the file is empty": "",
    "over the limit of 64 KB": `${QUOTES}${"x".repeat(300_000)}`,
    "there is no header row": "Nothing but prose\n",
    "line 1 looks like data": "10:00:00,20.10,20.14\n",
    "there is no row to read": "time,bid,offer\n",
  })) {
    it(`is refused by its true cause: ${cause}`, async () => expect(await refusal(content)).to.include(cause));
  }

  it("is refused with all its bad rows at once, up to twenty", async () => {
    expect(await refusal(`${QUOTES}\n17:00:00,abc,6\n09:00:00,5,6\n17:00:01,5\n17:00:02,5,10,5,14\n`))
      .to.include('in:5: "abc" is not a price')
      .and.include("in:6: out of order")
      .and.include("in:7: the row lacks")
      .and.include("in:8: the row has more cells");
    expect((await refusal(QUOTES + "x,5,6\n".repeat(50))).split("\n")).to.have.length(21);
  });
});

describe("a cell", () => {
  it("comes back as a CSV library wrote it", () => {
    const random = seeded(1);
    const pick = (from: string) => from[Math.floor(random() * from.length)];
    for (let trial = 0; trial < 2_000; trial++) {
      const delimiter = pick(",;|\t");
      const cells = Array.from({ length: 4 }, () =>
        Array.from({ length: random() * 6 }, () => pick('ab"",;|\n '))
          .join("")
          .trim(),
      );
      const line = new Cells(delimiter).of(stringify([cells], { delimiter, eof: false, quoted: trial % 2 === 0 }));
      expect([line.isUnfinished, line.all()]).to.deep.equal([false, cells]);
    }
  });

  for (const [what, first, second] of [
    ["within a note", 'the 5" screen', 'the 6" one'],
    ["that opens a note and is never closed", '"urgent', "plain"],
    ["that opens a note, with another in the next row", '"urgent', 'done"'],
    ["round one word of a note", '"big" order', '"last'],
  ]) {
    it(`takes as text a quotation mark ${what}`, async () =>
      expect(
        await told(lines(ORDERS, `10:00:00,1,Buy,100,5,${first}`, `10:00:01,2,Buy,100,5,${second}`)),
      ).to.deep.equal(["10:00:00.000 order 1", "10:00:01.000 order 2"]));
  }

  it("may run over lines, which are still counted", async () => {
    const { rows } = await read(
      lines(ORDERS, '10:00:00,1,Buy,100,5, "Rang at\n\n10:15, twice, or so"', "10:00:01,2,Buy,100,5,"),
    );
    expect(rows.map(({ line }) => line)).to.deep.equal([2, 5]);
  });
});

describe("a file of orders", () => {
  const HEADER = "time,action,order,side,shares,price,instructions";

  it("may have several notes, and one over two lines before the time", async () =>
    expect(await told(lines(`remarks,${ORDERS}`, '"Rang\ntwice",10:00:00,1,Buy,100,5,x'))).to.deep.equal([
      "10:00:00.000 order 1",
    ]));

  it("has every unknown column named at once, with a hint only where one is near", async () => {
    const message = await refusal(lines("time,order,side,shares,prise,iso,account"));
    expect(message).to.include('in:1: unknown columns "prise" (did you mean "price"?), "iso", "account".');
  });

  it("is not mistaken for quotes because it records them too", async () =>
    expect(await refusal(lines("time,clordid,side,qty,price,bid,ask"))).to.include('unknown column "clordid"'));

  it("is not mistaken for quotes because its side has another name", async () =>
    expect(await refusal(lines("time,order,direction,qty,price,bid,ask"))).to.include('unknown column "direction"'));

  it("gives a peg with no price no limit", async () =>
    expect((await read(lines(HEADER, "10:00:00,new,1,Buy,100,,Mid-Point Peg"))).rows[0].entry).to.include({
      price: null,
      peg: "midpoint",
    }));

  for (const [content, cause] of [
    [lines(HEADER, "10:00:00,order,1,Buy,100,,"), 'in:2: "price" is empty'],
    [lines(HEADER, "10:00:00,order,1,Buy,100,5,Stop"), "in:2: Stop orders are not modelled"],
    [lines(HEADER, '10:00:00,order,1,Buy,1"00,5,'), "in:2: " + '"1"00" is not a whole number'],
    [lines(HEADER, "10:00:00,modify,1,,,,"), "in:2: a modify needs"],
    [lines(HEADER, "10:00:00,modify,1,,,market,"), "in:2: a modify to a market order"],
    [lines(HEADER, "10:00:00,fill,1,,,,"), 'in:2: "fill" is not an action'],
    [lines(`,${HEADER}`, "ISO,10:00:00,order,1,Buy,100,5,"), "in:2: the row has more cells"],
    [lines("A0,09:59:00.000,Buy,100,10.01", HEADER), "line 1 looks like data"],
    [lines("time,order,side,shares,qty,price"), 'in:1: the column "shares" appears twice'],
    [lines("time;order;side;shares;price", "10:00:00;1;Buy;100;1.200"), "in:2: the point in the price"],
  ]) {
    it(`is refused: ${cause}`, async () => expect(await refusal(content)).to.include(cause));
  }
});

describe("protocol lines", () => {
  const json = (...objects: object[]) => lines(...objects.map((each) => JSON.stringify(each)));
  const order = { type: "order", id: "1", side: "buy", quantity: 100, price: "5", symbol: "QQR" };
  const posted = { type: "posted", id: "1", ranked: "5", displayed: "5", quantity: 100 };

  it("give the venue's answer after its command, as a reply or as events", async () => {
    const { told, rows } = await read(
      json(
        { type: "start", rulebook: "BZX@base" },
        { events: [] },
        { type: "clock", time: "10:00:00.000" },
        order,
        { events: [posted, { type: "its own" }] },
        { type: "modify", id: "1", quantity: 50, symbol: "QQR", time: "2026-03-02T15:00:01Z" },
        { ...posted, type: "modified" },
        { type: "cancelled", id: "1" },
      ),
    );
    expect(told).to.deep.equal([
      "10:00:00.000 clock",
      "10:00:00.000 QQR order 1",
      "10:00:00.000 QQR answer posted",
      "10:00:01.000 QQR modify 1",
      "10:00:01.000 QQR answer modified+cancelled",
    ]);
    expect(rows[2].entry).to.deep.equal({ type: "answer", events: [{ ...posted, ranked: "5.00", displayed: "5.00" }] });
  });

  const timed = { ...order, time: "10:00:00.000" };
  for (const [content, cause] of [
    [`${json(timed)}{"type":\n`, "in:2: this is not JSON"],
    [json(order), 'in:1: it has no "time"'],
    [json(timed, { type: "ordr" }), 'in:2: "type" must be'],
    [json(timed, { type: "traded", id: "1" }), "in:2: the engine's answer breaks the protocol"],
    [json(timed, { error: "no" }), "in:2: the command before this was answered with an error"],
    [json(timed, { type: "start", rulebook: "BZX@base" }), 'in:2: a "start" here'],
  ]) {
    it(`are refused: ${cause}`, async () => expect(await refusal(content)).to.include(cause));
  }

  it("are warned of where an order has a field that is not read", async () =>
    expect((await read(json({ ...timed, postonly: true }))).warnings[0]).to.equal(
      'in:1: an order\'s "postonly" is not read',
    ));
});
