// Hands Cucumber the World, the parameter types and the standard sentences' definitions.
import { defineParameterType, Given, setWorldConstructor, Then, When, type IWorldOptions } from "@cucumber/cucumber";
import { PARAMETER_TYPES } from "../../src/language/standard";
import type { WorldParameters } from "../../src/suite/world-parameters";
import "../standard";
import { DEFINITIONS } from "./definitions";
import { ScenarioWorld } from "./world";

export class CucumberWorld extends ScenarioWorld {
  readonly parameters: WorldParameters;
  readonly attach: IWorldOptions["attach"];

  constructor({ parameters, attach }: IWorldOptions<WorldParameters>) {
    super();
    this.parameters = parameters;
    this.attach = attach;
  }
}

setWorldConstructor(CucumberWorld);

for (const [name, parameter] of PARAMETER_TYPES) {
  const transformer = (text: string | undefined): unknown => parameter.read(text ?? "");
  defineParameterType({ name, regexp: parameter.pattern, transformer, useForSnippets: false });
}

for (const [expression, { keyword, code }] of DEFINITIONS) ({ Given, When, Then })[keyword](expression, code);
