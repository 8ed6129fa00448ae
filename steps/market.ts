// The rules, the security, the fees, the clock and the away quote.
import { expect } from "chai";
import { formatTime } from "../src/protocol/time";
import { Given, When } from "./support/definitions";

// The engine is started before the first step, since this one may come after others.
Given("the rules of {rulebook}", function (rulebook) {
  expect(this.rulebook.id).to.equal(rulebook.id);
});

Given("the session is {session}", async function (session) {
  const { hours } = this;
  if (hours.sessionAt(this.now) !== session)
    await this.send({ type: "clock", time: formatTime(hours.starts[session]) });
});

Given("the time is {time}", async function (time) {
  if (this.now !== time) await this.send({ type: "clock", time: formatTime(time) });
});

Given("the tick is {tick}", async function (tick) {
  await this.send({ type: "security", tick });
});

Given("the round lot is {shares} share(s)", async function (roundLot) {
  await this.send({ type: "security", roundLot });
});

Given("the NBBO is {quoted} x {quoted}", async function (bid, offer) {
  await this.send({ type: "quote", bid, offer });
});

Given("the fee to remove is {fee} and the rebate to add is {fee}", async function (remove, rebate) {
  await this.send({ type: "fees", remove, rebate });
});

When("the NBBO updates to {quoted} x {quoted}", async function (bid, offer) {
  await this.send({ type: "quote", bid, offer });
});

When("the time reaches {time}", async function (time) {
  await this.send({ type: "clock", time: formatTime(time) });
});

When("the session changes to {session}", async function (session) {
  await this.send({ type: "clock", time: formatTime(this.hours.starts[session]) });
});
