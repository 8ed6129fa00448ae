// A kind of difference, in the words of a row of the table.
import { stepsFor } from "../../explore/scenario-steps";
import { describeOutcome } from "../../judging/events";
import { ledgerOf, type OrderState } from "../../judging/ledger";
import { spellInstructions } from "../../language/instructions";
import { capitalised } from "../../language/text";
import type { Session } from "../../protocol/hours";
import { isRestingEvent, withoutRemarks, type OrderCommand } from "../../protocol/messages";
import { isMarketOrder } from "../../protocol/terms";
import { toTime } from "../../protocol/time";
import { valueIn } from "../../rulebooks/choices";
import { clauseByLabel, spell, tellingRules } from "../../rulebooks/citations";
import { clauseFor, type Clause, type Rulebook } from "../../rulebooks/rulebook";
import { answerTo, isNew, subjectOf, VERSIONS, type Pair, type Version } from "./difference";
import { LIST, spellPeriods, spellSession } from "./periods";
import type { Found, Kind } from "./search";

export interface Row extends Pair<string> {
  readonly kind: Kind;
  readonly order: string;
  readonly session: string;
  readonly rule: string;
  /** The example as the lines of a scenario. */
  readonly steps: Pair<readonly string[]>;
  /** The assumed readings that the example rests on. */
  readonly assumed: Pair<readonly string[]>;
  /** Such as "(assumed)". Empty if there are none. */
  readonly mark: Pair<string>;
}

export function rowOf(kind: Kind, rulebooks: Pair<Rulebook>): Row {
  const { example, periods } = kind;
  const each = <T>(of: (version: Version) => T): Pair<T> => ({ before: of("before"), after: of("after") });
  const gists = each((version) => gistOf(example, version));
  const inFull = (version: Version): string =>
    capitalised(
      describeOutcome(withoutRemarks(answerTo(example, version))).replaceAll(`Order ${example.subject} `, "it "),
    );
  const scenarios = each((version) => stepsFor(example.flow, rulebooks[version], [example.subject]));
  const assumed = each((version) => [...new Set([...scenarios[version].taken, ...scenarios[version].open])]);
  const isStatedIn = ({ clauses }: Rulebook): boolean => example.cause !== "hours" && clauses.has(example.cause);
  return {
    kind,
    order: `${isNew(example) ? "New" : "Resting"} ${nameOf(subjectOf(example), kind.isOfDayOrders)}${circumstanceOf(example, rulebooks.after)}`,
    session: spellPeriods(periods, rulebooks),
    ...(gists.before === gists.after ? each(inFull) : gists),
    rule: capitalised(ruleOf(example, rulebooks)),
    steps: each((version) => scenarios[version].lines),
    assumed,
    mark: each((version) =>
      assumed[version].length === 0 ? "" : isStatedIn(rulebooks[version]) ? "(partly assumed)" : "(assumed)",
    ),
  };
}

/** Such as "Non-Displayed order with Multiple Price Slide". */
function nameOf(order: OrderCommand, saysDay: boolean = false): string {
  const { displayed, iso, peg, ...others } = order;
  const display = displayed === false ? "Non-Displayed" : "Displayed";
  const type = peg
    ? spellInstructions({ peg })[0]
    : `${display} ${saysDay ? "Day " : ""}${iso ? "ISO" : isMarketOrder(order) ? "market order" : "order"}`;
  const instructions = spellInstructions(others).map((name) => name.replace(/ \d+$/, ""));
  return `${type}${instructions.length > 0 ? ` with ${LIST.format(instructions)}` : ""}`;
}

/** The example is as short as it can be, so whatever is special in it is needed. */
function circumstanceOf(example: Found, rulebook: Rulebook): string {
  const { flow, subject, exchanges } = example;
  const last = flow.at(-1)!;
  const { quote, time } = ledgerOf(exchanges.after);
  const earlier = ledgerOf(exchanges.after.slice(0, -1));
  const spread = Number(quote.offer ?? NaN) - Number(quote.bid ?? NaN);
  const others = flow.filter(
    (each): each is OrderCommand => each.type === "order" && each.id !== subject && each !== last,
  );
  const special = others.filter((order) => spellInstructions({ ...order, tif: undefined }).length > 0);
  const sessionAt = (at: string): Session | "closed" => rulebook.hours.sessionAt(toTime(at));
  const told = special.map((order) => {
    const entered = sessionAt(ledgerOf(exchanges.after.slice(0, flow.indexOf(order))).time);
    const from = ` from ${entered === "regular" || entered === "closed" ? "" : "the "}${spellSession(entered, rulebook)}`;
    const hasGone = earlier.orders.get(order.id)?.status !== "resting";
    return `a ${nameOf({ ...order, tif: undefined })}${entered === sessionAt(time) ? "" : from}${hasGone ? " that has left the book" : ""}`;
  });
  const sinceFirstOrder = flow.slice(
    flow.findIndex(({ type }) => type === "order"),
    -1,
  );
  if (sinceFirstOrder.some(({ type }) => type === "quote")) told.push("a move of the away quote");
  const triggers = {
    order: last.type === "order" && `when a ${nameOf(last)} arrives`,
    quote: "when the away quote moves",
    clock: "as time passes",
    cancel: "when another order is cancelled",
    modify: "when another order is modified",
  };
  return [
    isNew(example) ? reachOf(example) : triggers[last.type as keyof typeof triggers],
    told.length > 0 && `after ${LIST.format(told)}`,
    example.cause === "odd-lots-in-midpoint" && "while an odd lot is displayed",
    spread <= 0 && `while the away quote is ${spread < 0 ? "crossed" : "locked"}`,
  ]
    .filter(Boolean)
    .map((words) => `, ${words}`)
    .join("");
}

/** What a new order's price meets, if anything. */
function reachOf({ exchanges, subject }: Found): string | false {
  const ledger = ledgerOf(exchanges.after);
  const order = ledger.orders.get(subject)!;
  const reaches = (price: string | null | undefined): boolean =>
    !!price && !!order.entered.price && !order.entered.peg && !isBeyond(order, price, order.entered.price);
  const { orders } = ledgerOf(exchanges.after.slice(0, -1));
  const met = [
    reaches(ledger.awayFacing(order.side)) && "the away quote",
    [...orders.values()].some(
      ({ side, status, ranked }) => side !== order.side && status === "resting" && reaches(ranked),
    ) && "a resting order",
  ].filter((each) => each !== false);
  return met.length > 0 && `priced to reach ${LIST.format(met)}`;
}

function gistOf(example: Found, version: Version): string {
  const exchanges = example.exchanges[version];
  const [earlier, now] = [ledgerOf(exchanges.slice(0, -1)), ledgerOf(exchanges)];
  const order = now.orders.get(example.subject)!;
  const away = now.awayFacing(order.side);
  const isRejectedByOther = VERSIONS.some((each) => answerTo(example, each).some(({ type }) => type === "rejected"));
  const gists = withoutRemarks(answerTo(example, version)).map((event) => {
    if (event.type === "traded") return isBeyond(order, event.price, away) ? "trades through the away quote" : "trades";
    if (event.type === "cancelled" && isRejectedByOther) return "accepted, then cancelled";
    if (!isRestingEvent(event)) return event.type === "expired" ? "expires" : event.type;
    const was = earlier.orders.get(order.id);
    return event.type === "repriced" && was ? gistOfMove(order, was) : gistOfPlace(order, away);
  });
  return capitalised([...new Set(gists)].join(", then ") || "stays where it is");
}

function isBeyond({ side }: OrderState, price: string | null | undefined, other: string | null | undefined): boolean {
  return (side === "buy" ? 1 : -1) * (Number(price ?? NaN) - Number(other ?? NaN)) > 0;
}

function gistOfPlace(order: OrderState, away: string | null): string {
  const { entered, ranked, displayed } = order;
  if (entered.peg) return "rests at its pegged price";
  if (Number(displayed ?? ranked) !== Number(entered.price)) return "slid short of its limit";
  if (isBeyond(order, ranked, away)) return "rests at its limit, across the away quote";
  return displayed && Number(displayed) === Number(away)
    ? "rests at its limit, locking the away quote"
    : "rests at its limit";
}

function gistOfMove(order: OrderState, was: OrderState): string {
  const isForward = isBeyond(order, order.displayed ?? order.ranked, was.displayed ?? was.ranked);
  if (order.entered.peg) return "moves to its new pegged price";
  return isForward ? "moves toward its limit" : "slid back";
}

/** The later rulebook's: the choice that it states, or else what it newly cites, or else its clause on the subject. */
function ruleOf(example: Found, rulebooks: Pair<Rulebook>): string {
  const { cause } = example;
  const { after } = rulebooks;
  if (cause === "hours") return "the session hours";
  const [citedBefore = [], citedAfter = []] = VERSIONS.map((version) => {
    const labels = answerTo(example, version).flatMap(({ rules = [] }) => rules);
    return [...new Set(labels)].map((label) => clauseByLabel(rulebooks[version], label)!);
  });
  const values = VERSIONS.map((version) => valueIn(rulebooks[version].choices, cause));
  const onSubject = values
    .flatMap(({ replaces = [], narrows = [] }) => [...replaces, ...narrows])
    .flatMap((id) => clauseFor(after, id) ?? []);
  const telling = tellingRules(
    after,
    citedAfter.map(({ label }) => label),
  ).map((label) => clauseByLabel(after, label)!);
  const candidates: Clause[][] = [
    [after.clauses.get(cause) ?? []].flat(),
    citedAfter.filter((clause) => onSubject.includes(clause)),
    telling.filter(({ id, basis }) => basis !== "assumed" && !citedBefore.some((clause) => clause.id === id)),
    telling,
    onSubject.slice(0, 1),
  ];
  const clauses = candidates.find(({ length }) => length > 0) ?? [];
  return clauses.map(({ label, basis }) => `${spell(label)} (${basis})`).join("; ") || `the choice "${cause}"`;
}
