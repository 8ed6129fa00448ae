// The only part of reading a feature file that needs Node.
import { readFileSync, statSync } from "node:fs";
import type { Rulebook } from "../rulebooks/rulebook";
import { fileFault, InputError } from "../support/input-error";
import { decode } from "./encoding";
import { MAX_FILE_BYTES, readFeature, unreadableFile, type FeatureFile } from "./feature-file";

export async function loadFeatureFile(
  path: string,
  uri: string,
  others: readonly Rulebook[] = [],
): Promise<FeatureFile> {
  let text: string;
  try {
    const stats = statSync(path);
    if (!stats.isFile()) throw new InputError("this is not a file");
    if (stats.size > MAX_FILE_BYTES)
      throw new InputError(`the file is larger than the limit of ${MAX_FILE_BYTES / 2 ** 20} MB. Split it`);
    text = await decode(readFileSync(path));
  } catch (error) {
    return unreadableFile(uri, { line: 0, message: fileFault(error) });
  }
  return readFeature(text, uri, others);
}
