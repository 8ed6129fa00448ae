// The workbench, opened from disk in a real browser with no network.
import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { after, afterEach, before, beforeEach, describe, it } from "node:test";
import { pathToFileURL } from "node:url";
import { expect } from "chai";
import iconv from "iconv-lite";
import { chromium } from "playwright-core";
import { builtInExamples } from "../../src/authoring/workbench/examples";
import { executablePath, skip } from "../support/browser";
import { withoutJava, Workspace } from "../support/cli";
import { FAILING, feature, ORDER, PASSING, QUOTE, RULES, SLID } from "../support/scenarios";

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
  const address = (name) => pathToFileURL(user.path(`reports/${name}`)).href;
  let browser, context, page, surprises;

  before(async () => {
    user.bookcheck(["run", "."], { env: withoutJava() });
    browser = await chromium.launch({ executablePath, args: ["--disable-background-networking"] });
  });
  beforeEach(async () => {
    surprises = [];
    context = await browser.newContext({ offline: true, viewport: { width: 1366, height: 768 } });
    context.on("request", (request) => /^http/.test(request.url()) && surprises.push(request.url()));
    context.on("weberror", (error) => surprises.push(error.error().message));
    context.on("console", (message) => message.type() === "error" && surprises.push(message.text()));
    page = await context.newPage();
    page.on("dialog", (dialog) => surprises.push(dialog.type()) && dialog.accept());
    await page.goto(address("workbench.html"));
  });
  afterEach(async () => {
    await context.close();
    expect(surprises).to.deep.equal([]);
  });
  after(() => browser?.close());

  const editor = () => page.getByRole("textbox", { name: "Scenarios" });
  const settled = () => page.locator("main[aria-busy=false]").waitFor();
  const headline = () => settled().then(() => page.locator(".verdict strong").innerText());
  const choose = (name) => page.locator("input[type=file]").setInputFiles(user.path(name));
  const openFile = async (name) => {
    await choose(name);
    await page.locator(".writing b").getByText(name, { exact: true }).waitFor();
  };
  const append = async (text) => {
    await editor().press("Control+End");
    await page.keyboard.type(text);
  };

  async function expectVerdictOf(uri) {
    const results = user.results().scenarios.filter((scenario) => scenario.uri === uri);
    const has = (status) => results.some((result) => result.status === status);
    expect(await headline(), uri).to.equal(has("broken") ? "! Not judged" : has("failed") ? "✗ Failed" : "✓ Passed");
    const listed = await page.locator("#scenario option").allTextContents();
    expect(
      listed.map((text) => /^. (.*?):/.exec(text)[1].toLowerCase().replace("not judged", "broken")),
      uri,
    ).to.deep.equal(results.filter(({ steps }) => steps.length > 0).map(({ status }) => status));
  }

  it("gives the command line's verdicts on the 22 examples", async () => {
    expect(examples).to.have.length(22);
    for (const at of examples.keys()) {
      await page.getByLabel("Start from an example").selectOption(String(at));
      await expectVerdictOf(`example-${at}.feature`);
      expect(await headline()).to.equal("✓ Passed");
    }
  });

  it("gives them on wrong, unreadable and hostile files too", async () => {
    for (const name of Object.keys(AWKWARD)) {
      await openFile(name);
      await expectVerdictOf(name);
    }
  });

  it("shows each rulebook of a scenario that runs under several", async () => {
    await openFile("family.feature");
    await settled();
    for (const at of [1, 2, 0]) {
      await page.locator("#scenario").selectOption({ index: at });
      await page.getByText(`Scenario ${at + 1} of 3`).waitFor();
    }
    expect(new Set(await page.locator("#scenario option").allTextContents()).size).to.equal(3);
  });

  it("marks an error on its line as one types", async () => {
    await openFile("good.feature");
    await append("And gibberish");
    expect(await headline()).to.equal("! Not judged");
    expect(await page.locator(".cm-lintRange").allInnerTexts()).to.satisfy(
      (parts) => parts.join("") === "And gibberish",
    );
    expect(await page.locator(".notes").innerText()).to.include("Line 7");
  });

  it("completes sentences, instructions and the scenario's own citations", async () => {
    await openFile("good.feature");
    await settled();
    for (const [typed, offered] of [
      ["Then Order 7 is fil", "Order 7 is filled"],
      ["When Order 2 is entered: Buy 1 at $1 - ISO, Multiple Price S", "Multiple Price Slide"],
      [`${SLID} pursuant to Rule 11.9(g)(4`, "Rule 11.9(g)(4)"],
    ]) {
      await append(typed);
      await page.locator(".cm-completionLabel").getByText(offered, { exact: true }).click();
      expect(await page.locator(".cm-activeLine").innerText()).to.include(offered);
      await append("\n");
    }
  });

  it("offers the checks that would hold, and shows the book after a chosen step", async () => {
    await openFile("no-check.feature");
    await page.getByRole("button", { name: `+ ${SLID}` }).click();
    expect(await headline()).to.equal("✓ Passed");
    expect(await page.locator(".book").innerText()).to.include("Order 1: 300 ranked");
    await page.getByRole("button", { name: QUOTE }).click();
    await settled();
    expect(await page.locator(".book").innerText())
      .to.include("after line 4")
      .and.not.include("Order 1");
  });

  it("sets two rulebooks side by side", async () => {
    const at = examples.findIndex(({ filing, number }) => filing.endsWith("2026-053") && number === 2);
    await page.getByLabel("Start from an example").selectOption(String(at));
    await page.getByLabel("Side by side").selectOption("BZX@2026-029");
    expect(await headline()).to.equal("✓ Passed");
    expect(await page.locator(".differs").innerText()).to.include("Order 2 is entered");
    expect(await page.locator(".story thead th").last().innerText()).to.include("FAILED");
    expect(await page.locator(".book, svg.tl").count()).to.equal(4);
    await page.getByLabel("Side by side").selectOption({ index: 0 });
    expect(await headline()).to.equal("✓ Passed");
    expect(await page.locator(".book").count()).to.equal(1);
  });

  it("keeps unsaved work through a reload, an example, a file, a link and another tab", async () => {
    await append("# mine");
    await page.reload();
    await append(" too");
    await page.getByLabel("Start from an example").selectOption("3");
    await openFile("good.feature");
    await page.goto(`${address("workbench.html")}#feature=linked`);
    await editor().getByText("linked").waitFor();
    await page.getByLabel("Your drafts").selectOption({ index: 1 });
    await editor().press("Control+End");
    await editor().getByText("# mine too").waitFor();

    const other = await context.newPage();
    await other.goto(address("workbench.html"));
    await other.getByRole("textbox").press("x");
    await other.close();
    await append("y");
    await page.getByText("Your drafts (2)").waitFor({ state: "attached" });
  });

  it("opens a draft that release 1.2 stored", async () => {
    const stored = readFileSync(join(__dirname, "../fixtures/released/1.2/drafts.json"), "utf8");
    await page.evaluate(`Object.assign(localStorage, ${stored}); sessionStorage.clear();`);
    await page.reload();
    await editor().press("Control+End");
    await editor().getByText("# kept from an earlier release").waitFor();
    expect(await editor().innerText()).to.include("Scenario");
  });

  it("keeps the last keys typed into a large file", async () => {
    user.write("large.feature", GOOD + "# A line of padding.\n".repeat(10_000));
    await openFile("large.feature");
    await append("# mine");
    await page.reload();
    await editor().press("Control+End");
    await editor().getByText("# mine").waitFor();
  });

  it("warns, and still keeps drafts while it is open, when there is no storage", async () => {
    await page.addInitScript(`for (const name of ["localStorage", "sessionStorage"])
      Object.defineProperty(window, name, { get() { throw new Error("denied"); } });`);
    await page.reload();
    await append("# mine");
    await openFile("good.feature");
    await page.getByText("not keeping your drafts").waitFor();
    await page.getByLabel("Your drafts").selectOption({ index: 1 });
    await editor().press("Control+End");
    await editor().getByText("# mine").waitFor();
    await page.reload();
    expect(surprises.splice(0)).to.deep.equal(["beforeunload"]);
  });

  it("saves as UTF-8 what it opened, and refuses what is not text", async () => {
    for (const name of ["utf-16.feature", "windows.feature"]) {
      await openFile(name);
      const [download] = await Promise.all([page.waitForEvent("download"), page.keyboard.press("Control+s")]);
      expect(download.suggestedFilename()).to.equal(name);
      expect(readFileSync(await download.path(), "utf8")).to.equal(GOOD);
    }
    user.write("word.docx", "PK\x03\x04");
    await choose("word.docx");
    await page.getByText("word.docx was not opened: this is a Word").waitFor();
  });

  it("lets Tab leave the editor", async () => {
    await settled();
    await editor().press("Tab");
    expect(await page.locator(".reading :focus").count()).to.equal(1);
  });

  it("opens just one scenario from the summary, with the verdict that it had there", async () => {
    for (const [name, verdict] of [
      ["at $20.11", "✓ Passed"],
      ["at $20.12", "✗ Failed"],
      [MARKUP, "✗ Failed"],
      ["lost", "! Not judged"],
      ["under a user's rulebook", "✓ Passed"],
    ]) {
      await page.goto(`${address("index.html")}#s${user.results().scenarios.findIndex((each) => each.name === name)}`);
      await page.locator(".scenario[open]").getByText("Try a change").click();
      expect(await headline(), name).to.equal(verdict);
      expect(await page.locator("#scenario option").allTextContents()).to.have.length(1);
      expect(await editor().innerText()).to.include(`Scenario: ${name}`);
      expect(await page.locator(".notice").innerText()).to.include("reference engine");
    }
  });

  it("is cleared away by a run that writes no pages", () => {
    user.run("good.feature");
    expect(user.list("reports")).to.not.include("workbench.html");
  });
});
