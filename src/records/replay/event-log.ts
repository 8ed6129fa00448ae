// One rulebook's decisions: a line of JSON for each, and a count by rule.
import type { EngineEvent } from "../../protocol/messages";
import { remembered } from "../../support/remembered";
import type { PendingFile } from "./pending-file";

/** The decisions that share their rules and reason, which are most of a line and are written out once. */
interface Grounds {
  readonly json: string;
  count: number;
}

const asJson = remembered((symbol: string | null) => JSON.stringify(symbol));

export class EventLog {
  /** The engine gives the same list each time that it decides on the same grounds. */
  private readonly byRules = new Map<EngineEvent["rules"], Grounds>();

  constructor(readonly file: PendingFile) {}

  get decisionsByRule(): Map<string, number> {
    const counts = new Map<string, number>();
    for (const [rules = [], { count }] of this.byRules)
      for (const rule of rules) counts.set(rule, (counts.get(rule) ?? 0) + count);
    return counts;
  }

  /** Books are woken at each instant that matters, so an event's own time, if it has one, is this one. */
  write(time: string, symbol: string | null, event: EngineEvent): void {
    const grounds = this.groundsOf(event);
    grounds.count++;
    this.file.write(`{"time":"${time}","symbol":${asJson(symbol)},${factsOf(event)}${grounds.json}\n`);
  }

  private groundsOf({ rules, reason, assumed }: EngineEvent): Grounds {
    let grounds = this.byRules.get(rules);
    if (!grounds) {
      grounds = { json: JSON.stringify({ rules, reason, assumed }).slice(1), count: 0 };
      this.byRules.set(rules, grounds);
    }
    return grounds;
  }
}

/** Its other fields, each with a comma after it. `JSON.stringify` would take three times as long over them. */
function factsOf(event: EngineEvent): string {
  let json = "";
  for (const name in event) {
    const value: unknown = event[name as keyof EngineEvent];
    if (value === undefined || name === "rules" || name === "reason" || name === "assumed" || name === "time") continue;
    // Only ids are the user's text. The rest are the engine's words and figures.
    if (name === "id" || name === "with") json += `"${name}":${JSON.stringify(value)},`;
    else json += typeof value === "string" ? `"${name}":"${value}",` : `"${name}":${value as number},`;
  }
  return json;
}
