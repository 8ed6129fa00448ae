// The workbench, opened from disk in a real browser with no network.
import { after, afterEach, before, beforeEach } from "node:test";
import { pathToFileURL } from "node:url";
import { expect } from "chai";
import { chromium, type Browser, type BrowserContext, type Page } from "playwright-core";
import { executablePath } from "../support/browser";
import type { Workspace } from "../support/cli";

export class Tab {
  constructor(
    readonly page: Page,
    readonly address: string,
    private readonly user: Workspace,
    /** Requests, errors and the browser's own dialogs. Any that are left fail the test. */
    readonly surprises: string[],
  ) {}

  static async open(context: BrowserContext, address: string, user: Workspace, surprises: string[]) {
    const page = await context.newPage();
    page.on("dialog", (dialog) => surprises.push(dialog.type()) && dialog.accept());
    await page.goto(address);
    return new Tab(page, address, user, surprises);
  }

  /** Another tab of the same browser. */
  another() {
    return Tab.open(this.page.context(), this.address, this.user, this.surprises);
  }

  get editor() {
    return this.page.getByRole("textbox", { name: "Scenarios" });
  }

  get name() {
    return this.page.getByRole("textbox", { name: "Name" });
  }

  button(name: string) {
    return this.page.getByRole("button", { name, exact: true });
  }

  settled() {
    return this.page.locator("main[aria-busy=false]").waitFor();
  }

  async headline() {
    await this.settled();
    return this.page.locator(".verdict strong").innerText();
  }

  /** The editor draws only the lines that are in view or near it. */
  async lines() {
    return (await this.page.locator(".cm-line").allTextContents()).map((line) => line.trim());
  }

  choose(name: string) {
    return this.page.locator("input[type=file]").setInputFiles(this.user.path(name));
  }

  async openFile(name: string) {
    await this.choose(name);
    await this.page.locator(`.draft-bar input[value="${name}"]`).waitFor();
  }

  /** Key by key. */
  async append(text: string) {
    await this.editor.press("Control+End");
    await this.page.keyboard.type(text);
  }

  async replaceText(text: string) {
    await this.editor.press("Control+a");
    await this.page.keyboard.insertText(text);
  }

  async press(...keys: string[]) {
    for (const key of keys) await this.page.keyboard.press(key);
  }
}

/** Gives each test a tab in a fresh profile. Unless `written` names a workbench, it writes one. */
export function inChromium(user: Workspace, onOpen: (tab: Tab) => void, written?: string) {
  const address = pathToFileURL(user.path(written ?? "workbench.html")).href;
  let browser: Browser, context: BrowserContext, surprises: string[];
  before(async () => {
    if (!written) user.bookcheck(["workbench"]);
    browser = await chromium.launch({ executablePath, args: ["--disable-background-networking"] });
  });
  beforeEach(async () => {
    surprises = [];
    context = await browser.newContext({ offline: true, viewport: { width: 1366, height: 625 } });
    context.on("request", (request) => /^http/.test(request.url()) && surprises.push(request.url()));
    context.on("weberror", (error) => surprises.push(error.error().message));
    context.on("console", (message) => message.type() === "error" && surprises.push(message.text()));
    onOpen(await Tab.open(context, address, user, surprises));
  });
  afterEach(async () => {
    await context.close();
    expect(surprises).to.deep.equal([]);
  });
  after(() => browser?.close());
}
