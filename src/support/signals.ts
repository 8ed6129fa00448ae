import { constants } from "node:os";
import { setImmediate } from "node:timers/promises";

let installed = false;

/** Makes an interrupt, or the loss of a parent, leave through `process.exit`, so that the handlers that clean up run. */
export function exitOnSignals(): void {
  if (installed) return;
  installed = true;
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const)
    process.on(signal, () => process.exit(128 + constants.signals[signal]));
  if (process.env.CUCUMBER_PARALLEL) process.on("disconnect", () => process.exit(2));
}

/** A signal is handled only between turns of the event loop, which work on what is already in memory never ends. */
export function heedSignals(): Promise<void> {
  return setImmediate();
}
