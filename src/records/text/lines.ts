// Bytes become lines, in whatever encoding and with whatever line ends they were saved.
import iconv from "iconv-lite";
import { detectEncoding } from "../../language/encoding";
import { LineError } from "../format";

export const MAX_LINE_LENGTH = 64 * 1024;

/** A batch of lines for each chunk. */
export async function* linesOf(chunks: AsyncIterable<Buffer>): AsyncGenerator<string[], void> {
  let decoder: ReturnType<typeof iconv.getDecoder> | undefined;
  let unfinished = "";
  let count = 0;
  let held: string[] = [];
  for await (const chunk of chunks) {
    // The chunk may end in the middle of a character.
    decoder ??= iconv.getDecoder(detectEncoding(chunk.subarray(0, chunk.lastIndexOf("\n") + 1 || undefined)));
    if (unfinished.length > MAX_LINE_LENGTH) throw new LineError(count + 1, "the line is over the limit of 64 KB");
    // Held back for a turn, so that a short file comes whole even if its last line has no end.
    if (held.length > 0) yield held;
    held = split(unfinished + decoder.write(chunk));
    unfinished = held.pop()!;
    count += held.length;
  }
  yield [...held, (unfinished + (decoder?.end() ?? "")).replace(/\r+$/, "")];
}

/** A carriage return at the very end stays in the last piece, since a line feed may follow it. */
function split(text: string): string[] {
  return text.split(text.includes("\r") ? /\r*\n|\r(?!\r*$)/ : "\n");
}
