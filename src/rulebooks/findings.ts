/* eslint-disable max-lines -- one numbered list, with no logic in it */
/** A place where the filings disagree or are silent. The readings are model-labelled, and are not legal advice. */
export interface Finding {
  /** Stable: scenarios refer to it. */
  readonly id: number;
  readonly where: string;
  readonly conflict: string;
  readonly reading: string;
  /** The tag of the scenarios that show it; null where no behaviour is at stake. */
  readonly shownBy: `@finding-${number}` | null;
}

export const FINDINGS: readonly Finding[] = [
  {
    id: 1,
    where: "BZX 2025-142 against 2026-053",
    conflict:
      "One gives a crossing Non-Displayed ISO a second at its limit; the other slides it immediately. Each gives 11.9(d)(1) and (d)(2) a different meaning.",
    reading: "They are rival rulebooks, and a citation counts only within its own.",
    shownBy: "@finding-1",
  },
  {
    id: 2,
    where: "BYX 2026-024, Item 3",
    conflict: "It has five examples. It lacks Example 3 of BZX and EDGA, so its 3 to 5 are their 4 to 6.",
    reading: "Each filing keeps its own numbers.",
    shownBy: null,
  },
  {
    id: 3,
    where: "Example 4 of 2026-053 and 2026-022; Example 3 of 2026-024",
    conflict:
      "A Day ISO outlasts 16:00, when Cboe's order entry specification ends Day orders. The second order, entered after hours, has no time in force at all.",
    reading:
      "The ISO is entered as GTX. A Day order expires at 16:00 unless entered after that, when it lives until 20:00. An engine may reject such an order, and the example is then not counted as passed.",
    shownBy: "@finding-3",
  },
  {
    id: 4,
    where: "Example 3 of 2026-053; the example of 2026-029",
    conflict:
      "11.9(c)(11)(B)(i) and (ii) cancel an order that lacks a price slide instruction, yet these examples keep orders that state none.",
    reading: "Sliding is the default. An order lacks the instruction only if it is marked Cancel Back.",
    shownBy: "@finding-4",
  },
  {
    id: 5,
    where: "Examples 2 and 3 of the 2026 ISO filings",
    conflict:
      "Outcomes that EDGA puts down to its ISO paragraph, 11.8(c)(8)(B), BZX puts down to sliding under 11.9(g)(1)(A) and (g)(4). The unamended (g)(1)(A) is also labelled proposed by BZX and BYX.",
    reading: "The sliding clause and the ISO clause both decide these outcomes, so every printed citation holds.",
    shownBy: "@finding-5",
  },
  {
    id: 6,
    where: "Example 3 of 2026-022 and 2026-053",
    conflict:
      "EDGA's names an After Hours Trading Session, which EDGA calls the Post-Closing Session. Neither says in which session its orders arrive.",
    reading: "The two names mean one session, and the example runs in all three extended sessions.",
    shownBy: "@finding-6",
  },
  {
    id: 7,
    where: "The new 11.9(g)(4) and 11.6(l)(3)",
    conflict:
      "They slide an order on entry, or one that was slid before. What to do when the quote first crosses any other order went out with the deleted text, which itself spoke only of orders that may slide.",
    reading:
      "Such an order is still slid, or cancelled if Cancel Back. Under no reading may it trade through the quote.",
    shownBy: "@finding-7",
  },
  {
    id: 8,
    where: "11.9(d)(1) of 2026-053 and 2026-024; 11.8(c)(8)(A)",
    conflict:
      "Exhibit 5 attaches its exceptions to both new and resting orders; the Purpose attaches them to resting ones alone. Both leave open when a level closes before 16:00, and whether an IOC ISO has one.",
    reading: "Exhibit 5 governs. A level lasts while its ISO rests, so an IOC ISO opens nothing.",
    shownBy: "@finding-8",
  },
  {
    id: 9,
    where: "11.9(c)(11)(B)(i) of 2025-142 and 2026-029",
    conflict: "For how a locking order trades, Item 3 points to 11.13(a)(4)(C) and Exhibit 5 to (a)(4)(D).",
    reading: "Both apply: (C) bars a trade at the Locking Price, and (D) allows one half a tick inside it.",
    shownBy: "@finding-9",
  },
  {
    id: 10,
    where: "11.9(c)(11)(B)(ii)",
    conflict:
      "For a crossing order, 2025-142 points to 11.9(g)(4). 2026-029 points to 11.9(g)(1), which is about displayed orders.",
    reading: "(g)(4) applies: the order is ranked at the locking price and has no displayed price.",
    shownBy: "@finding-10",
  },
  {
    id: 11,
    where: "11.9(c)(11)(B)(iii)",
    conflict:
      "The text of 2026-029 lets only a Non-Displayed Order go ahead, while its example uses an ordinary IOC. 2025-142 has the same restriction in Item 3, and none in Exhibit 5.",
    reading: "Any later order may trade ahead.",
    shownBy: "@finding-11",
  },
  {
    id: 12,
    where: "11.9(d)(2) and Example 4 of 2025-142",
    conflict:
      "No case fits an improved offer that the ISO still crosses as the second ends. In Example 4 the so-called crossing price, $10.06, has become a locking one.",
    reading: "An ISO that still crosses is slid or cancelled when the second ends. One that only locks stays.",
    shownBy: "@finding-12",
  },
  {
    id: 13,
    where: "Footnotes 6 and 15 of 2025-142",
    conflict:
      "The first puts the definition of Protected Quotation at Rule 1.5(u); in 2026 BZX puts it at 1.5(t). The second names the EDGX Book.",
    reading: "Rule 1.5(t) and the BZX Book are meant.",
    shownBy: null,
  },
  {
    id: 14,
    where: "The 2026 ISO filings, Item 3; 2025-142",
    conflict:
      "The Purpose says that the earlier rules do not specify non-displayed ISOs, and the Statutory Basis that they do not permit them. Item 1 of 2025-142 presents only those other than IOC as new, a limit that its Exhibit 5 omits.",
    reading: "Under the earlier rules a non-displayed ISO is rejected unless it is IOC.",
    shownBy: "@finding-14",
  },
  {
    id: 15,
    where: "11.9(c)(11)(B)(i)",
    conflict:
      "2025-142 covers an order that locks either the book or a Protected Quotation. 2026-029 covers only the book.",
    reading: "A non-displayed order may lock the away quote under every rulebook, as Example 5 of 2026-053 shows.",
    shownBy: "@finding-15",
  },
  {
    id: 16,
    where: "11.9(c)(11)(B)(ii)",
    conflict:
      "Exhibit 5 of 2025-142 cancels or routes a crossing order only if it cannot execute. Its Item 3, and 2026-029, have no such condition.",
    reading: "The order first trades what it can under (A), and only the rest is cancelled or routed.",
    shownBy: "@finding-16",
  },
  {
    id: 17,
    where: "Example 2 of the 2026 ISO filings",
    conflict:
      "BZX and EDGA say that Rule 611 does not apply outside Regular Trading Hours, and BYX says so of all Regulation NMS. Yet each slides its first order against the away quote in those sessions.",
    reading: "The away quote limits ranking, display and trading in every session.",
    shownBy: "@finding-17",
  },
  {
    id: 18,
    where: "11.9(d)(3) of 2026-053 and 2026-024; 11.8(c)(8)(C)",
    conflict:
      "It follows an early ISO into Regular Trading Hours and beyond, but not from the Early Trading Session into the Pre-Opening Session.",
    reading: "The level stays shut, under the paragraph on extended hours.",
    shownBy: "@finding-18",
  },
  {
    id: 19,
    where: "11.13(a)(4)(C) and (D)",
    conflict:
      "They cover orders at equal prices, and 11.9(c)(11)(B)(i) ranks only an inbound order back to lock the book. A minimum quantity or high fees can leave a displayed or re-priced order across another. It is also open whether the third sentence of (B)(i) covers an order that only the resting order's minimum keeps from trading.",
    reading:
      "An inbound non-displayed order is ranked back whichever minimum stops it. Any other order rests at its own price, and the order that it crosses can still trade at its ranked price.",
    shownBy: "@finding-19",
  },
  {
    id: 20,
    where: "The example of 2026-029",
    conflict:
      "It cites 11.9(g)(2) for sliding an order, where the rest of the filing cites (g)(1). No filing says what (g)(2) holds.",
    reading: "No clause is given that number. Price Adjust goes by name.",
    shownBy: "@finding-20",
  },
  {
    id: 21,
    where: "11.13(a)(4)(D) of 2026-029",
    conflict:
      "Exhibit 5 words its first case by the incoming sell order. Item 3, and 2025-142, word it by the resting bid.",
    reading: "They are the same case.",
    shownBy: null,
  },
  {
    id: 22,
    where: "Footnote 14 of 2025-142; Item 3 of 2026-029",
    conflict:
      "The first calls its text identical to EDGX's proposal. The second says that its own differs from EDGX's approved text only in cross-references. Yet the two BZX texts differ in all of (B)(i) to (iii).",
    reading: "EDGX is modelled on 2026-029, and none of its clauses counts as filed.",
    shownBy: null,
  },
  {
    id: 23,
    where: "Footnotes 25 and 26 of 2026-022",
    conflict:
      "They cite 11.6(l)(1)(B), the rule for displayed orders, for how non-displayed orders slide. The text amended is 11.6(l)(3).",
    reading: "11.6(l)(3) applies.",
    shownBy: null,
  },
  {
    id: 24,
    where: "Item 3 and Example 1 of the 2026 ISO filings",
    conflict:
      "Item 3 has resting orders re-price to the ISO's limit. Exhibit 5 names no price, and in Example 1 that limit happens to be the order's locking price.",
    reading: "A single slide moves to its locking price only. It takes a Multiple instruction to go further.",
    shownBy: "@finding-24",
  },
  {
    id: 25,
    where: "11.13(a)(4)(D)",
    conflict:
      "Half a tick under a $1.00 bid could be $0.995 or $0.99995. Below $1.00 the paragraph does not apply, and nothing says what does.",
    reading:
      "It is $0.995, even if bids rest between the two, and a sell limited above that does not trade with it. Below $1.00 a locked order does not trade.",
    shownBy: "@finding-25",
  },
  {
    id: 26,
    where: "11.9(d)(2)(ii) and (iii) of 2025-142",
    conflict:
      "After a rise, (iii) grants the whole second, yet Examples 2 and 3 cut it short when the offer falls back. (ii) speaks of any lower offer, whether or not the ISO crosses it.",
    reading:
      "As (ii) has it, any fall from the offer's last value ends the second. It is assumed that the ISO must then cross it.",
    shownBy: "@finding-26",
  },
  {
    id: 27,
    where: "11.9(c)(11)(A) against (B)(ii)",
    conflict:
      "(A) routes a routable order. It also allows one to be posted. (B)(ii) routes a crossing order only if it has no price slide instruction, and (B)(i) of 2025-142 posts a locking one. No text at hand covers a displayed order that could rest, or a quote that an ISO has swept.",
    reading:
      "A routable order that reaches the away quote is routed, whatever its slide instruction and whatever level is open.",
    shownBy: "@finding-27",
  },
  {
    id: 28,
    where: "11.9(d)(1) against (g)(4) of 2026-053 and 2026-024; likewise on EDGA",
    conflict:
      "(g)(4) never ranks a non-displayed order across the away quote. (d)(1) makes an ISO's price available to orders of any kind.",
    reading: "(d)(1) prevails while the level is open, for ranking and for trading.",
    shownBy: "@finding-28",
  },
  {
    id: 29,
    where: "11.9(c)(11)(A) against 11.9(d)",
    conflict:
      "(A) forbids a Non-Displayed Order to trade through a Protected Quotation, and makes no exception for an ISO.",
    reading: "11.9(d) is the exception, as Example 6 of 2026-053 shows.",
    shownBy: "@finding-29",
  },
  {
    id: 30,
    where: "11.9(d)(3) of 2026-053 and 2026-024; 11.8(c)(8)(C); 11.9(d)(1) of 2025-142",
    conflict:
      "The paragraph on carrying a level overrides the one on opening it, without repeating its exception for non-displayed ISOs. 2025-142 denies a level to a locking Non-Displayed ISO, and is silent on a crossing one.",
    reading: "A non-displayed ISO never opens a level.",
    shownBy: "@finding-30",
  },
  {
    id: 31,
    where: "Footnote 22 of the 2026 ISO filings",
    conflict:
      "It is the only account of ISO levels under the earlier rules, and speaks only of a resting order before 09:30.",
    reading: "Under those rules a level opens in every session, for new displayed orders too.",
    shownBy: "@finding-31",
  },
  {
    id: 32,
    where: "The Statutory Basis against footnote 22, in 2026-053 and likewise in 2026-024 and 2026-022",
    conflict:
      "The first promises that nothing changes for Users who keep to displayed ISOs. The footnote describes a change: before 09:30 a resting order joins a displayed ISO today, and would not under the proposal.",
    reading: "The rule text and the footnote govern, so the handling around displayed ISOs does change.",
    shownBy: "@finding-32",
  },
  {
    id: 33,
    where: "Footnote 22 against 11.9(c)(11) and (g)(4), before the 2026 ISO filings",
    conflict:
      "The footnote lets a displayed order join an ISO. The two rules keep a non-displayed order from crossing a Protected Quotation and make no exception, though a swept quote may be thought to be gone.",
    reading:
      "A level is not open to non-displayed orders. An engine may treat the swept quote as gone, but not to stretch a Non-Displayed ISO's one second.",
    shownBy: "@finding-33",
  },
  {
    id: 34,
    where: "Footnote 12 of the 2026 ISO filings",
    conflict:
      "A Post Only order is ranked or cancelled, whichever is fitting. No text at hand says which befalls one that may slide and would lock an order displayed on the exchange.",
    reading: "It is cancelled.",
    shownBy: "@finding-34",
  },
  {
    id: 35,
    where: "Footnote 8 of 2026-029",
    conflict:
      "Post Only removes liquidity in a security priced below $1.00, or where that is worth as much as posting. It does not say whose price must be below $1.00, or at what price a slid order would have posted.",
    reading:
      "The trade's price must be below $1.00, and it is weighed against the price at which the order could be ranked.",
    shownBy: "@finding-35",
  },
  {
    id: 36,
    where: "11.9(g)(1)(A), as the examples show it",
    conflict: "A slid bid is displayed a tick under the away offer, and under an offer of $0.0001 there is no price.",
    reading: "The bid is cancelled.",
    shownBy: "@finding-36",
  },
  {
    id: 37,
    where: "11.13(a)(4)(C)",
    conflict:
      "An order that arrives at the Locking Price is either cancelled or posted. The text does not say when it is which.",
    reading: "It is posted, unless an instruction of its own rules that out.",
    shownBy: "@finding-37",
  },
  {
    id: 38,
    where: "BOE p. 35 against 11.9(d)(1) and (d)(2), in 2025-142 and in the 2026 ISO filings",
    conflict:
      "BOE has a modified ISO keep its mark. The filings tie a level, and the one second, to the ISO's receipt, and none says whether a modify is one.",
    reading:
      "A modify that loses priority is a receipt: the old level closes, the session of the modify decides whether one opens, and a new second starts. A cut in size is none, so it opens no level and starts no second. Under no reading does a cut close a level, or a modify after 16:00 open a new price.",
    shownBy: "@finding-38",
  },
  {
    id: 39,
    where: "BOE p. 35 against 11.9(g)(1) and (g)(4)",
    conflict:
      "A modify's price is a limit, and a slid order stands short of its limit. No text says where it stands once a modify has cost it its priority, or whether a single slide may then slide again.",
    reading: "It slides afresh from its limit, against the away quote of that moment.",
    shownBy: "@finding-39",
  },
  {
    id: 40,
    where: "BOE pp. 77 and 90",
    conflict:
      "When a modify is refused, a setting decides whether the order stays or is cancelled. No text lists the grounds for refusing one.",
    reading:
      "A modify is refused if a new order on its terms would be rejected. The order stays, as it does by default.",
    shownBy: "@finding-40",
  },
  {
    id: 41,
    where: "BOE p. 86",
    conflict:
      "A Fill-or-Kill order is an IOC, and a routable IOC is routed. No text says whether shares on other markets count toward its fill.",
    reading: "They do not. It is filled here, within the away quote unless it is an ISO, or else cancelled.",
    shownBy: "@finding-41",
  },
  {
    id: 42,
    where: "BOE p. 78 against the ISO paragraphs and 11.9(c)(11)",
    conflict:
      "The lock-only slide is given only for displayed orders, and only against the NBBO. No text says what it does for a non-displayed order, or where an ISO holds a price open.",
    reading:
      "The order is cancelled if on entry it would cross the furthest price at which it could be ranked, an open level included. Once it rests, it slides as any order does.",
    shownBy: "@finding-42",
  },
  {
    id: 43,
    where: "Regulation NMS Rule 611(b)(4) against 11.9(c)(11)(A) and 11.9(d)",
    conflict:
      "Rule 611 allows a trade-through while a protected bid is above a protected offer. The filings do not say whether the exchanges make use of that, or route then.",
    reading:
      "The away quote limits trading in a crossed market too. An engine may trade through it, and need not route.",
    shownBy: "@finding-43",
  },
  {
    id: 44,
    where: "BOE p. 83",
    conflict:
      "A peg follows the midpoint of the best quote, this exchange's included. Only a round lot is a protected quote, and no text says whether the exchange's own odd lots count.",
    reading:
      "Every displayed order counts. An engine may leave odd lots out or add them up, and need not trade an odd lot that the away quote has crossed.",
    shownBy: "@finding-44",
  },
  {
    id: 45,
    where: "Footnote 9 of 2026-029",
    conflict:
      "The filing does not say what a peg does when the best quote is locked, or when its midpoint needs a fifth decimal, which BOE's prices do not have.",
    reading:
      "It is ranked at the exact midpoint, and trades. An engine may suspend or reject it in a locked market, and may round the midpoint in the peg's favour.",
    shownBy: "@finding-45",
  },
  {
    id: 46,
    where: "The engine protocol",
    conflict: "No text at hand says whether the id of an order that has ended may be given to a new one.",
    reading:
      "It may, and the new order inherits nothing from the old. An engine may reject or decline the new order instead.",
    shownBy: "@finding-46",
  },
];
