@clauses @assumed-by-rulebook
Feature: Keeping displayed orders off the away quote

  Display-price sliding, Price Adjust and Cancel Back. No Exhibit 5 at hand prints these rules.

  Scenario Outline: An order that would lock or cross is ranked at the locking price and displayed one tick behind
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <locking> - Price Slide
    Then Order 1 is ranked at <locking> and displayed at <shown> pursuant to Rule 11.9(g)(1)(A)
    When Order 2 is entered: <side> 100 at <crossing> - Price Slide
    Then Order 2 is ranked at <locking> and displayed at <shown> pursuant to Rule 11.9(g)(1)(A)
    When Order 3 is entered: <contra> 100 at <locking>
    Then Order 3 trades 100 shares with Order 1 at <locking>

    Examples:
      | rules                       | side | contra | locking | shown  | crossing |
      | BZX@2026-053 and all others | Buy  | Sell   | $10.05  | $10.04 | $10.09   |
      | BZX@2026-053                | Sell | Buy    | $10.00  | $10.01 | $9.96    |

  @finding-4
  Scenario Outline: Sliding is the default, and one tick inside the away quote there is none
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <locking>
    Then Order 1 is ranked at <locking> and displayed at <inside> pursuant to Rule 11.9(g)(1)(A)
    When Order 2 is entered: <side> 100 at <inside>
    Then Order 2 is ranked and displayed at <inside> pursuant to Rule 11.13(a)(4)

    Examples:
      | rules        | side | locking | inside |
      | BZX@2026-053 | Buy  | $10.05  | $10.04 |
      | BZX@2026-053 | Sell | $10.00  | $10.01 |

  Scenario Outline: A single slide is displayed at its locking price once it may be, and then moves no more
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <limit> - Price Slide
    And the NBBO updates to <first>
    Then Order 1 is ranked and displayed at <locking> pursuant to Rule 11.9(g)(1)(A)
    When the NBBO updates to <second>
    Then Order 1 is ranked and displayed at <locking>

    Examples:
      | rules        | side | limit  | first           | locking | second          |
      | BZX@2026-053 | Buy  | $10.09 | $10.00 x $10.07 | $10.05  | $10.00 x $10.10 |
      | BZX@2026-053 | Sell | $9.96  | $9.98 x $10.05  | $10.00  | $9.95 x $10.05  |

  Scenario Outline: Multiple Price Slide follows the away quote to the order's limit
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <limit> - Multiple Price Slide
    And the NBBO updates to <nearer>
    Then Order 1 is ranked at <ranked> and displayed at <shown> pursuant to Rule 11.9(g)(1)(C)
    When the NBBO updates to <past>
    Then Order 1 is ranked and displayed at <limit> pursuant to Rule 11.9(g)(1)(C)

    Examples:
      | rules                       | side | limit  | nearer          | ranked | shown  | past            |
      | BZX@2026-053 and all others | Buy  | $10.08 | $10.00 x $10.07 | $10.07 | $10.06 | $10.00 x $10.12 |
      | BZX@2026-053                | Sell | $9.97  | $9.98 x $10.05  | $9.98  | $9.99  | $9.93 x $10.05  |

  Scenario Outline: An order that joined a closed level follows the away quote from there
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <level> - ISO
    And Order 2 is entered: <side> 200 at <limit> - Multiple Price Slide
    And the User cancels Order 1
    And the NBBO updates to <quote>
    Then Order 2 is ranked at <ranked> and displayed at <level> pursuant to Rule 11.9(g)(1)(C)

    Examples:
      | rules        | side | level  | limit  | quote           | ranked |
      | BZX@2026-053 | Buy  | $10.06 | $10.09 | $10.00 x $10.07 | $10.07 |
      | BZX@2026-053 | Sell | $9.99  | $9.96  | $9.98 x $10.05  | $9.98  |

  Scenario Outline: A slid order that moves trades with what it reaches
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <contra> 100 at <resting>
    And Order 2 is entered: <side> 300 at <limit> - Multiple Price Slide
    And the NBBO updates to <quote>
    Then Order 2 trades 100 shares with Order 1 at <resting> pursuant to Rule 11.9(g)(1)(C)
    And Order 2 is ranked and displayed at <limit>

    Examples:
      | rules        | side | contra | resting | limit  | quote           |
      | BZX@2026-053 | Buy  | Sell   | $10.06  | $10.07 | $10.00 x $10.08 |
      | BZX@2026-053 | Sell | Buy    | $9.99   | $9.98  | $9.97 x $10.05  |

  Scenario Outline: A displayed order stays where it is when the away quote crosses it
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <limit>
    And the NBBO updates to <quote>
    Then Order 1 is ranked and displayed at <limit> pursuant to Rule 11.13(a)(4)

    Examples:
      | rules        | side | limit  | quote           |
      | BZX@2026-053 | Buy  | $10.04 | $10.00 x $10.02 |
      | BZX@2026-053 | Sell | $10.01 | $10.03 x $10.05 |

  Scenario Outline: The tick behind one dollar depends on the direction
    Given the rules of <rules>
    And the NBBO is <quote>
    When Order 1 is entered: <side> 100 at $1.00
    Then Order 1 is ranked at $1.00 and displayed at <shown> pursuant to Rule 11.9(g)(1)(A)

    Examples:
      | rules        | side | quote         | shown   |
      | BZX@2026-053 | Buy  | $0.99 x $1.00 | $0.9999 |
      | BZX@2026-053 | Sell | $1.00 x $1.01 | $1.01   |

  Scenario Outline: Under one dollar an order is displayed a hundredth of a cent behind
    Given the rules of <rules>
    And the NBBO is $0.5000 x $0.5005
    When Order 1 is entered: <side> 100 at <limit>
    Then Order 1 is ranked at <locking> and displayed at <shown> pursuant to Rule 11.9(g)(1)(A)

    Examples:
      | rules        | side | limit   | locking | shown   |
      | BZX@2026-053 | Buy  | $0.5007 | $0.5005 | $0.5004 |
      | BZX@2026-053 | Sell | $0.4998 | $0.5000 | $0.5001 |

  @finding-36 @assumed
  Scenario Outline: A bid that has no price left to be displayed at is cancelled
    Given the rules of <rules>
    And the NBBO is none x $0.0001
    When Order 1 is entered: <side> 100 at $0.0001
    Then Order 1 is cancelled pursuant to the "Minimum price variation" clause

    Examples:
      | rules        | side |
      | BZX@2026-053 | Buy  |

  @assumed
  Scenario Outline: When the away quote reaches a slid order's displayed price, it is ranked there and keeps its place
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <limit> - Price Slide
    And Order 2 is entered: <side> 100 at <shown>
    And the NBBO updates to <reaches>
    Then Order 1 is ranked and displayed at <shown> pursuant to the "Slid order overtaken" clause
    When the NBBO updates to <recovers>
    Then Order 1 is ranked and displayed at <shown>
    When Order 3 is entered: <contra> 100 at <shown>
    Then Order 3 trades 100 shares with Order 1 at <shown>

    Examples:
      | rules                       | side | contra | limit  | shown  | reaches         | recovers        |
      | BZX@2026-053 and all others | Buy  | Sell   | $10.06 | $10.04 | $10.00 x $10.04 | $10.00 x $10.08 |
      | BZX@2026-053                | Sell | Buy    | $9.99  | $10.01 | $10.01 x $10.05 | $9.97 x $10.05  |

  @assumed
  Scenario Outline: Overtaken orders fall in among the orders already at their displayed price, by timestamp
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <shown>
    And Order 2 is entered: <side> 100 at <limit>
    And Order 3 is entered: <side> 100 at <shown>
    And Order 4 is entered: <side> 100 at <limit>
    And Order 5 is entered: <side> 100 at <shown>
    And Order 6 is entered: <side> 100 at <shown>
    And the User cancels Order 6
    And the NBBO updates to <quote>
    Then Order 2 is ranked and displayed at <shown> pursuant to the "Slid order overtaken" clause
    When Order 7 is entered: <contra> 500 at <shown>
    Then Order 7 trades 100 shares with Order 1 at <shown>
    And Order 7 trades 100 shares with Order 2 at <shown>
    And Order 7 trades 100 shares with Order 3 at <shown>
    And Order 7 trades 100 shares with Order 4 at <shown>
    And Order 7 trades 100 shares with Order 5 at <shown>

    Examples:
      | rules        | side | contra | shown  | limit  | quote           |
      | BZX@2026-053 | Buy  | Sell   | $10.04 | $10.06 | $10.00 x $10.03 |
      | BZX@2026-053 | Sell | Buy    | $10.01 | $9.99  | $10.02 x $10.05 |

  @assumed
  Scenario Outline: An overtaken order with Multiple Price Slide follows the away quote again
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <limit> - Multiple Price Slide
    And the NBBO updates to <falls>
    Then Order 1 is ranked and displayed at <shown> pursuant to the "Slid order overtaken" clause
    When the NBBO updates to <recovers>
    Then Order 1 is ranked at <locking> and displayed at <shown> pursuant to Rule 11.9(g)(1)(C)

    Examples:
      | rules        | side | limit  | falls           | shown  | recovers        | locking |
      | BZX@2026-053 | Buy  | $10.06 | $10.00 x $10.02 | $10.04 | $10.00 x $10.05 | $10.05  |
      | BZX@2026-053 | Sell | $9.99  | $10.03 x $10.05 | $10.01 | $10.00 x $10.05 | $10.00  |

  @finding-20 @assumed
  Scenario Outline: Price Adjust ranks and displays one tick behind, and moves to the first locking price only
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <limit> - Price Adjust
    Then Order 1 is ranked and displayed at <behind> pursuant to the "Price Adjust" clause
    When the NBBO updates to <first>
    Then Order 1 is ranked and displayed at <locking> pursuant to the "Price Adjust" clause
    When the NBBO updates to <second>
    Then Order 1 is ranked and displayed at <locking>

    Examples:
      | rules                       | side | limit  | behind | first           | locking | second          |
      | BZX@2026-053 and all others | Buy  | $10.08 | $10.04 | $10.00 x $10.07 | $10.05  | $10.00 x $10.10 |
      | BZX@2026-053                | Sell | $9.97  | $10.01 | $9.98 x $10.05  | $10.00  | $9.95 x $10.05  |

  @assumed
  Scenario Outline: Multiple Price Adjust follows the away quote to the order's limit
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <limit> - Multiple Price Adjust
    Then Order 1 is ranked and displayed at <behind> pursuant to the "Price Adjust" clause
    When the NBBO updates to <nearer>
    Then Order 1 is ranked and displayed at <between> pursuant to the "Price Adjust" clause
    When the NBBO updates to <past>
    Then Order 1 is ranked and displayed at <limit> pursuant to the "Price Adjust" clause

    Examples:
      | rules        | side | limit  | behind | nearer          | between | past            |
      | BZX@2026-053 | Buy  | $10.08 | $10.04 | $10.00 x $10.07 | $10.06  | $10.00 x $10.12 |
      | BZX@2026-053 | Sell | $9.97  | $10.01 | $9.98 x $10.05  | $9.99   | $9.93 x $10.05  |

  Scenario Outline: Cancel Back cancels an order that would lock the away quote, and not one a tick inside it
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <locking> - Cancel Back
    Then Order 1 is cancelled pursuant to the "Cancel Back" clause
    When Order 2 is entered: <side> 100 at <inside> - Cancel Back
    Then Order 2 is ranked and displayed at <inside>

    Examples:
      | rules                       | side | locking | inside |
      | BZX@2026-053 and all others | Buy  | $10.05  | $10.04 |
      | BZX@2026-053                | Sell | $10.00  | $10.01 |
