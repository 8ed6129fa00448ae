// A Non-Displayed ISO's one second ends too soon, or too late.
import { SECOND } from "../../../src/protocol/time";
import { facedBy, type Ledger } from "../ledger";
import type { Order } from "../order";
import { sharesTraded } from "../answer";
import { WITH_ONE_SECOND, type Behaviour } from "./behaviour";

/** Nothing else lets a Non-Displayed ISO rest across the away quote. */
function isInItsSecond(order: Order, ledger: Ledger): boolean {
  return order.isIso && !order.isDisplayed && order.side.beats(order.ranked, ledger.away(order.side));
}

const restartsOnFill: Behaviour = {
  name: "the one second restarts on a fill",
  rulebooks: WITH_ONE_SECOND,
  clauses: ["window-unchanged"],
  strikes: "resting",
  example(stage) {
    const received = stage.now;
    stage.restingTarget(1, { iso: true, displayed: false });
    stage.reach(stage.now + SECOND / 5);
    stage.contraSide(0);
    stage.reach(received + SECOND);
  },
  onOrder(order, venue) {
    const answer = venue.enter(order);
    if (sharesTraded(answer, order.id) === 0) return answer;
    const filled = venue.afflicted((iso) => isInItsSecond(iso, venue.ledger) && sharesTraded(answer, iso.id) > 0);
    return venue.reenterAll(answer, filled, () => ({ iso: true }));
  },
};

const endsOnBetterQuote: Behaviour = {
  name: "the one second ends when the away quote moves in the ISO's favour",
  rulebooks: WITH_ONE_SECOND,
  clauses: ["window-better"],
  strikes: "resting",
  example(stage) {
    stage.restingTarget(2, { iso: true, displayed: false });
    stage.quote(1);
  },
  onQuote(quote, venue) {
    const stillCrossing = venue.afflicted((iso) => {
      const { side, ranked } = iso;
      const away = facedBy(side, quote);
      return isInItsSecond(iso, venue.ledger) && side.beats(away, venue.ledger.away(side)) && side.beats(ranked, away);
    });
    return venue.reenterAll(venue.send(quote), stillCrossing);
  },
};

const restartsOnWorseQuote: Behaviour = {
  name: "the one second restarts when the away quote moves against the ISO",
  rulebooks: WITH_ONE_SECOND,
  clauses: ["window-worse"],
  strikes: "resting",
  example(stage) {
    stage.restingTarget(1, { iso: true, displayed: false });
    stage.quote(-1);
  },
  onQuote(quote, venue) {
    const due = venue.afflicted(
      (iso) =>
        isInItsSecond(iso, venue.ledger) && iso.side.beats(venue.ledger.away(iso.side), facedBy(iso.side, quote)),
    );
    return venue.reenterAll(venue.send(quote), due, () => ({ iso: true }));
  },
};

export const ONE_SECOND: readonly Behaviour[] = [restartsOnFill, endsOnBetterQuote, restartsOnWorseQuote];
