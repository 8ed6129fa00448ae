import { SESSIONS } from "../../protocol/hours";
import { CHOICE_NAMES, CHOICES, valuesOf } from "../../rulebooks/choices";
import { PARAGRAPH } from "../../rulebooks/citations";

const RULE = { type: "string", pattern: `^${PARAGRAPH}$` } as const;
const TIME = { type: "string", pattern: String.raw`^([01]?\d|2[0-3]):[0-5]\d(:[0-5]\d)?$` } as const;

export const HOURS_KEYS = [...SESSIONS, "close"] as const;

/** The keys that the schema checks by itself. The others have readers of their own, which give better advice. */
export const HEADING = {
  venue: {
    description: "The name of the venue, if it is not the one whose rulebook is amended.",
    type: "string",
    pattern: "^[A-Za-z][A-Za-z0-9]{1,19}$",
    examples: ["ACME"],
  },
  filing: {
    description: "The filing's number.",
    type: "string",
    pattern: String.raw`^SR-[A-Za-z][A-Za-z0-9]*-\d{4}-\d{1,4}$`,
    examples: ["SR-CboeEDGX-2027-001"],
  },
  dated: {
    description: "The filing's date, as year, month and day.",
    type: "string",
    pattern: String.raw`^\d{4}-\d{2}-\d{2}$`,
    examples: ["2027-01-15"],
  },
  amends: {
    description: "The rulebook before the filing or, for a new venue, the one to start from.",
    type: "string",
    minLength: 1,
    examples: ["EDGX@2025-072"],
  },
  like: {
    description: "A filing that makes the same change.",
    type: "string",
    minLength: 1,
    examples: ["SR-CboeEDGA-2026-022"],
  },
  citations: {
    description: "Each paragraph, or clause by name, whose number differs in this filing. Sub-paragraphs follow it.",
    type: "object",
    additionalProperties: RULE,
    examples: [{ "11.8(c)(8)(A)": "11.8(c)(9)(A)" }],
  },
} as const;

/** Published as schema/rulebook.schema.json, which `npm run docs` writes. */
export const RULEBOOK_SCHEMA = {
  $schema: "http://json-schema.org/draft-07/schema#",
  title: "A bookcheck rulebook",
  description: "A *.rulebook.yaml file. Every value is read as text, so 11.10 and 2027-01-15 need no quotation marks.",
  type: "object",
  required: ["filing", "dated", "amends"],
  additionalProperties: false,
  properties: {
    ...HEADING,
    choices: {
      description: "What the venue does where rulebooks differ. Each choice that is stated binds.",
      type: "object",
      additionalProperties: false,
      properties: Object.fromEntries(
        CHOICE_NAMES.map((name) => {
          const is = { enum: valuesOf(name) };
          const inFull = {
            type: "object",
            required: ["is"],
            additionalProperties: false,
            properties: { is, rule: RULE },
          };
          return [name, { description: CHOICES[name].name, anyOf: [is, inFull] }];
        }),
      ),
    },
    confirms: {
      description:
        "The assumed readings that hold at the venue, by name, each with its rule if it has one. They then bind.",
      anyOf: [
        { type: "object", additionalProperties: { anyOf: [RULE, { enum: ["", null] }] } },
        { type: "array", items: { type: "string" } },
      ],
      examples: [{ "Display priority": "4.1(a)" }],
    },
    hours: {
      description: "When each session starts, and when the last one ends, in Eastern Time within one calendar day.",
      type: "object",
      additionalProperties: false,
      properties: Object.fromEntries(HOURS_KEYS.map((key) => [key, TIME])),
    },
  },
} as const;
