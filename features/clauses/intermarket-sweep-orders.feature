@clauses @assumed-by-rulebook
Feature: Intermarket Sweep Orders

  What an ISO may do that other orders may not: Rule 11.9(d), and 11.8(c) on EDGA.

  Scenario Outline: An ISO trades through the away quote at each price up to its limit, and no further
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <contra> 100 at <first>
    And Order 2 is entered: <contra> 100 at <limit>
    And Order 3 is entered: <contra> 100 at <beyond>
    And Order 4 is entered: <side> 300 at <limit> - IOC
    Then there is no trade
    When Order 5 is entered: <side> 300 at <limit> - ISO, IOC
    Then Order 5 trades 100 shares with Order 1 at <first> pursuant to Rule 11.9(d)
    And Order 5 trades 100 shares with Order 2 at <limit> pursuant to Rule 11.9(d)
    And Order 5 is cancelled
    And Order 3 has 100 shares remaining

    Examples:
      | rules                       | side | contra | first  | limit  | beyond |
      | BZX@2026-053 and all others | Buy  | Sell   | $10.06 | $10.07 | $10.08 |
      | BZX@2026-053 and all others | Sell | Buy    | $9.99  | $9.98  | $9.97  |

  Scenario Outline: Without the ISO marking, an order trades at the away quote but not through it
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <contra> 100 at <away>
    And Order 2 is entered: <contra> 100 at <limit>
    And Order 3 is entered: <side> 200 at <limit> - IOC
    Then Order 3 trades 100 shares with Order 1 at <away>
    And Order 3 is cancelled pursuant to the "Trade-through protection" clause

    Examples:
      | rules                       | side | contra | away   | limit  |
      | BZX@2026-053 and all others | Buy  | Sell   | $10.05 | $10.06 |
      | BZX@2026-053 and all others | Sell | Buy    | $10.00 | $9.99  |

  @finding-17 @assumed
  Scenario Outline: The away quote binds other orders, but not ISOs, outside Regular Trading Hours too
    Given the rules of <rules>
    And the session is the Pre-Opening Session
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <contra> 100 at <limit>
    And Order 2 is entered: <side> 100 at <limit> - IOC
    Then there is no trade
    And Order 2 is cancelled pursuant to the "Trade-through protection" clause
    When Order 3 is entered: <side> 100 at <limit> - ISO, IOC
    Then Order 3 trades 100 shares with Order 1 at <limit> pursuant to Rule 11.9(d)

    Examples:
      | rules                       | side | contra | limit  |
      | BZX@2026-053 and all others | Buy  | Sell   | $10.06 |
      | BZX@2026-053 and all others | Sell | Buy    | $9.99  |

  Scenario Outline: A displayed ISO rests at a limit that locks or crosses the away quote
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <locking> - ISO
    Then Order 1 is ranked and displayed at <locking> pursuant to Rule 11.9(d)
    When Order 2 is entered: <side> 100 at <crossing> - ISO, Cancel Back
    Then Order 2 is ranked and displayed at <crossing> pursuant to Rule 11.9(d)

    Examples:
      | rules                       | side | locking | crossing |
      | BZX@2026-053 and all others | Buy  | $10.05  | $10.08   |
      | BZX@2026-053 and all others | Sell | $10.00  | $9.97    |

  Scenario Outline: An ISO is not routed, even if marked routable
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <limit> - ISO, Routable
    Then Order 1 is ranked and displayed at <limit> pursuant to Rule 11.9(d) and Rule 11.13(b)

    Examples:
      | rules                       | side | limit  |
      | BZX@2026-053 and all others | Buy  | $10.06 |
      | BZX@2026-053 and all others | Sell | $9.99  |

  @assumed
  Scenario Outline: A market order cannot be an ISO
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <contra> 100 at <resting>
    And Order 2 is entered: <side> 100 at market - ISO
    Then Order 2 is rejected pursuant to Rule 11.9(d)
    And there is no trade

    Examples:
      | rules                       | side | contra | resting |
      | BZX@2026-053 and all others | Buy  | Sell   | $10.04  |
      | BZX@2026-053 and all others | Sell | Buy    | $10.01  |

  @assumed
  Scenario Outline: A non-displayed ISO is not routed either
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <locking> - Non-Displayed, ISO, Routable
    Then Order 1 is ranked at <locking> and not displayed pursuant to Rule 11.9(d) and Rule 11.13(b)

    Examples:
      | rules                     | side | locking |
      | BZX@2026-053 and the like | Buy  | $10.05  |
      | BZX@2026-053 and the like | Sell | $10.00  |
      | BZX@2025-142              | Buy  | $10.05  |
      | BZX@2025-142              | Sell | $10.00  |

  @finding-29
  Scenario Outline: An ISO may be non-displayed, and trades through the away quote on entry
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <contra> 100 at <through>
    And Order 2 is entered: <side> 300 at <limit> - Non-Displayed, ISO
    Then Order 2 trades 100 shares with Order 1 at <through> pursuant to Rule 11.9(d)
    And Order 2 has 200 shares remaining
    And the exchange displays none x none

    Examples:
      | rules                     | side | contra | through | limit  |
      | BZX@2026-053 and the like | Buy  | Sell   | $10.06  | $10.07 |
      | BZX@2026-053 and the like | Sell | Buy    | $9.99   | $9.98  |
      | BZX@2025-142              | Buy  | Sell   | $10.06  | $10.07 |
      | BZX@2025-142              | Sell | Buy    | $9.99   | $9.98  |

  @assumed
  Scenario Outline: An ISO may be displayed at the quote that it has swept, and is not routed to it
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <locking> - ISO, Routable
    Then Order 1 is ranked and displayed at <locking> pursuant to Rule 11.20(d)(3)
    And Order 1 is ranked at the locking price

    Examples:
      | rules                       | side | locking |
      | BZX@2026-053 and all others | Buy  | $10.05  |
      | BZX@2026-053                | Sell | $10.00  |
