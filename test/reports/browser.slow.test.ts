// Both reports, opened from disk in a real browser with no network.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { after, before, describe, it } from "node:test";
import { pathToFileURL } from "node:url";
import { expect } from "chai";
import { chromium } from "playwright-core";
import { executablePath, skip } from "../support/browser";
import { NEEDS_JAVA, ROOT, withoutJava, Workspace } from "../support/cli";
import { FAILING, feature } from "../support/scenarios";

const EDGA = join(ROOT, "features/edga/SR-CboeEDGA-2026-022.feature");
const EXAMPLE_4 = /^Example 4: a level opened in Regular Trading Hours/;
const MARKUP = "<img src=x onerror=alert(1)> stays text";

describe("in Chromium", { skip }, () => {
  let browser, page;
  const surprises = [];
  before(async () => {
    browser = await chromium.launch({ executablePath, args: ["--disable-background-networking"] });
    page = await (await browser.newContext({ offline: true })).newPage();
    page.on("request", (request) => /^http/.test(request.url()) && surprises.push(request.url()));
    page.on("pageerror", (error) => surprises.push(error.message));
    page.on("dialog", (dialog) => surprises.push(dialog.message()) && dialog.dismiss());
  });
  after(() => browser?.close());

  for (const [allure, env] of [
    ["Allure 2", {}],
    ["Allure 3", withoutJava()],
  ] as const) {
    describe(`with ${allure}`, allure === "Allure 2" ? NEEDS_JAVA : {}, () => {
      const user = new Workspace({ "edga.feature": readFileSync(EDGA), "bad.feature": feature({ [MARKUP]: FAILING }) });
      const open = (name) => page.goto(pathToFileURL(user.path(`reports/${name}`)).href);
      const sees = (text) => page.getByText(text).locator("visible=true").first().waitFor();
      before(() => user.bookcheck(["run", "."], { env }));

      it("a reviewer goes by keyboard from 11.8(c)(8)(C) to EDGA's Example 4, and on into Allure", async () => {
        await open("index.html");
        await page.getByRole("link", { name: "Matrix", exact: true }).click();
        await page.getByRole("searchbox").fill("Rule 11.8(c)(8)(C)");
        expect(await page.locator(".matrix tbody tr:visible").count()).to.equal(1);
        await page.keyboard.press("Enter");
        await page.keyboard.press("Enter");
        await sees("EDGA@2026-022: Rule 11.8(c)(8)(C)");
        await page.keyboard.press("Tab");
        await page.keyboard.press("Enter");
        const scenario = page.locator(".scenario[open]");
        expect(await scenario.locator("summary").innerText()).to.include("passed Example 4");
        expect(await scenario.locator("svg").isVisible()).to.equal(true);
        await scenario.getByText("Open in Allure").click();
        await sees(EXAMPLE_4);
        await sees("When the session changes to the Post-Closing Session");
        expect(surprises).to.deep.equal([]);
      });

      it("a reviewer picks a rulebook, and reads a sentence's result and evidence", async () => {
        await open("index.html");
        expect(await page.locator(".answer").first().innerText()).to.include("6 of 22 passed");
        await page.locator("#rulebooks").getByText("EDGA@2026-022").click();
        expect(await page.locator("#EDGA-2026-022-must-no-level-carried-from-early").innerText()).to.include(
          "uncovered",
        );
        const carried = page.locator("#EDGA-2026-022-must-level-carried-after-hours");
        expect(await carried.locator("td").allInnerTexts()).to.include.members(["1", "✓ passed"]);
        await carried.getByText(EXAMPLE_4).click();
        await sees("the session changes to the Post-Closing Session");
        expect(await page.locator(".view:visible").count()).to.equal(1);
      });

      it("Allure is browsable by exchange, then citation", async () => {
        await page.goto("about:blank");
        await open("allure/index.html");
        if (allure === "Allure 2") await page.getByRole("link", { name: "Behaviors" }).first().click();
        for (const branch of ["EDGA", "Rule 11.8(c)(8)(C)", "EDGA@2026-022"]) {
          await page.getByText(branch, { exact: true }).locator("visible=true").first().click();
        }
        await sees(EXAMPLE_4);
        expect(surprises).to.deep.equal([]);
      });

      it("both show a failure's expected and actual, and its name as text", async () => {
        await open("index.html");
        expect(await page.locator("h1").innerText()).to.include("Failed: 1 cause, in 1 of");
        await page.locator("#cause-1").getByText("1 scenario with this cause").click();
        await page.locator("#attention").getByRole("link", { name: MARKUP }).click();
        await page.locator(".scenario[open]").getByText("Open in Allure").waitFor();
        for (const inAllure of [false, true]) {
          if (inAllure) await page.locator(".scenario[open]").getByText("Open in Allure").click();
          await sees(MARKUP);
          await sees(/Expected: Order 1 is ranked and displayed at \$20\.16\s*Actual: +Order 1 is ranked at \$20\.14/);
        }
        expect(surprises).to.deep.equal([]);
      });
    });
  }
});
