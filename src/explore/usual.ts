// Flows are sketched for the usual hours and security. `FlowBuilder` and `inOtherSecurity` move them to others.
import { USUAL_HOURS } from "../protocol/hours";
import { USUAL_SECURITY } from "../protocol/security";
import type { Time } from "../protocol/time";

export const EARLY_OPEN: Time = USUAL_HOURS.open;
export const REGULAR_OPEN: Time = USUAL_HOURS.regularOpen;
export const REGULAR_CLOSE: Time = USUAL_HOURS.regularClose;
export const FINAL_CLOSE: Time = USUAL_HOURS.close;
export const ROUND_LOT: number = USUAL_SECURITY.roundLot;
