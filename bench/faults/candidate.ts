import { createEngine } from "../../src";
import type { Dice } from "../../src/explore/dice";
import type { Command, Engine } from "../../src/protocol/messages";
import type { Behaviour } from "./behaviours/behaviour";
import type { Circumstance } from "./circumstances/circumstance";
import { FaultyEngine } from "./faulty-engine";
import { breachesText, firstDeparture } from "./proof";
import { ordinarySetting } from "./setting";
import { Stage } from "./stage";

/** Some behaviours need a session that only one setting in four falls in. */
const SETTINGS_TRIED = 12;

/** A behaviour in a circumstance, not yet known to be a fault. */
export class Candidate {
  constructor(
    private readonly behaviour: Behaviour,
    private readonly circumstances: readonly Circumstance[],
    readonly rulebook: string,
  ) {}

  get name(): string {
    return [this.behaviour.name, ...this.circumstances.map(({ name }) => name)].join(", ");
  }

  open(inner: Engine = createEngine(this.rulebook)): Engine {
    return new FaultyEngine(inner, this.behaviour, this.circumstances);
  }

  findExample(dice: Dice): Command[] | undefined {
    for (const flow of this.flows(dice)) {
      const departure = firstDeparture(this.open(), this.rulebook, flow);
      if (departure && breachesText(departure, this.rulebook, this.behaviour)) return flow;
    }
    return undefined;
  }

  /** False if a circumstance adds nothing, as "on GTX orders" does to a behaviour that only they can show. */
  isConditional(dice: Dice): boolean {
    return this.circumstances.every((circumstance) => {
      const others = this.circumstances.filter((other) => other !== circumstance);
      const wider = new Candidate(this.behaviour, others, this.rulebook);
      for (const flow of wider.flows(dice)) if (wider.departsOn(flow) && !this.departsOn(flow)) return true;
      return false;
    });
  }

  private departsOn(flow: readonly Command[]): boolean {
    return firstDeparture(this.open(), this.rulebook, flow) !== undefined;
  }

  private *flows(dice: Dice): Generator<Command[]> {
    for (let tried = 0; tried < SETTINGS_TRIED; tried++) {
      const setting = this.circumstances.reduce(
        (sofar, { adapt }) => ({ ...sofar, ...adapt(dice) }),
        ordinarySetting(dice),
      );
      const stage = new Stage(setting);
      stage.open(this.rulebook, this.behaviour.exampleOpensAt ?? setting.time);
      this.behaviour.example(stage);
      yield stage.commands;
    }
  }
}
