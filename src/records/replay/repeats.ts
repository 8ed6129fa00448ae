import { plural } from "../../language/text";
import type { OrderCommand } from "../../protocol/messages";
import { InputError } from "../../support/input-error";
import type { Repeats } from "../row";

/** What a cancel or modify says of its order again must be no change, as the engine would not make it. */
export function requireAsRepeated({ quantity, ...terms }: Repeats, resting: OrderCommand | undefined): void {
  if (!resting) return;
  if (quantity !== undefined && quantity < resting.quantity) {
    throw new InputError(
      `a cancel removes the whole order, which has ${plural(resting.quantity, "share")} left. To cut its size, write "modify" and the new total`,
    );
  }
  if (Object.entries(terms).some(([name, value]) => resting[name as keyof OrderCommand] !== value))
    throw new InputError("a modify changes only the shares and the price, but this gives another side or instruction");
}
