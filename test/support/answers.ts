// Commands and made-up answers in a few words, for testing the obligations with no engine at all.
import { readOrder } from "../../src/language/orders";
import { Monitor } from "../../src/obligations/monitor";
import { rulebookById } from "../../src/rulebooks";

/**
 * Each line is "command => event; event". With no arrow, an order rests at its limit and anything else has no event.
 * Commands: "Buy 100 at 10.05 ISO" (numbered from 1), "10.00 x 10.05", "12:00:01.000", "cancel 1",
 * "modify 1 300 10.04" (with "-" for either that is left out).
 * Events: "1 at 10.05/10.04" (ranked/displayed), "1 at 10.05" (not displayed), "2 takes 100 of 1 at 10.05", "1 routed".
 */
export function monitorAfter(rulebook: string, lines: string[]) {
  const monitor = new Monitor(rulebookById(rulebook));
  const [left, totals] = [new Map(), new Map()];
  const commandOf = (text) => {
    if (/^\d\d:/.test(text)) return { type: "clock", time: text };
    if (text.startsWith("cancel")) return { type: "cancel", id: text.slice(7) };
    if (text.startsWith("modify")) {
      const [, id, size, price = "-"] = text.split(" ");
      const quantity = size === "-" ? undefined : Number(size);
      left.set(id, left.get(id) + (quantity ?? totals.get(id)) - totals.get(id));
      totals.set(id, quantity ?? totals.get(id));
      return { type: "modify", id, quantity, price: price === "-" ? undefined : price };
    }
    if (text.includes(" x ")) return { type: "quote", bid: text.split(" x ")[0], offer: text.split(" x ")[1] };
    const order = readOrder(String(left.size + 1), text);
    left.set(order.id, order.quantity);
    totals.set(order.id, order.quantity);
    return order;
  };
  const eventOf = (text, command) => {
    const [id, verb, ...rest] = text.split(" ");
    if (verb === "takes") {
      const [quantity, other, price] = [Number(rest[0]), rest[2], rest[4]];
      for (const party of [id, other]) left.set(party, left.get(party) - quantity);
      return { type: "traded", id, with: other, quantity, price };
    }
    if (verb !== "at") return verb === "routed" ? { type: verb, id, quantity: left.get(id) } : { type: verb, id };
    const [ranked, displayed = null] = rest[0].split("/");
    const extra = JSON.parse(rest[1] ?? "{}");
    const type = command.id !== id ? "repriced" : command.type === "modify" ? "modified" : "posted";
    return { type, id, ranked, displayed, quantity: left.get(id), ...extra };
  };
  const opening = /^\d\d:/.test(lines[0])
    ? [lines[0], "10.00 x 10.05", ...lines.slice(1)]
    : ["12:00:00.000", "10.00 x 10.05", ...lines];
  const breaches = opening.flatMap((line) => {
    const [text, answer] = line.split(/ =>\s*/);
    const command = commandOf(text);
    const atLimit = `${command.id} at ${command.price}${command.displayed === false ? "" : `/${command.price}`}`;
    const events = (answer ?? (command.type === "order" ? atLimit : "")).split("; ").filter(Boolean);
    return monitor
      .check(
        command,
        events.map((event) => eventOf(event, command)),
      )
      .map(({ obligation }) => obligation);
  });
  return { breaches, exercised: monitor.tally.exercised };
}
