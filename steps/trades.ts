// Checks of trades.
import { Then } from "@cucumber/cucumber";
import { TRADES } from "../src/language/sentences/trades";
import { step } from "./support/sentence";

Then("Order {word} trades {word} share(s) with Order {word} at {}", step(TRADES.ofOne));
Then("Orders {word} and {word} trade {word} share(s) at {}", step(TRADES.ofBoth));
Then("there is no trade", step(TRADES.none));
Then("the trades are:", step(TRADES.table));
