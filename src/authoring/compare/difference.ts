// Where two rulebooks first part on a flow, and which of their choices is the cause.
import { createEngine } from "../../engine";
import { timesIn } from "../../explore/edits";
import type { Flow } from "../../explore/flow";
import { describeOutcome } from "../../judging/events";
import type { Exchange } from "../../judging/evidence";
import { withoutRemarks, type EngineEvent, type OrderCommand } from "../../protocol/messages";
import { differingChoices, type ChoiceName } from "../../rulebooks/choices";
import { behavingWith } from "../../rulebooks/define";
import type { Rulebook } from "../../rulebooks/rulebook";
import { groupBy } from "../../support/groups";

export const VERSIONS = ["before", "after"] as const;

export type Version = (typeof VERSIONS)[number];

export type Pair<Each> = Readonly<Record<Version, Each>>;

export type Cause = ChoiceName | "hours";

export interface Difference {
  /** As far as the first command that the two answer differently. */
  readonly flow: Flow;
  /** The first order that is treated differently. */
  readonly subject: string;
  readonly exchanges: Pair<readonly Required<Pick<Exchange, "command" | "events">>[]>;
}

export function differenceIn(flow: Flow, rulebooks: Pair<Rulebook>): Difference | undefined {
  const [earlier, later] = [createEngine(rulebooks.before), createEngine(rulebooks.after)];
  const exchanges: Record<Version, Difference["exchanges"][Version][number][]> = { before: [], after: [] };
  for (const [index, command] of flow.entries()) {
    const [before, after] = [earlier.send(command), later.send(command)];
    exchanges.before.push({ command, events: before });
    exchanges.after.push({ command, events: after });
    const subject = firstToDiffer(before, after);
    if (subject !== undefined) return { flow: flow.slice(0, index + 1), subject, exchanges };
  }
  return undefined;
}

/** A trade counts for the order that arrived or moved. The sequence across orders is not compared. */
function firstToDiffer(before: readonly EngineEvent[], after: readonly EngineEvent[]): string | undefined {
  const [one, other] = [withoutRemarks(before), withoutRemarks(after)];
  if (one.length + other.length === 0 || describeOutcome(one) === describeOutcome(other)) return undefined;
  const [theirs, ours] = [groupBy(one, ({ id }) => id), groupBy(other, ({ id }) => id)];
  const inTurn = Array.from({ length: Math.max(one.length, other.length) }, (_, at) => [other[at], one[at]]).flat();
  return inTurn.find((event) => event && describeOutcome(theirs.get(event.id)) !== describeOutcome(ours.get(event.id)))
    ?.id;
}

export function subjectOf({ flow, subject }: Difference): OrderCommand {
  return flow.findLast((command): command is OrderCommand => command.type === "order" && command.id === subject)!;
}

/** Whether the last command enters it, or changes it. */
export function isNew({ flow, subject }: Difference): boolean {
  const last = flow.at(-1)!;
  return (last.type === "order" || last.type === "modify") && last.id === subject;
}

/** The events of the last command that are the subject's own. */
export function answerTo({ exchanges, subject }: Difference, version: Version): EngineEvent[] {
  return exchanges[version].at(-1)!.events.filter(({ id }) => id === subject);
}

export class Causes {
  private readonly candidates: readonly Cause[];
  /** The later rulebook with one thing put back as it was, and the earlier one with just that thing changed. */
  private readonly undone = new Map<Cause, Rulebook | undefined>();
  private readonly alone = new Map<Cause, Rulebook | undefined>();

  constructor(private readonly rulebooks: Pair<Rulebook>) {
    const { before, after } = rulebooks;
    const haveOtherHours = before.hours.named.join() !== after.hours.named.join();
    this.candidates = [
      ...differingChoices(before.choices, after.choices),
      ...(haveOtherHours ? (["hours"] as const) : []),
    ];
    for (const cause of this.candidates) {
      this.undone.set(cause, borrowing(after, before, cause));
      this.alone.set(cause, borrowing(before, after, cause));
    }
  }

  /** The first change that brings the difference about by itself or, if none does, the first that it needs. */
  of({ flow }: Difference): Cause {
    const { before, after } = this.rulebooks;
    const agrees = (mixed: Rulebook | undefined, whole: Rulebook): boolean =>
      mixed !== undefined && !differenceIn(flow, { before: mixed, after: whole });
    const { candidates } = this;
    if (candidates.length === 1) return candidates[0]!;
    const isClosed = ({ hours }: Rulebook): boolean => hours.sessionAt(timesIn(flow).at(-1)!) === "closed";
    if (isClosed(before) !== isClosed(after)) return "hours";
    return (
      candidates.find((cause) => agrees(this.undone.get(cause), before)) ??
      candidates.find((cause) => agrees(this.alone.get(cause), after)) ??
      candidates.find((cause) => this.undone.get(cause) && !agrees(this.undone.get(cause), after)) ??
      candidates[0]!
    );
  }
}

function borrowing(rulebook: Rulebook, other: Rulebook, cause: Cause): Rulebook | undefined {
  return cause === "hours" ? { ...rulebook, hours: other.hours } : behavingWith(rulebook, cause, other.choices[cause]);
}
