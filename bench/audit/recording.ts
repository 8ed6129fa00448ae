// Runs an engine on a clock that moves between commands, as a venue's does, and keeps what it was sent and said.
import { USUAL_HOURS, type Hours } from "../../src/protocol/hours";
import { withoutRemarks, type Command, type Engine, type EngineEvent } from "../../src/protocol/messages";
import { formatTime, MINUTE, SECOND, toTime, type Time } from "../../src/protocol/time";
import { windowEnd } from "../../src/rulebooks/window";

export interface Turn {
  readonly time: Time;
  readonly symbol: string;
  readonly command: Command;
  readonly events: readonly EngineEvent[];
}

export class Recorder {
  now: Time = 0;
  private deadlines: Time[];

  constructor(
    private readonly engine: Engine,
    private readonly symbol: string,
    private readonly listen: (turn: Turn) => void,
    hours: Hours = USUAL_HOURS,
  ) {
    this.deadlines = [...hours.boundaries];
  }

  /** Stops wherever something may fall due, so that each event has its own time. */
  reach(time: Time): void {
    while (this.deadlines[0] !== undefined && this.deadlines[0] <= time) this.tick(this.deadlines.shift()!);
    if (time > this.now) this.tick(time);
  }

  send(command: Command): readonly EngineEvent[] {
    const events = withoutRemarks(this.engine.send(command));
    this.listen({ time: this.now, symbol: this.symbol, command, events });
    const mayHaveSecond =
      command.type === "modify" || (command.type === "order" && command.iso && command.displayed === false);
    if (mayHaveSecond) this.deadlines = [...this.deadlines, windowEnd(this.now)].sort((one, other) => one - other);
    return events;
  }

  private tick(time: Time): void {
    const command = { type: "clock", time: formatTime((this.now = time)) } as const;
    const events = withoutRemarks(this.engine.send(command));
    if (events.length > 0) this.listen({ time, symbol: this.symbol, command, events });
  }
}

/** A flow sends many commands at one instant. Here each comes `pause()` after the one before. With `wholeDay` it runs to the close. */
export function record(
  engine: Engine,
  symbol: string,
  flow: readonly Command[],
  pause: () => Time,
  wholeDay?: Hours,
): Turn[] {
  const turns: Turn[] = [];
  const recorder = new Recorder(engine, symbol, (turn) => turns.push(turn), wholeDay);
  let delay = 0;
  let written = 0;
  for (const command of flow) {
    if (command.type === "start") continue;
    if (command.type === "clock") written = toTime(command.time);
    else delay += pause();
    recorder.reach(written + delay);
    if (command.type !== "clock") recorder.send(command);
  }
  recorder.reach(wholeDay ? wholeDay.close + MINUTE : recorder.now + 2 * SECOND);
  return turns;
}
