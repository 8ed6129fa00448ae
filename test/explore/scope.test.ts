// Generated flows keep within what an engine has. What each entry rules out is spelt here from the protocol's own table.
import { before, describe, it } from "node:test";
import { expect } from "chai";
import { createEngine } from "../../src";
import { failureIn } from "../../src/explore/failure";
import { generateFlows } from "../../src/explore/generator";
import { writtenFlows } from "../../src/explore/written";
import { CAPABILITIES } from "../../src/protocol/features";
import { rulebookById } from "../../src/rulebooks";
import { loadSuite } from "../../src/suite/discover";

const USES = {
  "away-quote": (c) => c.type === "quote",
  clock: (c, at) => c.type === "clock" && at > 0,
  sliding: (c) => c.type === "order" && c.reprice !== "cancel",
  iso: (c) => c.iso,
  "non-displayed": (c) => c.displayed === false,
  "post-only": (c) => c.postOnly,
  peg: (c) => c.peg,
  "minimum-quantity": (c) => c.minQuantity,
  routing: (c) => c.routable,
  gtx: (c) => c.tif === "gtx",
  ioc: (c) => c.tif === "ioc",
  "market-order": (c) => c.price === null && !c.peg,
  modify: (c) => c.type === "modify",
  reserve: (c) => c.maxFloor != null,
  fok: (c) => c.tif === "fok",
  "lock-only-slide": (c) => c.reprice === "slide-lock-only",
  security: (c) => c.type === "security",
};

describe("a modify that leaves no shares, at a price off the tick", () => {
  it("may be refused, though the reference engine ends the order", () => {
    const flow = [
      { type: "clock", time: "09:30:00.000" },
      { type: "order", id: "1", side: "buy", quantity: 200, price: "10.01" },
      { type: "order", id: "2", side: "sell", quantity: 100, price: "10.01" },
    ] as const;
    const engine = createEngine("BZX@2026-053");
    const answers = [...flow.map((command) => engine.send(command)), []];
    const refusing = (price) =>
      failureIn([...flow, { type: "modify", id: "1", quantity: 100, price }], answers, {
        rulebook: rulebookById("BZX@2026-053"),
        missing: [],
      });
    expect(refusing("10.005")).to.equal(undefined);
    expect(refusing("10.00")?.breaches).not.to.have.length(0);
  });
});

describe("the generated flows", () => {
  let written;
  before(async () => {
    const all = writtenFlows((await loadSuite([])).files.flatMap(({ scenarios }) => scenarios));
    written = all.filter((_, index) => index % 6 === 0);
  });
  const flowsWithout = (missing, rulebook = "BZX@2026-053") =>
    [...generateFlows({ rulebook: rulebookById(rulebook), missing }, "test", written, 200)].map(
      ({ commands }) => commands,
    );
  const usedIn = (flows) => CAPABILITIES.filter((each) => flows.some((flow) => flow.some(USES[each])));

  it("use everything on an engine that has it all", () => expect(usedIn(flowsWithout([]))).to.deep.equal(CAPABILITIES));

  for (const lacking of CAPABILITIES) {
    // An ISO means nothing without a quote, a peg is non-displayed, and the lock-only slide is a slide.
    const gone = { "away-quote": ["iso"], "non-displayed": ["peg"], sliding: ["lock-only-slide"] }[lacking] ?? [];
    it(`use all but "${lacking}" on an engine without that`, () => {
      const expected = CAPABILITIES.filter((each) => each !== lacking && !gone.includes(each));
      expect(usedIn(flowsWithout([lacking]))).to.deep.equal(expected);
    });
  }

  it("still run on an engine that has none of them", () => {
    const flows = flowsWithout(CAPABILITIES);
    expect(usedIn(flows)).to.deep.equal([]);
    expect(flows.filter((flow) => flow.some(({ type }) => type === "order")).length).to.be.above(190);
  });

  it("start no one-second timer on an engine that runs on the wall clock", () => {
    const startsTimer = (c) => c.iso && c.displayed === false && !["ioc", "fok"].includes(c.tif);
    expect(flowsWithout([], "BZX@2025-142").flat().some(startsTimer)).to.equal(true);
    expect(flowsWithout(["clock"], "BZX@2025-142").flat().some(startsTimer)).to.equal(false);
  });
});
