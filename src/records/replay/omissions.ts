// Rows that the books made nothing of.
import { plural } from "../../language/text";
import type { Row, Unmodelled } from "../row";

const NAMED = 10;
/** A reason may quote the order, and then there are as many reasons as orders. */
const REASONS = 20;

export class Omissions {
  /** Those that found no resting order. */
  readonly idle = { cancel: 0, modify: 0 };
  private readonly byReason = new Map<string, { count: number; readonly named: string[] }>();

  leaveOut({ file, line }: Row, { id, why }: Unmodelled): void {
    const reason = this.byReason.has(why) || this.byReason.size < REASONS ? why : "other reasons";
    const orders = this.byReason.get(reason) ?? { count: 0, named: [] };
    this.byReason.set(reason, orders);
    if (++orders.count <= NAMED) orders.named.push(`${id} (${file}:${line})`);
  }

  describeIdle(): string[] {
    const { cancel, modify } = this.idle;
    return [
      ...(cancel > 0 ? [`${plural(cancel, "cancel")} found no resting order.`] : []),
      ...(modify > 0 ? [`${plural(modify, "modification")} found no resting order.`] : []),
    ];
  }

  describeUnmodelled(): string[] {
    return [...this.byReason].map(
      ([reason, { count, named }]) =>
        `${plural(count, "order")} left out as not modelled (${reason}): ${named.join(", ")}${count > NAMED ? ", ..." : ""}. Others may have traded with ${count > 1 ? "them" : "it"}.`,
    );
  }
}
