@clauses @assumed-by-rulebook
Feature: Post Only and minimum quantity

  The two instructions that can keep an order from trading with what it reaches.

  @finding-34 @assumed
  Scenario Outline: A displayed Post Only order that would lock a displayed order is cancelled
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <contra> 100 at <locking>
    And Order 2 is entered: <side> 100 at <locking> - Post Only
    Then Order 2 is cancelled pursuant to Rule 11.9(c)(6)
    When Order 3 is entered: <side> 100 at <inside> - Post Only
    Then Order 3 is ranked and displayed at <inside>

    Examples:
      | rules                       | side | contra | locking | inside |
      | BZX@2026-053 and all others | Buy  | Sell   | $10.03  | $10.02 |
      | BZX@2026-053                | Sell | Buy    | $10.02  | $10.03 |

  Scenario Outline: Post Only removes liquidity when the price improvement equals the fee plus the rebate
    Given the rules of <rules>
    And the fee to remove is $0.0060 and the rebate to add is $0.0040
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <contra> 100 at <resting>
    And Order 2 is entered: <side> 100 at <limit> - Post Only
    Then Order 2 trades 100 shares with Order 1 at <resting> pursuant to the "Post Only removal" clause

    Examples:
      | rules                       | side | contra | resting | limit  |
      | BZX@2026-053 and all others | Buy  | Sell   | $10.03  | $10.04 |
      | BZX@2026-053                | Sell | Buy    | $10.02  | $10.01 |

  @assumed
  Scenario Outline: Post Only does not remove when the improvement falls short by the least amount
    Given the rules of <rules>
    And the fee to remove is $0.0060 and the rebate to add is $0.004001
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <contra> 100 at <resting>
    And Order 2 is entered: <side> 100 at <limit> - Post Only
    Then there is no trade
    And Order 2 is cancelled pursuant to Rule 11.9(c)(6)

    Examples:
      | rules        | side | contra | resting | limit  |
      | BZX@2026-053 | Buy  | Sell   | $10.03  | $10.04 |
      | BZX@2026-053 | Sell | Buy    | $10.02  | $10.01 |

  Scenario Outline: Where removing pays as well as posting, Post Only removes with no improvement at all
    Given the rules of <rules>
    And the fee to remove is $0.0020 and the rebate to add is -$0.0020
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <contra> 100 at <limit>
    And Order 2 is entered: <side> 100 at <limit> - Post Only
    Then Order 2 trades 100 shares with Order 1 at <limit> pursuant to the "Post Only removal" clause

    Examples:
      | rules        | side | contra | limit  |
      | BZX@2026-053 | Buy  | Sell   | $10.03 |
      | BZX@2026-053 | Sell | Buy    | $10.02 |

  @assumed
  Scenario Outline: Post Only removes at the prices that pay, and stops at the one that does not
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <contra> 100 at <better>
    And Order 2 is entered: <contra> 100 at <limit>
    And Order 3 is entered: <side> 300 at <limit> - Post Only
    Then Order 3 trades 100 shares with Order 1 at <better> pursuant to the "Post Only removal" clause
    And Order 3 is cancelled pursuant to Rule 11.9(c)(6)

    Examples:
      | rules        | side | contra | better | limit  |
      | BZX@2026-053 | Buy  | Sell   | $10.02 | $10.03 |
      | BZX@2026-053 | Sell | Buy    | $10.03 | $10.02 |

  @finding-35 @assumed
  Scenario Outline: Post Only measures improvement from the price it could post at, not from its limit
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <contra> 100 at <away>
    And Order 2 is entered: <side> 100 at <limit> - Post Only
    Then there is no trade
    And Order 2 is cancelled pursuant to Rule 11.9(c)(6)

    Examples:
      | rules        | side | contra | away   | limit  |
      | BZX@2026-053 | Buy  | Sell   | $10.05 | $10.09 |
      | BZX@2026-053 | Sell | Buy    | $10.00 | $9.96  |

  @assumed
  Scenario Outline: Post Only always removes under one dollar, but not at one dollar
    Given the rules of <rules>
    And the NBBO is $0.98 x $1.02
    When Order 1 is entered: <contra> 100 at $0.9999
    And Order 2 is entered: <side> 100 at $0.9999 - Post Only
    Then Order 2 trades 100 shares with Order 1 at $0.9999 pursuant to the "Post Only removal" clause
    When Order 3 is entered: <contra> 100 at $1.00
    And Order 4 is entered: <side> 100 at $1.00 - Post Only
    Then Order 4 is cancelled pursuant to Rule 11.9(c)(6)

    Examples:
      | rules        | side | contra |
      | BZX@2026-053 | Buy  | Sell   |
      | BZX@2026-053 | Sell | Buy    |

  @assumed
  Scenario Outline: A displayed Post Only order posts against a slid order, but may not lock its displayed price
    Given the rules of <rules>
    And the fee to remove is $0.0100 and the rebate to add is $0.0100
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <contra> 100 at <ranked>
    And Order 2 is entered: <side> 100 at <shown> - Post Only
    Then Order 2 is cancelled pursuant to Rule 11.9(c)(6)
    When Order 3 is entered: <side> 100 at <ranked> - Post Only
    Then there is no trade
    And Order 3 is ranked and displayed at <ranked> pursuant to Rule 11.9(c)(6)

    Examples:
      | rules        | side | contra | ranked | shown  |
      | BZX@2026-053 | Buy  | Sell   | $10.00 | $10.01 |
      | BZX@2026-053 | Sell | Buy    | $10.05 | $10.04 |

  @assumed
  Scenario Outline: A displayed Post Only order is cancelled for a displayed order behind a non-displayed one
    Given the rules of <rules>
    And the fee to remove is $0.0100 and the rebate to add is $0.0100
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <contra> 100 at <hidden> - Non-Displayed
    And Order 2 is entered: <contra> 100 at <shown>
    And Order 3 is entered: <side> 100 at <shown> - Post Only
    Then there is no trade
    And Order 3 is cancelled pursuant to Rule 11.9(c)(6)

    Examples:
      | rules        | side | contra | hidden | shown  |
      | BZX@2026-053 | Buy  | Sell   | $10.02 | $10.03 |
      | BZX@2026-053 | Sell | Buy    | $10.03 | $10.02 |

  Scenario Outline: A non-displayed Post Only order is ranked at the best price it cannot trade at
    Given the rules of <rules>
    And the fee to remove is $0.0100 and the rebate to add is $0.0100
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <contra> 100 at <best>
    And Order 2 is entered: <contra> 100 at <limit>
    And Order 3 is entered: <side> 100 at <limit> - Non-Displayed, Post Only
    Then Order 3 is ranked at <best> and not displayed pursuant to Rule 11.9(c)(6)

    Examples:
      | rules        | side | contra | best   | limit  |
      | BZX@2026-053 | Buy  | Sell   | $10.02 | $10.03 |
      | BZX@2026-053 | Sell | Buy    | $10.03 | $10.02 |

  @assumed
  Scenario Outline: A slid Post Only order is cancelled if following the away quote would lock a displayed order
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <contra> 100 at <limit>
    And Order 2 is entered: <side> 100 at <limit> - Post Only, Multiple Price Slide
    And the NBBO updates to <quote>
    Then Order 2 is cancelled pursuant to Rule 11.9(c)(6)

    Examples:
      | rules        | side | contra | limit  | quote           |
      | BZX@2026-053 | Buy  | Sell   | $10.06 | $10.00 x $10.08 |
      | BZX@2026-053 | Sell | Buy    | $9.99  | $9.97 x $10.05  |

  Scenario Outline: Several fills on entry may add up to a minimum quantity
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <contra> 100 at <first>
    And Order 2 is entered: <contra> 200 at <limit>
    And Order 3 is entered: <side> 500 at <limit> - IOC, Minimum Quantity 301
    Then there is no trade
    When Order 4 is entered: <side> 500 at <limit> - IOC, Minimum Quantity 300
    Then Order 4 trades 100 shares with Order 1 at <first> pursuant to the "Minimum quantity" clause
    And Order 4 trades 200 shares with Order 2 at <limit> pursuant to the "Minimum quantity" clause

    Examples:
      | rules                       | side | contra | first  | limit  |
      | BZX@2026-053 and all others | Buy  | Sell   | $10.02 | $10.03 |
      | BZX@2026-053                | Sell | Buy    | $10.03 | $10.02 |

  Scenario Outline: One share short of the minimum, nothing trades
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <contra> 100 at <first>
    And Order 2 is entered: <contra> 199 at <limit>
    And Order 3 is entered: <side> 500 at <limit> - IOC, Minimum Quantity 300
    Then there is no trade
    And Order 3 is cancelled pursuant to the "Minimum quantity" clause

    Examples:
      | rules        | side | contra | first  | limit  |
      | BZX@2026-053 | Buy  | Sell   | $10.02 | $10.03 |
      | BZX@2026-053 | Sell | Buy    | $10.03 | $10.02 |

  @assumed
  Scenario Outline: A resting order with a minimum trades only with an order that large
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 500 at <price> - Non-Displayed, Minimum Quantity 300
    And Order 2 is entered: <contra> 299 at <price> - IOC
    Then there is no trade
    And Order 2 is cancelled pursuant to the "Resting minimum quantity" clause
    When Order 3 is entered: <contra> 300 at <price> - IOC
    Then Order 3 trades 300 shares with Order 1 at <price> pursuant to the "Resting minimum quantity" clause

    Examples:
      | rules                       | side | contra | price  |
      | BZX@2026-053 and all others | Buy  | Sell   | $10.02 |
      | BZX@2026-053                | Sell | Buy    | $10.03 |

  @assumed
  Scenario Outline: A remainder smaller than the minimum becomes the minimum
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <contra> 400 at <price>
    And Order 2 is entered: <side> 500 at <price> - Non-Displayed, Minimum Quantity 300
    Then Order 2 trades 400 shares with Order 1 at <price> pursuant to the "Minimum quantity" clause
    When Order 3 is entered: <contra> 99 at <price> - IOC
    Then there is no trade
    When Order 4 is entered: <contra> 100 at <price> - IOC
    Then Order 4 trades 100 shares with Order 2 at <price>

    Examples:
      | rules        | side | contra | price  |
      | BZX@2026-053 | Buy  | Sell   | $10.02 |
      | BZX@2026-053 | Sell | Buy    | $10.03 |

  @assumed
  Scenario Outline: An order too small for one resting minimum trades with the order behind it
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 500 at <price> - Non-Displayed, Minimum Quantity 300
    And Order 2 is entered: <side> 100 at <price> - Non-Displayed
    And Order 3 is entered: <contra> 100 at <price>
    Then Order 3 trades 100 shares with Order 2 at <price> pursuant to the "Resting minimum quantity" clause

    Examples:
      | rules        | side | contra | price  |
      | BZX@2026-053 | Buy  | Sell   | $10.02 |
      | BZX@2026-053 | Sell | Buy    | $10.03 |

  Scenario Outline: A Cancel Back order that its own Post Only instruction holds back is cancelled, whatever else it meets
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <contra> 500 at <locking> - Non-Displayed, Minimum Quantity 500
    And Order 2 is entered: <side> 100 at <locking> - Non-Displayed, Post Only, Cancel Back
    Then Order 2 is cancelled pursuant to Rule 11.9(c)(6)

    Examples:
      | rules        | side | contra | locking |
      | BZX@2026-053 | Buy  | Sell   | $10.03  |
      | BZX@2026-053 | Sell | Buy    | $10.02  |

  @assumed
  Scenario Outline: A non-displayed order too small for a resting minimum may lock it, but not cross it
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 500 at <locking> - Non-Displayed, Minimum Quantity 300
    And Order 2 is entered: <contra> 100 at <limit> - Non-Displayed, Price Slide
    Then Order 2 is ranked at <locking> and not displayed pursuant to the "Resting minimum quantity" clause and Rule 11.9(c)(11)(B)(i)
    When Order 3 is entered: <contra> 100 at <limit> - Non-Displayed, Cancel Back
    Then Order 3 is cancelled pursuant to the "Resting minimum quantity" clause and the "Cancel Back" clause
    When Order 4 is entered: <contra> 100 at <locking> - Non-Displayed, Cancel Back
    Then Order 4 is ranked at <locking> and not displayed pursuant to the "Resting minimum quantity" clause
    And there is no trade

    Examples:
      | rules        | side | contra | locking | limit  |
      | BZX@2026-053 | Buy  | Sell   | $10.03  | $10.02 |
      | BZX@2026-053 | Sell | Buy    | $10.02  | $10.03 |

  @assumed
  Scenario Outline: Post Only does not pass over a price that it declined to reach one under a dollar
    Given the rules of <rules>
    And the NBBO is $0.98 x $1.02
    When Order 1 is entered: <side> 100 at $1.00
    And Order 2 is entered: <side> 100 at $0.9999
    And Order 3 is entered: <contra> 100 at $0.9999 - Post Only
    Then there is no trade
    And Order 3 is cancelled pursuant to Rule 11.9(c)(6)

    Examples:
      | rules        | side | contra |
      | BZX@2026-053 | Buy  | Sell   |

  Scenario Outline: A Post Only order that may not slide is cancelled rather than trade
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <contra> 100 at <locking>
    And Order 2 is entered: <side> 100 at <locking> - Post Only, Cancel Back
    Then Order 2 is cancelled pursuant to Rule 11.9(c)(6)

    Examples:
      | rules                       | side | contra | locking |
      | BZX@2026-053 and all others | Buy  | Sell   | $10.03  |
      | BZX@2026-053                | Sell | Buy    | $10.02  |

  Scenario Outline: A minimum is ignored on a routable order that is IOC or displayed
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <contra> 100 at <price>
    And Order 2 is entered: <side> 500 at <price> - Routable, IOC, Minimum Quantity 300
    Then Order 2 trades 100 shares with Order 1 at <price>
    And Order 2 is cancelled pursuant to the "Minimum quantity" clause
    When Order 3 is entered: <side> 500 at <price> - Routable, Minimum Quantity 300
    Then Order 3 is ranked and displayed at <price> pursuant to the "Minimum quantity" clause
    When Order 4 is entered: <contra> 100 at <price>
    Then Order 4 trades 100 shares with Order 3 at <price>

    Examples:
      | rules                       | side | contra | price  |
      | BZX@2026-053 and all others | Buy  | Sell   | $10.02 |
      | BZX@2026-053                | Sell | Buy    | $10.03 |
