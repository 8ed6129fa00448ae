// Which symbols `--symbol` and `--shard` keep.
import { createHash } from "node:crypto";
import { tidy } from "../language/text";

export interface SymbolOptions {
  readonly symbol?: string;
  /** Such as "1/4". */
  readonly shard?: string;
}

export type Fate = "kept" | "excluded" | "another shard's";

export class Selection {
  readonly only: string | null;
  private readonly shard: string | undefined;

  constructor({ symbol, shard }: SymbolOptions) {
    this.only = symbol === undefined ? null : spelling(symbol);
    this.shard = shard;
  }

  /** A row with none takes that of `--symbol`. */
  symbolOf(written: string | null): string | null {
    return (written && spelling(written)) || this.only;
  }

  fateOf(symbol: string | null): Fate {
    if (this.only !== null && symbol !== this.only) return "excluded";
    return symbol === null || this.shard === undefined || isInShard(symbol, this.shard) ? "kept" : "another shard's";
  }

  /** Whether it may be another spelling of `--symbol`. */
  resembles(symbol: string): boolean {
    return this.only !== null && gistOf(symbol) === gistOf(this.only);
  }
}

/** Case tells QQpR from QQPR. But no security's symbol is all in small letters, so that is only a way of typing. */
export function spelling(written: string): string {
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
