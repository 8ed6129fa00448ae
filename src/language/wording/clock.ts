// Times, sessions and the passing of time.
import { HOUR, type Time } from "../../protocol/time";
import { InputError } from "../../support/input-error";
import { either, maybe, sequence, spelledOut, type Parts } from "../grammar/phrase";
import { THEN, VENUE, verb } from "../grammar/words";
import type { ClockAction } from "../statements";
import { DURATION, readDuration, readSession, readTime, SESSION, SESSION_NAMES } from "../times";
import { repeating, type Scene, type Wording } from "./wording";

/** Loose on purpose, so that `readTime` can say what is wrong. */
export const TIME = String.raw`(?:exactly )?(?<time>noon|\d{1,2}(?::[\d:.,]*\d(?: ?[ap]\.? ?m\b\.?)?| ?[ap]\.? ?m\b\.?)(?: \(?(?:e[sd]?t|eastern(?: time)?)\b\)?)?)`;
const ANY_TIME = either(TIME, "(?<time>\\d[^ ]*)$");
const NAMED_SESSION = `(?<session>${SESSION})`;
const ANY_SESSION = either(NAMED_SESSION, "(?!updated)(?<session>[^,]+)$");
const FROM = maybe(`from (?<from>${SESSION})`);
const LASTING = `(?:exactly |another |a further )?(?<duration>${DURATION})`;

const CLOCK = "(?:the )?(?:current |system |exchange )?(?:time|clock)";
const THE_SESSION = "(?:the )?(?:current )?(?:trading )?session";
const WE = `we|(?:the )?(?:market|scenario|test)|trading|${VENUE}`;
const MOVES = `(?:is )?${verb("update", "change", "move", "advance", "roll", "tick", "switch", "transition", "go", "jump")}(?: (?:forward|on|over|ahead))?`;

function sessionStart({ session = "" }: Parts, { hours }: Scene, setsScene: boolean): ClockAction {
  const named = readSession(session);
  return { kind: "clock", time: hours.starts[named], session: named, setsScene };
}

function sessionEnd({ session: name = "" }: Parts, { now, hours }: Scene): ClockAction {
  const session = readSession(name);
  if (hours.sessionAt(now) !== session)
    throw new InputError(`the scenario is not in the ${SESSION_NAMES[session]}, so that cannot end`);
  return { kind: "clock", time: hours.nextBoundary(now), setsScene: false };
}

function after(duration: string, now: Time): Time {
  const time = now + readDuration(duration);
  if (time >= 24 * HOUR) throw new InputError("this would run past midnight");
  return time;
}

export const CLOCKS = {
  session: {
    keyword: "Given",
    examples: ["it is Regular Trading Hours"],
    phrase: either(
      sequence(THE_SESSION, "is|:", ANY_SESSION),
      sequence(
        spelledOut(
          either(`it is|it's`, `(?:${WE}) (?:is|are|starts|takes place|occurs)|we're`),
          maybe("currently|now"),
        ),
        spelledOut("(?:open |operating |trading |taking place )?(?:in|during|within|for)(?: its)?"),
        NAMED_SESSION,
      ),
      sequence(NAMED_SESSION, "(?:is|are) (?:in (?:effect|progress|session)|open|under ?way)"),
    ),
    read: (parts, scene) => [sessionStart(parts, scene, true)],
  },
  time: {
    keyword: "Given",
    examples: ["the time is 12:00:00:100", "it is 9:30 a.m."],
    phrase: either(
      sequence(
        either(sequence(CLOCK, "is set (?:to|at)|is(?! updated)|reads|shows|says|stands at|:"), "timestamp:?"),
        maybe("now|currently"),
        ANY_TIME,
      ),
      sequence("it is|it's|(?:we|the (?:scenario|test)) (?:starts?|begins?) at", maybe("now|currently"), TIME),
    ),
    read: ({ time = "" }) => [{ kind: "clock", time: readTime(time), setsScene: true }],
  },
  timeReaches: {
    keyword: "When",
    examples: ["the clock moves to 4 p.m."],
    phrase: either(
      sequence(
        CLOCK,
        THEN,
        either(`${verb("get")} to`, verb("reach", "hit", "strike", "become"), sequence(MOVES, "to")),
        ANY_TIME,
      ),
      sequence("(?:we )?(?:waits? until|advance (?:the )?(?:clock|time) to)|at|it (?:becomes|turns|gets to)", TIME),
    ),
    read: ({ time = "" }) => [{ kind: "clock", time: readTime(time), setsScene: false }],
  },
  timePasses: {
    keyword: "When",
    examples: ["1 second passes", "the clock advances by 250 milliseconds"],
    phrase: either(
      sequence(LASTING, either("later", sequence(THEN, `${verb("pass", "elapse")}|${verb("go")} by`))),
      sequence(
        either(
          "after|(?:we )?waits?(?: for)?|(?:we )?advance (?:the )?(?:clock|time)(?: by)?",
          sequence(CLOCK, THEN, MOVES, maybe("by")),
        ),
        LASTING,
      ),
    ),
    read: ({ duration = "" }, { now }) => [{ kind: "clock", time: after(duration, now), setsScene: false }],
  },
  sessionChanges: {
    keyword: "When",
    examples: ["Regular Trading Hours end"],
    phrase: either(
      sequence(THE_SESSION, THEN, MOVES, FROM, "to|into", ANY_SESSION),
      sequence(WE, THEN, either(sequence(MOVES, FROM, "to|into"), verb("enter")), NAMED_SESSION),
      sequence(
        NAMED_SESSION,
        THEN,
        either(verb("begin", "start", "open", "commence"), `(?<ends>${verb("end", "close", "conclude")})`),
      ),
      sequence("the market", THEN, either("opens", "(?<ends>closes)")),
    ),
    read(parts, scene) {
      const { from, ends, session = SESSION_NAMES.regular } = parts;
      // This throws unless the scenario is in that session.
      if (from) sessionEnd({ session: from }, scene);
      const action = ends ? sessionEnd({ session }, scene) : sessionStart({ session }, scene, false);
      return [action, ...repeating(from, parts.session)];
    },
  },
} satisfies Record<string, Wording>;
