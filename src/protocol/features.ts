// What an engine may have or lack. It says which in its answer to `start`.

/** An engine is sent one of these only if it names it in `offers`. */
export const FEATURES = ["modify", "reserve", "fok", "lock-only-slide", "security"] as const;

/** An engine is taken to have each of these, unless it names it in `lacks`. */
export const BASICS = [
  "away-quote",
  "clock",
  "sliding",
  "iso",
  "non-displayed",
  "post-only",
  "peg",
  "minimum-quantity",
  "routing",
  "gtx",
  "ioc",
  "market-order",
] as const;

export type Feature = (typeof FEATURES)[number];
export type Basic = (typeof BASICS)[number];
export type Capability = Basic | Feature;

export const CAPABILITIES: readonly Capability[] = [...BASICS, ...FEATURES];

export function isBasic(name: unknown): name is Basic {
  return BASICS.includes(name as Basic);
}
