// The kinds of change that several readings make.
const { findingLabel } = require("../../dist/src/rulebooks/citations");
const { CLAUSES } = require("../../dist/src/rulebooks/clauses");
const { GROUNDS } = require("../../dist/src/rulebooks/grounds");

/** Whether an event or a ruling of the reference engine rests on this assumed clause, or this ground's finding. */
function assumes({ assumed = [] }, id) {
  return assumed.includes(GROUNDS[id]?.finding ? findingLabel(GROUNDS[id].finding) : CLAUSES[id].name);
}

function isNonDisplayed(order) {
  return order.displayed === false || Boolean(order.peg);
}

function canRest(order) {
  return (order.price !== null || Boolean(order.peg)) && order.tif !== "ioc" && order.tif !== "fok";
}

/** For `around`: some orders reach the engine with other instructions. */
function rewriting(applies, instructions) {
  return (send) => (command) =>
    send(command.type === "order" && applies(command) ? { ...command, ...instructions } : command);
}

/** For `around`: some orders never reach the engine. */
function rejecting(applies) {
  return (send) => (command) =>
    command.type === "order" && applies(command) ? [{ type: "rejected", id: command.id }] : send(command);
}

/** The events, followed by the cancellation of each order that the engine chose to leave in place on this reading. */
function cancellingHeld(send, events, applies) {
  const held = events.filter((event) => event.type === "held" && applies(event));
  return [...events, ...held.flatMap(({ id }) => send({ type: "cancel", id }))];
}

/** For `replaces`: where a step in an order's handling meets the condition, the order is cancelled instead. */
function cancelling(applies) {
  return (step) =>
    (market, order, ...rest) =>
      applies(market, order, ...rest) ? market.end("cancelled", order, market.ruling) : step(market, order, ...rest);
}

/** Has the engine take an order for one of another kind, for one step only. */
function posingAs(order, fields, step) {
  const own = Object.fromEntries(Object.keys(fields).map((name) => [name, order[name]]));
  Object.assign(order, fields);
  const result = step();
  Object.assign(order, own);
  return result;
}

module.exports = { assumes, cancelling, cancellingHeld, canRest, isNonDisplayed, posingAs, rejecting, rewriting };
