// Works out from its headings and first rows what a table of quotes holds, and what the user should know of that.
import { LineError } from "../format";
import { keyOf, type Header, type Positions } from "./header";
import { DAILY_TAQ, DATABENTO, QUOTE_COLUMNS, vendorOf, type Vendor } from "./vendors";

type Found = Positions<keyof typeof QUOTE_COLUMNS>;

export interface QuoteLayout {
  readonly name: string;
  readonly header: Header;
  readonly vendor: Vendor | undefined;
  /** Only those that are read. */
  readonly columns: Found;
  /** A row that stops before this column has been cut short. */
  readonly lastNeeded: number;
  readonly isInBillionths: boolean;
  readonly isConsolidated: boolean;
  readonly notes: readonly string[];
  readonly warnings: readonly string[];
}

const NO_VENUES = {
  venue: undefined,
  marketMaker: undefined,
  condition: undefined,
  cancel: undefined,
  bidSize: undefined,
  offerSize: undefined,
};

export function hasQuoteColumns(header: Header): boolean {
  const found = header.find(QUOTE_COLUMNS);
  return isNationalBest(found) || (found.bid !== undefined && found.offer !== undefined);
}

/** `sample` is the first rows. */
export function quoteLayout(header: Header, sample: readonly (readonly string[])[], exchange: string): QuoteLayout {
  const vendor = vendorOf(header);
  const found = header.find(QUOTE_COLUMNS);
  const columns = columnsToRead(header, found, vendor);
  const valuesAt = (at: number | undefined): string[] => (at === undefined ? [] : sample.map((row) => row[at] ?? ""));
  const prices = [...valuesAt(columns.bid), ...valuesAt(columns.offer)];
  const isInBillionths = vendor === DATABENTO && prices.some((price) => /^\d{7,}$/.test(price));
  const { time, symbol, bid, offer, venue, condition } = columns;
  const isConsolidated = venue === undefined ? !isPlain(header, columns) : header.has("bid_pb_00");
  return {
    name: `${vendor?.name ?? ""} quotes${venue === undefined ? "" : ", one venue a row"}`.trim(),
    header,
    vendor,
    columns,
    lastNeeded: Math.max(...[time, symbol, bid, offer, venue, condition].map((at) => at ?? 0)),
    isInBillionths,
    isConsolidated,
    notes: [
      vendor && `times from ${header.headings[time!]}`,
      isInBillionths && "prices in billionths of a dollar",
      isConsolidated && `a national best bid and offer includes ${exchange}'s own quote, which cannot be taken out`,
      ...describeUnread(header, columns),
    ].filter((note) => typeof note === "string"),
    warnings: [
      vendor?.isByVenue &&
        venue === undefined &&
        !isNationalBest(found) &&
        "it has no EX column, so each row is taken as the national best. That is wrong if each is one venue's quote",
      isNbboFile(header, found, vendor) &&
        "TAQ's NBBO file omits a quote that is by itself the new national best. The BBO file (cqm on WRDS) has them all",
      vendor === DATABENTO &&
        isSampled(valuesAt(header.find({ rtype: ["rtype"] }).rtype), valuesAt(found.kind)) &&
        "this schema gives the quote only at trades or at intervals, so changes between are missing. mbp-1 has them all",
    ].filter((warning) => typeof warning === "string"),
  };
}

function columnsToRead(header: Header, found: Found, vendor: Vendor | undefined): Found {
  const keys = header.headings.map(keyOf);
  const repeated = Object.values(found).find((at) => at !== undefined && keys.lastIndexOf(keys[at]!) !== at);
  if (repeated !== undefined)
    throw new LineError(header.line, `the column "${header.headings[repeated]}" appears twice`);
  // pandas and R's xts keep the time in the index, which comes first.
  const time = found.time ?? (/^(index)?$/.test(keys[0]!) ? 0 : found.date);
  if (time === undefined) throw new LineError(header.line, 'the column "time" is missing');
  const isBest = isNationalBest(found);
  return {
    ...found,
    time,
    date: found.date === time ? undefined : found.date,
    instrument: found.symbol === undefined ? found.instrument : undefined,
    // Databento's tells of the update, and each of its rows has the quote.
    kind: vendor === DATABENTO ? undefined : found.kind,
    ...(isBest && { bid: found.bestBid, offer: found.bestOffer }),
    ...((isBest || found.venue === undefined) && NO_VENUES),
  };
}

function isNationalBest({ bestBid, bestOffer }: Found): boolean {
  return bestBid !== undefined && bestOffer !== undefined;
}

/** WRDS's own complete_nbbo has the gaps filled, and no column for the venue whose quote changed it. */
function isNbboFile(header: Header, found: Found, vendor: Vendor | undefined): boolean {
  return isNationalBest(found) && (vendor === DAILY_TAQ || header.has("time_m", "best_bidsiz"));
}

/** The layout that the docs give for quotes that are already those of the other markets. */
function isPlain(header: Header, { time, date, symbol, bid, offer, bestBid }: Found): boolean {
  const others = header.others([time, date, symbol, bid, offer]);
  return bestBid === undefined && others.every((heading) => /size|note|comment|remark/i.test(heading));
}

/** Databento's record types for bbo, cbbo and tcbbo; tbbo is known by having nothing but trades. */
function isSampled(recordTypes: readonly string[], actions: readonly string[]): boolean {
  return /^19[2-6]$/.test(recordTypes[0] ?? "") || (actions.length > 0 && actions.every((action) => action === "T"));
}

function describeUnread(header: Header, columns: Found): (string | false)[] {
  const others = header.others(Object.values(columns));
  const deeper = others.filter((heading) => /^(bid|ask)_\w\w_0[1-9]$/.test(heading));
  const unread = others.filter((heading) => !deeper.includes(heading));
  if (deeper.length > 0) unread.push(`${deeper[0]} to ${deeper.at(-1)}`);
  const sizes = [columns.bidSize, columns.offerSize].flatMap((at) => header.headings[at ?? -1] ?? []);
  return [
    unread.length > 0 && `not read: ${unread.join(", ")}`,
    sizes.length > 0 && `not read, except that 0 is an empty side: ${sizes.join(", ")}`,
  ];
}
