// Checks of trades.
import { expect } from "chai";
import { spellTrades } from "../src/judging/facts";
import { fits, seenBy, sharesIn } from "../src/judging/facts/trades";
import { readTradeTable } from "../src/language/tables";
import { Then } from "./support/definitions";

Then(
  "Order {order} trades {shares} share(s) with Order {order} at {price}{citation}",
  function (id, quantity, other, price, citation) {
    this.check(citation, (facts) => {
      const trades = facts.takeTrades(id, { quantity, with: other, price });
      expect(sharesIn(trades)).to.equal(quantity);
    });
  },
);

Then("Order {order} trades{someTradeTerms}{citation}", function (id, terms, citation) {
  this.check(citation, (facts) => {
    const shares = sharesIn(facts.takeTrades(id, terms));
    expect(shares).to.be.within(terms.quantity ?? 1, terms.quantity ?? Infinity);
  });
});

Then("the trades are:{citation}", function (citation, table) {
  this.check(citation, (facts) => {
    const rows = readTradeTable(table.raw());
    const trades = facts.takeAllTrades().map((trade, at) => seenBy(rows[at]?.id, trade));
    expect(spellTrades(trades)).to.equal(spellTrades(rows));
  });
});

Then("there is no trade{citation}", function (citation) {
  this.check(citation, (facts) => expect(spellTrades(facts.takeAllTrades())).to.equal("there is no trade"));
});

Then("Order {order} does not trade{tradeTerms}{citation}", function (id, terms, citation) {
  this.check(citation, (facts) => expect(facts.tradesSince("last-check", id, terms)).to.have.length(0));
});

Then("Order {order} does not trade again{tradeTerms}{citation}", function (id, terms, citation) {
  this.check(citation, (facts) => expect(facts.tradesSince("last-trade", id, terms)).to.have.length(0));
});

Then("as the taker, Order {order} trades{tradeTerms}{citation}", function (id, terms, citation) {
  this.check(citation, (facts) =>
    expect(facts.tradesSince("last-check", id, terms).map((trade) => trade.id)).to.include(id),
  );
});

Then("Order {order} has not traded{tradeTerms}{citation}", function (id, terms, citation) {
  this.check(citation, (facts) => expect(facts.tradesSince("entry", id, terms)).to.have.length(0));
});

Then("Order {order} has traded only{tradeTerms}{citation}", function (id, terms, citation) {
  this.check(citation, (facts) => {
    const trades = facts.tradesSince("entry", id);
    expect(sharesIn(trades)).to.be.within(terms.quantity ?? 1, terms.quantity ?? Infinity);
    expect(trades.filter((trade) => !fits(trade, id, terms))).to.have.length(0);
  });
});

Then("there has been no trade at all{citation}", function (citation) {
  this.check(citation, (facts) => expect(facts.allTrades).to.have.length(0));
});

Then("there is no trade-through{citation}", function (citation) {
  this.check(citation, (facts) => expect(facts.tradesThrough()).to.have.length(0));
});

Then("Order {order} has not traded through the away quote{citation}", function (id, citation) {
  this.check(citation, (facts) => expect(facts.tradesThrough(id)).to.have.length(0));
});
