// Protocol commands, one to a line, each followed by the venue's answer if that was recorded.
import { readReply } from "../adapters/reply";
import { FIELDS } from "../protocol/instructions";
import type { Command, EngineEvent } from "../protocol/messages";
import { formatTime, type Time } from "../protocol/time";
import { NEW_BOOK, validateCommand } from "../protocol/validate";
import { InputError } from "../support/input-error";
import type { FileContext, Format, LineParser } from "./format";
import type { Entry } from "./row";

type Fields = Readonly<Record<string, unknown>>;

const EVENT_TYPES: ReadonlySet<unknown> = new Set<EngineEvent["type"]>([
  "posted",
  "repriced",
  "modified",
  "traded",
  "routed",
  "cancelled",
  "rejected",
  "expired",
  "held",
  "reloaded",
]);

type FieldOf<Type> = keyof Extract<Command, { type: Type }>;

const FIELDS_OF: { readonly [Type in Command["type"]]: readonly FieldOf<Type>[] } = {
  start: ["rulebook"],
  clock: ["time"],
  quote: ["bid", "offer"],
  fees: ["remove", "rebate"],
  security: ["tick", "roundLot"],
  order: ["id", "side", "quantity", "price", ...FIELDS],
  cancel: ["id"],
  modify: ["id", "quantity", "price"],
};

/** The command may be in another file, so a reply is read as to the one that allows every event. */
const ANY_COMMAND: Command = { type: "modify", id: "" };

export const protocolLines: Format = {
  recognises: (head) =>
    head
      .filter((text) => text.trim() !== "")
      .slice(0, 2)
      .some((text) => /^\s*(\[\s*)?\{/.test(text)),
  open: (_, file) => new ProtocolLines(file),
};

/** A `clock` command, or a `time` on any line, says when the lines after it happen. */
class ProtocolLines implements LineParser {
  readonly name: string = "protocol lines";
  /** Null until a line gives one, and undefined on a day that is left out. */
  private time: Time | null | undefined = null;
  private commandsSymbol: string | null = null;
  /** Event lines that follow one another make one answer. */
  private answer: { line: number; time: Time; symbol: string | null; events: EngineEvent[] } | undefined;

  constructor(private readonly file: FileContext) {}

  read(text: string, line: number): void {
    if (text.trim() === "") return;
    const fields = parsed(text.trim());
    if (EVENT_TYPES.has(fields.type)) this.readEvents(line, fields, `{"events":[${text}]}`);
    else if (fields.type === undefined && ("events" in fields || "error" in fields))
      this.readEvents(line, fields, text);
    else this.readCommand(line, fields);
  }

  end(): void {
    const { answer } = this;
    this.answer = undefined;
    if (answer) this.file.add(answer.line, answer.time, answer.symbol, { type: "answer", events: answer.events });
  }

  private readCommand(line: number, fields: Fields): void {
    this.end();
    this.commandsSymbol = symbolIn(fields);
    if (fields.type === "start") {
      // The rulebook comes from the command line.
      if (this.time === null) return;
      throw new InputError('a "start" here would empty the book. Read each recording by itself');
    }
    if (fields.time !== undefined || fields.type === "clock") this.time = this.timeIn(fields);
    // A recording may write its times in more ways than the engine takes.
    const entry: unknown = fields.type === "clock" ? { type: "clock", time: formatTime(this.time ?? 0) } : fields;
    const isOfBook = fields.type === "quote" || fields.type === "order";
    validateCommand(entry, isOfBook ? { ...NEW_BOOK, security: this.file.securityOf(this.commandsSymbol) } : NEW_BOOK);
    this.warnOfUnread(line, entry);
    if (entry.type === "security") return this.file.describeSecurity(this.commandsSymbol, entry);
    if (this.time === null && entry.type !== "fees")
      throw new InputError('it has no "time", and no "clock" command comes before it');
    if (this.time !== undefined) this.file.add(line, this.time ?? 0, this.commandsSymbol, entry as Entry);
  }

  /** The protocol allows further fields, but one may be an instruction misspelt. */
  private warnOfUnread(line: number, command: Command): void {
    const known: readonly string[] = FIELDS_OF[command.type];
    for (const name in command) {
      if (name === "type" || name === "time" || name === "symbol" || known.includes(name)) continue;
      this.file.warn(line, `${command.type === "order" ? "an" : "a"} ${command.type}'s "${name}" is not read`);
    }
  }

  private readEvents(line: number, fields: Fields, replyText: string): void {
    this.file.facts.hasAnswers = true;
    const reply = readReply(replyText, ANY_COMMAND);
    if ("error" in reply) throw new InputError(`the command before this was answered with an error: ${reply.error}`);
    if (fields.type !== undefined && reply.events.length === 0) throw new InputError('the event has no "id"');
    if (fields.time !== undefined) {
      // An event that fell due during a clock command is stamped before that command's time.
      const own = this.timeIn(fields);
      this.time = own === undefined ? undefined : Math.max(own, this.time ?? 0);
    }
    const { time } = this;
    if (time === null && reply.events.length > 0)
      throw new InputError("no command with a time comes before this event");
    if (time === null || time === undefined) return;
    const symbol = symbolIn(fields) ?? this.commandsSymbol;
    if (this.answer?.time !== time || this.answer.symbol !== symbol) this.end();
    (this.answer ??= { line, time, symbol, events: [] }).events.push(...reply.events);
  }

  private timeIn({ time }: Fields): Time | undefined {
    if (typeof time === "string") return this.file.timeOf(time);
    throw new InputError(`"time" must be a string such as "09:30:00.000", but is ${JSON.stringify(time)}`);
  }
}

function symbolIn({ symbol = null }: Fields): string | null {
  if (symbol !== null && typeof symbol !== "string") throw new InputError('"symbol" must be a string');
  return symbol || null;
}

function parsed(text: string): Fields {
  try {
    const value: unknown = JSON.parse(text);
    if (typeof value === "object" && value !== null) return value as Fields;
  } catch {
    throw new InputError(`this is not JSON, one object a line: ${text.slice(0, 80)}`);
  }
  throw new InputError("a command must be a JSON object");
}
