// A child process that answers each line with one line, and is never left running.
import type { ChildProcessWithoutNullStreams } from "node:child_process";
import { InputError } from "../support/input-error";
import { exitOnSignals } from "../support/signals";
import { processTrees } from "./process-tree";

const MAX_LINE_LENGTH = 8 * 1024 * 1024;
const STDERR_KEPT = 2_000;
/** How long a process gets to finish writing, or to leave of its own accord. */
const GRACE_MS = 250;

const running = new Set<LineProcess>();
process.on("exit", () => running.forEach((each) => each.kill()));

export function excerpt(text: string): string {
  return text.length > 300 ? `${text.slice(0, 300)}...` : text;
}

export interface Ending {
  /** The last of its standard error. */
  readonly stderr: string;
  /** Set if it ended by itself, and not with status 0. */
  readonly error: string | undefined;
}

function describeExit(code: number | null, signal: string | null): string {
  return `the engine ${signal ? `was killed by ${signal}` : `exited with status ${code}`}`;
}

function notStarted({ message }: Error): string {
  return `the engine could not be started: ${message}`;
}

/** Node throws for some of the system's refusals, and sends an event for the others. */
function start(command: string, cwd: string): ChildProcessWithoutNullStreams {
  try {
    return processTrees.start(command, cwd);
  } catch (error) {
    throw error instanceof Error && "syscall" in error ? new InputError(notStarted(error)) : error;
  }
}

export class LineProcess {
  private readonly child: ChildProcessWithoutNullStreams;
  private readonly closed: Promise<void>;
  private unread: string = "";
  private stderr: string = "";
  /** Once set, the process is of no more use. */
  private fault: string | undefined;
  private waiting: { readonly answers: string[]; readonly wanted: number; done(): void } | undefined;

  constructor(command: string, cwd: string) {
    exitOnSignals();
    this.child = start(command, cwd);
    running.add(this);
    this.closed = new Promise((resolve) => this.child.once("close", () => resolve()));
    this.child.stdout.setEncoding("utf8").on("data", (text: string) => this.receive(text));
    this.child.stderr
      .setEncoding("utf8")
      .on("data", (text: string) => (this.stderr = (this.stderr + text).slice(-STDERR_KEPT)));
    // Writing to a process that has gone fails, but its exit says more.
    this.child.stdin.on("error", () => undefined);
    this.child.on("error", (error) => this.fail(notStarted(error)));
    this.child.on("exit", (code, signal) => {
      void this.drained().then(() =>
        this.fail(`${describeExit(code, signal)}${this.unread && ` after writing: ${excerpt(this.unread)}`}`),
      );
    });
  }

  /** Sends all the lines without waiting. The time limit is for each answer. Rejects with `InputError` if the process dies, hangs or says too much. */
  async ask(lines: readonly string[], timeoutMs: number): Promise<string[]> {
    if (this.fault) throw new InputError(this.fault);
    const answers: string[] = [];
    let answeredAtLastLook = 0;
    // Nothing is read while this process is busy, so a late timer first lets it catch up.
    const timer = setTimeout(() => {
      setImmediate(() => {
        if (answers.length === answeredAtLastLook && this.waiting?.answers === answers)
          this.fail(
            `the engine gave no answer within ${timeoutMs / 1000} s${this.unread && `. Its unfinished line: ${excerpt(this.unread)}`}`,
          );
        answeredAtLastLook = answers.length;
        if (this.waiting?.answers === answers) timer.refresh();
      });
    }, timeoutMs);
    await new Promise<void>((done) => {
      this.waiting = { answers, wanted: lines.length, done };
      this.child.stdin.write(`${lines.join("\n")}\n`);
    });
    clearTimeout(timer);
    if (this.fault) throw new InputError(this.fault);
    return answers;
  }

  /** Ends its input, and then the process if it has not left within `patienceMs`. */
  async stop(patienceMs: number = GRACE_MS): Promise<Ending> {
    this.child.stdin.end();
    await this.drained(patienceMs);
    const { exitCode, signalCode } = this.child;
    this.kill();
    return {
      stderr: this.stderr.trim(),
      error: exitCode || signalCode ? describeExit(exitCode, signalCode) : undefined,
    };
  }

  kill(): void {
    const { pid } = this.child;
    if (!running.delete(this) || pid === undefined) return;
    processTrees.end(this.child, pid);
    this.child.stdout.destroy();
    this.child.stderr.destroy();
  }

  private receive(text: string): void {
    if (this.fault) return;
    const lines = text.split("\n");
    lines[0] = this.unread + lines[0];
    this.unread = lines.pop()!;
    for (const line of lines.filter((each) => each.trim() !== "")) {
      if (!this.waiting) return this.fail(`the engine wrote a line that answers no command: ${excerpt(line)}`);
      if (this.waiting.answers.push(line) === this.waiting.wanted) this.stopWaiting();
    }
    if (this.unread.length > MAX_LINE_LENGTH)
      this.fail(`the engine wrote more than 8 MB without ending the line: ${excerpt(this.unread)}`);
  }

  private fail(fault: string): void {
    this.fault ??= fault;
    this.stopWaiting();
  }

  private stopWaiting(): void {
    this.waiting?.done();
    this.waiting = undefined;
  }

  private async drained(patienceMs: number = GRACE_MS): Promise<void> {
    let timer: NodeJS.Timeout | undefined;
    await Promise.race([this.closed, new Promise((resolve) => (timer = setTimeout(resolve, patienceMs)))]);
    clearTimeout(timer);
  }
}
