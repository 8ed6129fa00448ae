import { spawnSync } from "node:child_process";
import { describe, it } from "node:test";
import { expect } from "chai";
import { ROOT, Workspace } from "../support/cli";
import { FAILING, feature, ORDER, PASSING, QUOTE, RULES } from "../support/scenarios";

describe("plain cucumber-js", () => {
  const user = new Workspace({
    "lower.feature": feature({ a: PASSING.map((step) => step.toLowerCase()) }),
    "no-then.feature": feature({ a: [RULES, QUOTE, ORDER] }),
    "unknown.feature": feature({ a: [...PASSING, "And Order 1 is splendid"] }),
    "wrong.feature": feature({ a: FAILING }),
  });
  for (const name of ["lower.feature", "no-then.feature", "unknown.feature", "wrong.feature", "missing.feature"]) {
    it(`does not pass ${name}`, () => {
      const run = spawnSync("npx", ["cucumber-js", user.path(name)], { cwd: ROOT, encoding: "utf8" });
      expect(run.status).to.equal(1);
      expect(run.stdout + run.stderr).to.match(/checks nothing|not a known sentence|Expected: |No scenario ran/);
    });
  }
});
