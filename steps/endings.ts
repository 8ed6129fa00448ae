// Checks of an order that has left the book.
import { Then } from "@cucumber/cucumber";
import { ENDINGS } from "../src/language/sentences/endings";
import { step } from "./support/sentence";

Then("Order {word} is cancelled{}", step(ENDINGS.cancelled));
Then("Order {word} is rejected{}", step(ENDINGS.rejected));
Then("Order {word} has expired{}", step(ENDINGS.expired));
Then("Order {word} is routed{}", step(ENDINGS.routed));
Then("Order {word} is off the book{}", step(ENDINGS.offTheBook));
