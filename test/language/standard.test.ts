// The standard sentences, and the promise that no word of a step is read and then ignored.
import { describe, it } from "node:test";
import { expect } from "chai";
import { readFeature } from "../../src/language/feature-file";
import { EMPTY_WORDS } from "../../src/language/grammar/empty-words";
import { maybe, sequence } from "../../src/language/grammar/phrase";
import { withDigits } from "../../src/language/number-words";
import { anyOtherWording, exampleOf, EXPRESSIONS, readStandard, spellStandard } from "../../src/language/standard";
import { WORDINGS } from "../../src/language/wording";
import { readAccountingFor } from "../../src/language/wording/accounting";
import { feature, RULES } from "../support/scenarios";

const SETTING = [
  RULES,
  "And the NBBO is $10.00 x $10.05",
  "When Order 1 is entered: Buy 300 at $10.06",
  "And Order 2 is entered: Sell 100 at $10.09",
  "And 1 second passes",
];

/** Its standard sentences, or undefined if it is refused. */
function readingOf(step, setting = SETTING) {
  const [{ script, problems }] = readFeature(
    feature({ one: [...setting, step, "Then there is no trade"] }),
    "a",
  ).scenarios;
  const { text, readAs = [text] } = script.steps[setting.length];
  return problems.length > 0 ? undefined : readAs;
}

describe("a standard sentence", () => {
  for (const expression of EXPRESSIONS) {
    it(`is read back as it was written, and is no other wording: ${expression}`, () => {
      const example = exampleOf(expression);
      expect(readStandard(example)).to.include({ expression });
      expect(spellStandard(readStandard(example))).to.equal(example);
      expect(example).not.to.match(anyOtherWording());
    });
  }

  it("cannot deny what is not one", () => {
    for (const text of ["Order 1 is splendid", "Order 1 is filled and also", "Order 1 is filledOrder 2 is filled"])
      expect(readStandard(`it is not true that ${text}`)).to.equal(undefined);
  });
});

describe("each example of another wording", () => {
  const settings = [[], SETTING.slice(0, 2), SETTING.slice(0, 3), [...SETTING, "And Order 3 is entered: Buy 1 at $9"]];
  for (const { keyword, examples } of WORDINGS) {
    for (const example of examples) {
      it(`comes to standard sentences: ${example}`, () => {
        const later = ["When Order 9 is entered: Buy 1 at $9"];
        const readings = settings.map((setting) => {
          const text = feature({ one: [...setting, `${keyword} ${example}`, ...later, "Then there is no trade"] });
          return readFeature(text, "a").scenarios[0].script.steps[setting.length].readAs;
        });
        expect(example).to.match(anyOtherWording());
        expect(readings.find(Boolean).map(readStandard)).to.not.include(undefined).and.not.have.length(0);
      });
    }
  }
});

describe("a word that is not on the list of empty ones", () => {
  // Each is added to a sentence that is read without it.
  for (const sentence of [
    "Order 1 is [never] ranked at $10.05",
    "Order 1 is [not] ranked at $10.05",
    "Order 1 is [still] ranked at $10.05",
    "Order 1 is [first] ranked at $10.05",
    "Order 1 is [then] cancelled",
    "Order 1 is [next] routed",
    "Order 1 is [immediately] cancelled",
    "Order 1 is [automatically] cancelled",
    "Order 1 is ranked at $10.05 [upon entry]",
    "Order 1 is ranked at $10.05 [without trading]",
    "Order 1 is ranked at [the locking price of] $10.05",
    "Order 1 is posted [to the BZX Book] at $10.05",
    "Order 1 is re-priced [up] to $10.05",
    "Order 1 is re-priced [from $10.04] to $10.05",
    "[all of] Order 1 is displayed at $10.04",
    "[all of] Order 1 is routed",
    "[200 shares of] Order 1 are cancelled",
    "[200 shares of] Order 1 have expired",
    "[the remainder of] Order 1 trades with Order 2",
    "[the remainder of] Order 1 is cancelled",
    "Order 1 is cancelled [back]",
    "Order 1 is cancelled [in full]",
    "Order 1 trades [again] with Order 2",
    "Order 1 [first] trades with Order 2",
    "Order 1 trades with Order 2 [at once]",
    "Order 1 is [partly] filled",
    "Order 1 does not trade [again]",
    "Order 1 [still] has 300 shares remaining",
    "Order 1 keeps its [original] timestamp",
    "the book is [still] empty",
  ]) {
    it(`changes the reading: ${sentence}`, () => {
      const [withIt, without] = [sentence.replace(/[[\]]/g, ""), sentence.replace(/\[.*\] ?| \[.*\]$/, "")];
      const readings = [withIt, without].map((text) => readingOf(`Then ${text}`));
      expect(readings).not.to.include(undefined);
      expect(readings[0]).not.to.deep.equal(readings[1]);
    });
  }

  // Wherever one of these is put, it changes the reading or gets the step refused.
  const SURE_TO_MATTER = "never not first all no none again up down from only both either or current proposed".split(
    " ",
  );
  for (const sentence of [
    "Order 1 is ranked at $10.05",
    "Order 1 is slid to $10.05",
    "Order 1 is cancelled",
    "Order 1 is routed",
    "Order 1 trades 100 shares with Order 2",
    "Order 1 keeps its timestamp",
    "Order 1 is ahead of Order 2",
    "there is no trade",
    "the book is empty",
    "the exchange displays $10.04 x none",
  ]) {
    it(`is ignored nowhere in: ${sentence}`, () => {
      const words = sentence.split(" ");
      const variants = SURE_TO_MATTER.flatMap((word) =>
        Array.from({ length: words.length + 1 }, (_, at) => words.toSpliced(at, 0, word).join(" ")),
      );
      const usual = String(readingOf(`Then ${sentence}`));
      expect(variants.filter((each) => String(readingOf(`Then ${each}`)) === usual)).to.deep.equal([]);
    });
  }

  it("gets a clause refused if the grammar matches it and the reader leaves it alone", () => {
    const phrase = sequence(maybe("(?<how>hardly|now)"), maybe("ever|also"), "trades");
    const read = (text) => readAccountingFor(phrase(text, { at: 0, parts: {}, clauses: [] })[0].parts, () => []);
    expect(() => read("hardly trades")).to.throw('"hardly" cannot be checked');
    expect(() => read("ever trades")).to.throw('"ever" cannot be checked');
    expect(read("now also trades")).to.deep.equal([]);
    expect(EMPTY_WORDS.filter((word) => SURE_TO_MATTER.includes(word))).to.deep.equal([]);
  });
});

describe("a number in words", () => {
  for (const [words, digits] of [
    ["two hundred and fifty shares", "250 shares"],
    ["a thousand shares", "1000 shares"],
    ["twelve hundred", "1200"],
    ["twenty-five thousand three hundred", "25300"],
    ["Order One and Order Two", "Order 1 and Order 2"],
    ["ten dollars and five cents", "$10.05"],
    ["with one another", "with one another"],
    ['someone cites the "one second" clause', 'someone cites the "one second" clause'],
  ]) {
    it(words, () => expect(withDigits(words)).to.equal(digits));
  }
});
