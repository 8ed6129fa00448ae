// What can be tested on one engine under one rulebook, given what it says that it lacks.
import { CAPABILITIES, type Capability } from "../protocol/features";
import { ALL_INSTRUCTIONS, has, type Instruction } from "../protocol/instructions";
import type { Command, OrderCommand } from "../protocol/messages";
import { isImmediate, isMarketOrder } from "../protocol/terms";
import type { Rulebook } from "../rulebooks/rulebook";
import { givesWindow } from "../rulebooks/window";
import { remembered } from "../support/remembered";

export interface Scope {
  readonly rulebook: Rulebook;
  /** What the engine lacks, and what it does not offer. */
  readonly missing: readonly Capability[];
}

const NEEDED_FOR: Readonly<Record<Exclude<Command["type"], "order">, readonly Capability[]>> = {
  start: [],
  cancel: [],
  clock: ["clock"],
  quote: ["away-quote"],
  // Only a Post Only order weighs the fees.
  fees: ["post-only"],
  modify: ["modify"],
  security: ["security"],
};

/** What an engine must have to be sent all these commands. */
export function needsOf(commands: readonly Command[], rulebook: Rulebook): Capability[] {
  const needs = commands.flatMap((command): readonly Capability[] => {
    if (command.type !== "order") return NEEDED_FOR[command.type];
    return [
      ...ALL_INSTRUCTIONS.flatMap((each) => (has(command, each) && each.needs) || []),
      ...(isMarketOrder(command) ? (["market-order"] as const) : []),
      ...(startsTimer(command, rulebook) ? (["clock"] as const) : []),
    ];
  });
  return CAPABILITIES.filter((each) => needs.includes(each));
}

export function isMet(needs: readonly Capability[] = [], { missing }: Pick<Scope, "missing">): boolean {
  return !needs.some((each) => missing.includes(each));
}

/** The nearest command that the engine can take, if there is one. */
export function limitedTo(scope: Scope, command: Command): Command | undefined {
  if (scope.missing.length === 0) return command;
  if (command.type !== "order") return isMet(NEEDED_FOR[command.type], scope) ? command : undefined;
  const order = withInstructionsIn(scope, command);
  if (isMarketOrder(order) && scope.missing.includes("market-order")) return undefined;
  return startsTimer(order, scope.rulebook) && scope.missing.includes("clock") ? { ...order, iso: undefined } : order;
}

const barredIn = remembered((scope: Scope): Instruction[] =>
  ALL_INSTRUCTIONS.filter(({ needs }) => !isMet(needs, scope)),
);

function withInstructionsIn(scope: Scope, order: OrderCommand): OrderCommand {
  const barred = barredIn(scope).find((each) => has(order, each));
  return barred ? withInstructionsIn(scope, { ...order, [barred.field]: barred.otherwise }) : order;
}

/** On an engine that runs on the wall clock, such an order's one second could end between any two commands. */
function startsTimer(order: OrderCommand, { choices }: Rulebook): boolean {
  return givesWindow(choices) && order.iso === true && order.displayed === false && !isImmediate(order);
}
