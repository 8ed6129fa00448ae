// A YAML file's keys and values, each with its line.
import {
  isCollection,
  isMap,
  isScalar,
  LineCounter,
  parseDocument,
  type YAMLError,
  type YAMLMap,
  type YAMLSeq,
} from "yaml";
import type { Problem } from "../problem";
import { splitLines, tidy } from "../text";

export interface Entry {
  readonly key: string;
  readonly line: number;
  /** A list is read as keys with no values. Null for what a rulebook has no use for, such as an alias. */
  readonly value: string | readonly Entry[] | null;
}

const KEY_AND_VALUE = 'Write each line like "dated: 2027-01-15", with a space after the colon';
const INDENTS = "Start each key at the margin, and indent the lines that belong under a key all alike";

const ADVICE: Readonly<Partial<Record<YAMLError["code"], string>>> = {
  BAD_INDENT: INDENTS,
  BLOCK_AS_IMPLICIT_KEY: `${INDENTS}. A line has one colon`,
  MULTILINE_IMPLICIT_KEY: KEY_AND_VALUE,
  MULTIPLE_DOCS: "A file holds one rulebook",
};

export function readEntries(source: string): { entries: readonly Entry[]; problems: readonly Problem[] } {
  // Tabs, hard spaces and curly quotes come from editors, and mean what they look like.
  const lines = splitLines(source.replace(/^\uFEFF/, "")).map(
    (line) => (/^\s*/.exec(line)?.[0] ?? "").replace(/\t/g, "  ").replace(/\s/g, " ") + tidy(line),
  );
  const lineCounter = new LineCounter();
  const lineAt = (offset: number = 0): number => lineCounter.linePos(offset).line;
  // The failsafe schema has only text, so that Rule 11.10 does not become 11.1.
  const options = { schema: "failsafe", uniqueKeys: false, prettyErrors: false, lineCounter } as const;
  const { contents, errors } = parseDocument(lines.join("\n"), options);
  const refuse = (line: number, message: string): ReturnType<typeof readEntries> => ({
    entries: [],
    problems: [{ line, message }],
  });

  const [error] = errors;
  if (error) {
    const advice = ADVICE[error.code] ?? `${error.message}. ${KEY_AND_VALUE}`;
    return refuse(lineAt(error.pos[0]), `this is not valid YAML. ${advice}`);
  }
  if (!contents) return refuse(1, 'the file is empty. It needs "filing", "dated" and "amends"');
  if (!isMap(contents)) return refuse(lineAt(contents.range[0]), `this is not a key and a value. ${KEY_AND_VALUE}`);

  const entryOf = (key: unknown, value: unknown): Entry => ({
    key: textOf(key) ?? "?",
    line: lineAt(isScalar(key) ? key.range?.[0] : 0),
    value: isCollection(value) ? entriesOf(value) : textOf(value),
  });
  const entriesOf = (node: YAMLMap | YAMLSeq): Entry[] =>
    isMap(node)
      ? node.items.map(({ key, value }) => entryOf(key, value))
      : node.items.flatMap((item) => (isMap(item) ? entriesOf(item) : entryOf(item, null)));
  return { entries: entriesOf(contents), problems: [] };
}

function textOf(node: unknown): string | null {
  if (!isScalar(node)) return node === null ? "" : null;
  return typeof node.value === "string" ? tidy(node.value) : "";
}

export function childrenOf(entry: Entry | undefined): readonly Entry[] {
  return typeof entry?.value === "object" ? (entry.value ?? []) : [];
}
