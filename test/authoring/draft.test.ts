import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import { expect } from "chai";
import { PDFDocument, StandardFonts } from "pdf-lib";
import { Workspace } from "../support/cli";

const FILING = readFileSync(join(__dirname, "../fixtures/made-up-filing.txt"), "utf8");
const RULES = "Given the rules of BZX as amended by SR-CboeBZX-2026-053";
const STEPS = [
  "Scenario: Example 1",
  RULES,
  "And the session is the Pre-Opening Session",
  "And the NBBO is $31.20 x $31.24",
  "When Order 1 is entered: Sell 2,500 at $31.18 - Displayed, Multiple Price Slide",
  "Then Order 1 shows at $31.21",
  "When the session changes to Regular Trading Hours",
  "And Order 2 is entered: Sell 300 at $31.19 - Displayed, ISO, Day, Persists After Hours",
  "And the NBBO updates to $31.15 x $31.24",
  "Scenario: Example 2",
  RULES,
  "And the NBBO is $31.20 x $31.24",
  "And the time is 11:15:00.000",
  "When Order 1 is entered: Buy 100 at $31.26 - Non-Displayed, ISO, Day",
  "And the time reaches 11:15:00.250",
  "And the NBBO updates to $31.20 x $31.22",
  "Scenario: Example 3",
  RULES,
  "And the NBBO is $31.20 x $31.24",
  "When Order 1 is entered: Sell 400 at $31.21 - Mid-Point Peg, Post Only",
];

const wrapped = (text) => text.replace(/(.{1,58})(?: |$)/gm, "$1\n").replaceAll("\n\n\n", "\n\n");
const marked = FILING.replace(/\*\*|\\|^---$/gm, "")
  .replace("¹", "<sup>1</sup>")
  .replace("¹", "<sup>1</sup>")
  .replace("³", "<sup>3</sup>");

/** Sets the text on pages as a word processor would, with footnote marks small and raised. */
async function asPdf(text) {
  const pdf = await PDFDocument.create();
  const font = await pdf.embedFont(StandardFonts.TimesRoman);
  for (const pageText of text.split(/(?=^SR-.* Page)/m)) {
    const page = pdf.addPage([900, 900]);
    pageText.split("\n").forEach((line, row) => {
      let x = 50;
      line.split(/<\/?sup>/).forEach((piece, index) => {
        const size = index % 2 ? 8 : 12;
        page.drawText(piece, { x, y: 860 - row * 16 + (index % 2) * 4, size, font });
        x += font.widthOfTextAtSize(piece, size);
      });
    });
  }
  return Buffer.from(await pdf.save());
}

function draft(content) {
  const user = new Workspace({ filing: content });
  return { user, ...user.bookcheck(["draft", "filing"]) };
}

describe("draft", () => {
  for (const [form, content] of Object.entries({
    "text with a paragraph to a line": () => FILING,
    "wrapped text from Windows": () => wrapped(FILING).replaceAll("\n", "\r\n"),
    "text whose superscripts became plain digits": () => marked.replace(/<\/?sup>/g, ""),
    "a PDF": () => asPdf(marked),
  })) {
    it(`reads ${form}`, async () => {
      const { status, stdout } = draft(await content());
      expect(status).to.equal(0);
      expect(stdout.match(/^ +(Scenario|Given|When|Then|And)\b.*/gm).map((line) => line.trim())).to.deep.equal(STEPS);
      expect(stdout)
        .to.include("# NOT READ (its wording is not known): RESULT: Order 1 falls to 31.22.")
        .and.match(/# NOT READ \(Discretionary orders are not modelled/);
      expect(stdout).not.to.match(/Page 4|99\.00/);
    });
  }

  const stepsOf = (text) =>
    text.match(/^ +(Given|When|Then|And)\b.*/gm).map((line) => line.trim().replace(/^\w+ /, ""));
  const drafted = (...lines) => draft(["File No. SR-CboeBZX-2026-053", ...lines].join("\n")).stdout;

  it("keeps every sentence, as a comment if as nothing else", () => {
    const comments = draft(FILING)
      .stdout.match(/(?<=# ).*/g)
      .join(" ");
    for (const sentence of [
      "leaves other orders alone",
      "Order 1 joins Order 2",
      "It waits at the midpoint",
      "take every order",
      "something else entirely",
    ])
      expect(comments).to.include(sentence);
  });

  it("reads prose, with a lettered heading and lettered orders, into a scenario that passes", () => {
    const text = drafted(
      "Example B: Assume the NBB is $7.10 and the NBO is $7.14.",
      "Order X: Sell 200 at $7.12.",
      "A Member then submits an order to buy 500 shares at $7.12 with a time-in-force of IOC.",
      "Because the two meet, it buys 200 shares from Order X at $7.12 pursuant to Rule 11.13(a)(4). The remainder is cancelled.",
    );
    expect(stepsOf(text).slice(1)).to.deep.equal([
      "the NBBO is $7.10 x $7.14",
      "Order X is entered: Sell 200 at $7.12",
      "Order 2 is entered: Buy 500 at $7.12 - IOC",
      "it buys 200 shares from Order X at $7.12 pursuant to Rule 11.13(a)(4)",
      "the remainder is cancelled",
    ]);
    expect(new Workspace({ "a.feature": text }).run("a.feature").status).to.equal(0);
  });

  it("takes an order's name from between quotation marks", () => {
    for (const name of ['("Order 7")', "(“Order 7”)"]) {
      const text = drafted("Example 1", `The Exchange receives an order to buy 100 at $7.12 ${name}. Order 7 rests.`);
      expect(stepsOf(text).slice(1)).to.deep.equal(["Order 7 is entered: Buy 100 at $7.12", "Order 7 rests"]);
    }
  });

  it('reads an opening "If" as the example, and a later one as another case', () => {
    const text = drafted(
      "Example 1",
      "If the Exchange receives an offer to sell 100 shares at $7.12, the Exchange will display it at $7.12.",
      "If a User then enters an order to buy 100 at $7.12, it will trade.",
    );
    expect(stepsOf(text).slice(1)).to.deep.equal([
      "Order 1 is entered: Sell 100 at $7.12",
      "the Exchange will display it at $7.12",
    ]);
    expect(text).to.include("NOT READ (it tells of another case)");
  });

  it("takes a result from the filing's words, even one that no engine would give", () => {
    const text = drafted(
      "For example, suppose the NBBO is $7.10 x $7.14. A User enters an order to buy 100 at $7.12. It is ranked at $9.99.",
    );
    expect(stepsOf(text).at(-1)).to.equal("it is ranked at $9.99");
  });

  it("keeps a session or time that shares a sentence with the quote", () => {
    const opening = (words) => stepsOf(drafted("Example 1", `Assume it is ${words} and the NBBO is $7.10 x $7.14.`))[1];
    expect([opening("the Pre-Opening Session"), opening("8:15 a.m.")]).to.deep.equal([
      "the session is the Pre-Opening Session",
      "the time is 08:15:00.000",
    ]);
  });

  it("keeps an example that has no heading beside one that has, and tags only the second", () => {
    const text = drafted(
      "For example, a User enters an order to buy 100 at $7.10.",
      "Example 2",
      "Order 1: Buy 100 at $7.11.",
    );
    expect(text.match(/@example-\d|Scenario: .*/g)).to.deep.equal([
      "Scenario: An example with no heading",
      "@example-2",
      "Scenario: Example 2",
    ]);
  });

  it("goes on when the numbering starts again", () => {
    const example = (number, price) => [`Example ${number}`, `Order 1: Buy 100 at ${price}.`];
    expect(
      drafted(...example(1, "$7.10"), ...example(1, "$7.11"), ...example(2, "$7.12")).match(/Scenario:/g),
    ).to.have.length(3);
  });

  it("makes no step of another case, or of a sentence that describes an order", () => {
    const text = drafted(
      "Example 1",
      "Order 1: Buy 100 at $7.10.",
      "If it were IOC, Order 1 would be cancelled.",
      "The buy order for 100 shares is displayed at $7.10.",
    );
    expect(stepsOf(text)).to.have.length(2);
    expect(text.match(/NOT READ/g)).to.have.length(2);
  });

  it("checks nothing, and claims no example, once an action is not read", () => {
    const text = drafted(
      "Example 1",
      "Order 1: Buy 100 at $7.10.",
      "Order 2: Sell 100 at $7.10 - Discretionary.",
      "Order 1 is displayed at $7.10.",
    );
    expect(text).to.include("# Then Order 1 is displayed at $7.10").and.not.include("@example");
    expect(new Workspace({ "a.feature": text }).run("a.feature").status).to.equal(2);
  });

  it("writes a new filing's draft with a rulebook to start from, and overwrites neither", () => {
    const user = new Workspace({
      filing: "File No. SR-CboeBYX-2027-004\nExample 1\nOrder 1: Buy 100 at $7.10.\nOrder 1 is displayed at $7.10.",
    });
    const write = () => user.bookcheck(["draft", "filing", "--out", "mine/new.feature"]).status;
    expect([write(), write()]).to.deep.equal([0, 2]);
    const rulebook = "mine/SR-CboeBYX-2027-004.rulebook.yaml";
    user.write(rulebook, user.read(rulebook).replace("dated:", "dated: 2027-02-01"));
    expect(user.run("mine").status).to.equal(0);
  });

  it("says so if the filing has no rulebook, and does not put another in its place", () => {
    const { stdout } = draft(FILING.replace("2026-053", "2027-004"));
    expect(stdout)
      .to.include("no rulebook for SR-CboeBZX-2027-004")
      .and.include("as amended by SR-CboeBZX-2027-004")
      .and.not.include("@example");
  });

  for (const [content, cause] of [
    ["Nothing here.", "no example was found"],
    ["%PDF-1.7 torn", "the PDF cannot be read"],
  ]) {
    it(`exits 2 if ${cause}`, () => {
      const { status, stdout, stderr } = draft(content);
      expect([status, stdout]).to.deep.equal([2, ""]);
      expect(stderr).to.include(`bookcheck: filing: ${cause}`);
    });
  }
});
