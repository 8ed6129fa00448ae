// Each sentence must be able to fail, as well as to pass.
import { describe, it } from "node:test";
import { expect } from "chai";
import { judge, ORDER, QUOTE, RULES } from "../support/scenarios";

const RESTING = [RULES, QUOTE, ORDER];
const TRADED = [...RESTING, "And Order 2 is entered: Buy 100 at $20.12", "And Order 3 is entered: Sell 350 at $20.12"];
const FIRST = "Then Order 3 trades 300 shares with Order 1 at $20.14";
const SECOND = "Then Order 3 trades 50 shares with Order 2 at $20.12";
const HEADER = "| order | with | shares | price |";
const BOOK = ["Then the book is:", "| order | side | shares | ranked | displayed |"];
const MOVED = [...RESTING, "And the NBBO updates to $20.10 x $20.15"];
const OVERTAKEN = [...RESTING, "And the NBBO updates to $20.10 x $20.13"];
const OFF_TICK = "When Order 2 is entered: Buy 100 at $20.111";
const INSIDE = [RULES, QUOTE, ORDER.replace("20.16", "20.12")];
const routed = (instructions) => [
  RULES,
  QUOTE,
  `When Order 1 is entered: Buy 300 at $20.14 - Routable, ${instructions}`,
];

const HOLD = [
  [...RESTING, "Then Order 1 is ranked at 20.140"],
  [...RESTING, "And the NBBO is still $20.10 x $20.14", "Then Order 1 remains displayed at a price of $20.13."],
  [...MOVED, "Then Order 1 remains ranked at $20.14"],
  [...RESTING, "Then Order 1 remains on the order book"],
  [...RESTING, "Then Order 1 is slid to a ranked price of $20.14"],
  [...RESTING, "Then Order 1 is posted to the BZX Book ranked at the locking price of $20.14 and displayed at $20.13"],
  [RULES, QUOTE, `${ORDER}, ISO`, "Then Order 1 is ranked at the crossing price ($20.16)"],
  [RULES, QUOTE, ORDER.replace("Price Slide", "Cancel Back"), "Then Order 1 is cancelled back"],
  [...RESTING, OFF_TICK, "Then Order 2 is rejected"],
  [...RESTING, "Then Order 1 is ranked at $20.14 pursuant to Rule 11.9(g)"],
  [...RESTING, "Then Order 1 is ranked at $20.14 pursuant to Rules 11.9(g)(1)(A) and 11.13(a)(4) only"],
  [...RESTING, "Then Order 1 has a limit price of $20.16"],
  [...RESTING, "Then the exchange displays $20.13 x none"],
  [...RESTING, ...BOOK, "| 1 | buy | 300 | 20.14 | 20.13 |"],
  [...RESTING, "When the User cancels Order 1", "Then the book is empty"],
  [
    ...TRADED,
    FIRST,
    SECOND,
    "Then there is no trade",
    "Then Order 1 is filled",
    "Then Order 2 has 50 shares remaining",
  ],
  [...TRADED, "Then Order 1 trades 300 shares with Order 3 at $20.14", SECOND],
  [...TRADED, "Then the trades are:", HEADER, "| 3 | 1 | 300 | 20.14 |", "| 2 | 3 | 50 | 20.12 |"],
  [...MOVED, "Then Order 1 has a new timestamp"],
  [
    RULES,
    QUOTE,
    "When Order 1 is entered: Buy 300 at $20.16 - hidden, Multiple Price Slide",
    MOVED.at(-1),
    "Then Order 1 has a new timestamp",
  ],
  [...OVERTAKEN, "Then Order 1 keeps its timestamp"],
  [...routed("hidden"), "Then Order 1 is routed as a Non-Displayed Order", "Then Order 1 routes 300 shares"],
];

const FAIL = [
  [...MOVED, "And the time reaches 10:00", "Then Order 1 keeps its original timestamp"],
  [...RESTING, "Then Order 1 remains displayed at $20.13"],
  [...MOVED, "Then Order 1 remains ranked and displayed at $20.14"],
  [...MOVED, "Then Order 1 is still displayed at $20.14"],
  [...INSIDE, "Then Order 1 is slid to a ranked price of $20.12"],
  [
    ...RESTING,
    "Then there is no trade",
    "When the time reaches 10:00",
    "Then Order 1 is re-priced to a ranked price of $20.14",
  ],
  [...RESTING, "Then Order 1 is on the BYX Book"],
  [...INSIDE, "Then Order 1 is ranked at the locking price of $20.12"],
  [...RESTING, "Then Order 1 is ranked at the crossing price of $20.14"],
  [...RESTING, "Then Order 1 is displayed at a ranked price of $20.13"],
  [...RESTING, "When the User cancels Order 1", "Then Order 1 is cancelled back"],
  [...RESTING, OFF_TICK, "Then there is no trade"],
  [...RESTING, "Then Order 1 is ranked at $20.14 and not displayed"],
  [...RESTING, "Then Order 1 is ranked and displayed at $20.14"],
  [...RESTING, "Then Order 1 is ranked at $20.13"],
  [...RESTING, "Then Order 1 is displayed at $20.14"],
  [...RESTING, "Then Order 1 has 299 shares remaining"],
  [...RESTING, "Then Order 1 has a limit price of $20.14"],
  [...RESTING, "Then Order 1 has a new timestamp"],
  [...RESTING, "Then the exchange displays $20.14 x none"],
  [...RESTING, "Then the book is empty"],
  [...RESTING, ...BOOK, "| 1 | sell | 300 | 20.14 | 20.13 |"],
  [...RESTING, ...BOOK, "| 1 | buy | 300 | 20.14 | |"],
  [...RESTING, "When the User cancels Order 1", "Then Order 1 has 300 shares remaining"],
  [...RESTING, "When the User cancels Order 1", "Then Order 1 is ranked at $20.14"],
  ...["is filled", "is cancelled", "is rejected", "is routed", "has expired"].map((fate) => [
    ...RESTING,
    `Then Order 1 ${fate}`,
  ]),
  [...TRADED, SECOND, FIRST],
  [...TRADED, FIRST],
  [...TRADED, FIRST, SECOND, SECOND],
  [...TRADED, FIRST, "Then there is no trade"],
  [...TRADED, FIRST.replace("20.14", "20.13"), SECOND],
  [...TRADED, "Then the trades are:", HEADER, "| 3 | 1 | 300 | 20.14 |"],
  [...MOVED, "Then Order 1 keeps its timestamp"],
  [...OVERTAKEN, "Then Order 1 has a new timestamp"],
  [...routed("Displayed"), "Then Order 1 is routed as a Non-Displayed Order"],
  [...routed("Displayed"), "Then Order 1 routes 200 shares"],
];

const MISCITE = [
  [
    ...INSIDE,
    "And Order 2 is entered: Sell 100 at $20.12 - ISO",
    "Then Order 1 is ranked at $20.12 pursuant to Rule 11.9(d)",
  ],
  [
    RULES,
    QUOTE,
    ORDER.replace("Displayed", "hidden, IOC"),
    "Then Order 1 is cancelled pursuant to Rule 11.9(c)(11)(B)(ii)",
  ],
  [
    RULES,
    QUOTE,
    "When Order 1 is entered: Buy 100 at $20.12 - hidden",
    "And Order 2 is entered: Sell 100 at $20.12 - hidden, Post Only",
    "And Order 3 is entered: Sell 100 at $20.12",
    "Then Order 3 trades 100 shares with Order 1 at $20.12 pursuant to Rule 11.9(c)(11)(B)(iii)",
  ],
  [
    ...INSIDE.with(0, "Given the rules of BZX@2025-142").with(
      2,
      "When Order 1 is entered: Buy 1 at $20.13 - hidden, ISO",
    ),
    "Then Order 1 is on the book pursuant to Rule 11.9(d)(1)",
  ],
  [...INSIDE.with(2, `${INSIDE[2]}, ISO`), "Then Order 1 is on the book pursuant to Rule 11.20(d)(3)"],
  [...RESTING, "Then Order 1 is ranked at $20.14 pursuant to Rule 11.9(g)(1)(A) only"],
  [...RESTING, "Then Order 1 is ranked at $20.14 pursuant to Rule 11.9(g)(1)(C)"],
  [...RESTING, "Then Order 1 is ranked at $20.14 pursuant to Rules 11.9(g)(1)(A) and 11.9(d)"],
  [...RESTING, 'Then Order 1 is ranked at $20.14 pursuant to the "Price Adjust" clause'],
  [...RESTING, "When the User cancels Order 1", "Then Order 1 is cancelled pursuant to Rule 11.9(g)(1)(A)"],
  [...TRADED, `${FIRST} pursuant to Rule 11.13(a)(4)(D)`, SECOND],
];

describe("a check", () => {
  const title = (steps) => steps.slice(2).slice(-3).join(" / ");
  for (const steps of HOLD) it(`holds: ${title(steps)}`, async () => expect(await judge(...steps)).to.equal(undefined));
  for (const steps of FAIL)
    it(`fails: ${title(steps)}`, async () => expect((await judge(...steps))?.cause).to.equal("rule-not-met"));
  for (const steps of MISCITE)
    it(`miscites: ${title(steps)}`, async () => expect((await judge(...steps))?.cause).to.equal("wrong-citation"));
});

describe("one wrong cell in a large table", () => {
  it("is shown without the rows that agree", async () => {
    const numbers = Array.from({ length: 60 }, (_, index) => index + 1);
    const { message } = await judge(
      RULES,
      ...numbers.map((id) => `When Order ${id} is entered: Buy 100 at $9.00`),
      "Then the book is:",
      "| order | shares | ranked | displayed |",
      ...numbers.map((id) => `| ${id} | ${id === 37 ? 200 : 100} | $9.00 | $9.00 |`),
    );
    expect(message.match(/Order \d+ is ranked.*/g)).to.deep.equal([
      "Order 37 is ranked and displayed at $9.00, 200 shares",
      "Order 37 is ranked and displayed at $9.00, 100 shares",
    ]);
  });
});
