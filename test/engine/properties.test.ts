// What must hold of the reference engine on any flow.
import { describe, it } from "node:test";
import { expect } from "chai";
import { Decimal } from "decimal.js";
import { createEngine } from "../../src";
import { Monitor } from "../../src/obligations/monitor";
import { RULEBOOKS } from "../../src/rulebooks";
import { flowsFor } from "../support/flows";

const RUNS = Number(process.env.PROPERTY_RUNS ?? 300);
const ISO_FILINGS = ["BZX@2026-053", "BYX@2026-024", "EDGA@2026-022"];

/** Each command of each flow, with what came of it. */
async function playAll() {
  const played = [];
  for (const rulebook of RULEBOOKS) {
    for (const flow of await flowsFor(rulebook.id, RUNS)) {
      const engine = createEngine(rulebook.id);
      const monitor = new Monitor(rulebook);
      for (const command of flow) {
        const events = engine.send(command);
        played.push({ rulebook, flow, events, breaches: monitor.check(command, events) });
      }
    }
  }
  return played;
}

let played;

function forEveryFlow(title, check) {
  it(title, async () => (await (played ??= playAll())).forEach(check));
}

describe("under every rulebook", () => {
  forEveryFlow("no obligation is breached", ({ breaches }) => expect(breaches).to.have.length(0));

  forEveryFlow("re-pricing ends, moving no order more often than there are commands", ({ flow, events }) => {
    const moves = events.filter((event) => event.type === "repriced");
    for (const { id } of moves) expect(moves.filter((move) => move.id === id).length).to.be.at.most(flow.length);
  });

  forEveryFlow("every event gives a reason and cites only clauses of its rulebook", ({ rulebook, events }) => {
    const isSound = ({ rules, reason }) =>
      reason !== "" && rules.length > 0 && rules.every((label) => rulebook.clausesByLabel.has(label));
    expect(events.filter((event) => !isSound(event))).to.have.length(0);
  });
});

/** Events without what is an exchange's own. */
function outcome(rulebook, flow) {
  const engine = createEngine(rulebook);
  return flow.map((command) =>
    engine.send(command).map((event) => ({ ...event, rules: undefined, assumed: undefined })),
  );
}

/** Reflects every price about $10.025, where the tick is the same on both sides. */
function mirrored(message) {
  const reflect = (price) => price && new Decimal("20.05").minus(price).toFixed(Math.max(2, new Decimal(price).dp()));
  const copy = { ...message };
  for (const field of ["price", "ranked", "displayed", "limit"])
    if (typeof copy[field] === "string") copy[field] = reflect(copy[field]);
  if (copy.side) copy.side = copy.side === "buy" ? "sell" : "buy";
  return copy.type === "quote" ? { ...copy, bid: reflect(copy.offer), offer: reflect(copy.bid) } : copy;
}

function canBeMirrored(flow) {
  const prices = flow.flatMap(({ price, bid, offer }) => [price, bid, offer].filter(Boolean));
  return prices.every((price) => price > 2 && price < 18);
}

describe("symmetry", () => {
  it("mirroring buy and sell mirrors the outcome", async () => {
    // Orders left where they are may be listed bids first; the sequence of everything else matters.
    const inOrder = (events) => [
      events.filter(({ type }) => type !== "held"),
      events
        .filter(({ type }) => type === "held")
        .map((event) => JSON.stringify(event))
        .sort(),
    ];
    for (const { id } of RULEBOOKS) {
      for (const flow of (await flowsFor(id, 3 * RUNS)).filter(canBeMirrored)) {
        const reflected = outcome(id, flow.map(mirrored)).map((events) => inOrder(events.map(mirrored)));
        expect(reflected).to.deep.equal(outcome(id, flow).map(inOrder));
      }
    }
  });

  it("BZX, BYX and EDGA behave alike under their 2026 ISO filings", async () => {
    for (const flow of await flowsFor(ISO_FILINGS[0], RUNS)) {
      const [bzx, ...others] = ISO_FILINGS.map((id) => outcome(id, flow));
      expect(others).to.deep.equal([bzx, bzx]);
    }
  });

  it("2026-029 changes no behaviour, on BZX or EDGX", async () => {
    for (const flow of await flowsFor("BZX@base", RUNS)) {
      const base = outcome("BZX@base", flow);
      expect([outcome("BZX@2026-029", flow), outcome("EDGX@2025-072", flow)]).to.deep.equal([base, base]);
    }
  });
});
