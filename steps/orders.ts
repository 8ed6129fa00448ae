// What a User does.
import { readOrderTable } from "../src/language/tables";
import { When } from "./support/definitions";

When("Order {order} is entered: {terms}", async function (id, terms) {
  await this.send({ ...terms, id });
});

When("these orders are entered:", async function (table) {
  for (const order of readOrderTable(table.raw())) await this.send(order);
});

When("the User cancels Order {order}", async function (id) {
  await this.send({ type: "cancel", id });
});

When("the User modifies Order {order} to {count} share(s) at {price}", async function (id, quantity, price) {
  await this.send({ type: "modify", id, quantity, price });
});

When("the User modifies Order {order} to {count} share(s)", async function (id, quantity) {
  await this.send({ type: "modify", id, quantity });
});

When("the User modifies Order {order} to {price}", async function (id, price) {
  await this.send({ type: "modify", id, price });
});
