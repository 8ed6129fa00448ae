// Which symbols `--symbol` and `--shard` keep.
import { createHash } from "node:crypto";
import { tidy } from "../language/text";
import { InputError } from "../support/input-error";
import { remembered } from "../support/remembered";
import { detached } from "./text/lines";

export interface SymbolOptions {
  readonly symbol?: string;
  /** Such as "1/4". */
  readonly shard?: string;
}

export class Selection {
  readonly only: string | null;
  private readonly onlyGist: string | null;

  constructor(private readonly options: SymbolOptions) {
    this.only = options.symbol === undefined ? null : spelling(options.symbol);
    this.onlyGist = this.only && gistOf(this.only);
  }

  /** The symbol that a row goes under, or false if it is left out. A row with none takes that of `--symbol`. */
  choose(written: string | null): string | null | false {
    if (written !== null) return this.chooseNamed(written);
    return this.only === null ? null : this.chooseNamed(this.only);
  }

  /** Whether `--symbol` leaves it out. */
  excludes(written: string | null): boolean {
    return this.only !== null && written !== null && spelling(written) !== this.only;
  }

  /** Whether it may be another spelling of `--symbol`. */
  resembles(written: string): boolean {
    return this.onlyGist !== null && gistOf(written) === this.onlyGist;
  }

  private readonly chooseNamed: (written: string) => string | false = remembered((written: string) => {
    if (written.includes("\ufffd")) throw new InputError(BAD_ENCODING);
    const symbol = detached(spelling(written));
    const { shard } = this.options;
    return (this.only ?? symbol) === symbol && (shard === undefined || isInShard(symbol, shard)) && symbol;
  });
}

export const BAD_ENCODING = "a character here is not in the encoding of the rest of the file";

/** Case tells QQpR from QQPR. But no security's symbol is all in small letters, so that is only a way of typing. */
function spelling(written: string): string {
  const symbol = tidy(written);
  return symbol === symbol.toLowerCase() ? symbol.toUpperCase() : symbol;
}

/** What is left of a symbol however a vendor writes its suffix: BRK.B, BRK B and BRK/B have the same gist. */
export function gistOf(symbol: string): string {
  return symbol.toUpperCase().replace(/[^\p{L}\d]/gu, "");
}

/** By its gist, so that two spellings meet in one shard and are noticed. The hash is the same on every machine. */
function isInShard(symbol: string, shard: string): boolean {
  const [index = 1, total = 1] = shard.split("/").map(Number);
  return createHash("sha256").update(gistOf(symbol)).digest().readUInt32BE() % total === index - 1;
}
