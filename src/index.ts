// The library's entry. It must stay free of Cucumber and Allure, which only the command line needs.
import { createEngine as createEngineUnder, type ReferenceEngine } from "./engine";
import { rulebookById } from "./rulebooks";

export { InputError } from "./support/input-error";
export { BASICS, FEATURES, type Basic, type Feature } from "./protocol/features";
export type * from "./protocol/messages";

/** Takes a rulebook's id. The clock starts at midnight, when the exchange is closed, so send a `clock` command first. */
export function createEngine(rulebook: string): ReferenceEngine {
  return createEngineUnder(rulebookById(rulebook), rulebookById);
}
