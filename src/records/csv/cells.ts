// One line's cells, cut out only when asked for: a vendor's row has dozens, and most rows are of other symbols.
// csv-parse is not used, since it reads every cell, and cannot go back when a quotation mark proves to be a stray.

export class Cells {
  private text: string = "";
  /** Where each cell starts, as far as the line has been scanned. The last cell is followed by one past the end. */
  private readonly starts: number[] = [0];
  private scanned: number = 0;
  private hasQuotationMarks: boolean = false;
  private readonly quoted: RegExp;
  private readonly unclosed: RegExp;

  constructor(private readonly delimiter: string) {
    this.quoted = new RegExp(` *"[^"]*(?:""[^"]*)*" *(?=[${delimiter}]|$)`, "y");
    this.unclosed = / *"[^"]*(?:""[^"]*)*$/y;
  }

  of(text: string): this {
    this.text = text;
    this.scanned = 0;
    this.hasQuotationMarks = text.includes('"');
    return this;
  }

  get count(): number {
    this.has(Infinity);
    return this.scanned;
  }

  get isBlank(): boolean {
    if (isPlain(this.text, 0) && this.text[0] !== this.delimiter) return false;
    for (let at = 0; this.has(at); at++) if (this.at(at) !== "") return false;
    return true;
  }

  /** Whether a cell opens a quotation that the line does not close. */
  get isUnfinished(): boolean {
    if (!this.hasQuotationMarks) return false;
    for (let at = 0; this.has(at); at++) if (this.endOf(this.unclosed, this.starts[at]!)) return true;
    return false;
  }

  startsWith(text: string): boolean {
    return this.text.startsWith(text);
  }

  has(index: number): boolean {
    const { text, starts } = this;
    while (this.scanned <= index) {
      const start = starts[this.scanned]!;
      if (start > text.length) return false;
      const end = text.indexOf(this.delimiter, (this.hasQuotationMarks && this.endOf(this.quoted, start)) || start);
      starts[++this.scanned] = (end < 0 ? text.length : end) + 1;
    }
    return true;
  }

  /** Trimmed, and empty if there is no such column or the line is too short. */
  at(index: number | undefined): string {
    if (index === undefined || !this.has(index)) return "";
    const start = this.starts[index]!;
    const end = this.starts[index + 1]! - 1;
    if (start === end) return "";
    const whole = this.text.slice(start, end);
    const cell = isPlain(whole, 0) && isPlain(whole, whole.length - 1) ? whole : whole.trim();
    return this.hasQuotationMarks && this.endOf(this.quoted, start) ? cell.slice(1, -1).replaceAll('""', '"') : cell;
  }

  all(): string[] {
    return Array.from({ length: this.count }, (_, index) => this.at(index));
  }

  /** Zero unless the pattern matches from there. */
  private endOf(pattern: RegExp, start: number): number {
    const first = this.text[start];
    if (first !== '"' && first !== " ") return 0;
    pattern.lastIndex = start;
    return pattern.test(this.text) ? pattern.lastIndex : 0;
  }
}

/** Neither a space of any kind nor a quotation mark. It is quicker to ask than to trim. */
function isPlain(text: string, at: number): boolean {
  const code = text.charCodeAt(at);
  return code > 0x22 && code < 0x7f;
}
