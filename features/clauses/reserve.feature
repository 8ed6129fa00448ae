@clauses @assumed-by-rulebook
Feature: Reserve Orders

  Cboe's order entry and PITCH specifications describe them. The filings do not mention them.

  Scenario Outline: The display and the reserve are separate trades
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 500 at <price> - Max Floor 200
    Then Order 1 is ranked and displayed at <price> pursuant to the "Reserve" clause
    And Order 1 has 500 shares remaining
    When Order 2 is entered: <contra> 500 at <price>
    Then Order 2 trades 200 shares with Order 1 at <price> pursuant to the "Reserve" clause
    And Order 2 trades 300 shares with Order 1 at <price> pursuant to the "Reserve" clause

    Examples:
      | rules                       | side | contra | price  |
      | BZX@2026-053 and all others | Buy  | Sell   | $10.02 |
      | BZX@2026-053                | Sell | Buy    | $10.03 |

  Scenario Outline: A reserve trades after the other displayed shares at its price, and before a worse price
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 300 at <price> - Max Floor 100
    And Order 2 is entered: <side> 200 at <price>
    And Order 3 is entered: <side> 100 at <low>
    And Order 4 is entered: <contra> 600 at <low>
    Then Order 4 trades 100 shares with Order 1 at <price>
    And Order 4 trades 200 shares with Order 2 at <price>
    And Order 4 trades 200 shares with Order 1 at <price> pursuant to the "Reserve" clause
    And Order 4 trades 100 shares with Order 3 at <low>

    Examples:
      | rules                       | side | contra | low    | price  |
      | BZX@2026-053 and all others | Buy  | Sell   | $10.01 | $10.02 |
      | BZX@2026-053                | Sell | Buy    | $10.04 | $10.03 |

  @assumed
  Scenario Outline: A reserve trades after non-displayed orders and pegs
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 300 at <price> - Max Floor 100
    And Order 2 is entered: <side> 150 at <price> - Mid-Point Peg
    And Order 3 is entered: <side> 250 at <price> - Non-Displayed
    And Order 4 is entered: <contra> 700 at <price>
    Then Order 4 trades 100 shares with Order 1 at <price>
    And Order 4 trades 250 shares with Order 3 at <price>
    And Order 4 trades 150 shares with Order 2 at <price>
    And Order 4 trades 200 shares with Order 1 at <price> pursuant to the "Reserve" clause

    Examples:
      | rules                       | side | contra | price  |
      | BZX@2026-053 and all others | Buy  | Sell   | $10.02 |
      | BZX@2026-053                | Sell | Buy    | $10.03 |

  Scenario Outline: An incoming Reserve Order trades its whole size, and then displays its Max Floor
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <contra> 300 at <price>
    And Order 2 is entered: <side> 700 at <price> - Max Floor 100
    Then Order 2 trades 300 shares with Order 1 at <price>
    When Order 3 is entered: <contra> 400 at <price>
    Then Order 3 trades 100 shares with Order 2 at <price> pursuant to the "Reserve" clause
    And Order 3 trades 300 shares with Order 2 at <price>

    Examples:
      | rules                       | side | contra | price  |
      | BZX@2026-053 and all others | Buy  | Sell   | $10.02 |
      | BZX@2026-053                | Sell | Buy    | $10.03 |

  @assumed
  Scenario Outline: A display of a round lot keeps its place, and a smaller one is topped up and goes to the back
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 1,000 at <price> - Max Floor 200
    And Order 2 is entered: <side> 300 at <price>
    And Order 3 is entered: <contra> 100 at <price>
    Then Order 3 trades 100 shares with Order 1 at <price>
    When Order 4 is entered: <contra> 1 at <price>
    Then Order 4 trades 1 share with Order 1 at <price>
    And Order 1 is ranked and displayed at <price> pursuant to the "Reserve reload" clause
    When Order 5 is entered: <contra> 550 at <price>
    Then Order 5 trades 300 shares with Order 2 at <price>
    And Order 5 trades 200 shares with Order 1 at <price>
    And Order 5 trades 50 shares with Order 1 at <price>

    Examples:
      | rules                       | side | contra | price  |
      | BZX@2026-053 and all others | Buy  | Sell   | $10.02 |
      | BZX@2026-053                | Sell | Buy    | $10.03 |

  @assumed
  Scenario Outline: Two reserves trade in the order of their displays
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 300 at <price> - Max Floor 100
    And Order 2 is entered: <side> 400 at <price> - Max Floor 100
    And Order 3 is entered: <contra> 500 at <price>
    Then Order 3 trades 100 shares with Order 1 at <price>
    And Order 3 trades 100 shares with Order 2 at <price>
    And Order 3 trades 200 shares with Order 1 at <price> pursuant to the "Reserve reload" clause
    And Order 3 trades 100 shares with Order 2 at <price>

    Examples:
      | rules                       | side | contra | price  |
      | BZX@2026-053 and all others | Buy  | Sell   | $10.02 |
      | BZX@2026-053                | Sell | Buy    | $10.03 |

  Scenario Outline: A slid Reserve Order at the Locking Price trades both its parts at the half tick
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 300 at <locking> - Max Floor 100
    And Order 2 is entered: <contra> 100 at <locking> - Post Only
    And Order 3 is entered: <contra> 300 at <locking> - IOC
    Then there is no trade
    When Order 4 is entered: <contra> 300 at <shown>
    Then Order 4 trades 100 shares with Order 1 at <half> pursuant to the "Half tick" clause
    And Order 4 trades 200 shares with Order 1 at <half> pursuant to the "Half tick" clause and the "Reserve" clause

    Examples:
      | rules                       | side | contra | shown  | locking | half    |
      | BZX@2026-053 and all others | Buy  | Sell   | $10.04 | $10.05  | $10.045 |
      | BZX@2026-053                | Sell | Buy    | $10.01 | $10.00  | $10.005 |

  @assumed
  Scenario Outline: A Reserve Order holds the Locking Price for as long as it has shares
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <contra> 100 at <price> - Non-Displayed
    And Order 2 is entered: <side> 300 at <price> - Post Only, Max Floor 100
    And Order 3 is entered: <contra> 100 at <price>
    Then Order 3 trades 100 shares with Order 2 at <price>
    When Order 4 is entered: <side> 100 at <price> - IOC
    Then Order 4 is cancelled pursuant to the "Locked book" clause
    And there is no trade

    Examples:
      | rules                       | side | contra | price  |
      | BZX@2026-053 and all others | Buy  | Sell   | $10.02 |
      | BZX@2026-053                | Sell | Buy    | $10.03 |

  @assumed
  Scenario Outline: A cut comes out of the reserve first
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 500 at <price> - Max Floor 200
    And the User modifies Order 1 to 250 shares
    Then Order 1 has 250 shares remaining pursuant to the "Reserve reload" clause
    When Order 2 is entered: <contra> 250 at <price>
    Then Order 2 trades 200 shares with Order 1 at <price>
    And Order 2 trades 50 shares with Order 1 at <price>

    Examples:
      | rules                       | side | contra | price  |
      | BZX@2026-053 and all others | Buy  | Sell   | $10.02 |
      | BZX@2026-053                | Sell | Buy    | $10.03 |

  @assumed
  Scenario Outline: A re-priced Reserve Order displays its Max Floor afresh
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 600 at <locking> - Max Floor 200
    And Order 2 is entered: <contra> 50 at <locking>
    Then Order 2 trades 50 shares with Order 1 at <locking>
    When the NBBO updates to <raised>
    Then Order 1 is ranked and displayed at <locking> pursuant to the "Reserve reload" clause
    When Order 3 is entered: <contra> 550 at <locking>
    Then Order 3 trades 200 shares with Order 1 at <locking>
    And Order 3 trades 350 shares with Order 1 at <locking>

    Examples:
      | rules                       | side | contra | locking | raised          |
      | BZX@2026-053 and all others | Buy  | Sell   | $10.05  | $10.00 x $10.07 |
      | BZX@2026-053                | Sell | Buy    | $10.00  | $9.98 x $10.05  |

  @assumed
  Scenario Outline: A Max Floor on a non-displayed order is rejected
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 500 at <price> - Non-Displayed, Max Floor 100
    Then Order 1 is rejected pursuant to the "Conflicting instructions" clause

    Examples:
      | rules                       | side | price  |
      | BZX@2026-053 and all others | Buy  | $10.02 |
      | BZX@2026-053                | Sell | $10.03 |
