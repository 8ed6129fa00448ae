// Engines that each take the other side of an assumed reading. Given a name, this runs one on the line protocol.
//
// A reading has a `name`, and `opposes` lists assumed clauses, or grounds that rest on a finding. It is open wherever
// those are assumed, which `under` may narrow by a rulebook's choices. It changes the reference engine through:
//
//   around    given the engine's `send`, returns another. It is called anew at each `start`.
//   choices   laid over the rulebook's own.
//   replaces  for a function of the engine, given the original and a way to borrow others, returns another.
//             This leans on the engine's internals, so it is the last resort.
//
// It offers every feature but those that it `withholds`, whose own descriptions rule its reading out.
// A `rareFlow` is tried as well, where a short run might not generate the case that matters.
const { createInterface } = require("node:readline");
const { FEATURES } = require("../../dist/src/protocol/features");
const { engineTaking } = require("./altered-engine");

const READINGS = [
  ...require("./entry"),
  ...require("./isos"),
  ...require("./sliding"),
  ...require("./matching"),
  ...require("./order-flow"),
];

/** The assumed readings that no engine can oppose, and why. */
const WITHOUT_OTHER_SIDE = {
  execution: "An order book that did not try a new order against its book would not be one.",
};

function offersOf({ withholds = [] }) {
  return FEATURES.filter((feature) => !withholds.includes(feature));
}

function serve(name) {
  const reading = READINGS.find((each) => each.name === name);
  if (!reading) {
    console.error(["Name one of these readings:", ...READINGS.map((each) => each.name)].join("\n  "));
    process.exit(2);
  }
  const engine = engineTaking(reading);
  createInterface({ input: process.stdin }).on("line", (line) => {
    console.log(JSON.stringify({ events: engine.send(JSON.parse(line)), offers: offersOf(reading) }));
  });
}

module.exports = { READINGS, WITHOUT_OTHER_SIDE };
if (require.main === module) serve(process.argv[2]);
