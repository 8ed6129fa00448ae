// What a file of waivers may hold. Every key and name is checked, since a misspelt one could make a waiver wider than it reads.
import { Ajv, type ErrorObject } from "ajv";
import { CONDITIONS } from "../../explore/conditions";
import { DIFFERENCE } from "../../explore/symptom";
import { ALL_DEPARTURES } from "../../judging/wrong-answer";
import { nearest } from "../../language/text";
import { OBLIGATIONS } from "../../obligations/places";
import { CAPABILITIES } from "../../protocol/features";
import { AFTER_A_DIFFERENCE, isDate, type Behaviour, type OneFailure, type Waiver } from "./waiver";

function mapOf(properties: Record<string, object>, ...optional: string[]): object {
  const required = Object.keys(properties).filter((key) => !optional.includes(key));
  return { type: "object", properties, required, additionalProperties: false };
}

function listOf(names: readonly string[]): object {
  return { type: "array", items: { enum: names } };
}

const TEXT = { type: "string", pattern: "\\S" };
const COUNT = { type: "integer", minimum: 0 };
const CONDITION_LIST = listOf(CONDITIONS.map(({ name }) => name));
const BREACHES = [...OBLIGATIONS.map(({ id }) => id), DIFFERENCE];
const WRONG_ANSWERS = [...ALL_DEPARTURES, AFTER_A_DIFFERENCE];
// Only the form of an id is checked, since a user's own rulebook need not be part of every run.
const RULEBOOK = { type: "string", pattern: "^[A-Z]+@(base|\\d{4}-\\d{3})$" };

const COVER = {
  if: { type: "object", required: ["scenario"] },
  then: mapOf({ scenario: { type: "string" }, file: TEXT, actual: TEXT }),
  else: mapOf(
    {
      wrong: { enum: WRONG_ANSWERS },
      obligations: { ...listOf(BREACHES), minItems: 1 },
      when: CONDITION_LIST,
      unless: CONDITION_LIST,
    },
    "unless",
  ),
};

const FLOW_COUNTS = mapOf(
  {
    rulebook: RULEBOOK,
    seed: COUNT,
    runs: { ...COUNT, minimum: 1 },
    failures: COUNT,
    commands: COUNT,
    faultyFlows: COUNT,
    needs: listOf(CAPABILITIES),
  },
  "commands",
  "faultyFlows",
  "needs",
);

const SEEN = mapOf(
  {
    written: mapOf({ rulebook: RULEBOOK, scenario: { type: "string" }, file: TEXT }),
    generated: FLOW_COUNTS,
    alsoGenerated: { type: "array", items: FLOW_COUNTS },
  },
  "written",
  "generated",
  "alsoGenerated",
);

const WAIVER = mapOf({
  reason: TEXT,
  by: TEXT,
  until: { type: "string", format: "date" },
  rulebooks: { type: "array", items: RULEBOOK, minItems: 1 },
  covers: { type: "array", items: COVER, minItems: 1 },
  seen: { ...SEEN, minProperties: 1 },
});

/** As it is written, where an empty `unless` is left out. */
type Written = Omit<Waiver, "covers"> & {
  covers: (OneFailure | (Omit<Behaviour, "unless"> & Partial<Behaviour>))[];
};

export const isWaiverFile = new Ajv({
  allErrors: true,
  verbose: true,
  allowUnionTypes: true,
  formats: { date: isDate },
}).compile<{
  waivers: Written[] | null;
}>(mapOf({ formatVersion: { const: 1 }, waivers: { type: ["array", "null"], items: WAIVER } }));

export function keysOf({ instancePath, params }: ErrorObject): string[] {
  const { additionalProperty } = params as { additionalProperty?: string };
  return [...instancePath.split("/").slice(1), ...(additionalProperty === undefined ? [] : [additionalProperty])];
}

export function describeError(error: ErrorObject): string {
  const { keyword, params, data, parentSchema } = error;
  const key = keysOf(error).findLast((each) => !/^\d+$/.test(each));
  if (key === undefined && keyword === "type") return 'this is not a file of waivers. Make one with "bookcheck waive"';
  switch (keyword) {
    case "additionalProperties":
      return `"${key}" is not a key here. The keys are: ${Object.keys(parentSchema!.properties as object).join(", ")}`;
    case "required":
      return `"${String(params.missingProperty)}" is missing`;
    case "enum":
      return `${JSON.stringify(data)} is not ${NAMES[key!] ?? "a condition"}. The nearest is "${nearest(String(data), params.allowedValues as string[])}"`;
    case "pattern":
      return parentSchema === RULEBOOK
        ? `${JSON.stringify(data)} is not a rulebook's id, such as BZX@2026-053`
        : `"${key}" must not be empty`;
    case "format":
      return `"${key}" must be a date such as 2027-03-31, but is ${JSON.stringify(data)}`;
    case "const":
      return `it has formatVersion ${JSON.stringify(data)}, and this bookcheck reads 1`;
    case "type":
      return `"${key}" must be ${SHAPES[[params.type as string].flat()[0]!]}`;
    default:
      return `"${key}" must not be ${keyword === "minimum" ? "so low" : "empty"}`;
  }
}

const NAMES: Readonly<Record<string, string>> = {
  wrong: "a wrong answer that bookcheck reports",
  obligations: "an obligation",
  needs: "a feature",
};

const SHAPES: Readonly<Record<string, string>> = {
  string: "text. Put it in quotes",
  integer: "a whole number",
  array: "a list",
  object: "made of keys and values",
};
