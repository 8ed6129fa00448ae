import type { Kind } from "./circumstance";
import { HISTORY } from "./history";
import { MARKET } from "./market";
import { ORDER_FLOW } from "./order-flow";
import { TERMS } from "./terms";

export const CIRCUMSTANCES: readonly Kind[] = [...TERMS, ...HISTORY, ...MARKET];

/** These arise only in an engine that is sent modifies and Reserve Orders. */
export const ORDER_FLOW_CIRCUMSTANCES: readonly Kind[] = ORDER_FLOW;
