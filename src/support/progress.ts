const WIDTH = 30;

/** A bar on standard error. Where that is not a terminal, a line for each tenth, or nothing. */
export class Progress {
  private shown: number = -1;

  constructor(
    private readonly total: number,
    private readonly options: { readonly inLogs: boolean },
  ) {}

  /** If the total is infinite, and so not known, only the note is shown. */
  update(done: number, note: string): void {
    if (this.total === Infinity) return void (process.stderr.isTTY && process.stderr.write(`\r${note}\x1b[K`));
    const share = Math.min(1, done / this.total) || 0;
    const step = Math.floor(share * (process.stderr.isTTY ? 200 : 10));
    if (step === this.shown) return;
    this.shown = step;
    const bar = "#".repeat(Math.round(share * WIDTH)).padEnd(WIDTH, "-");
    if (process.stderr.isTTY) process.stderr.write(`\r[${bar}] ${Math.floor(share * 100)}% ${note}\x1b[K`);
    else if (this.options.inLogs) console.error(note);
  }

  clear(): void {
    if (process.stderr.isTTY) process.stderr.write("\r\x1b[K");
  }
}
