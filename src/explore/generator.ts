// Makes flows: written scenarios varied, free-running ones, and above all ones that steer toward what is least seen.
import { isMet, type Scope } from "../judging/scope";
import { REPRICE_INSTRUCTIONS } from "../protocol/messages";
import { CIRCUMSTANCES, repriced } from "./circumstances";
import { Dice } from "./dice";
import { MAX_SHARES, type Flow } from "./flow";
import { FlowBuilder, type Sketch } from "./flow-builder";
import { instructionsFor, randomHabits } from "./habits";
import { withPasts } from "./pasts";
import { Steering } from "./steering";
import { afterOthers, enterBystanders } from "./history";
import { followNewOrder, followRestingOrder } from "./life";
import { anyMove, changeFees, nibble, sweep, takeAllOrNothing, toEndOfSecond, passerBy } from "./moves";
import { modify } from "./modifications";
import { inOtherSecurity } from "./other-security";
import { EARLY_OPEN, FINAL_CLOSE, REGULAR_CLOSE, REGULAR_OPEN } from "./usual";
import {
  endingAt,
  instructed,
  interrupted,
  isBrief,
  keener,
  preceded,
  mirrored,
  openingWith,
  priced,
  sized,
  stretched,
  type Variation,
} from "./variations";

const OPENING: Flow = [
  { type: "clock", time: "12:00:00.000" },
  { type: "quote", bid: "10.00", offer: "10.04" },
];

const SHARE_IN_OTHER_SECURITY = 0.08;

/** Each is applied to a sketch with this chance, so that circumstances also meet in twos and threes. */
type Dressing = readonly (readonly [chance: number, vary: Variation])[];

function dressingFor(scope: Scope): Dressing {
  const instructions = instructionsFor(scope);
  const circumstances = CIRCUMSTANCES.filter(({ needs }) => isMet(needs, scope));
  return [
    [0.5, mirrored],
    [0.1, stretched(2, 8)],
    [0.08, keener(1, 100)],
    [0.45, priced("1.10", "9999.00")],
    [0.15, priced("0.0010", "0.9999")],
    [0.7, sized(1, MAX_SHARES)],
    [0.1, withPasts(scope)],
    [0.35, endingAt(REGULAR_OPEN, REGULAR_CLOSE - 1)],
    [0.25, endingAt(EARLY_OPEN, FINAL_CLOSE - 1)],
    [0.25, (sketch, dice) => instructed(dice.pick(instructions))(sketch, dice)],
    [0.4, (sketch, dice) => instructed({ reprice: dice.pick(REPRICE_INSTRUCTIONS) })(sketch, dice)],
    [0.4, (sketch, dice) => dice.pick(circumstances).toward(sketch, dice)],
    [0.2, withPasts(scope)],
    [0.15, openingWith(changeFees)],
    [0.25, interrupted(nibble(1, 2))],
    [0.12, repriced(2, 5)],
    [0.1, interrupted(modify)],
    [0.2, preceded(passerBy({}, true))],
    [0.08, openingWith(enterBystanders(4, 30))],
    [0.35, interrupted(anyMove)],
    [0.1, interrupted(anyMove)],
  ];
}

export function* generateFlows(
  scope: Scope,
  seed: string,
  written: readonly Flow[],
  count: number,
): Iterable<FlowBuilder> {
  // A short run must not be used up by the written flows, which all have ordinary prices and sizes.
  const share = count / 2 / written.length;
  const dice = new Dice(seed);
  const unvaried = written.filter(() => share >= 1 || dice.chance(share));
  const generator = new Generator(scope, seed, written, unvaried);
  const triesOthers = isMet(["security"], scope);
  for (let made = 0; made < count; made++) {
    const flow = generator.next();
    yield flow;
    // It follows the flow that it is made from, so that a fault of any security is first seen in the usual one.
    if (triesOthers && dice.chance(SHARE_IN_OTHER_SECURITY) && ++made < count) {
      const other = new FlowBuilder(scope, dice, flow.habits);
      for (const command of inOtherSecurity(flow.commands, dice)) other.send(command);
      yield other;
    }
  }
}

export class Generator {
  private readonly dice: Dice;
  private readonly steering: Steering;
  private readonly unvaried: Flow[];
  private readonly dressing: Dressing;

  constructor(
    private readonly scope: Scope,
    seed: string,
    private readonly written: readonly Flow[],
    unvaried: readonly Flow[] = written,
  ) {
    this.dice = new Dice(`${scope.rulebook.id} ${seed}`);
    this.steering = new Steering(this.dice, scope);
    this.unvaried = [...unvaried];
    this.dressing = dressingFor(scope);
  }

  next(): FlowBuilder {
    const { dice } = this;
    const flow = new FlowBuilder(this.scope, dice, randomHabits(dice, this.scope));
    const asWritten = this.unvaried.pop();
    const isFree = !asWritten && dice.chance(0.05);
    if (asWritten) flow.follow({ steps: asWritten });
    else if (!isFree && dice.chance(0.08)) flow.follow(this.dressed({ steps: [...OPENING, followNewOrder] }));
    else flow.follow(isFree ? this.dressed({ steps: OPENING }) : this.withHistory(this.varied()));

    // What an engine has got wrong inside may show only in what it does next.
    if (dice.chance(0.25)) followRestingOrder(flow);
    let moves = isFree ? dice.magnitude(8, 120) : dice.magnitude(1, 5);
    while (moves-- > 0 && flow.market.now < flow.market.hours.close) anyMove(flow);
    if ([...flow.market.orders.values()].some((order) => order.isInItsSecond)) toEndOfSecond(flow);
    if (dice.chance(0.3)) takeAllOrNothing(flow);
    if (dice.chance(0.3)) sweep(flow);
    this.steering.learnFrom(flow);
    return flow;
  }

  private varied(): Sketch {
    const { dice, steering } = this;
    const aim = dice.chance(0.85) ? steering.aim() : undefined;
    if (!aim) return this.dressed({ steps: dice.pick(this.written) ?? OPENING });
    steering.noteTrying(aim.target, aim.toward);
    return aim.toward(this.dressed(aim.start, aim.target), dice);
  }

  /** One that spans hours cannot be part of another's history, so it more often gets its own. */
  private withHistory(sketch: Sketch): Sketch {
    const { dice } = this;
    if (!dice.chance(isBrief(sketch) ? 0.012 : 0.08)) return sketch;
    return afterOthers(sketch, Array.from({ length: dice.between(6, 24) }, () => this.varied()).filter(isBrief), dice);
  }

  private dressed(sketch: Sketch, target?: string): Sketch {
    const { dice, steering } = this;
    return this.dressing.reduce((sofar, [chance, vary]) => {
      if (!dice.chance(target ? chance * steering.fitness(target, vary) : chance)) return sofar;
      if (target) steering.noteTrying(target, vary);
      return vary(sofar, dice);
    }, sketch);
  }
}
