import { spellRemaining, spellRules, spellTrade } from "../language/spelling";
import { plural } from "../language/text";
import { tellingRules } from "../rulebooks/citations";
import type { Rulebook } from "../rulebooks/rulebook";
import { describeState } from "./describe";
import type { OrderState, RecordedTrade } from "./ledger";

/** The checks that hold of these trades and orders, each with the rules that tell most about it. */
export function checksFor(
  rulebook: Rulebook,
  trades: readonly RecordedTrade[],
  orders: Iterable<OrderState>,
): string[] {
  const cited = (sentence: string, rules: readonly string[]): string =>
    rules.length === 0 ? sentence : `${sentence} pursuant to ${spellRules(tellingRules(rulebook, rules))}`;
  return [
    ...trades.map((trade) => cited(spellTrade(trade), trade.rules)),
    ...[...orders].flatMap((order) => {
      if (order.status === "filled") return describeState(order);
      if (order.status === "routed")
        return cited(`Order ${order.id} routes ${plural(order.remaining, "share")}`, order.rules);
      return [
        cited(describeState(order), order.placedUnder),
        ...(order.status === "resting" ? [spellRemaining(order.id, order.remaining)] : []),
      ];
    }),
  ];
}
