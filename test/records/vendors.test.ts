import { describe, it } from "node:test";
import { expect } from "chai";
import { lines, read, refusal, told } from "./reading";

const TAQ =
  "Time|Exchange|Symbol|Bid_Price|Bid_Size|Offer_Price|Offer_Size|Quote_Condition|Sequence_Number|Quote_Cancel_Correction";
const WRDS = "DATE,TIME_M,EX,BID,BIDSIZ,ASK,ASKSIZ,QU_COND,QU_SEQNUM,SYM_ROOT,SYM_SUFFIX";
const DATABENTO = "ts_recv,ts_event,rtype,publisher_id,instrument_id,action,side,price,size,bid_px_00,ask_px_00";

describe("each vendor's file loads as it comes", () => {
  for (const [name, content, expected] of [
    [
      "NYSE Daily TAQ",
      lines(TAQ, "100000000000001|P|QQR W|.3|1|0|0|R|1|", "END|20260302|1|||||||"),
      "10:00:00.000000001 QQR W 0.30x-",
    ],
    ["NYSE Daily TAQ", lines(TAQ, "93000123456|P|QQR|20|1|20.05|1|R|1|"), "09:30:00.123456 QQR 20.00x20.05"],
    [
      "WRDS TAQ",
      lines(WRDS, "2026-03-02,4:00:00.000000072,P,20,1,20.05,2,R,7,QQR,B"),
      "04:00:00.000000072 QQR B 20.00x20.05",
    ],
    ["WRDS TAQ", lines(WRDS, "02MAR2026,34200.25,P,20,1,20.05,2,R,7,QQR,NA"), "09:30:00.250 QQR 20.00x20.05"],
    [
      "WRDS TAQ",
      lines(",date,time_m,time_m_nano,ex,sym_root,bid,ask", "0,2026-03-02 00:00:00,10:00:00.000001,5,P,QQR,20.0,"),
      "10:00:00.000001005 QQR 20.00x-",
    ],
    [
      "WRDS TAQ",
      lines("SYMBOL,DATE,TIME,BID,OFR,BIDSIZ,OFRSIZ,MODE,EX,MMID", "QQR,20260302,9:36:26,20,20.05,1,1,12,T,ABCD"),
      "09:36:26.000 QQR 20.00x20.05",
    ],
    [
      "highfrequency",
      lines('"","DT","EX","BID","BIDSIZ","OFR","OFRSIZ","SYMBOL"', '"1",2026-03-02 10:00:00.125,"P",20,1,NA,1,"QQR"'),
      "10:00:00.125 QQR 20.00x-",
    ],
    [
      "Polygon",
      lines(
        "ticker,ask_exchange,ask_price,bid_exchange,bid_price,conditions,participant_timestamp,sip_timestamp",
        'QQpR,8,20.05,11,0.0,"1,81",1772463600000000000,1772463600000000301',
      ),
      "10:00:00.000000301 QQpR -x20.05",
    ],
    [
      "Databento",
      lines(
        `,${DATABENTO},symbol,order_id`,
        "0,2026-03-02T15:00:00.000000009Z,,10,2,7,A,B,19.5,100,20.000000000,,QQR,55",
      ),
      "10:00:00.000000009 QQR 20.00x-",
    ],
    [
      "Databento",
      lines(DATABENTO, "1772463600000000009,1,1,2,7,A,B,1,100,100000,9223372036854775807"),
      "10:00:00.000000009 0.0001x-",
    ],
  ]) {
    it(`${name}: ${expected}`, async () => {
      const { told, notices } = await read(content);
      expect(told).to.deep.equal([expected]);
      expect(notices).to.include(`in: read as ${name} quotes`);
    });
  }

  it("and so does another's, with the columns that went unread named", async () => {
    const { told, notices } = await read(
      lines("sym,ts,venue,bid_px,ask_px,seq,flags", "QQR,10:00:00,ARCX,20,20.05,1,x"),
    );
    expect(told).to.deep.equal(["10:00:00.000 QQR 20.00x20.05"]);
    expect(notices).to.include("not read: seq, flags");
  });
});

describe("the away quote", () => {
  const taq = (...rows: string[]) => lines(TAQ, ...rows.map((row, at) => `10000${at}000000000|${row}`));
  const quotes = async (content, options?) => (await told(content, options)).map((row) => row.split(" ").at(-1));
  const venues = taq(
    "P|Q|9.98|1|10.05|1|R|1|",
    "Z|Q|10.01|1|10.02|1|R|2|",
    "K|Q|10|1|10.06|1|R|3|",
    "P|Q|0|0|0|0|R|4|",
  );

  it("is the best of each venue's latest, without the exchange's own", async () => {
    expect(await quotes(venues)).to.deep.equal(["9.98x10.05", "10.00x10.05", "10.00x10.06"]);
    expect(await quotes(venues, { exchange: "EDGX" })).to.deep.equal(["9.98x10.05", "10.01x10.02", "10.01x10.02"]);
    expect((await read(venues)).notices)
      .to.include("best of venues K, P")
      .and.include("BZX's own: 1 row of Z");
  });

  it("is kept apart for each symbol", async () =>
    expect(await quotes(taq("P|A|5|1|6|1|R|1|", "K|B|4|1|7|1|R|2|"))).to.deep.equal(["5.00x6.00", "4.00x7.00"]));

  for (const [why, row] of [
    ["is not firm", "P|Q|5|1|6|1|N|3|"],
    ["is cancelled", "P|Q|5|1|6|1|R|3|B"],
    ["is for no shares", "P|Q|5|0|6|0|R|3|"],
  ]) {
    it(`loses a venue whose latest quote ${why}`, async () =>
      expect((await quotes(taq("K|Q|4|1|7|1|R|1|", "P|Q|5|1|6|1|R|2|", row))).slice(1)).to.deep.equal([
        "5.00x6.00",
        "4.00x7.00",
      ]));
  }

  it("spans files, as when each is one venue's", async () => {
    const of = (publisher, bid, offer) =>
      lines(DATABENTO, `2026-03-02T15:00:00Z,,1,${publisher},7,A,B,1,1,${bid},${offer}`);
    const { told, warnings } = await read({ a: of(2, 5.01, 5.09), own: of(5, 5.04, 5.05), b: of(9, 4.99, 5.08) });
    expect(told.at(-1)).to.equal("10:00:00.000 5.01x5.08");
    expect(warnings[0]).to.equal("own: every quote is BZX's own, so it gives no away quote");
  });

  for (const [exchange, code] of [
    ["BZX", "BATS"],
    ["BYX", "Y"],
    ["BYX", "BATY"],
    ["EDGA", "J"],
    ["EDGX", "Cboe EDGX"],
  ]) {
    it(`leaves out ${code} for ${exchange}`, async () =>
      expect(
        await quotes(lines("time,exchange,bid,ask", `10:00:00,${code},5,6`, "10:00:01,N,4,7"), { exchange }),
      ).to.deep.equal(["4.00x7.00"]));
  }

  it("is the national best where a row has both, which is said to include the exchange's own", async () => {
    const { told, notices, warnings } = await read(
      lines(`${TAQ}|Best_Bid_Price|Best_Offer_Price`, "100000000000000|Z|Q|4|1|7|1|R|1||5|6"),
    );
    expect(told).to.deep.equal(["10:00:00.000 Q 5.00x6.00"]);
    expect(notices).to.include("includes BZX's own quote");
    expect(warnings[0]).to.include("NBBO file omits");
  });

  for (const [source, header, row] of [
    ["WRDS", "date,time_m,ex,bid,ask,best_bid,best_ask,sym_root", "20260302,10:00:00,P,4,7,5,6,Q"],
    ["Databento", "ts_recv,publisher_id,bid_px_00,ask_px_00,bid_pb_00,ask_pb_00,symbol", "1772463600,93,5.0,6.0,2,9,Q"],
  ]) {
    it(`is said to include the exchange's own where ${source} has consolidated it`, async () => {
      const { told, notices } = await read(lines(header, row));
      expect(told).to.deep.equal(["10:00:00.000 Q 5.00x6.00"]);
      expect(notices).to.include("includes BZX's own quote");
    });
  }

  it("is widened to the tick, with a warning, where a vendor's is off it", async () => {
    const { told, warnings } = await read(taq("P|Q|10.0625|1|10.1825|1|R|1|"));
    expect(told[0]).to.include("10.06x10.19");
    expect(warnings[0]).to.include("in:2: a price is off the tick");
  });

  it("is freed of what floats add", async () =>
    expect(
      await quotes(lines("time,bid,ask", "10:00:00,20.010000229,20.049999999999997", "10:00:01,1e-04,.30000001")),
    ).to.deep.equal(["20.01x20.05", "0.0001x0.30"]));
});

describe("a file of quotes is refused", () => {
  for (const [when, content, cause, options] of [
    ["when a row is cut short", lines(TAQ, "100000000000000|P|QQR|20|1|20.0"), "in:2: the row lacks cells"],
    [
      "when a typed price is off the tick",
      lines("time,bid,ask", "10:00:00,20.005,21"),
      'in:2: "20.005" cannot be quoted',
    ],
    ["when a row names no venue", lines("time,ex,bid,ask", "10:00:00,,5,6"), "in:2: the row names no venue"],
    ["when trades are mixed in", lines("time,type,price,bid,ask", "10:00:00,Trade,5.5,,"), 'in:2: the row is "Trade"'],
    [
      "when a column appears twice",
      lines("time,bid,ask,bid", "10:00:00,5,6,4"),
      'in:1: the column "bid" appears twice',
    ],
    ["when it has no time", lines("when,bid,ask", "10:00:00,5,6"), 'in:1: the column "time" is missing'],
    [
      "when it has several instruments and no symbols",
      lines(DATABENTO, "1772463600,,1,2,7,A,B,1,1,5.0,6.0", "1772463600,,1,2,8,A,B,1,1,50.0,60.0"),
      "in:3: the row is of another instrument",
    ],
    [
      "when its last line gives another day",
      lines(TAQ, "100000000000000|P|QQR|20|1|21|1|R|1|", "END|20260303|1"),
      "in:3: the file is of 20260303",
      { date: "2026-03-02" },
    ],
  ] as const) {
    it(when, async () => expect(await refusal(content, options)).to.include(cause));
  }
});
