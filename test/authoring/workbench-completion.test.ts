import { describe, it } from "node:test";
import { CompletionContext } from "@codemirror/autocomplete";
import { EditorState } from "@codemirror/state";
import { expect } from "chai";
import { complete } from "../../src/authoring/workbench/browser/completion";
import { fitAround } from "../../src/authoring/workbench/browser/fitting";
import { STEP_FORMS } from "../../src/authoring/workbench/browser/vocabulary";
import { rulebookById } from "../../src/rulebooks";

/** With each blank in square brackets. */
function completed(typed: string, phrase: string) {
  const fit = fitAround(typed, phrase);
  const spell = (pieces) => pieces.map(({ text, isBlank }) => (isBlank ? `[${text}]` : text)).join("");
  return fit && spell(fit.before) + typed + spell(fit.after);
}

describe("fitting a suggestion around what was typed", () => {
  const RANKED = "Order 1 is ranked at $10.05 and displayed at $10.04";

  it("keeps the writer's values, and leaves the later ones as blanks", () => {
    expect(completed("order 12 is ranked at $9.5", RANKED)).to.equal(
      "order 12 is ranked at $9.5 and displayed at $[10.04]",
    );
    expect(completed("Order B is ranked at $<price> a", RANKED)).to.equal(
      "Order B is ranked at $<price> and displayed at $[10.04]",
    );
  });

  it("leaves an order's side as a blank, and completes either side", () => {
    const order = "Order 1 is entered: Buy 100 at $10.06";
    expect(completed("Order 2 is e", order)).to.equal("Order 2 is entered: [Buy] [100] at $[10.06]");
    expect(completed("Order 2 is entered: s", order)).to.equal("Order 2 is entered: sell [100] at $[10.06]");
    expect(completed("Order 2 is entered: <side> 5", order)).to.equal("Order 2 is entered: <side> 5 at $[10.06]");
    expect(completed("Sell", order)).to.equal("Order [1] is entered: Sell [100] at $[10.06]");
  });

  it("finds words from the middle of a phrase", () => {
    expect(completed("rej", "Order 1 is rejected")).to.equal("Order [1] is rejected");
    expect(completed("11.9(g", "Rule 11.9(g)(4)")).to.equal("Rule 11.9(g)(4)");
  });

  it("offers nothing that would need a word, a citation or a filing's number changed", () => {
    expect(completed("Order 1 is displayed", "Order 1 is not displayed")).to.equal(undefined);
    expect(completed("Displayed", "Non-Displayed")).to.equal(undefined);
    expect(completed("Rule 11.9(d)", "Rule 11.9(g)(1)(d)")).to.equal(undefined);
    expect(completed("the rules of EDGA@2026-021", "the rules of EDGA@2026-022")).to.equal(undefined);
  });

  it("completes every example from any of its beginnings that ends in a letter", () => {
    for (const example of STEP_FORMS.flatMap(({ examples }) => examples)) {
      for (const { index } of example.matchAll(/[a-z]/gi))
        expect(completed(example.slice(0, index + 1), example)?.replace(/[[\]]/g, "")).to.equal(example);
    }
  });
});

describe("where suggestions are made", () => {
  const labelsAt = (doc: string, head: number, anchor = head) => {
    const context = new CompletionContext(EditorState.create({ doc, selection: { anchor, head } }), head, true);
    return complete(context, rulebookById("BZX@2026-053"))?.options.map(({ label }) => label) ?? [];
  };

  it("makes them at the end of a line, but not within it or over a selection", () => {
    for (const line of [
      "When the User modifies Order 1 to 1,000",
      "Then Order 1 is ranked at $10.04",
      "Then Order 1 is filled under Rule 11.9(g)",
      "When Order 1 is entered: Buy 1,000 at $10.06 - Multiple Price",
    ]) {
      expect(labelsAt(line, line.length), line).to.not.deep.equal([]);
      expect(labelsAt(line, line.length, line.length - 1), line).to.deep.equal([]);
      for (let at = 0; at < line.length; at++) expect(labelsAt(line, at), line.slice(0, at)).to.deep.equal([]);
    }
  });
});
