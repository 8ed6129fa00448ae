// Sends whole flows to an engine, ahead of its answers.
import { Unanswered, type Answers, type BatchEngine } from "../judging/engine-under-test";
import { spellCommand } from "../language/spelling";
import type { Command } from "../protocol/messages";
import type { Rulebook } from "../rulebooks/rulebook";
import { InputError } from "../support/input-error";
import type { Flow } from "./flow";

/** Rejects with `InputError`, which tells the flow as far as the command at fault, if the engine fails to answer. */
export async function ask(engine: BatchEngine, rulebook: Rulebook, flows: readonly Flow[]): Promise<Answers[]> {
  const start: Command = { type: "start", rulebook: rulebook.id };
  const commands = flows.flatMap((flow) => [start, ...flow]);
  try {
    const answers = commands.length > 0 ? await engine.sendAll(commands) : [];
    let end = 0;
    return flows.map(({ length }) => answers.slice(end + 1, (end += length + 1)));
  } catch (error) {
    if (!(error instanceof Unanswered)) throw error;
    const sent = commands.slice(0, error.answered + 1);
    const steps = sent.slice(sent.lastIndexOf(start) + 1).map((command) => `  ${spellCommand(command)}`);
    throw new InputError([error.message, ...(steps.length > 0 ? ["The flow was:"] : []), ...steps].join("\n"));
  }
}
