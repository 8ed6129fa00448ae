@clauses @assumed-by-rulebook
Feature: Trading in a locked book

  Rule 11.13(a)(4)(C) and (D), and 11.10(a)(4)(C) and (D) on EDGX.

  Scenario Outline: A non-displayed order does not trade at a price that the other side displays
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <locking> - Non-Displayed
    And Order 2 is entered: <contra> 100 at <locking> - Post Only
    Then Order 2 is ranked and displayed at <locking> pursuant to Rule 11.13(a)(4)(C)
    When Order 3 is entered: <contra> 100 at <locking> - IOC
    Then there is no trade
    And Order 3 is cancelled pursuant to Rule 11.13(a)(4)(C)
    And Order 1 is ranked at <locking> and not displayed pursuant to Rule 11.13(a)(4)(C)

    Examples:
      | rules                       | side | contra | locking |
      | BZX@2026-053 and all others | Buy  | Sell   | $10.03  |
      | BZX@2026-053 and all others | Sell | Buy    | $10.02  |

  Scenario Outline: A slid order does not trade at a price that the other side displays
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <limit>
    And Order 2 is entered: <contra> 100 at <locking> - Post Only
    And Order 3 is entered: <contra> 100 at <locking> - IOC
    Then there is no trade
    And Order 3 is cancelled pursuant to Rule 11.13(a)(4)(C)
    And Order 1 is ranked at <locking> and displayed at <shown>

    Examples:
      | rules                     | side | contra | limit  | locking | shown  |
      | BZX@2026-053 and the like | Buy  | Sell   | $10.06 | $10.05  | $10.04 |
      | BZX@2026-053 and the like | Sell | Buy    | $9.99  | $10.00  | $10.01 |
      | BZX@2026-029 and the like | Buy  | Sell   | $10.06 | $10.05  | $10.04 |
      | BZX@2026-029 and the like | Sell | Buy    | $9.99  | $10.00  | $10.01 |
      | BZX@2025-142              | Buy  | Sell   | $10.06 | $10.05  | $10.04 |
      | BZX@2025-142              | Sell | Buy    | $9.99  | $10.00  | $10.01 |

  @finding-37 @assumed
  Scenario Outline: An order that arrives at the Locking Price is posted behind the displayed one
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <locking> - Non-Displayed
    And Order 2 is entered: <contra> 100 at <locking> - Post Only
    And Order 3 is entered: <contra> 100 at <locking>
    Then there is no trade
    And Order 3 is ranked and displayed at <locking> pursuant to Rule 11.13(a)(4)(C)
    When Order 4 is entered: <side> 100 at <locking>
    Then Order 4 trades 100 shares with Order 2 at <locking>

    Examples:
      | rules                     | side | contra | locking |
      | BZX@2026-053 and the like | Buy  | Sell   | $10.03  |
      | BZX@2026-053 and the like | Sell | Buy    | $10.02  |
      | BZX@2026-029 and the like | Buy  | Sell   | $10.03  |
      | BZX@2026-029 and the like | Sell | Buy    | $10.02  |
      | BZX@2025-142              | Buy  | Sell   | $10.03  |
      | BZX@2025-142              | Sell | Buy    | $10.02  |

  @assumed
  Scenario Outline: A non-displayed order that arrives at the Locking Price is posted, even with Cancel Back
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <locking> - Non-Displayed
    And Order 2 is entered: <contra> 100 at <locking> - Post Only
    And Order 3 is entered: <contra> 100 at <locking> - Non-Displayed, Cancel Back
    Then there is no trade
    And Order 3 is ranked at <locking> and not displayed pursuant to Rule 11.13(a)(4)(C) and Rule 11.9(c)(11)(B)(i)

    Examples:
      | rules                     | side | contra | locking |
      | BZX@2026-053 and the like | Buy  | Sell   | $10.03  |
      | BZX@2026-053 and the like | Sell | Buy    | $10.02  |
      | BZX@2026-029 and the like | Buy  | Sell   | $10.03  |
      | BZX@2026-029 and the like | Sell | Buy    | $10.02  |
      | BZX@2025-142              | Buy  | Sell   | $10.03  |
      | BZX@2025-142              | Sell | Buy    | $10.02  |

  Scenario Outline: Once the displayed order is gone, the resting order trades at its own price again
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <locking> - Non-Displayed
    And Order 2 is entered: <contra> 100 at <locking> - Post Only
    Then Order 2 is ranked and displayed at <locking> pursuant to Rule 11.13(a)(4)(C)
    When the User cancels Order 2
    And Order 3 is entered: <contra> 100 at <through>
    Then Order 3 trades 100 shares with Order 1 at <locking>

    Examples:
      | rules                     | side | contra | locking | through |
      | BZX@2026-053 and the like | Buy  | Sell   | $10.03  | $10.02  |
      | BZX@2026-053 and the like | Sell | Buy    | $10.02  | $10.03  |
      | BZX@2026-029 and the like | Buy  | Sell   | $10.03  | $10.02  |
      | BZX@2026-029 and the like | Sell | Buy    | $10.02  | $10.03  |
      | BZX@2025-142              | Buy  | Sell   | $10.03  | $10.02  |
      | BZX@2025-142              | Sell | Buy    | $10.02  | $10.03  |

  @assumed
  Scenario Outline: The exchange never displays a locked market
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <locking>
    And Order 2 is entered: <contra> 100 at <locking> - Post Only
    Then Order 2 is cancelled pursuant to Rule 11.9(c)(6)
    And the exchange displays <quote>

    Examples:
      | rules                     | side | contra | locking | quote         |
      | BZX@2026-053 and the like | Buy  | Sell   | $10.03  | $10.03 x none |
      | BZX@2026-053 and the like | Sell | Buy    | $10.02  | none x $10.02 |
      | BZX@2026-029 and the like | Buy  | Sell   | $10.03  | $10.03 x none |
      | BZX@2026-029 and the like | Sell | Buy    | $10.02  | none x $10.02 |
      | BZX@2025-142              | Buy  | Sell   | $10.03  | $10.03 x none |
      | BZX@2025-142              | Sell | Buy    | $10.02  | none x $10.02 |

  @finding-9
  Scenario Outline: An order priced one tick through the Locking Price trades half a tick inside it
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <locking> - Non-Displayed
    And Order 2 is entered: <contra> 100 at <locking> - Post Only
    And Order 3 is entered: <contra> 100 at <through>
    Then Order 3 trades 100 shares with Order 1 at <half> pursuant to Rule 11.13(a)(4)(D)
    And Order 2 is ranked and displayed at <locking>

    Examples:
      | rules                       | side | contra | locking | through | half    |
      | BZX@2026-053 and all others | Buy  | Sell   | $10.03  | $10.02  | $10.025 |
      | BZX@2026-053 and all others | Sell | Buy    | $10.02  | $10.03  | $10.025 |

  Scenario Outline: An order priced far through the Locking Price gets the same half tick
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <locking> - Non-Displayed
    And Order 2 is entered: <contra> 100 at <locking> - Post Only
    And Order 3 is entered: <contra> 100 at <through>
    Then Order 3 trades 100 shares with Order 1 at <half> pursuant to Rule 11.13(a)(4)(D)

    Examples:
      | rules                     | side | contra | locking | through | half    |
      | BZX@2026-053 and the like | Buy  | Sell   | $10.03  | $10.00  | $10.025 |
      | BZX@2026-053 and the like | Sell | Buy    | $10.02  | $10.05  | $10.025 |
      | BZX@2026-029 and the like | Buy  | Sell   | $10.03  | $10.00  | $10.025 |
      | BZX@2026-029 and the like | Sell | Buy    | $10.02  | $10.05  | $10.025 |
      | BZX@2025-142              | Buy  | Sell   | $10.03  | $10.00  | $10.025 |
      | BZX@2025-142              | Sell | Buy    | $10.02  | $10.05  | $10.025 |

  Scenario Outline: A market order trades with a locked slid order half a tick inside the Locking Price
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <limit>
    And Order 2 is entered: <contra> 100 at <locking> - Post Only
    And Order 3 is entered: <contra> 100 at market
    Then Order 3 trades 100 shares with Order 1 at <half> pursuant to Rule 11.13(a)(4)(D)

    Examples:
      | rules                     | side | contra | limit  | locking | half    |
      | BZX@2026-053 and the like | Buy  | Sell   | $10.06 | $10.05  | $10.045 |
      | BZX@2026-053 and the like | Sell | Buy    | $9.99  | $10.00  | $10.005 |
      | BZX@2026-029 and the like | Buy  | Sell   | $10.06 | $10.05  | $10.045 |
      | BZX@2026-029 and the like | Sell | Buy    | $9.99  | $10.00  | $10.005 |
      | BZX@2025-142              | Buy  | Sell   | $10.06 | $10.05  | $10.045 |
      | BZX@2025-142              | Sell | Buy    | $9.99  | $10.00  | $10.005 |

  Scenario Outline: The half tick applies to the locked price alone
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <locking> - Non-Displayed
    And Order 2 is entered: <side> 100 at <next> - Non-Displayed
    And Order 3 is entered: <contra> 100 at <locking> - Post Only
    And Order 4 is entered: <contra> 200 at <next>
    Then Order 4 trades 100 shares with Order 1 at <half> pursuant to Rule 11.13(a)(4)(D)
    And Order 4 trades 100 shares with Order 2 at <next>

    Examples:
      | rules                     | side | contra | locking | next   | half    |
      | BZX@2026-053 and the like | Buy  | Sell   | $10.03  | $10.02 | $10.025 |
      | BZX@2026-053 and the like | Sell | Buy    | $10.02  | $10.03 | $10.025 |
      | BZX@2026-029 and the like | Buy  | Sell   | $10.03  | $10.02 | $10.025 |
      | BZX@2026-029 and the like | Sell | Buy    | $10.02  | $10.03 | $10.025 |
      | BZX@2025-142              | Buy  | Sell   | $10.03  | $10.02 | $10.025 |
      | BZX@2025-142              | Sell | Buy    | $10.02  | $10.03 | $10.025 |

  Scenario Outline: The half tick is not given where it would trade through the away quote
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <locking> - Non-Displayed
    And Order 2 is entered: <contra> 100 at <locking> - Post Only
    And the NBBO updates to <quote>
    And Order 3 is entered: <contra> 100 at <through> - IOC
    Then there is no trade
    And Order 3 is cancelled pursuant to Rule 11.13(a)(4)(C)

    Examples:
      | rules                     | side | contra | locking | quote           | through |
      | BZX@2026-053 and the like | Buy  | Sell   | $10.03  | $10.03 x $10.05 | $10.02  |
      | BZX@2026-053 and the like | Sell | Buy    | $10.02  | $10.00 x $10.02 | $10.03  |
      | BZX@2026-029 and the like | Buy  | Sell   | $10.03  | $10.03 x $10.05 | $10.02  |
      | BZX@2026-029 and the like | Sell | Buy    | $10.02  | $10.00 x $10.02 | $10.03  |
      | BZX@2025-142              | Buy  | Sell   | $10.03  | $10.03 x $10.05 | $10.02  |
      | BZX@2025-142              | Sell | Buy    | $10.02  | $10.00 x $10.02 | $10.03  |

  @finding-25
  Scenario Outline: The half tick applies at exactly one dollar
    Given the rules of <rules>
    And the NBBO is $0.98 x $1.02
    When Order 1 is entered: <side> 100 at $1.00 - Non-Displayed
    And Order 2 is entered: <contra> 100 at $1.00 - Post Only
    And Order 3 is entered: <contra> 100 at market
    Then Order 3 trades 100 shares with Order 1 at <half> pursuant to Rule 11.13(a)(4)(D)

    Examples:
      | rules                     | side | contra | half   |
      | BZX@2026-053 and the like | Sell | Buy    | $1.005 |
      | BZX@2026-029 and the like | Sell | Buy    | $1.005 |
      | BZX@2025-142              | Sell | Buy    | $1.005 |

    @assumed
    Examples: On an assumed reading
      | rules                     | side | contra | half   |
      | BZX@2026-053 and the like | Buy  | Sell   | $0.995 |
      | BZX@2026-029 and the like | Buy  | Sell   | $0.995 |
      | BZX@2025-142              | Buy  | Sell   | $0.995 |

  @finding-25 @assumed
  Scenario Outline: A sell limited between one dollar and the half tick under it does not trade
    Given the rules of <rules>
    And the NBBO is $0.98 x $1.02
    When Order 1 is entered: <side> 100 at $1.00 - Non-Displayed
    And Order 2 is entered: <contra> 100 at $1.00 - Post Only
    And Order 3 is entered: <contra> 100 at $0.9999 - IOC
    Then there is no trade
    And Order 3 is cancelled pursuant to the "Locked book under a dollar" clause

    Examples:
      | rules        | side | contra |
      | BZX@2026-053 | Buy  | Sell   |

  @assumed
  Scenario Outline: An order that cannot trade with a locked slid bid is cancelled rather than displayed against it
    Given the rules of <rules>
    And the NBBO is $0.98 x $1.00
    When Order 1 is entered: <side> 100 at $1.00
    And Order 2 is entered: <contra> 100 at $1.00 - Post Only
    And Order 3 is entered: <contra> 100 at $0.9999
    Then there is no trade
    And Order 3 is cancelled pursuant to Rule 11.13(a)(4)(C)
    And the exchange displays $0.9999 x $1.00

    Examples:
      | rules        | side | contra |
      | BZX@2026-053 | Buy  | Sell   |

  @finding-25 @assumed
  Scenario Outline: Under one dollar there is no half tick, and no trade
    Given the rules of <rules>
    And the NBBO is $0.98 x $1.02
    When Order 1 is entered: <side> 500 at $0.9999 - Non-Displayed, Minimum Quantity 500
    And Order 2 is entered: <contra> 100 at $0.9999
    And Order 3 is entered: <contra> 500 at market
    Then there is no trade
    And Order 3 is cancelled pursuant to the "Locked book under a dollar" clause and Rule 11.13(a)(4)(D)

    Examples:
      | rules                       | side | contra |
      | BZX@2026-053 and all others | Buy  | Sell   |
      | BZX@2026-053                | Sell | Buy    |

  @finding-19 @assumed
  Scenario Outline: A displayed order posts at its own price across a non-displayed order that it cannot trade with
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <contra> 500 at <hidden> - Non-Displayed, Minimum Quantity 500
    And Order 2 is entered: <side> 100 at <limit>
    Then Order 2 is ranked and displayed at <limit> pursuant to the "Internally crossed book" clause
    When Order 3 is entered: <side> 500 at <hidden>
    Then Order 3 trades 500 shares with Order 1 at <hidden>

    Examples:
      | rules                       | side | contra | hidden | limit  |
      | BZX@2026-053 and all others | Buy  | Sell   | $10.02 | $10.04 |
      | BZX@2026-053                | Sell | Buy    | $10.03 | $10.01 |

  @assumed
  Scenario Outline: A slid order's displayed price is a Locking Price
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <contra> 500 at <shown> - Non-Displayed, Minimum Quantity 500
    And Order 2 is entered: <side> 100 at <limit>
    Then Order 2 is ranked at <ranked> and displayed at <shown>
    When Order 3 is entered: <side> 500 at <ranked> - IOC
    Then Order 3 trades 500 shares with Order 1 at <half> pursuant to Rule 11.13(a)(4)(D)

    Examples:
      | rules        | side | contra | shown  | limit  | ranked | half    |
      | BZX@2026-053 | Buy  | Sell   | $10.04 | $10.06 | $10.05 | $10.045 |
      | BZX@2026-053 | Sell | Buy    | $10.01 | $9.99  | $10.00 | $10.005 |

  @assumed
  Scenario Outline: A peg ranked back to lock an order returns to the midpoint when that order leaves
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <contra> 100 at <resting> - Non-Displayed
    And Order 2 is entered: <side> 100 at <limit> - Mid-Point Peg, Post Only
    Then Order 2 is ranked at <resting> and not displayed pursuant to Rule 11.9(c)(11)(B)(i)
    When the User cancels Order 1
    Then Order 2 is ranked at $10.025 and not displayed pursuant to the "Internally crossed book" clause

    Examples:
      | rules        | side | contra | resting | limit  |
      | BZX@2026-053 | Buy  | Sell   | $10.02  | $10.05 |
      | BZX@2026-053 | Sell | Buy    | $10.03  | $10.00 |

  @assumed
  Scenario Outline: Of two orders ranked back to lock another, only the one with a Multiple instruction moves on
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <contra> 100 at <resting>
    And Order 2 is entered: <side> 200 at <limit> - Non-Displayed, Minimum Quantity 200, Multiple Price Slide
    And Order 3 is entered: <side> 200 at <limit> - Non-Displayed, Minimum Quantity 200, Price Slide
    And the User cancels Order 1
    Then Order 2 is ranked at <limit> and not displayed pursuant to the "Internally crossed book" clause
    And Order 3 is ranked at <resting> and not displayed

    Examples:
      | rules        | side | contra | resting | limit  |
      | BZX@2026-053 | Buy  | Sell   | $10.02  | $10.04 |
      | BZX@2026-053 | Sell | Buy    | $10.03  | $10.01 |
