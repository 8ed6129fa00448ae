// Only a line feed ends a line of the protocol. Some readers, Node 24's among them, also break at U+2028 and U+2029.
import type { Readable } from "node:stream";

export function toLine(message: object): string {
  return JSON.stringify(message).replace(/[\u2028\u2029]/g, (mark) => `\\u${mark.charCodeAt(0).toString(16)}`);
}

/** The lines that are not blank, as many at a time as have arrived. */
export async function* linesOf(input: Readable): AsyncGenerator<string[]> {
  let unfinished = "";
  const filled = (lines: string[]): string[] => lines.map((line) => line.trim()).filter(Boolean);
  for await (const text of input.setEncoding("utf8") as AsyncIterable<string>) {
    const lines = (unfinished + text).split(/\n|\r(?=\{)/);
    unfinished = lines.pop()!;
    yield filled(lines);
  }
  yield filled([unfinished]);
}
