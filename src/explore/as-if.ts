import { createEngine } from "../engine";
import { limitedTo, type Scope } from "../judging/scope";
import { BASICS, type Basic } from "../protocol/features";
import { areAlike, type Failure } from "./failure";
import { USUAL_OPENING } from "./flow";

/** These are not instructions, so an engine that overlooks one still reads each order whole. */
const NOT_INSTRUCTIONS: readonly Basic[] = ["away-quote", "clock", "market-order"];

/** Each thing without which the reference engine would give just the answers that this engine gave. */
export function asIfLacking({ flow, answers }: Failure, scope: Scope): Basic[] {
  return BASICS.filter((basic) => {
    const [engine, without] = [createEngine(scope.rulebook.id), { ...scope, missing: [basic] }];
    const theirs = flow.map((command, at) => {
      const isKept = command.type === "order" && NOT_INSTRUCTIONS.includes(basic);
      const sent = isKept ? command : (limitedTo(without, command) ?? (at === 0 && USUAL_OPENING));
      return sent ? engine.send(sent) : [];
    });
    return !scope.missing.includes(basic) && areAlike(answers, theirs);
  });
}
