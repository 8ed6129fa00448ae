import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import { expect } from "chai";
import { PDFDocument, StandardFonts } from "pdf-lib";
import { Workspace } from "./support/cli";

const FILING = readFileSync(join(__dirname, "fixtures/made-up-filing.txt"), "utf8");
const RULES = "Given the rules of BZX as amended by SR-CboeBZX-2026-053";
const STEPS = [
  "Scenario: Example 1",
  RULES,
  "And the session is the Pre-Opening Session",
  "And the NBBO is $31.20 x $31.24",
  "When Order 1 is entered: Sell 2,500 at $31.18 - Displayed, Multiple Price Slide",
  "And the session changes to Regular Trading Hours",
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
        .to.include("# RESULT: Order 1 falls to 31.22.")
        .and.match(/# NOT READ \(Reserve orders are not modelled/);
      expect(stdout).not.to.match(/Order 9|Page 4|something else|99\.00/);
    });
  }

  it("cannot pass unreviewed, and has no other fault", () => {
    const { user, stdout } = draft(FILING);
    user.write("draft.feature", stdout);
    const { status, results } = user.run("draft.feature");
    expect(status).to.equal(2);
    expect(results.scenarios.map(({ message }) => message.replace(/^.*?: /, ""))).to.deep.equal(
      Array(3).fill('the scenario checks nothing. Add a "Then" step'),
    );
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
