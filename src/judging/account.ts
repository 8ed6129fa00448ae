// A failure in words: the rule, the action, what should have happened, what did, and the facts that decided the case.
import { dollars, spellCommand, spellOrder, spellQuote, spellRules } from "../language/spelling";
import { capitalised } from "../language/text";
import { DEFAULT_FEE, withoutRemarks, type EngineEvent } from "../protocol/messages";
import { commandsFor, securityIn } from "../protocol/security";
import { clauseByLabel, spell, tellingRules } from "../rulebooks/citations";
import type { Rulebook } from "../rulebooks/rulebook";
import { describeEvent, describeState } from "./describe";
import { partiesTo } from "./events";
import type { Account, Exchange } from "./evidence";
import { ledgerOf, type Ledger, type OrderState } from "./ledger";
import { isMet, type Scope } from "./scope";

const HEADING_WIDTH = 10;
const MOST_ORDERS = 6;

export function accountRows({
  rule,
  action,
  expected,
  actual,
  facts = [],
}: Account): [heading: string, text: string][] {
  const rows = { Rule: rule, Action: action, Expected: expected, Actual: actual, Facts: facts.join("\n") };
  return Object.entries(rows).flatMap(([heading, text]): [string, string][] => (text ? [[heading, text]] : []));
}

/** Each heading on a line of its own, with the texts lined up. */
export function spellRows(rows: readonly (readonly [heading: string, text: string])[]): string[] {
  return rows.flatMap(([heading, text]) =>
    text.split("\n").map((line, at) => `${(at === 0 ? `${heading}:` : "").padEnd(HEADING_WIDTH)}${line}`),
  );
}

export function describeClauses(rulebook: Rulebook, labels: readonly string[]): string | undefined {
  const described = tellingRules(rulebook, labels).map((label) => {
    const clause = clauseByLabel(rulebook, label);
    return clause ? `${spell(label)}${clause.citation ? `, ${clause.name}` : ""} (${clause.basis})` : spell(label);
  });
  return capitalised(described.join("; ")) || undefined;
}

/** What one answer did to these orders. `ledger` has recorded it. */
export function describeAnswer(events: readonly EngineEvent[], ids: readonly string[], ledger: Ledger): string {
  const own = withoutRemarks(events).filter((event) => partiesTo(event).some((id) => ids.includes(id)));
  if (own.length > 0) return own.map(describeEvent).join("\n");
  const states = ids
    .slice(0, MOST_ORDERS)
    .flatMap((id) => ledger.orders.get(id) ?? [])
    .map(describeState);
  return `nothing happens${states.length > 0 ? `: ${states.join(", and ")}` : ""}`;
}

/** Where the reference engine's answer is one of several that the texts allow, the reader must be told. */
export function caveatOn(expected: readonly EngineEvent[]): string[] {
  const assumed = [...new Set(expected.flatMap((event) => event.assumed ?? []))];
  if (assumed.length === 0) return [];
  return [
    `The expected result rests partly on an assumed reading (${spellRules(assumed)}). Others may be allowed, but not the actual one.`,
  ];
}

/** How things stood for these orders when the last command came. */
export function factsAbout(ids: readonly string[], exchanges: readonly Exchange[], scope: Scope): string[] {
  const [before, after] = [ledgerOf(exchanges.slice(0, -1)), ledgerOf(exchanges)];
  const orders = ids.flatMap((id) => after.orders.get(id)?.entered ?? []);
  const fees = exchanges.map(({ command }) => command).findLast((command) => command.type === "fees");
  const { remove = DEFAULT_FEE, rebate = DEFAULT_FEE } = fees ?? {};
  const wasQuoted = exchanges.at(-1)?.command.type === "quote" && (before.quote.bid ?? before.quote.offer) !== null;
  const earlier = ids.flatMap((id) => before.orders.get(id) ?? []).slice(0, MOST_ORDERS);
  return [
    ...earlier.map((order) => describeEarlier(order, scope)),
    isMet(["clock"], scope) && `The time is ${after.time}.`,
    isMet(["away-quote"], scope) &&
      `The other markets quote ${spellQuote(after.quote)}${wasQuoted ? `, after ${spellQuote(before.quote)}` : ""}.`,
    ...commandsFor(securityIn(exchanges.map(({ command }) => command))).map(
      (command) => `${capitalised(spellCommand(command))}.`,
    ),
    orders.some(({ peg, postOnly, displayed }) => peg || postOnly || displayed === false) &&
      `Before the action, this exchange's own quote was ${spellQuote(before.displayedQuote)}.`,
    orders.some(({ postOnly }) => postOnly) &&
      `The fee to remove is ${dollars(remove)}, and the rebate to add is ${dollars(rebate)}.`,
  ].filter((fact) => fact !== false);
}

function describeEarlier(order: OrderState, scope: Scope): string {
  // Every order that such an engine is sent is marked Cancel Back, which would only distract.
  const terms = isMet(["sliding"], scope) ? order.entered : { ...order.entered, reprice: undefined };
  const left = order.status === "resting" && order.remaining !== terms.quantity ? `, with ${order.remaining} left` : "";
  const state = describeState(order).replace(`Order ${order.id} `, "").replace(/^is/, "was").replace(/^has/, "had");
  return `Order ${order.id} (${spellOrder(terms)}) ${state}${left}.`;
}
