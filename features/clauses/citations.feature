@clauses
Feature: What a decision rests on

  A wrong citation must not pass, so each scenario here names every clause behind a decision, and no other may apply.

  @assumed
  Scenario Outline: Plain orders rest, trade and are cancelled under the general clauses
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <contra> 100 at <price>
    And Order 2 is entered: <contra> 100 at <price>
    Then Order 2 is ranked and displayed at <price> pursuant to Rule 11.13(a)(4) only
    When Order 3 is entered: <side> 100 at <inside> - IOC
    Then Order 3 is cancelled pursuant to Rule 11.9(b)(1) only
    When Order 4 is entered: <side> 100 at <inside>
    Then Order 4 is ranked and displayed at <inside> pursuant to Rule 11.13(a)(4) only
    When Order 5 is entered: <side> 100 at <price>
    Then Order 5 trades 100 shares with Order 1 at <price> pursuant to Rule 11.13(a)(4) and Rule 11.12 only
    When the User cancels Order 2
    Then Order 2 is cancelled pursuant to the "Cancellation by the User" clause only
    When Order 6 is entered: <side> 100 at market - Non-Displayed
    Then Order 6 is cancelled pursuant to the "Market orders" clause and Rule 11.9(c)(11)(A) only

    Examples:
      | rules        | side | contra | price  | inside |
      | BZX@2026-053 | Buy  | Sell   | $10.03 | $10.02 |
      | BZX@2026-053 | Sell | Buy    | $10.02 | $10.03 |

  Scenario Outline: A single slide rests on display-price sliding from entry to display
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <contra> 100 at <far>
    And the User cancels Order 1
    And Order 2 is entered: <side> 200 at <limit>
    And Order 3 is entered: <side> 200 at <limit> - Multiple Price Slide
    Then Order 2 is ranked at <locking> and displayed at <shown> pursuant to Rule 11.9(g)(1)(A) and Rule 11.13(a)(4) only
    When Order 4 is entered: <contra> 100 at <locking>
    Then Order 4 trades 100 shares with Order 2 at <locking> pursuant to Rule 11.13(a)(4) and Rule 11.12 only
    When the NBBO updates to <quote>
    Then Order 2 is ranked and displayed at <locking> pursuant to Rule 11.9(g)(1)(A) only
    And Order 3 is ranked and displayed at <limit> pursuant to Rule 11.9(g)(1)(A) and Rule 11.9(g)(1)(C) only

    Examples:
      | rules        | side | contra | far    | limit  | locking | shown  | quote           |
      | BZX@2026-053 | Buy  | Sell   | $10.09 | $10.06 | $10.05  | $10.04 | $10.00 x $10.07 |
      | BZX@2026-053 | Sell | Buy    | $9.96  | $9.99  | $10.00  | $10.01 | $9.98 x $10.05  |

  Scenario Outline: A non-displayed order cites sliding only when the away quote forces it
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <locking> - Non-Displayed
    Then Order 1 is ranked at <locking> and not displayed pursuant to Rule 11.9(c)(11)(A) only
    When the User cancels Order 1
    And Order 2 is entered: <side> 100 at <limit> - Non-Displayed, Multiple Price Slide
    Then Order 2 is ranked at <locking> and not displayed pursuant to Rule 11.9(c)(11)(A), Rule 11.9(c)(11)(B)(ii) and Rule 11.9(g)(4) only
    When the NBBO updates to <falls>
    Then Order 2 is ranked at <lower> and not displayed pursuant to Rule 11.9(g)(4) only
    When Order 3 is entered: <side> 100 at <lower> - Non-Displayed
    And Order 4 is entered: <contra> 100 at <lower>
    Then Order 4 trades 100 shares with Order 2 at <lower> pursuant to Rule 11.13(a)(4) and Rule 11.12 only
    When Order 5 is entered: <side> 100 at <limit> - Non-Displayed, Multiple Price Slide
    And the NBBO updates to <rises>
    Then Order 5 is ranked at <limit> and not displayed pursuant to Rule 11.9(g)(4) only

    Examples:
      | rules        | side | contra | locking | limit  | falls           | lower  | rises           |
      | BZX@2026-053 | Buy  | Sell   | $10.05  | $10.07 | $10.00 x $10.04 | $10.04 | $10.00 x $10.08 |
      | BZX@2026-053 | Sell | Buy    | $10.00  | $9.98  | $10.01 x $10.05 | $10.01 | $9.97 x $10.05  |

  Scenario Outline: A non-displayed order that was never slid moves toward its limit on the filed text alone
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <contra> 100 at <resting> - Non-Displayed
    And Order 2 is entered: <side> 200 at <limit> - Non-Displayed, Multiple Price Slide
    And the NBBO updates to <quote>
    Then Order 2 trades 100 shares with Order 1 at <resting> pursuant to Rule 11.9(g)(4), Rule 11.13(a)(4) and Rule 11.12 only

    Examples:
      | rules        | side | contra | resting | limit  | quote           |
      | BZX@2026-053 | Buy  | Sell   | $10.06  | $10.07 | $10.00 x $10.08 |
      | BZX@2026-053 | Sell | Buy    | $9.99   | $9.98  | $9.97 x $10.05  |

  @assumed
  Scenario Outline: An order that joins a level cites the paragraph that opened it
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <level> - ISO
    Then Order 1 is ranked and displayed at <level> pursuant to Rule 11.9(d)(1) and Rule 11.13(a)(4) only
    When Order 2 is entered: <side> 100 at <level> - Cancel Back
    Then Order 2 is ranked and displayed at <level> pursuant to Rule 11.9(d)(1) and Rule 11.13(a)(4) only
    When Order 3 is entered: <side> 100 at <inside>
    Then Order 3 is ranked and displayed at <inside> pursuant to Rule 11.13(a)(4) only
    When Order 4 is entered: <side> 100 at <level> - Non-Displayed
    And the NBBO updates to <other>
    Then Order 4 is ranked at <level> and not displayed pursuant to Rule 11.9(d)(1), Rule 11.9(g)(4) and Rule 11.9(c)(11)(A) only
    When Order 5 is entered: <side> 100 at <beyond> - Non-Displayed, ISO, IOC
    And Order 6 is entered: <side> 100 at <level>
    Then Order 6 is ranked and displayed at <level> pursuant to Rule 11.9(d)(1), Rule 11.9(g)(1)(A) and Rule 11.13(a)(4) only

    Examples:
      | rules        | side | level  | inside | other           | beyond |
      | BZX@2026-053 | Buy  | $10.06 | $10.04 | $10.01 x $10.05 | $10.08 |
      | BZX@2026-053 | Sell | $9.99  | $10.01 | $10.00 x $10.04 | $9.97  |

  @assumed
  Scenario Outline: An ISO in extended hours cites that paragraph, and not the one for regular hours
    Given the rules of <rules>
    And the session is the Early Trading Session
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <contra> 100 at <limit>
    And Order 2 is entered: <side> 100 at <limit> - ISO, Post Only
    Then Order 2 is cancelled pursuant to Rule 11.9(d)(2) and Rule 11.9(c)(6) only

    Examples:
      | rules        | side | contra | limit  |
      | BZX@2026-053 | Buy  | Sell   | $10.06 |
      | BZX@2026-053 | Sell | Buy    | $9.99  |

  Scenario Outline: An order that is slid after other orders have left cites no ISO
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <limit> - Multiple Price Slide
    And the User cancels Order 1
    And Order 2 is entered: <side> 100 at <limit>
    And the time reaches 16:00:00.000
    And Order 3 is entered: <side> 100 at <limit> - GTX
    Then Order 3 is ranked at <locking> and displayed at <shown> pursuant to Rule 11.9(g)(1)(A) and Rule 11.13(a)(4) only

    Examples:
      | rules        | side | limit  | locking | shown  |
      | BZX@2026-053 | Buy  | $10.06 | $10.05  | $10.04 |
      | BZX@2026-053 | Sell | $9.99  | $10.00  | $10.01 |

  Scenario Outline: A level that ends by expiry rests on the filed text alone
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <level> - ISO
    And the time reaches 16:00:00.000
    And Order 2 is entered: <side> 100 at <level> - GTX
    Then Order 2 is ranked at <locking> and displayed at <shown> pursuant to Rule 11.9(d)(3), Rule 11.9(g)(1)(A) and Rule 11.13(a)(4) only

    Examples:
      | rules        | side | level  | locking | shown  |
      | BZX@2026-053 | Buy  | $10.06 | $10.05  | $10.04 |
      | BZX@2026-053 | Sell | $9.99  | $10.00  | $10.01 |

  Scenario Outline: A later order cites trading ahead only when it passes a non-displayed order to meet another
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <locking> - Non-Displayed
    And Order 2 is entered: <contra> 100 at <locking> - Post Only
    And Order 3 is entered: <contra> 100 at <locking> - IOC
    Then Order 3 is cancelled pursuant to Rule 11.13(a)(4)(C) and Rule 11.9(b)(1) only
    When Order 4 is entered: <side> 100 at <locking>
    Then Order 4 trades 100 shares with Order 2 at <locking> pursuant to Rule 11.13(a)(4) and Rule 11.12 only

    Examples:
      | rules        | side | contra | locking |
      | BZX@2026-053 | Buy  | Sell   | $10.03  |
      | BZX@2026-053 | Sell | Buy    | $10.02  |

  Scenario Outline: A peg cites its own clause as it moves
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <limit> - Mid-Point Peg
    And the NBBO updates to <quote>
    Then Order 1 is ranked at <midpoint> and not displayed pursuant to Rule 11.9(c)(9) only
    When Order 2 is entered: <contra> 100 at <midpoint>
    Then Order 2 trades 100 shares with Order 1 at <midpoint> pursuant to Rule 11.9(c)(9), Rule 11.13(a)(4) and Rule 11.12 only

    Examples:
      | rules        | side | contra | limit  | quote           | midpoint |
      | BZX@2026-053 | Buy  | Sell   | $10.05 | $10.00 x $10.02 | $10.01   |
      | BZX@2026-053 | Sell | Buy    | $10.00 | $10.03 x $10.05 | $10.04   |

  Scenario Outline: Under 2025-142 an order cites the locking paragraph only at a locking price
    Given the rules of <rules>
    And the time is 12:00:00.000
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <inside> - Non-Displayed
    Then Order 1 is ranked at <inside> and not displayed pursuant to Rule 11.9(c)(11)(A) only
    When Order 2 is entered: <side> 100 at <limit> - Non-Displayed
    Then Order 2 is ranked at <locking> and not displayed pursuant to Rule 11.9(c)(11)(A), Rule 11.9(c)(11)(B)(ii) and Rule 11.9(g)(4) only
    When Order 3 is entered: <side> 100 at <inside> - Non-Displayed, ISO
    And the time reaches 12:00:01.000
    Then Order 3 is ranked at <inside> and not displayed pursuant to Rule 11.9(d) and Rule 11.9(c)(11)(A) only

    Examples:
      | rules        | side | inside | limit  | locking |
      | BZX@2025-142 | Buy  | $10.04 | $10.06 | $10.05  |
      | BZX@2025-142 | Sell | $10.01 | $9.99  | $10.00  |

  Scenario Outline: An order that two ISOs fail to help cites the paragraph for each
    Given the rules of <rules>
    And the session is the Pre-Opening Session
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <limit> - ISO, GTX
    And the time reaches 16:00:00.000
    And Order 2 is entered: <side> 100 at <beyond> - ISO, GTX
    And Order 3 is entered: <side> 100 at <limit> - GTX
    Then Order 3 is ranked at <locking> and displayed at <shown> pursuant to Rule 11.9(d)(3), Rule 11.9(d)(2), Rule 11.9(g)(1)(A) and Rule 11.13(a)(4) only

    Examples:
      | rules        | side | limit  | beyond | locking | shown  |
      | BZX@2026-053 | Buy  | $10.06 | $10.07 | $10.05  | $10.04 |
      | BZX@2026-053 | Sell | $9.99  | $9.98  | $10.00  | $10.01 |

  Scenario Outline: A displayed order that locks a non-displayed one cites the locked book, and no other does
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <locking> - Non-Displayed
    And Order 2 is entered: <contra> 100 at <locking> - Post Only
    Then Order 2 is ranked and displayed at <locking> pursuant to Rule 11.9(c)(6), Rule 11.13(a)(4)(C) and Rule 11.13(a)(4) only
    When Order 3 is entered: <side> 100 at <inside> - ISO
    Then Order 3 is ranked and displayed at <inside> pursuant to Rule 11.9(d)(1) and Rule 11.13(a)(4) only

    Examples:
      | rules        | side | contra | locking | inside |
      | BZX@2026-053 | Buy  | Sell   | $10.03  | $10.02 |
      | BZX@2026-053 | Sell | Buy    | $10.02  | $10.03 |

  Scenario Outline: A half tick above one dollar rests on the filed text alone
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <locking> - Non-Displayed
    And Order 2 is entered: <contra> 100 at <locking> - Post Only
    And Order 3 is entered: <contra> 100 at <through>
    Then Order 3 trades 100 shares with Order 1 at <half> pursuant to Rule 11.13(a)(4), Rule 11.12, Rule 11.13(a)(4)(C) and Rule 11.13(a)(4)(D) only

    Examples:
      | rules        | side | contra | locking | through | half    |
      | BZX@2026-053 | Buy  | Sell   | $10.03  | $10.02  | $10.025 |
      | BZX@2026-053 | Sell | Buy    | $10.02  | $10.03  | $10.025 |

  @assumed
  Scenario Outline: The half tick under a bid at one dollar rests on an assumed reading too
    Given the rules of <rules>
    And the NBBO is $0.98 x $1.02
    When Order 1 is entered: <side> 100 at $1.00 - Non-Displayed
    And Order 2 is entered: <contra> 100 at $1.00 - Post Only
    And Order 3 is entered: <contra> 100 at $0.9999 - IOC
    Then Order 3 is cancelled pursuant to Rule 11.13(a)(4)(C), the "Locked book under a dollar" clause and Rule 11.9(b)(1) only
    When Order 4 is entered: <contra> 100 at market
    Then Order 4 trades 100 shares with Order 1 at $0.995 pursuant to Rule 11.13(a)(4)(D) and the "Locked book under a dollar" clause

    Examples:
      | rules        | side | contra |
      | BZX@2026-053 | Buy  | Sell   |

  Scenario Outline: A non-displayed ISO from regular hours and an ISO from after them are each cited
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <limit> - Non-Displayed, ISO, GTX
    And Order 2 is entered: <side> 100 at <limit> - Multiple Price Slide, GTX
    And the time reaches 16:00:00.000
    Then Order 2 is ranked at <locking> and displayed at <shown> pursuant to Rule 11.9(g)(1)(A), Rule 11.13(a)(4) and Rule 11.9(d)(1) only
    When Order 3 is entered: <side> 100 at <beyond> - ISO, GTX
    And Order 4 is entered: <side> 100 at <limit> - GTX
    Then Order 4 is ranked at <locking> and displayed at <shown> pursuant to Rule 11.9(d)(1), Rule 11.9(d)(2), Rule 11.9(g)(1)(A) and Rule 11.13(a)(4) only

    Examples:
      | rules        | side | limit  | locking | shown  | beyond |
      | BZX@2026-053 | Buy  | $10.06 | $10.05  | $10.04 | $10.07 |
      | BZX@2026-053 | Sell | $9.99  | $10.00  | $10.01 | $9.98  |

  @assumed
  Scenario Outline: A level that outlasts a move of the away quote is cited as assumed
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <level> - ISO
    And the NBBO updates to <quote>
    And Order 2 is entered: <side> 100 at <level>
    Then Order 2 is ranked and displayed at <level> pursuant to the "ISO level duration" clause

    Examples:
      | rules        | side | level  | quote           |
      | BZX@2026-053 | Buy  | $10.07 | $10.00 x $10.06 |
      | BZX@2026-053 | Sell | $9.98  | $9.99 x $10.05  |

  Scenario Outline: A fall that crosses nothing is a decision only for an ISO that it might have cancelled
    Given the rules of <rules>
    And the NBBO is <quote>
    When Order 1 is entered: <side> 100 at <limit> - Non-Displayed, ISO, Price Slide
    And the NBBO updates to <falls>
    Then Order 1 is ranked at <limit> and not displayed pursuant to Rule 11.9(d) and Rule 11.9(c)(11)(A) only

    Examples:
      | rules        | side | quote           | limit  | falls           |
      | BZX@2025-142 | Buy  | $10.00 x $10.08 | $10.04 | $10.00 x $10.06 |
      | BZX@2025-142 | Sell | $9.97 x $10.05  | $10.01 | $9.99 x $10.05  |
