@clauses @assumed-by-rulebook
Feature: The security's tick and round lot

  The tick from $1.00 up is $0.01 and the round lot is 100 shares, unless the security has others.

  Scenario Outline: A limit is judged by the security's own tick
    Given the rules of <rules>
    And the tick is $0.005
    When Order 1 is entered: <side> 100 at $10.005
    And Order 2 is entered: <side> 100 at $10.002
    Then Order 1 is ranked and displayed at $10.005
    And Order 2 is rejected pursuant to the "Minimum price variation" clause

    Examples:
      | rules                       | side |
      | BZX@2026-053 and all others | Buy  |
      | BZX@2026-053 and all others | Sell |

  Scenario Outline: A security with no tick of its own takes no limit in half pennies
    Given the rules of <rules>
    When Order 1 is entered: <side> 100 at $10.005
    Then Order 1 is rejected pursuant to the "Minimum price variation" clause

    Examples:
      | rules                       | side |
      | BZX@2026-053 and all others | Buy  |
      | BZX@2026-053 and all others | Sell |

  Scenario Outline: A slid order is displayed one of the security's ticks from the away quote
    Given the rules of <rules>
    And the tick is $0.005
    And the NBBO is $10.005 x $10.025
    When Order 1 is entered: <side> 100 at <limit>
    Then Order 1 is ranked at <locking> and displayed at <displayed> pursuant to Rule 11.9(g)(1)(A)

    Examples:
      | rules                     | side | limit  | locking | displayed |
      | BZX@2026-053 and the like | Buy  | $10.03 | $10.025 | $10.02    |
      | BZX@2026-053 and the like | Sell | $10.00 | $10.005 | $10.01    |

  Scenario Outline: The half tick is half of the security's tick
    Given the rules of <rules>
    And the tick is $0.005
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at $10.025 - Non-Displayed
    And Order 2 is entered: <contra> 100 at $10.025 - Post Only
    And Order 3 is entered: <contra> 100 at <limit>
    Then Order 3 trades 100 shares with Order 1 at <price> pursuant to Rule 11.13(a)(4)(D)

    Examples:
      | rules        | side | contra | limit  | price    |
      | BZX@2026-029 | Buy  | Sell   | $10.02 | $10.0225 |
      | BZX@2026-029 | Sell | Buy    | $10.03 | $10.0275 |

  Scenario Outline: A display of the security's round lot or more keeps its place
    Given the rules of <rules>
    And the round lot is 40 shares
    When Order 1 is entered: <side> 400 at $600.10 - Max Floor 120
    And Order 2 is entered: <side> 40 at $600.10
    And Order 3 is entered: <contra> 40 at $600.10
    And Order 4 is entered: <contra> 40 at $600.10
    Then Order 3 trades 40 shares with Order 1 at $600.10
    And Order 4 trades 40 shares with Order 1 at $600.10

    Examples:
      | rules        | side | contra |
      | BZX@2026-053 | Buy  | Sell   |
      | BZX@2026-053 | Sell | Buy    |
