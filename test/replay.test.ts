import { spawn } from "node:child_process";
import { once } from "node:events";
import { describe, it } from "node:test";
import { setTimeout as pause } from "node:timers/promises";
import { expect } from "chai";
import { parse } from "csv-parse/sync";
import iconv from "iconv-lite";
import { BIN, Workspace } from "./support/cli";

const QUOTES = "time,bid,offer\n09:30:00.000,20.10,20.14\n10:00:00.000,20.10,20.18\n16:30:00.000,,20.18\n";
const HEADER = "time,action,order,side,shares,price,instructions\n";
const ORDERS = `${HEADER}09:45:00.000,order,h,Buy,300,20.16,"Non-Displayed, Multiple Price Slide"
09:50:00.000,order,p,Buy,100,20.11,
11:00:00.000,order,s,Sell,100,market,
12:00:00.000,cancel,p,,,,
`;
/** Under 2026-053 the non-displayed bid follows the offer to its limit, and trades there. */
const STORY = [
  "09:45:00.000 h posted 20.14",
  "09:50:00.000 p posted 20.11",
  "10:00:00.000 h repriced 20.16",
  "11:00:00.000 s traded 20.16",
  "12:00:00.000 p cancelled",
  "16:00:00.000 h expired",
];

function replay(files, rules = "BZX@2026-053", ...args) {
  const user = new Workspace(files);
  const run = user.bookcheck(["replay", ...Object.keys(files), "--rules", rules, "--out", "out", ...args]);
  const events = () =>
    user
      .read("out/events.jsonl")
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line));
  const story = () =>
    events().map((event) =>
      [event.time, event.symbol, event.id, event.type, event.ranked ?? event.price].filter(Boolean).join(" "),
    );
  return { ...run, user, events, story };
}

describe("replay", () => {
  it("merges files by time, and gives each decision its time, symbol and citations", () => {
    const { status, stdout, story, events } = replay({ "o.csv": ORDERS, "q.csv": QUOTES });
    expect([status, story()]).to.deep.equal([0, STORY]);
    expect(events()[2]).to.deep.include({ symbol: null, rules: ["11.9(g)(4)"] });
    expect(stdout).to.match(/ 2 +11\.9\(g\)\(4\) /);
  });

  const european = (csv) => csv.replace(/,(?! )/g, ";").replace(/(\d)\.(\d)/g, "$1,$2");
  for (const [form, convert] of Object.entries({
    "a byte-order mark and CRLF": (csv) => `\ufeff${csv.replaceAll("\n", "\r\n")}`,
    "UTF-16 and tabs": (csv) => iconv.encode(csv.replace(/,(?! )/g, "\t"), "utf-16"),
    "semicolons and decimal commas": (csv) => `sep=;\n${european(csv)}`,
    "a title, empty rows and no last line end": (csv) =>
      `Export of 7 May,,\n,,\n${csv.replaceAll("\n", "\n,,\n\n")}`.trimEnd(),
    "headers in another case and order": (csv) =>
      csv.replace(/^(.*?),(.*)$/gm, "$2,$1").replace(/^.*/, (header) => header.toUpperCase()),
    "a date before each time": (csv) => csv.replace(/^\d/gm, "2026-05-07 $&"),
  })) {
    it(`reads CSV with ${form}`, () =>
      expect(replay({ "o.csv": convert(ORDERS), "q.csv": convert(QUOTES) }).story()).to.deep.equal(STORY));
  }

  it("reads protocol commands, timed by a clock command or a field", () => {
    const lines = [
      { type: "start", rulebook: "BZX@base" },
      { type: "clock", time: "09:45:00.000" },
      {
        type: "order",
        id: "h",
        side: "buy",
        quantity: 300,
        price: "20.16",
        displayed: false,
        reprice: "multiple-slide",
      },
      { type: "order", id: "p", side: "buy", quantity: 100, price: "20.11", time: "09:50:00.000" },
      { type: "order", id: "s", side: "sell", quantity: 100, price: null, time: "11:00:00.000" },
      { type: "cancel", id: "p", time: "12:00:00.000" },
    ];
    expect(
      replay({ "o.jsonl": lines.map((line) => JSON.stringify(line)).join("\r\n"), "q.csv": QUOTES }).story(),
    ).to.deep.equal(STORY);
  });

  it("keeps a book for each symbol, on one clock", () => {
    const quotes = "time,symbol,bid,offer\n10:00:00,AAA,5.00,5.02\n10:00:00,BBB,5.00,5.09\n";
    const orders =
      "time,symbol,order,side,shares,price,instructions\n10:00:01,AAA,1,Buy,100,5.05,hidden ISO\n10:00:03,BBB,1,Sell,100,5.05,\n";
    expect(replay({ "q.csv": quotes, "o.csv": orders }, "BZX@2025-142").story()).to.deep.equal([
      "10:00:01.000 AAA 1 posted 5.05",
      "10:00:02.000 AAA 1 repriced 5.02",
      "10:00:03.000 BBB 1 posted 5.05",
    ]);
  });

  it("lists each order that differs once, with its first difference and the rule behind it", () => {
    const { status, stdout, user } = replay(
      { "o.csv": ORDERS.replace(",h,", ",=1+1,"), "q.csv": QUOTES },
      "BZX@2026-029",
      "--against",
      "BZX@2026-053",
    );
    expect(status).to.equal(1);
    expect(stdout).to.include("The outcome differs for 2 orders");
    const [first, second] = parse(user.read("out/differences.csv"), { bom: true, columns: true });
    expect(first).to.include({
      time: "10:00:00.000",
      order: "'=1+1",
      "under BZX@2026-029": "nothing happens to it",
      "rules of BZX@2026-053": "Rule 11.9(g)(4)",
    });
    expect(second.order).to.equal("s");
  });

  it("refuses files from different days", () => {
    const on = (date, csv) => csv.replace(/^\d/gm, `${date} $&`);
    expect(replay({ "o.csv": on("5/7/2026", ORDERS), "q.csv": on("2026-05-07", QUOTES) }).status).to.equal(0);
    expect(replay({ "o.csv": on("2026-05-08", ORDERS), "q.csv": on("2026-05-07", QUOTES) }).stderr).to.include(
      "q.csv:2: the date changes",
    );
  });

  it("warns of a symbol that has orders and no quotes", () => {
    const orders = "time,symbol,order,side,shares,price\n10:00:01,AAB,1,Buy,100.0,5.05\n";
    expect(replay({ "q.csv": "time,symbol,bid,offer\n10:00:00,AAA,5.00,5.02\n", "o.csv": orders }).stdout).to.include(
      "no quote for 1 symbol (AAB)",
    );
  });

  it("finds no difference where only the citations change", () => {
    expect(replay({ "o.csv": ORDERS, "q.csv": QUOTES }, "BZX@base", "--against", "BZX@2026-029").status).to.equal(0);
  });

  for (const [kind, content, ...said] of [
    [
      "bad rows, all at once",
      `${QUOTES}\n17:00:00,abc,20.18\n16:00:00,20.10,20.18\n17:00:01,20.10\n`,
      'in:6: "abc" is not a price',
      "in:7: out of order",
      "in:8: the row lacks",
    ],
    ["unquoted decimal commas", "time,bid,offer\n10:00:00,20,10,20,14\n", "in:2: the row has more cells"],
    ["an unknown column", "time,bid,offer,iso\n", 'in:1: unknown column "iso"'],
    ["no header", "10:00:00,20.10,20.14\n", "line 1 looks like data"],
    ["data above the header", `A0,09:59:00.000,Buy,100,10.01\n${ORDERS}`, "line 1 looks like data"],
    ["a cancel of some shares", `${HEADER}10:00:00,cancel,1,Buy,100,5,\n`, "in:2: a cancel removes the whole order"],
    ["a point that may group thousands", "time;bid;offer\n10:00:00;1.200;1.201\n", "in:2: the point in the price"],
    ["a cell under no heading", ",time,bid,offer\nISO,10:00:00,5,6\n", "in:2: the row has more cells"],
    ["no rows", "time,bid,offer\n", "no row to replay"],
    ["an order with no price", `${HEADER}10:00:00,order,1,Buy,100,,\n`, 'in:2: "price" is empty'],
    [
      "an instruction not modelled",
      `${HEADER}10:00:00,order,1,Buy,100,5,Reserve\n`,
      "in:2: Reserve orders are not modelled",
    ],
    [
      "an id that is still resting",
      HEADER + "10:00:00,order,1,Buy,100,5,\n".repeat(2),
      "in:3: ",
      "already on the book",
    ],
    [
      "a quote left open",
      `${HEADER}10:00:00,order,1,Buy,100,5,"Day\n10:00:01,order,2,Buy,100,5,\n`,
      "in:2: the CSV cannot be read",
    ],
    [
      "a stray quote far into the file",
      `${HEADER}${"10:00:00,cancel,1,,,,\n".repeat(9000)}10:00:00,order,1,Buy,1"00,5,\n10:00:01,cancel,1,,,,\n`,
      "in:9002: the CSV cannot",
    ],
    [
      "symbols on some rows only",
      "time,symbol,bid,offer\n10:00:00,AAA,5,6\n10:00:01,,5,6\n",
      "in:3: this row has no symbol",
    ],
    ["a second day", "time,bid,offer\n2026-05-07 10:00:00,5,6\n2026-05-08 11:00:00,5,6\n", "in:3: the date changes"],
    ["bad JSON", '{"type":"clock","time":"10:00:00.000"}\n{"type":\n', "in:2: this is not JSON"],
    ["a command with no time", '{"type":"cancel","id":"1"}\n', 'in:1: it has no "time"'],
  ]) {
    it(`refuses ${kind}, and leaves no output`, () => {
      const { status, stderr, user } = replay({ in: content });
      expect([status, user.list("out")]).to.deep.equal([2, []]);
      for (const fragment of said) expect(stderr).to.include(fragment);
    });
  }

  it("leaves nothing that looks complete when it is interrupted, not even the last run's output", async () => {
    const { user } = replay({ "o.csv": ORDERS });
    user.write("long.csv", HEADER + "10:00:00,order,1,Buy,100,5,IOC\n".repeat(1_000_000));
    const child = spawn(process.execPath, [BIN, "replay", "long.csv", "--rules", "BZX@base", "--out", "out"], {
      cwd: user.dir,
    });
    const exit = once(child, "exit");
    while (child.exitCode === null && !user.list("out").some((name) => name.endsWith(".incomplete"))) await pause(10);
    child.kill("SIGINT");
    expect([await exit, user.list("out")]).to.deep.equal([[130, null], []]);
  });
});
