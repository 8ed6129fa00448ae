import { createEngine } from "../engine";
import { areAlike } from "../judging/alike";
import { limitedTo, type Scope } from "../judging/scope";
import { BASICS, type Basic } from "../protocol/features";
import { ALL_INSTRUCTIONS, has } from "../protocol/instructions";
import type { OrderCommand } from "../protocol/messages";
import type { Failure } from "./failure";
import { openingUnder } from "./flow";

/** Each thing without which the reference engine would give just the answers that this engine gave. */
export function asIfLacking({ flow, answers }: Failure, scope: Scope): Basic[] {
  return BASICS.filter((basic) => {
    const [engine, without] = [createEngine(scope.rulebook), { ...scope, missing: [basic] }];
    const theirs = flow.map((command, at) => {
      const sent =
        command.type === "order"
          ? overlooking(basic, command)
          : (limitedTo(without, command) ?? (at === 0 && openingUnder(scope.rulebook)));
      return sent ? engine.send(sent) : [];
    });
    return !scope.missing.includes(basic) && areAlike(answers, theirs);
  });
}

/** An engine that overlooks the away quote still reads an ISO's mark, so only an instruction's first need counts. */
function overlooking(basic: Basic, order: OrderCommand): OrderCommand {
  const overlooked = ALL_INSTRUCTIONS.find((each) => each.needs?.[0] === basic && has(order, each));
  return overlooked ? { ...order, [overlooked.field]: overlooked.otherwise } : order;
}
