@clauses @assumed-by-rulebook
Feature: What each filing changes

  The same orders under the rules before a filing and after it.

  @finding-14 @assumed
  Scenario Outline: Before the ISO filings, a non-displayed ISO is rejected unless it is IOC
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <contra> 100 at <through>
    And Order 2 is entered: <side> 300 at <limit> - Non-Displayed, ISO
    Then Order 2 is rejected pursuant to the "Non-Displayed ISO not offered" clause
    When Order 3 is entered: <side> 300 at <limit> - Non-Displayed, ISO, IOC
    Then Order 3 trades 100 shares with Order 1 at <through> pursuant to the "Non-Displayed ISO not offered" clause

    Examples:
      | rules                     | side | contra | through | limit  |
      | BZX@2026-029 and the like | Buy  | Sell   | $10.06  | $10.07 |
      | BZX@2026-029 and the like | Sell | Buy    | $9.99   | $9.98  |

  @finding-1
  Scenario Outline: After 2025-142, what is left of a Non-Displayed ISO rests at its limit
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <contra> 100 at <through>
    And Order 2 is entered: <side> 300 at <limit> - Non-Displayed, ISO
    Then Order 2 trades 100 shares with Order 1 at <through>
    And Order 2 is ranked at <limit> and not displayed pursuant to Rule 11.9(d)(2)

    Examples:
      | rules        | side | contra | through | limit  |
      | BZX@2025-142 | Buy  | Sell   | $10.06  | $10.07 |
      | BZX@2025-142 | Sell | Buy    | $9.99   | $9.98  |

  @finding-1
  Scenario Outline: After the 2026 ISO filings, what is left of a Non-Displayed ISO slides immediately
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <contra> 100 at <through>
    And Order 2 is entered: <side> 300 at <limit> - Non-Displayed, ISO
    Then Order 2 trades 100 shares with Order 1 at <through>
    And Order 2 is ranked at <locking> and not displayed pursuant to Rule 11.9(g)(4) and Rule 11.9(c)(11)(B)(ii)

    Examples:
      | rules                     | side | contra | through | limit  | locking |
      | BZX@2026-053 and the like | Buy  | Sell   | $10.06  | $10.07 | $10.05  |
      | BZX@2026-053 and the like | Sell | Buy    | $9.99   | $9.98  | $10.00  |

  @finding-31 @assumed
  Scenario Outline: Before the 2026 ISO filings, an ISO in extended hours opens its price, and holds it into the next session
    Given the rules of <rules>
    And the session is the Pre-Opening Session
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 200 at <level> - Multiple Price Slide
    Then Order 1 is ranked at <locking> and displayed at <shown>
    When Order 2 is entered: <side> 100 at <level> - ISO
    Then Order 1 is ranked and displayed at <level> pursuant to the "ISO level in any session" clause
    When the session changes to Regular Trading Hours
    And Order 3 is entered: <side> 200 at <level>
    Then Order 3 is ranked and displayed at <level> pursuant to the "ISO level in any session" clause

    Examples:
      | rules                     | side | level  | locking | shown  |
      | BZX@2026-029 and the like | Buy  | $10.06 | $10.05  | $10.04 |
      | BZX@2026-029 and the like | Sell | $9.99  | $10.00  | $10.01 |
      | BZX@2025-142              | Sell | $9.99  | $10.00  | $10.01 |

  Scenario Outline: After the 2026 ISO filings, an ISO in extended hours opens nothing then or in the next session
    Given the rules of <rules>
    And the session is the Pre-Opening Session
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 200 at <limit> - Multiple Price Slide
    And Order 2 is entered: <side> 100 at <limit> - ISO
    Then Order 1 is ranked at <locking> and displayed at <shown> pursuant to Rule 11.9(d)(2)
    When the session changes to Regular Trading Hours
    And Order 3 is entered: <side> 200 at <limit>
    Then Order 3 is ranked at <locking> and displayed at <shown> pursuant to Rule 11.9(d)(3)

    Examples:
      | rules                     | side | limit  | locking | shown  |
      | BZX@2026-053 and the like | Buy  | $10.06 | $10.05  | $10.04 |
      | BZX@2026-053 and the like | Sell | $9.99  | $10.00  | $10.01 |

  Scenario Outline: Before the 2026 ISO filings, a non-displayed order with Multiple Price Slide never moves back
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 200 at <limit> - Non-Displayed, Multiple Price Slide
    And the NBBO updates to <quote>
    Then Order 1 is ranked at <locking> and not displayed pursuant to Rule 11.9(g)(4)

    Examples:
      | rules                     | side | limit  | quote           | locking |
      | BZX@2026-029 and the like | Buy  | $10.07 | $10.00 x $10.08 | $10.05  |
      | BZX@2026-029 and the like | Sell | $9.98  | $9.97 x $10.05  | $10.00  |
      | BZX@2025-142              | Sell | $9.98  | $9.97 x $10.05  | $10.00  |

  Scenario Outline: After the 2026 ISO filings, a non-displayed order with Multiple Price Slide returns to its limit
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 200 at <limit> - Non-Displayed, Multiple Price Slide
    And the NBBO updates to <quote>
    Then Order 1 is ranked at <limit> and not displayed pursuant to Rule 11.9(g)(4)

    Examples:
      | rules                     | side | limit  | quote           |
      | BZX@2026-053 and the like | Buy  | $10.07 | $10.00 x $10.08 |
      | BZX@2026-053 and the like | Sell | $9.98  | $9.97 x $10.05  |

  @finding-7
  Scenario Outline: Before the 2026 ISO filings, the rule itself slides a resting order that becomes crossed
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <limit> - Non-Displayed
    And Order 2 is entered: <side> 100 at <locking> - Non-Displayed
    And the NBBO updates to <quote>
    Then Order 1 is ranked at <locking> and not displayed pursuant to Rule 11.9(g)(4)
    When Order 3 is entered: <contra> 100 at <locking>
    Then Order 3 trades 100 shares with Order 2 at <locking>

    Examples:
      | rules                     | side | contra | limit  | locking | quote           |
      | BZX@2026-029 and the like | Buy  | Sell   | $10.04 | $10.03  | $10.00 x $10.03 |
      | BZX@2026-029 and the like | Sell | Buy    | $10.01 | $10.02  | $10.02 x $10.05 |
      | BZX@2025-142              | Sell | Buy    | $10.01 | $10.02  | $10.02 x $10.05 |

  Scenario Outline: 2026-029 changes the citations for a locked book, and no outcome
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 200 at <locking> - Non-Displayed
    And Order 2 is entered: <contra> 100 at <locking> - Non-Displayed, Post Only
    Then Order 2 is ranked at <locking> and not displayed pursuant to Rule 11.9(c)(11)(B)(i)
    When Order 3 is entered: <side> 100 at <locking> - IOC
    Then Order 3 trades 100 shares with Order 2 at <locking> pursuant to Rule 11.9(c)(11)(B)(iii)
    When Order 4 is entered: <contra> 100 at <locking> - Post Only
    And Order 5 is entered: <contra> 100 at market
    Then Order 5 trades 100 shares with Order 1 at <half> pursuant to Rule 11.13(a)(4)(D)

    Examples:
      | rules                     | side | contra | locking | half    |
      | BZX@2026-029 and the like | Buy  | Sell   | $10.03  | $10.025 |
      | BZX@2026-029 and the like | Sell | Buy    | $10.02  | $10.025 |

  @finding-33 @assumed
  Scenario Outline: Before the 2026 ISO filings, an ISO's level is not open to a non-displayed order
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <level> - ISO
    And Order 2 is entered: <side> 100 at <level> - Non-Displayed
    Then Order 2 is ranked at <locking> and not displayed pursuant to Rule 11.9(g)(4)
    When Order 3 is entered: <side> 100 at <level> - Non-Displayed, Cancel Back
    Then Order 3 is cancelled

    Examples:
      | rules                     | side | level  | locking |
      | BZX@2026-029 and the like | Buy  | $10.08 | $10.05  |
      | BZX@2026-029              | Sell | $9.97  | $10.00  |
      | BZX@2025-142              | Buy  | $10.08 | $10.05  |

  Scenario Outline: Before the 2026 ISO filings, a slid order is slid again when it is crossed again
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <limit> - Non-Displayed
    And the NBBO updates to <quote>
    Then Order 1 is ranked at <locking> pursuant to Rule 11.9(g)(4)
    And the exchange moves Order 1

    Examples:
      | rules                     | side | limit  | quote           | locking |
      | BZX@2026-029 and the like | Buy  | $10.08 | $10.00 x $10.03 | $10.03  |
      | BZX@2026-029              | Sell | $9.97  | $10.02 x $10.05 | $10.02  |
      | BZX@2025-142              | Sell | $9.97  | $10.02 x $10.05 | $10.02  |
