import { describe, it } from "node:test";
import { expect } from "chai";
import { lines, read } from "./reading";

const quotes = (...rows: string[]) => lines("time,bid,offer", ...rows);
const order = (time = "10:00:01") => lines("time,order,side,shares,price", `${time},1,Buy,100,20.10`);
const GOOD = "10:00:00,20.00,20.05";

describe("warnings", () => {
  it("are not given of sound input", async () =>
    expect((await read({ q: quotes("09:59:00,0,0", "09:59:30,0,20.05", GOOD), o: order() })).warnings).to.deep.equal(
      [],
    ));

  for (const [of, files, said] of [
    [
      "an order before its first quote",
      { q: quotes("2026-03-02T15:00:00,20,20.05"), o: order() },
      /o:2 is at 10:00:01.*q:2 is at 15:00.*--timezone/,
    ],
    ["an order named before a quote of the same time", { o: order("10:00:00"), q: quotes(GOOD) }, /named first/],
    ["an order at night", { q: quotes(GOOD), o: order("20:30:00") }, /closed.*--timezone/],
    ["quotes that never have a price", { q: quotes("10:00:00,0,0"), o: order() }, /orders but no quote/],
    ["prices in cents", { q: quotes("10:00:00,2000,2005"), o: order() }, /different scales: o:2 is at 20.10/],
    ["one side a row", { q: quotes("10:00:00,,20.05", "10:00:00,20,") }, /nearly every quote is one-sided/],
    [
      "one side a row, though the venues together have both",
      { q: lines("time,ex,bid,ask", "10:00:00,P,,20.05", "10:00:00,N,20,") },
      /nearly every quote is one-sided/,
    ],
    ["a bid and offer swapped", { q: quotes(...Array(20).fill("10:00:00,20.05,20.00")) }, /crossed in 20 of 20/],
    [
      "two files of the same quote",
      { a: quotes(GOOD, "10:00:02,20,21"), b: quotes("10:00:01,19,22") },
      /by turns from a and b/,
    ],
    [
      "a vendor's file without its venues",
      { q: lines("DATE,TIME_M,BID,ASK", "20260302,10:00:00,5,6") },
      /no EX column/,
    ],
    [
      "quotes that are only samples",
      { q: lines("ts_recv,rtype,publisher_id,bid_px_00,ask_px_00", "1772463600,195,2,5.0,6.0") },
      /only at trades or at intervals/,
    ],
  ] as const) {
    it(`are given of ${of}`, async () => {
      const { warnings } = await read(files);
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.match(said);
    });
  }

  it("name a symbol that two files spell differently, in whichever shard it falls", async () => {
    const files = {
      q: lines("time,symbol,bid,offer", "10:00:00,QQR B,20,21"),
      o: lines("time,symbol,order,side,shares,price", "10:00:01,QQR.B,1,Buy,100,20"),
    };
    const said: string[] = [];
    for (const shard of ["1/3", "2/3", "3/3"]) said.push(...(await read(files, { shard })).warnings);
    expect(said.join()).to.include('"QQR.B" in the orders and "QQR B" in the quotes');
    expect((await read(files, { symbol: "QQR.B" })).warnings[0]).to.include(
      "q has no row for QQR.B. Its symbols include QQR B",
    );
  });
});
