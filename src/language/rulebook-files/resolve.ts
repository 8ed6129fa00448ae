// Turns a file's contents into a rulebook, or says which of its lines does not fit the rulebooks that it names.
import { RULEBOOKS } from "../../rulebooks";
import { differingChoices } from "../../rulebooks/choices";
import { stated as statedIn, type Rulebook, type Subject } from "../../rulebooks/rulebook";
import { supplyRulebook, type Supply } from "../../rulebooks/supplied";
import { InputError } from "../../support/input-error";
import { filerOf, findFiling, isSameFiler, readRulebook } from "../rulebook-names";
import type { FileContents } from "./contents";
import { readHours } from "./hours";
import { LineError, onLine } from "./line-error";
import { readNumbering, refuseCollisions, refuseUnusedNumbers } from "./numbering";
import { readChoice, readConfirmation, refuseConflict, type Statement } from "./statements";

export function resolve(contents: FileContents, known: readonly Rulebook[]): Rulebook {
  const { uri, text, filing, dated, lineOf, under } = contents;
  const exchange = readVenue(contents, known);
  const amends = onLine(lineOf("amends"), () => readAmended(contents, exchange, known));
  const like = onLine(lineOf("like"), () => readLike(contents, amends, known));
  const stated = onceEach(under("choices").map(readChoice));
  const choices = Object.fromEntries(stated.map(({ subject, value }) => [subject, value]));
  refuseConflict({ ...amends.choices, ...like?.change?.choices, ...choices }, stated, lineOf("like"));

  const hours = readHours(contents, amends.hours, like);
  const numbering = readNumbering(contents, like ?? amends, amends);
  const supplying = (statements: readonly Statement[]): Supply => ({
    ...{ uri, text, exchange, filing, dated, amends, like, choices, hours, ...numbering },
    statements: new Map(statements.map(({ subject, rule }) => [subject, rule])),
  });
  const unconfirmed = supplyRulebook(supplying(stated));
  const confirmed = onceEach(under("confirms").map((entry) => readConfirmation(entry, unconfirmed)));
  const rulebook = supplyRulebook(supplying([...stated, ...confirmed]));
  if (statedIn(rulebook, "day-order-after-hours") === "accept" && !rulebook.hours.has("after-hours"))
    throw new LineError(
      lineOf("hours") || lineOf("choices") || lineOf("like"),
      '"day-order-after-hours: accept" cannot hold, as these hours have no after-hours session. State "reject"',
    );
  refuseUnusedNumbers(rulebook, contents);
  refuseCollisions(rulebook, contents, confirmed);
  const twin = known.find(({ id }) => id === rulebook.id);
  if (twin) throw new LineError(lineOf("filing"), `its id would be ${twin.id}, which is that of ${twin.filing}`);
  return rulebook;
}

/** One thing can be written in several ways. */
function onceEach<Each extends Statement>(statements: readonly Each[]): readonly Each[] {
  const lines = new Map<Subject, number>();
  for (const { subject, line } of statements) {
    if (lines.has(subject))
      throw new LineError(line, `"${subject}" is given twice: it is also on line ${lines.get(subject)}`);
    lines.set(subject, line);
  }
  return statements;
}

function readVenue({ venue, filing, lineOf }: FileContents, known: readonly Rulebook[]): string {
  const filer = filerOf(filing);
  const filers = known.find((each) => each.filing && isSameFiler(filerOf(each.filing), filer))?.exchange;
  const named = venue?.toUpperCase() ?? filers;
  if (!named)
    throw new LineError(
      lineOf("filing"),
      `no rulebook is of the venue that files as ${filer}. For a new venue, add "venue: ${filer.toUpperCase()}". If an earlier file of yours has that, give it too, with --rulebook-file`,
    );
  if (filers && filers !== named && !isSameFiler(filers, named))
    throw new LineError(lineOf("venue"), `${filing} is a filing by ${filers}, not ${named}`);
  return filers ?? named;
}

function amendedBy(text: string, known: readonly Rulebook[]): Rulebook | undefined {
  const id = findFiling(text, known)?.id;
  return known.find(({ filing }) => filing === id);
}

/** Only a file that names its venue may start from another's rules. */
function readAmended({ venue, filing, amends }: FileContents, exchange: string, known: readonly Rulebook[]): Rulebook {
  const own = known.filter((each) => each.exchange === exchange);
  const fitting = venue ? known : own;
  const choices = `Choose from: ${fitting.map(({ id }) => id).join(", ")}`;
  let amended: Rulebook;
  try {
    amended = amendedBy(amends, own) ?? amendedBy(amends, known) ?? readRulebook(amends, known);
  } catch (error) {
    throw error instanceof InputError ? new InputError(`there is no rulebook "${amends}" to amend. ${choices}`) : error;
  }
  if (fitting.includes(amended)) return amended;
  throw new InputError(`${filing} cannot amend the rules of ${amended.exchange}. ${choices}`);
}

function readLike({ like: text }: FileContents, amends: Rulebook, known: readonly Rulebook[]): Rulebook | undefined {
  if (text === undefined) return undefined;
  const fitting = choicesForLike(amends, known);
  const like = amendedBy(text, known);
  if (like && fitting.includes(like)) return like;
  const why = !like
    ? `there is no filing "${text}" to be like`
    : like.change
      ? `${like.filing} and ${amends.id} change the same rules in rival ways, and the two together are not modelled`
      : `the rules before ${like.filing} are not modelled, so its change is not known`;
  throw new InputError(`${why}. Choose from: ${fitting.map(({ filing }) => filing).join(", ")}`);
}

/** Two filings that rewrite the same paragraphs cannot be stacked. What a user's filing states can go on any rules. */
export function choicesForLike(amends: Rulebook, known: readonly Rulebook[]): Rulebook[] {
  return known.filter(({ change }) => {
    const filed = Object.entries(change?.choices ?? {}).filter(([name]) => !(name in change!.provisions));
    const stacked = { ...amends.inherited, ...Object.fromEntries(filed) };
    return change && RULEBOOKS.some(({ choices }) => differingChoices(choices, stacked).length === 0);
  });
}
