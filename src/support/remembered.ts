import { detached } from "./detached";

const MOST_REMEMBERED = 100_000;

/** For conversions that cost far more than a look-up, such as of the few prices that a day's flow repeats. */
export function remembered<From, To>(convert: (from: From) => To): (from: From) => To {
  const known = new Map<From, To>();
  return (from) => {
    let to = known.get(from);
    if (to === undefined) {
      if (known.size >= MOST_REMEMBERED) known.clear();
      const key = typeof from === "string" ? (detached(from) as From) : from;
      known.set(key, (to = convert(key)));
    }
    return to;
  };
}
