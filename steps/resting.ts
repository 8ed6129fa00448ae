// Checks of an order on the book: its prices, its size and its place in the queue.
import { expect } from "chai";
import { InputError } from "../src/support/input-error";
import { Then } from "./support/definitions";

Then(
  "Order {order} is ranked at {price} and displayed at {price}{citation}",
  function (id, ranked, displayed, citation) {
    this.check(citation, (facts) => expect(facts.order(id).position).to.include({ ranked, displayed }));
  },
);

Then("Order {order} is ranked and displayed at {price}{citation}", function (id, price, citation) {
  this.check(citation, (facts) => expect(facts.order(id).position).to.include({ ranked: price, displayed: price }));
});

Then("Order {order} is ranked at {price} and not displayed{citation}", function (id, ranked, citation) {
  this.check(citation, (facts) => expect(facts.order(id).position).to.include({ ranked, displayed: null }));
});

Then("Order {order} is ranked at {price}{citation}", function (id, ranked, citation) {
  this.check(citation, (facts) => expect(facts.order(id).position).to.include({ ranked }));
});

Then("Order {order} is displayed at {price}{citation}", function (id, displayed, citation) {
  this.check(citation, (facts) => expect(facts.order(id).position).to.include({ displayed }));
});

Then("Order {order} rests at {price}{citation}", function (id, price, citation) {
  this.check(citation, (facts) => {
    const { ranked, displayed } = facts.order(id).position;
    if (displayed === price && ranked !== price)
      throw new InputError(
        `say which of the two prices is meant: "Order ${id} is ranked at $${price}" or "Order ${id} is displayed at $${price}"`,
      );
    expect(ranked).to.equal(price);
  });
});

Then("Order {order} is displayed{citation}", function (id, citation) {
  this.check(citation, (facts) => expect(facts.order(id).position.displayed).to.be.a("string"));
});

Then("Order {order} is not displayed{citation}", function (id, citation) {
  this.check(citation, (facts) => expect(facts.order(id).position).to.include({ displayed: null }));
});

Then("Order {order} is on the book{citation}", function (id, citation) {
  this.check(citation, (facts) => expect(facts.order(id).position).to.have.property("ranked"));
});

Then("Order {order} is ranked at {priceName}{citation}", function (id, name, citation) {
  this.check(citation, (facts) => {
    const { ranked } = facts.order(id).position;
    expect(ranked ? facts.order(id).namesFor(ranked) : []).to.include(name);
  });
});

Then("Order {order} is displayed at {priceName}{citation}", function (id, name, citation) {
  this.check(citation, (facts) => {
    const { displayed } = facts.order(id).position;
    expect(displayed ? facts.order(id).namesFor(displayed) : []).to.include(name);
  });
});

Then("for Order {order}, {price} is {priceName}{citation}", function (id, price, name, citation) {
  this.check(citation, (facts) => expect(facts.order(id).namesFor(price)).to.include(name));
});

Then("Order {order} is a {side} order{citation}", function (id, side, citation) {
  this.check(citation, (facts) => expect(facts.order(id).side).to.equal(side));
});

Then("Order {order} has {count} share(s) remaining{citation}", function (id, shares, citation) {
  this.check(citation, (facts) => expect(facts.order(id).sharesOnBook).to.equal(shares));
});

Then("Order {order} displays {count} share(s){citation}", function (id, shares, citation) {
  this.check(citation, (facts) => expect(facts.order(id).sharesDisplayed).to.equal(shares));
});

Then("Order {order} displays all its shares{citation}", function (id, citation) {
  this.check(citation, (facts) => {
    const { unfilled } = facts.order(id).shares;
    expect(facts.order(id).sharesDisplayed).to.equal(unfilled);
  });
});

Then("Order {order} has {count} share(s) hidden{citation}", function (id, shares, citation) {
  this.check(citation, (facts) => {
    const { unfilled } = facts.order(id).shares;
    expect(facts.order(id).sharesDisplayed).to.equal(unfilled - shares);
  });
});

Then("Order {order} has a limit price of {price}{citation}", function (id, price, citation) {
  this.check(citation, (facts) => expect(facts.order(id).limit).to.equal(price));
});

Then("Order {order} is ahead of Order {order} in the queue{citation}", function (id, other, citation) {
  this.check(citation, (facts) => expect(facts.order(id).isAheadOf(other)).to.equal(true));
});

Then("Order {order} has an earlier timestamp than Order {order}{citation}", function (id, other, citation) {
  this.check(citation, (facts) => expect(facts.order(id).isOlderThan(other)).to.equal(true));
});
