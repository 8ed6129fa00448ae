// A scenario as a row of moments: each order, quote or instant at which something fell due.
import type { Exchange } from "../../judging/evidence";
import { Ledger, type OrderState } from "../../judging/ledger";
import { withCommas } from "../../language/text";
import { SESSION_NAMES } from "../../language/times";
import type { ClockCommand, Command, EngineEvent } from "../../protocol/messages";
import { toTime, type Time } from "../../protocol/time";
import type { Rulebook } from "../../rulebooks/rulebook";
import { givesWindow, windowEnd } from "../../rulebooks/window";

export interface Moment {
  readonly time: Time;
  readonly caption: string;
  readonly command: Command;
  readonly events: readonly EngineEvent[];
  /** The order whose one second starts here, if any does. */
  readonly opensWindowOf?: string;
  /** The name of the session, if it is not that of the moment before. */
  readonly session?: string;
}

export function momentsOf(exchanges: readonly Exchange[], rulebook: Rulebook): Moment[] {
  const moments: Moment[] = [];
  const ledger = new Ledger();
  const windowEnds = new Map<string, Time>();
  let now: Time | undefined;
  for (const { command, events = [] } of exchanges) {
    ledger.record(command, events);
    if (command.type === "clock") {
      if (now !== undefined) moments.push(...passageOfTime(now, command, events, [...windowEnds.values()], rulebook));
      now = toTime(command.time);
    } else if (now !== undefined && !["start", "security", "fees"].includes(command.type)) {
      const opensWindowOf = givesWindow(rulebook.choices) ? restingHiddenIso(ledger.arrived) : undefined;
      if (opensWindowOf) windowEnds.set(opensWindowOf, windowEnd(now));
      // The clock's reaching this time needs no column of its own if nothing came of it.
      if (moments.at(-1)?.caption === "" && moments.at(-1)?.events.length === 0) moments.pop();
      moments.push({ time: now, caption: captionOf(command), command, events, opensWindowOf });
    }
  }
  return moments.map((moment, index) => {
    const session = sessionName(moment.time, rulebook);
    const before = moments[index - 1];
    return before && sessionName(before.time, rulebook) === session ? moment : { ...moment, session };
  });
}

/** A run of places in a list. `to` is one past the last. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

/** The moments that a step brought about. A step that brought none, such as a check, has the last one before it. */
export function momentsIn(moments: readonly Moment[], exchanges: readonly Exchange[], { from, to }: Span): Span {
  const countBefore = (end: number): number => {
    const sent = new Set(exchanges.slice(0, end).map(({ command }) => command));
    return moments.filter(({ command }) => sent.has(command)).length;
  };
  const end = countBefore(to);
  return { from: Math.max(0, Math.min(countBefore(from), end - 1)), to: end };
}

function restingHiddenIso(order: OrderState | undefined): string | undefined {
  return order?.status === "resting" && order.entered.iso && order.entered.displayed === false ? order.id : undefined;
}

function passageOfTime(
  from: Time,
  command: ClockCommand,
  events: readonly EngineEvent[],
  windowEnds: readonly Time[],
  { hours }: Rulebook,
): Moment[] {
  const to = toTime(command.time);
  const passed = [...hours.boundaries, ...windowEnds].filter((time) => time > from && time < to);
  const stops = [...new Set([...passed, to])].sort((one, other) => one - other);
  const dueAt = (event: EngineEvent): Time => stops.find((stop) => stop === toTime(event.time ?? "")) ?? to;
  return stops.map((time) => ({
    time,
    caption: windowEnds.includes(time) ? "One second is up" : "",
    command,
    events: events.filter((event) => dueAt(event) === time),
  }));
}

function captionOf(command: Command): string {
  if (command.type === "order") return `Order ${command.id}: ${command.side} ${withCommas(command.quantity)}`;
  if (command.type === "modify") return `Modify Order ${command.id}`;
  return command.type === "cancel" ? `Cancel Order ${command.id}` : "Away quote";
}

function sessionName(time: Time, rulebook: Rulebook): string {
  const session = rulebook.hours.sessionAt(time);
  if (session === "closed") return "Closed";
  return session === "after-hours" ? rulebook.lastSessionName : SESSION_NAMES[session];
}
