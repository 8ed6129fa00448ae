// Draws engines that are wrong in one way, in one circumstance, each with a flow that proves it.
import { Dice } from "../../src/explore/dice";
import type { Command, Engine } from "../../src/protocol/messages";
import { BEHAVIOURS } from "./behaviours";
import type { Behaviour } from "./behaviours/behaviour";
import { Candidate } from "./candidate";
import { CIRCUMSTANCES } from "./circumstances";
import type { Kind } from "./circumstances/circumstance";
import { Rota } from "./rota";

export interface Fault {
  readonly name: string;
  readonly rulebook: string;
  /** Begins with `start`. The first wrong answer to it breaches filed text. */
  readonly example: readonly Command[];
  /** Given an engine with another fault, it makes one with both. */
  open(inner?: Engine): Engine;
}

const SHARE_OF_CONJUNCTIONS = 0.2;
const PASSES_OVER_KINDS = 10;

/** The same seed gives the same faults, and a larger count only adds to them. */
export function conditionalFaults(seed: number, count: number): Fault[] {
  const draw = new Draw(new Dice(`faults ${seed}`));
  return Array.from({ length: count }, () => draw.next());
}

class Draw {
  private readonly names = new Set<string>();
  private readonly behaviours = new Rota<Behaviour>();
  private readonly kinds = new Rota<Kind>();
  private readonly rulebooks = new Rota<string>();

  constructor(private readonly dice: Dice) {}

  next(): Fault {
    const { dice } = this;
    const behaviour = this.behaviours.inTurn(BEHAVIOURS, dice)[0]!;
    const rulebook = this.rulebooks.inTurn(behaviour.rulebooks, dice)[0]!;
    for (const kinds of this.kindsToTry(behaviour)) {
      const circumstances = kinds.map((kind) => kind.draw(dice));
      const candidate = new Candidate(behaviour, circumstances, rulebook);
      const { name } = candidate;
      const example = this.names.has(name) ? undefined : candidate.findExample(dice);
      if (!example || !candidate.isConditional(dice)) continue;

      this.names.add(name);
      this.behaviours.use(behaviour);
      this.rulebooks.use(rulebook);
      for (const kind of kinds) this.kinds.use(kind);
      return { name, rulebook, example, open: (inner) => candidate.open(inner) };
    }
    throw new Error(`no circumstance is left in which to prove that ${behaviour.name} under ${rulebook}`);
  }

  private *kindsToTry({ strikes }: Behaviour): Generator<Kind[]> {
    const { dice } = this;
    const fitting = CIRCUMSTANCES.filter(({ needsRestingOrder }) => strikes === "resting" || !needsRestingOrder);
    const isConjunction = dice.chance(SHARE_OF_CONJUNCTIONS);
    for (let pass = 0; pass < PASSES_OVER_KINDS; pass++) {
      for (const kind of this.kinds.inTurn(fitting, dice)) {
        yield isConjunction ? [kind, dice.pick(fitting.filter(({ about }) => about !== kind.about))] : [kind];
      }
    }
  }
}
