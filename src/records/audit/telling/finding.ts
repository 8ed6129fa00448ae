// A finding as a reader is given it: in words, with its lines of the log, a timeline and a scenario.
import { describeObligation } from "../../../judging/breaches";
import { describeEvent } from "../../../judging/describe";
import { Ledger } from "../../../judging/ledger";
import { partiesTo, renamedEvent } from "../../../judging/events";
import { spellCommand, spellOrder, spellPosition, spellQuote } from "../../../language/spelling";
import { capitalised, plural } from "../../../language/text";
import { placeOf } from "../../../obligations/places";
import { Guess } from "../../../obligations/view/guess";
import type { EngineEvent } from "../../../protocol/messages";
import type { Rulebook } from "../../../rulebooks/rulebook";
import type { Row } from "../../row";
import { nameIn } from "../acts/act";
import type { Recurring } from "../findings";
import type { Episode } from "../judging/story";
import type { Finding, SourceLine } from "../result";
import { exchangesOf, momentsAbout, renamed, type Answered } from "./exchanges";
import { smallestCast, writeScenario } from "./scenario";

const MOST_EVENTS = 6;
const MOST_SOURCES = 40;

export function tell(
  { obligation, doubt, also, assumed, episode, occurrences, count }: Recurring,
  rulebook: Rulebook,
): Finding {
  const isViolation = doubt.weight === "violation";
  const smallest = smallestCast(episode, rulebook, obligation);
  const cast = smallest ?? episode.orders;
  const exchanges = exchangesOf(episode, cast);
  const story = describe(episode, cast);
  const provisos = [
    ...assumed.map((setting) => `This assumes the usual port setting, ${setting}; if it differs, give --port.`),
    ...doubt.provisos,
  ];
  return {
    ...occurrences[0]!,
    obligation,
    citation: placeOf(rulebook, obligation)!.citation,
    message: [story, capitalised(describeObligation(rulebook, obligation)), ...provisos].join(" "),
    ...(!isViolation && { explanation: doubt.why }),
    also,
    count,
    occurrences,
    sources: sourcesOf(episode, cast),
    timeline: renamed(exchanges, uniqueNames(exchanges)),
    scenario: isViolation && smallest ? writeScenario(exchanges, rulebook, obligation, story) : null,
  };
}

function nameOf(key: string): string {
  return nameIn(key) || "(not in the log)";
}

/** Two sessions may use one id, and several orders may have none. */
function uniqueNames(exchanges: readonly Answered[]): (key: string) => string {
  const names = new Map<string, string>();
  for (const { command } of exchanges) {
    if (command.type !== "order") continue;
    let name = nameIn(command.id) || "unseen";
    while ([...names.values()].includes(name)) name += "'";
    names.set(command.id, name);
  }
  return (key) => names.get(key) ?? nameOf(key);
}

function describe({ moments, orders }: Episode, cast: readonly string[]): string {
  const { command, events, quote } = moments.at(-1)!;
  const before = new Ledger();
  for (const moment of moments.slice(0, -1)) before.record(moment.command!, moment.events);
  const own = events.filter((event) => partiesTo(event).some((key) => orders.includes(key)));
  const did =
    own.slice(0, MOST_EVENTS).map(spellEvent).join("; ") || `the log shows nothing for Order ${nameOf(orders[0]!)}`;
  const cause = "id" in command! ? { ...command, id: nameOf(command.id) } : command!;
  const earlier = cast.flatMap((key) => before.orders.get(key) ?? []);
  return [
    cause.type === "clock" ? `At ${cause.time}, ${did}.` : `When ${spellCommand(cause)}, ${did}.`,
    ...earlier.map(({ id, entered, status, ranked, displayed }) => {
      const isReported = moments
        .slice(0, -1)
        .flatMap((moment) => moment.events)
        .findLast((event) => event.id === id && "ranked" in event);
      const place =
        status === "resting" && !(isReported instanceof Guess) ? `, and was ${spellPosition(ranked, displayed)}` : "";
      return `Order ${nameOf(id)} is ${spellOrder(entered)}${status === "resting" ? place : `, and had been ${status}`}.`;
    }),
    ...(command?.type === "quote" ? [] : [quote ? `The NBBO is ${spellQuote(quote.entry)}.` : "There is no quote."]),
  ].join(" ");
}

function spellEvent(event: EngineEvent): string {
  if (event instanceof Guess) return `Order ${nameOf(event.id)} rests with ${plural(event.quantity, "share")}`;
  return describeEvent(renamedEvent(event, nameOf));
}

function sourcesOf({ moments }: Episode, cast: readonly string[]): SourceLine[] {
  const relevant = momentsAbout(moments, cast);
  const rows = new Set(
    relevant.flatMap(({ quote, rows }) => [...(quote ? [quote] : []), ...rows.slice(0, MOST_SOURCES / 2)]),
  );
  return [...rows].slice(-MOST_SOURCES).map((row) => ({ file: row.file, line: row.line, text: textOf(row) }));
}

/** A FIX message as it was written. Other rows are kept only as they were read. */
function textOf({ entry }: Row): string {
  if (entry.type === "quote") return `the away quote is ${spellQuote(entry)}`;
  const text = entry.type === "report" ? entry.text : "fix" in entry ? entry.fix.text : undefined;
  return text?.replaceAll("\x01", "|") ?? JSON.stringify(entry.type === "answer" ? { events: entry.events } : entry);
}
