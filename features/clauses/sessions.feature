@clauses @assumed-by-rulebook
Feature: Trading sessions and expiry

  When orders are accepted, and how long they live.

  @assumed
  Scenario Outline: Orders are accepted from 04:00 until just before 20:00
    Given the rules of <rules>
    And the time is 03:59:59.999
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <price>
    Then Order 1 is rejected pursuant to the "Trading sessions" clause
    When the time reaches 04:00:00.000
    And Order 2 is entered: <side> 100 at <price>
    Then Order 2 is ranked and displayed at <price>
    When the time reaches 19:59:59.999
    And Order 3 is entered: <side> 100 at <price> - GTX
    Then Order 3 is ranked and displayed at <price>
    When the time reaches 20:00:00.000
    And Order 4 is entered: <side> 100 at <price>
    Then Order 4 is rejected pursuant to the "Trading sessions" clause

    Examples:
      | rules                       | side | price  |
      | BZX@2026-053 and all others | Buy  | $10.02 |
      | BZX@2026-053                | Sell | $10.03 |

  Scenario Outline: A Day order expires at 16:00 and a GTX order at 20:00
    Given the rules of <rules>
    And the session is the Early Trading Session
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <price> - Day
    And Order 2 is entered: <side> 100 at <price> - GTX
    And the time reaches 15:59:59.999
    Then Order 1 is ranked and displayed at <price>
    When the time reaches 16:00:00.000
    Then Order 1 has expired pursuant to the "Expiry" clause
    When the time reaches 19:59:59.999
    Then Order 2 is ranked and displayed at <price>
    When the time reaches 20:00:00.000
    Then Order 2 has expired pursuant to the "Expiry" clause

    Examples:
      | rules                       | side | price  |
      | BZX@2026-053 and all others | Buy  | $10.02 |
      | BZX@2026-053                | Sell | $10.03 |

  @finding-3 @assumed
  Scenario Outline: A Day order that arrives after hours expires at 20:00
    Given the rules of <rules>
    And the time is 16:00:00.000
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <price>
    And the time reaches 19:59:59.999
    Then Order 1 is ranked and displayed at <price>
    When the time reaches 20:00:00.000
    Then Order 1 has expired pursuant to the "Day order entered after hours" clause

    Examples:
      | rules                       | side | price  |
      | BZX@2026-053 and all others | Buy  | $10.02 |
      | BZX@2026-053                | Sell | $10.03 |

  Scenario Outline: A GTX order entered after 16:00 expires at 20:00
    Given the rules of <rules>
    And the time is 17:00:00.000
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <price> - GTX
    And the time reaches 20:00:00.000
    Then Order 1 has expired pursuant to the "Expiry" clause

    Examples:
      | rules        | side | price  |
      | BZX@2026-053 | Buy  | $10.02 |
      | BZX@2026-053 | Sell | $10.03 |

  @assumed
  Scenario Outline: Market orders are taken only in Regular Trading Hours
    Given the rules of <rules>
    And the time is 09:29:59.999
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <contra> 200 at <price> - GTX
    And Order 2 is entered: <side> 100 at market
    Then Order 2 is rejected pursuant to the "Market order hours" clause
    When the time reaches 09:30:00.000
    And Order 3 is entered: <side> 100 at market
    Then Order 3 trades 100 shares with Order 1 at <price>
    When the time reaches 16:00:00.000
    And Order 4 is entered: <side> 100 at market
    Then Order 4 is rejected pursuant to the "Market order hours" clause

    Examples:
      | rules                       | side | contra | price  |
      | BZX@2026-053 and all others | Buy  | Sell   | $10.03 |
      | BZX@2026-053                | Sell | Buy    | $10.02 |
