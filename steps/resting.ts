// Checks of an order on the book, and of the book as a whole.
import { Then } from "@cucumber/cucumber";
import { BOOKS } from "../src/language/sentences/book";
import { MODIFICATIONS } from "../src/language/sentences/modifications";
import { RESTING } from "../src/language/sentences/resting";
import { step } from "./support/sentence";

Then("Order {word} is/remains ranked/displayed {}", step(RESTING.position));
Then("Order {word} is unchanged{}", step(RESTING.unchanged));
Then("Order {word} is modified{}", step(MODIFICATIONS.modified));
Then("Order {word} has {word} share(s) remaining{}", step(RESTING.remaining));
Then("Order {word} displays {word} share(s){}", step(RESTING.displaying));
Then("Order {word} has a limit price of {}", step(RESTING.limit));
Then("Order {word} has a new timestamp{}", step(RESTING.timestamp));
Then("the ranked/displayed price of Order {word} is {}", step(BOOKS.priceOf));
Then("there are {word} shares left on Order {}", step(BOOKS.sharesLeft));
Then("the exchange displays {word} x {word}", step(BOOKS.quote));
Then("the book is:", step(BOOKS.book));
Then("the book is empty", step(BOOKS.emptyBook));
