// Runs the examples in the docs. The step reference's own are run in language.test.ts.
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { describe, it } from "node:test";
import { expect } from "chai";
import { readFeature } from "../../src/language/feature-file";
import { BIN, ROOT, Workspace } from "../support/cli";
import { faultOf } from "../support/scenarios";

const PAGES = [
  "README.md",
  "reports/README.md",
  ...readdirSync(join(ROOT, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

const read = (page) => readFileSync(join(ROOT, page), "utf8");
const blocks = (page, language) =>
  [...read(page).matchAll(new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, "gm"))].map(([, block]) => block);

/** A comment above or beside a command gives any exit status but 0. */
const commandsIn = (block) =>
  [...block.matchAll(/^(?:#.*\n)?((?:npx bookcheck|cp) .*?)(?: +#.*)?$/gm)].map(([text, command]) => ({
    command,
    status: Number(/#.*\bexits (\d)/i.exec(text)?.[1] ?? 0),
  }));

for (const page of PAGES) {
  describe(page, () => {
    it("links only to files that exist", () => {
      const targets = [...read(page).matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, target]) => target);
      expect(targets.filter((target) => !existsSync(join(ROOT, dirname(page), target)))).to.deep.equal([]);
    });

    for (const block of page === "docs/steps.md" ? [] : blocks(page, "gherkin")) {
      it(`passes ${/Scenario.*/.exec(block)}`, async () => {
        const { scenarios, problems } = readFeature(block.includes("Feature:") ? block : `Feature: f\n${block}`, page);
        expect(problems).to.deep.equal([]);
        for (const scenario of scenarios) expect(await faultOf(scenario)).to.equal(undefined);
      });
    }

    for (const block of blocks(page, "js")) {
      it("has code that prints what it says", () => {
        const printed = execFileSync(process.execPath, ["-e", block], { cwd: ROOT, encoding: "utf8" });
        expect(printed.trim()).to.equal(/console\.log.*\/\/ (.*)/.exec(block)[1]);
      });
    }

    const commands = blocks(page, "sh").flatMap(commandsIn);
    if (commands.length === 0) return;

    it("has no single quotes or wildcards in its commands, which cmd.exe would pass on as they are", () => {
      expect(commands.filter(({ command }) => /['*]/.test(command.replace(/"[^"]*"/g, "")))).to.deep.equal([]);
    });

    // A page's commands run in order in one folder, in this system's shell.
    it(`has ${commands.length} commands that end as it says`, () => {
      const user = new Workspace({ "bookcheck.js": `require(${JSON.stringify(BIN)});` });
      cpSync(join(__dirname, "../fixtures/made-up-filing.txt"), user.path("filing.txt"));
      for (const folder of ["examples", "features"]) cpSync(join(ROOT, folder), user.path(folder), { recursive: true });
      for (const { command, status } of commands) {
        const runnable = command
          .replace(/(npx bookcheck (run|merge))/, "$1 --no-report")
          .replaceAll("npx bookcheck", "node bookcheck.js")
          .replace("node dist/", `node ${relative(user.dir, ROOT)}/dist/`);
        expect(spawnSync(runnable, { cwd: user.dir, shell: true, stdio: "ignore" }).status, command).to.equal(status);
      }
    });
  });
}
