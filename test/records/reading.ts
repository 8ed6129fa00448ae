// Reads made-up files in this process, and tells what came of them in few words.
import { expect } from "chai";
import { USUAL_HOURS } from "../../src/protocol/hours";
import { formatTime } from "../../src/protocol/time";
import { Records, type RecordOptions } from "../../src/records";
import type { Row } from "../../src/records/row";
import { Workspace } from "../support/cli";

export type Files = Record<string, string | Buffer>;
export type Options = RecordOptions & { exchange?: string };

export const lines = (...rows: string[]) => `${rows.join("\n")}\n`;

function tell({ time, symbol, entry }: Row) {
  const what =
    entry.type === "quote"
      ? `${entry.bid ?? "-"}x${entry.offer ?? "-"}`
      : entry.type === "answer"
        ? `answer ${entry.events.map(({ type }) => type).join("+")}`
        : `${entry.type} ${"id" in entry ? entry.id : ""}`;
  return [formatTime(time), symbol, what.trim()].filter(Boolean).join(" ");
}

/** One file's content by itself is named "in". */
export async function read(content: Files | string | Buffer, { exchange = "BZX", ...options }: Options = {}) {
  const files = typeof content === "string" || Buffer.isBuffer(content) ? { in: content } : content;
  const user = new Workspace(files);
  const before = process.cwd();
  process.chdir(user.dir);
  try {
    const records = new Records(Object.keys(files), { exchange, hours: USUAL_HOURS }, options);
    const rows: Row[] = [];
    for await (const batch of records.batches()) for (const row of batch) rows.push(row);
    return { records, rows, told: rows.map(tell), notices: records.notices.join("\n"), warnings: records.warnings };
  } finally {
    process.chdir(before);
  }
}

export async function told(content: Files | string | Buffer, options?: Options) {
  return (await read(content, options)).told;
}

/** The message that it is refused with. */
export async function refusal(content: Files | string | Buffer, options?: Options): Promise<string> {
  const outcome = await read(content, options).catch((error) => error);
  expect(outcome.name, outcome.stack ?? "it was read").to.equal("InputError");
  return outcome.message;
}
