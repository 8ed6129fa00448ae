// Audits of protocol lines, in which each command is followed by the venue's events.
import { describe, it } from "node:test";
import { expect } from "chai";
import { createEngine } from "../../src";
import { Generator } from "../../src/explore/generator";
import { audit } from "../../src/records/audit";
import { rulebookById } from "../../src/rulebooks";
import { conditionalFaults } from "../../bench/faults/generate";
import { Workspace } from "../support/cli";
import { charges } from "./fix-log";

function auditLines(lines: readonly object[], rules = "BZX@2026-053", wholeBook = true, quotes?: string) {
  const folder = new Workspace({
    "day.jsonl": lines.map((line) => JSON.stringify(line)).join("\n"),
    "quotes.csv": quotes ?? "",
  });
  const paths = [...(quotes ? ["quotes.csv"] : []), "day.jsonl"].map((name) => folder.path(name));
  return audit(paths, rulebookById(rules), { wholeBook });
}

const OPENING = [
  { type: "clock", time: "09:30:00.000" },
  { type: "quote", bid: "10.00", offer: "10.05" },
];
const HIDDEN = { type: "order", id: "1", side: "buy", quantity: 100, price: "10.07", displayed: false };
const posted = (ranked: string, displayed: string | null = null) => ({
  type: "posted",
  id: "1",
  ranked,
  displayed,
  quantity: 100,
});

describe("an audit of protocol lines", () => {
  for (const id of ["BZX@2025-142", "EDGA@2026-022"]) {
    it(`finds nothing in the reference engine's answers under ${id}`, async () => {
      const generator = new Generator({ rulebook: rulebookById(id), missing: [] }, "protocol lines", []);
      for (let count = 0; count < 60; count++) {
        const { commands, answers } = generator.next();
        const lines = commands.flatMap((command, at) => [
          command,
          ...(count % 2 ? answers[at] : [{ events: answers[at] }]),
        ]);
        const { violations, unexplained } = await auditLines(lines, id);
        expect([...violations, ...unexplained].map(({ message }) => message)).to.deep.equal([]);
      }
    });
  }

  it("finds each conditional fault, as the obligations do on the engine itself", async () => {
    for (const { name, rulebook, example, open } of conditionalFaults(1, 25)) {
      const engine = open();
      const { exitStatus } = await auditLines(
        example.flatMap((command) => [command, ...engine.send(command)]),
        rulebook,
      );
      expect(exitStatus, name).to.equal(1);
    }
  });

  it("charges a hidden order that is shown, even in one firm's view", async () => {
    const { violations } = await auditLines([...OPENING, HIDDEN, posted("10.05", "10.04")], "BZX@2026-029", false);
    expect(charges(violations)).to.deep.equal(["never-displayed 1"]);
    expect(violations[0].line).to.equal(4);
  });

  it("does not charge one firm's trade with an order that it never saw", async () => {
    const traded = { type: "traded", id: "other", with: "1", quantity: 100, price: "10.05" };
    const { violations, notJudged } = await auditLines(
      [...OPENING, HIDDEN, posted("10.05"), { ...traded, time: "09:30:01.000" }],
      "BZX@2026-053",
      false,
    );
    expect([violations, notJudged[0].orders[0].order]).to.deep.equal([[], "other"]);
  });

  it("takes its quotes from another file, within the tolerance", async () => {
    const quotes = "time,bid,offer\n09:59:00,10.00,10.05\n10:00:05.001,10.00,10.03\n10:30:00,10.00,10.01\n";
    const moved = (time: string) => [
      { ...HIDDEN, time: "10:00:00.000" },
      posted("10.05"),
      { ...posted("10.03"), type: "repriced", time },
    ];
    expect((await auditLines(moved("10:00:05.000"), "BZX@2026-053", true, quotes)).exitStatus).to.equal(0);
    expect((await auditLines(moved("10:00:05.100"), "BZX@2026-053", true, quotes)).exitStatus).to.equal(1);
  });

  it("gives no verdict on commands that have no answers", async () => {
    const { exitStatus, violations } = await auditLines([...OPENING, HIDDEN, { ...HIDDEN, id: "2" }]);
    expect([exitStatus, violations]).to.deep.equal([2, []]);
  });

  it("accuses no one of an answer that the end of the log has cut off", async () => {
    const first = [...OPENING, HIDDEN];
    const engine = createEngine("BZX@2026-053");
    const answered = first.flatMap((command) => [command, ...engine.send(command as never)]);
    expect((await auditLines([...answered, { ...HIDDEN, id: "2" }])).exitStatus).to.equal(0);
  });
});
