// The planted faults in one form: in the reference engine, in a plain price-time book, and in an independent engine.
import { parseArgs } from "node:util";
import type { Scope } from "../../src/judging/scope";
import { BASICS, FEATURES, type Capability } from "../../src/protocol/features";
import type { Command, Engine } from "../../src/protocol/messages";
import { rulebookById } from "../../src/rulebooks";
import { groupBy } from "../../src/support/groups";
import { conditionalFaults, orderFlowFaults, type Fault } from "./generate";
import * as independent from "./independent";
import { bookWith, FIRST_SET, SECOND_SET } from "./plain";

export interface Planted {
  readonly name: string;
  /** Begins with `start`, and shows the fault. */
  readonly example: readonly Command[];
}

/** Faults that can be put in one engine, alone or together. */
export interface Family {
  readonly scope: Scope;
  readonly faults: readonly Planted[];
  /** Unset for the reference engine. */
  readonly correct?: Engine;
  engineWith(...faults: Planted[]): Engine;
}

const PLAIN_BOOK_LACKS: readonly Capability[] = [
  ...BASICS.filter((basic) => basic !== "ioc" && basic !== "market-order"),
  "reserve",
  "lock-only-slide",
  "security",
];

/** `--plain` or `--independent` chooses set 1 or 2 of that engine's faults. Otherwise `--seed` and `--faults` draw some. */
export function familiesChosen(usualCount: number): Family[] {
  const { values } = parseArgs({
    options: {
      seed: { type: "string", default: "1" },
      faults: { type: "string" },
      plain: { type: "string" },
      independent: { type: "string" },
      "order-flow": { type: "boolean" },
    },
  });
  const count = Number(values.faults ?? usualCount);
  if (values.independent) return [inIndependentEngine(values.independent, count)];
  if (values.plain) return [inPlainBook(values.plain, count)];
  const seed = Number(values.seed);
  return values["order-flow"]
    ? inReferenceEngine(orderFlowFaults(seed, count), ["security"])
    : inReferenceEngine(conditionalFaults(seed, count), FEATURES);
}

function inPlainBook(set: string, count: number): Family {
  const rulebook = rulebookById("BZX@2026-053");
  const faults = (set === "1" ? FIRST_SET : SECOND_SET).slice(0, count);
  return {
    scope: { rulebook, missing: PLAIN_BOOK_LACKS },
    faults: faults.map(({ name, example }) => ({
      name,
      example: [{ type: "start", rulebook: rulebook.id }, ...example],
    })),
    correct: bookWith(),
    engineWith: (...chosen) => bookWith(...chosen.map(({ name }) => faults.find((each) => each.name === name)!)),
  };
}

function inIndependentEngine(set: string, count: number): Family {
  const rulebook = rulebookById("BZX@2026-053");
  const faults = (set === "1" ? independent.FIRST_SET : independent.SECOND_SET).slice(0, count);
  return {
    scope: { rulebook, missing: ["security"] },
    faults: faults.map(({ name, example }) => ({
      name,
      example: [{ type: "start", rulebook: rulebook.id }, ...example],
    })),
    correct: independent.correctEngine(),
    engineWith: ({ name }) => faults.find((each) => each.name === name)!.open(),
  };
}

function inReferenceEngine(all: readonly Fault[], missing: readonly Capability[]): Family[] {
  return [...groupBy(all, ({ rulebook }) => rulebook)].map(([id, faults]) => ({
    scope: { rulebook: rulebookById(id), missing },
    faults,
    engineWith: (...chosen) =>
      chosen.reduce<Engine | undefined>(
        (inner, fault) => faults.find((each) => each === fault)!.open(inner),
        undefined,
      )!,
  }));
}

export function share(count: number, total: number): string {
  return `${count} of ${total} (${((100 * count) / total).toFixed(1)}%)`;
}
