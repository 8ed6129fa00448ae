@clauses @assumed-by-rulebook
Feature: Modifying an order

  Cboe's order entry and PITCH specifications describe a modify. The filings do not mention one.

  Scenario Outline: A cut in size keeps time priority
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 500 at <price>
    And Order 2 is entered: <side> 200 at <price>
    And the User modifies Order 1 to 300 shares at <price>
    Then Order 1 is ranked and displayed at <price> pursuant to the "Priority after a modify" clause
    And Order 1 has 300 shares remaining
    When Order 3 is entered: <contra> 400 at <price>
    Then Order 3 trades 300 shares with Order 1 at <price>
    And Order 3 trades 100 shares with Order 2 at <price>

    Examples:
      | rules                       | side | contra | price  |
      | BZX@2026-053 and all others | Buy  | Sell   | $10.02 |
      | BZX@2026-053                | Sell | Buy    | $10.03 |

  Scenario Outline: A larger size loses time priority
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 300 at <price>
    And Order 2 is entered: <side> 200 at <price>
    And the User modifies Order 1 to 301 shares
    Then Order 1 has 301 shares remaining pursuant to the "Priority after a modify" clause
    When Order 3 is entered: <contra> 300 at <price>
    Then Order 3 trades 200 shares with Order 2 at <price>
    And Order 3 trades 100 shares with Order 1 at <price>

    Examples:
      | rules                       | side | contra | price  |
      | BZX@2026-053 and all others | Buy  | Sell   | $10.02 |
      | BZX@2026-053                | Sell | Buy    | $10.03 |

  Scenario Outline: A modify that changes nothing loses time priority
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 300 at <price>
    And Order 2 is entered: <side> 200 at <price>
    And the User modifies Order 1 to 300 shares at <price>
    Then Order 1 is ranked and displayed at <price> pursuant to the "Priority after a modify" clause
    When Order 3 is entered: <contra> 200 at <price>
    Then Order 3 trades 200 shares with Order 2 at <price>

    Examples:
      | rules                       | side | contra | price  |
      | BZX@2026-053 and all others | Buy  | Sell   | $10.02 |
      | BZX@2026-053                | Sell | Buy    | $10.03 |

  Scenario Outline: A new price loses time priority, even with a smaller size
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 300 at <high>
    And Order 2 is entered: <side> 200 at <price>
    And the User modifies Order 1 to 100 shares at <price>
    Then Order 1 is ranked and displayed at <price> pursuant to the "Modify" clause and the "Priority after a modify" clause
    When Order 3 is entered: <contra> 300 at <price>
    Then Order 3 trades 200 shares with Order 2 at <price>
    And Order 3 trades 100 shares with Order 1 at <price>

    Examples:
      | rules                       | side | contra | price  | high   |
      | BZX@2026-053 and all others | Buy  | Sell   | $10.02 | $10.03 |
      | BZX@2026-053                | Sell | Buy    | $10.03 | $10.02 |

  Scenario Outline: The quantity is the new total, counting the shares that have traded
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 500 at <price>
    And Order 2 is entered: <contra> 200 at <price>
    Then Order 2 trades 200 shares with Order 1 at <price>
    When the User modifies Order 1 to 400 shares
    Then Order 1 has 200 shares remaining pursuant to the "Modify" clause
    When the User modifies Order 1 to 600 shares at <low>
    Then Order 1 has 400 shares remaining pursuant to the "Modify" clause
    When the User modifies Order 1 to <price>
    Then Order 1 has 400 shares remaining
    When the User modifies Order 1 to 201 shares
    Then Order 1 has 1 share remaining
    When the User modifies Order 1 to 200 shares
    Then Order 1 is cancelled pursuant to the "Modify" clause

    Examples:
      | rules                       | side | contra | low    | price  |
      | BZX@2026-053 and all others | Buy  | Sell   | $10.01 | $10.02 |
      | BZX@2026-053                | Sell | Buy    | $10.04 | $10.03 |

  Scenario Outline: A total above what remains, and under the old total, is a cut
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 500 at <price>
    And Order 2 is entered: <side> 100 at <price>
    And Order 3 is entered: <contra> 300 at <price>
    Then Order 3 trades 300 shares with Order 1 at <price>
    When the User modifies Order 1 to 400 shares
    Then Order 1 has 100 shares remaining pursuant to the "Priority after a modify" clause
    When Order 4 is entered: <contra> 100 at <price>
    Then Order 4 trades 100 shares with Order 1 at <price>

    Examples:
      | rules                       | side | contra | price  |
      | BZX@2026-053 and all others | Buy  | Sell   | $10.02 |
      | BZX@2026-053                | Sell | Buy    | $10.03 |

  Scenario Outline: A modify of an order that no longer rests changes nothing
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <price>
    And Order 2 is entered: <contra> 100 at <price>
    Then Order 2 trades 100 shares with Order 1 at <price>
    When the User modifies Order 1 to 300 shares at <high>
    Then Order 1 is filled
    And the book is empty

    Examples:
      | rules                       | side | contra | price  | high   |
      | BZX@2026-053 and all others | Buy  | Sell   | $10.02 | $10.03 |
      | BZX@2026-053                | Sell | Buy    | $10.03 | $10.02 |

  Scenario Outline: A modified order inherits its instructions
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <low> - Non-Displayed, GTX
    And the User modifies Order 1 to 200 shares at <price>
    Then Order 1 is ranked at <price> and not displayed pursuant to the "Modify" clause
    When the time reaches 16:00:00.000
    Then Order 1 has 200 shares remaining

    Examples:
      | rules                       | side | low    | price  |
      | BZX@2026-053 and all others | Buy  | $10.01 | $10.02 |
      | BZX@2026-053                | Sell | $10.04 | $10.03 |

  @assumed
  Scenario Outline: A new price that reaches the other side trades
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 300 at <low>
    And Order 2 is entered: <contra> 100 at <price>
    And Order 3 is entered: <contra> 100 at <high>
    And the User modifies Order 1 to <shown>
    Then Order 1 trades 100 shares with Order 2 at <price> pursuant to the "Modified order handled as new" clause
    And Order 1 trades 100 shares with Order 3 at <high>
    And Order 1 is ranked and displayed at <shown>
    And Order 1 has 100 shares remaining

    Examples:
      | rules                       | side | contra | low    | price  | high   | shown  |
      | BZX@2026-053 and all others | Buy  | Sell   | $10.01 | $10.02 | $10.03 | $10.04 |
      | BZX@2026-053                | Sell | Buy    | $10.04 | $10.03 | $10.02 | $10.01 |

  @assumed
  Scenario Outline: A new price across the away quote is slid or cancelled, and does not trade through it
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <price>
    And Order 2 is entered: <side> 100 at <price> - Cancel Back
    And Order 3 is entered: <side> 100 at <price> - Non-Displayed
    And Order 4 is entered: <contra> 100 at <crossing>
    And the User modifies Order 1 to <crossing>
    And the User modifies Order 2 to <crossing>
    And the User modifies Order 3 to <crossing>
    Then there is no trade
    And Order 1 is ranked at <locking> and displayed at <shown> pursuant to the "Modified order handled as new" clause
    And Order 2 is cancelled
    And Order 3 is ranked at <locking> and not displayed

    Examples:
      | rules                       | side | contra | price  | shown  | locking | crossing |
      | BZX@2026-053 and all others | Buy  | Sell   | $10.02 | $10.04 | $10.05  | $10.06   |
      | BZX@2026-053                | Sell | Buy    | $10.03 | $10.01 | $10.00  | $9.99    |

  Scenario Outline: A slid order that is cut at its limit stays where it is
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 300 at <far>
    And Order 2 is entered: <side> 300 at <far>
    And the User modifies Order 1 to 200 shares at <far>
    Then Order 1 is ranked at <locking> and displayed at <shown> pursuant to the "Priority after a modify" clause
    When Order 3 is entered: <contra> 200 at <locking>
    Then Order 3 trades 200 shares with Order 1 at <locking>

    Examples:
      | rules                       | side | contra | shown  | locking | far    |
      | BZX@2026-053 and all others | Buy  | Sell   | $10.04 | $10.05  | $10.07 |
      | BZX@2026-053                | Sell | Buy    | $10.01 | $10.00  | $9.98  |

  @finding-39 @assumed
  Scenario Outline: After any other modify, a single slide starts again from its limit
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 300 at <far>
    And the NBBO updates to <raised>
    Then Order 1 is ranked and displayed at <locking>
    When the User modifies Order 1 to 400 shares
    Then Order 1 is ranked at <far> and displayed at <crossing> pursuant to the "Modified order handled as new" clause

    Examples:
      | rules                       | side | locking | crossing | far    | raised          |
      | BZX@2026-053 and all others | Buy  | $10.05  | $10.06   | $10.07 | $10.00 x $10.07 |
      | BZX@2026-053                | Sell | $10.00  | $9.99    | $9.98  | $9.98 x $10.05  |

  @finding-39 @assumed
  Scenario Outline: A slid order follows the quote only as far as its new limit
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 300 at <far> - Multiple Price Slide
    And the User modifies Order 1 to <crossing>
    And the NBBO updates to <raised>
    Then Order 1 is ranked and displayed at <crossing>

    Examples:
      | rules                       | side | crossing | far    | raised          |
      | BZX@2026-053 and all others | Buy  | $10.06   | $10.07 | $10.00 x $10.07 |
      | BZX@2026-053                | Sell | $9.99    | $9.98  | $9.98 x $10.05  |

  @assumed
  Scenario Outline: A modified ISO keeps its mark
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 300 at <price> - ISO
    And Order 2 is entered: <contra> 100 at <crossing>
    And the User modifies Order 1 to <far>
    Then Order 1 trades 100 shares with Order 2 at <crossing> pursuant to the "Modify" clause
    And Order 1 is ranked and displayed at <far>

    Examples:
      | rules                       | side | contra | price  | crossing | far    |
      | BZX@2026-053 and all others | Buy  | Sell   | $10.02 | $10.06   | $10.07 |
      | BZX@2026-053                | Sell | Buy    | $10.03 | $9.99    | $9.98  |

  @finding-38 @assumed
  Scenario Outline: An ISO's level goes with it to its new price, and outlasts a cut
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 300 at <far> - ISO
    And Order 2 is entered: <side> 100 at <far> - Non-Displayed
    And the User modifies Order 1 to 200 shares
    Then Order 2 is ranked at <far> and not displayed
    When the User modifies Order 1 to <crossing>
    Then Order 1 is ranked and displayed at <crossing> pursuant to the "ISO level in regular hours" clause
    And Order 2 is ranked at <crossing> and not displayed

    Examples:
      | rules                     | side | crossing | far    |
      | BZX@2026-053 and the like | Buy  | $10.06   | $10.07 |
      | BZX@2026-053              | Sell | $9.99    | $9.98  |

  @finding-38 @assumed
  Scenario Outline: An ISO from before 09:30 opens a level once it is modified in Regular Trading Hours, unless only cut
    Given the rules of <rules>
    And the session is the Pre-Opening Session
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 300 at <crossing> - ISO
    And Order 2 is entered: <side> 100 at <crossing> - Multiple Price Slide
    And the session changes to Regular Trading Hours
    And the User modifies Order 1 to 200 shares
    Then Order 2 is ranked at <locking> and displayed at <shown>
    When the User modifies Order 1 to 300 shares
    Then Order 2 is ranked and displayed at <crossing> pursuant to the "ISO level in regular hours" clause

    Examples:
      | rules                     | side | shown  | locking | crossing |
      | BZX@2026-053 and the like | Buy  | $10.04 | $10.05  | $10.06   |
      | BZX@2026-053              | Sell | $10.01 | $10.00  | $9.99    |

  @finding-38 @assumed
  Scenario Outline: An ISO that is modified after 16:00 closes its level
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 300 at <crossing> - ISO, GTX
    And the session changes to the After Hours Trading Session
    And the User modifies Order 1 to 400 shares
    Then Order 1 is ranked and displayed at <crossing> pursuant to the "No ISO level in extended hours" clause
    When Order 2 is entered: <side> 100 at <crossing> - GTX
    Then Order 2 is ranked at <locking> and displayed at <shown>

    Examples:
      | rules                     | side | shown  | locking | crossing |
      | BZX@2026-053 and the like | Buy  | $10.04 | $10.05  | $10.06   |
      | BZX@2026-053              | Sell | $10.01 | $10.00  | $9.99    |

  @finding-38 @assumed
  Scenario Outline: A Non-Displayed ISO starts a new second when it loses priority, and not when it is cut
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 300 at <crossing> - Non-Displayed, ISO
    And Order 2 is entered: <side> 300 at <crossing> - Non-Displayed, ISO
    And the time reaches 09:30:00.600
    And the User modifies Order 1 to 400 shares
    And the User modifies Order 2 to 200 shares
    And the time reaches 09:30:01.000
    Then Order 2 is ranked at <locking> and not displayed pursuant to Rule 11.9(d)(2)(i)
    When the time reaches 09:30:01.599
    Then Order 1 is ranked at <crossing> and not displayed pursuant to Rule 11.9(d)(2)
    When the time reaches 09:30:01.600
    Then Order 1 is ranked at <locking> and not displayed pursuant to Rule 11.9(d)(2)(i)

    Examples:
      | rules        | side | locking | crossing |
      | BZX@2025-142 | Buy  | $10.05  | $10.06   |
      | BZX@2025-142 | Sell | $10.00  | $9.99    |

  @assumed
  Scenario Outline: A peg does not see the gap between an order and its replacement
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <shown>
    And Order 2 is entered: <contra> 100 - Mid-Point Peg
    And Order 3 is entered: <side> 100 at <high> - Non-Displayed
    And the User modifies Order 1 to 200 shares
    Then Order 1 has 200 shares remaining pursuant to the "Modified order handled as new" clause
    And there is no trade
    And Order 2 is ranked at <half> and not displayed

    Examples:
      | rules                       | side | contra | high   | shown  | half    |
      | BZX@2026-053 and all others | Buy  | Sell   | $10.03 | $10.04 | $10.045 |
      | BZX@2026-053                | Sell | Buy    | $10.02 | $10.01 | $10.005 |

  @finding-40 @assumed
  Scenario Outline: A modify to a price off the tick leaves the order as it was
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 300 at <price>
    And the User modifies Order 1 to 200 shares at <mid>
    Then Order 1 is ranked and displayed at <price> pursuant to the "Modify" clause
    And Order 1 has 300 shares remaining

    Examples:
      | rules                       | side | price  | mid     |
      | BZX@2026-053 and all others | Buy  | $10.02 | $10.025 |
      | BZX@2026-053                | Sell | $10.03 | $10.025 |

  Scenario Outline: Every kind of order keeps its priority on a cut, and loses it on a larger size
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 500 at <limit> - <kind>
    And Order 2 is entered: <side> 500 at <limit> - <kind>
    And the User modifies Order 1 to 400 shares
    And Order 3 is entered: <contra> 100 at <reach>
    Then Order 3 trades 100 shares with Order 1 at <price>
    When the User modifies Order 1 to 500 shares
    And Order 4 is entered: <contra> 100 at <reach>
    Then Order 4 trades 100 shares with Order 2 at <price>

    Examples:
      | rules        | side | contra | kind          | limit  | reach  | price  |
      | BZX@2026-053 | Buy  | Sell   | Non-Displayed | $10.02 | $10.01 | $10.02 |
      | BZX@2026-053 | Sell | Buy    | Non-Displayed | $10.03 | $10.04 | $10.03 |

    @assumed
    Examples: On an assumed reading
      | rules        | side | contra | kind          | limit  | reach  | price   |
      | BZX@2026-053 | Buy  | Sell   | Mid-Point Peg | $10.04 | $10.01 | $10.025 |
      | BZX@2026-053 | Sell | Buy    | Mid-Point Peg | $10.01 | $10.04 | $10.025 |
      | BZX@2026-053 | Buy  | Sell   | Price Slide   | $10.06 | $10.01 | $10.05  |
      | BZX@2026-053 | Sell | Buy    | Price Slide   | $9.99  | $10.04 | $10.00  |
      | BZX@2026-053 | Buy  | Sell   | Max Floor 200 | $10.02 | $10.01 | $10.02  |
      | BZX@2026-053 | Sell | Buy    | Max Floor 200 | $10.03 | $10.04 | $10.03  |
      | BZX@2026-053 | Buy  | Sell   | ISO           | $10.02 | $10.01 | $10.02  |
      | BZX@2026-053 | Sell | Buy    | ISO           | $10.03 | $10.04 | $10.03  |

  @assumed
  Scenario Outline: A modified order keeps its minimum
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 500 at <limit> - Non-Displayed, Minimum Quantity 300
    And Order 2 is entered: <contra> 200 at <price>
    And the User modifies Order 1 to <price>
    Then there is no trade
    And Order 1 is ranked at <price> and not displayed pursuant to the "Minimum quantity" clause

    Examples:
      | rules                       | side | contra | limit  | price  |
      | BZX@2026-053 and all others | Buy  | Sell   | $10.02 | $10.03 |
      | BZX@2026-053                | Sell | Buy    | $10.03 | $10.02 |
