import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import { expect } from "chai";
import { readInstructions, spellInstructions } from "../../src/language/instructions";
import { ALL_INSTRUCTIONS, choicesFor, FIELDS, INSTRUCTIONS, setting } from "../../src/protocol/instructions";
import { validateCommand } from "../../src/protocol/validate";
import { ROOT } from "../support/cli";

const ORDER = { type: "order", id: "1", side: "buy", quantity: 1000, price: "10.00" };

describe("the table of order instructions", () => {
  const schema = JSON.parse(readFileSync(join(ROOT, "schema/protocol.schema.json"), "utf8"));
  const { properties } = schema.definitions.order;

  it("has the fields, values and defaults of the published schema", () => {
    expect([...Object.keys(ORDER), ...FIELDS]).to.have.members(Object.keys(properties));
    for (const field of FIELDS) {
      expect(INSTRUCTIONS[field].usual, field).to.equal(properties[field].default ?? null);
      if (properties[field].enum) expect(choicesFor(field)).to.have.members(properties[field].enum.filter(Boolean));
    }
  });

  for (const instruction of ALL_INSTRUCTIONS) {
    it(`has "${instruction.name}" written as it is read, and accepted`, () => {
      const [words] = spellInstructions(setting(instruction));
      expect(readInstructions(words)).to.deep.equal(setting(instruction));
      expect(() => validateCommand({ ...ORDER, ...setting(instruction) })).not.to.throw();
    });
  }

  for (const field of FIELDS) {
    it(`has a bad "${field}" refused by name`, () => {
      expect(() => validateCommand({ ...ORDER, [field]: "primary" })).to.throw(`"${field}" must be`);
    });
  }
});
