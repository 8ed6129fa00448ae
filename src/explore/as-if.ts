// Simple mistakes that would account for a wrong answer, such as not reading an order's ISO mark.
import { createEngine } from "../engine";
import { limitedTo, type Scope } from "../judging/scope";
import { BASICS, CAPABILITY_NAMES, type Basic } from "../protocol/features";
import { instructionsOn } from "../protocol/instructions";
import type { Command } from "../protocol/messages";
import { knownRulebooks } from "../rulebooks";
import { areAlike, type Failure } from "./failure";
import { USUAL_OPENING } from "./flow";

/** A longer flow has too many places at which to try each. */
const LONGEST_TRIED = 12;

type Reading = readonly (Command | undefined)[];

export function asIfItLacked(basic: Basic): string {
  return `it knew nothing of ${CAPABILITY_NAMES[basic]}`;
}

/** Each reads on from "The engine answers as if". */
export function explanationsFor({ flow, answers }: Failure, scope: Scope): string[] {
  if (flow.length > LONGEST_TRIED) return [];
  const fits = (reading: Reading, rulebook: string = scope.rulebook.id): boolean => {
    const engine = createEngine(rulebook);
    return areAlike(
      answers,
      reading.map((command) => (command ? engine.send(command) : [])),
    );
  };
  const without = (basic: Basic): Reading =>
    flow.map((command, at) => {
      if (basic === "clock" && at === 0) return USUAL_OPENING;
      // To drop an ISO's mark or a whole order is another mistake.
      const isKept = command.type === "order" && ["away-quote", "clock", "market-order"].includes(basic);
      return isKept ? command : limitedTo({ ...scope, missing: [basic] }, command);
    });
  const overlooked = flow.flatMap((command, at) =>
    (command.type === "order" ? instructionsOn(command) : [])
      .filter(({ field }) => fits(flow.with(at, { ...command, [field]: undefined })))
      .map(({ name }) => `an order's ${name} instruction were not there`),
  );
  return [
    ...BASICS.filter((basic) => !scope.missing.includes(basic) && fits(without(basic))).map(asIfItLacked),
    ...new Set(overlooked),
    ...knownRulebooks()
      .filter(({ id, exchange }) => exchange === scope.rulebook.exchange && fits(flow, id))
      .map(({ id }) => `it followed ${id}`),
  ];
}
