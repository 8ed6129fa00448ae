@clauses @assumed-by-rulebook
Feature: Mid-Point Pegs

  Orders that follow the midpoint: Rule 11.9(c)(9) on BZX.

  Scenario Outline: A peg follows the midpoint both ways, as far as its limit
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <limit> - Mid-Point Peg
    Then Order 1 is ranked at $10.025 and not displayed pursuant to Rule 11.9(c)(9)
    When the NBBO updates to <past>
    Then Order 1 is ranked at <limit> and not displayed pursuant to Rule 11.9(c)(9)
    When the NBBO updates to <back>
    Then Order 1 is ranked at <midpoint> and not displayed pursuant to Rule 11.9(c)(9)
    When Order 2 is entered: <contra> 100 at <midpoint>
    Then Order 2 trades 100 shares with Order 1 at <midpoint> pursuant to Rule 11.9(c)(9)

    Examples:
      | rules                       | side | contra | limit  | past            | back            | midpoint |
      | BZX@2026-053 and all others | Buy  | Sell   | $10.04 | $10.04 x $10.08 | $10.00 x $10.02 | $10.01   |
      | BZX@2026-053                | Sell | Buy    | $10.01 | $9.97 x $10.01  | $10.03 x $10.05 | $10.04   |

  Scenario Outline: The midpoint takes in this exchange's displayed orders, and not its non-displayed ones
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <limit> - Mid-Point Peg
    And Order 2 is entered: <side> 100 at <hidden> - Non-Displayed
    Then Order 1 is ranked at $10.025 and not displayed
    When Order 3 is entered: <side> 100 at <shown>
    Then Order 1 is ranked at <midpoint> and not displayed pursuant to Rule 11.9(c)(9)
    When the User cancels Order 3
    Then Order 1 is ranked at $10.025 and not displayed pursuant to Rule 11.9(c)(9)

    Examples:
      | rules        | side | limit  | hidden | shown  | midpoint |
      | BZX@2026-053 | Buy  | $10.05 | $10.02 | $10.01 | $10.03   |
      | BZX@2026-053 | Sell | $10.00 | $10.03 | $10.04 | $10.02   |

  Scenario Outline: A slid order counts toward the midpoint at its displayed price
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <limit>
    And Order 2 is entered: <side> 100 at <limit> - Mid-Point Peg
    Then Order 2 is ranked at <midpoint> and not displayed pursuant to Rule 11.9(c)(9)

    Examples:
      | rules        | side | limit  | midpoint |
      | BZX@2026-053 | Buy  | $10.06 | $10.045  |
      | BZX@2026-053 | Sell | $9.99  | $10.005  |

  Scenario Outline: A displayed order behind the away quote does not move the midpoint
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <behind>
    And Order 2 is entered: <side> 100 at <limit> - Mid-Point Peg
    Then Order 2 is ranked at $10.025 and not displayed pursuant to Rule 11.9(c)(9)

    Examples:
      | rules        | side | behind | limit  |
      | BZX@2026-053 | Buy  | $9.99  | $10.05 |
      | BZX@2026-053 | Sell | $10.06 | $10.00 |

  @finding-45 @assumed
  Scenario Outline: A slid order displayed behind a locked away quote does not move the midpoint
    Given the rules of <rules>
    And the NBBO is <quote>
    When Order 1 is entered: <side> 100 at <limit>
    And Order 2 is entered: <side> 100 at <limit> - Mid-Point Peg
    Then Order 2 is ranked at <locking> and not displayed pursuant to Rule 11.9(c)(9)

    Examples:
      | rules        | side | quote           | limit  | locking |
      | BZX@2026-053 | Buy  | $10.05 x $10.05 | $10.06 | $10.05  |
      | BZX@2026-053 | Sell | $10.00 x $10.00 | $9.99  | $10.00  |

  Scenario Outline: The alternate form takes the less aggressive of the midpoint and one tick inside its own side
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <limit> - Alternate Mid-Point Peg
    Then Order 1 is ranked at <inside> and not displayed pursuant to Rule 11.9(c)(9)
    When the NBBO updates to <narrow>
    Then Order 1 is ranked at $10.025 and not displayed pursuant to Rule 11.9(c)(9)

    Examples:
      | rules        | side | limit  | inside | narrow          |
      | BZX@2026-053 | Buy  | $10.05 | $10.01 | $10.02 x $10.03 |
      | BZX@2026-053 | Sell | $10.00 | $10.04 | $10.02 x $10.03 |

  Scenario Outline: A peg that moves trades with what it reaches
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <contra> 100 at <resting> - Non-Displayed
    And Order 2 is entered: <side> 100 at <limit> - Mid-Point Peg
    Then there is no trade
    When the NBBO updates to <quote>
    Then Order 2 trades 100 shares with Order 1 at <resting> pursuant to Rule 11.9(c)(9)

    Examples:
      | rules        | side | contra | resting | limit  | quote           |
      | BZX@2026-053 | Buy  | Sell   | $10.03  | $10.05 | $10.02 x $10.06 |
      | BZX@2026-053 | Sell | Buy    | $10.02  | $10.00 | $9.99 x $10.03  |

  Scenario Outline: A peg held at its limit keeps its place when the midpoint moves
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <limit> - Mid-Point Peg
    And the NBBO updates to <quote>
    And Order 2 is entered: <side> 100 at <limit> - Mid-Point Peg
    And the NBBO updates to <back>
    And Order 3 is entered: <contra> 100 at <limit>
    Then Order 3 trades 100 shares with Order 1 at <limit> pursuant to Rule 11.9(c)(9)

    Examples:
      | rules        | side | contra | limit  | quote           | back            |
      | BZX@2026-053 | Buy  | Sell   | $10.01 | $10.01 x $10.05 | $10.00 x $10.02 |
      | BZX@2026-053 | Sell | Buy    | $10.04 | $10.00 x $10.04 | $10.03 x $10.05 |

  @assumed
  Scenario Outline: A peg is rejected while the quote is crossed or one-sided
    Given the rules of <rules>
    And the NBBO is $10.03 x $10.02
    When Order 1 is entered: <side> 100 at <limit> - Mid-Point Peg
    Then Order 1 is rejected pursuant to the "Peg without a midpoint" clause
    When the NBBO updates to <quote>
    And Order 2 is entered: <side> 100 at <limit> - Mid-Point Peg
    Then Order 2 is rejected pursuant to the "Peg without a midpoint" clause

    Examples:
      | rules                       | side | limit  | quote         |
      | BZX@2026-053 and all others | Buy  | $10.05 | $10.00 x none |
      | BZX@2026-053                | Sell | $10.00 | none x $10.05 |

  @assumed
  Scenario Outline: A resting peg does not trade without a midpoint, and trades once there is one
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <limit> - Mid-Point Peg
    And the NBBO updates to <quote>
    And Order 2 is entered: <contra> 100 at <limit> - Non-Displayed
    Then there is no trade
    And Order 2 is ranked at <limit> and not displayed pursuant to the "Peg without a midpoint" clause
    When the NBBO updates to $10.00 x $10.05
    Then Order 1 trades 100 shares with Order 2 at <limit>

    Examples:
      | rules        | side | contra | limit  | quote         |
      | BZX@2026-053 | Buy  | Sell   | $10.02 | none x $10.05 |
      | BZX@2026-053 | Sell | Buy    | $10.03 | $10.00 x none |

  @assumed
  Scenario Outline: Other non-displayed orders still trade without a midpoint
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <limit> - Mid-Point Peg
    And Order 2 is entered: <side> 100 at <lesser> - Non-Displayed
    And the NBBO updates to <quote>
    And Order 3 is entered: <contra> 100 at <lesser>
    Then Order 3 trades 100 shares with Order 2 at <lesser> pursuant to the "Peg without a midpoint" clause

    Examples:
      | rules        | side | contra | limit  | lesser | quote         |
      | BZX@2026-053 | Buy  | Sell   | $10.02 | $10.01 | none x $10.05 |
      | BZX@2026-053 | Sell | Buy    | $10.03 | $10.04 | $10.00 x none |

  @assumed
  Scenario Outline: A peg without a midpoint is not left across the away quote, and does not trade as it moves
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <limit> - Mid-Point Peg
    And the NBBO updates to <vanishes>
    And Order 2 is entered: <contra> 100 at <resting> - Non-Displayed
    And the NBBO updates to <falls>
    Then there is no trade
    And Order 1 is ranked at <resting> and not displayed pursuant to the "Peg without a midpoint" clause

    Examples:
      | rules        | side | contra | limit  | vanishes      | resting | falls         |
      | BZX@2026-053 | Buy  | Sell   | $10.05 | none x $10.05 | $10.01  | none x $10.01 |
      | BZX@2026-053 | Sell | Buy    | $10.00 | $10.00 x none | $10.04  | $10.04 x none |

  @assumed
  Scenario Outline: Pegs that lock each other keep their prices and places when the midpoint returns
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <limit> - Mid-Point Peg, Post Only
    And Order 2 is entered: <contra> 100 at <floor> - Mid-Point Peg, Post Only
    And the NBBO updates to none x none
    And the NBBO updates to $10.00 x $10.05
    Then there is no trade
    And Order 1 is ranked at $10.025 and not displayed pursuant to the "Peg without a midpoint" clause
    And Order 2 is ranked at $10.025 and not displayed pursuant to Rule 11.9(c)(6)
    When Order 3 is entered: <contra> 100 at <floor>
    Then Order 3 trades 100 shares with Order 1 at $10.025

    Examples:
      | rules        | side | contra | limit  | floor  |
      | BZX@2026-053 | Buy  | Sell   | $10.05 | $10.00 |
      | BZX@2026-053 | Sell | Buy    | $10.00 | $10.05 |

  Scenario Outline: A new peg trades as far as the midpoint, and no further
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <contra> 100 at <within> - Non-Displayed
    And Order 2 is entered: <contra> 100 at <beyond> - Non-Displayed
    And Order 3 is entered: <side> 300 at <beyond> - Mid-Point Peg
    Then Order 3 trades 100 shares with Order 1 at <within> pursuant to Rule 11.9(c)(9)
    And Order 3 is ranked at $10.025 and not displayed

    Examples:
      | rules                       | side | contra | within | beyond |
      | BZX@2026-053 and all others | Buy  | Sell   | $10.02 | $10.03 |
      | BZX@2026-053                | Sell | Buy    | $10.03 | $10.02 |

  Scenario Outline: A peg needs no limit
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 - Mid-Point Peg
    Then Order 1 is ranked at <mid> and not displayed pursuant to the "Mid-Point Peg" clause
    When the NBBO updates to <later>
    Then Order 1 is ranked at <moved> and not displayed

    Examples:
      | rules                       | side | mid     | later           | moved  |
      | BZX@2026-053 and all others | Buy  | $10.025 | $10.50 x $10.60 | $10.55 |
      | BZX@2026-053                | Sell | $10.025 | $9.45 x $9.55   | $9.50  |

  @finding-44 @assumed
  Scenario Outline: The exchange's own odd lot is taken to count toward the midpoint
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.10
    When Order 1 is entered: <side> 50 at <inside>
    And Order 2 is entered: <side> 100 - Mid-Point Peg
    Then Order 2 is ranked at <midpoint> and not displayed

    Examples:
      | rules        | side | inside | midpoint |
      | BZX@2026-053 | Buy  | $10.02 | $10.06   |
      | BZX@2026-053 | Sell | $10.08 | $10.04   |
