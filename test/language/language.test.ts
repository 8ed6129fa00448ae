import { describe, it } from "node:test";
import { expect } from "chai";
import iconv from "iconv-lite";
import { decode } from "../../src/language/encoding";
import { readFeature } from "../../src/language/feature-file";
import { Workspace } from "../support/cli";
import { FAILING, feature, ORDER, PASSING, problemsIn, QUOTE, RULES, SLID } from "../support/scenarios";

/** What a file means, without how it was spelt. */
function meaningOf(text) {
  expect(problemsIn(text)).to.deep.equal([]);
  return readFeature(text, "a").scenarios.map(({ line, script: { rulebook, opening, steps } }) => ({
    line,
    rulebook: rulebook.id,
    opening,
    steps: steps.map(({ commands, checks, cites }) => ({ commands, checks, cites })),
  }));
}

const CLEAN = feature({ one: PASSING });

describe("a file means the same", () => {
  const dashed = CLEAN.replace(" - ", " – ").replaceAll("Order 1", "Order\u00a01");
  for (const [kind, bytes] of Object.entries({
    "with a byte-order mark": Buffer.from(`\ufeff${CLEAN}`),
    "in Windows-1252": iconv.encode(dashed.replace(" x ", " × "), "windows-1252"),
    "in UTF-8 with one line that is not": Buffer.concat([Buffer.from(dashed), Buffer.from("# caf\xe9", "latin1")]),
    "in UTF-16": iconv.encode(dashed, "utf-16"),
    "in big-endian UTF-16 with no mark": iconv.encode(dashed, "utf-16be"),
    "with CRLF": Buffer.from(CLEAN.replaceAll("\n", "\r\n")),
    "with CR alone": Buffer.from(CLEAN.replaceAll("\n", "\r")),
    "in upper case": Buffer.from(CLEAN.toUpperCase()),
    "in lower case": Buffer.from(CLEAN.toLowerCase()),
    "with any dash": Buffer.from(CLEAN.replace("Z-2026-", "Z‑2026−").replace(" - ", "—")),
    "with odd spaces": Buffer.from(CLEAN.replaceAll(" ", " \t\u2009")),
    "with invisible characters": Buffer.from(CLEAN.replace("When", "\u200bWh\u00aden").replace("20.16", "20.\u206016")),
    "with full stops": Buffer.from(feature({ one: PASSING.map((step) => `${step}.`) })),
    "with footnote marks": Buffer.from(CLEAN.replace("$20.16", "$20.16¹²").replace("(A)", "(A).³")),
  })) {
    it(kind, async () => expect(meaningOf(await decode(bytes))).to.deep.equal(meaningOf(CLEAN)));
  }
});

describe("a step means the same", () => {
  const order = (terms) => `Order 2 is entered: ${terms}`;
  const cited = (citation) => `Order 1 is filled ${citation}`;
  for (const [usual, ...others] of [
    [
      order("Buy 1,000 at $20.50"),
      order("buy 1000 shares @ 20.5"),
      order("Buy 1 000 @\\$20.500"),
      "Order 2: Buy 1,000 shares of ABC at $ 20.50.",
    ],
    [order("Buy 5 at $1200.00"), order("Buy 5 at $1,200"), order("Buy 5 at 1,200.00")],
    [order("Sell 5 at $0.50"), order("Sell 5 at $.50")],
    [
      order("Buy 5 at $9 - Non-Displayed, ISO, IOC"),
      order("Buy 5 at $9 –hidden; Intermarket Sweep Order; time-in-force Immediate-or-Cancel"),
      order("Buy 5 at $9, non displayed IOC ISO"),
      order("Buy 5 at $9 (Nondisplayed, ISO and TIF: IOC)"),
    ],
    [order("Buy 5 at $9 - GTX"), order("Buy 5 at $9 - Day, Persists After Hours")],
    [
      order("Buy 5000 at $9 - Mid-Point Peg, Minimum Quantity 1000"),
      order("Buy 5000 at $9 - midpoint peg, min qty 1,000 shares"),
    ],
    [
      "Order 1 is ranked at $20.14 and displayed at $20.13",
      "Order 1 is displayed @ 20.13 and ranked at a price of 20.14",
    ],
    ["Order 1 is ranked at $20.14", "Order 1 is posted to the book at a ranked price of 20.14."],
    [cited("pursuant to Rule 11.9(d)"), "Pursuant to Rule 11.9(d) and User instruction, Order 1 is filled"],
    ["the time reaches 12:00:00.100", "the time reaches 12:00:00:100", "the time reaches 12:00:00.1 p.m. ET"],
    [
      "the time reaches 16:00:00.000",
      "the time reaches 4:00 p.m.",
      "the time reaches 4PM Eastern Time",
      "the session changes to Post-Closing",
    ],
    ["the NBBO updates to $20.00 x none", "NBBO Updated: 20 × no offer", "the NBBO changes to 20.00x-"],
    [
      "the fee to remove is -$0.002 and the rebate to add is $0",
      "the fee to remove is ($0.0020) and the rebate to add is 0.00",
    ],
    ["Order 1 is ranked at $20.14 and not displayed", "Order 1 is ranked at 20.14, and hidden"],
    [
      cited("pursuant to Rule 11.9(g)(4)"),
      cited("under proposed BZX Rule 11.9 (G)(4)."),
      cited("pursuant to the “Non-Displayed Order Sliding” clause"),
    ],
    [cited("pursuant to Rule 11.13(a)(4)(C) and Rule 11.13(a)(4)(D)"), cited("pursuant to Rules 11.13(a)(4)(C) – (D)")],
  ]) {
    const inContext = (step) => meaningOf(feature({ one: [...PASSING, `And ${step}`] }));
    for (const other of others) it(`as "${other}"`, () => expect(inContext(other)).to.deep.equal(inContext(usual)));
  }

  for (const rules of ["Cboe BZX as amended by File No. SR–CboeBZX–2026–053", "bzx after 2026-53", "BZX@2026-053"]) {
    it(`under "${rules}"`, () => expect(meaningOf(CLEAN.replace(/BZX as .*/, rules))).to.deep.equal(meaningOf(CLEAN)));
  }

  it("with the session named after the quote", () => {
    expect(
      meaningOf(feature({ one: [RULES, QUOTE, "And the session is early trading", ORDER, SLID] }))[0].opening,
    ).to.equal(4 * 3600e9);
  });

  it("with orders as a table, in any column order", () => {
    const table = [
      "When these orders are entered:",
      "| Price | Qty | Side | Order |",
      "| 20.16 | 300 | buy | Order 1 |",
    ];
    const commandsOf = (steps) => meaningOf(feature({ one: [RULES, QUOTE, ...steps, SLID] }))[0].steps[2].commands;
    expect(commandsOf(table)).to.deep.equal(commandsOf(["When Order 1 is entered: Buy 300 at $20.16"]));
  });
});

describe("a step is refused, with its line and cause", () => {
  const order = (terms) => `And Order 2 is entered: ${terms}`;
  for (const [step, ...fragments] of [
    [order("Buy 100 at 20,05"), "ambiguous", "$20.05"],
    [order("Buy 100 at 20,025 - Day"), "ambiguous"],
    [order("Buy 1.000 at $20"), "1,000"],
    [order("Buy 0 at $20"), "at least 1"],
    [order("Buy 100 at $2O.05"), "not a price"],
    [order("Buy 100 at -$20"), "not an order"],
    [order("Buy 100 at $20 - Displayed, Non-Displayed"), "contradicts"],
    [order("Buy 100 at $20 - Displayed, Mid-Point Peg"), "contradicts"],
    [order("Buy 100 at $20 - Day, IOC"), "contradicts"],
    [order("Buy 100 at $20 - Price Slide, Cancel Back"), "contradicts"],
    [order("Buy 100 at $20 - Multiple Price Slied, Post Onyl"), '"Multiple Price Slide"', '"Post Only"'],
    [order("Buy 100 at $20 - Reserve"), "has to say how much it displays"],
    [order("Buy 100 at $20 - Max Floor 50, random replenishment"), "random display are not modelled"],
    [order("Buy 100 at $20 - Fill-or-Kill, IOC"), "contradicts"],
    [order("Buy 100 at $20 - Primary Peg"), "Pegged orders other than"],
    [order("Sell short 100 at $20"), "Short sales are not modelled"],
    ["And the User modifies Order 1", "not a known sentence"],
    [ORDER, "already entered on line 5"],
    ["And Order 7 is filled", "Order 7 has not been entered", "Order 1"],
    ["And the User cancels Order 7", "Order 7 has not been entered"],
    ["And the time reaches 09:29:59", "backward"],
    ["And the session changes to the Early Trading Session", "backward"],
    ["And the time reaches 4:00", "4:00 p.m."],
    ["And the time reaches 12:00:00:5", "not a time"],
    ["And the time reaches 12:00:00.0005", "millisecond"],
    ["And the session changes to Aftre Hours", "After Hours Trading Session"],
    ["And the NBBO updates to $20.105 x $20.14", "tick"],
    ["And the rules of EDGA@base", "already runs under"],
    ["And Order 1 is filed", '"Order 1 is filled"'],
    ["And Order 1 is filled pursuant to Rule 11.8(c)", "EDGA's", "Rule 11.9(d)"],
    ["And Order 1 is filled pursuant to Rule 11.9(d)(2)(ii)", "BZX@2025-142"],
    ["And Order 1 is filled pursuant to BYX Rule 11.9(d)", "a rule of BYX"],
    ["And Order 1 is filled pursuant to Rule 11.9(g)(5)", "Did you mean"],
    ["And Order 1 is filled pursuant to Rule 11.9(d) and luck", "not a citation"],
    ["And the book is:", "needs a table"],
    ["And the NBBO is $55.00 x $66.00", "not check it"],
    ["When Order 1 is cancelled", "the User cancels Order 1"],
    [order("Buy 100 at $20 - Limit-on-Close"), "not modelled"],
    ["Thne Order 1 is filled", '"Then"'],
    ["Order 1 is filled", '"Then Order 1 is filled"'],
    ["pursuant to Rule 11.9(d)", "stays on one line"],
    [`And ${"long ".repeat(200)}`, "at most 500"],
  ]) {
    it(step.slice(0, 80), () => {
      const problems = problemsIn(feature({ one: [...PASSING, step] }));
      expect(problems).to.have.length(1);
      expect(problems[0]).to.match(/^7: /);
      for (const fragment of fragments) expect(problems[0]).to.include(fragment);
    });
  }
});

describe("nothing that Gherkin would skip is lost", () => {
  const second = `  Scenario: two\n${FAILING.join("\n")}\n`;
  for (const [kind, text, problem] of [
    [
      "a mistyped first keyword",
      feature({ one: ["Gvien the time is 12:00:00", ...PASSING] }),
      /^3: "Gvien" is not a keyword.*"Given"/,
    ],
    ["a keyword with a colon", feature({ one: ["Given: the time is 12:00:00", ...PASSING] }), /^3: /],
    ["a numbered step", feature({ one: ["1. Given the time is 12:00:00", ...PASSING] }), /^3: a step must start/],
    ["a mistyped first heading", CLEAN.replace("Scenario:", "Senario:") + second, /^2: .*"Scenario:"/],
    ["a heading without its colon", CLEAN + second.replace("Scenario:", "Scenario"), /^7: .*colon/],
    ["steps with no heading", `Feature: f\n${SLID}\n${second}`, /^2: this step is in no scenario/],
    ["a mistyped keyword in the Background", `Feature: f\nBackground:\nGven the time is 12:00:00\n${second}`, /^3: /],
    [
      "Examples with no rows",
      `${CLEAN.replace("Scenario", "Scenario Outline")}Examples:\n| a |\n${second}`,
      /^7: .*no rows/,
    ],
    [
      "a cell after the last bar",
      feature({ one: [...PASSING, "And the trades are:", "| order | with | shares | price |", "| 1 | 1 | 5 | 20.14"] }),
      /^9: .*does not end/,
    ],
    ["a block of text", feature({ one: [...PASSING, '"""', "more", '"""'] }), /^6: .*unchecked/],
    [
      "an unknown column",
      feature({ one: [...PASSING, "And the trades are:", "| order | with | shares | pirce |"] }),
      /^8: unknown column "pirce".*"price"/,
    ],
    [
      "a session that contradicts the time",
      feature({ one: ["Given the session is Early", "And the time is 12:00:00", ...PASSING] }),
      /^4: this contradicts/,
    ],
    [
      "an example that the filing lacks",
      CLEAN.replace("  Scenario", "@SR-CboeBZX-2026-053 @example-7\nScenario"),
      /no Example 7/,
    ],
    [
      "steps under a stray Rule line",
      feature({ one: [...PASSING, "Rule: 11.9(g)(4)", "And Order 1 is rankd at $99.00"] }),
      /^8: .*no scenario/,
    ],
    [
      "a lower-case first step in the writer's own words",
      feature({ one: ["given the morning is young", ...PASSING] }),
      /^3: .*not a known sentence/,
    ],
    [
      "a block under a heading that is not one",
      `Feature: f\nExample 1: first\nGiven a quiet market\n${second}`,
      /^3: .*no scenario/,
    ],
    [
      "an Examples column that no step uses",
      `${CLEAN.replace("Scenario", "Scenario Outline")}Examples:\n| shown |\n| 99.00 |`,
      /^8: no step uses <shown>/,
    ],
    [
      "a column of words that no step uses",
      `${CLEAN.replace("Scenario", "Scenario Outline")}Examples:\n| result |\n| cancelled |`,
      /^8: no step uses <result>/,
    ],
    [
      "a column of prices that only the title uses",
      `${CLEAN.replace("Scenario: one", "Scenario Outline: at <shown>")}Examples:\n| shown |\n| $99.00 |`,
      /^8: no step uses <shown>/,
    ],
    [
      "rows past the limit",
      `${CLEAN.replace("Scenario", "Scenario Outline")}Examples:\n| note |\n${"| a |\n".repeat(20_001)}`,
      /^20009: .*20,001 rows.*limit is 20,000/,
    ],
    [
      "an example under a rival rulebook",
      CLEAN.replace("  Scenario", "@SR-CboeBZX-2025-142 @example-1\nScenario"),
      /runs under BZX@2026-053/,
    ],
    [
      "two securities",
      feature({
        one: [RULES, "When Order 1: Buy 5 of ABC at $9", "And Order 2: Sell 5 of XYZ at $9", "Then Order 1 is filled"],
      }),
      /^5: .*one book/,
    ],
    ["no Feature line", second, /^1: .*starts with "Feature:"/],
    ["a line past the limit", `${CLEAN}#${"x".repeat(10_000)}`, /^7: .*limit/],
  ]) {
    it(kind, () => expect(problemsIn(text)[0]).to.match(problem));
  }

  it("but prose is left alone", () => {
    const prose = "\nwhen the offer is crossed the bid slides,\nand Example 1 shows how.\nOrder matters here.\n";
    expect(
      problemsIn(CLEAN.replace("\n  Scenario", `${prose}Scenario`).replace("\n    Given", `${prose}Given`)),
    ).to.deep.equal([]);
  });
});

describe("a folder with several problems", () => {
  it("has each reported in one go, while the other files run", () => {
    const { status, stdout, results } = new Workspace({
      "bad.feature": feature({
        one: [RULES, "And the NBBO is 20,10 x 20.14", `${ORDER}, Stop`, "Thne Order 1 is filled"],
        two: PASSING,
      }),
      "good.feature": CLEAN,
      "huge.feature": Buffer.alloc(17 * 2 ** 20, "#\n"),
      "word.feature": Buffer.from("PK\x03\x04"),
    }).run(".");
    expect(status).to.equal(2);
    for (const said of ["bad.feature:4:", "bad.feature:5:", "bad.feature:6:", "limit of 16 MB", "a Word or Excel file"])
      expect(stdout).to.include(said);
    expect(results.scenarios.map(({ status }) => status)).to.deep.equal([
      "broken",
      "passed",
      "passed",
      "broken",
      "broken",
    ]);
  });
});
