// A file's bytes, from a path or standard input, and gunzipped if need be.
import { createReadStream, statSync } from "node:fs";
import { pipeline, Readable } from "node:stream";
import { createGunzip } from "node:zlib";
import { InputError } from "../../support/input-error";

export const STANDARD_INPUT = "-";

const HEAD_BYTES = 64 * 1024;
const GZIP = /^\x1f\x8b/; // eslint-disable-line no-control-regex

/* eslint-disable no-control-regex -- these are signatures of binary files */
const UNREADABLE: readonly (readonly [signature: RegExp, what: string])[] = [
  [/^PK\x03\x04[^]*(\[Content_Types]\.xml|xl\/work|opendocument)/, "an Excel or other office file. Save it as CSV"],
  [/^\xd0\xcf\x11\xe0/, "an Excel or other office file. Save it as CSV"],
  [/^PK\x03\x04/, "a zip archive. Unpack it, or pipe it in: unzip -p FILE | bookcheck ... -"],
  [/^(\x28\xb5\x2f\xfd|[\x50-\x5f]\x2a\x4d\x18)/, "compressed with zstd. Pipe it in: zstd -dc FILE | bookcheck ... -"],
  [/^BZh\d1AY/, "compressed with bzip2. Pipe it in: bzip2 -dc FILE | bookcheck ... -"],
  [/^\xfd7zXZ/, "compressed with xz. Pipe it in: xz -dc FILE | bookcheck ... -"],
  [/^7z\xbc\xaf/, "a 7-Zip archive. Unpack it first"],
  [/^[^]{257}ustar[\0 ]/, "a tar archive. Unpack it first"],
  [/^PAR1/, "a Parquet file. Export it as CSV"],
  [/^(ARROW1|FEA1)/, "an Arrow or Feather file. Export it as CSV"],
  [/^DBN[\x01-\x09]/, "Databento's binary DBN. Pipe it in: dbn FILE --csv --map-symbols | bookcheck ... -"],
  [/^\0{12}\xc2\xea\x81\x60/, "a SAS data set. Export it as CSV"],
  [/^(RD[XA]\d\n|X\n\0)/, "an R data file. Export it as CSV"],
];
/* eslint-enable no-control-regex */

/** Its first chunk is long enough to know the file by. `onRead` hears of bytes as stored, to show progress. */
export async function* bytesOf(path: string, onRead: (bytes: number) => void): AsyncGenerator<Buffer, void> {
  const stored = await withHead(counted(path === STANDARD_INPUT ? process.stdin : createReadStream(path), onRead));
  const { head, chunks } = GZIP.test(stored.head) ? await withHead(gunzipped(stored.chunks)) : stored;
  if (head === "") throw new InputError("the file is empty");
  const what = UNREADABLE.find(([signature]) => signature.test(head))?.[1];
  if (what) throw new InputError(`this is ${what}`);
  yield* chunks;
}

/** Infinite if it cannot be known, as for a pipe. If the file cannot be read, reading it will say why. */
export function sizeOf(path: string): number {
  try {
    return statSync(path).size || Infinity;
  } catch {
    return Infinity;
  }
}

async function* counted(stream: AsyncIterable<Buffer>, onRead: (bytes: number) => void): AsyncGenerator<Buffer, void> {
  for await (const chunk of stream) {
    onRead(chunk.length);
    yield chunk;
  }
}

/** A pipe may give a few bytes at a time. */
async function withHead(source: AsyncGenerator<Buffer, void>): Promise<{ head: string; chunks: typeof source }> {
  let first = Buffer.alloc(0);
  while (first.length < HEAD_BYTES) {
    const { value } = await source.next();
    if (!value) break;
    first = Buffer.concat([first, value]);
  }
  async function* chunks(): typeof source {
    try {
      yield first;
      yield* source;
    } finally {
      await source.return();
    }
  }
  return { head: first.toString("latin1"), chunks: chunks() };
}

async function* gunzipped(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer, void> {
  try {
    // Any fault reaches the reader of the last stream.
    yield* pipeline(Readable.from(chunks), createGunzip({ chunkSize: HEAD_BYTES }), () => {});
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    if (!code.startsWith("Z_")) throw error;
    throw new InputError(`the gzip file is ${code === "Z_BUF_ERROR" ? "cut short" : `damaged (${message})`}`);
  }
}
