// Gherkin takes a line that it does not recognise for prose, and skips it without a word.
// This pass mends keywords, keeping each line where it is, and reports every line that would be lost.
import type { Problem } from "./problem";
import { isNear, nearest, plainSpaces, tidy } from "./text";
import { keywordFor } from "./wording";

const STEP_KEYWORDS = ["Given", "When", "Then", "And", "But"];
const HEADINGS = ["Feature", "Background", "Scenario Outline", "Scenario Template", "Scenario", "Examples"];
/** Too like ordinary words to guess at a misspelling. */
const EXACT_HEADINGS = ["Rule", "Example", "Scenarios"];
const HEADING = new RegExp(`^(${[...HEADINGS, ...EXACT_HEADINGS].join("|").replaceAll(" ", " +")}) *:(.*)$`, "i");
const STEP = new RegExp(`^(${STEP_KEYWORDS.join("|")}|\\*) (.*)$`, "i");
const SUBJECT = /^(order ?#?\d|there (is|are) no|(the )?(nbbo|rules of|session is|time is|fee to|user cancels))/i;

/** What the next line may be: prose only, prose or a first step, or no prose at all. */
type Place = "preamble" | "scenario" | "steps";

export function mendKeywords(lines: readonly string[]): { text: string; problems: Problem[] } {
  const mender = new Mender();
  const text = lines.map((line, index) => mender.mend(plainSpaces(line).trim(), index + 1)).join("\n");
  return { text, problems: mender.problems };
}

class Mender {
  readonly problems: Problem[] = [];
  private place: Place = "preamble";
  private line: number = 0;
  private fence: string | undefined;
  private takesTable: boolean = false;

  mend(text: string, line: number): string {
    this.line = line;
    const fence = /^("""|```)/.exec(text)?.[1];
    if (this.fence ?? (fence && this.place === "steps")) {
      this.fence = this.fence === fence ? undefined : (this.fence ?? fence);
      return text;
    }
    if (text === "" || /^[#@]/.test(text)) return text;
    if (text.startsWith("|")) return this.tableRow(text);

    const [, heading, title = ""] = HEADING.exec(text) ?? [];
    if (heading) return this.heading(nearest(heading, [...HEADINGS, ...EXACT_HEADINGS]), title);
    const sentence = tidy(text);
    return this.step(sentence) ?? this.mistypedHeading(text) ?? this.prose(sentence, text);
  }

  private heading(keyword: string, title: string): string {
    this.place = /^(Feature|Rule|Examples|Scenarios)$/.test(keyword) ? "preamble" : "scenario";
    this.takesTable = /^(Examples|Scenarios)$/.test(keyword);
    return `${keyword}:${title}`;
  }

  private tableRow(text: string): string {
    if (this.place !== "steps" && !this.takesTable)
      return this.refuse("this table row belongs to no step and no Examples");
    // Gherkin drops whatever follows the last bar.
    if (!/\|( *#.*)?$/.test(text)) return this.refuse('this table row does not end with "|"');
    return tidy(text);
  }

  private step(text: string): string | undefined {
    const [, written, rest = ""] = STEP.exec(text) ?? [];
    if (!written) return undefined;
    if (this.place === "preamble") {
      const isStep =
        this.keywordOf(rest) ??
        (/^(Given|Then)$/.test(written) || (/^[A-Z]/.test(written) && (this.takesTable || SUBJECT.test(rest))));
      return isStep
        ? this.refuse(
            'this step is in no scenario. Put a "Scenario:" line above it, or if it is prose, a "#" before it',
          )
        : undefined;
    }
    const keyword = written === "*" ? written : nearest(written, STEP_KEYWORDS);
    // A description may well have a line that starts with "when".
    if (this.place === "scenario" && /^(when|and|but)$/.test(written) && !SUBJECT.test(rest) && !isWholeAction(rest))
      return undefined;
    this.place = "steps";
    return `${keyword} ${rest}`;
  }

  private mistypedHeading(text: string): string | undefined {
    const [, start = "", title = ""] = /^([a-z ]{4,20}?)(?: ?\d+)? ?[:;](.*)$/i.exec(text) ?? [];
    const meant = nearest(start, HEADINGS);
    const isProse = /^example$/i.test(start);
    if (isNear(start, meant, 2) && !isProse) {
      this.refuse(`"${text.slice(0, text.length - title.length)}" is not a keyword. Did you mean "${meant}:"?`);
      return this.heading(meant, title);
    }
    const [, bare, rest = ""] = /^(scenario outline|scenario|background$|examples$)(?![a-z])(.*)$/i.exec(text) ?? [];
    if (!bare) return undefined;
    this.refuse(`"${bare}" needs a colon after it, as in "${nearest(bare, HEADINGS)}:"`);
    return this.heading(nearest(bare, HEADINGS), rest);
  }

  private prose(text: string, original: string): string {
    const [first = "", ...others] = text.split(" ");
    const rest = others.join(" ");
    const meant = nearest(first, STEP_KEYWORDS);
    const glued = text.slice(meant.length);
    if (this.isLostStep(text)) {
      return this.lostStep(`this step has no keyword. Did you mean "${keywordFor(text)} ${text}"?`, text);
    }
    if (
      this.isLostStep(rest) ||
      (this.place === "scenario" && isNear(first, meant, 2) && first !== meant.toLowerCase() && isWholeAction(rest)) ||
      (this.place !== "preamble" && isNear(first, meant, 2) && first !== meant.toLowerCase() && SUBJECT.test(rest))
    ) {
      return this.lostStep(`"${first}" is not a keyword. Did you mean "${meant}"?`, rest);
    }
    const buried = STEP.exec(rest)?.[2] ?? glued;
    if (this.isLostStep(buried))
      return this.lostStep("a step must start with Given, When, Then, And or But, and a space", buried);
    if (this.place !== "steps") return original;
    return this.refuse(`"${text.slice(0, 60)}" is not a step. A step stays on one line, and a comment starts with "#"`);
  }

  /** So much prose is also a sentence of the grammar that, in a description, only one with a usual subject counts. */
  private keywordOf(text: string): string | undefined {
    return this.place === "steps" || SUBJECT.test(text) ? keywordFor(text) : undefined;
  }

  /** No check could be a scenario's first step, so in a description one is prose. */
  private isLostStep(text: string): boolean {
    const keyword = this.keywordOf(text);
    return keyword !== undefined && (this.place === "steps" || keyword !== "Then");
  }

  /** Keeps the step, so that the ones after it are not blamed for its absence. */
  private lostStep(message: string, sentence: string): string {
    const comment = this.refuse(message);
    if (this.place === "preamble") return comment;
    this.place = "steps";
    return `* ${sentence}`;
  }

  private refuse(message: string): string {
    this.problems.push({ line: this.line, message });
    return "#";
  }
}

/** A line of prose would run on, or end in a stop. */
function isWholeAction(text: string): boolean {
  return !/[.,;:]$/.test(text) && (keywordFor(text) ?? "Then") !== "Then";
}
