// Cboe's tags on an order, as the engine's instructions.
import type { Instructions, ModifyCommand, OrderCommand, SideName } from "../../protocol/messages";
import type { UnmodelledRequest } from "./entries";
import { spellTag, TAG, type Message, type Tag } from "./message";

type Meanings = ReadonlyMap<string | undefined, Instructions>;

function meanings(absent: Instructions, values: Readonly<Record<string, Instructions>>): Meanings {
  return new Map([[undefined, absent], ...Object.entries(values)]);
}

/** A value that is not listed is not modelled. Where `reprice` is left out, the port decides it. */
const INSTRUCTIONS: readonly (readonly [Tag, Meanings])[] = [
  [TAG.OrdType, meanings({}, { 1: {}, 2: {}, P: {} })],
  [TAG.TimeInForce, meanings({}, { 0: {}, 1: {}, 3: { tif: "ioc" }, 4: { tif: "fok" }, 5: { tif: "gtx" } })],
  [TAG.RoutingInst, meanings({ routable: true }, { R: { routable: true }, B: {}, P: { postOnly: true } })],
  [
    TAG.DisplayIndicator,
    meanings(
      {},
      {
        V: {},
        S: { reprice: "slide" },
        L: { reprice: "slide-lock-only" },
        M: { reprice: "multiple-slide" },
        P: { reprice: "adjust" },
        m: { reprice: "multiple-adjust" },
        R: { reprice: "cancel" },
        I: { displayed: false },
        r: { displayed: false, reprice: "cancel" },
      },
    ),
  ],
  [
    TAG.ExecInst,
    meanings(
      {},
      {
        f: { iso: true },
        M: { peg: "midpoint", displayed: false },
        L: { peg: "alternate-midpoint", displayed: false },
      },
    ),
  ],
];

/** Each of these can take an order past its limit, or keep it from a trade. Zero means none. */
const UNMODELLED_TAGS: readonly Tag[] = [
  TAG.DiscretionAmount,
  TAG.DiscretionOffset,
  TAG.PegDifference,
  TAG.PreventMatch,
  TAG.DisplayRange,
];

/** These routing strategies send an order to another market without trying the book. */
const BYPASSING_STRATEGIES: readonly string[] = ["DIRC", "SLIM+"];

const SIDES: Readonly<Record<string, SideName>> = { 1: "buy", 2: "sell", 5: "sell", 6: "sell" };

export function sideOf(message: Message): SideName | undefined {
  return SIDES[message.get(TAG.Side) ?? ""];
}

export function readOrder(message: Message, id: string): OrderCommand | UnmodelledRequest {
  const type = message.get(TAG.OrdType);
  const side = sideOf(message);
  const quantity = message.shares(TAG.OrderQty) ?? message.lacks(TAG.OrderQty);
  const price = type === "1" ? null : (message.price(TAG.Price) ?? null);
  if (!side) return unmodelled(message, id, has(message, TAG.Side));
  if (quantity <= 0) return unmodelled(message, id, has(message, TAG.OrderQty));

  const order: OrderCommand = { type: "order", id, side, quantity, price };
  for (const [tag, values] of INSTRUCTIONS) {
    const value = message.get(tag);
    const meaning = values.get(tag === TAG.RoutingInst ? value?.[0] : value);
    if (!meaning) return unmodelled(message, id, has(message, tag));
    Object.assign(order, meaning);
  }
  const tag = UNMODELLED_TAGS.find((each) => Number(message.get(each) ?? 0) !== 0);
  if (tag) return unmodelled(message, id, has(message, tag));
  if (order.routable && BYPASSING_STRATEGIES.includes(message.get(TAG.RoutStrategy) ?? ""))
    return unmodelled(message, id, has(message, TAG.RoutStrategy));
  if (!order.peg && type === "P") return unmodelled(message, id, "it is pegged, and not to the midpoint");
  if (!order.peg && type !== "1" && price === null) return unmodelled(message, id, "it is a limit order with no price");

  const [minQuantity = 0, maxFloor = 0] = [message.shares(TAG.MinQty), message.shares(TAG.MaxFloor)];
  if (minQuantity > 0) order.minQuantity = minQuantity;
  if (maxFloor > 0) order.maxFloor = maxFloor;
  // A peg is never routed, so the default cannot be meant for it.
  if (order.peg && minQuantity === 0 && !message.get(TAG.RoutingInst)) order.routable = false;
  return order;
}

/** `maxFloor` is the order's until now, if its entry is known. */
export function readReplace(message: Message, id: string, maxFloor?: number): ModifyCommand | UnmodelledRequest {
  const [quantity, price] = [message.shares(TAG.OrderQty), message.price(TAG.Price)];
  if (quantity === undefined && price === undefined) message.lacks(TAG.OrderQty);
  if (message.get(TAG.OrdType) === "1") return unmodelled(message, id, "a replace made it a market order");
  if (maxFloor !== undefined && (message.shares(TAG.MaxFloor) ?? maxFloor) !== maxFloor)
    return unmodelled(message, id, "a replace changed its Max Floor");
  return { type: "modify", id, quantity: quantity && Math.max(0, quantity), price };
}

function has(message: Message, tag: Tag): string {
  return `${spellTag(tag)} is ${message.require(tag)}, which is not modelled`;
}

function unmodelled(message: Message, id: string, why: string): UnmodelledRequest {
  const hasDiscretion = [TAG.DiscretionAmount, TAG.DiscretionOffset].some((tag) => Number(message.get(tag) ?? 0) !== 0);
  const price = hasDiscretion || message.get(TAG.OrdType) === "1" ? null : (message.price(TAG.Price) ?? null);
  return { type: "unmodelled", id, why, side: sideOf(message), price, iso: !!message.get(TAG.ExecInst)?.includes("f") };
}
