import { InputError } from "../support/input-error";
import { Unanswered, type Answers, type BatchEngine, type Declaration } from "../judging/engine-under-test";
import type { Command, EngineEvent } from "../protocol/messages";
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

/** Someone else's engine. One process serves until it misbehaves; the next `start` then gets a new one. */
export class OtherEngine implements BatchEngine {
  readonly isReference = false;
  declaration: Declaration = UNDECLARED;
  lastReply: string | undefined;
  private process: LineProcess | undefined;
  private failedStarts = { milliseconds: 0, why: "" };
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

  async stop(): Promise<void> {
    await this.process?.stop();
    this.process = undefined;
  }

  /** Every scenario and flow opens with a clock, which the obligations need even if the engine has none. */
  private isWithheld({ type }: Command): boolean {
    return type === "clock" && this.declaration.missing.includes("clock");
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
      const replies = answers.map((answer, index) => readReply(answer, commands[index]!));
      this.failedStarts.milliseconds = 0;
      return replies;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.process = undefined;
      const stderr = await process.stop();
      const why = `${error.message}\nIt had been sent: ${lines.at(-1)}${stderr && `\nIts standard error:\n${stderr}`}`;
      if (isNew) this.failedStarts = { milliseconds: this.failedStarts.milliseconds + performance.now() - began, why };
      throw new InputError(why);
    }
  }
}
