// What is known of the vendors' quote files. A file is read by its columns, so another vendor's may load as well.
import { EASTERN } from "../time/zones";
import type { Header } from "./header";

/** Where a row has both one venue's quote and the national best, the best is taken: such a file omits many quotes. */
export const QUOTE_COLUMNS = {
  time: [
    ...["sip_timestamp", "ts_recv", "time_m", "time", "timestamp", "datetime", "dt", "quote_time", "quote_datetime"],
    ...["ts_event", "participant_timestamp", "ts", "t"],
  ],
  nanoseconds: ["time_m_nano"],
  date: ["date", "trade_date", "quote_date"],
  symbol: ["symbol", "ticker", "sym_root", "sym", "symbol_root", "raw_symbol", "ric", "stock", "security"],
  suffix: ["sym_suffix", "symbol_suffix", "suffix"],
  instrument: ["instrument_id", "product_id", "instrument", "security_id", "permno", "cusip", "isin"],
  bestBid: ["best_bid_price", "best_bid", "nbb", "bb"],
  bestOffer: ["best_offer_price", "best_ask_price", "best_ask", "best_offer", "best_ofr", "nbo", "bo"],
  bid: ["bid", "bid_price", "bid_px_00", "bid_px", "bp"],
  offer: ["offer", "ask", "ofr", "offer_price", "ask_price", "ask_px_00", "ask_px", "offer_px", "ap"],
  bidSize: ["bidsiz", "bid_size", "bid_sz_00", "bid_sz", "bsize"],
  offerSize: ["asksiz", "ofrsiz", "offer_size", "ask_size", "ask_sz_00", "ask_sz", "asize"],
  venue: [
    ...[
      "ex",
      "exchange",
      "exch",
      "venue",
      "publisher_id",
      "pub_id",
      "publisher",
      "exchange_code",
      "exchange_id",
      "mic",
    ],
    ...["market", "mkt", "market_center", "participant", "participant_id"],
  ],
  marketMaker: ["mmid"],
  condition: ["quote_condition", "qu_cond", "mode"],
  cancel: ["quote_cancel_correction", "qu_cancel"],
  kind: ["type", "event", "event_type", "action"],
};

export interface Vendor {
  readonly name: string;
  /** The zone that its times are always in, whatever `--timezone` says. */
  readonly zone?: string;
  /** Whether its `BID` and `ASK` are one venue's, as it comes. */
  readonly isByVenue?: boolean;
  /** How it writes a time as a bare number, if not from the epoch. */
  readonly numericTimes?: "HHMMSS" | "seconds";
}

export const DAILY_TAQ: Vendor = { name: "NYSE Daily TAQ", zone: EASTERN, numericTimes: "HHMMSS" };
export const DATABENTO: Vendor = { name: "Databento" };
const HIGHFREQUENCY: Vendor = { name: "highfrequency", isByVenue: true };
const WRDS: Vendor = { name: "WRDS TAQ", zone: EASTERN, isByVenue: true, numericTimes: "seconds" };

const TELLTALES: readonly (readonly [Vendor, ...headings: string[]])[] = [
  [DAILY_TAQ, "Time", "Exchange", "Symbol", "Bid_Price", "Bid_Size", "Offer_Price"],
  [DAILY_TAQ, "Time", "Symbol", "Best_Bid_Price", "Best_Offer_Price"],
  [WRDS, "TIME_M"],
  [WRDS, "DATE", "TIME", "OFR"],
  [HIGHFREQUENCY, "DT", "OFR"],
  [HIGHFREQUENCY, "Index", "OFR"],
  [{ name: "Polygon" }, "sip_timestamp"],
  [DATABENTO, "bid_px_00"],
];

export function vendorOf(header: Header): Vendor | undefined {
  return TELLTALES.find(([, ...headings]) => header.has(...headings))?.[0];
}

/** Each exchange's TAQ letter, its names and its market identifier code. */
const OWN_CODES: Readonly<Record<string, RegExp>> = {
  BZX: /^(Z|(CBOE ?|BATS )?BZX|BATS)$/,
  BYX: /^(Y|(CBOE ?|BATS )?BYX|BATY|BYXX|BATS Y)$/,
  EDGA: /^(J|(CBOE ?)?EDGA)$/,
  EDGX: /^(K|(CBOE ?)?EDGX)$/,
};

/** Databento numbers each pairing of a data set and a venue. */
const DATABENTO_PUBLISHERS: Readonly<Record<string, readonly string[]>> = {
  BZX: ["5", "71"],
  BYX: ["6", "72"],
  EDGA: ["7", "73"],
  EDGX: ["8", "74"],
};

export function isOwnVenue(code: string, exchange: string, vendor: Vendor | undefined): boolean {
  if (vendor === DATABENTO && DATABENTO_PUBLISHERS[exchange]?.includes(code)) return true;
  const name = code.toUpperCase().split(".").at(-1)!;
  return name === exchange || (OWN_CODES[exchange]?.test(name) ?? false);
}

/** Daily TAQ's conditions under which a quote is no part of the national best: closed, not firm, halted or an auction. */
const NOT_FIRM_CONDITIONS = /^[CDGIJKLMNPQSUVXZ4]$/;
/** The same, as the monthly TAQ numbers them under MODE. */
const NOT_FIRM_MODES = /^(3|4|7|8|9|11|13|14|15|16|19|20|21|27|28)$/;

export function notFirmUnder(header: Header): RegExp {
  return header.has("quote_condition") || header.has("qu_cond") ? NOT_FIRM_CONDITIONS : NOT_FIRM_MODES;
}

export const CANCELLED = "B";
