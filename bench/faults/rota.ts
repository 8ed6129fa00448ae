import type { Dice } from "../../src/explore/dice";

/** Spreads choices evenly, by always offering the least used first. */
export class Rota<Choice> {
  private readonly uses = new Map<Choice, number>();

  inTurn(choices: readonly Choice[], dice: Dice): Choice[] {
    return choices
      .map((choice) => ({ choice, uses: this.uses.get(choice) ?? 0, lot: dice.between(0, 9_999) }))
      .sort((one, other) => one.uses - other.uses || one.lot - other.lot)
      .map(({ choice }) => choice);
  }

  use(choice: Choice): void {
    this.uses.set(choice, (this.uses.get(choice) ?? 0) + 1);
  }
}
