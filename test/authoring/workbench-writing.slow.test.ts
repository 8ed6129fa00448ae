// Typing in the workbench, key by key, and its step reference.
import { beforeEach, describe, it } from "node:test";
import { expect } from "chai";
import { INSTRUCTIONS, STEP_FORMS } from "../../src/authoring/workbench/browser/vocabulary";
import { skip } from "../support/browser";
import { Workspace } from "../support/cli";
import { inChromium, type Tab } from "./workbench-tab";

/** A new draft has this many lines before the cursor. */
const STARTER_LINES = 6;

describe("writing in the workbench", { skip }, () => {
  let tab: Tab;
  inChromium(new Workspace(), (opened) => (tab = opened));
  beforeEach(async () => {
    await tab.button("New").click();
    await tab.settled();
  });

  const type = (text: string) => tab.page.keyboard.type(text);
  const written = async () => (await tab.lines()).slice(STARTER_LINES);
  const list = () => tab.page.locator(".cm-tooltip-autocomplete:not(.cm-tooltip-autocomplete-disabled)");
  const suggest = async (typed: string) => {
    await type(typed);
    await list().waitFor();
  };

  it("keeps a failing check failing when Enter follows it", async () => {
    await type("Then Order 1 is ranked at $10.04");
    expect(await tab.headline()).to.equal("✗ Failed");
    await tab.press("Control+Space");
    await list().waitFor();
    await tab.press("Enter");
    expect(await written()).to.deep.equal(["Then Order 1 is ranked at $10.04", ""]);
    expect(await tab.headline()).to.equal("✗ Failed");
  });

  it("starts a new line at Enter, whatever is being suggested", async () => {
    const typed = [
      "Then Order 1 is ranked at $10.05 pursuant to Rule 11.9(g)",
      "Then Order 1 is ranked at $10.05 under Rule 11.1",
      "When Order 2 is entered: Buy 1 at $1 - slide",
      "Given the rules of BZX",
      "Then Order 1 is",
      "Example",
      "The",
    ];
    for (const line of typed) {
      await suggest(line);
      await tab.press("Enter");
    }
    expect(await written()).to.deep.equal([...typed, ""]);
  });

  it("only adds to what was typed when Tab takes a suggestion", async () => {
    for (const [typed, line] of [
      ["Then Order 7 is ranked at $9.99 and not", "Then Order 7 is ranked at $9.99 and not displayed"],
      [
        "When Order 2 is entered: Buy 1 at $1 - ISO, Multiple Price S",
        "When Order 2 is entered: Buy 1 at $1 - ISO, Multiple Price Slide",
      ],
      ["Then Order 1 is filled pursuant to 11.9(g)(4", "Then Order 1 is filled pursuant to Rule 11.9(g)(4)"],
      ["Given the rules of EDGA as", "Given the rules of EDGA as amended by SR-CboeEDGA-"],
      ["Backg", "Background:"],
    ]) {
      await suggest(typed);
      await tab.press("Tab", "Enter");
      expect((await written()).at(-2)).to.include(line);
    }
  });

  it("takes a suggestion with the pointer, or with an arrow key and Enter", async () => {
    await suggest("Then Order 7 is r");
    await list().getByText("Order 7 is rejected", { exact: true }).click();
    await suggest("\nAnd Order 8 is canc");
    await tab.press("ArrowDown", "Enter");
    expect(await written()).to.deep.equal(["Then Order 7 is rejected", "And Order 8 is cancelled"]);
  });

  it("changes nothing from the middle of a line, or over a selection", async () => {
    const line = "Then Order 1 is ranked at $10.04";
    await type(line);
    for (const moves of [
      ["ArrowLeft"],
      ["Shift+ArrowLeft"],
      Array(10).fill("ArrowLeft"),
      Array(12).fill("ArrowLeft"),
    ]) {
      await tab.editor.press("Control+End");
      await tab.press(...moves, "Control+Space");
      await tab.settled();
      await tab.page.locator(".cm-content:not([aria-controls])").waitFor();
      await tab.press("Tab");
      expect(await written()).to.deep.equal([line]);
    }
  });

  it("completes an instruction that has another after it", async () => {
    await type("When Order 2 is entered: Buy 1 at $1 - , ISO");
    await tab.press(...Array(5).fill("ArrowLeft"));
    await suggest("Post");
    await tab.press("Tab");
    expect(await written()).to.deep.equal(["When Order 2 is entered: Buy 1 at $1 - Post Only, ISO"]);
  });

  it("goes on after the last number when Tab leaves it", async () => {
    await suggest("And the NBBO i");
    await tab.press("Tab");
    await type("25.10");
    await tab.press("Tab");
    await type("25.14");
    await tab.press("Tab");
    await type(" ");
    await tab.press("Enter");
    expect(await written()).to.deep.equal(["And the NBBO is $25.10 x $25.14", ""]);
  });

  it("neither splits a step nor deletes a number at Enter in a blank", async () => {
    for (const keys of [["Enter"], ["Tab", "Enter"]]) {
      await suggest("And the NBBO i");
      await tab.press("Tab");
      await type("9.90");
      await tab.press(...keys);
      expect((await written()).slice(-2)).to.deep.equal(["And the NBBO is $9.90 x $10.05", ""]);
    }
  });

  it("keeps Tab in the editor, where it indents at the start of a line and otherwise does nothing", async () => {
    await type("When the NBBO u");
    await tab.press("Tab", ..."10.01", "Tab", ..."10.07", "Tab", "Tab", "Shift+Tab", "Enter");
    await tab.press("Tab", "Tab", "Shift+Tab", ..."# more");
    expect((await tab.page.locator(".cm-line").allTextContents()).slice(STARTER_LINES)).to.deep.equal([
      "    When the NBBO updates to $10.01 x $10.07",
      "      # more",
    ]);
  });

  it("lets Tab leave the editor after Escape, and says so", async () => {
    expect(await tab.page.locator(".writing > small").innerText()).to.include("Escape, then Tab, leaves the editor");
    // CodeMirror waits only two seconds for the Tab.
    await tab.page.clock.setFixedTime(Date.now());
    await tab.press("Escape", "Tab");
    expect(await tab.page.locator(".standing :focus").count()).to.equal(1);
  });

  it("writes a price's signs once, whether or not they are typed into its blank", async () => {
    for (const [start, first, second, line] of [
      ["And the NBBO i", "$25.10", "25.14", "And the NBBO is $25.10 x $25.14"],
      ["And the NBBO i", "25.10", "$25.14", "And the NBBO is $25.10 x $25.14"],
      ["And the NBBO i", "none", "none", "And the NBBO is none x none"],
      ["And the fee t", "-$0.001", "-$0.002", "And the fee to remove is -$0.001 and the rebate to add is -$0.002"],
      ["And the fee t", "-0.001", "$0.002", "And the fee to remove is -$0.001 and the rebate to add is -$0.002"],
    ]) {
      await suggest(start);
      await tab.press("Tab", ...first, "Tab", ...second, "Enter");
      expect((await written()).at(-2)).to.equal(line);
    }
    await type("# $$");
    expect((await written()).at(-1)).to.equal("# $$");
  });

  it("writes the sign once in a price that is pasted", async () => {
    await type("$25.10");
    await tab.press("Shift+Home", "Control+x");
    await suggest("And the NBBO i");
    await tab.press("Tab", "Control+v", "Tab", "Control+v");
    expect(await written()).to.deep.equal(["And the NBBO is $25.10 x $25.10"]);
  });

  it("suggests an order as its side, size and price, with no instructions", async () => {
    await suggest("When Order 2 is e");
    await tab.press("Tab", ..."Sell", "Tab", ..."200", "Tab", ..."$10.07", "Enter");
    await suggest("And Order 3 is entered: S");
    await tab.press("Tab", ..."300", "Tab", ..."market", "Enter");
    expect(await written()).to.deep.equal([
      "When Order 2 is entered: Sell 200 at $10.07",
      "And Order 3 is entered: Sell 300 at market",
      "",
    ]);
    await suggest("And these o");
    await tab.press("Tab");
    expect((await written()).join("\n"))
      .to.include("instructions")
      .and.not.include("Displayed");
  });

  for (const width of [683, 1366]) {
    it(`shows below the editor how the step at the cursor was read, at ${width} pixels`, async () => {
      const reading = tab.page.locator(".read-as");
      await tab.page.setViewportSize({ width, height: 625 });
      await type(`${"\n".repeat(20)}When Order 2 is entered: buy 200 @ 10.01`);
      await tab.settled();
      expect(await reading.innerText()).to.match(/^Line 27\s+Read as: Order 2 is entered: Buy 200 at \$10.01$/);
      await tab.page.waitForFunction(`document.querySelector(".cm-activeLine").getBoundingClientRect().bottom
        <= document.querySelector(".read-as").getBoundingClientRect().top`);
      await type("\nThen there is no trade");
      await tab.settled();
      expect(await reading.count()).to.equal(0);
      await tab.press("ArrowUp");
      await reading.getByText("Line 27").waitFor();
    });
  }

  it("lists every step and instruction in a reference that can be searched", async () => {
    await tab.button("Step reference").click();
    const entries = tab.page.locator(".reference li");
    const all = (await entries.allTextContents()).join("\n");
    for (const { meaning, examples, rows } of STEP_FORMS)
      for (const words of [meaning, ...examples, ...rows]) expect(all).to.include(words);
    for (const { name } of INSTRUCTIONS) expect(all).to.include(name);
    expect(all)
      .to.include("pursuant to")
      .and.not.match(/`bookcheck|--[a-z]/);

    await type("FOK");
    await entries.nth(5).waitFor({ state: "detached" });
    expect(await entries.first().innerText()).to.include("Fill-or-Kill");
    await tab.page.getByRole("searchbox").fill("zzz");
    await tab.page.getByText("Nothing has those words").waitFor();
    await tab.press("Escape");
    await entries.first().waitFor({ state: "detached" });
    expect(await tab.page.locator(".cm-content:focus").count()).to.equal(1);
  });

  it("looks up a step that cannot be read, and adds the one that is pressed", async () => {
    await type("Then Order 1 was rejected somehow <b>");
    await tab.settled();
    await tab.page.getByRole("listitem").filter({ hasText: "Line 7" }).getByText("Look up steps").click();
    await tab.page.locator(".reference li").first().getByText("Then Order 1 is rejected", { exact: true }).click();
    expect(await tab.page.getByRole("searchbox").inputValue()).to.equal("Order 1 was rejected somehow <b>");
    expect((await written()).at(-1)).to.equal("Then Order 1 is rejected");
  });
});
