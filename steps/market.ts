// The rules, the fees, the clock and the away quote.
import { Given, When } from "@cucumber/cucumber";
import { CLOCKS } from "../src/language/sentences/clock";
import { QUOTES } from "../src/language/sentences/quotes";
import { SETTING } from "../src/language/sentences/setting";
import { step } from "./support/sentence";

Given("the rules of {}", step(SETTING.rulebook));
Given("the fee to remove is {word} and the rebate to add is {word}", step(SETTING.fees));
Given("the session is {}", step(CLOCKS.session));
Given("the time is {}", step(CLOCKS.time));
Given("the NBBO is {word} x {word}", step(QUOTES.stands));
When("the time reaches {}", step(CLOCKS.timeReaches));
When("{float} second(s) pass(es)", step(CLOCKS.timePasses));
When("the session changes to {}", step(CLOCKS.sessionChanges));
When("the NBBO updates to {word} x {word}", step(QUOTES.moves));
