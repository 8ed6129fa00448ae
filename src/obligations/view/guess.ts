import type { RestingEvent } from "../../protocol/messages";

/** A log shows that an order rests, and not where. It is put at its limit, and left out of the picture of the book. */
export class Guess implements RestingEvent {
  constructor(
    readonly type: RestingEvent["type"],
    readonly id: string,
    readonly ranked: string,
    readonly displayed: string | null,
    readonly quantity: number,
  ) {}
}
