import { InputError } from "../../support/input-error";
import { grammarOf, type Parse } from "../grammar/step";
import { refuseIfNotModelled } from "../instructions";
import { isCheck, type Action, type Check, type Statement } from "../statements";
import type { Table } from "../tables";
import { tidy } from "../text";
import { requireAsides } from "./asides";
import { SUBJECT } from "./claims";
import { CLOCKS } from "./clock";
import { ENDINGS } from "./endings";
import { ENTRIES } from "./entries";
import { adviceOn } from "./hints";
import { MODIFICATIONS } from "./modifications";
import { QUOTES } from "./quotes";
import { RESTING } from "./resting";
import { requireVenue, type Scene, type Sentence } from "./sentence";
import { SETTING } from "./setting";
import { TRADES } from "./trades";

export const SENTENCES: readonly Sentence[] = [
  ...SETTING,
  ...CLOCKS,
  ...QUOTES,
  ...ENTRIES,
  ...MODIFICATIONS,
  ...RESTING,
  ...TRADES,
  ...ENDINGS,
];

/** Far beyond any real sentence, and short enough that no pattern can take long over it. */
export const MAX_STEP_LENGTH = 500;

/** A step either acts or checks. */
export interface Reading {
  readonly actions: readonly Action[];
  readonly checks: readonly Check[];
  /** What follows "pursuant to". Only the scenario's rulebook can say what it means. */
  readonly cited: string;
  /** Whether that ends in "only", which claims that no other clause applied. */
  readonly citesAll: boolean;
}

const parsesOf = grammarOf(SENTENCES, SUBJECT);

function isOfChecks({ clauses }: Parse): boolean {
  return clauses[0]!.sentence.keyword === "Then";
}

function isLoose({ clauses }: Parse): boolean {
  return clauses.some(({ parts }) => parts.isLoose);
}

/** Those that only act or only check. Only a check can cite a rule. */
function soundParsesOf(text: string): Parse[] {
  if (text.length > MAX_STEP_LENGTH) return [];
  return parsesOf(text.replace(/ ?\.$/, "")).filter((parse) =>
    isOfChecks(parse)
      ? parse.clauses.every(({ sentence }) => sentence.keyword === "Then")
      : parse.cited.length === 0 && parse.clauses.every(({ sentence }) => sentence.keyword !== "Then"),
  );
}

/** The kind of a step's first clause, if the step is grammatical. */
export function findSentence(text: string): Sentence | undefined {
  const parses = soundParsesOf(text);
  return (parses.find((parse) => !isLoose(parse)) ?? parses[0])?.clauses[0]!.sentence;
}

/** Where the words could be an action or a check, `isOutcome` decides. */
export function readSentence(written: string, scene: Scene, isOutcome: boolean, table?: Table): Reading {
  const text = tidy(written);
  if (text.length > MAX_STEP_LENGTH) throw new InputError(`a step may be at most ${MAX_STEP_LENGTH} characters long`);
  // After "Then", words that could describe an order do not enter one unless they say so.
  const isUnlikely = (parse: Parse): boolean =>
    isOutcome && isLoose(parse) && !/enter|submit|sen[dt]|arriv/i.test(text);
  const unlikelihood = (parse: Parse): number => 2 * Number(isOfChecks(parse) !== isOutcome) + Number(isLoose(parse));
  const parses = soundParsesOf(text)
    .filter((parse) => !isUnlikely(parse))
    .sort((one, other) => unlikelihood(one) - unlikelihood(other));
  let firstFault: InputError | undefined;
  for (const parse of parses) {
    try {
      return readParse(text, parse, scene, table);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      firstFault ??= error;
      // A check that cannot stand must not be taken for an action, or the other way round.
      if (isOfChecks(parses[parses.indexOf(parse) + 1] ?? parse) !== isOfChecks(parse)) break;
    }
  }
  if (firstFault) throw firstFault;
  refuseIfNotModelled(text);
  const isMixed = parsesOf(text).some((parse) => parse.clauses.length > 1 && !isLoose(parse));
  const isSentence = (each: string): boolean => soundParsesOf(each).some((parse) => !isOutcome || !isLoose(parse));
  const advice = isMixed
    ? "Give each action and each check a step of its own"
    : adviceOn(text, isOutcome, SENTENCES, isSentence);
  throw new InputError(`"${text}" is not a known sentence. ${advice}`);
}

function readParse(text: string, { clauses, cited, citesAll }: Parse, scene: Scene, table: Table | undefined): Reading {
  const takesTable = clauses.some(({ sentence }) => sentence.table);
  if (takesTable && (!table || clauses.length > 1)) throw new InputError(`"${text}" needs a table under it`);
  if (table && !takesTable) throw new InputError(`"${text}" takes no table, so the one under it would go unchecked`);
  const statements: Statement[] = [];
  for (const { sentence, parts } of clauses) {
    const topic = statements.findLast((each) => "id" in each)?.id ?? scene.topic;
    if (sentence.keyword !== "Then") requireVenue(parts.venue ?? parts.book ?? parts.bookOf, scene);
    const now = statements.findLast((each) => each.kind === "clock")?.time ?? scene.now;
    const own = sentence.read(parts, { ...scene, topic, now }, table ?? []);
    requireAsides({ sentence, parts }, own, scene);
    for (const statement of own) addMerging(statements, statement);
  }
  return {
    actions: statements.filter((each): each is Action => !isCheck(each)),
    checks: statements.filter(isCheck),
    cited: cited.join(", "),
    citesAll,
  };
}

/** Two halves of a quote move together, and two of an order's prices are reported together. */
function addMerging(statements: Statement[], next: Statement): void {
  const fieldsOf = (statement: Statement): string[] =>
    ["bid", "offer", "remove", "rebate", "ranked", "displayed"].filter((field) => field in statement);
  const isAlike = (each: Statement): boolean =>
    each.kind === next.kind &&
    (next.kind === "resting"
      ? "id" in each && each.id === next.id
      : ["away", "fees"].includes(next.kind) && each === statements.at(-1)) &&
    !fieldsOf(each).some((field) => field in next);
  const at = statements.findIndex(isAlike);
  if (at < 0) statements.push(next);
  else statements[at] = { ...statements[at], ...next };
}
