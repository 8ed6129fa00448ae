@clauses @assumed-by-rulebook
Feature: Fill-or-Kill orders

  Cboe's order entry specification describes them. The filings do not mention them.

  Scenario Outline: It is killed if one share is lacking, and otherwise filled at any number of prices
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <contra> 100 at <price>
    And Order 2 is entered: <contra> 200 at <high>
    And Order 3 is entered: <side> 301 at <high> - Fill-or-Kill
    Then Order 3 is cancelled pursuant to the "Fill-or-Kill" clause
    And there is no trade
    When Order 4 is entered: <side> 300 at <high> - Fill-or-Kill
    Then Order 4 trades 100 shares with Order 1 at <price> pursuant to the "Fill-or-Kill" clause
    And Order 4 trades 200 shares with Order 2 at <high>

    Examples:
      | rules                       | side | contra | price  | high   |
      | BZX@2026-053 and all others | Buy  | Sell   | $10.02 | $10.03 |
      | BZX@2026-053                | Sell | Buy    | $10.03 | $10.02 |

  Scenario Outline: It never rests
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <price> - Fill-or-Kill
    Then Order 1 is cancelled pursuant to the "Fill-or-Kill" clause

    Examples:
      | rules                       | side | price  |
      | BZX@2026-053 and all others | Buy  | $10.02 |
      | BZX@2026-053                | Sell | $10.03 |

  Scenario Outline: Shares beyond the away quote count only for an ISO
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <contra> 100 at <locking>
    And Order 2 is entered: <contra> 100 at <crossing>
    And Order 3 is entered: <side> 200 at <crossing> - Fill-or-Kill
    Then Order 3 is cancelled pursuant to the "Fill-or-Kill" clause and the "Trade-through protection" clause
    And there is no trade
    When Order 4 is entered: <side> 200 at <crossing> - Fill-or-Kill, ISO
    Then Order 4 trades 100 shares with Order 1 at <locking>
    And Order 4 trades 100 shares with Order 2 at <crossing> pursuant to the "Fill-or-Kill" clause

    Examples:
      | rules                       | side | contra | locking | crossing |
      | BZX@2026-053 and all others | Buy  | Sell   | $10.05  | $10.06   |
      | BZX@2026-053                | Sell | Buy    | $10.00  | $9.99    |

  Scenario Outline: Shares at the Locking Price count only for an order that reaches the half tick
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <contra> 200 at <price> - Non-Displayed
    And Order 2 is entered: <side> 100 at <price> - Post Only
    And Order 3 is entered: <side> 200 at <price> - Fill-or-Kill
    Then Order 3 is cancelled pursuant to the "Fill-or-Kill" clause and the "Locked book" clause
    When Order 4 is entered: <side> 200 at <high> - Fill-or-Kill
    Then Order 4 trades 200 shares with Order 1 at <mid> pursuant to the "Fill-or-Kill" clause and the "Half tick" clause

    Examples:
      | rules                       | side | contra | price  | high   | mid     |
      | BZX@2026-053 and all others | Buy  | Sell   | $10.02 | $10.03 | $10.025 |
      | BZX@2026-053                | Sell | Buy    | $10.03 | $10.02 | $10.025 |

  @assumed
  Scenario Outline: A resting minimum counts only if what is left of the order meets it
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <contra> 100 at <price>
    And Order 2 is entered: <contra> 500 at <high> - Non-Displayed, Minimum Quantity 300
    And Order 3 is entered: <side> 399 at <high> - Fill-or-Kill
    Then Order 3 is cancelled pursuant to the "Fill-or-Kill" clause and the "Resting minimum quantity" clause
    And there is no trade
    When Order 4 is entered: <side> 400 at <high> - Fill-or-Kill
    Then Order 4 trades 100 shares with Order 1 at <price>
    And Order 4 trades 300 shares with Order 2 at <high>

    Examples:
      | rules                       | side | contra | price  | high   |
      | BZX@2026-053 and all others | Buy  | Sell   | $10.02 | $10.03 |
      | BZX@2026-053                | Sell | Buy    | $10.03 | $10.02 |

  Scenario Outline: Shares in reserve count
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <contra> 300 at <price> - Max Floor 100
    And Order 2 is entered: <side> 300 at <price> - Fill-or-Kill
    Then Order 2 trades 100 shares with Order 1 at <price> pursuant to the "Fill-or-Kill" clause
    And Order 2 trades 200 shares with Order 1 at <price>

    Examples:
      | rules                       | side | contra | price  |
      | BZX@2026-053 and all others | Buy  | Sell   | $10.02 |
      | BZX@2026-053                | Sell | Buy    | $10.03 |

  @finding-41 @assumed
  Scenario Outline: A routable one is killed, not routed
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <contra> 100 at <high>
    And Order 2 is entered: <side> 200 at <locking> - Fill-or-Kill, Routable
    Then Order 2 is cancelled pursuant to the "Fill-or-Kill" clause
    And there is no trade

    Examples:
      | rules                       | side | contra | high   | locking |
      | BZX@2026-053 and all others | Buy  | Sell   | $10.03 | $10.05  |
      | BZX@2026-053                | Sell | Buy    | $10.02 | $10.00  |
