// What a record must show for an obligation to be judged. An engine under test shows it all; a log may not.

export const EVIDENCE = {
  quotes: "the away quote",
  prices: "ranked and displayed prices",
  restatements: "a report of each re-pricing",
  session: "a time that is clear of a session's start and end",
  fees: "the fee and the rebate",
  routing: "a report of each order that is routed",
  display: "a record of what was displayed",
  /** Without it a breach is seen, but an unseen ISO could excuse it. */
  isos: "every ISO",
  /** Likewise, for an unseen order that stood in the way. */
  book: "the whole book",
  /** Without it the obligation is not even seen to be kept, as an unseen order may have been passed over. */
  liquidity: "every order that there was to trade with",
} as const;

export type Evidence = keyof typeof EVIDENCE;
