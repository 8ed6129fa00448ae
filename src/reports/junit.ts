import xmlbuilder from "xmlbuilder";
import { groupBy } from "../support/groups";
import type { Results, ScenarioResult } from "../suite/model";
import { tally } from "../suite/tally";
import { testCasesOf } from "../suite/verdict";
import { CAUSE_NAMES, titleOf } from "../suite/wording";

const ELEMENTS = { failed: "failure", broken: "error", skipped: "skipped" } as const;

function counts(scenarios: readonly ScenarioResult[]): Record<string, number> {
  const { failed, broken } = tally(scenarios);
  return { tests: scenarios.length, failures: failed, errors: broken };
}

/** Keeps to the Jenkins xUnit plugin's junit-10.xsd, the strictest of its readers. */
export function renderJUnit(results: Results): string {
  const scenarios = testCasesOf(results);
  const root = xmlbuilder
    .create("testsuites", { version: "1.0", encoding: "UTF-8" }, {}, { invalidCharReplacement: "\ufffd" })
    .att({ name: "bookcheck", ...counts(scenarios) });
  const names = new UniqueNames();
  for (const [uri, cases] of groupBy(scenarios, (scenario) => scenario.uri)) {
    const suite = root.ele("testsuite", { name: uri || "bookcheck", ...counts(cases), skipped: tally(cases).skipped });
    for (const scenario of cases) {
      const { status, cause, message, feature, milliseconds } = scenario;
      const classname = feature || uri || "bookcheck";
      const name = names.take(classname, titleOf(scenario));
      const testcase = suite.ele("testcase", { name, classname, time: milliseconds / 1000 });
      if (status !== "passed")
        testcase.ele(ELEMENTS[status], { message: cause && CAUSE_NAMES[cause] }).txt(message ?? "");
    }
  }
  return root.end({ pretty: true });
}

/** GitLab shows only one of the cases that share a class and a name, so each later one is numbered. */
class UniqueNames {
  private readonly copies = new Map<string, number>();

  take(classname: string, name: string): string {
    // XML makes every kind of white space in an attribute alike, and has no way to write a control character.
    const key = `${classname} ${name}`.replace(/[\s\p{Cc}\ufffd]+/gu, " ");
    const copy = (this.copies.get(key) ?? 0) + 1;
    this.copies.set(key, copy);
    return copy === 1 ? name : this.take(classname, `${name} (${copy})`);
  }
}
