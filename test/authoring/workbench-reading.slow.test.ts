// Following a scenario in the workbench: two rulebooks, the timeline's mark, and what is in view on a laptop.
import { describe, it } from "node:test";
import { expect } from "chai";
import { builtInExamples } from "../../src/authoring/workbench/examples";
import { skip } from "../support/browser";
import { Workspace } from "../support/cli";
import { feature, PASSING } from "../support/scenarios";
import { inChromium, type Tab } from "./workbench-tab";

const LATER_ORDERS = [2, 3, 4, 5, 6, 7].map((id) => `When Order ${id} is entered: Buy 100 at $20.10`);

describe("reading in the workbench", { skip }, () => {
  const user = new Workspace({
    "long.feature": feature({ long: [...PASSING, ...LATER_ORDERS, "Then there is no trade"] }),
    "earliest.feature": feature({ earliest: PASSING.with(0, "Given the rules of BZX@base") }),
  });
  const example = builtInExamples().findIndex(({ filing, number }) => filing.endsWith("2026-053") && number === 2);
  let tab: Tab;
  inChromium(user, (opened) => (tab = opened));

  const beside = () => tab.page.getByLabel("Side by side");
  const chosenDifference = () => tab.page.locator(".differs[aria-current]");
  const compareExample = async (which = example) => {
    await tab.page.getByLabel("Start from an example").selectOption(String(which));
    await tab.settled();
    await beside().selectOption({ label: "before this filing" });
    await chosenDifference().waitFor();
    await tab.settled();
  };
  const pressStep = async (words: string) => {
    await tab.button(words).click();
    await tab.settled();
  };
  /** Whether its middle can be seen, without scrolling to it. */
  const isInView = (selector: string) =>
    tab.page
      .locator(selector)
      .first()
      .evaluate((element) => {
        const { x, y, width, height } = element.getBoundingClientRect();
        return element.contains(element.ownerDocument.elementFromPoint(x + width / 2, y + height / 2));
      });
  /** The captions of the columns that the timeline marks. */
  const marked = async () => {
    const { x, width } = await tab.page.locator(".tl .chosen").boundingBox();
    const captions = [];
    for (const caption of await tab.page.locator(".tl text", { hasText: /^(Order \d:|Away quote)/ }).all()) {
      const box = await caption.boundingBox();
      if (box.x >= x && box.x < x + width) captions.push(await caption.textContent());
    }
    return captions;
  };

  it("sets the rules before the filing side by side, and goes to the first difference", async () => {
    await compareExample();
    expect(await tab.headline()).to.equal("✓ Passed");
    expect(await chosenDifference().innerText()).to.include("Order 2 is entered");
    expect(await tab.page.locator(".cm-activeLine").innerText()).to.include("Order 2 is entered");
    expect(await tab.page.locator(".story thead th").last().innerText()).to.match(
      /^BZX@2026-029\s+The scenario’s checks would not hold under these rules/,
    );
    expect(await tab.page.locator(".book, svg.tl").count()).to.equal(4);

    await tab.page.locator("#scenario").selectOption({ index: 1 });
    await tab.page.getByText("Scenario 2 of").waitFor();
    await chosenDifference().waitFor();
    await pressStep("And the NBBO is $10.00 x $10.05");
    expect(await chosenDifference().count()).to.equal(0);
    await pressStep("Go to the difference");
    expect(await isInView(".differs button")).to.equal(true);

    await beside().selectOption({ index: 0 });
    await tab.settled();
    expect(await tab.page.locator(".book").count()).to.equal(1);
  });

  it("says so when nothing happens under the other rules", async () => {
    const fifth = builtInExamples().findIndex(({ filing, number }) => filing.endsWith("2026-053") && number === 5);
    await compareExample(fifth);
    const row = tab.page.getByRole("row").filter({ hasText: "When the NBBO updates" });
    expect(await row.locator("td").last().innerText()).to.equal("Nothing happens");
    expect(await tab.page.locator(".story td").allInnerTexts()).to.not.include("");
    expect(await tab.page.locator(".story thead").innerText()).to.not.match(/failed|not met/i);
  });

  it("says when nothing differs, and when there are no earlier rules", async () => {
    await tab.openFile("long.feature");
    await tab.settled();
    await beside().selectOption("BZX@2026-029");
    await tab.page.getByText("No step shown here differs").waitFor();
    expect(await tab.page.locator(".story thead").innerText()).to.include("checks would hold under these rules");
    await beside().selectOption({ label: "before this filing" });
    await tab.openFile("earliest.feature");
    await tab.settled();
    expect(await beside().locator(":checked").textContent()).to.equal("no earlier rules are modelled");
    expect(await tab.page.locator(".book").count()).to.equal(1);
  });

  it("marks the chosen step on the timeline, and for a check the action before it", async () => {
    await tab.openFile("long.feature");
    for (const [step, caption] of [
      [LATER_ORDERS.at(-1), "Order 7: buy 100"],
      [PASSING[1], "Away quote"],
      [PASSING[3], "Order 1: buy 300"],
    ]) {
      await pressStep(step);
      expect(await marked()).to.deep.equal([caption]);
      const [mark, pane] = await Promise.all(
        [".chosen", ".timelines"].map((each) => tab.page.locator(each).boundingBox()),
      );
      expect(mark.x + mark.width / 2).to.be.within(pane.x, pane.x + pane.width);
    }
    await pressStep(PASSING[0]);
    expect(await tab.page.locator(".tl .chosen").count()).to.equal(0);
  });

  for (const [width, height] of [
    [683, 625],
    [1366, 625],
    [1920, 1000],
  ]) {
    it(`keeps a pressed step and its books in view at ${width} x ${height}`, async () => {
      await tab.page.setViewportSize({ width, height });
      if (width < 900) await tab.button("What happens").click();
      await compareExample();
      expect((await tab.page.locator(".scrolls").boundingBox()).height).to.be.above(280);
      for (const step of await tab.page.locator(".story tbody button").all()) {
        await step.click();
        await tab.settled();
        for (const part of ["[aria-current] button", ".book:first-child table", ".book:last-child table", ".verdict"])
          expect(await isInView(part), part).to.equal(true);
      }
      const size = "[document.documentElement.scrollWidth, document.documentElement.scrollHeight]";
      expect(await tab.page.evaluate(size)).to.deep.equal([width, height]);
    });
  }

  it("goes back to the editor of a narrow window to put a line right", async () => {
    await tab.page.setViewportSize({ width: 683, height: 625 });
    await tab.openFile("long.feature");
    await tab.append("And gibberish");
    await tab.button("Timeline").click();
    await tab.settled();
    await tab.button("Line 14").click();
    await tab.page.keyboard.type("!");
    expect((await tab.lines()).at(-1)).to.equal("And gibberish!");
  });
});
