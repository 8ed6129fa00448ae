// The standard sentences, as Cucumber expressions. Only these are run and judged, and steps/ defines each one.
import type { Table } from "../tables";
import { ACTIONS } from "./actions";
import { CHECKS } from "./checks";

export interface Topic {
  readonly keyword: "Given" | "When" | "Then";
  readonly meaning: string;
  readonly expressions: readonly string[];
  /** An example table, if the sentence takes one. */
  readonly table?: Table;
  /** A "state" is true of a moment, and a "change" of an action. Either can be denied, or said of the past. */
  readonly tells?: "state" | "change";
  /** Set if it is about an event, which a following "that" can say more of. */
  readonly isOfAnEvent?: true;
  /** Words which suggest that a step which cannot be read was meant as one of these. */
  readonly cues?: RegExp;
}

export type ActionExpression = (typeof ACTIONS)[number]["expressions"][number];
export type CheckExpression = (typeof CHECKS)[number]["expressions"][number];
export type Expression = ActionExpression | CheckExpression;

export const TOPICS: readonly Topic[] = [...ACTIONS, ...CHECKS];
