// Draws engines that are wrong in one way, in one circumstance, each with a flow that proves it.
import { Dice } from "../../src/explore/dice";
import type { Command, Engine } from "../../src/protocol/messages";
import { BEHAVIOURS, ORDER_FLOW_BEHAVIOURS } from "./behaviours";
import type { Behaviour } from "./behaviours/behaviour";
import { Candidate } from "./candidate";
import { CIRCUMSTANCES, ORDER_FLOW_CIRCUMSTANCES } from "./circumstances";
import type { Kind } from "./circumstances/circumstance";
import { Rota } from "./rota";

export interface Fault {
  readonly name: string;
  readonly rulebook: string;
  /** Begins with `start`. The first wrong answer to it breaches filed text or, for an order flow fault, a specification. */
  readonly example: readonly Command[];
  /** Given an engine with another fault, it makes one with both. */
  open(inner?: Engine): Engine;
}

/** What a fault is drawn from. */
interface Pool {
  readonly behaviours: readonly Behaviour[];
  readonly kinds: readonly Kind[];
  /** For the second circumstance, where there are two. */
  readonly joinedKinds: readonly Kind[];
}

const EVERY_KIND: readonly Kind[] = [...CIRCUMSTANCES, ...ORDER_FLOW_CIRCUMSTANCES];
const FILED: Pool = { behaviours: BEHAVIOURS, kinds: CIRCUMSTANCES, joinedKinds: CIRCUMSTANCES };
const ORDER_FLOW: Pool = { behaviours: ORDER_FLOW_BEHAVIOURS, kinds: EVERY_KIND, joinedKinds: EVERY_KIND };
const FILED_IN_ORDER_FLOW: Pool = { ...FILED, kinds: ORDER_FLOW_CIRCUMSTANCES };

const SHARE_OF_FILED_IN_ORDER_FLOW = 0.2;
const SHARE_OF_CONJUNCTIONS = 0.2;
const PASSES_OVER_BEHAVIOURS = 3;
const PASSES_OVER_KINDS = 10;

/** The same seed gives the same faults, and a larger count only adds to them. */
export function conditionalFaults(seed: number, count: number): Fault[] {
  const draw = new Draw(new Dice(`faults ${seed}`));
  return Array.from({ length: count }, () => draw.next(FILED));
}

/** Likewise, but faults that only modifies, Reserve Orders or Fill-or-Kill orders can bring out. */
export function orderFlowFaults(seed: number, count: number): Fault[] {
  const dice = new Dice(`order flow faults ${seed}`);
  const draw = new Draw(dice);
  return Array.from({ length: count }, () =>
    draw.next(dice.chance(SHARE_OF_FILED_IN_ORDER_FLOW) ? FILED_IN_ORDER_FLOW : ORDER_FLOW),
  );
}

class Draw {
  private readonly names = new Set<string>();
  private readonly behaviours = new Rota<Behaviour>();
  private readonly kinds = new Rota<Kind>();
  private readonly rulebooks = new Rota<string>();

  constructor(private readonly dice: Dice) {}

  /** A behaviour may have no circumstance to be proved in: all that follows a modify of an ISO is assumed. */
  next(pool: Pool): Fault {
    for (let pass = 0; pass < PASSES_OVER_BEHAVIOURS; pass++) {
      for (const behaviour of this.behaviours.inTurn(pool.behaviours, this.dice)) {
        this.behaviours.use(behaviour);
        const fault = this.faultWith(behaviour, pool);
        if (fault) return fault;
      }
    }
    throw new Error("no circumstance is left in which to prove any behaviour");
  }

  private faultWith(behaviour: Behaviour, pool: Pool): Fault | undefined {
    const { dice } = this;
    const rulebook = this.rulebooks.inTurn(behaviour.rulebooks, dice)[0]!;
    for (const kinds of this.kindsToTry(behaviour, pool)) {
      const circumstances = kinds.map((kind) => kind.draw(dice));
      const candidate = new Candidate(behaviour, circumstances, rulebook);
      const { name } = candidate;
      const example = this.names.has(name) ? undefined : candidate.findExample(dice);
      if (!example || !candidate.isConditional(dice)) continue;

      this.names.add(name);
      this.rulebooks.use(rulebook);
      for (const kind of kinds) this.kinds.use(kind);
      return { name, rulebook, example, open: (inner) => candidate.open(inner) };
    }
    return undefined;
  }

  private *kindsToTry({ strikes }: Behaviour, pool: Pool): Generator<Kind[]> {
    const { dice } = this;
    const fits = ({ needsRestingOrder }: Kind): boolean => strikes === "resting" || !needsRestingOrder;
    const [fitting, joined] = [pool.kinds.filter(fits), pool.joinedKinds.filter(fits)];
    const isConjunction = dice.chance(SHARE_OF_CONJUNCTIONS);
    for (let pass = 0; pass < PASSES_OVER_KINDS; pass++) {
      for (const kind of this.kinds.inTurn(fitting, dice)) {
        yield isConjunction ? [kind, dice.pick(joined.filter(({ about }) => about !== kind.about))] : [kind];
      }
    }
  }
}
