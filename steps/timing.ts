// Sentences about other sentences: their order in time, their denial, and whether they were true before.
import { expect } from "chai";
import { Then } from "./support/definitions";
import { asOne } from "./support/world";

Then("that comes first{citation}", function (citation) {
  this.check(citation, (facts) => expect(facts.lastAsserted.earlierEvents).to.have.length(0));
});

Then("that comes after what was asserted before it{citation}", function (citation) {
  this.check(citation, (facts) => expect(facts.lastAsserted.followsPrevious).to.equal(true));
});

Then("that happens at once{citation}", function (citation) {
  this.check(citation, (facts) => expect(facts.lastAsserted.isAtOnce).to.equal(true));
});

Then("that happens on the entry of Order {order}{citation}", function (id, citation) {
  this.check(citation, (facts) => expect(facts.lastAsserted.isOnEntryOf(id)).to.equal(true));
});

Then("that is a single trade{citation}", function (citation) {
  this.check(citation, (facts) => expect(facts.lastAsserted.trades).to.have.length(1));
});

Then("that is its last trade{citation}", function (citation) {
  this.check(citation, (facts) => expect(facts.lastAsserted.isLastTrade).to.equal(true));
});

Then("that trade is at {priceName}{citation}", function (name, citation) {
  this.check(citation, (facts) => expect(facts.lastAsserted.namesOfPrice).to.include(name));
});

Then("that is not the first such trade{citation}", function (citation) {
  this.check(citation, (facts) => expect(facts.lastAsserted.earlierTrades).to.not.have.length(0));
});

Then("in that trade, Order {order} {role} liquidity{citation}", function (id, role, citation) {
  this.check(citation, (facts) => {
    const parties = facts.lastAsserted.trades.map((trade) => (role === "removes" ? trade.id : trade.with));
    expect([...new Set(parties)]).to.deep.equal([id]);
  });
});

Then("it is not true that {claims}{citation}", function (claims, citation) {
  this.check(citation, (facts) => expect(facts.areTrue(asOne(claims))).to.equal(false));
});

Then("it has never been true that {claims}{citation}", function (claims, citation) {
  this.check(citation, (facts) => expect(facts.wereEverTrue(asOne(claims))).to.equal(false));
});

Then("it has at some time been true that {claims}{citation}", function (claims, citation) {
  this.check(citation, (facts) => expect(facts.wereEverTrue(asOne(claims))).to.equal(true));
});

Then("it was true before the last action that {claims}{citation}", function (claims, citation) {
  this.check(citation, (facts) => expect(facts.wereTrueBeforeLastAction(asOne(claims))).to.equal(true));
});

Then("it was true on the entry of Order {order} that {claims}{citation}", function (id, claims, citation) {
  this.check(citation, (facts) => expect(facts.wereTrueOnEntryOf(id, asOne(claims))).to.equal(true));
});
