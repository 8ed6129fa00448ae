export interface Filing {
  readonly id: FilingId;
  readonly exchange: string;
  readonly status: "proposed" | "effective on filing" | "approved" | "supplied by the user";
  /** The date of the latest document that shows the status. Later action by the SEC may be unknown here. */
  readonly dated: string;
  /** Where that date comes from. */
  readonly datedBy: string;
  readonly subject: string;
  /** How many worked examples it prints. A user's filing may have any number. */
  readonly examples: number;
  /** False if it is known only through another filing's account of it. */
  readonly held: boolean;
  readonly changes: readonly { readonly before: string; readonly after: string }[];
}

export type FilingId = `SR-${string}`;

const OWN_DATE = "the date of the exchange's Form 19b-4, which the SEC may have received later";

const ISO_AMENDMENT = {
  status: "proposed",
  datedBy: OWN_DATE,
  subject: "Non-Displayed ISOs, ISO price levels and multiple sliding of non-displayed orders",
  held: true,
  changes: [
    {
      before: "The rules do not provide for a non-displayed ISO.",
      after:
        "A Non-Displayed ISO may sweep the book when it arrives. Its remainder rests like any non-displayed order.",
    },
    {
      before: "A displayed ISO opens its price to displayed orders, outside Regular Trading Hours too.",
      after: "Only one received in Regular Trading Hours does, and its level can outlast 16:00.",
    },
    {
      before: "A slid non-displayed order never moves back toward its limit.",
      after: "With a Multiple instruction it follows the away quote to its limit.",
    },
  ],
} as const;

const NON_DISPLAYED_TEXT = {
  before: "The rules allow a locked book and give the half tick, but do not say where a non-displayed order posts.",
  after: "They say where it posts, and that it cannot trade at the Locking Price. The behaviour is the same.",
} as const;

export const FILINGS: readonly Filing[] = [
  {
    id: "SR-CboeBZX-2025-142",
    exchange: "BZX",
    dated: "2025-11-12",
    datedBy: "the date of the exchange's Form 19b-4; the SEC's notice (FR Doc. 2025-21396) has it filed a day later",
    status: "proposed",
    subject: "Non-Displayed ISOs that may cross the away quote for one second",
    examples: 4,
    held: true,
    changes: [
      {
        before: "The rules do not provide for a non-displayed ISO that can rest.",
        after: "One may stand across the away quote for a second at most, before being slid or cancelled.",
      },
      NON_DISPLAYED_TEXT,
    ],
  },
  {
    id: "SR-CboeBZX-2026-029",
    exchange: "BZX",
    dated: "2026-04-08",
    datedBy: OWN_DATE,
    status: "effective on filing",
    subject: "How non-displayed orders post and trade",
    examples: 1,
    held: true,
    changes: [NON_DISPLAYED_TEXT],
  },
  { id: "SR-CboeBZX-2026-053", exchange: "BZX", dated: "2026-06-05", examples: 6, ...ISO_AMENDMENT },
  { id: "SR-CboeBYX-2026-024", exchange: "BYX", dated: "2026-05-18", examples: 5, ...ISO_AMENDMENT },
  { id: "SR-CboeEDGA-2026-022", exchange: "EDGA", dated: "2026-06-05", examples: 6, ...ISO_AMENDMENT },
  {
    id: "SR-CboeEDGX-2025-072",
    exchange: "EDGX",
    dated: "2026-03-19",
    datedBy: "the date of the approval order (Release 105052), as footnote 3 of SR-CboeBZX-2026-029 gives it",
    status: "approved",
    subject: "How non-displayed orders post and trade, as SR-CboeBZX-2026-029 reports it",
    examples: 0,
    held: false,
    changes: [NON_DISPLAYED_TEXT],
  },
];

export function isBuiltInFiling(id: string | null): boolean {
  return FILINGS.some((filing) => filing.id === id);
}

export function describeStatus({ status, dated, datedBy }: Filing): string {
  return `Status: ${status}, as of ${dated}. That is ${datedBy}.`;
}

/** What a reader should know before relying on any result. */
export const LIMITS: readonly string[] = [
  "bookcheck is independent of Cboe, which has not reviewed it. Its obligations and readings are model-labelled, and are not legal advice.",
  "The filings print only the paragraphs that they change. Other filings are not modelled, such as SR-CboeEDGA-2026-010, which gave EDGA its own text on non-displayed orders.",
  "No approval or withdrawal of the four proposals is known to this project, which does not follow the SEC's docket.",
  "ISOs and price sliding rest on Rules 611 and 610(e) of Regulation NMS. On 11 June 2026 the SEC proposed to rescind both (Release 34-105655, 91 FR 36656). No adoption is known.",
];
