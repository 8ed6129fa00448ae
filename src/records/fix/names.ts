// An engine knows an order by its id alone, and two FIX sessions may use the same one at once.
import type { Entry } from "../row";
import type { Request } from "./entries";

const FEWEST_TO_SWEEP = 10_000;

interface Named {
  readonly symbol: string | null;
  readonly name: string;
}

export class Names {
  private readonly bySessionAndId = new Map<string, Named>();
  private readonly owners = new Map<string, Named>();
  private sweepAt: number = FEWEST_TO_SWEEP;

  constructor(private readonly isResting: (symbol: string | null, name: string) => boolean) {}

  /** It keeps its id unless another resting order has that, and then has its session added. */
  rename(symbol: string | null, request: Request): Entry {
    const id = request.type === "unmodelled" ? request.id : this.of(symbol, request);
    return id === request.id ? request : { ...request, id };
  }

  private of(symbol: string | null, { type, id, fix: { session } }: Request): string {
    const key = `${symbol} ${session} ${id}`;
    if (type !== "order") {
      const named = this.bySessionAndId.get(key);
      return named && this.owners.get(`${symbol} ${named.name}`) === named ? named.name : `${id} (gone)`;
    }
    if (this.bySessionAndId.size >= this.sweepAt) this.sweep();
    let name = id;
    while (this.isResting(symbol, name)) name += ` (${session})`;
    const named = { symbol, name };
    this.bySessionAndId.set(key, named);
    this.owners.set(`${symbol} ${name}`, named);
    return name;
  }

  private sweep(): void {
    for (const map of [this.bySessionAndId, this.owners])
      for (const [key, { symbol, name }] of map) if (!this.isResting(symbol, name)) map.delete(key);
    this.sweepAt = Math.max(FEWEST_TO_SWEEP, 2 * this.bySessionAndId.size);
  }
}
