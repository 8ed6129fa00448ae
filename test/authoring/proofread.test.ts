import { describe, it } from "node:test";
import { expect } from "chai";
import { Workspace } from "../support/cli";

// Made up, in the shape of a filing.
const FILING = `File No. SR-CboeBZX-2027-004
Example 1¹
NBBO: $7.10 x $7.14.
Order 1: Buy 300 at $7.16 – Displayed, price slide. Timestamp 08:30:00:000. Order 1 is ranked at $7.14 and displayed at $7.13 pursuant to Rule 11.9(g)(1)(A).
Order 2: Sell 100 at $7.14 – <b>IOC</b>.
RESULT: Order 2 trades 100 shares with Order 1 at $7.14.² Nobody could object to Order 1 here.
¹ For this example, orders arrive in the Pre-Opening Session.
² See Rule 11.13(a)(4).
`;
const RULEBOOK = "filing: SR-CboeBZX-2027-004\ndated: 2027-02-01\namends: BZX@2026-029\n";
const FEATURE = `@SR-CboeBZX-2027-004
Feature: <script>alert(1)</script>
  @example-1
  Scenario: <i>One</i>
    Given the rules of BZX as amended by SR-CboeBZX-2027-004
    And the time is 08:30:00.000
    And the NBBO is $7.10 x $7.14
    When Order 1 is entered: Buy 300 at $7.16
    Then Order 1 is ranked at $7.14 and displayed at $7.13 pursuant to Rule 11.9(g)(1)(A)
    When Order 2 is entered: Sell 100 at $7.14 - IOC
    Then Order 1 trades 100 shares with Order 2 at $7.14 pursuant to Rule 11.13(a)(4)
`;
const PLAIN = FILING.replace(/<\/?b>/g, "");

function proofread(feature, filing = PLAIN) {
  const user = new Workspace({ "filing.txt": filing, "mine/a.feature": feature, "mine/a.rulebook.yaml": RULEBOOK });
  return {
    ...user.bookcheck(["proofread", "filing.txt", "mine"]),
    page: () => user.read("reports/proofread/index.html"),
  };
}

describe("proofread", () => {
  it("passes a faithful scenario, names what it could not read, and shows both sides as text", () => {
    const { status, stdout, page } = proofread(FEATURE);
    expect(status).to.equal(0);
    expect(stdout).to.include("Not read: Nobody could object");
    expect(page()).to.include("Order 2: Sell 100 at $7.14").and.include("&lt;i>One").and.not.include("Differs");
  });

  for (const [kind, from, to, said] of [
    [
      "a changed size",
      "Buy 300",
      "Buy 400",
      "a.feature:8: the filing has Order 1 (Buy 300 at $7.16), and the scenario Order 1 (Buy 400 at $7.16)",
    ],
    ["a dropped instruction", " - IOC", "", "(Sell 100 at $7.14 - IOC)"],
    ["a changed quote", "$7.10 x", "$7.11 x", "the NBBO $7.11 x $7.14"],
    ["a changed time", "08:30", "08:31", "at 08:30:00.000, and the scenario at 08:31:00.000"],
    ["an added order", /$/, "When Order 3 is entered: Buy 1 at $7", "it adds Order 3"],
    ["a price that is not asserted", " and displayed at $7.13", "", "Order 1 is displayed at $7.13"],
    [
      "a price asserted the other way round",
      "$7.14 and displayed at $7.13",
      "$7.13 and displayed at $7.14",
      "Order 1 is ranked at $7.14",
    ],
    [
      "a contrary price beside the right one",
      "When Order 2",
      "And Order 1 is ranked at $7.15\nWhen Order 2",
      "gives Order 1 another price",
    ],
    ["a dropped citation", " pursuant to Rule 11.9(g)(1)(A)", "", "cites Rule 11.9(g)(1)(A)"],
    ["a footnote's dropped citation", " pursuant to Rule 11.13(a)(4)", "", "no scenario cites Rule 11.13(a)(4)"],
    ["the earlier rules", "as amended by", "before", "of which the example says nothing"],
    ["time that passes", "When Order 2", "When 2 seconds pass\nAnd Order 2", "08:30:02.000"],
    [
      "time that passes at the end",
      "Then Order 1 trades",
      "And 2 seconds pass\nThen Order 1 trades",
      "time has passed",
    ],
    ["a missing tag", "@example-1", "", "no scenario is tagged"],
    ["an empty scenario beside a good one", /$/, "@example-1\nScenario: empty", "it cannot be run"],
  ] as [string, string | RegExp, string, string][]) {
    it(`exits 1 on ${kind}, and marks it`, () => {
      const { status, stdout, page } = proofread(FEATURE.replace(from, () => to));
      expect(status).to.equal(1);
      expect(stdout).to.include(said);
      expect(page()).to.include("✗ Differs");
    });
  }

  it("gives no verdict if an order in the filing cannot be read", () => {
    const { status, stdout, page } = proofread(FEATURE, FILING);
    expect(status).to.equal(2);
    expect(stdout).to.include("was not read");
    expect(page()).to.include("&lt;b>IOC");
  });

  it("shows a departure that a finding explains, and only where the finding says", () => {
    const filing = (rule) =>
      `File No. SR-CboeBZX-2026-029\nExample:\nOrder 1: Buy 100 at $7.10.\nOrder 1 is ranked at $7.10, not slid as ${rule} would have it.`;
    const feature =
      "@SR-CboeBZX-2026-029 @example-1\nFeature: f\nScenario: s\nGiven the rules of BZX@2026-029\nWhen Order 1: Buy 100 at $7.10\nThen Order 1 is ranked at $7.10";
    const explained = proofread(feature, filing("Rule 11.9(g)(2)"));
    expect([explained.status, proofread(feature, filing("Rule 11.9(g)(4)")).status]).to.deep.equal([0, 1]);
    expect(explained.stdout).to.match(/Explained by finding \d+: no check of its orders cites Rule 11.9\(g\)\(2\)/);
  });
});
