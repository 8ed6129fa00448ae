// A file of waivers, in YAML. It is edited in place, so that its comments and layout are kept.
import { readFileSync } from "node:fs";
import { isNode, isSeq, LineCounter, parseDocument, type Document, type YAMLMap, type YAMLSeq } from "yaml";
import { decode } from "../../language/encoding";
import { describeProblems, type Problem } from "../../language/problem";
import { splitLines } from "../../language/text";
import { fileFault, InputError, messageOf } from "../../support/input-error";
import { withSlashes } from "../../support/slashes";
import type { Acceptance } from "../model";
import { describeError, isWaiverFile, keysOf } from "./schema";
import type { FiledWaiver, Waiver } from "./waiver";

const NEW_FILE = `# Failures that are accepted for now. "bookcheck run --waivers" reports them as waived, and never as passed.
formatVersion: 1
waivers: []
`;

export class WaiverFile {
  readonly waivers: readonly FiledWaiver[] = [];
  private readonly document: Document;

  /** Throws `InputError`, with the line of each problem. */
  constructor(path: string, text: string = NEW_FILE) {
    const file = withSlashes(path);
    const lineCounter = new LineCounter();
    this.document = parseDocument(splitLines(text).join("\n"), { lineCounter, prettyErrors: false });
    const lineOf = (keys: readonly (string | number)[]): number => {
      const node: unknown = this.document.getIn(keys, true);
      if (isNode(node) && node.range) return lineCounter.linePos(node.range[0]).line;
      return keys.length > 0 ? lineOf(keys.slice(0, -1)) : 1;
    };
    const refuse = (problems: readonly Problem[]): never => {
      throw new InputError(describeProblems(file, problems));
    };

    const [error] = this.document.errors;
    if (error)
      refuse([{ line: lineCounter.linePos(error.pos[0]).line, message: `this is not valid YAML: ${error.message}` }]);
    let content: unknown;
    try {
      content = this.document.toJS() ?? (this.document = parseDocument(`${text}\n${NEW_FILE}`)).toJS();
    } catch (fault) {
      refuse([{ line: 0, message: `this is not valid YAML: ${messageOf(fault)}` }]);
    }
    if (!isWaiverFile(content)) {
      const errors = isWaiverFile.errors!.filter(({ keyword }) => keyword !== "if");
      return refuse(errors.map((each) => ({ line: lineOf(keysOf(each)), message: describeError(each) })));
    }
    this.waivers = (content.waivers ?? []).map((waiver, at) => ({
      ...waiver,
      covers: waiver.covers.map((cover) => ("wrong" in cover ? { unless: [], ...cover } : cover)),
      file,
      line: lineOf(["waivers", at]),
    }));
  }

  static async read(path: string): Promise<WaiverFile> {
    let text: string;
    try {
      text = await decode(readFileSync(path));
    } catch (error) {
      throw new InputError(`${withSlashes(path)}: ${fileFault(error)}`);
    }
    return new WaiverFile(path, text);
  }

  /** `notes` go above it as comments, for whoever reviews the file. */
  add({ reason, by, until, rulebooks, covers, seen }: Waiver, notes: readonly string[]): void {
    const { document } = this;
    const filled = covers.map((cover) =>
      "unless" in cover && cover.unless.length === 0 ? { ...cover, unless: undefined } : cover,
    );
    const node = document.createNode(
      { reason, by, until, rulebooks, covers: filled, seen },
      { aliasDuplicateObjects: false },
    );
    shortenLists(node);
    node.commentBefore = notes.map((note) => ` ${note.replace(/[\p{Cc}\u2028\u2029]/gu, " ")}`).join("\n");
    if (!isSeq(document.get("waivers"))) document.set("waivers", document.createNode([]));
    const list = document.get("waivers") as YAMLSeq;
    node.spaceBefore = list.items.length > 0;
    list.flow = false;
    list.add(node);
  }

  renew(waiver: FiledWaiver, changes: Acceptance & Partial<Waiver>): void {
    for (const [key, value] of Object.entries(changes))
      this.document.setIn(["waivers", this.waivers.indexOf(waiver), key], this.document.createNode(value));
    shortenLists(this.document.getIn(["waivers", this.waivers.indexOf(waiver)]) as YAMLMap);
  }

  toString(): string {
    return this.document.toString({ lineWidth: 0, flowCollectionPadding: false });
  }
}

/** These are lists of single words, which read best on one line. */
function shortenLists(waiver: YAMLMap): void {
  for (const list of [waiver.get("rulebooks"), waiver.getIn(["seen", "generated", "needs"])]) {
    if (isSeq(list)) list.flow = true;
  }
}
