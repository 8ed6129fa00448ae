// Checks of how much of an order has traded, and of how it left the book.
import { expect } from "chai";
import { InputError } from "../src/support/input-error";
import { Then } from "./support/definitions";

Then("Order {order} is filled{citation}", function (id, citation) {
  this.check(citation, (facts) => expect(facts.order(id).status).to.equal("filled"));
});

Then("Order {order} is partly filled{citation}", function (id, citation) {
  this.check(citation, (facts) => {
    facts.takeAnyTrades(id);
    const { traded, unfilled } = facts.order(id).shares;
    expect(Math.min(traded, unfilled)).to.be.above(0);
  });
});

Then("Order {order} is not filled{citation}", function (id, citation) {
  this.check(citation, (facts) => {
    const { traded, unfilled } = facts.order(id).shares;
    if (traded > 0 && unfilled > 0)
      throw new InputError(
        `Order ${id} is partly filled. Write "it is not true that Order ${id} is filled", or "Order ${id} has not traded"`,
      );
    expect(traded).to.equal(0);
  });
});

Then("Order {order} leaves {shares} share(s) unfilled{citation}", function (id, unfilled, citation) {
  this.check(citation, (facts) => expect(facts.order(id).shares).to.include({ unfilled }));
});

Then("Order {order} is cancelled{citation}", function (id, citation) {
  this.check(citation, (facts) => expect(facts.order(id).status).to.equal("cancelled"));
});

Then("Order {order} is cancelled back{citation}", function (id, citation) {
  this.check(citation, (facts) => expect(facts.order(id).cancelledBy).to.equal("the exchange"));
});

Then("Order {order} is cancelled at its User's request{citation}", function (id, citation) {
  this.check(citation, (facts) => expect(facts.order(id).cancelledBy).to.equal("the User"));
});

Then("Order {order} is rejected{citation}", function (id, citation) {
  this.check(citation, (facts) => expect(facts.order(id).status).to.equal("rejected"));
});

Then("Order {order} has expired{citation}", function (id, citation) {
  this.check(citation, (facts) => expect(facts.order(id).status).to.equal("expired"));
});

Then("Order {order} is routed{citation}", function (id, citation) {
  this.check(citation, (facts) => expect(facts.order(id).status).to.equal("routed"));
});

Then("Order {order} routes {shares} share(s){citation}", function (id, shares, citation) {
  this.check(citation, (facts) => expect(facts.order(id).routedShares).to.equal(shares));
});

Then("Order {order} is routed as a Non-Displayed Order{citation}", function (id, citation) {
  this.check(citation, (facts) => expect(facts.order(id).isRoutedNonDisplayed).to.equal(true));
});
