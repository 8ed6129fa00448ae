// Execution Reports as the protocol's events.
import type { RestingEvent } from "../../../protocol/messages";
import { isImmediate, isMarketOrder } from "../../../protocol/terms";
import type { Report, Request } from "../../fix/entries";
import { Doubt, UNSEEN } from "../judging/doubt";
import { Ticket, type Act, type Told } from "./act";
import type { Item } from "./fix-tickets";

const REFUSED = new Doubt(
  "the venue refused the cancel, perhaps for a cause that no rule here covers",
  true,
  "unexplained",
);
const OUTSIDE_CAUSE = new Doubt("the venue gave a cause that no rule here covers", true, "unexplained");

/** `own` is what followed `head` about the same order. In the protocol an order trades first, and then is posted. */
export function tellAnswer(act: Act, head: Item, own: readonly Item[]): void {
  const { ticket, asks, request, report } = head as Item & { ticket: Ticket; report: Report };
  act.subject = ticket;
  if (request) act.rows.push(request);
  act.command = asks === "entry" ? ticket.terms : asks === "cancel" ? { type: "cancel", id: ticket.key } : undefined;
  if (asks === "replace") readReplace(act, head);
  if (own[0] !== head) note(act, head);
  for (const item of own) {
    if (item.report!.kind === "restated") note(act, item);
    else tellOne(act, item, true);
  }

  const priced = own.findLast((item) => item.report!.kind === "restated") ?? head;
  const isAcknowledged = report.kind === "accepted" || report.kind === "rejected";
  // A drop copy has only the fills.
  act.isUnfinished = asks === "entry" && !isAcknowledged;
  if (report.kind === "refused") act.doubts.set(ticket, REFUSED);
  else if (head.isLast && own[0] !== head) tellEnd(act, head);
  else if (!own.some((item) => item.isLast || item.report!.kind === "routed"))
    act.told.push(position(asks === "entry" ? "posted" : "modified", priced, own.at(-1) ?? head));
}

/** An order that moves trades first, and then is reported at its new price, whichever the log puts first. */
export function tellAside(act: Act, items: readonly Item[]): void {
  const moves = new Map<Ticket, Item>();
  for (const item of items) {
    const taker = item.report!.kind === "filled" ? sidesOf(item, false)[0] : undefined;
    const move = taker && moves.get(taker.ticket!);
    const last = act.told.at(-1);
    const isJustMoved =
      move && last?.event.type === "repriced" && last.rows[0] === move.row && isWithinRank(taker, move);
    if (isJustMoved) act.told.pop();
    tellOne(act, item, false);
    if (isJustMoved && !taker.isLast) act.told.push(position("repriced", move, taker));
    if (item.report!.kind === "restated") moves.set(item.ticket!, item);
  }
}

export function cannotRest({ terms }: Ticket): boolean {
  return !!terms && (isImmediate(terms) || isMarketOrder(terms));
}

function isWithinRank({ report: fill, ticket }: Item, { report: move }: Item): boolean {
  const improvement = Number(move!.ranked ?? fill!.price) - Number(fill!.price);
  return ticket!.side === "buy" ? improvement >= 0 : improvement <= 0;
}

function readReplace(act: Act, { ticket, request, report, row }: Item): void {
  const asked = request?.entry as Request | undefined;
  const [quantity, price] = asked?.type === "modify" ? [asked.quantity, asked.price] : [report!.total, report!.limit];
  if (asked?.type === "unmodelled" || (quantity === undefined && price === undefined)) {
    act.losses.push({
      ticket: ticket!,
      why: asked?.type === "unmodelled" ? asked.why : "a replace of it is not in the log",
      row,
    });
  } else act.command = { type: "modify", id: ticket!.key, quantity, price };
}

function tellOne(act: Act, item: Item, isOwn: boolean): void {
  const { ticket, row, report } = item as Item & { ticket: Ticket; report: Report };
  note(act, item);
  if (report.kind === "filled") tellTrade(act, item, isOwn);
  else if (report.kind === "routed") tellRouted(act, item, isOwn);
  else if (item.isLast) tellEnd(act, item);
  else if (report.restatement === "size") act.losses.push({ ticket, why: "the venue cut its size", row });
  else if (report.kind === "restated") act.told.push(position("repriced", item, item));
}

function tellTrade(act: Act, item: Item, isTaking: boolean): void {
  const sides = sidesOf(item, isTaking);
  const { shares: quantity, price } = item.report!;
  const { side } = item.ticket!;
  if (item.counterpart) note(act, item.counterpart);
  const stranger = (): Ticket => Object.assign(new Ticket(""), { side: side === "buy" ? "sell" : "buy" } as const);
  const [taker, maker] = sides.map((each) => each?.ticket ?? stranger()) as [Ticket, Ticket];
  act.told.push({
    event: { type: "traded", id: taker.key, with: maker.key, quantity, price: price! },
    parties: [taker, maker],
    rows: sides.map((each) => (each ?? item).row),
    isTakerInferred: sides.every((each) => each?.report!.liquidity === undefined) && !cannotRest(taker),
  });
}

/** The fill of the order that took, then that of the order that rested. */
function sidesOf(item: Item, isTaking: boolean): [Item | undefined, Item | undefined] {
  const other = item.counterpart ?? undefined;
  const took = isTaking || item.report!.liquidity === "removed" || other?.report!.liquidity === "added";
  return took ? [item, other] : [other, item];
}

/** The protocol follows no order to another market, nor back. */
function tellRouted(act: Act, { ticket, report, row, isLast }: Item, isOnEntry: boolean): void {
  const { shares, leaves = 0 } = report!;
  const isTold = act.told.some(({ event }) => event.type === "routed" && event.id === ticket!.key);
  const { routable, iso } = ticket!.terms ?? {};
  if (!isTold && (isOnEntry || !routable || iso))
    act.told.push({
      event: { type: "routed", id: ticket!.key, quantity: shares + leaves },
      parties: [ticket!],
      rows: [row],
    });
  else if (!isTold) act.losses.push({ ticket: ticket!, why: "it was routed after it had rested", row });
  if (isLast) act.ended.push(ticket!);
}

function tellEnd(act: Act, { ticket, report, row }: Item): void {
  const { kind, outsideCause } = report!;
  if (act.told.some(({ event }) => event.type === "routed" && event.id === ticket!.key)) return;
  const mayExpire = !!ticket!.terms && !isImmediate(ticket!.terms);
  const type = kind === "rejected" || (kind === "expired" && mayExpire) ? kind : "cancelled";
  if (outsideCause) act.doubts.set(ticket!, OUTSIDE_CAUSE);
  if (kind === "restated") act.doubts.set(ticket!, UNSEEN);
  act.told.push({ event: { type, id: ticket!.key }, parties: [ticket!], rows: [row] });
}

/** `priced` gives the prices, and `latest` the shares that are left. */
function position(type: RestingEvent["type"], priced: Item, latest: Item): Told {
  const { key: id, terms } = priced.ticket!;
  const { ranked, displayed } = priced.report!;
  const quantity = latest.report!.leaves ?? NaN;
  // For a hidden order, 9691 is only where it would be displayed.
  const shown = terms?.displayed === false ? null : displayed;
  const event =
    ranked === undefined || shown === undefined
      ? { type, id, quantity }
      : { type, id, ranked, displayed: shown, quantity };
  return { event, parties: [priced.ticket!], rows: [priced.row] };
}

function note(act: Act, { ticket, row, loss, isLast }: Item): void {
  act.rows.push(row);
  if (loss) act.losses.push(loss);
  if (isLast) act.ended.push(ticket!);
}
