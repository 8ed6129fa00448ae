// One input file, from its bytes to its rows in time order.
import { fileFault, InputError } from "../support/input-error";
import { LineError, type FileFacts, type Format, type LineParser } from "./format";
import { FORMATS } from "./formats";
import { Intake, type Reading } from "./intake";
import { inTimeOrder } from "./order/in-time-order";
import type { Remarks } from "./remarks";
import type { Batches } from "./row";
import { bytesOf, STANDARD_INPUT } from "./text/bytes";
import { linesOf } from "./text/lines";

export class Source {
  /** What messages call it. */
  readonly name: string;
  readonly facts: FileFacts = noFacts();
  /** Set once its rows have been asked for. */
  intake: Intake | undefined;
  private readonly lines: AsyncGenerator<string[], void>;
  private known: { readonly format: Format; readonly head: readonly string[] } | undefined;

  constructor(path: string, onRead: (bytes: number) => void) {
    this.name = path === STANDARD_INPUT ? "standard input" : path;
    this.lines = linesOf(bytesOf(path, onRead));
  }

  async recognise(remarks: Remarks): Promise<void> {
    try {
      const head = (await this.lines.next()).value ?? [];
      this.known = { head, format: FORMATS.find((format) => format.recognises(head))! };
    } catch (error) {
      this.refuse(remarks, error);
    }
  }

  /** Reads the first lines only for what they ask of `reading`. They are read again for their rows. */
  async survey(reading: Reading): Promise<void> {
    await this.parse(reading, new Intake(this.name, reading, noFacts()), []).next();
  }

  async *rows(reading: Reading): Batches {
    const intake = (this.intake = new Intake(this.name, reading, this.facts));
    try {
      yield* inTimeOrder(this.parse(reading, intake, this.lines), {
        isOneSymbol: () => reading.selection.only !== null || intake.symbols.length === 0,
        refuse: (row, message) => reading.remarks.refuse(row, message),
      });
    } catch (error) {
      this.refuse(reading.remarks, error);
    }
  }

  async close(): Promise<void> {
    await this.lines.return();
  }

  private async *parse({ remarks }: Reading, intake: Intake, rest: AsyncIterable<string[]> | []): Batches {
    if (!this.known) return;
    const { format, head } = this.known;
    let line = 0;
    const readAll = (parser: LineParser, lines: readonly string[]): void => {
      for (const text of lines) {
        try {
          parser.read(text, ++line);
        } catch (error) {
          intake.refuse(line, error);
        }
      }
    };
    try {
      const parser = format.open(head, intake);
      remarks.recognise(this.name, parser.name);
      readAll(parser, head);
      for await (const lines of rest) {
        if (remarks.hasEnoughProblems) return;
        if (intake.hasRows) yield intake.take();
        readAll(parser, lines);
      }
      parser.end?.();
      intake.end();
    } catch (error) {
      this.refuse(remarks, error);
    }
    if (intake.hasRows) yield intake.take();
  }

  /** A fault of the input or of the file system is the user's to hear of. Any other is a fault of ours. */
  private refuse(remarks: Remarks, error: unknown): void {
    if (!(error instanceof InputError || (error instanceof Error && "syscall" in error))) throw error;
    remarks.refuse({ file: this.name, line: error instanceof LineError ? error.line : 0 }, fileFault(error));
  }
}

function noFacts(): FileFacts {
  return { stamps: 0, restatements: new Map() };
}
