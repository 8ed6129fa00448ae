// Makes an engine out of the built reference engine and one reading's changes to it.
const { dirname, join, sep } = require("node:path");
const { rulebookById } = require("../../dist/src/rulebooks");
const { defineRulebook } = require("../../dist/src/rulebooks/define");

const ENGINE = dirname(require.resolve("../../dist/src/engine"));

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
    const evicted = Object.entries(require.cache).filter(([path]) => path.startsWith(ENGINE + sep));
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

function stating(choices, rulebook) {
  const stated = Object.keys(choices).map((name) => [name, { basis: "user-supplied", citation: null }]);
  const provisions = { ...rulebook.provisions, ...Object.fromEntries(stated) };
  return defineRulebook({ ...rulebook, choices: { ...rulebook.choices, ...choices }, provisions });
}

/** Like any other engine, it learns its rulebook from the `start` command. */
function engineTaking({ around = (send) => send, choices = {}, replaces = {} }) {
  const copy = privateCopy();
  for (const [target, replacing] of Object.entries(replaces)) replace(copy, target, replacing);
  const { createEngine } = copy[join(ENGINE, "index.js")].exports;

  const rulebooks = new Map();
  const rulebookFor = (id) => rulebooks.get(id) ?? rulebooks.set(id, stating(choices, rulebookById(id))).get(id);
  let answer;
  return {
    send(command) {
      if (command.type === "start") {
        const engine = createEngine(rulebookFor(command.rulebook));
        answer = around((each) => engine.send(each));
      }
      return answer(command)
        .filter(({ type }) => type in REQUIRED)
        .map(bare);
    },
  };
}

module.exports = { engineTaking };
