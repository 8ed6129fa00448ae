// Writing a standard sentence from its values, and reading the values back. Cucumber's own library compiles each one.
import { CucumberExpression, ParameterType, ParameterTypeRegistry } from "@cucumber/cucumber-expressions";
import { remembered } from "../../support/remembered";
import type { Table } from "../tables";
import { PARAMETERS, type Citation, type Parameter } from "./parameters";
import { TOPICS, type CheckExpression, type Expression, type Topic } from "./sentences";

/** A standard sentence with its values. */
export interface Standard<Of extends Expression = Expression> {
  readonly kind: "standard";
  readonly expression: Of;
  readonly values: readonly unknown[];
  readonly citation?: Citation;
  readonly table?: Table;
}

export type Check = Standard<CheckExpression>;

type Values = { [Name in keyof typeof PARAMETERS]: ReturnType<(typeof PARAMETERS)[Name]["read"]> } & {
  claims: readonly Check[];
};

export type ValuesOf<Text extends string> = Text extends `${string}{${infer Name extends keyof Values}}${infer Rest}`
  ? [Values[Name], ...ValuesOf<Rest>]
  : [];

const TOPIC_OF = new Map(TOPICS.flatMap((topic) => topic.expressions.map((each) => [each as Expression, topic])));
const AND_ALSO = " and also ";
const DENIAL = "it is not true that ";

export const EXPRESSIONS: readonly Expression[] = [...TOPIC_OF.keys()];

export function topicOf(expression: Expression): Topic {
  return TOPIC_OF.get(expression)!;
}

/** As its step definition has it. */
export function withCitation(expression: Expression): string {
  return topicOf(expression).keyword === "Then" ? `${expression}{citation}` : expression;
}

const registry = new ParameterTypeRegistry();

function define<Value>(name: string, parameter: Parameter<Value>): Parameter<Value> {
  registry.defineParameterType(new ParameterType(name, parameter.pattern, null, (text) => text, false));
  return parameter;
}

function regExpOf(expression: string): RegExp {
  return new CucumberExpression(expression, registry).regexp;
}

/** A pattern for any of them, with no anchor and no capturing group. */
function anyOf(expressions: readonly string[]): string {
  const sources = expressions.map((each) => regExpOf(each).source.slice(1, -1));
  return `(?:${sources.join("|").replace(/(?<!\\)\((?!\?)/g, "(?:")})`;
}

function claimsParameter(): Parameter<readonly Check[]> {
  const claim = anyOf(EXPRESSIONS.filter((each) => topicOf(each).tells));
  return {
    // One pass of the loop for each claim, as writing the claims out twice would double a long pattern.
    pattern: `(?:${DENIAL})?(?:${claim}(?:${AND_ALSO}(?=\\w)|(?= pursuant to |$)))+`,
    examples: ["Order 1 is displayed at $10.05"],
    read: (text) =>
      (text.startsWith(DENIAL) ? [text] : text.split(AND_ALSO)).map((each) => readStandard(each) as Check),
    spell: (claims) => claims.map(spellStandard).join(AND_ALSO),
  };
}

export const PARAMETER_TYPES: ReadonlyMap<string, Parameter<unknown>> = new Map([
  ...Object.entries<Parameter<unknown>>(PARAMETERS).map(([name, each]) => [name, define(name, each)] as const),
  ["claims", define("claims", claimsParameter())],
]);

const matchers = EXPRESSIONS.map((expression) => ({ expression, pattern: regExpOf(withCitation(expression)) }));

/** Matches just the steps that no standard sentence does, so that Cucumber never finds two definitions for one. */
export function anyOtherWording(): RegExp {
  // No other wording starts as a denial does, so the long pattern for what is denied can be spared.
  const standard = EXPRESSIONS.map((each) => withCitation(each).replace("{claims}{citation}", "{}"));
  return new RegExp(`^(?!${anyOf(standard)}$)(.*)$`);
}

export const parametersOf: (expression: string) => string[] = remembered((expression: string) =>
  Array.from(expression.matchAll(/\{(\w+)\}/g), ([, name]) => name!),
);

const matchOf = remembered((text: string): { expression: Expression; texts: string[] } | null => {
  for (const { expression, pattern } of matchers) {
    const match = pattern.exec(text);
    if (match) return { expression, texts: match.slice(1) };
  }
  return null;
});

export function expressionIn(text: string): Expression | undefined {
  return matchOf(text)?.expression;
}

/** Undefined if the text is no standard sentence. Throws `InputError` if a value in it is wrong. */
export function readStandard(text: string): Standard | undefined {
  const match = matchOf(text);
  if (!match) return undefined;
  const { expression, texts } = match;
  const values = parametersOf(expression).map((name, at) => PARAMETER_TYPES.get(name)!.read(texts[at]!));
  return { kind: "standard", expression, values, citation: PARAMETERS.citation.read(texts[values.length] ?? "") };
}

export function say<Of extends Expression>(expression: Of, ...values: ValuesOf<Of>): Standard<Of> {
  return { kind: "standard", expression, values };
}

/** Its values, if it is that sentence. */
export function valuesOf<Of extends Expression>(sentence: Standard, expression: Of): ValuesOf<Of> | undefined {
  return sentence.expression === expression ? (sentence.values as ValuesOf<Of>) : undefined;
}

/** `textOf` is told each parameter's name, and how many of that name came before it. */
export function filledIn(expression: string, textOf: (name: string, nth: number, at: number) => string): string {
  const seen: string[] = [];
  return expression
    .replace(/\{(\w+)\}/g, (_, name: string) =>
      textOf(name, seen.filter((each) => each === name).length, seen.push(name) - 1),
    )
    .replace(/(\S+) share\(s\)/g, (_, count: string) => `${count} share${count === "1" ? "" : "s"}`);
}

export function spellStandard({ expression, values, citation }: Standard): string {
  const sentence = filledIn(expression, (name, _, at) => PARAMETER_TYPES.get(name)!.spell(values[at]));
  return sentence + PARAMETERS.citation.spell(citation);
}

export function exampleOf(expression: string): string {
  return filledIn(expression, (name, nth) => {
    const { examples } = PARAMETER_TYPES.get(name)!;
    return examples[nth] ?? examples[0];
  });
}
