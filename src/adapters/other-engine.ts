import { InputError } from "../support/input-error";
import { Unanswered, type Answers, type BatchEngine, type Declaration } from "../judging/engine-under-test";
import type { Command, EngineEvent } from "../protocol/messages";
import { usesIdAgain } from "../protocol/terms";
import { UNDECLARED } from "./declaration";
import { excerpt, LineProcess } from "./line-process";
import { toLine } from "./lines";
import { readReply, type Reply } from "./reply";

export interface EngineSettings {
  /** A shell command. */
  readonly command: string;
  readonly cwd: string;
  readonly timeoutMs: number;
}

/** Failing to start may take this many time limits in a row. Any more, and a dead engine would take hours. */
const PATIENCE = 5;

/** An engine may check itself for leaks as it exits. One that never exits costs this much. */
const TIME_TO_EXIT_MS = 2_000;

function quoted(stderr: string | undefined): string {
  return stderr ? `\nIts standard error:\n${stderr}` : "";
}

/** Someone else's engine. One process serves until it misbehaves; the next `start` then gets a new one. */
export class OtherEngine implements BatchEngine {
  readonly isReference = false;
  declaration: Declaration = UNDECLARED;
  lastReply: string | undefined;
  private process: LineProcess | undefined;
  private failedStarts = { milliseconds: 0, why: "" };
  private lastAnswered: Command | undefined;
  private canSendAhead: boolean = true;

  constructor(private readonly settings: EngineSettings) {}

  async send(command: Command): Promise<readonly EngineEvent[]> {
    this.lastReply = undefined;
    if (this.isWithheld(command)) return [];
    const [reply] = await this.exchange([command]);
    if (command.type === "start") this.declaration = ("declaration" in reply! && reply.declaration) || UNDECLARED;
    if ("events" in reply!) return reply.events;
    const declined = command.type === "start" ? `the rulebook ${command.rulebook}` : JSON.stringify(command);
    throw new InputError(`the engine declined ${declined}: ${excerpt(reply!.error)}`);
  }

  /**
   * The first command must be a `start`. If anything goes wrong they are all sent again, one at a time: that finds the
   * command at fault, and serves an adapter that cannot take a command before it has answered the last.
   */
  async sendAll(commands: readonly Command[]): Promise<Answers> {
    if (this.canSendAhead) {
      const sent = commands.filter((command) => !this.isWithheld(command));
      const replies = await this.exchange(sent).catch(() => []);
      const answers = replies.flatMap((reply) => ("events" in reply ? [reply.events] : []));
      let next = 0;
      if (answers.length === sent.length)
        return commands.map((each) => (this.isWithheld(each) ? [] : answers[next++]!));
    }
    const answers: (readonly EngineEvent[])[] = [];
    try {
      for (const command of commands) answers.push(await this.send(command));
    } catch (error) {
      throw error instanceof InputError ? new Unanswered(error.message, answers.length) : error;
    }
    this.canSendAhead = false;
    return answers;
  }

  /** Every answer has been judged by now, so an error at this point changes no verdict. */
  async stop(): Promise<void> {
    const { error, stderr } = (await this.process?.stop(TIME_TO_EXIT_MS)) ?? {};
    this.process = undefined;
    if (error) console.error(`bookcheck: warning: after its last answer, ${error}${quoted(stderr)}`);
  }

  /** Every scenario and flow opens with a clock, which the obligations need even if the engine has none. */
  private isWithheld({ type }: Command): boolean {
    return type === "clock" && this.declaration.missing.includes("clock");
  }

  /** To decline an id that was used before is to reject that order, which a venue may do (finding 46). */
  private read(answer: string, command: Command): Reply {
    const reply = readReply(answer, command);
    const isRefusal = "error" in reply && "id" in command && usesIdAgain(this.lastAnswered, command);
    this.lastAnswered = command;
    return isRefusal ? { events: [{ type: "rejected", id: command.id }] } : reply;
  }

  private async exchange(commands: readonly Command[]): Promise<Reply[]> {
    const { command, cwd, timeoutMs } = this.settings;
    if (this.failedStarts.milliseconds >= PATIENCE * timeoutMs) {
      throw new InputError(
        `the engine kept failing to start, and was not tried again. The last time, ${this.failedStarts.why}`,
      );
    }
    const isNew = !this.process;
    const began = performance.now();
    const process = (this.process ??= new LineProcess(command, cwd));
    const lines = commands.map(toLine);
    try {
      // A new process has to load before it can answer.
      const answers = await process.ask(lines, isNew ? 2 * timeoutMs : timeoutMs);
      this.lastReply = answers.at(-1);
      const replies = answers.map((answer, index) => this.read(answer, commands[index]!));
      this.failedStarts.milliseconds = 0;
      return replies;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.process = undefined;
      const { stderr } = await process.stop();
      const why = `${error.message}\nIt had been sent: ${lines.at(-1)}${quoted(stderr)}`;
      if (isNew) this.failedStarts = { milliseconds: this.failedStarts.milliseconds + performance.now() - began, why };
      throw new InputError(why);
    }
  }
}
