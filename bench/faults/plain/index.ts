// A plain price-time book, and two sets of planted faults for measuring how many a test suite catches.
// The faults were graded as common, occasional or rare, and each grade was split between the sets at random.

import type { Command, Engine } from "../../../src/protocol/messages";
import { openBook } from "./book";
import type { FaultDefinition } from "./fault";
import { FIRST_SET_MATCHING } from "./first-set-matching";
import { FIRST_SET_ORDERS } from "./first-set-orders";
import { FIRST_SET_QUEUES } from "./first-set-queues";
import type { Patch } from "./model";
import { SECOND_SET_MATCHING } from "./second-set-matching";
import { SECOND_SET_ORDERS } from "./second-set-orders";
import { SECOND_SET_QUEUES } from "./second-set-queues";

export interface PlainFault {
  readonly name: string;
  /** Commands, without `start`. Only the answer to the last one differs from the correct book's. */
  readonly example: readonly Command[];
  open(): Engine;
}

const FIRST = [...FIRST_SET_MATCHING, ...FIRST_SET_QUEUES, ...FIRST_SET_ORDERS];
const SECOND = [...SECOND_SET_MATCHING, ...SECOND_SET_QUEUES, ...SECOND_SET_ORDERS];

export const FIRST_SET: readonly PlainFault[] = FIRST.map(toPlainFault);
export const SECOND_SET: readonly PlainFault[] = SECOND.map(toPlainFault);

export function correctBook(): Engine {
  return openBook([]);
}

/** A book with all of these faults at once. Where two change the same step, one may hide the other. */
export function bookWith(...faults: PlainFault[]): Engine {
  return openBook(faults.map(patchOf));
}

function toPlainFault({ name, example }: FaultDefinition): PlainFault {
  const plainFault: PlainFault = { name, example, open: () => bookWith(plainFault) };
  return plainFault;
}

function patchOf({ name }: PlainFault): Patch {
  const definition = [...FIRST, ...SECOND].find((known) => known.name === name);
  if (!definition) throw new Error(`No planted fault is named "${name}".`);
  return definition.patch;
}
