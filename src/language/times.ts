import type { Session } from "../protocol/hours";
import { InputError } from "../support/input-error";
import { HOUR, MILLISECOND, MINUTE, SECOND, timeOfDay, type Time } from "../protocol/time";
import { nearest } from "./text";

const TIME =
  /^(?<hours>\d{1,2})(?::(?<minutes>\d\d)(?::(?<seconds>\d\d)(?:[.,](?<fraction>\d{1,3})0*|:(?<millis>\d{3}))?)?)? ?(?:(?<half>[ap])\.? ?m\.?)?(?: \(?(?:e[sd]?t|eastern(?: time)?)\)?)?$/i;

/** Reads "12:00:00.100", the filings' "12:00:00:100", and "9:30 a.m.". */
export function readTime(text: string): Time {
  const { hours, minutes, seconds, fraction, millis, half } = TIME.exec(text.replace(/^noon$/i, "12:00"))?.groups ?? {};
  const hour = Number(hours);
  const validHour = half ? hour >= 1 && hour <= 12 : hour <= 23 && minutes !== undefined;
  if (!validHour || Number(minutes ?? 0) > 59 || Number(seconds ?? 0) > 59) {
    throw new InputError(
      `"${text}" is not a time of day to the millisecond. Write it like "12:00:00.100" or "9:30 a.m."`,
    );
  }
  if (!half && !seconds && /^[1-8]$/.test(hours ?? "")) {
    throw new InputError(
      `"${text}" could be morning or afternoon. Write "${hour}:${minutes} a.m." or "${hour}:${minutes} p.m."`,
    );
  }
  const hour24 = half ? (hour % 12) + (half.toLowerCase() === "p" ? 12 : 0) : hour;
  return timeOfDay(hour24, Number(minutes ?? 0), Number(seconds ?? 0), Number(millis ?? fraction?.padEnd(3, "0") ?? 0));
}

export const SESSION_NAMES: Readonly<Record<Session, string>> = {
  early: "Early Trading Session",
  "pre-opening": "Pre-Opening Session",
  regular: "Regular Trading Hours",
  "after-hours": "After Hours Trading Session",
};

export function spellSession(session: Session): string {
  return session === "regular" ? SESSION_NAMES.regular : `the ${SESSION_NAMES[session]}`;
}

const SESSION_WORDS: Readonly<Record<Session, RegExp>> = {
  early: /^early$/,
  "pre-opening": /^preopen(ing)?$/,
  regular: /^(regular(hours)?|rth)$/,
  "after-hours": /^(afterhours|postclos(e|ing)|postmarket)$/,
};

/** The name of any session, within a sentence. "Pre-market" is none, since it could be either of two. */
export const SESSION =
  "(?:the )?(?:early|pre-? ?open(?:ing)?|regular|rth|after-? ?hours|post-? ?(?:clos(?:e|ing)|market))(?: trading)?(?: hours)?(?: session)?";

const UNITS: readonly (readonly [RegExp, Time])[] = [
  [/ms$|milli/i, MILLISECOND],
  [/s$(?<=\d ?s)|sec/i, SECOND],
  [/min/i, MINUTE],
  [/hour/i, HOUR],
];

export const DURATION = String.raw`(?:\d[\d.,]*|half an?|an?)(?: (?:more|full))? ?(?:(?:milli)?sec(?:ond)?s?|millis|ms|s|min(?:ute)?s?|hours?)`;

/** Reads "500 ms", "1.5 seconds" and "half a second". */
export function readDuration(text: string): Time {
  const [digits] = /^[\d.,]+/.exec(text) ?? [];
  const count = digits ? Number(digits.replace(/,(?=\d{3}\b)/g, "")) : /^half/i.test(text) ? 0.5 : 1;
  const milliseconds = count * (UNITS.find(([unit]) => unit.test(text))![1] / MILLISECOND);
  if (Math.abs(milliseconds - Math.round(milliseconds)) < 1e-6) return Math.round(milliseconds) * MILLISECOND;
  throw new InputError(`"${text}" is not a whole number of milliseconds`);
}

export function readSession(text: string): Session {
  const gist = (name: string): string => name.toLowerCase().replace(/^the |trading|session$|[ -]/g, "");
  const words = gist(text);
  const session = (Object.keys(SESSION_WORDS) as Session[]).find((known) => SESSION_WORDS[known].test(words));
  if (session) return session;
  const names = new Map([...Object.values(SESSION_NAMES), "Post-Closing Session"].map((name) => [gist(name), name]));
  const meant = names.get(nearest(words, names.keys()));
  throw new InputError(`"${text}" is not a trading session. Did you mean "${meant}"?`);
}
