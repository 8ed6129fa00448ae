// A file of waivers, in YAML. Every key is checked, since a misspelt one could make a waiver wider than it reads.
import { readFileSync } from "node:fs";
import { Ajv, type ErrorObject } from "ajv";
import { isNode, isSeq, LineCounter, parseDocument, type Document, type YAMLSeq } from "yaml";
import { CONDITIONS } from "../../explore/conditions";
import { DIFFERENCE } from "../../explore/symptom";
import { ALL_DEPARTURES } from "../../judging/wrong-answer";
import { decode } from "../../language/encoding";
import { describeProblems, type Problem } from "../../language/problem";
import { nearest, splitLines } from "../../language/text";
import { OBLIGATIONS } from "../../obligations/places";
import { CAPABILITIES } from "../../protocol/features";
import { fileFault, InputError, messageOf } from "../../support/input-error";
import { withSlashes } from "../../support/slashes";
import type { Acceptance } from "../model";
import { AFTER_A_DIFFERENCE, isDate, type Behaviour, type FiledWaiver, type OneFailure, type Waiver } from "./waiver";

const NEW_FILE = `# Failures that are accepted for now. "bookcheck run --waivers" reports them as waived, and never as passed.
formatVersion: 1
waivers: []
`;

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

const SEEN = mapOf(
  {
    written: mapOf({ rulebook: RULEBOOK, scenario: { type: "string" }, file: TEXT }),
    generated: mapOf(
      {
        rulebook: RULEBOOK,
        seed: COUNT,
        runs: { ...COUNT, minimum: 1 },
        failures: COUNT,
        needs: listOf(CAPABILITIES),
      },
      "needs",
    ),
  },
  "written",
  "generated",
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

const isWaiverFile = new Ajv({
  allErrors: true,
  verbose: true,
  allowUnionTypes: true,
  formats: { date: isDate },
}).compile<{
  waivers: Written[] | null;
}>(mapOf({ formatVersion: { const: 1 }, waivers: { type: ["array", "null"], items: WAIVER } }));

export class WaiverFile {
  readonly waivers: readonly FiledWaiver[] = [];
  private readonly document: Document;

  /** Throws `InputError`, with the line of each problem. */
  constructor(path: string, text: string = NEW_FILE) {
    const file = withSlashes(path);
    const lineCounter = new LineCounter();
    this.document = parseDocument(splitLines(text).join("\n"), { lineCounter, prettyErrors: false });
    const lineOf = (keys: readonly (string | number)[]): number => {
      const node: unknown = this.document.getIn(keys, true);
      if (isNode(node) && node.range) return lineCounter.linePos(node.range[0]).line;
      return keys.length > 0 ? lineOf(keys.slice(0, -1)) : 1;
    };
    const refuse = (problems: readonly Problem[]): never => {
      throw new InputError(describeProblems(file, problems));
    };

    const [error] = this.document.errors;
    if (error)
      refuse([{ line: lineCounter.linePos(error.pos[0]).line, message: `this is not valid YAML: ${error.message}` }]);
    let content: unknown;
    try {
      content = this.document.toJS() ?? (this.document = parseDocument(`${text}\n${NEW_FILE}`)).toJS();
    } catch (fault) {
      refuse([{ line: 0, message: `this is not valid YAML: ${messageOf(fault)}` }]);
    }
    if (!isWaiverFile(content)) {
      const errors = isWaiverFile.errors!.filter(({ keyword }) => keyword !== "if");
      return refuse(errors.map((each) => ({ line: lineOf(keysOf(each)), message: describeError(each) })));
    }
    this.waivers = (content.waivers ?? []).map((waiver, at) => ({
      ...waiver,
      covers: waiver.covers.map((cover) => ("wrong" in cover ? { unless: [], ...cover } : cover)),
      file,
      line: lineOf(["waivers", at]),
    }));
  }

  static async read(path: string): Promise<WaiverFile> {
    let text: string;
    try {
      text = await decode(readFileSync(path));
    } catch (error) {
      throw new InputError(`${withSlashes(path)}: ${fileFault(error)}`);
    }
    return new WaiverFile(path, text);
  }

  /** `notes` go above it as comments, for whoever reviews the file. */
  add({ reason, by, until, rulebooks, covers, seen }: Waiver, notes: readonly string[]): void {
    const { document } = this;
    const filled = covers.map((cover) =>
      "unless" in cover && cover.unless.length === 0 ? { ...cover, unless: undefined } : cover,
    );
    const node = document.createNode(
      { reason, by, until, rulebooks, covers: filled, seen },
      { aliasDuplicateObjects: false },
    );
    for (const list of [node.get("rulebooks"), node.getIn(["seen", "generated", "needs"])])
      if (isSeq(list)) list.flow = true;
    node.commentBefore = notes.map((note) => ` ${note.replace(/[\p{Cc}\u2028\u2029]/gu, " ")}`).join("\n");
    if (!isSeq(document.get("waivers"))) document.set("waivers", document.createNode([]));
    const list = document.get("waivers") as YAMLSeq;
    node.spaceBefore = list.items.length > 0;
    list.flow = false;
    list.add(node);
  }

  renew(waiver: FiledWaiver, acceptance: Acceptance): void {
    for (const [key, value] of Object.entries(acceptance))
      this.document.setIn(["waivers", this.waivers.indexOf(waiver), key], this.document.createNode(value));
  }

  toString(): string {
    return this.document.toString({ lineWidth: 0, flowCollectionPadding: false });
  }
}

function keysOf({ instancePath, params }: ErrorObject): string[] {
  const { additionalProperty } = params as { additionalProperty?: string };
  return [...instancePath.split("/").slice(1), ...(additionalProperty === undefined ? [] : [additionalProperty])];
}

function describeError(error: ErrorObject): string {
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
