// Checks of what the last actions did to a resting order.
import { expect } from "chai";
import { Then } from "./support/definitions";

Then("the exchange moves Order {order}{citation}", function (id, citation) {
  this.check(citation, (facts) => expect(facts.order(id).isMovedByExchange).to.equal(true));
});

Then("the {whichPrice} of Order {order} moves{movement}{citation}", function (which, id, claimed, citation) {
  this.check(citation, (facts) => {
    const moves = facts.order(id).moves.filter((move) => which === "price" || move.which === which);
    const fitting = moves.filter(
      ({ direction, from, to }) =>
        direction === (claimed.direction ?? direction) && from === (claimed.from ?? from) && to === (claimed.to ?? to),
    );
    expect(fitting).to.not.have.length(0);
  });
});

Then("Order {order} is modified{citation}", function (id, citation) {
  this.check(citation, (facts) => expect(facts.order(id).isModified).to.equal(true));
});

Then("Order {order} is unchanged{citation}", function (id, citation) {
  this.check(citation, (facts) => {
    const order = facts.order(id);
    expect(order.wasAlreadyResting).to.equal(true);
    expect(order.isModified).to.equal(false);
    expect(order.moves).to.have.length(0);
    expect(facts.tradesSince("last-check", id)).to.have.length(0);
  });
});

Then("Order {order} was already resting{citation}", function (id, citation) {
  this.check(citation, (facts) => expect(facts.order(id).wasAlreadyResting).to.equal(true));
});

Then("Order {order} has a new timestamp{citation}", function (id, citation) {
  this.check(citation, (facts) => expect(facts.order(id).timestamp).to.equal("new"));
});

Then("Order {order} keeps its timestamp{citation}", function (id, citation) {
  this.check(citation, (facts) => expect(facts.order(id).timestamp).to.equal("kept"));
});

Then("Order {order} has its original timestamp{citation}", function (id, citation) {
  this.check(citation, (facts) => expect(facts.order(id).hasOriginalTimestamp).to.equal(true));
});
