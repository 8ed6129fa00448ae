// What an engine is sent only if it offers it, so that an adapter for the first protocol works as it is.
import type { Command, Instructions } from "./messages";

export const FEATURES = ["modify", "reserve", "fok", "lock-only-slide"] as const;

export type Feature = (typeof FEATURES)[number];

interface FeaturedInstruction {
  readonly feature: Feature;
  readonly isIn: (order: Instructions) => boolean;
  /** The nearest thing that every engine takes. */
  readonly otherwise: Instructions;
}

const INSTRUCTIONS: readonly FeaturedInstruction[] = [
  { feature: "reserve", isIn: ({ maxFloor }) => maxFloor != null, otherwise: { maxFloor: undefined } },
  { feature: "fok", isIn: ({ tif }) => tif === "fok", otherwise: { tif: "ioc" } },
  { feature: "lock-only-slide", isIn: ({ reprice }) => reprice === "slide-lock-only", otherwise: { reprice: "slide" } },
];

export function featuresIn(commands: readonly Command[]): Feature[] {
  const used = commands.flatMap((command): Feature[] => {
    if (command.type === "modify") return ["modify"];
    return command.type === "order" ? INSTRUCTIONS.flatMap(({ feature, isIn }) => (isIn(command) ? feature : [])) : [];
  });
  return FEATURES.filter((feature) => used.includes(feature));
}

/** As much of a command as an engine with these features can be sent. */
export function limitedTo(offers: readonly Feature[], command: Command): Command | undefined {
  if (command.type === "modify") return offers.includes("modify") ? command : undefined;
  if (command.type !== "order") return command;
  return INSTRUCTIONS.reduce(
    (order, { feature, isIn, otherwise }) =>
      isIn(order) && !offers.includes(feature) ? { ...order, ...otherwise } : order,
    command,
  );
}
