// A scenario as a row of moments: each order, quote or instant at which something fell due.
import type { Exchange } from "../../judging/evidence";
import { withCommas } from "../../language/text";
import { SESSION_NAMES } from "../../language/times";
import type { Command, EngineEvent, OrderCommand, QuoteCommand } from "../../protocol/messages";
import { SECOND, SESSION_BOUNDARIES, sessionAt, toTime, type Time } from "../../protocol/time";
import type { Rulebook } from "../../rulebooks/rulebook";

export interface Moment {
  readonly time: Time;
  readonly caption: string;
  readonly events: readonly EngineEvent[];
  readonly quote?: QuoteCommand;
  readonly order?: OrderCommand;
  /** The name of the session, if it is not that of the moment before. */
  readonly session?: string;
}

export function momentsOf(exchanges: readonly Exchange[], rulebook: Rulebook): Moment[] {
  const moments: Moment[] = [];
  const windowEnds: Time[] = [];
  let now: Time | undefined;
  for (const { command, events = [] } of exchanges) {
    if (command.type === "clock") {
      const target = toTime(command.time);
      if (now !== undefined) moments.push(...passageOfTime(now, target, events, windowEnds));
      now = target;
    } else if (now !== undefined && command.type !== "fees" && command.type !== "start") {
      const order = command.type === "order" ? command : undefined;
      const moment = {
        time: now,
        caption: captionOf(command),
        events,
        order,
        quote: command.type === "quote" ? command : undefined,
      };
      if (opensWindow(moment, rulebook)) windowEnds.push(now + SECOND);
      // The clock's reaching this time needs no column of its own if nothing came of it.
      if (moments.at(-1)?.caption === "" && moments.at(-1)?.events.length === 0) moments.pop();
      moments.push(moment);
    }
  }
  return moments.map((moment, index) => {
    const session = sessionName(moment.time, rulebook);
    const before = moments[index - 1];
    return before && sessionName(before.time, rulebook) === session ? moment : { ...moment, session };
  });
}

export function opensWindow({ order, events }: Moment, rulebook: Rulebook): boolean {
  const posted = events.some((event) => event.type === "posted" && event.id === order?.id);
  return (
    rulebook.switches.nonDisplayedIso === "one-second" && posted && order?.iso === true && order.displayed === false
  );
}

function passageOfTime(from: Time, to: Time, events: readonly EngineEvent[], windowEnds: readonly Time[]): Moment[] {
  const passed = [...SESSION_BOUNDARIES, ...windowEnds].filter((time) => time > from && time < to);
  const stops = [...new Set([...passed, to])].sort((one, other) => one - other);
  const dueAt = (event: EngineEvent): Time => stops.find((stop) => stop === toTime(event.time ?? "")) ?? to;
  return stops.map((time) => ({
    time,
    caption: windowEnds.includes(time) ? "One second is up" : "",
    events: events.filter((event) => dueAt(event) === time),
  }));
}

function captionOf(command: Command): string {
  if (command.type === "order") return `Order ${command.id}: ${command.side} ${withCommas(command.quantity)}`;
  return command.type === "cancel" ? `Cancel Order ${command.id}` : "Away quote";
}

function sessionName(time: Time, rulebook: Rulebook): string {
  const session = sessionAt(time);
  if (session === "closed") return "Closed";
  return session === "after-hours" ? rulebook.lastSessionName : SESSION_NAMES[session];
}
