// What a User does.
import { When } from "@cucumber/cucumber";
import { ENTRIES } from "../src/language/sentences/entries";
import { MODIFICATIONS } from "../src/language/sentences/modifications";
import { step } from "./support/sentence";

When("Order {word} is entered: {}", step(ENTRIES.order));
When("these orders are entered:", step(ENTRIES.table));
When("the User cancels Order {word}", step(ENTRIES.cancel));
When("the User modifies Order {word} to {}", step(MODIFICATIONS.modify));
