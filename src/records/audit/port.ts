// The settings of an order entry port that no message shows.
import { REPRICE_INSTRUCTIONS, type OrderCommand, type RepriceInstruction } from "../../protocol/messages";
import { isDecimal } from "../../protocol/price";
import { isImmediate } from "../../protocol/terms";
import { InputError } from "../../support/input-error";

export interface Port {
  /** For a displayed order with no instruction in 9479. */
  readonly sliding?: RepriceInstruction;
  readonly "hidden-sliding"?: "single" | "multiple" | "cancel";
  readonly restatements?: "on" | "off";
  /** To remove liquidity, and for adding it. */
  readonly fee?: string;
  readonly rebate?: string;
}

/** A setting with no list of values is an amount. */
const VALUES: Readonly<Record<keyof Port, readonly string[] | undefined>> = {
  sliding: REPRICE_INSTRUCTIONS,
  "hidden-sliding": ["single", "multiple", "cancel"],
  restatements: ["on", "off"],
  fee: undefined,
  rebate: undefined,
};

const HIDDEN_SLIDING = { single: "slide", multiple: "multiple-slide", cancel: "cancel" } as const;

export class Ports {
  readonly common: Port = {};
  private readonly bySession = new Map<string, Port>();

  /** Each is written `name=value` or, for one session alone, `SESSION:name=value`. */
  constructor(settings: readonly string[]) {
    for (const setting of settings) {
      const [, session, name = "", value = ""] = /^(?:(.+):)?([^:=]*)=?(.*)$/.exec(setting.trim()) ?? [];
      check(setting, session, name, value);
      if (session !== undefined && !this.bySession.has(session)) this.bySession.set(session, {});
      Object.assign(session === undefined ? this.common : this.bySession.get(session)!, { [name]: value });
    }
    for (const [session, port] of this.bySession) this.bySession.set(session, { ...this.common, ...port });
    if ((this.common.fee === undefined) !== (this.common.rebate === undefined))
      throw new InputError("--port: give the fee and the rebate together, as a Post Only order weighs their sum");
  }

  get sessionsNamed(): string[] {
    return [...this.bySession.keys()];
  }

  /** A session is the firm's CompID, then any SubID after a slash. Either names it. */
  of(session: string): Port {
    if (this.bySession.size === 0) return this.common;
    return this.bySession.get(session) ?? this.bySession.get(session.split("/")[0]!) ?? this.common;
  }
}

function check(setting: string, session: string | undefined, name: string, value: string): void {
  const refuse = (cause: string): never => {
    throw new InputError(`--port ${setting}: ${cause}`);
  };
  if (!Object.hasOwn(VALUES, name)) refuse(`write it as NAME=VALUE. The names are ${Object.keys(VALUES).join(", ")}`);
  const values = VALUES[name as keyof Port];
  if (values && !values.includes(value)) refuse(`${name} must be one of ${values.join(", ")}`);
  if (!values && !isDecimal(value.replace(/^-/, ""))) refuse(`${name} must be dollars a share, such as 0.0030`);
  if (!values && session !== undefined) refuse(`the ${name} is the same for every session`);
}

/** Unless the user says otherwise, a port is as Cboe normally sets it: every order slides once. */
export function repriceOf({ reprice, displayed }: OrderCommand, port: Port): RepriceInstruction | undefined {
  const stated = displayed === false ? HIDDEN_SLIDING[port["hidden-sliding"] ?? "single"] : port.sliding;
  return reprice ?? (stated === "slide" ? undefined : stated);
}

/** The setting that was assumed for this order, if its handling rests on one. */
export function assumedFor(order: OrderCommand, port: Port): string | undefined {
  if (order.reprice || order.peg || isImmediate(order)) return undefined;
  if (order.displayed === false) return port["hidden-sliding"] ? undefined : "hidden-sliding=single";
  return port.sliding ? undefined : "sliding=slide";
}
