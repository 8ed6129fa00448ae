import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { describe, it } from "node:test";
import { setTimeout as pause } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import { expect } from "chai";
import { parse } from "csv-parse/sync";
import { Omissions } from "../../src/records/replay/omissions";
import { BIN, Workspace } from "../support/cli";

const QUOTES = "time,bid,offer\n09:30:00.000,20.10,20.14\n10:00:00.000,20.10,20.18\n16:30:00.000,,20.18\n";
const HEADER = "time,action,order,side,shares,price,instructions\n";
const RESTING = "10:00:00,order,1,Buy,100,5,\n";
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

  it("reads gzip from standard input", () => {
    const user = new Workspace({ "o.csv": ORDERS });
    const args = [BIN, "replay", "o.csv", "-", "--rules", "BZX@2026-053", "--out", "out"];
    const { stdout } = spawnSync(process.execPath, args, { cwd: user.dir, input: gzipSync(QUOTES), encoding: "utf8" });
    expect(stdout).to.include("Replayed 7 rows").and.include("standard input: read as quotes");
  });

  it("reads protocol commands, timed by a clock command or a field, and passes over answers", () => {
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
      { events: [{ type: "rejected", id: "s" }] },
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

  it("modifies an order's size or price, and counts what finds no order", () => {
    const { stdout, events } = replay({
      "o.csv": `${HEADER}10:00:00,order,1,Buy,300,5.01,Non-Displayed
10:00:01,modify,1,,200,,
10:00:02,replace,1,Buy,200,5.02,Non-Displayed
10:00:03,cancel,1,Buy,300,5.02,
10:00:04,amend,1,,,5.03,
10:00:05,cancel,1,,,,
`,
    });
    expect(events().map(({ type, quantity, ranked }) => [type, quantity, ranked].join(" ").trim())).to.deep.equal([
      "posted 300 5.01",
      "modified 200 5.01",
      "modified 200 5.02",
      "cancelled",
    ]);
    expect(stdout).to.include("1 cancel found no resting order. 1 modification found no resting order.");
  });

  it("starts a Non-Displayed ISO's second again when a modify costs it its priority", () => {
    const orders = `${HEADER}09:45:00,order,1,Buy,100,20.16,hidden ISO\n09:45:00.600,modify,1,,200,,\n`;
    expect(replay({ "q.csv": QUOTES, "o.csv": orders }, "BZX@2025-142").story().slice(0, 3)).to.deep.equal([
      "09:45:00.000 1 posted 20.16",
      "09:45:00.600 1 modified 20.16",
      "09:45:01.600 1 repriced 20.14",
    ]);
  });

  it("follows a modified order in a comparison", () => {
    const orders = `${HEADER}09:45:00,order,h,Buy,300,20.16,"Non-Displayed, Multiple Price Slide"
10:30:00,modify,h,,200,,\n10:31:00,modify,h,,100,,\n`;
    const { stdout } = replay({ "q.csv": QUOTES, "o.csv": orders }, "BZX@2026-029", "--against", "BZX@2026-053");
    expect(stdout).to.include("The outcome differs for 1 order.");
  });

  it("gives in its shards the events of the whole, though only one has a row after the close", () => {
    const orders = [..."ABCDEF"].map((symbol) => `10:00:00,${symbol},1,Buy,100,5\n`);
    const files = { "o.csv": `time,symbol,order,side,shares,price\n${orders.join("")}17:00:00,A,2,Buy,100,5\n` };
    const shards = ["1/2", "2/2"].flatMap((shard) => replay(files, "BZX@base", "--shard", shard).story());
    expect(shards).to.have.length(13).and.have.members(replay(files, "BZX@base").story());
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
    ["a bad row", `${QUOTES}17:00:00,abc,20.18\n`, 'in:5: "abc" is not a price'],
    ["an id that is still resting", HEADER + RESTING + RESTING, "in:3: ", "already on the book"],
    ["a cancel of some shares", `${HEADER}${RESTING}10:00:01,cancel,1,Buy,40,5,\n`, "in:3: a cancel removes the whole"],
    ["a modify of an instruction", `${HEADER}${RESTING}10:00:01,modify,1,,50,,ISO\n`, "in:3: a modify changes only"],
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

describe("orders that are not modelled", () => {
  it("are counted by reason, and the first are named", () => {
    const omissions = new Omissions();
    for (let line = 1; line <= 12; line++) {
      const entry = { type: "unmodelled", id: `S${line}`, why: "a stop order" } as const;
      omissions.leaveOut({ file: "log", line, time: 0, symbol: null, entry }, entry);
    }
    expect(omissions.describeUnmodelled().join()).to.match(
      /^12 orders .*a stop order.*S1 \(log:1\).*S10 \(log:10\), \.\.\./,
    );
  });
});
