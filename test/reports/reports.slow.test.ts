import { before, describe, it } from "node:test";
import { expect } from "chai";
import { parse } from "csv-parse/sync";
import { embeddedInAllure, NEEDS_JAVA, withoutJava, Workspace } from "../support/cli";
import { FAILING, feature, ORDER, PASSING, QUOTE, RULES, SLID } from "../support/scenarios";

const MARKUP = '<img src=x onerror="alert(1)"> & </script>]]>';
const WINDOW = [
  "Given the rules of BZX as amended by SR-CboeBZX-2025-142",
  "And the time is 15:59:58",
  QUOTE,
  "When Order 1 is entered: Buy 300 at $20.16 - Non-Displayed, ISO, GTX",
  "And Order 2 is entered: Sell 100 at $20.16",
  "And the time reaches 16:00:05",
  "Then Order 2 trades 100 shares with Order 1 at $20.16",
];
const MIXED = feature({
  "=1+1": PASSING,
  [MARKUP]: FAILING,
  miscited: [RULES, QUOTE, ORDER, `${SLID} pursuant to Rule 11.9(g)(4)`],
  unfinished: [RULES],
  window: WINDOW,
});

describe("the reports of a mixed run", () => {
  const user = new Workspace({ "a.feature": MIXED, "first.feature": feature({ "from the first run": PASSING }) });
  let allure;
  before(() => {
    user.bookcheck(["run", "first.feature"]);
    user.bookcheck(["run", "a.feature"]);
    allure = embeddedInAllure(user.read("reports/allure/index.html"));
  });
  const timelineOf = (name) => {
    const { attachments } = user.allureResults().find((result) => result.name === name);
    return user.read(`reports/allure-results/${attachments.find(({ type }) => type === "image/svg+xml").source}`);
  };

  it("put the verdict first, and say that the run is partial", () => {
    const page = user.read("reports/index.html");
    expect(/<h1>(.*?)<\/h1>/.exec(page)[1]).to.include("No verdict");
    expect(page).to.include("This is a partial run").and.include(user.results().run.featuresHash);
  });

  it("keep markup as text in HTML, SVG and XML", () => {
    for (const text of [user.read("reports/index.html"), user.read("reports/junit.xml"), timelineOf(MARKUP)]) {
      expect(text).to.include("&lt;img src=x").and.not.include("<img");
    }
  });

  it("hold the matrix as a CSV for Excel, with a formula kept as text", () => {
    const csv = user.read("reports/matrix.csv");
    expect(csv).to.match(/^\ufeff.*\r\n/);
    const rows = parse(csv, { bom: true, columns: true });
    expect(rows.find((row) => row.Clause === "Display-price sliding")).to.include({
      "BZX@2026-053 citation": "Rule 11.9(g)(1)(A)",
      "BZX@2026-053 basis": "described",
      "BZX@2026-053 status": "passed",
      "BZX@2026-053 scenarios": "'=1+1",
      "EDGA@2026-022 citation": "Rule 11.6(l)(1)(B)(i)",
      "EDGA@2026-022 status": "uncovered",
    });
  });

  it("carry the obligations in the CSV and in Allure", () => {
    const rows = parse(user.read("reports/matrix.csv"), { bom: true, columns: true });
    expect(rows.find((row) => row.Obligation === "slid-or-cancelled-after-one-second")).to.include({
      "BZX@2025-142 citation": "Rule 11.9(d)(2)(i), sentence 1",
      "BZX@2025-142 status": "passed",
      "BZX@2025-142 exercised": "1",
      "BZX@2026-053 status": "",
    });
    expect(user.allureResults().find(({ name }) => name === "window").descriptionHtml).to.include(
      "Rule 11.9(d)(2)(i), sentence 1",
    );
  });

  it("draw the window, the trade, the slide with its rule, and the session change", () => {
    const labels = [...timelineOf("window").matchAll(/<text[^>]*>([^<]*)</g)].map(([, text]) => text);
    expect(labels).to.include.members([
      "One-second window",
      "2 trades 100 with 1",
      "Order 1 moves",
      "11.9(d)(2)(i)",
      "15:59:59.000",
      "After Hours Trading Session",
      "$20.16",
    ]);
  });

  it("sort Allure's failures into categories", NEEDS_JAVA, () => {
    const categories = allure
      .get("widgets/categories.json")
      .items.map(({ name, statistic }) => `${name} ${statistic.total}`);
    expect(categories).to.have.members([
      `Cause 1: ${MARKUP} 1`,
      "Cause 2: miscited 1",
      "Scenario could not be judged 1",
    ]);
  });

  it("carry a trend over from the run before, and none of its results", NEEDS_JAVA, () => {
    expect(allure.get("widgets/history-trend.json").map(({ data }) => data.total)).to.deep.equal([5, 1]);
    expect(JSON.stringify([...allure]) + JSON.stringify(user.allureResults())).not.to.include("from the first run");
  });
});

describe("without Java", () => {
  const user = new Workspace({ "a.feature": MIXED });

  it("Allure 3 renders the same results, with no tracker", () => {
    expect(user.bookcheck(["run", "a.feature"], { env: withoutJava() }).status).to.equal(2);
    const html = user.read("reports/allure/index.html");
    expect(embeddedInAllure(html).get("widgets/statistic.json")).to.include({ passed: 2, failed: 2, broken: 1 });
    expect(html).not.to.match(/googletagmanager|gtag\(/);
  });

  it("a rendering that fails leaves the verdict, the results and the summary", () => {
    user.write("sabotage.js", 'if (/allure3/.test(process.argv[1])) { console.error("out of ink"); process.exit(1); }');
    const env = { ...withoutJava(), NODE_OPTIONS: `--require ${user.path("sabotage.js")}` };
    const { status, stderr } = user.bookcheck(["run", "a.feature:2"], { env });
    expect([status, user.results().exitStatus]).to.deep.equal([0, 0]);
    expect(stderr).to.include("the Allure report was not written: out of ink");
    expect(user.list("reports")).not.to.include("allure");
    expect(user.read("reports/index.html")).to.include("No Allure report could be rendered");
  });
});
