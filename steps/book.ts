// Checks of the book as a whole.
import { expect } from "chai";
import { spellBook } from "../src/judging/facts";
import { readBookTable } from "../src/language/tables";
import { Then } from "./support/definitions";

Then("the exchange displays {quoted} x {quoted}{citation}", function (bid, offer, citation) {
  this.check(citation, (facts) => expect(facts.displayedQuote).to.include({ bid, offer }));
});

Then("the exchange's best displayed bid is {quoted}{citation}", function (bid, citation) {
  this.check(citation, (facts) => expect(facts.displayedQuote).to.include({ bid }));
});

Then("the exchange's best displayed offer is {quoted}{citation}", function (offer, citation) {
  this.check(citation, (facts) => expect(facts.displayedQuote).to.include({ offer }));
});

Then("the book is empty{citation}", function (citation) {
  this.check(citation, (facts) => expect(facts.restingOrders).to.have.length(0));
});

Then("the book is:{citation}", function (citation, table) {
  this.check(citation, (facts) => {
    const rows = readBookTable(table.raw());
    const sided = new Set(rows.filter(({ side }) => side).map(({ id }) => id));
    const book = facts.book.map((order) => (sided.has(order.id) ? order : { ...order, side: undefined }));
    expect(spellBook(book)).to.equal(spellBook(rows));
  });
});

Then("the exchange is {exchange}{citation}", function (name, citation) {
  this.check(citation, (facts) => expect(facts.exchange).to.equal(name));
});
