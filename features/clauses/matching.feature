@clauses @assumed-by-rulebook
Feature: Matching, priority and routing

  What every order goes through, whatever its other instructions.

  Scenario Outline: An order trades at the resting order's price, and what is left posts
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <contra> 100 at <resting>
    And Order 2 is entered: <side> 300 at <limit>
    Then Order 2 trades 100 shares with Order 1 at <resting> pursuant to Rule 11.13(a)(4)
    And Order 1 is filled
    And Order 2 is ranked and displayed at <limit> pursuant to Rule 11.13(a)(4)
    And Order 2 has 200 shares remaining

    Examples:
      | rules                       | side | contra | resting | limit  |
      | BZX@2026-053 and all others | Buy  | Sell   | $10.02  | $10.04 |
      | BZX@2026-053 and all others | Sell | Buy    | $10.03  | $10.01 |

  Scenario Outline: The best price trades first, then the earliest order
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <contra> 100 at <worse>
    And Order 2 is entered: <contra> 100 at <best>
    And Order 3 is entered: <contra> 100 at <best>
    And Order 4 is entered: <side> 250 at <worse>
    Then Order 4 trades 100 shares with Order 2 at <best> pursuant to Rule 11.12
    And Order 4 trades 100 shares with Order 3 at <best> pursuant to Rule 11.12
    And Order 4 trades 50 shares with Order 1 at <worse> pursuant to Rule 11.12
    And Order 4 is filled

    Examples:
      | rules                       | side | contra | worse  | best   |
      | BZX@2026-053 and all others | Buy  | Sell   | $10.04 | $10.03 |
      | BZX@2026-053                | Sell | Buy    | $10.01 | $10.02 |

  Scenario Outline: A better price trades first even if it is not displayed
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <contra> 100 at <shown>
    And Order 2 is entered: <contra> 100 at <better> - Non-Displayed
    And Order 3 is entered: <side> 100 at <shown>
    Then Order 3 trades 100 shares with Order 2 at <better> pursuant to Rule 11.12

    Examples:
      | rules        | side | contra | shown  | better |
      | BZX@2026-053 | Buy  | Sell   | $10.04 | $10.03 |
      | BZX@2026-053 | Sell | Buy    | $10.01 | $10.02 |

  Scenario Outline: An order filled in part keeps its place
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <contra> 200 at <price>
    And Order 2 is entered: <contra> 200 at <price>
    And Order 3 is entered: <side> 100 at <price>
    Then Order 3 trades 100 shares with Order 1 at <price>
    When Order 4 is entered: <side> 200 at <price>
    Then Order 4 trades 100 shares with Order 1 at <price> pursuant to Rule 11.12
    And Order 4 trades 100 shares with Order 2 at <price>

    Examples:
      | rules        | side | contra | price  |
      | BZX@2026-053 | Buy  | Sell   | $10.03 |
      | BZX@2026-053 | Sell | Buy    | $10.02 |

  @assumed
  Scenario Outline: At one price, displayed orders trade first, then non-displayed orders, then pegs
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <price> - Mid-Point Peg
    And Order 2 is entered: <side> 100 at <price> - Non-Displayed
    And Order 3 is entered: <side> 100 at <price>
    And Order 4 is entered: <contra> 300 at <price>
    Then Order 4 trades 100 shares with Order 3 at <price> pursuant to the "Display priority" clause
    And Order 4 trades 100 shares with Order 2 at <price> pursuant to the "Display priority" clause
    And Order 4 trades 100 shares with Order 1 at <price>

    Examples:
      | rules                       | side | contra | price  |
      | BZX@2026-053 and all others | Buy  | Sell   | $10.01 |
      | BZX@2026-053                | Sell | Buy    | $10.04 |

  @assumed
  Scenario Outline: A slid order and a displayed ISO at one price trade by timestamp
    Given the rules of <rules>
    And the session is the Pre-Opening Session
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <locking>
    And Order 2 is entered: <side> 100 at <locking> - ISO
    And Order 3 is entered: <contra> 100 at <locking>
    Then Order 3 trades 100 shares with Order 1 at <locking> pursuant to the "Display priority" clause

    Examples:
      | rules        | side | contra | locking |
      | BZX@2026-053 | Buy  | Sell   | $10.05  |
      | BZX@2026-053 | Sell | Buy    | $10.00  |

  @assumed
  Scenario Outline: A slid order ranks with the displayed orders, by timestamp
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <locking> - Non-Displayed
    And Order 2 is entered: <side> 100 at <limit>
    And Order 3 is entered: <contra> 100 at <locking>
    Then Order 3 trades 100 shares with Order 2 at <locking> pursuant to the "Display priority" clause

    Examples:
      | rules        | side | contra | locking | limit  |
      | BZX@2026-053 | Buy  | Sell   | $10.05  | $10.06 |
      | BZX@2026-053 | Sell | Buy    | $10.00  | $9.99  |

  @assumed
  Scenario Outline: Orders re-priced together return in their earlier time order
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <contra> 100 at <resting>
    And Order 2 is entered: <side> 100 at <first> - Multiple Price Slide
    And Order 3 is entered: <side> 100 at <second> - Multiple Price Slide
    Then there is no trade
    When the NBBO updates to <quote>
    Then Order 2 trades 100 shares with Order 1 at <resting> pursuant to the "Re-pricing sequence" clause
    And Order 3 is ranked and displayed at <second>

    Examples:
      | rules                       | side | contra | resting | first  | second | quote           |
      | BZX@2026-053 and all others | Buy  | Sell   | $10.06  | $10.07 | $10.08 | $10.00 x $10.10 |
      | BZX@2026-053                | Sell | Buy    | $9.99   | $9.98  | $9.97  | $9.95 x $10.05  |

  @assumed
  Scenario Outline: Orders re-priced together to one price keep their order
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <limit> - Non-Displayed
    And Order 2 is entered: <side> 100 at <limit> - Non-Displayed
    And the NBBO updates to <quote>
    And Order 3 is entered: <contra> 100 at <locking>
    Then Order 3 trades 100 shares with Order 1 at <locking> pursuant to the "Re-pricing sequence" clause

    Examples:
      | rules        | side | contra | limit  | quote           | locking |
      | BZX@2026-053 | Buy  | Sell   | $10.06 | $10.00 x $10.03 | $10.03  |
      | BZX@2026-053 | Sell | Buy    | $9.99  | $10.02 x $10.05 | $10.02  |

  @assumed
  Scenario Outline: A peg that is re-priced goes behind one that stayed
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <limit> - Mid-Point Peg
    And Order 2 is entered: <side> 100 at <cap> - Mid-Point Peg
    And the NBBO updates to <quote>
    And Order 3 is entered: <contra> 100 at <cap>
    Then Order 3 trades 100 shares with Order 2 at <cap> pursuant to the "Re-pricing sequence" clause

    Examples:
      | rules        | side | contra | limit  | cap    | quote           |
      | BZX@2026-053 | Buy  | Sell   | $10.05 | $10.01 | $10.00 x $10.02 |
      | BZX@2026-053 | Sell | Buy    | $10.00 | $10.04 | $10.03 x $10.05 |

  @assumed
  Scenario Outline: A displayed order that is re-priced goes behind the ISO that let it move
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <limit>
    And Order 2 is entered: <side> 100 at <locking> - ISO
    And Order 3 is entered: <contra> 100 at <locking>
    Then Order 3 trades 100 shares with Order 2 at <locking> pursuant to the "Re-pricing sequence" clause

    Examples:
      | rules        | side | contra | limit  | locking |
      | BZX@2026-053 | Buy  | Sell   | $10.06 | $10.05  |
      | BZX@2026-053 | Sell | Buy    | $9.99  | $10.00  |

  @assumed
  Scenario Outline: An order that must move does not trade at the price it is leaving
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <cap> - Mid-Point Peg
    And Order 2 is entered: <contra> 100 at <floor> - Mid-Point Peg, Post Only
    And the NBBO updates to <quote>
    Then there is no trade
    And Order 1 is ranked at <midpoint> and not displayed pursuant to the "Re-pricing sequence" clause
    And Order 2 is ranked at <midpoint> and not displayed pursuant to the "Re-pricing sequence" clause

    Examples:
      | rules        | side | contra | cap    | floor  | quote           | midpoint |
      | BZX@2026-053 | Buy  | Sell   | $10.09 | $10.00 | $10.04 x $10.10 | $10.07   |
      | BZX@2026-053 | Sell | Buy    | $9.96  | $10.05 | $9.95 x $10.01  | $9.98    |

  Scenario Outline: An IOC order trades what it can and is then cancelled
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <contra> 100 at <limit>
    And Order 2 is entered: <side> 300 at <limit> - IOC
    Then Order 2 trades 100 shares with Order 1 at <limit>
    And Order 2 is cancelled pursuant to Rule 11.9(b)(1)
    And the book is empty

    Examples:
      | rules                       | side | contra | limit  |
      | BZX@2026-053 and all others | Buy  | Sell   | $10.03 |
      | BZX@2026-053                | Sell | Buy    | $10.02 |

  @assumed
  Scenario Outline: A market order trades as far as the away quote and never rests
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <contra> 100 at <away>
    And Order 2 is entered: <contra> 100 at <beyond>
    And Order 3 is entered: <side> 300 at market
    Then Order 3 trades 100 shares with Order 1 at <away> pursuant to the "Market orders" clause
    And Order 3 is cancelled pursuant to the "Market orders" clause and the "Trade-through protection" clause

    Examples:
      | rules                       | side | contra | away   | beyond |
      | BZX@2026-053 and all others | Buy  | Sell   | $10.05 | $10.06 |
      | BZX@2026-053                | Sell | Buy    | $10.00 | $9.99  |

  @assumed
  Scenario Outline: With no away quote to protect, a market order trades at any price and is not routed
    Given the rules of <rules>
    And the NBBO is <quote>
    When Order 1 is entered: <contra> 100 at <far>
    And Order 2 is entered: <side> 300 at market - Non-Displayed, Routable
    Then Order 2 trades 100 shares with Order 1 at <far>
    And Order 2 is cancelled pursuant to the "Market orders" clause

    Examples:
      | rules        | side | contra | quote         | far    |
      | BZX@2026-053 | Buy  | Sell   | $10.00 x none | $11.00 |
      | BZX@2026-053 | Sell | Buy    | none x $10.05 | $9.05  |

  @assumed
  Scenario Outline: A routable order that reaches the away quote trades here first, and the rest is routed
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <contra> 100 at <away>
    And Order 2 is entered: <side> 300 at <away> - Routable
    Then Order 2 trades 100 shares with Order 1 at <away>
    And Order 2 routes 200 shares pursuant to Rule 11.13(b)
    When Order 3 is entered: <side> 300 at <inside> - Routable
    Then Order 3 is ranked and displayed at <inside>

    Examples:
      | rules                       | side | contra | away   | inside |
      | BZX@2026-053 and all others | Buy  | Sell   | $10.05 | $10.04 |
      | BZX@2026-053                | Sell | Buy    | $10.00 | $10.01 |

  Scenario Outline: IOC and market orders are routed too
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <away> - Routable, IOC
    Then Order 1 is routed pursuant to Rule 11.13(b)
    When Order 2 is entered: <side> 100 at market - Routable
    Then Order 2 is routed pursuant to Rule 11.13(b)

    Examples:
      | rules        | side | away   |
      | BZX@2026-053 | Buy  | $10.05 |
      | BZX@2026-053 | Sell | $10.00 |

  @assumed
  Scenario Outline: Post Only orders and pegs are never routed
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <away> - Routable, Mid-Point Peg
    Then Order 1 is ranked at $10.025 and not displayed pursuant to Rule 11.13(b)
    When the User cancels Order 1
    And Order 2 is entered: <side> 100 at <away> - Routable, Post Only
    Then Order 2 is ranked at <away> and displayed at <shown> pursuant to Rule 11.13(b)

    Examples:
      | rules        | side | away   | shown  |
      | BZX@2026-053 | Buy  | $10.05 | $10.04 |
      | BZX@2026-053 | Sell | $10.00 | $10.01 |

  Scenario Outline: The User may cancel one order from the middle of a queue
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <price>
    And Order 2 is entered: <side> 100 at <price>
    And Order 3 is entered: <side> 100 at <price>
    And the User cancels Order 2
    Then Order 2 is cancelled pursuant to the "Cancellation by the User" clause
    When Order 4 is entered: <contra> 300 at <price> - IOC
    Then Order 4 trades 100 shares with Order 1 at <price>
    And Order 4 trades 100 shares with Order 3 at <price>

    Examples:
      | rules                       | side | contra | price  |
      | BZX@2026-053 and all others | Buy  | Sell   | $10.02 |
      | BZX@2026-053                | Sell | Buy    | $10.03 |

  Scenario Outline: An order that traded in part as it was re-priced can still be cancelled
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <contra> 100 at <resting>
    And Order 2 is entered: <side> 300 at <limit> - Multiple Price Slide
    And the NBBO updates to <quote>
    Then Order 2 trades 100 shares with Order 1 at <resting>
    When the User cancels Order 2
    Then Order 2 is cancelled pursuant to the "Cancellation by the User" clause

    Examples:
      | rules        | side | contra | resting | limit  | quote           |
      | BZX@2026-053 | Buy  | Sell   | $10.06  | $10.07 | $10.00 x $10.08 |
      | BZX@2026-053 | Sell | Buy    | $9.99   | $9.98  | $9.97 x $10.05  |

  @assumed
  Scenario Outline: A routable order is routed only on arrival
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <limit> - Non-Displayed, Routable
    And the NBBO updates to <quote>
    Then Order 1 is ranked at <locking> and not displayed pursuant to Rule 11.9(g)(4)

    Examples:
      | rules        | side | limit  | quote           | locking |
      | BZX@2026-053 | Buy  | $10.04 | $10.00 x $10.03 | $10.03  |
      | BZX@2026-053 | Sell | $10.01 | $10.02 x $10.05 | $10.02  |

  Scenario Outline: A cancel that comes after the fill has no effect
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <price>
    And Order 2 is entered: <contra> 100 at <price>
    Then Order 2 trades 100 shares with Order 1 at <price> pursuant to Rule 11.13(a)(4)
    When the User cancels Order 1
    Then Order 1 is filled

    Examples:
      | rules        | side | contra | price  |
      | BZX@2026-053 | Buy  | Sell   | $10.02 |
      | BZX@2026-053 | Sell | Buy    | $10.03 |

  Scenario Outline: Prices that empty and fill again keep their order
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <low>
    And Order 2 is entered: <side> 100 at <high>
    And Order 3 is entered: <side> 100 at <middle>
    And the User cancels Order 3
    And Order 4 is entered: <side> 100 at <upper>
    And Order 5 is entered: <side> 100 at <lowest>
    And the User cancels Order 4
    And Order 6 is entered: <side> 100 at <middle>
    And Order 7 is entered: <contra> 400 at <lowest>
    Then Order 7 trades 100 shares with Order 2 at <high> pursuant to Rule 11.12
    And Order 7 trades 100 shares with Order 6 at <middle>
    And Order 7 trades 100 shares with Order 1 at <low>
    And Order 7 trades 100 shares with Order 5 at <lowest>

    Examples:
      | rules        | side | contra | low    | high   | middle | upper  | lowest |
      | BZX@2026-053 | Buy  | Sell   | $10.01 | $10.04 | $10.02 | $10.03 | $10.00 |
      | BZX@2026-053 | Sell | Buy    | $10.04 | $10.01 | $10.03 | $10.02 | $10.05 |

  Scenario Outline: A limit must be a whole cent from one dollar up, and a hundredth of a cent below
    Given the rules of <rules>
    And the NBBO is none x none
    When Order 1 is entered: <side> 100 at $1.0001
    Then Order 1 is rejected pursuant to the "Minimum price variation" clause
    When Order 2 is entered: <side> 100 at $0.99995
    Then Order 2 is rejected pursuant to the "Minimum price variation" clause
    When Order 3 is entered: <side> 100 at $0.9999
    Then Order 3 is ranked and displayed at $0.9999

    Examples:
      | rules                       | side |
      | BZX@2026-053 and all others | Buy  |
      | BZX@2026-053                | Sell |

  @assumed
  Scenario Outline: Instructions that cannot go together are rejected
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at market - Post Only
    Then Order 1 is rejected pursuant to the "Conflicting instructions" clause
    When Order 2 is entered: <side> 100 at market - ISO
    Then Order 2 is rejected pursuant to the "Conflicting instructions" clause
    When Order 3 is entered: <side> 100 at <limit> - Mid-Point Peg, ISO, IOC
    Then Order 3 is rejected pursuant to the "Conflicting instructions" clause
    When Order 4 is entered: <side> 100 at <limit> - Displayed, Minimum Quantity 100
    Then Order 4 is rejected pursuant to the "Conflicting instructions" clause

    Examples:
      | rules                       | side | limit  |
      | BZX@2026-053 and all others | Buy  | $10.03 |
      | BZX@2026-053                | Sell | $10.02 |

  Scenario Outline: What is left of a routable IOC order is routed
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <contra> 100 at <away>
    And Order 2 is entered: <side> 300 at <away> - Routable, IOC
    Then Order 2 trades 100 shares with Order 1 at <away>
    And Order 2 routes 200 shares pursuant to Rule 11.13(b)

    Examples:
      | rules                     | side | contra | away   |
      | BZX@2026-053              | Buy  | Sell   | $10.05 |
      | BZX@2026-029 and the like | Sell | Buy    | $10.00 |
      | BZX@2025-142              | Buy  | Sell   | $10.05 |

  @finding-43 @assumed
  Scenario Outline: The away quote is taken to limit trading even while it is crossed
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <contra> 100 at <through>
    And the NBBO updates to <crossed>
    And Order 2 is entered: <side> 100 at <through> - IOC
    Then there is no trade

    Examples:
      | rules        | side | contra | through | crossed         |
      | BZX@2026-053 | Buy  | Sell   | $10.07  | $10.06 x $10.05 |
      | BZX@2026-053 | Sell | Buy    | $9.98   | $10.00 x $9.99  |

  @finding-46 @assumed
  Scenario Outline: An order that is given a cancelled order's id inherits nothing from it
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 300 at <crossing> - Non-Displayed
    And the User cancels Order 1
    And Order 1 is entered: <side> 100 at $10.02
    Then Order 1 is ranked and displayed at $10.02
    And Order 1 has 100 shares remaining

    Examples:
      | rules        | side | crossing |
      | BZX@2026-053 | Buy  | $10.06   |
      | BZX@2026-053 | Sell | $9.99    |
