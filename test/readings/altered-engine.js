// Makes an engine out of the built reference engine and one reading's changes to it.
const { dirname, join, sep } = require("node:path");

const ENGINE = dirname(require.resolve("../../dist/src/engine"));
const RULEBOOKS = require.resolve("../../dist/src/rulebooks");

/** What the protocol requires of each event, beyond its type and id. */
const REQUIRED = {
  posted: ["ranked", "displayed", "quantity"],
  repriced: ["ranked", "displayed", "quantity"],
  modified: ["ranked", "displayed", "quantity"],
  traded: ["with", "quantity", "price"],
  routed: ["quantity"],
  cancelled: [],
  rejected: [],
  expired: [],
};

function bare(event) {
  const kept = { type: event.type, id: event.id };
  for (const field of REQUIRED[event.type]) kept[field] = event[field];
  return kept;
}

/** The modules of a copy of the engine that nobody else holds, by path. */
function privateCopy() {
  const evict = () => {
    const evicted = Object.entries(require.cache).filter(
      ([path]) => path.startsWith(ENGINE + sep) || path === RULEBOOKS,
    );
    for (const [path] of evicted) delete require.cache[path];
    return Object.fromEntries(evicted);
  };
  const shared = evict();
  require(ENGINE);
  const copy = evict();
  Object.assign(require.cache, shared);
  return copy;
}

/** `target` is a module and an export, "rules/matching match", or a method or getter, "market Market.rest". */
function locate(copy, target) {
  const [file, exported, member] = target.split(/[ .]/);
  const { exports } = copy[join(ENGINE, `${file}.js`)] ?? {};
  const [owner, name] = member ? [exports?.[exported]?.prototype, member] : [exports, exported];
  const { value, get } = Object.getOwnPropertyDescriptor(owner ?? {}, name) ?? {};
  if (typeof (value ?? get) !== "function") throw new Error(`The engine no longer has ${target}`);
  return { owner, name, original: value ?? get, kind: value ? "value" : "get" };
}

function replace(copy, target, replacing) {
  const { owner, name, original, kind } = locate(copy, target);
  const borrow = (other) => locate(copy, other).original;
  Object.defineProperty(owner, name, { [kind]: replacing(original, borrow) });
}

function changeSwitches({ exports }, switches) {
  // The engine refuses to cite a clause that its rulebook lacks, and another switch may bring one into play.
  const everyClause = exports.RULEBOOKS.flatMap(({ clauses }) => [...clauses]);
  const changed = new Map();
  for (const rulebook of exports.RULEBOOKS) {
    const missing = Object.keys(switches).find((name) => !(name in rulebook.switches));
    if (missing) throw new Error(`The rulebooks no longer have the switch ${missing}`);
    const clauses = new Map([...everyClause, ...rulebook.clauses]);
    changed.set(rulebook, { ...rulebook, clauses, switches: { ...rulebook.switches, ...switches } });
  }
  const { rulebookById } = exports;
  exports.rulebookById = (id) => changed.get(rulebookById(id));
}

/** Like any other engine, it learns its rulebook from the `start` command. */
function engineTaking({ around = (send) => send, switches = {}, replaces = {} }) {
  const copy = privateCopy();
  changeSwitches(copy[RULEBOOKS], switches);
  for (const [target, replacing] of Object.entries(replaces)) replace(copy, target, replacing);
  const { createEngine } = copy[join(ENGINE, "index.js")].exports;

  let answer;
  return {
    send(command) {
      if (command.type === "start") {
        const engine = createEngine(command.rulebook);
        answer = around((each) => engine.send(each));
      }
      return answer(command)
        .filter(({ type }) => type in REQUIRED)
        .map(bare);
    },
  };
}

module.exports = { engineTaking };
