// Faults in the locked book and in Post Only.
import { buy, cancel, midMorning, modify, quote, sell } from "./examples";
import { type IndependentFault, type Patch, plant } from "./fault";
import type { Order } from "./order";
import { DOLLAR, opposite } from "./prices";
import { CORRECT } from "./rules";
import type { Fill } from "./rules/matching";
import { bestDisplayed, ordersOn } from "./venue";

export const LOCK_FAULTS: readonly IndependentFault[] = [
  // 11.13(a)(4)(C): the other offer is still on display.
  plant(
    "a lock is lifted when one of its two displayed orders is cancelled",
    midMorning(
      sell("A", 100, "10.02"),
      sell("B", 100, "10.02"),
      buy("C", 100, "10.02", { displayed: false, postOnly: true }),
      cancel("A"),
      sell("D", 100, "10.02", { tif: "ioc" }),
    ),
    (): Patch => {
      const overlooked = new Set<Order>();
      return {
        end(venue, order, type): void {
          CORRECT.end(venue, order, type);
          for (const other of ordersOn(venue, order.side)) {
            if (type === "cancelled" && other.displayed === order.displayed && !other.hidden) overlooked.add(other);
          }
        },
        tradePrice(venue, taker, resting): number | null {
          const book = venue.book.filter((order) => !overlooked.has(order));
          return CORRECT.tradePrice({ ...venue, book }, taker, resting);
        },
      };
    },
  ),
  // 11.9(c)(11)(A): no display stands in the way any more.
  plant(
    "a lock stays after its displayed order is modified to another price",
    midMorning(
      buy("A", 100, "10.02", { displayed: false }),
      sell("B", 100, "10.02", { postOnly: true }),
      modify("B", { price: "10.04" }),
      sell("C", 100, "10.02", { displayed: false, tif: "ioc" }),
    ),
    (): Patch => {
      const staleLocks = new Map<Order, Order>();
      return {
        replace(venue, order, total, limit): void {
          const isLocking = ordersOn(venue, opposite(order.side)).some((other) => other.ranked === order.displayed);
          if (isLocking) staleLocks.set(order, { ...order });
          CORRECT.replace(venue, order, total, limit);
        },
        tradePrice(venue, taker, resting): number | null {
          const stale = venue.book.flatMap((order) => (order === taker ? [] : (staleLocks.get(order) ?? [])));
          const locks = stale.filter((order) => order.displayed === resting.ranked && resting.hidden);
          return CORRECT.tradePrice({ ...venue, book: [...venue.book, ...locks] }, taker, resting);
        },
      };
    },
  ),
  // 11.13(a)(4)(C) and (D) hold for each resting order.
  plant(
    "only the first fill in a locked book is at the half tick",
    midMorning(
      buy("A", 100, "10.02", { displayed: false }),
      buy("B", 100, "10.02", { displayed: false }),
      sell("C", 100, "10.02", { postOnly: true }),
      sell("D", 200, "10.01"),
    ),
    (): Patch => ({
      availableFills: (venue, taker, upTo): Fill[] =>
        CORRECT.availableFills(venue, taker, upTo).map((fill, index): Fill =>
          index === 0 ? fill : { ...fill, price: fill.resting.ranked },
        ),
    }),
  ),
  // 11.13(a)(4)(D) takes in a price of exactly one dollar.
  plant(
    "the half tick is not used at exactly a dollar",
    midMorning(
      quote("0.9800", "1.05"),
      sell("A", 100, "1.00", { displayed: false }),
      buy("B", 100, "1.00", { postOnly: true }),
      buy("C", 100, "1.01", { tif: "ioc" }),
    ),
    (): Patch => ({
      tradePrice(venue, taker, resting): number | null {
        const price = CORRECT.tradePrice(venue, taker, resting);
        return price !== resting.ranked && bestDisplayed(venue, taker.side, taker) === DOLLAR
          ? resting.displayed
          : price;
      },
    }),
  ),
  // BOE: the instruction is inherited, and 11.9(c)(6) lets it take only where that pays.
  plant(
    "a modify drops Post Only",
    midMorning(
      sell("A", 100, "10.03", { displayed: false }),
      buy("B", 100, "10.01", { postOnly: true }),
      modify("B", { price: "10.03" }),
    ),
    (): Patch => ({
      replace(venue, order, total, limit): void {
        order.postOnly = false;
        CORRECT.replace(venue, order, total, limit);
      },
    }),
  ),
  // 11.9(c)(6), in footnote 8 of 2026-029: here taking is paid and adding is charged.
  plant(
    "Post Only weighs the fee and the rebate without their signs",
    midMorning(
      { type: "fees", remove: "-0.0020", rebate: "-0.0010" },
      sell("A", 100, "10.03", { displayed: false }),
      buy("B", 100, "10.03", { postOnly: true }),
    ),
    (): Patch => ({
      setFees(venue, command): void {
        CORRECT.setFees(venue, command);
        [venue.removeFee, venue.addRebate] = [Math.abs(venue.removeFee), Math.abs(venue.addRebate)];
      },
    }),
  ),
  // 11.9(c)(6): it pays the fee and gains nothing in price.
  plant(
    "a Post Only order takes when it is re-priced",
    midMorning(
      sell("A", 100, "10.06", { displayed: false }),
      buy("B", 100, "10.06", { displayed: false, postOnly: true, reprice: "multiple-slide" }),
      quote("10.00", "10.07"),
    ),
    (): Patch => ({
      move(venue, { order, to }): void {
        const { postOnly } = order;
        order.postOnly = false;
        CORRECT.move(venue, { order, to });
        order.postOnly = postOnly;
      },
    }),
  ),
];
