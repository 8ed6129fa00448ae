// The workbench's verdicts, and the files and links that it opens.
import { readFileSync, statSync } from "node:fs";
import { before, describe, it } from "node:test";
import { pathToFileURL } from "node:url";
import { expect } from "chai";
import iconv from "iconv-lite";
import { builtInExamples } from "../../src/authoring/workbench/examples";
import { skip } from "../support/browser";
import { withoutJava, Workspace } from "../support/cli";
import { FAILING, feature, ORDER, PASSING, QUOTE, RULES, SLID } from "../support/scenarios";
import { inChromium, type Tab } from "./workbench-tab";

const MARKUP = "</script><img src=x onerror=alert(1)> stays text";
const GOOD = feature({ "café – good": PASSING });
const OUTLINE = `Feature: Outline
  Background:
    ${RULES}
    ${QUOTE}
  Scenario Outline: at <price>
    When these orders are entered:
      | order | side | shares | price  |
      | 1     | Buy  | 100    | $20.11 |
    Then Order 1 is ranked at <price>
    Examples:
      | price  |
      | $20.11 |
      | $20.12 |
`;
const AWKWARD = {
  "good.feature": GOOD,
  "wrong.feature": feature({ good: PASSING, [MARKUP]: FAILING }),
  "miscited.feature": feature({ one: [RULES, QUOTE, ORDER, `${SLID} pursuant to Rule 11.9(d)`] }),
  "unasserted.feature": feature({ one: [...PASSING, "When Order 2 is entered: Sell 100 at $20.10"] }),
  "no-check.feature": feature({ one: [RULES, QUOTE, ORDER] }),
  "unknown.feature": feature({ good: PASSING, bad: [...PASSING, `Then ${MARKUP}`] }),
  "lost-line.feature": feature({ lost: [...PASSING, "stray words"] }),
  "loose.feature": GOOD.replace("\n", `\n${SLID}\n`),
  "empty.feature": "",
  "long.feature": `${GOOD}# ${"x".repeat(10_001)}`,
  "outline.feature": OUTLINE,
  "no-rows.feature":
    GOOD + OUTLINE.slice(OUTLINE.indexOf("  Scenario O"), OUTLINE.indexOf("      | $20.11 |\n      | $")),
  "line-ends.feature": GOOD.replaceAll("\n", "\u2028"),
  "utf-16.feature": iconv.encode(GOOD, "utf-16le", { addBOM: true }),
  "windows.feature": iconv.encode(GOOD, "windows-1252"),
  "unassigned-byte.feature": Buffer.from(feature({ one: [RULES, QUOTE, ORDER, `${SLID}\x81`] }), "latin1"),
};

describe("bookcheck workbench", () => {
  it("writes one small file with its licences, and overwrites only its own", () => {
    const user = new Workspace({ "mine.html": "mine" });
    for (const time of ["first", "second"]) expect(user.bookcheck(["workbench"]).status, time).to.equal(0);
    expect(statSync(user.path("workbench.html")).size).to.be.below(1_500_000);
    expect(user.read("workbench.html")).to.include("== @codemirror/view").and.not.include("node_modules");
    expect(user.bookcheck(["workbench", "--out", "mine.html"]).status).to.equal(2);
    expect(user.read("mine.html")).to.equal("mine");
  });
});

describe("the workbench in Chromium", { skip }, () => {
  const examples = builtInExamples();
  const user = new Workspace({
    ...AWKWARD,
    "own.rulebook.yaml": "filing: SR-CboeBZX-2027-004\ndated: 2027-02-01\namends: BZX@2026-029\n",
    "family.feature": feature({ alike: PASSING.with(0, "Given the rules of BZX@2026-053 and the like") }),
    "own.feature": feature({ "under a user's rulebook": PASSING.with(0, "Given the rules of BZX@2027-004") }),
    ...Object.fromEntries(examples.map(({ text }, at) => [`example-${at}.feature`, text])),
  });
  let tab: Tab;
  before(() => user.bookcheck(["run", "."], { env: withoutJava() }));
  inChromium(user, (opened) => (tab = opened), "reports/workbench.html");

  async function expectVerdictOf(uri) {
    const results = user.results().scenarios.filter((scenario) => scenario.uri === uri);
    const has = (status) => results.some((result) => result.status === status);
    expect(await tab.headline(), uri).to.equal(
      has("broken") ? "! Not judged" : has("failed") ? "✗ Failed" : "✓ Passed",
    );
    const listed = await tab.page.locator("#scenario option").allTextContents();
    expect(
      listed.map((text) => /^. (.*?):/.exec(text)[1].toLowerCase().replace("not judged", "broken")),
      uri,
    ).to.deep.equal(results.filter(({ steps }) => steps.length > 0).map(({ status }) => status));
  }

  it("gives the command line's verdicts on the 22 examples", async () => {
    expect(examples).to.have.length(22);
    for (const at of examples.keys()) {
      await tab.page.getByLabel("Start from an example").selectOption(String(at));
      await expectVerdictOf(`example-${at}.feature`);
      expect(await tab.headline()).to.equal("✓ Passed");
      expect(await tab.page.locator(".verdict.passed").count(), "green").to.equal(1);
    }
  });

  it("shows as a filing's example only what has that example's steps", async () => {
    const { text } = examples[0];
    const lastStep = /.*\n$/;
    for (const [change, edited, isFiled] of [
      ["a comment", `${text}# mine\n`, true],
      ["a title and spacing", text.replace(/Scenario: .*/, "Scenario: mine").replaceAll("    ", "  "), true],
      ["a size", text.replace("Buy 1,000", "Buy 900"), false],
      ["a check added", `${text}And there is no trade\n`, false],
      ["a check removed", text.replace(lastStep, ""), false],
      ["a Background", text.replace("  @example-1", "Background:\nGiven the take fee is $0.0028\n@example-1"), false],
      ["another example's tag", text.replace("@example-1", "@example-2"), false],
      ["borrowed tags", `@SR-CboeBZX-2026-053 @example-1\n${GOOD}`, false],
    ] as const) {
      await tab.replaceText(edited);
      expect(await tab.headline(), change).to.equal("✓ Passed");
      expect(await tab.page.locator("main .passed").count(), change).to.equal(isFiled ? 2 : 0);
      const verdict = await tab.page.locator(".verdict").innerText();
      expect(verdict.includes("1 scenario differs from the filing’s example"), change).to.equal(!isFiled);
    }
  });

  it("gives them on wrong, unreadable and hostile files too", async () => {
    for (const name of Object.keys(AWKWARD)) {
      await tab.openFile(name);
      await expectVerdictOf(name);
    }
  });

  it("shows each rulebook of a scenario that runs under several", async () => {
    await tab.openFile("family.feature");
    await tab.settled();
    for (const at of [1, 2, 0]) {
      await tab.page.locator("#scenario").selectOption({ index: at });
      await tab.page.getByText(`Scenario ${at + 1} of 3`).waitFor();
    }
    expect(new Set(await tab.page.locator("#scenario option").allTextContents()).size).to.equal(3);
  });

  it("marks an error on its line as one types", async () => {
    await tab.openFile("good.feature");
    await tab.append("And gibberish");
    expect(await tab.headline()).to.equal("! Not judged");
    expect(await tab.page.locator(".cm-lintRange").allInnerTexts()).to.satisfy(
      (parts) => parts.join("") === "And gibberish",
    );
    expect(await tab.page.locator(".notes").innerText()).to.include("Line 7");
  });

  it("offers the checks that would hold, and shows the book after a chosen step", async () => {
    await tab.openFile("no-check.feature");
    await tab.page.getByRole("button", { name: `+ ${SLID}` }).click();
    expect(await tab.headline()).to.equal("✓ Passed");
    expect(await tab.page.locator(".book").innerText()).to.include("Order 1: 300 ranked");
    await tab.page.getByRole("button", { name: QUOTE }).click();
    await tab.settled();
    expect(await tab.page.locator(".book").innerText())
      .to.include("after line 4")
      .and.not.include("Order 1");
  });

  it("saves as UTF-8 what it opened, and refuses what is not text", async () => {
    for (const name of ["utf-16.feature", "windows.feature"]) {
      await tab.openFile(name);
      const [download] = await Promise.all([tab.page.waitForEvent("download"), tab.page.keyboard.press("Control+s")]);
      expect(download.suggestedFilename()).to.equal(name);
      expect(readFileSync(await download.path(), "utf8")).to.equal(GOOD);
    }
    user.write("word.docx", "PK\x03\x04");
    await tab.choose("word.docx");
    await tab.page.getByText("word.docx was not opened: this is a Word").waitFor();
  });

  it("opens just one scenario from the summary, with the verdict that it had there", async () => {
    for (const [name, verdict] of [
      ["at $20.11", "✓ Passed"],
      ["at $20.12", "✗ Failed"],
      [MARKUP, "✗ Failed"],
      ["lost", "! Not judged"],
      ["under a user's rulebook", "✓ Passed"],
    ]) {
      await tab.page.goto(
        `${pathToFileURL(user.path("reports/index.html")).href}#s${user.results().scenarios.findIndex((each) => each.name === name)}`,
      );
      await tab.page.locator(".scenario[open]").getByText("Try a change").click();
      expect(await tab.headline(), name).to.equal(verdict);
      expect(await tab.page.locator("#scenario option").allTextContents()).to.have.length(1);
      expect(await tab.editor.innerText()).to.include(`Scenario: ${name}`);
      expect(await tab.page.locator(".notice").innerText()).to.include("reference engine");
    }
  });

  it("is cleared away by a run that writes no pages", () => {
    user.run("good.feature");
    expect(user.list("reports")).to.not.include("workbench.html");
  });
});
