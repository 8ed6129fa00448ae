@clauses @assumed-by-rulebook
Feature: How long an ISO's level lasts

  No filing says, so every scenario here rests on this project's reading.

  @finding-8 @assumed
  Scenario Outline: When the ISO is cancelled, displayed orders stay and non-displayed ones slide back
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <level> - ISO
    And Order 2 is entered: <side> 200 at <level>
    And Order 3 is entered: <side> 300 at <level> - Non-Displayed
    And the User cancels Order 1
    Then Order 2 is ranked and displayed at <level>
    And Order 3 is ranked at <locking> and not displayed pursuant to the "ISO level duration" clause
    When Order 4 is entered: <side> 400 at <level>
    Then Order 4 is ranked at <locking> and displayed at <shown> pursuant to the "ISO level duration" clause

    Examples:
      | rules                     | side | level  | locking | shown  |
      | BZX@2026-053 and the like | Buy  | $10.06 | $10.05  | $10.04 |
      | BZX@2026-053              | Sell | $9.99  | $10.00  | $10.01 |

  @assumed
  Scenario Outline: A level closes when its ISO is filled, but not when it is filled in part
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 200 at <level> - ISO
    And Order 2 is entered: <side> 300 at <level> - Non-Displayed
    And Order 3 is entered: <contra> 100 at <level>
    Then Order 3 trades 100 shares with Order 1 at <level>
    And Order 2 is ranked at <level> and not displayed
    When Order 4 is entered: <contra> 100 at <level>
    Then Order 4 trades 100 shares with Order 1 at <level>
    And Order 2 is ranked at <locking> and not displayed pursuant to the "ISO level duration" clause

    Examples:
      | rules        | side | contra | level  | locking |
      | BZX@2026-053 | Buy  | Sell   | $10.06 | $10.05  |
      | BZX@2026-053 | Sell | Buy    | $9.99  | $10.00  |

  @finding-8 @assumed
  Scenario Outline: An IOC ISO opens nothing
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 200 at <limit> - Multiple Price Slide
    And Order 2 is entered: <side> 100 at <limit> - ISO, IOC
    Then Order 2 is cancelled
    And Order 1 is ranked at <locking> and displayed at <shown> pursuant to the "ISO level duration" clause
    When Order 3 is entered: <side> 200 at <limit>
    Then Order 3 is ranked at <locking> and displayed at <shown> pursuant to the "ISO level duration" clause

    Examples:
      | rules        | side | limit  | locking | shown  |
      | BZX@2026-053 | Buy  | $10.06 | $10.05  | $10.04 |
      | BZX@2026-053 | Sell | $9.99  | $10.00  | $10.01 |
      | BZX@2026-029 | Buy  | $10.06 | $10.05  | $10.04 |
      | BZX@2026-029 | Sell | $9.99  | $10.00  | $10.01 |

  @assumed
  Scenario Outline: A non-displayed IOC ISO opens nothing under the earlier rules
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 200 at <limit> - Multiple Price Slide
    And Order 2 is entered: <side> 100 at <limit> - Non-Displayed, ISO, IOC
    Then Order 1 is ranked at <locking> and displayed at <shown> pursuant to the "ISO level duration" clause

    Examples:
      | rules    | side | limit  | locking | shown  |
      | BZX@base | Buy  | $10.06 | $10.05  | $10.04 |
      | BZX@base | Sell | $9.99  | $10.00  | $10.01 |

  @assumed
  Scenario Outline: Under the earlier rules a cancelled Post Only ISO, or one that expires, leaves no level
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <contra> 100 at <limit> - GTX
    And Order 2 is entered: <side> 100 at <limit> - ISO, Post Only
    Then Order 2 is cancelled pursuant to Rule 11.9(c)(6)
    When Order 3 is entered: <side> 100 at <level> - ISO
    And the time reaches 16:00:00.000
    And Order 4 is entered: <side> 200 at <level>
    Then Order 4 is ranked at <level> and displayed at <shown> pursuant to the "ISO level duration" clause

    Examples:
      | rules    | side | contra | limit  | level  | shown  |
      | BZX@base | Buy  | Sell   | $10.06 | $10.05 | $10.04 |
      | BZX@base | Sell | Buy    | $9.99  | $10.00 | $10.01 |

  @assumed
  Scenario Outline: An ISO that is filled on entry opens nothing
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <contra> 100 at <limit>
    And Order 2 is entered: <side> 200 at <limit> - Multiple Price Slide
    And Order 3 is entered: <side> 100 at <limit> - ISO
    Then Order 3 trades 100 shares with Order 1 at <limit>
    And Order 2 is ranked at <locking> and displayed at <shown> pursuant to the "ISO level duration" clause

    Examples:
      | rules        | side | contra | limit  | locking | shown  |
      | BZX@2026-053 | Buy  | Sell   | $10.06 | $10.05  | $10.04 |
      | BZX@2026-053 | Sell | Buy    | $9.99  | $10.00  | $10.01 |

  @assumed
  Scenario Outline: A level stays open when the away quote moves
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <level> - ISO
    And Order 2 is entered: <side> 200 at <level> - Non-Displayed
    And the NBBO updates to <quote>
    Then Order 2 is ranked at <level> and not displayed pursuant to the "ISO level duration" clause
    When Order 3 is entered: <side> 300 at <level>
    Then Order 3 is ranked and displayed at <level> pursuant to the "ISO level duration" clause

    Examples:
      | rules        | side | level  | quote           |
      | BZX@2026-053 | Buy  | $10.04 | $10.00 x $10.03 |
      | BZX@2026-053 | Sell | $10.01 | $10.02 x $10.05 |

  @assumed
  Scenario Outline: When the best level closes, the next one holds
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <lesser> - ISO
    And Order 2 is entered: <side> 100 at <best> - ISO
    And Order 3 is entered: <side> 300 at <best> - Non-Displayed
    And the User cancels Order 2
    Then Order 3 is ranked at <lesser> and not displayed pursuant to Rule 11.9(d)(1) and the "ISO level duration" clause

    Examples:
      | rules        | side | lesser | best   |
      | BZX@2026-053 | Buy  | $10.06 | $10.08 |
      | BZX@2026-053 | Sell | $9.99  | $9.97  |

  @assumed
  Scenario Outline: An order may trade through the away quote as far as an open level
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <contra> 500 at <through> - Non-Displayed, Minimum Quantity 500
    And Order 2 is entered: <side> 100 at <level> - ISO
    And Order 3 is entered: <side> 500 at <through> - IOC
    Then Order 3 trades 500 shares with Order 1 at <through> pursuant to Rule 11.9(d)(1)

    Examples:
      | rules        | side | contra | through | level  |
      | BZX@2026-053 | Buy  | Sell   | $10.06  | $10.07 |
      | BZX@2026-053 | Sell | Buy    | $9.99   | $9.98  |

  @assumed
  Scenario Outline: Under the earlier rules, orders that joined a level stay when it closes, and new ones are slid
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <level> - ISO
    And Order 2 is entered: <side> 200 at <level>
    And the User cancels Order 1
    Then Order 2 is ranked and displayed at <level>
    And it was true before the last action that Order 2 is ranked and displayed at <level>
    When Order 3 is entered: <side> 400 at <level>
    Then Order 3 is ranked at <locking> and displayed at <shown> pursuant to the "ISO level duration" clause

    Examples:
      | rules                     | side | level  | locking | shown  |
      | BZX@2026-029 and the like | Buy  | $10.06 | $10.05  | $10.04 |
      | BZX@2026-029              | Sell | $9.99  | $10.00  | $10.01 |
      | BZX@2025-142              | Buy  | $10.06 | $10.05  | $10.04 |
