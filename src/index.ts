// The library's entry. It must stay free of Cucumber and Allure, which only the command line needs.
export { createEngine } from "./engine";
export { InputError } from "./support/input-error";
export { BASICS, FEATURES, type Basic, type Feature } from "./protocol/features";
export type * from "./protocol/messages";
