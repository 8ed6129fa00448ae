// Seeded: a true sentence is put together from the grammar's words, one of them is made untrue, and it must not pass.
// What is true is worked out here from the engine's events alone.
import { describe, it } from "node:test";
import { expect } from "chai";
import { createEngine } from "../../src";
import { Dice } from "../../src/explore/dice";
import { spellCommand, spellTrade } from "../../src/language/spelling";
import { judge, RULES } from "../support/scenarios";

const dollars = (cents) => (cents / 100).toFixed(2);

function commandFor(dice, count) {
  const id = String(dice.between(1, Math.max(1, count)));
  const kind = count < 2 ? "order" : dice.pick(["order", "order", "order", "quote", "quote", "cancel", "modify"]);
  if (kind === "quote")
    return { type: kind, bid: dollars(dice.between(998, 1001)), offer: dollars(dice.between(1004, 1008)) };
  if (kind === "cancel") return { type: kind, id };
  if (kind === "modify") return { type: kind, id, quantity: dice.pick([400, 500]) };
  const terms = dice.pick([
    {},
    {},
    { reprice: "multiple-slide" },
    { displayed: false },
    { tif: "ioc" },
    { routable: true },
  ]);
  const [side, quantity] = [dice.pick(["buy", "sell"]), dice.pick([100, 200, 300])];
  return { type: kind, id: String(count + 1), side, quantity, price: dollars(dice.between(1000, 1007)), ...terms };
}

/** The steps of a flow, with a check after each action but the last, and each order's states in turn. */
function story(dice) {
  const engine = createEngine("BZX@2026-053");
  engine.send({ type: "clock", time: "09:30:00.000" });
  const [steps, orders] = [[RULES], new Map()];
  let trades = [];
  for (let turn = 0, turns = dice.between(3, 8); turn < turns; turn++) {
    steps.push(
      ...trades.map((trade) => `Then ${spellTrade(trade)}`),
      ...(orders.size ? ["Then there is no trade"] : []),
    );
    const command = turn === 0 ? { type: "quote", bid: "10.00", offer: "10.05" } : commandFor(dice, orders.size);
    const events = engine.send(command);
    steps.push(`When ${spellCommand(command)}`);
    trades = events.filter(({ type }) => type === "traded");
    for (const order of orders.values()) order.states.push({ ...order.states.at(-1) });
    if (command.type === "order")
      orders.set(command.id, { ...command, fills: [], states: [{ left: command.quantity }] });
    for (const event of events) record(event, orders);
  }
  return { steps, orders: [...orders.values()], trades };
}

function record(event, orders) {
  const { type, id, ranked, displayed, quantity } = event;
  const now = (of) => orders.get(of).states.at(-1);
  if (ranked) Object.assign(now(id), { ranked, displayed, left: quantity });
  else if (["cancelled", "routed"].includes(type)) Object.assign(now(id), { ranked: null, displayed: null, end: type });
  else if (type === "traded")
    for (const party of [id, event.with]) {
      orders.get(party).fills.push(event);
      if ((now(party).left -= quantity) === 0)
        Object.assign(now(party), { ranked: null, displayed: null, end: "filled" });
    }
}

// A sentence is a list of slots. Each has the words that are true there, and those that are not.
const either = (...words) => ({ trues: words, untrues: [] });
const words = (truths) => {
  const keys = Object.keys(truths);
  return { trues: keys.filter((key) => truths[key] === true), untrues: keys.filter((key) => truths[key] === false) };
};
const price = (amount) => words({ [`$${amount}`]: true, [`$${dollars(Math.round(amount * 100) + 20)}`]: false });
const size = (shares) => words({ [`${shares} shares`]: true, [`${shares + 7} shares`]: false });

function sentencesAbout({ id, side, fills, states }, { trades }) {
  const [first, before, now] = [states[0], states.at(-2), states.at(-1)];
  const name = either(`Order ${id}`);
  const sentences = [];
  for (const which of ["ranked", "displayed"]) {
    const amount = now[which] ?? states.findLast((state) => state[which])?.[which];
    if (!amount) continue;
    const [isNow, wasThen] = [now[which] === amount, first[which] === amount];
    const tense = words({
      is: isNow,
      "should be": isNow,
      "is not": !isNow,
      "is no longer": !isNow,
      "was never": false,
      "is first": wasThen,
      "is still": isNow && before?.[which] === amount,
      remains: isNow && before?.[which] === amount,
    });
    sentences.push([name, tense, either(`${which} at $${amount}`)]);
    if (isNow)
      sentences.push([name, either(`is ${which} at`), price(amount), words({ "": true, "upon entry": wasThen })]);
    if (isNow && before?.[which] && before[which] !== amount) {
      const isUp = Number(amount) > Number(before[which]);
      const way = words({ "": true, up: isUp, down: !isUp });
      sentences.push([
        name,
        either(`is re-${which}`),
        way,
        either("from"),
        price(before[which]),
        either("to"),
        price(amount),
      ]);
    }
  }
  if (now.ranked) {
    const still = words({ "": true, still: before ? before.left === now.left : fills.length === 0 });
    sentences.push([name, still, either("has"), size(now.left), either("remaining", "left")]);
  }
  if (now.end && now.end !== "filled") {
    const subject = words({ [`Order ${id}`]: true, [`all of Order ${id}`]: fills.length === 0 });
    const ending = words({ cancelled: now.end === "cancelled", routed: now.end === "routed", rejected: false });
    sentences.push([subject, words({ is: true, "is not": false, "was never": false }), ending]);
  }
  const isUntraded = fills.length === 0;
  sentences.push([
    words({
      [`Order ${id} never trades`]: isUntraded,
      [`no part of Order ${id} is executed`]: isUntraded,
      [`Order ${id} is accepted`]: true,
    }),
  ]);

  const trade = trades.find((each) => [each.id, each.with].includes(id));
  if (trade) {
    const [isTaker, other] = [trade.id === id, trade.id === id ? trade.with : trade.id];
    const isAgain = fills.slice(0, fills.indexOf(trade)).some((each) => [each.id, each.with].includes(other));
    const isFirst = fills[0] === trade ? trades[0] === trade || undefined : false;
    const verb = words({
      trades: true,
      buys: side === "buy",
      sells: side === "sell",
      "first trades": isFirst,
      "immediately trades": isTaker,
    });
    const ending = words({ "": true, again: isAgain, "upon entry": states.length === 1 });
    sentences.push([name, verb, size(trade.quantity), either(`against Order ${other} at`), price(trade.price), ending]);
  }
  return sentences;
}

describe("a true sentence passes, and fails once a word that matters is changed", () => {
  for (let seed = 1; seed <= 40; seed++) {
    it(`in the flows of seed ${seed}`, async () => {
      const dice = new Dice(`untrue ${seed}`);
      for (let flow = 0; flow < 5; flow++) {
        const told = story(dice);
        // In other words than the sentence's own, since the same claim twice needs two trades.
        const setting = [...told.steps, "Then the trades are:", "| order | with | shares | price |"];
        setting.push(...told.trades.map((each) => `| ${each.id} | ${each.with} | ${each.quantity} | ${each.price} |`));
        const faultIn = (chosen) => judge(...setting, `Then ${chosen.filter(Boolean).join(" ")}`);
        for (const slots of told.orders.flatMap((order) => sentencesAbout(order, told))) {
          const truth = slots.map(({ trues }) => dice.pick(trues));
          expect(await faultIn(truth), [...setting, truth.join(" ")].join("\n")).to.equal(undefined);
          const changes = slots.flatMap(({ untrues }, at) => untrues.map((word) => truth.with(at, word)));
          if (changes.length === 0) continue;
          const untruth = dice.pick(changes);
          expect((await faultIn(untruth))?.cause, [...setting, untruth.join(" ")].join("\n")).to.equal("rule-not-met");
        }
      }
    });
  }
});

describe("of two resting orders, the one that is said to be ahead", () => {
  it("is the one that a sweep reaches first", async () => {
    const dice = new Dice("queue");
    for (let flow = 0; flow < 60; flow++) {
      const terms = () =>
        dice.pick(["$10.03", "$10.03 - hidden", "$10.04 - hidden", "$10.03 - Mid-Point Peg", "$10.02"]);
      const resting = [1, 2].map((id) => `When Order ${id} is entered: Buy 100 at ${terms()}`);
      const modify = dice.pick([50, 200]);
      const setting = [
        RULES,
        "And the NBBO is $10.02 x $10.04",
        ...resting,
        `And the User modifies Order 1 to ${modify} shares`,
      ];
      const sweep = ["When Order 3 is entered: Sell 10 at $10.02", "Then Order 3 trades with Order 1"];
      const [isAhead, tradesFirst] = await Promise.all([
        judge(...setting, "Then Order 1 is ahead of Order 2 in the queue"),
        judge(...setting, ...sweep),
      ]);
      expect(!isAhead, setting.join("\n")).to.equal(!tradesFirst);
    }
  });
});
