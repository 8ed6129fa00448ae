// A second engine for BZX@2026-053, written without sight of the suite, with lawful variants and planted faults.
import type { Engine } from "../../../src/protocol/messages";
import { openEngine } from "./engine";
import { READINGS as SWITCHES, readingNamed } from "./readings";
import { CORRECT, type Rules } from "./rules";

export type { IndependentFault } from "./fault";
export { FIRST_SET } from "./first-set";
export { SECOND_SET } from "./second-set";

export const READINGS: readonly { readonly name: string; readonly description: string }[] = SWITCHES;

/** `readings` names the switches to turn on. */
export function correctEngine(readings: readonly string[] = []): Engine {
  return openEngine((): Rules => CORRECT, readings.map(readingNamed));
}
