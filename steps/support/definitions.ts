// Given, When and Then, as Cucumber has them. Each definition is also kept here, since Cucumber cannot run one step
// from another, nor in a browser: free wording, `explain` and the workbench all call these same functions.
import type { ValuesOf } from "../../src/language/standard";
import type { ActionExpression, CheckExpression } from "../../src/language/standard/sentences";
import type { World } from "./world";

/** The part of Cucumber's `DataTable` that the definitions use. */
export interface DataTable {
  raw(): readonly (readonly string[])[];
}

export interface Definition {
  readonly keyword: "Given" | "When" | "Then";
  readonly code: (this: World, ...values: unknown[]) => void | Promise<void>;
}

/** By expression. */
export const DEFINITIONS = new Map<string, Definition>();

type Code<Text extends string> = (this: World, ...values: [...ValuesOf<Text>, DataTable]) => void | Promise<void>;

function definer<Known extends string>(
  keyword: Definition["keyword"],
): <Text extends Known>(expression: Text, code: Code<Text>) => void {
  return (expression, code) => DEFINITIONS.set(expression, { keyword, code: code as Definition["code"] });
}

export const Given = definer<ActionExpression>("Given");
export const When = definer<ActionExpression>("When");
export const Then = definer<`${CheckExpression}{citation}`>("Then");
