// The away quote, from one venue's quote a row: the best of each venue's latest.
import type { QuoteCommand } from "../protocol/messages";
import { toPrice } from "../protocol/price";
import type { VenueQuote } from "./row";

interface Standing {
  readonly quote: VenueQuote;
  readonly bid: number;
  readonly offer: number;
}

/** For one symbol. */
export class AwayQuote {
  private readonly venues = new Map<string, Standing>();

  after(quote: VenueQuote): QuoteCommand {
    const latest = {
      quote,
      bid: quote.bid === null ? -Infinity : toPrice(quote.bid),
      offer: quote.offer === null ? Infinity : toPrice(quote.offer),
    };
    this.venues.set(quote.venue, latest);
    let [highest, lowest] = [latest, latest];
    for (const standing of this.venues.values()) {
      if (standing.bid > highest.bid) highest = standing;
      if (standing.offer < lowest.offer) lowest = standing;
    }
    return { type: "quote", bid: highest.quote.bid, offer: lowest.quote.offer };
  }
}
