import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import { Ajv } from "ajv";
import { expect } from "chai";
import { parse } from "yaml";
import { choicesForLike } from "../../src/language/rulebook-files/resolve";
import { starterRulebook } from "../../src/language/rulebook-files/starter";
import { readFiling, readRulebook } from "../../src/language/rulebook-names";
import { obligationsOf } from "../../src/obligations/places";
import { Generator } from "../../src/explore/generator";
import { toTime } from "../../src/protocol/time";
import { RULEBOOKS, rulebookById, venuesIn } from "../../src/rulebooks";
import { ROOT } from "../support/cli";
import { acmeFile, faultsIn, rulebookOf } from "../support/rulebooks";

const HEAD = "filing: SR-CboeEDGX-2027-001\ndated: 2027-01-15\namends: EDGX@2025-072\n";
const LIKE = `${HEAD}like: SR-CboeEDGA-2026-022\n`;
const NEXT = "filing: SR-CboeEDGX-2027-002\ndated: 2027-02-01\namends: EDGX@2027-001\n";

const numbers = (rulebook, ...ids) => ids.map((id) => rulebook.clauses.get(id).citation);

describe("a user's rulebook", () => {
  it("takes over the change of the filing that it is like, and nothing else", () => {
    const rulebook = rulebookOf(LIKE);
    expect(rulebook.choices).to.deep.equal(rulebookById("EDGA@2026-022").choices);
    expect(rulebook.clauses.has("non-displayed-iso-refused")).to.equal(false);
    expect(rulebook.clauses.get("post-only")).to.include({ basis: "assumed", citation: null });
    expect(rulebook.clauses.get("half-tick")).to.include({ basis: "user-supplied", citation: "11.10(a)(4)(D)" });
    expect(rulebookOf(HEAD).choices).to.deep.equal(rulebookById("EDGX@2025-072").choices);
  });

  it("renumbers sub-paragraphs, the most specific line winning", () => {
    const rulebook = rulebookOf(
      `${LIKE}citations:\n  11.8(c): 11.80\n  Rule 11.8(c)(8)(b): 11.20\n  11.6(n)(4): 11.6(o)`,
    );
    expect(numbers(rulebook, "iso", "iso-level", "iso-level-extended", "post-only")).to.deep.equal([
      "11.80",
      "11.80(8)(A)",
      "11.20",
      "11.6(o)",
    ]);
  });

  it("amends another, in either order", () => {
    for (const texts of [
      [LIKE, NEXT],
      [NEXT, LIKE],
    ]) {
      expect(numbers(rulebookOf(...texts), "iso-level")).to.deep.equal(["11.8(c)(8)(A)"]);
      expect(readRulebook("EDGX before SR-CboeEDGX-2027-002").id).to.equal("EDGX@2027-001");
    }
  });

  it("is not confused with another exchange's filing of the same number", () => {
    rulebookOf(HEAD.replace("2027-001", "2026-053"));
    expect(readRulebook("EDGX as amended by 2026-053").id).to.equal("EDGX@2026-053");
    expect(readRulebook("BZX as amended by 2026-053").id).to.equal("BZX@2026-053");
    expect(() => readFiling("2026-053")).to.throw("could be");
  });

  it("has the obligations of a built-in one that makes the same change", () => {
    const places = (rulebook) =>
      obligationsOf(rulebook).map((each) => [each.obligation.id, each.citation, each.sentence]);
    for (const builtIn of RULEBOOKS.filter(({ previous }) => previous)) {
      const own = rulebookOf(
        `filing: ${builtIn.exchange}-2027-9\ndated: 2027-01-15\namends: ${builtIn.previous.id}\nlike: ${builtIn.filing}`,
      );
      expect(places(own)).to.deep.equal(places(builtIn));
    }
  });

  it("keeps another venue's filing number as it is written", () => {
    const memx = "venue: MEMX\nfiling: SR-MEMX-2027-04\ndated: 2027-03-01\namends: BZX@2026-029";
    expect(rulebookOf(memx)).to.include({ id: "MEMX@2027-04", filing: "SR-MEMX-2027-04", exchange: "MEMX" });
    expect(readRulebook("MEMX as amended by 2027-4").id).to.equal("MEMX@2027-04");
    expect(() => readRulebook("MEMX before SR-MEMX-2027-04")).to.throw("are not modelled");
    expect(rulebookOf(starterRulebook("SR-MEMX-2027-04", "2027-03-01")).filing).to.equal("SR-MEMX-2027-04");
  });

  it("hands its choices, confirmed readings and hours on to a filing that amends it", () => {
    const first = acmeFile(
      "choices:\n  post-only-lock: { is: slide, rule: 4.3 }\nconfirms: [Price Adjust]\nhours: { close: 17:00 }",
    );
    const next = rulebookOf(
      "filing: SR-ACME-2027-005\ndated: 2027-04-01\namends: ACME@2027-004\ncitations: { 4.3: 4.4 }",
      first,
    );
    expect(next.choices["post-only-lock"]).to.equal("slide");
    expect(numbers(next, "post-only-lock")).to.deep.equal(["4.4"]);
    expect(next.clauses.get("price-adjust").basis).to.equal("user-supplied");
    expect(next.hours.close).to.equal(toTime("17:00:00"));
  });

  it("numbers an assumed reading under citations without making it bind", () => {
    const { clauses } = rulebookOf(acmeFile("citations:\n  Price Adjust: 4702(b)(3)"));
    expect(clauses.get("price-adjust")).to.include({ basis: "assumed", citation: "4702(b)(3)" });
  });

  for (const amends of RULEBOOKS) {
    it(`is never filed, and the reference engine keeps it, whatever change is made to ${amends.id}`, () => {
      for (const like of choicesForLike(amends, RULEBOOKS)) {
        const moved = like.exchange === "EDGA" ? "" : "citations:\n  11.9: 12.9";
        const own = rulebookOf(
          `filing: ${amends.exchange}-2027-9\ndated: 2027-01-15\namends: ${amends.id}\nlike: ${like.filing}\n${moved}`,
        );
        const bases = new Set([...own.clauses.values(), ...obligationsOf(own)].map(({ basis }) => basis));
        expect([...bases]).to.have.members(["user-supplied", "assumed"]);
        const generator = new Generator({ rulebook: own, missing: [] }, "1", []);
        for (let flow = 0; flow < 150; flow++) expect(generator.next().hasBreach, like.id).to.equal(false);
      }
    });
  }
});

describe("a bad rulebook file", () => {
  for (const [texts, message] of [
    [[""], "a:1: the file is empty"],
    [[HEAD.replace("dated: ", "dated:")], "a:2: this is not valid YAML"],
    [[`${HEAD}---\n${NEXT}`], "a:4: this is not valid YAML. A file holds one rulebook"],
    [[`${HEAD}dated: 2027-01-16`], 'a:4: "dated" is given twice: it is also on line 2'],
    [[`${HEAD}liek: x`], 'a:4: there is no key "liek". The nearest is "like"'],
    [[`${HEAD}like:`], 'a:4: "like" needs one filing'],
    [[`${HEAD}like: [a, b]`], 'a:4: "like" needs one filing'],
    [[`${HEAD}like: 2026-999`], 'a:4: there is no filing "2026-999"'],
    [[`${HEAD}like: SR-CboeEDGX-2025-072`], "its change is not known"],
    [[HEAD.replace(/dated.*\n/, "")], '"dated" is missing'],
    [[HEAD.replace("2027-01-15", "01/02/2027")], 'a:2: "dated" needs a date'],
    [[HEAD.replace("01-15", "02-30")], "a:2: there is no such day"],
    [
      [HEAD.replace("CboeEDGX", "NYSE")],
      'a:1: no rulebook is of the venue that files as NYSE. For a new venue, add "venue: NYSE"',
    ],
    [[HEAD.replace("-001", "")], 'a:1: "filing" needs'],
    [[HEAD.replace("2027-001", "2025-072")], "a:1: SR-CboeEDGX-2025-072 is built in"],
    [[HEAD.replace("@2025-072", "@base")], 'a:3: there is no rulebook "EDGX@base" to amend'],
    [[HEAD.replace("EDGX@2025-072", "BZX@base")], "a:3: SR-CboeEDGX-2027-001 cannot amend the rules of BZX"],
    [[HEAD, LIKE], "a:1: SR-CboeEDGX-2027-001 is also defined in b"],
    [[HEAD.replace("2025-072", "2027-002"), NEXT], 'b:3: "amends" goes round in a circle'],
    [[`${HEAD}like: SR-CboeEDGX-2027-001`], 'a:4: "like" goes round in a circle'],
    [[`${HEAD}like: x`, NEXT], "first mend a"],
    [[LIKE, `${NEXT}like: 2025-142`], "b:4: SR-CboeBZX-2025-142 and EDGX@2027-001 change the same rules in rival ways"],
    [[`${LIKE}citations:\n11.8(c): 11.8(d)`], 'a:6: there is no key "11.8(c)". Indent it'],
    [[`${LIKE}citations:\n  11.8(c): soon`], 'a:6: a citation needs a number such as 11.8(c)(8)(A), not "soon"'],
    [[`${LIKE}citations:\n  11.8(z): 11.8(d)`], "a:6: SR-CboeEDGA-2026-022 has no Rule 11.8(z)"],
    [[`${LIKE}citations:\n  11.8(c)(8)(A): 11.8(c)(8)(B)`], "a:6: Rule 11.8(c)(8)(B) would be both"],
    [["filing: EDGA-2027-1\ndated: 2027-01-15\namends: EDGA@base\nlike: 2026-053"], "would be part of Rule 11.9"],
    [[acmeFile("").replace("ACME\n", "Acme Markets\n")], 'a:1: "venue" needs one word'],
    [[acmeFile("").replace("SR-ACME", "SR-CboeBZX")], "a:1: SR-CboeBZX-2027-004 is a filing by BZX, not ACME"],
    [
      [acmeFile("choices:\n  post-only: slide")],
      'a:6: there is no choice "post-only". The nearest is "post-only-lock"',
    ],
    [[acmeFile("choices:\npost-only-lock: slide")], 'a:6: there is no key "post-only-lock". Indent it under "choices"'],
    [
      [acmeFile("choices:\n  post-only-lock: hide")],
      'a:6: "post-only-lock" cannot be "hide". Choose from: cancel, slide',
    ],
    [[acmeFile("choices:\n  post-only-lock: { rule: 4.2 }")], 'a:6: "post-only-lock" has no value'],
    [[acmeFile("choices:\n  post-only-lock: { is: slide, why: x }")], 'a:6: there is no key "why" here'],
    [
      [acmeFile("choices:\n  post-only-lock: { is: slide, rule: soon }")],
      'a:6: a rule needs a number such as 4.2(b), not "soon"',
    ],
    [[acmeFile("choices:\n  post-only-lock: slide\n  Post Only Lock: cancel")], 'a:7: "post-only-lock" is given twice'],
    [[acmeFile("choices: slide")], 'a:5: "choices" needs an indented line for each choice'],
    [
      [acmeFile("choices:\n  non-displayed-iso: one-second")],
      'a:6: "non-displayed-iso: one-second" and "iso-level-opens-to: all-orders", which is inherited, cannot be combined',
    ],
    [[acmeFile("confirms:\n  Display priorty: 4.1")], 'a:6: there is no assumed reading "Display priorty" here'],
    [[acmeFile("confirms:\n  Half tick: 4.1")], 'a:6: "Half tick" is not assumed here'],
    [[acmeFile("confirms:\n  finding 2:")], 'a:6: "finding 2" cannot be confirmed'],
    [[acmeFile("confirms:\n  Display priority: 11.12")], "a:6: Rule 11.12 would be both"],
    [
      [acmeFile("choices: { resting-minimum-quantity: entry-only }\nconfirms: [Resting minimum quantity]")],
      'a:6: "Resting minimum quantity" is settled by the choice',
    ],
    [[acmeFile("tick: 0.005")], 'a:5: there is no key "tick". That belongs to the security'],
    [
      [acmeFile("citations: { Display priority: 9.9 }\nconfirms: { Display priority: 8.8 }")],
      'a:5: "Display priority" is also given the number 8.8',
    ],
    [
      [acmeFile("citations: { Resting order newly crossed: 9.9 }\nchoices: { crossed-non-displayed-order: cancel }")],
      'a:5: "Resting order newly crossed" is no longer one of the rules',
    ],
    [[acmeFile("hours:\n  open: 07:00")], 'a:6: there is no session "open"'],
    [[acmeFile("hours:\n  early: 07:00-08:00")], 'a:6: "early" needs one time'],
    [[acmeFile("hours:\n  early: 21:00")], 'a:6: "pre-opening" (08:00, inherited) must come after "early" (21:00)'],
    [[acmeFile("hours:\n  after-hours: 09:30")], 'a:6: "after-hours" (09:30) must come after "regular"'],
    [[acmeFile("hours:\n  close: 24:00")], "a:6: the hours must lie within one calendar day"],
  ]) {
    it(`says ${message}`, () => expect(faultsIn(...texts)).to.include(message));
  }
});

describe("what is published", () => {
  const read = (path) => readFileSync(join(ROOT, path), "utf8");

  it("has a schema that takes the example files", () => {
    const validate = new Ajv().compile(JSON.parse(read("schema/rulebook.schema.json")));
    for (const name of ["rulebook/edgx", "venue/acme", "no-order-protection/bzx"])
      expect(validate(parse(read(`examples/${name}.rulebook.yaml`), { schema: "failsafe" })), name).to.equal(true);
    expect(validate(parse(`${HEAD}choices: { post-only-lock: hide }`, { schema: "failsafe" }))).to.equal(false);
  });

  it("shows in the docs the file that their commands run", () => {
    for (const name of ["rulebook/edgx", "venue/acme"])
      expect(read("docs/rulebooks.md")).to.include(read(`examples/${name}.rulebook.yaml`));
  });

  it("offers a sound starter for each exchange, which makes up no date", () => {
    for (const exchange of venuesIn(RULEBOOKS)) {
      expect(rulebookOf(starterRulebook(`SR-Cboe${exchange}-2027-004`, "2027-03-01")).exchange).to.equal(exchange);
    }
    const chosen = starterRulebook("SR-CboeBZX-2027-004", "2027-03-01").replace(/# (like: \S+053)/, "$1");
    expect(rulebookOf(chosen).choices).to.deep.equal(rulebookById("BZX@2026-053").choices);
    expect(faultsIn(starterRulebook("SR-CboeBZX-2027-004"))).to.include('"dated" needs a date');
  });
});
