// Shrinking draws prices together, which leaves the quote locked for no reason. These changes make an example ordinary.
import { ticksOf } from "../../explore/edits";
import { priceAt, type Flow } from "../../explore/flow";

const USUAL_SPREAD = 5;

function withFarSide(side: "bid" | "offer"): (flow: Flow) => Flow {
  return (flow) => {
    const ticks = ticksOf(flow).map(Math.round);
    if (ticks.length === 0) return flow;
    const far = priceAt(side === "bid" ? ticks[0]! - USUAL_SPREAD : ticks.at(-1)! + USUAL_SPREAD);
    const isNarrow = flow.some(
      (each) => each.type === "quote" && Number(each.bid ?? Infinity) >= Number(each.offer ?? 0),
    );
    return flow.map((each) => (isNarrow && each.type === "quote" ? { ...each, [side]: far } : each));
  };
}

function withPriceSlide(flow: Flow): Flow {
  return flow.map((each) =>
    each.type === "order" && each.reprice === "multiple-adjust" ? { ...each, reprice: "multiple-slide" } : each,
  );
}

export const MORE_FAMILIAR: readonly ((flow: Flow) => Flow)[] = [
  withFarSide("bid"),
  withFarSide("offer"),
  withPriceSlide,
];
