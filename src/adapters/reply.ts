import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Ajv, type ValidateFunction } from "ajv";
import { InputError } from "../support/input-error";
import { PACKAGE_ROOT } from "../support/package-info";
import type { Declaration } from "../judging/engine-under-test";
import type { Command, EngineEvent } from "../protocol/messages";
import { canonicalPrice, isDecimal } from "../protocol/price";
import { remembered } from "../support/remembered";
import { readDeclaration } from "./declaration";
import { excerpt } from "./line-process";

type Fields = Record<string, unknown>;

export type Reply = { readonly error: string } | { readonly events: EngineEvent[]; readonly declaration?: Declaration };

const schema = JSON.parse(readFileSync(join(PACKAGE_ROOT, "schema", "protocol.schema.json"), "utf8")) as {
  $id: string;
};
const ajv = new Ajv({ allowUnionTypes: true, schemas: [schema] });
const isReply = ajv.compile<{ events?: Fields[]; error?: string | null }>({
  $ref: `${schema.$id}#/definitions/reply`,
});
const isModified = ajv.compile({ $ref: `${schema.$id}#/definitions/modified` });

/** The fields that each known event must have, beyond its type and id. */
const REQUIRED: ReadonlyMap<unknown, readonly string[]> = new Map([
  ["posted", ["ranked", "displayed", "quantity"]],
  ["repriced", ["ranked", "displayed", "quantity"]],
  ["modified", ["ranked", "displayed", "quantity"]],
  ["traded", ["with", "quantity", "price"]],
  ["routed", ["quantity"]],
  ...["cancelled", "rejected", "expired", "held", "reloaded"].map((type): [string, string[]] => [type, []]),
]);

/** An engine may use these names for things of its own, so one of another shape is ignored, not refused. */
const OPTIONAL = Object.entries<(value: unknown) => boolean>({
  rules: (value) => Array.isArray(value) && value.every((rule) => typeof rule === "string"),
  reason: (value) => typeof value === "string",
  time: (value) => typeof value === "string",
  limit: (value) => typeof value === "string" && isDecimal(value),
  timestamp: (value) => typeof value === "number",
  displayedQuantity: (value) => Number.isSafeInteger(value),
  nonDisplayed: (value) => typeof value === "boolean",
});

const PRICES = ["ranked", "displayed", "price", "limit"];
const inOneSpelling = remembered((price: string) => canonicalPrice(price));

export function readReply(line: string, command: Command): Reply {
  if (line === '{"events":[]}') return { events: [] };
  let reply: unknown;
  try {
    reply = JSON.parse(line.trim());
  } catch {
    throw new InputError(`the engine's answer is not JSON: ${excerpt(line)}`);
  }
  if (!isReply(reply)) throw breach(line, "reply", isReply);
  if (typeof reply.error === "string") return { error: reply.error };
  // An engine that is sent no modify may have an event of its own by that name.
  const events = reply.events!.filter(({ type }) => type !== "modified" || command.type === "modify");
  if (events.some((event) => event.type === "modified" && !isModified(event)))
    throw breach(line, "modified", isModified);
  return {
    events: events.filter(isKnown).map(known),
    declaration: command.type === "start" ? readDeclaration(reply) : undefined,
  };
}

function breach(line: string, dataVar: string, { errors }: ValidateFunction): InputError {
  const why = ajv.errorsText(errors?.slice(0, 1), { dataVar });
  return new InputError(`the engine's answer breaks the protocol (${why}): ${excerpt(line)}`);
}

function isKnown(event: Fields): boolean {
  return REQUIRED.has(event.type) && typeof event.id === "string";
}

function known(event: Fields): EngineEvent {
  const kept: Fields = { type: event.type, id: event.id };
  for (const name of REQUIRED.get(event.type)!) kept[name] = event[name];
  for (const [name, fits] of OPTIONAL) if (fits(event[name])) kept[name] = event[name];
  for (const name of PRICES) if (typeof kept[name] === "string") kept[name] = inOneSpelling(kept[name]);
  return kept as unknown as EngineEvent;
}
