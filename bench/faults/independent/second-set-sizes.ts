// Faults in minimum quantity, reserve and fill-or-kill.
import { buy, midMorning, modify, quote, sell } from "./examples";
import { type IndependentFault, type Patch, plant } from "./fault";
import { CORRECT } from "./rules";
import type { Fill, Slice } from "./rules/matching";

export const SIZE_FAULTS: readonly IndependentFault[] = [
  // BOE: on entry, the minimum may be met by several orders together.
  plant(
    "each fill on entry has to meet the minimum alone",
    midMorning(
      sell("A", 100, "10.02"),
      sell("B", 100, "10.03"),
      buy("C", 200, "10.03", { tif: "ioc", minQuantity: 200 }),
    ),
    (): Patch => ({
      availableFills(venue, taker, upTo): Fill[] {
        const fills = CORRECT.availableFills(venue, taker, upTo);
        return fills.filter((fill) => fill.shares >= CORRECT.minimumOf(taker));
      },
    }),
  ),
  // BOE p. 81: such an order's minimum is ignored.
  plant(
    "a minimum is honoured on a routable IOC",
    midMorning(sell("A", 100, "10.04"), buy("B", 300, "10.04", { tif: "ioc", routable: true, minQuantity: 200 })),
    (): Patch => {
      let asked = 0;
      return {
        enter(venue, command): void {
          asked = command.minQuantity ?? 0;
          CORRECT.enter(venue, command);
        },
        arrive(venue, order): boolean {
          if (order.tif === "ioc") order.minimum = asked;
          return CORRECT.arrive(venue, order);
        },
      };
    },
  ),
  // 11.9(c)(11)(A): the second bid is at its price and has no condition.
  plant(
    "matching stops at a resting order whose minimum is too large",
    midMorning(
      buy("A", 500, "10.02", { displayed: false, minQuantity: 500 }),
      buy("B", 100, "10.02", { displayed: false }),
      sell("C", 100, "10.02", { displayed: false, tif: "ioc" }),
    ),
    (): Patch => ({
      availableFills(venue, taker, upTo): Fill[] {
        const line = CORRECT.lineFacing(venue, taker);
        const stop = line.findIndex((slice) => CORRECT.minimumOf(slice.order) > taker.remaining);
        if (stop < 0) return CORRECT.availableFills(venue, taker, upTo);
        const rules = { ...venue.rules, lineFacing: (): Slice[] => line.slice(0, stop) };
        return CORRECT.availableFills({ ...venue, rules }, taker, upTo);
      },
    }),
  ),
  // The protocol's arithmetic: 300 shares trade out of 250.
  plant(
    "the last reload shows a whole Max Floor though fewer shares are left",
    midMorning(
      buy("A", 250, "10.02", { maxFloor: 100 }),
      sell("B", 100, "10.02"),
      sell("C", 100, "10.02"),
      sell("D", 100, "10.02"),
    ),
    (): Patch => ({
      reload(venue, order): void {
        order.remaining = Math.max(order.remaining, order.maxFloor ?? 0);
        CORRECT.reload(venue, order);
      },
    }),
  ),
  // BOE: the Max Floor is inherited. PITCH: a reserve waits behind non-displayed orders.
  plant(
    "a modify drops the Max Floor",
    midMorning(
      buy("A", 300, "10.01", { maxFloor: 100 }),
      modify("A", { price: "10.02" }),
      buy("B", 100, "10.02", { displayed: false }),
      sell("C", 200, "10.02"),
    ),
    (): Patch => ({
      replace(venue, order, total, limit): void {
        order.maxFloor = null;
        CORRECT.replace(venue, order, total, limit);
      },
    }),
  ),
  // BOE: no more than the Max Floor is displayed. PITCH: the rest waits behind other displays.
  plant(
    "a re-priced Reserve Order displays all of its shares",
    midMorning(
      buy("A", 300, "10.05", { maxFloor: 100 }),
      quote("10.00", "10.07"),
      buy("B", 100, "10.05"),
      sell("C", 200, "10.05"),
    ),
    (): Patch => ({
      reprice(venue, order, to): void {
        if (!order.hidden) order.shown = order.remaining;
        CORRECT.reprice(venue, order, to);
      },
    }),
  ),
  // BOE: it trades if it can be filled in full.
  plant(
    "a fill-or-kill does not count reserves",
    midMorning(sell("A", 500, "10.03", { maxFloor: 100 }), buy("B", 300, "10.03", { tif: "fok" })),
    (): Patch => ({
      plannedFills(venue, taker, upTo): Fill[] {
        if (taker.tif !== "fok") return CORRECT.plannedFills(venue, taker, upTo);
        const line = CORRECT.lineFacing(venue, taker).filter((slice) => slice.queue !== "reserve");
        const rules = { ...venue.rules, lineFacing: (): Slice[] => line };
        const seemsFillable = CORRECT.plannedFills({ ...venue, rules }, taker, upTo).length > 0;
        return seemsFillable ? CORRECT.plannedFills(venue, taker, upTo) : [];
      },
    }),
  ),
  // BOE: all or nothing.
  plant(
    "a fill-or-kill with a minimum settles for the minimum",
    midMorning(sell("A", 200, "10.03"), buy("B", 300, "10.03", { displayed: false, tif: "fok", minQuantity: 100 })),
    (): Patch => ({
      arrive(venue, order): boolean {
        if (order.tif === "fok" && order.minimum > 0) order.tif = "ioc";
        return CORRECT.arrive(venue, order);
      },
    }),
  ),
];
