// The orders that are known to be live and are not in the picture of the book, and what each could excuse.
import BTree from "sorted-btree";
import { toNearestPrice, type Price } from "../../../protocol/price";
import { BUY, SELL, type Side } from "../../../protocol/side";
import type { Ticket } from "../acts/act";

/** An unseen order could excuse a breach if it is on this side, at this price or a more aggressive one. */
export interface Excuse {
  readonly side: Side;
  readonly price: Price;
  readonly isIso: boolean;
}

function sidesOf({ side }: Ticket): Side[] {
  return side === undefined ? [BUY, SELL] : [side === "buy" ? BUY : SELL];
}

function limitOf({ limit }: Ticket, side: Side): Price {
  return limit === null ? side.unbounded : toNearestPrice(limit);
}

export function couldGive(ticket: Ticket, { side, price, isIso }: Excuse): boolean {
  return sidesOf(ticket).includes(side) && side.reaches(limitOf(ticket, side), price) && (ticket.mayBeIso || !isIso);
}

/** Tickets by how far their limits are behind the best that there could be. */
type Ladder = BTree<number, Set<Ticket>>;

export class Shadows {
  private readonly filed = new Map<Ticket, [Ladder, number][]>();
  private readonly ladders = new Map<Side, { readonly all: Ladder; readonly isos: Ladder }>();

  get isEmpty(): boolean {
    return this.filed.size === 0;
  }

  /** Files it afresh if it is here already, as its limit may have changed. */
  add(ticket: Ticket): void {
    this.delete(ticket);
    const places = sidesOf(ticket).flatMap((side) => {
      if (!this.ladders.has(side)) this.ladders.set(side, { all: new BTree(), isos: new BTree() });
      const { all, isos } = this.ladders.get(side)!;
      const behind = side.distanceBehind(0, limitOf(ticket, side));
      return (ticket.mayBeIso ? [all, isos] : [all]).map((ladder): [Ladder, number] => [ladder, behind]);
    });
    for (const [ladder, behind] of places) ladder.set(behind, (ladder.get(behind) ?? new Set<Ticket>()).add(ticket));
    this.filed.set(ticket, places);
  }

  has(ticket: Ticket): boolean {
    return this.filed.has(ticket);
  }

  delete(ticket: Ticket): void {
    for (const [ladder, behind] of this.filed.get(ticket) ?? []) {
      const tickets = ladder.get(behind)!;
      if (tickets.delete(ticket) && tickets.size === 0) ladder.delete(behind);
    }
    this.filed.delete(ticket);
  }

  /** No order excuses itself. */
  give({ side, price, isIso }: Excuse, except?: Ticket): boolean {
    const ladder = this.ladders.get(side)?.[isIso ? "isos" : "all"];
    if (!ladder || ladder.isEmpty) return false;
    const best = ladder.getRange(-Infinity, side.distanceBehind(0, price), true, 2);
    return best.some(([, tickets]) => tickets.size > 1 || !tickets.has(except!));
  }
}
