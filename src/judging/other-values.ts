// A stated choice has been tested only when an engine has done something that each of its other values would not.
import { createEngine } from "../engine";
import type { Command } from "../protocol/messages";
import { CHOICES, valuesOf, type Choice, type ChoiceName } from "../rulebooks/choices";
import { behavingWith, statedChoices } from "../rulebooks/define";
import type { Rulebook } from "../rulebooks/rulebook";
import { areAlike } from "./alike";
import type { Answers } from "./engine-under-test";

export interface OtherValue {
  readonly choice: ChoiceName;
  readonly value: string;
}

/** The values that a rulebook's choices do not have, and that an engine could still be following. */
export class OtherValues {
  private open: readonly (OtherValue & { readonly rival: Rulebook })[];

  constructor(private readonly rulebook: Rulebook) {
    this.open = statedChoices(rulebook).flatMap((choice) => {
      const { changesNoAnswer }: Choice = CHOICES[choice];
      return valuesOf(choice).flatMap((value) => {
        const rival = value !== rulebook.choices[choice] && !changesNoAnswer && behavingWith(rulebook, choice, value);
        return rival ? { choice, value, rival } : [];
      });
    });
  }

  get notRuledOut(): OtherValue[] {
    return this.open.map(({ choice, value }) => ({ choice, value }));
  }

  /** The commands are those after `start`. Answers that are not the rulebook's own rule nothing out. */
  learnFrom(commands: readonly Command[], answers: Answers): void {
    const wouldAnswerSo = (rulebook: Rulebook): boolean => {
      const engine = createEngine(rulebook);
      // Past a difference, a command may not even be valid: its id may still be on the book.
      return commands.every((command, at) => areAlike([answers[at]!], [engine.send(command)]));
    };
    const stillOpen = this.open.filter(({ rival }) => wouldAnswerSo(rival));
    if (stillOpen.length < this.open.length && wouldAnswerSo(this.rulebook)) this.open = stillOpen;
  }
}
