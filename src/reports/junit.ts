import xmlbuilder from "xmlbuilder";
import { OUTCOMES, outcomeOf } from "../judging/outcomes";
import type { Results, ScenarioResult } from "../suite/model";
import { describeNotTested } from "../suite/not-tested";
import { testCasesOf } from "../suite/verdict";
import { titleOf } from "../suite/wording";
import { groupBy } from "../support/groups";
import { whyNotPassed } from "./cause-words";

function countAs(element: string, scenarios: readonly ScenarioResult[]): number {
  return scenarios.filter((scenario) => OUTCOMES[outcomeOf(scenario)].junit === element).length;
}

function counts(scenarios: readonly ScenarioResult[]): Record<string, number> {
  return { tests: scenarios.length, failures: countAs("failure", scenarios), errors: countAs("error", scenarios) };
}

/** Keeps to the Jenkins xUnit plugin's junit-10.xsd, the strictest of its readers. */
export function renderJUnit(results: Results): string {
  const scenarios = testCasesOf(results);
  const root = xmlbuilder
    .create("testsuites", { version: "1.0", encoding: "UTF-8" }, {}, { invalidCharReplacement: "\ufffd" })
    .att({ name: "bookcheck", ...counts(scenarios) });
  const notTested = describeNotTested(results).join(" ");
  const names = new UniqueNames();
  for (const [uri, cases] of groupBy(scenarios, (scenario) => scenario.uri)) {
    const suite = root.ele("testsuite", {
      name: uri || "bookcheck",
      ...counts(cases),
      skipped: countAs("skipped", cases),
    });
    for (const scenario of cases) {
      const { message, feature, milliseconds } = scenario;
      const classname = feature || uri || "bookcheck";
      const name = names.take(classname, titleOf(scenario));
      const testcase = suite.ele("testcase", { name, classname, time: milliseconds / 1000 });
      const { junit } = OUTCOMES[outcomeOf(scenario)];
      if (junit) testcase.ele(junit, { message: whyNotPassed(scenario, results) }).txt(message ?? "");
    }
    if (notTested && uri === scenarios[0]!.uri) suite.ele("system-out").txt(`Not tested: ${notTested}`);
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
