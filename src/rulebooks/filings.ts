export interface Filing {
  readonly id: FilingId;
  readonly exchange: string;
  readonly dated: string;
  readonly status: "proposed" | "effective on filing" | "approved";
  readonly subject: string;
  /** How many worked examples it prints. */
  readonly examples: number;
  /** False if it is known only through another filing's account of it. */
  readonly held: boolean;
  readonly changes: readonly { readonly before: string; readonly after: string }[];
}

export type FilingId = `SR-Cboe${string}`;

const ISO_AMENDMENT = {
  status: "proposed",
  subject: "Non-Displayed ISOs, ISO price levels and multiple sliding of non-displayed orders",
  held: true,
  changes: [
    {
      before: "The rules do not provide for a non-displayed ISO.",
      after:
        "A Non-Displayed ISO may sweep the book when it arrives. Its remainder rests like any non-displayed order.",
    },
    {
      before: "A displayed ISO opens its price to other orders in any session.",
      after: "Only one received in Regular Trading Hours does, and its level can outlast 16:00.",
    },
    {
      before: "A slid non-displayed order never moves back toward its limit.",
      after: "With a Multiple instruction it follows the away quote to its limit.",
    },
  ],
} as const;

const NON_DISPLAYED_TEXT = {
  before: "The rules do not say where a non-displayed order posts, or how it trades in a locked book.",
  after: "They do. The behaviour is the same; only the citations are new.",
} as const;

export const FILINGS: readonly Filing[] = [
  {
    id: "SR-CboeBZX-2025-142",
    exchange: "BZX",
    dated: "2025-11-12",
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
    status: "approved",
    subject: "How non-displayed orders post and trade, as SR-CboeBZX-2026-029 reports it",
    examples: 0,
    held: false,
    changes: [NON_DISPLAYED_TEXT],
  },
];
