// Reads each sentence of an example as an action, a check or neither. It never asks an engine.
import { readScript, type ScriptStep } from "../../language/script";
import { spellCommand } from "../../language/spelling";
import { readSession, readTime, SESSION_NAMES } from "../../language/times";
import type { WrittenStep } from "../../language/written-steps";
import type { Session } from "../../protocol/hours";
import { formatTime } from "../../protocol/time";
import { knownRulebooks, RULEBOOKS } from "../../rulebooks";
import type { Rulebook } from "../../rulebooks/rulebook";
import { InputError } from "../../support/input-error";
import { isAboutOrders, type Example } from "./examples";
import { actionIn, checkIn, isHypothetical, looksLikeAction, withoutOpeningIf } from "./wording";

/** A sentence of the example, and the steps that it comes to. */
export interface Passage {
  readonly text: string;
  readonly kind: "action" | "check" | "remark" | "unread action" | "unread";
  readonly steps: readonly DraftedStep[];
  /** Why it was not read. */
  readonly fault?: string;
}

export interface DraftedStep extends Pick<ScriptStep, "commands"> {
  readonly checks?: ScriptStep["checks"];
  readonly keyword: "Given" | "When" | "Then";
  readonly text: string;
  /** What it cites, in the filing's words. */
  readonly cited?: string;
  /** Set if it names a session and no time. */
  readonly session?: Session;
  readonly time?: string;
}

export interface Reading {
  /** The sessions in which it may open; more than one if the filing gives a choice. */
  readonly sessions: readonly string[];
  readonly passages: readonly Passage[];
}

const SESSION =
  "Early Trading Session|Pre-Opening Session|Regular Trading Hours|After Hours Trading Session|Post-Closing Session";
const ENTERED_DURING = new RegExp(`(?:entered|received|sent|submitted) (?:during|in) (?:the )?(${SESSION})`, "i");
const PERSISTS = /\bpersists in ?to the (After Hours|Post-Closing)/i;
const TIMESTAMP = /^Timestamp:? (\d[\d:.]*\d(?: ?[ap]\.?m\b)?)/i;

const UNKNOWN = "its wording is not known";

export function spellSession(name: string): string {
  return readSession(name) === "regular" ? SESSION_NAMES.regular : `the ${name}`;
}

export function readExample(example: Example, exchange: string | undefined): Reading {
  const own = knownRulebooks().findLast((rulebook) => rulebook.exchange === exchange?.toUpperCase());
  return new ExampleReader(example, own ?? RULEBOOKS[0]!, own ? undefined : exchange);
}

class ExampleReader implements Reading {
  readonly sessions: string[];
  readonly passages: Passage[] = [];
  private readonly written: WrittenStep[] = [];
  private session: Session | undefined;
  private time: string | undefined;
  private hasOrder: boolean = false;

  /** `newVenue` is the filing's, if it has no rulebook yet and so is read under another's. */
  constructor(
    { sentences, note }: Example,
    private readonly rulebook: Rulebook,
    private readonly newVenue: string | undefined,
  ) {
    // Any rulebook of the exchange will do, as citations are left for the run to check.
    this.accept("Given", `the rules of ${rulebook.id}`);
    this.sessions = openingSessions(note, sentences);
    if (this.sessions[0]) {
      this.session = readSession(this.sessions[0]);
      this.accept("Given", `the session is ${this.sessions[0]}`);
    }
    for (const [index, text] of sentences.entries()) this.passages.push(this.read(text, sentences.slice(index + 1)));
  }

  private read(text: string, later: readonly string[]): Passage {
    if (isAside(text)) return { text, kind: "remark", steps: [] };
    // Before there is any order, "If the Exchange receives…" opens the example, and is no alternative to it.
    const hasBegunOrders = this.hasOrder || this.passages.some(({ kind }) => kind === "unread action");
    const sentence = hasBegunOrders ? text : withoutOpeningIf(text);
    if (isHypothetical(sentence))
      return { text, kind: isAboutOrders(text) ? "unread" : "remark", steps: [], fault: "it tells of another case" };
    const length = this.written.length;
    const { hasOrder } = this;
    const whole = [(): Passage => this.asCheck(sentence), (): Passage => this.asAction(sentence, later)];
    const inTwo = Array.from(sentence.matchAll(/, /g), ({ index }) => (): Passage => {
      const action = this.asAction(sentence.slice(0, index), later);
      return { ...action, steps: [...action.steps, ...this.asCheck(sentence.slice(index + 2)).steps] };
    });
    const attempts = looksLikeAction(text) ? [...whole.toReversed(), ...inTwo] : whole;
    let fault: string | undefined;
    for (const attempt of attempts) {
      try {
        return { ...attempt(), text };
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        this.written.length = length;
        this.hasOrder = hasOrder;
        fault ??= error.message.replace(/^(".*" is not a known sentence\.|this is not an order).*/s, UNKNOWN);
      }
    }
    if (looksLikeAction(text)) return { text, kind: "unread action", steps: [], fault };
    // What comes before the first action only introduces the example.
    const hasBegun = this.passages.some(({ kind }) => kind.endsWith("action"));
    return { text, kind: hasBegun || isAboutOrders(text) ? "unread" : "remark", steps: [], fault };
  }

  private asCheck(sentence: string): Passage {
    const { text, cited } = checkIn(sentence);
    const { checks } = this.accept("Then", text);
    if (checks.length === 0 || !this.hasOrder) throw new InputError(UNKNOWN);
    return {
      text: sentence,
      kind: "check",
      steps: [{ keyword: "Then", text, cited, commands: [], checks }],
    };
  }

  /** The filings give an action's time and session after it, and the clock has to move first. */
  private asAction(sentence: string, later: readonly string[]): Passage {
    const end = later.findIndex(looksLikeAction);
    const asides = later.slice(0, end < 0 ? undefined : end).filter(isAside);
    const session = asides.map((aside) => ENTERED_DURING.exec(aside)?.[1]).find(Boolean);
    const stamp = asides.map((aside) => TIMESTAMP.exec(aside)?.[1]).find(Boolean);
    const time = stamp && formatTime(readTime(stamp));
    const keyword = this.hasOrder ? "When" : "Given";
    const steps: DraftedStep[] = [];
    if (session && readSession(session) !== this.session)
      steps.push(
        this.clock("When", `the session changes to ${spellSession(session)}`, { session: readSession(session) }),
      );
    if (time && time !== this.time)
      steps.push(this.clock(keyword, `the time ${this.hasOrder ? "reaches" : "is"} ${time}`, { time }));

    const text = actionIn(sentence) + (asides.some((aside) => PERSISTS.test(aside)) ? ", Persists After Hours" : "");
    const { opening } = readScript(this.scenario);
    const { commands, checks } = this.accept("When", text);
    // "The order to buy 100 is displayed at $10.04" has all the words of a new order.
    if (checks.length > 0 || (!looksLikeAction(sentence) && commands.some(({ type }) => type === "order")))
      throw new InputError(UNKNOWN);
    if (commands.length === 0 || readScript(this.scenario).opening !== opening) steps.push(this.opening(text));
    const own = commands.map((command) => this.stepFor(command, text));
    this.session = session ? readSession(session) : this.session;
    this.time = time ?? this.time;
    return { text: sentence, kind: "action", steps: [...steps, ...own] };
  }

  /** Setting the opening time or session sends nothing, so it has to be told from the script. */
  private opening(text: string): DraftedStep {
    const { opening } = readScript(this.scenario);
    const session = this.rulebook.hours.sessionAt(opening);
    if (session !== "closed" && !/\d:\d\d|[ap]\.?m\b/i.test(text))
      return {
        keyword: "Given",
        text: `the session is ${spellSession(SESSION_NAMES[session])}`,
        commands: [],
        session,
      };
    return { keyword: "Given", text: `the time is ${formatTime(opening)}`, commands: [], time: formatTime(opening) };
  }

  private stepFor(command: ScriptStep["commands"][number], text: string): DraftedStep {
    this.hasOrder ||= command.type === "order";
    const spelt = spellCommand(command);
    if (command.type === "clock") return { keyword: "When", text: spelt, commands: [], time: command.time };
    if (!this.hasOrder) return { keyword: "Given", text: spelt.replace(" updates to ", " is "), commands: [command] };
    // The filings call it a Day order, and that is worth keeping in sight.
    const asFiled =
      /Persists After Hours$/.test(text) && /\bday\b/i.test(text)
        ? spelt.replace("GTX", "Day, Persists After Hours")
        : spelt;
    return { keyword: "When", text: asFiled, commands: [command] };
  }

  private clock(
    keyword: DraftedStep["keyword"],
    text: string,
    when: Pick<DraftedStep, "session" | "time">,
  ): DraftedStep {
    this.accept(keyword, text);
    return { keyword, text, commands: [], ...when };
  }

  private get scenario(): Parameters<typeof readScript>[0] {
    return { line: 0, headingLine: 0, description: "", variant: "", tags: [], steps: this.written };
  }

  /** Adds a step, and throws `InputError` unless it can be read after those before it. */
  private accept(keyword: string, words: string): ScriptStep {
    const text = this.newVenue
      ? words.replace(new RegExp(`\\b${this.newVenue}\\b`, "g"), this.rulebook.exchange)
      : words;
    const line = this.written.length + 1;
    this.written.push({ line, keyword: keyword === "When" ? "And" : keyword, isOutcome: keyword === "Then", text });
    const { steps, problems } = readScript(this.scenario);
    const problem = problems.find((each) => each.line === line);
    if (problem) throw new InputError(problem.message);
    return steps.at(-1)!;
  }
}

/** It tells when the action before it took place, or how long its order lasts. */
function isAside(text: string): boolean {
  return (
    TIMESTAMP.test(text) ||
    (/^Order \w+ /.test(text) && !/\d\.\d\d/.test(text) && (ENTERED_DURING.test(text) || PERSISTS.test(text)))
  );
}

/** From the heading's footnote, or else the first order, or else the sentences before any action. */
function openingSessions(note: string, sentences: readonly string[]): string[] {
  const firstAction = sentences.findIndex(looksLikeAction);
  const ofFirstOrder = sentences
    .filter((text) => /^Order (1|A) /.test(text))
    .map((text) => ENTERED_DURING.exec(text)?.[1]);
  const places = [note, ofFirstOrder.join(), sentences.slice(0, Math.max(0, firstAction)).join()];
  return [...new Set(places.map((text) => text.match(new RegExp(SESSION, "gi"))).find(Boolean))];
}
