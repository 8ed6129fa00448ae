// The reference engine on the line protocol.
import { once } from "node:events";
import type { Readable, Writable } from "node:stream";
import { createEngine } from "../engine";
import { InputError } from "../support/input-error";
import { FEATURES } from "../protocol/features";
import type { Command, Engine } from "../protocol/messages";
import { validateCommand } from "../protocol/validate";
import { rulebookById } from "../rulebooks";
import { linesOf, toLine } from "./lines";

export async function serve(input: Readable, output: Writable): Promise<void> {
  let engine: Engine | undefined;
  const answer = (line: string): object => {
    try {
      const command = JSON.parse(line) as Command;
      const events = (engine ??= engineFor(command)).send(command);
      return command.type === "start" ? { events, offers: FEATURES } : { events };
    } catch (error) {
      if (error instanceof SyntaxError) return { events: [], error: `this is not JSON: ${error.message}` };
      if (error instanceof InputError) return { events: [], error: error.message };
      throw error;
    }
  };
  for await (const lines of linesOf(input)) {
    if (!output.write(lines.map((line) => `${toLine(answer(line))}\n`).join(""))) await once(output, "drain");
  }
}

function engineFor(first: Command): Engine {
  validateCommand(first);
  if (first.type !== "start") throw new InputError('the first command must be "start"');
  return createEngine(rulebookById(first.rulebook), rulebookById);
}
