import type { JSX } from "preact";
import { OUTCOMES, type Outcome } from "../../../judging/outcomes";
import { capitalised, plural } from "../../../language/text";
import { toneOf } from "../../../reports/summary/parts";
import { describeTally } from "../../../suite/wording";
import type { CheckedVerdict } from "./filed";
import type { Verdict } from "./judge";

const MAX_NOTES = 50;

interface Props {
  readonly verdict: CheckedVerdict | undefined;
  readonly error: string | undefined;
  /** Whether the text has changed since. An old verdict is never shown as the present one. */
  readonly isStale: boolean;
}

export function Banner(props: Props): JSX.Element {
  const [tone, headline, detail] = wordsFor(props);
  return (
    <div class={`verdict ${tone}`} role="status">
      <strong>{headline}</strong> {detail} <small>On bookcheck’s reference engine.</small>
    </div>
  );
}

function headlineOf(outcome: Outcome): string {
  return `${OUTCOMES[outcome].sign} ${capitalised(OUTCOMES[outcome].word)}`;
}

function wordsFor({ verdict, error, isStale }: Props): [tone: string, headline: string, detail: string] {
  if (error !== undefined) return [toneOf("broken"), headlineOf("broken"), `The workbench could not go on: ${error}.`];
  if (!verdict || isStale) return ["absent", "Checking…", ""];
  const { status, results, notes, edited } = verdict;
  const tone = toneOf(status, results.every(({ filing }) => filing) ? "filed" : "described");
  if (status === "broken") return [tone, headlineOf(status), `${plural(notes.length, "thing")} to put right.`];
  const assumed = results.filter(({ assumptions }) => assumptions.length > 0).length;
  const tally = `${describeTally(results)}${assumed > 0 ? `; ${assumed} on an assumed reading` : ""}.`;
  const caution = `${plural(edited, "scenario")} ${edited === 1 ? "differs" : "differ"} from the filing’s example.`;
  return [tone, headlineOf(status), edited > 0 ? `${tally} ${caution}` : tally];
}

interface NotesProps {
  readonly verdict: Verdict;
  readonly onGo: (line: number) => void;
  readonly onLookUp: (line: number) => void;
}

export function Notes({ verdict: { notes }, onGo, onLookUp }: NotesProps): JSX.Element | null {
  if (notes.length === 0) return null;
  return (
    <ul class="notes plain" aria-label="What is wrong">
      {notes.slice(0, MAX_NOTES).map(({ line, status, message }) => (
        <li class={status}>
          <button class="link" onClick={() => onGo(line)}>
            {line > 0 ? `Line ${line}` : "The file"}
          </button>
          <span>{message}</span>
          {status === "broken" && (
            <button class="link" onClick={() => onLookUp(line)}>
              Look up steps
            </button>
          )}
        </li>
      ))}
      {notes.length > MAX_NOTES && <li>and {notes.length - MAX_NOTES} more</li>}
    </ul>
  );
}
