// No work in the workbench is lost or deleted unseen, and the page says truly whether it is kept.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import { expect } from "chai";
import { skip } from "../support/browser";
import { Workspace } from "../support/cli";
import { feature, PASSING } from "../support/scenarios";
import { inChromium, type Tab } from "./workbench-tab";

const GOOD = feature({ good: PASSING });

describe("the workbench's drafts", { skip }, () => {
  const user = new Workspace({ "good.feature": GOOD, "large.feature": GOOD + "# A line of padding.\n".repeat(10_000) });
  let tab: Tab;
  inChromium(user, (opened) => (tab = opened));

  /** Each stored draft's name and last line. */
  const stored = async () => {
    const values: string[] = await tab.page.evaluate("Object.values(localStorage)");
    const drafts = values.map((value) => JSON.parse(value));
    return drafts.map(({ name, text }) => `${name}: ${text.split("\n").at(-1).trim()}`).sort();
  };
  const lastLine = async (of: Tab) => {
    await of.editor.press("Control+End");
    await of.settled();
    return (await of.lines()).at(-1);
  };
  const keeping = () => tab.page.locator(".keeping").innerText();
  const count = (drafts: number) => tab.page.getByText(`Your drafts (${drafts})`).waitFor({ state: "attached" });
  const startDraft = async (text: string) => {
    await tab.button("New").click();
    await tab.append(text);
  };
  const discard = async (from: Tab) => {
    await from.button("Discard…").click();
    await from.button("Discard draft").click();
  };
  const savedText = async () => {
    const [download] = await Promise.all([tab.page.waitForEvent("download"), tab.press("Control+s")]);
    return [download.suggestedFilename(), readFileSync(await download.path(), "utf8")];
  };

  it("keeps unsaved work through a reload, an example, a file and a link", async () => {
    await tab.append("# mine");
    await tab.page.reload();
    await tab.append(" too");
    await tab.page.getByLabel("Start from an example").selectOption("3");
    await tab.openFile("good.feature");
    await tab.page.goto(`${tab.address}#feature=linked`);
    await tab.editor.getByText("linked").waitFor();
    await tab.page.getByLabel("Your drafts").selectOption({ index: 1 });
    expect(await lastLine(tab)).to.equal("# mine too");
    expect(await stored()).to.have.length(1);
  });

  it("gives each draft a name of its own, which can be changed", async () => {
    for (const text of ["# a", "# b", "# c"]) await startDraft(text);
    expect(await stored()).to.deep.equal(["Draft 1: # a", "Draft 2: # b", "Draft 3: # c"]);
    for (const [typed, name] of [
      ["Draft 1", "Draft 1 (2)"],
      ["<i>Sweep", "<i>Sweep"],
      ["Sweep", "Sweep"],
      [" ", "Sweep"],
    ]) {
      await tab.name.fill(typed);
      await tab.press("Enter");
      expect(await tab.name.inputValue()).to.equal(name);
      expect(await tab.page.getByLabel("Your drafts").textContent()).to.include(`${name} · What happens?`);
    }
    await tab.page.reload();
    expect((await savedText())[0]).to.equal("Sweep.feature");
  });

  it("takes a name that is still being typed at a reload, a save or a link", async () => {
    const typeName = async (name: string) => {
      await tab.name.press("Control+a");
      await tab.page.keyboard.type(name);
    };
    await startDraft("# mine");
    await typeName("Sweep");
    await tab.page.reload();
    expect(await tab.name.inputValue()).to.equal("Sweep");
    await typeName("Slide");
    expect((await savedText())[0]).to.equal("Slide.feature");
    await typeName("Adjust");
    await tab.page.goto(`${tab.address}#feature=linked`);
    await tab.editor.getByText("linked").waitFor();
    expect(await stored()).to.deep.equal(["Adjust: # mine"]);
  });

  it("says why it adds a number to a name", async () => {
    const notices = () => tab.page.locator(".notice").allInnerTexts();
    for (const text of ["# a", "# b"]) await startDraft(text);
    await tab.name.press("End");
    await tab.press("Backspace", "1", "Enter");
    expect((await notices())[0]).to.include("Another draft is named “Draft 1”, so this one is “Draft 1 (2)”.");
    await tab.name.press("End");
    await tab.press("b", "Enter");
    expect(await notices()).to.deep.equal([]);
    for (const text of ["# c", "# d"]) {
      await tab.button("New").click();
      await tab.openFile("good.feature");
      await tab.append(text);
    }
    expect((await notices())[0]).to.include("so this one is “good (2).feature”.");
  });

  it("keeps both versions when a second tab edits a draft, and discards only the one shown", async () => {
    await startDraft("# first");
    const second = await tab.another();
    await second.replaceText("# second");
    await tab.page.getByText("Another tab changed “Draft 1”").waitFor();
    expect(await stored()).to.deep.equal(["Draft 1 (2): # first", "Draft 1: # second"]);
    await second.page.close();
    await tab.page.reload();
    expect([await tab.name.inputValue(), await lastLine(tab)]).to.deep.equal(["Draft 1 (2)", "# first"]);
    await discard(tab);
    expect(await stored()).to.deep.equal(["Draft 1: # second"]);
  });

  it("keeps both versions when the first tab was away meanwhile", async () => {
    await startDraft("# first");
    await tab.page.goto("about:blank");
    const second = await tab.another();
    await second.append(" and second");
    await second.page.close();
    await tab.page.goto(tab.address);
    await tab.page.getByText("Another tab changed").waitFor();
    expect(await stored()).to.deep.equal(["Draft 1 (2): # first", "Draft 1: # first and second"]);
  });

  it("withdraws the question about discarding if another tab changes the draft", async () => {
    await startDraft("# first");
    await tab.button("Discard…").click();
    await (await tab.another()).append("!");
    await tab.button("Discard draft").waitFor({ state: "hidden" });
    expect(await stored()).to.deep.equal(["Draft 1 (2): # first", "Draft 1: # first!"]);
  });

  it("keeps an open draft again if another tab discards it, and follows a change of name", async () => {
    await startDraft("# mine");
    const second = await tab.another();
    await second.name.fill("Sweep");
    await second.press("Enter");
    await tab.page.locator("input[value=Sweep]").waitFor();
    await discard(second);
    await tab.page.getByText("it was kept again").waitFor();
    expect(await stored()).to.deep.equal(["Sweep: # mine"]);
  });

  it("opens whole a draft that release 1.2 stored, and goes on with it", async () => {
    const released = readFileSync(join(__dirname, "../fixtures/released/1.2/drafts.json"), "utf8");
    const { name, text } = JSON.parse(Object.values<string>(JSON.parse(released))[0]);
    await tab.page.evaluate(`Object.assign(localStorage, ${released})`);
    tab = await tab.another();
    await tab.settled();
    expect(await savedText()).to.deep.equal([name, text]);
    await tab.append("!");
    expect(await stored()).to.deep.equal([`${name}: # kept from an earlier release!`]);
  });

  it("keeps the last keys typed into a large file", async () => {
    await tab.openFile("large.feature");
    await tab.append("# mine");
    await tab.page.reload();
    expect(await lastLine(tab)).to.equal("# mine");
  });

  it("says that a draft is not kept while the storage is full, and leaves the stored version alone", async () => {
    await startDraft("# old");
    expect(await keeping()).to.equal("Kept in this browser");
    await tab.page.evaluate(`for (let size = 2 ** 23, filler = ""; size >= 1; size /= 2)
      try { localStorage.filler = filler + "x".repeat(size); filler = localStorage.filler; } catch {}`);
    await tab.append(" and new");
    await count(2);
    expect(await keeping()).to.equal("Not kept");
    await tab.page.evaluate("delete localStorage.filler");
    await tab.append("!");
    expect(await keeping()).to.equal("Kept in this browser");
    expect(await stored()).to.deep.equal(["Draft 1 (2): # old and new!", "Draft 1: # old"]);
  });

  it("warns, and still holds drafts while it is open, when there is no storage", async () => {
    await tab.page.addInitScript(`for (const name of ["localStorage", "sessionStorage"])
      Object.defineProperty(window, name, { get() { throw new Error("denied"); } });`);
    await tab.page.reload();
    await tab.append("# mine");
    await tab.openFile("good.feature");
    await tab.page.getByText("not keeping your drafts").waitFor();
    await count(1);
    expect(await tab.page.getByLabel("Your drafts").textContent()).to.include("(not kept)");
    await tab.page.getByLabel("Your drafts").selectOption({ index: 1 });
    expect(await lastLine(tab)).to.equal("# mine");
    await tab.page.reload();
    expect(tab.surprises.splice(0)).to.deep.equal(["beforeunload"]);
  });
});
