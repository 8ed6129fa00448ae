@clauses @assumed-by-rulebook
Feature: How non-displayed orders trade and post

  Rule 11.9(c)(11), and 11.6(e)(2) on EDGA and EDGX.

  Scenario Outline: A non-displayed order does not appear in the exchange's quote
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <shown>
    And Order 2 is entered: <side> 100 at <better> - Non-Displayed
    Then Order 2 is ranked at <better> and not displayed pursuant to Rule 11.9(c)(11)
    And the exchange displays <quote>

    Examples:
      | rules                       | side | shown  | better | quote         |
      | BZX@2026-053 and all others | Buy  | $10.01 | $10.03 | $10.01 x none |
      | BZX@2026-053 and all others | Sell | $10.04 | $10.02 | none x $10.04 |

  Scenario Outline: A non-displayed order trades with orders at its price or better, for their full size, and posts the rest
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <contra> 100 at <better>
    And Order 2 is entered: <contra> 200 at <limit> - Non-Displayed
    And Order 3 is entered: <contra> 100 at <worse>
    And Order 4 is entered: <side> 500 at <limit> - Non-Displayed
    Then Order 4 trades 100 shares with Order 1 at <better> pursuant to Rule 11.9(c)(11)(A)
    And Order 4 trades 200 shares with Order 2 at <limit> pursuant to Rule 11.9(c)(11)(A)
    And Order 4 is ranked at <limit> and not displayed pursuant to Rule 11.9(c)(11)(A)
    And Order 4 has 200 shares remaining

    Examples:
      | rules                       | side | contra | better | limit  | worse  |
      | BZX@2026-053 and all others | Buy  | Sell   | $10.02 | $10.03 | $10.04 |
      | BZX@2026-053 and all others | Sell | Buy    | $10.03 | $10.02 | $10.01 |

  Scenario Outline: A non-displayed order trades at the away quote but not through it
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <contra> 100 at <away>
    And Order 2 is entered: <contra> 100 at <limit>
    And Order 3 is entered: <side> 300 at <limit> - Non-Displayed
    Then Order 3 trades 100 shares with Order 1 at <away> pursuant to Rule 11.9(c)(11)(A)
    And Order 3 is ranked at <away> and not displayed pursuant to the "Trade-through protection" clause
    And Order 2 has 100 shares remaining

    Examples:
      | rules                     | side | contra | away   | limit  |
      | BZX@2026-053 and the like | Buy  | Sell   | $10.05 | $10.06 |
      | BZX@2026-053 and the like | Sell | Buy    | $10.00 | $9.99  |
      | BZX@2026-029 and the like | Buy  | Sell   | $10.05 | $10.06 |
      | BZX@2026-029 and the like | Sell | Buy    | $10.00 | $9.99  |
      | BZX@2025-142              | Buy  | Sell   | $10.05 | $10.06 |
      | BZX@2025-142              | Sell | Buy    | $10.00 | $9.99  |

  Scenario Outline: What is left of an IOC order is not posted
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <contra> 100 at <limit>
    And Order 2 is entered: <side> 300 at <limit> - Non-Displayed, IOC
    Then Order 2 trades 100 shares with Order 1 at <limit>
    And Order 2 is cancelled pursuant to Rule 11.9(c)(11)(A)

    Examples:
      | rules                     | side | contra | limit  |
      | BZX@2026-053 and the like | Buy  | Sell   | $10.03 |
      | BZX@2026-053 and the like | Sell | Buy    | $10.02 |
      | BZX@2026-029 and the like | Buy  | Sell   | $10.03 |
      | BZX@2026-029 and the like | Sell | Buy    | $10.02 |
      | BZX@2025-142              | Buy  | Sell   | $10.03 |
      | BZX@2025-142              | Sell | Buy    | $10.02 |

  Scenario Outline: What is left of a routable order is routed if it reaches the away quote, and posted if not
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <contra> 100 at <inside>
    And Order 2 is entered: <side> 300 at <away> - Non-Displayed, Routable, Cancel Back
    Then Order 2 trades 100 shares with Order 1 at <inside>
    And Order 2 routes 200 shares pursuant to Rule 11.9(c)(11)(A)
    When Order 3 is entered: <side> 300 at <inside> - Non-Displayed, Routable
    Then Order 3 is ranked at <inside> and not displayed pursuant to Rule 11.9(c)(11)(A)

    Examples:
      | rules                     | side | contra | inside | away   |
      | BZX@2026-053 and the like | Buy  | Sell   | $10.04 | $10.05 |
      | BZX@2026-053 and the like | Sell | Buy    | $10.01 | $10.00 |
      | BZX@2026-029 and the like | Buy  | Sell   | $10.04 | $10.05 |
      | BZX@2026-029 and the like | Sell | Buy    | $10.01 | $10.00 |

    @assumed
    Examples: On an assumed reading
      | rules        | side | contra | inside | away   |
      | BZX@2025-142 | Buy  | Sell   | $10.04 | $10.05 |
      | BZX@2025-142 | Sell | Buy    | $10.01 | $10.00 |

  @finding-9
  Scenario Outline: A Post Only order that would lock the book posts at the locking price
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <contra> 100 at <locking>
    And Order 2 is entered: <side> 100 at <locking> - Non-Displayed, Post Only, Price Slide
    Then there is no trade
    And Order 2 is ranked at <locking> and not displayed pursuant to Rule 11.9(c)(11)(B)(i)

    Examples:
      | rules                       | side | contra | locking |
      | BZX@2026-053 and all others | Buy  | Sell   | $10.03  |
      | BZX@2026-053 and all others | Sell | Buy    | $10.02  |

  Scenario Outline: An order whose minimum is unmet is ranked at the locking price, not at its limit
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <contra> 100 at <locking>
    And Order 2 is entered: <side> 500 at <limit> - Non-Displayed, Minimum Quantity 200, Price Slide
    Then there is no trade
    And Order 2 is ranked at <locking> and not displayed pursuant to Rule 11.9(c)(11)(B)(i) and the "Minimum quantity" clause

    Examples:
      | rules                     | side | contra | locking | limit  |
      | BZX@2026-053 and the like | Buy  | Sell   | $10.02  | $10.04 |
      | BZX@2026-053 and the like | Sell | Buy    | $10.03  | $10.01 |
      | BZX@2026-029 and the like | Buy  | Sell   | $10.02  | $10.04 |
      | BZX@2026-029 and the like | Sell | Buy    | $10.03  | $10.01 |
      | BZX@2025-142              | Buy  | Sell   | $10.02  | $10.04 |
      | BZX@2025-142              | Sell | Buy    | $10.03  | $10.01 |

  Scenario Outline: With no price slide instruction, an order that its own instruction keeps from trading is cancelled
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <contra> 100 at <locking>
    And Order 2 is entered: <side> 500 at <locking> - Non-Displayed, <instruction>, Cancel Back
    Then there is no trade
    And Order 2 is cancelled pursuant to Rule 11.9(c)(11)(B)(i)

    Examples:
      | rules                       | side | contra | instruction          | locking |
      | BZX@2026-053 and all others | Buy  | Sell   | Post Only            | $10.03  |
      | BZX@2026-053 and all others | Buy  | Sell   | Minimum Quantity 200 | $10.03  |
      | BZX@2026-053 and all others | Sell | Buy    | Post Only            | $10.02  |
      | BZX@2026-053 and all others | Sell | Buy    | Minimum Quantity 200 | $10.02  |

  Scenario Outline: One tick short of locking the book, a Post Only order with Cancel Back posts
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <contra> 100 at <resting>
    And Order 2 is entered: <side> 500 at <limit> - Non-Displayed, Post Only, Cancel Back
    Then Order 2 is ranked at <limit> and not displayed pursuant to Rule 11.9(c)(11)(A)

    Examples:
      | rules                     | side | contra | resting | limit  |
      | BZX@2026-053 and the like | Buy  | Sell   | $10.03  | $10.02 |
      | BZX@2026-053 and the like | Sell | Buy    | $10.02  | $10.03 |
      | BZX@2026-029 and the like | Buy  | Sell   | $10.03  | $10.02 |
      | BZX@2026-029 and the like | Sell | Buy    | $10.02  | $10.03 |
      | BZX@2025-142              | Buy  | Sell   | $10.03  | $10.02 |
      | BZX@2025-142              | Sell | Buy    | $10.02  | $10.03 |

  @finding-15
  Scenario Outline: An order may lock the away quote with no price slide instruction
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <locking> - Non-Displayed, Cancel Back
    Then Order 1 is ranked at <locking> and not displayed pursuant to Rule 11.9(c)(11)(A)

    Examples:
      | rules                     | side | locking |
      | BZX@2026-053 and the like | Buy  | $10.05  |
      | BZX@2026-053 and the like | Sell | $10.00  |
      | BZX@2026-029 and the like | Buy  | $10.05  |
      | BZX@2026-029 and the like | Sell | $10.00  |
      | BZX@2025-142              | Buy  | $10.05  |
      | BZX@2025-142              | Sell | $10.00  |

  @finding-15
  Scenario Outline: Under 2025-142 the paragraph on locking prices covers the away quote too
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <locking> - Non-Displayed, Cancel Back
    Then Order 1 is ranked at <locking> and not displayed pursuant to Rule 11.9(c)(11)(B)(i)

    Examples:
      | rules        | side | locking |
      | BZX@2025-142 | Buy  | $10.05  |
      | BZX@2025-142 | Sell | $10.00  |

  @finding-27 @assumed
  Scenario Outline: A routable order that crosses the away quote is routed even if it may slide
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <limit> - Non-Displayed, Price Slide, Routable
    Then Order 1 routes 100 shares pursuant to Rule 11.9(c)(11)(A)

    Examples:
      | rules                     | side | limit  |
      | BZX@2026-053 and the like | Buy  | $10.06 |
      | BZX@2026-053 and the like | Sell | $9.99  |
      | BZX@2026-029 and the like | Buy  | $10.06 |
      | BZX@2026-029 and the like | Sell | $9.99  |
      | BZX@2025-142              | Buy  | $10.06 |
      | BZX@2025-142              | Sell | $9.99  |

  Scenario Outline: One tick across the away quote, an order is slid, cancelled or routed as its User chose
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <limit> - Non-Displayed, Price Slide
    Then Order 1 is ranked at <locking> and not displayed pursuant to Rule 11.9(c)(11)(B)(ii)
    When Order 2 is entered: <side> 100 at <limit> - Non-Displayed, Cancel Back
    Then Order 2 is cancelled pursuant to Rule 11.9(c)(11)(B)(ii)
    When Order 3 is entered: <side> 100 at <limit> - Non-Displayed, Cancel Back, Routable
    Then Order 3 routes 100 shares pursuant to Rule 11.9(c)(11)(B)(ii)

    Examples:
      | rules                       | side | limit  | locking |
      | BZX@2026-053 and all others | Buy  | $10.06 | $10.05  |
      | BZX@2026-053 and all others | Sell | $9.99  | $10.00  |

  @finding-16
  Scenario Outline: An order that crosses the away quote trades what it can before it is cancelled
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <contra> 100 at <resting>
    And Order 2 is entered: <side> 300 at <limit> - Non-Displayed, Cancel Back
    Then Order 2 trades 100 shares with Order 1 at <resting>
    And Order 2 is cancelled pursuant to Rule 11.9(c)(11)(B)(ii)

    Examples:
      | rules                     | side | contra | resting | limit  |
      | BZX@2026-053 and the like | Buy  | Sell   | $10.04  | $10.06 |
      | BZX@2026-053 and the like | Sell | Buy    | $10.01  | $9.99  |
      | BZX@2026-029 and the like | Buy  | Sell   | $10.04  | $10.06 |
      | BZX@2026-029 and the like | Sell | Buy    | $10.01  | $9.99  |
      | BZX@2025-142              | Buy  | Sell   | $10.04  | $10.06 |
      | BZX@2025-142              | Sell | Buy    | $10.01  | $9.99  |

  Scenario Outline: While two non-displayed orders lock each other, a later one trades ahead of the first
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <locking> - Non-Displayed
    And Order 2 is entered: <contra> 100 at <locking> - Non-Displayed, Post Only
    Then there is no trade
    When Order 3 is entered: <side> 100 at <locking> - Non-Displayed
    Then Order 3 trades 100 shares with Order 2 at <locking> pursuant to Rule 11.9(c)(11)(B)(iii)
    And Order 1 has 100 shares remaining

    Examples:
      | rules                       | side | contra | locking |
      | BZX@2026-053 and all others | Buy  | Sell   | $10.03  |
      | BZX@2026-053 and all others | Sell | Buy    | $10.02  |

  @assumed
  Scenario Outline: A later order also goes ahead when an unmet minimum caused the lock
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <locking> - Non-Displayed
    And Order 2 is entered: <contra> 300 at <locking> - Non-Displayed, Minimum Quantity 300
    Then there is no trade
    When Order 3 is entered: <side> 300 at <locking> - Non-Displayed
    Then Order 3 trades 300 shares with Order 2 at <locking> pursuant to Rule 11.9(c)(11)(B)(iii)

    Examples:
      | rules                     | side | contra | locking |
      | BZX@2026-053 and the like | Buy  | Sell   | $10.03  |
      | BZX@2026-053 and the like | Sell | Buy    | $10.02  |
      | BZX@2026-029 and the like | Buy  | Sell   | $10.03  |
      | BZX@2026-029 and the like | Sell | Buy    | $10.02  |
      | BZX@2025-142              | Buy  | Sell   | $10.03  |
      | BZX@2025-142              | Sell | Buy    | $10.02  |

  @finding-11
  Scenario Outline: A later order that trades ahead may be a displayed one, but it must reach the locking price
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <locking> - Non-Displayed
    And Order 2 is entered: <contra> 100 at <locking> - Non-Displayed, Post Only
    And Order 3 is entered: <side> 100 at <short> - IOC
    Then Order 3 is cancelled
    And there is no trade
    When Order 4 is entered: <side> 100 at <locking> - Displayed
    Then Order 4 trades 100 shares with Order 2 at <locking> pursuant to Rule 11.9(c)(11)(B)(iii)

    Examples:
      | rules                     | side | contra | locking | short  |
      | BZX@2026-053 and the like | Buy  | Sell   | $10.03  | $10.02 |
      | BZX@2026-053 and the like | Sell | Buy    | $10.02  | $10.03 |
      | BZX@2026-029 and the like | Buy  | Sell   | $10.03  | $10.02 |
      | BZX@2026-029 and the like | Sell | Buy    | $10.02  | $10.03 |
      | BZX@2025-142              | Buy  | Sell   | $10.03  | $10.02 |
      | BZX@2025-142              | Sell | Buy    | $10.02  | $10.03 |

  Scenario Outline: A routable IOC order is routed rather than trade through the away quote
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <contra> 100 at <limit>
    And Order 2 is entered: <side> 300 at <limit> - Non-Displayed, IOC, Routable
    Then there is no trade
    And Order 2 routes 300 shares pursuant to <rule>

    Examples:
      | rules        | side | contra | limit  | rule                             |
      | BZX@2026-053 | Buy  | Sell   | $10.06 | Rule 11.9(c)(11)(A)              |
      | BZX@2026-053 | Sell | Buy    | $9.99  | Rule 11.9(c)(11)(A)              |
      | BZX@2025-142 | Buy  | Sell   | $10.06 | Rule 11.9(c)(11)(A)              |
      | BZX@2025-142 | Sell | Buy    | $9.99  | Rule 11.9(c)(11)(A)              |
      | BZX@base     | Buy  | Sell   | $10.06 | the "Non-displayed entry" clause |
      | BZX@base     | Sell | Buy    | $9.99  | the "Non-displayed entry" clause |
