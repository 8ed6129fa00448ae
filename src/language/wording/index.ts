// Reads a step, however it is worded, into actions or standard checks.
import { InputError } from "../../support/input-error";
import type { Parts } from "../grammar/phrase";
import { grammarOf, type Parse } from "../grammar/step";
import { refuseIfNotModelled } from "../instructions";
import { withDigits } from "../number-words";
import { expressionIn, readStandard, say, topicOf, type Check } from "../standard";
import { ordersIn, tradeClaimedIn } from "../standard/contents";
import type { Citation } from "../standard/parameters";
import { isCheck, isNote, type Action, type Note, type Statement } from "../statements";
import type { Table } from "../tables";
import { tidy } from "../text";
import { readAccountingFor } from "./accounting";
import { asidesOfAction, asidesOfCheck } from "./asides";
import { BOOKS } from "./book";
import { SUBJECT } from "./claims";
import { CLOCKS } from "./clock";
import { ENDINGS } from "./endings";
import { ENTRIES } from "./entries";
import { adviceOn } from "./hints";
import { MODIFICATIONS } from "./modifications";
import { POSITIONS } from "./position";
import { QUOTES } from "./quotes";
import { withoutRepeats } from "./repeats";
import { RESTING } from "./resting";
import { SETTING } from "./setting";
import { inTheirTimes } from "./shared-time";
import { TRADES } from "./trades";
import { repeating, type Scene, type Wording } from "./wording";

const TOPICS = [SETTING, CLOCKS, QUOTES, ENTRIES, MODIFICATIONS, POSITIONS, RESTING, TRADES, ENDINGS, BOOKS];

export const WORDINGS: readonly Wording[] = TOPICS.flatMap(Object.values<Wording>);

/** Far beyond any real sentence, and short enough that no pattern can take long over it. */
export const MAX_STEP_LENGTH = 500;

/** A step either acts or checks. */
export interface Reading {
  readonly actions: readonly Action[];
  readonly checks: readonly Check[];
  readonly notes: readonly Note[];
  readonly citation?: Citation;
}

const parsesOf = grammarOf(WORDINGS, SUBJECT);

function isOfChecks({ clauses }: Parse): boolean {
  return clauses[0]!.wording.keyword === "Then";
}

function isLoose({ clauses }: Parse): boolean {
  return clauses.some(({ parts }) => parts.isLoose);
}

/** Those that only act or only check. Only a check can cite a rule. */
function soundParsesOf(text: string): Parse[] {
  if (text.length > MAX_STEP_LENGTH) return [];
  return parsesOf(withDigits(text).replace(/ ?\.$/, "")).filter((parse) =>
    isOfChecks(parse)
      ? parse.clauses.every(({ wording }) => wording.keyword === "Then")
      : parse.cited.length === 0 && parse.clauses.every(({ wording }) => wording.keyword !== "Then"),
  );
}

function standardKeywordOf(text: string): Wording["keyword"] | undefined {
  const expression = expressionIn(text);
  return expression && topicOf(expression).keyword;
}

/** The keyword that suits a step's first clause, if the step is grammatical. */
export function keywordFor(text: string): Wording["keyword"] | undefined {
  const likeliest = (parses: Parse[]): Parse | undefined => parses.find((parse) => !isLoose(parse)) ?? parses[0];
  return standardKeywordOf(text) ?? likeliest(soundParsesOf(text))?.clauses[0]!.wording.keyword;
}

/** "Then Order 1 is modified to $10.04 by the User" would pass by doing what it seems to check. */
function refuseIfItSeemsACheck({ clauses }: Parse): void {
  const id = clauses.find(({ parts }) => parts.seemsACheck)?.parts.id;
  if (id)
    throw new InputError(
      `this could be an action or a check. To act, start it with "When". To check, write "Order ${id} is modified" or "Order ${id} is cancelled at its User's request"`,
    );
}

/** Where the words could be an action or a check, `isOutcome` decides. */
export function readSentence(written: string, scene: Scene, isOutcome: boolean, table?: Table): Reading {
  const text = tidy(written);
  if (text.length > MAX_STEP_LENGTH) throw new InputError(`a step may be at most ${MAX_STEP_LENGTH} characters long`);
  if (standardKeywordOf(text) === "Then" && !table && !topicOf(expressionIn(text)!).table) {
    const { citation, ...check } = readStandard(text) as Check;
    return { actions: [], checks: [check], notes: [], citation };
  }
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
      if (isOutcome) refuseIfItSeemsACheck(parse);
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
    : adviceOn(withDigits(text), isOutcome, WORDINGS, isSentence);
  throw new InputError(`"${text}" is not a known sentence. ${advice}`);
}

function readParse(text: string, { clauses, cited, citesAll }: Parse, scene: Scene, table: Table | undefined): Reading {
  const takesTable = clauses.some(({ wording }) => wording.takesTable);
  if (takesTable && (!table || clauses.length > 1)) throw new InputError(`"${text}" needs a table under it`);
  if (table && !takesTable) throw new InputError(`"${text}" takes no table, so the one under it would go unchecked`);
  const statements: Statement[] = [];
  for (const { wording, parts } of inTheirTimes(clauses)) {
    const here = { ...scene, topic: topicIn(statements) ?? scene.topic };
    here.now = statements.findLast((each) => each.kind === "clock")?.time ?? scene.now;
    const asides = wording.keyword === "Then" ? asidesOfCheck : asidesOfAction;
    // Without its name, the order would be taken for the one last spoken of, which may be the same.
    const read = (own: Parts): Statement[] => [
      ...wording.read(own, here, table ?? []),
      ...asides(own, here),
      ...repeating(own.id),
    ];
    // A standard sentence has no word to spare, so the search for one is saved.
    for (const statement of expressionIn(text) ? read(parts) : readAccountingFor(parts, read))
      add(statements, statement);
  }
  return {
    actions: statements.filter((each): each is Action => !isCheck(each) && !isNote(each)),
    checks: withoutRepeats(statements).filter(isCheck),
    notes: statements.filter(isNote),
    citation: cited.length > 0 ? { text: cited.join(", "), isComplete: citesAll } : undefined,
  };
}

/** The order that these were last about. */
export function topicIn(statements: readonly Statement[]): string | undefined {
  const subjects = statements.filter(isCheck).flatMap((check) => (check.table ? [] : (ordersIn(check)[0] ?? [])));
  return subjects.at(-1);
}

function add(statements: Statement[], next: Statement): void {
  const at = statements.findLastIndex((each) => !isNote(each));
  const last = statements[at];
  // Two halves of a quote move together, and so do the fee and the rebate.
  const isOtherHalf =
    (next.kind === "away" || next.kind === "fees") &&
    last?.kind === next.kind &&
    !["bid", "offer", "remove", "rebate"].some((field) => field in last && field in next);
  if (isOtherHalf) statements[at] = { ...last, ...next };
  else if (statements.some((each) => mayBeOneTrade(each, next)))
    statements.push(next, say("that comes after what was asserted before it"));
  else statements.push(next);
}

/** "Trades 100 shares with Order 1 and 100 shares with Order 1" needs two trades, although one would fit each half. */
function mayBeOneTrade(earlier: Statement, later: Statement): boolean {
  const [one, other] = [earlier, later].map((each) => (isCheck(each) ? tradeClaimedIn(each) : undefined));
  if (!one || !other || one.id !== other.id) return false;
  const agree = (["with", "price"] as const).every((term) => !one[term] || !other[term] || one[term] === other[term]);
  return agree && Boolean((one.quantity && other.quantity) ?? (one.with && other.with));
}
