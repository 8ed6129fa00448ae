import { describe, it } from "node:test";
import { expect } from "chai";
import { seeded } from "../../bench/measure";
import { REGULAR_OPEN } from "../../src/explore/usual";
import { formatTime, MILLISECOND, SECOND } from "../../src/protocol/time";
import { inTimeOrder } from "../../src/records/order/in-time-order";
import type { FileRow } from "../../src/records/row";
import { lines, read, refusal, told } from "./reading";

const QUOTES = "time,symbol,bid,offer";
const ORDERS = "time,symbol,order,side,shares,price";

describe("rows", () => {
  it("of a file sorted by symbol meet those of one sorted by time", async () => {
    const q = lines(QUOTES, "10:00:00,A,5,6", "10:00:04,A,5,7", "10:00:01,B,8,9");
    const o = lines(ORDERS, "10:00:02,B,1,Buy,100,8", "10:00:03,A,2,Buy,100,5");
    expect((await read({ q, o })).rows.map(({ file, line }) => file + line)).to.deep.equal([
      "q2",
      "q4",
      "o2",
      "o3",
      "q3",
    ]);
  });

  it("of a long file sorted by symbol are sorted on disk", async () => {
    const day = (symbol) =>
      Array.from({ length: 55_000 }, (_, at) => `${formatTime(REGULAR_OPEN + at * MILLISECOND)},${symbol},5,6`);
    const { rows } = await read([QUOTES, ...day("A"), ...day("B")].join("\n"));
    expect(rows).to.have.length(110_000);
    expect(
      rows.every(({ symbol, time }, at) => symbol === "AB"[at % 2] && time === REGULAR_OPEN + (at >> 1) * MILLISECOND),
    ).to.equal(true);
  });

  it("keep their order, with a warning, where a quote is a little behind the one before", async () => {
    const { told, warnings } = await read(lines(QUOTES, "10:00:00.002,A,5,6", "10:00:00.001,A,5,7"));
    expect(told).to.deep.equal(["10:00:00.002 A 5.00x6.00", "10:00:00.002 A 5.00x7.00"]);
    expect(warnings[0]).to.include("in:3: its time is a little before");
  });

  it("of different venues go by their times", async () =>
    expect(await told(lines("time,ex,bid,ask", "11:00:00,P,5,6", "10:00:00,N,4,7"))).to.deep.equal([
      "10:00:00.000 4.00x7.00",
      "11:00:00.000 5.00x6.00",
    ]));

  it("are refused where an order goes back in time at all", async () =>
    expect(await refusal(lines(ORDERS, "10:00:00.002,A,1,Buy,100,5", "10:00:00.001,A,2,Buy,100,5"))).to.include(
      "in:3: out of order: 10:00:00.001 comes after 10:00:00.002 on line 2",
    ));
});

describe("putting a file in time order, with little memory", () => {
  const rowsOf = (pairs: [string, number][]): FileRow[] =>
    pairs.map(([symbol, time], line) => ({ file: "in", line, time, symbol, entry: { type: "cancel", id: "é" } }));

  async function order(rows: FileRow[]) {
    let taken = 0;
    let mostHeld = 0;
    async function* batches() {
      while (taken < rows.length) yield rows.slice(taken, (taken += 7));
    }
    const [given, refused]: FileRow[][] = [[], []];
    const ordering = { isOneSymbol: () => false, refuse: (row) => refused.push(row) };
    for await (const batch of inTimeOrder(batches(), ordering, { run: 40, fanIn: 3 })) {
      mostHeld = Math.max(mostHeld, taken - given.length);
      given.push(...batch);
    }
    return { given, refused, mostHeld };
  }

  const random = seeded(5);
  const stablySorted = (rows: FileRow[]) => rows.toSorted((one, other) => one.time - other.time);

  it("gives what a stable sort would, over several rounds of merging", async () => {
    const rows = rowsOf(
      Array.from({ length: 1_500 }, (_, at) => [`S${Math.floor(at / 100)}`, Math.floor((at % 100) / 3) * SECOND]),
    );
    expect((await order(rows)).given).to.deep.equal(stablySorted(rows));
  });

  const interleaved = rowsOf(
    Array.from({ length: 1_500 }, (_, at) => [`S${at % 9}`, Math.floor(((at + random() * 8) * SECOND) / 10)]),
  );

  it("streams a file in which the symbols take turns, though some are a little late", async () => {
    const { given, mostHeld } = await order(interleaved);
    expect(given).to.deep.equal(stablySorted(interleaved));
    expect(mostHeld).to.be.below(50);
  });

  it("refuses a row that comes too late for that", async () => {
    const late = rowsOf([["LATE", 0]]);
    expect((await order([...interleaved, ...late])).refused).to.deep.equal(late);
  });
});

describe("symbols", () => {
  const named = lines(QUOTES, "10:00:00,QQpR,5,6", "10:00:00,QQPR,7,8");
  const unnamed = lines("time,order,side,shares,price", "10:00:01,1,Buy,100,5");

  it("are told apart by case, unless all in small letters", async () =>
    expect((await read(`${named}10:00:01,qqpr,7,9`)).rows.map(({ symbol }) => symbol)).to.deep.equal([
      "QQpR",
      "QQPR",
      "QQPR",
    ]));

  it("--symbol keeps one, and is that of a file that names none", async () =>
    expect(await told({ named, unnamed }, { symbol: "QQpR" })).to.deep.equal([
      "10:00:00.000 QQpR 5.00x6.00",
      "10:00:01.000 QQpR order 1",
    ]));

  it("a file that names none is about the only one that the others name", async () => {
    const { told, notices } = await read({ unnamed, q: lines(QUOTES, "10:00:00,QQR,5,6") });
    expect(told[1]).to.equal("10:00:01.000 QQR order 1");
    expect(notices).to.include("taken to be about QQR");
  });

  it("are not guessed", async () => {
    expect(await refusal({ named, unnamed })).to.match(/unnamed:2: this row has no symbol.*--symbol/);
    expect(await refusal(`${named}10:00:01,,5,6`, { symbol: "QQPR" })).to.include("in:4: this row has no symbol");
    expect(await refusal(unnamed, { shard: "1/2" })).to.include("in:2: --shard splits by symbol");
  });

  it("fall in the same shard on every machine and in every release", async () => {
    const all = lines(QUOTES, ...["A", "B", "C", "D", "E", "F"].map((symbol) => `10:00:00,${symbol},5,6`));
    const symbolsOf = async (shard) => (await read(all, { shard })).rows.map(({ symbol }) => symbol).join("");
    expect([await symbolsOf("1/2"), await symbolsOf("2/2")]).to.deep.equal(["AEF", "BCD"]);
  });
});
