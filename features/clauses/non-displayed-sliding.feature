@clauses @assumed-by-rulebook
Feature: Non-Displayed Order Sliding

  Rule 11.9(g)(4), and 11.6(l)(3) on EDGA.

  @finding-10
  Scenario Outline: A non-displayed order that would cross the away quote is ranked at the locking price
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 200 at <limit> - Non-Displayed, Price Slide
    Then Order 1 is ranked at <locking> and not displayed pursuant to Rule 11.9(g)(4)
    When Order 2 is entered: <contra> 100 at <locking>
    Then Order 2 trades 100 shares with Order 1 at <locking>

    Examples:
      | rules                       | side | contra | limit  | locking |
      | BZX@2026-053 and all others | Buy  | Sell   | $10.06 | $10.05  |
      | BZX@2026-053 and all others | Sell | Buy    | $9.99  | $10.00  |

  Scenario Outline: Price Adjust ranks a non-displayed order at the locking price too
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 200 at <limit> - Non-Displayed, Price Adjust
    Then Order 1 is ranked at <locking> and not displayed pursuant to Rule 11.9(g)(4)

    Examples:
      | rules                     | side | limit  | locking |
      | BZX@2026-053 and the like | Buy  | $10.06 | $10.05  |
      | BZX@2026-053 and the like | Sell | $9.99  | $10.00  |

  Scenario Outline: By default a slid order does not follow the away quote back
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 200 at <limit> - Non-Displayed
    And the NBBO updates to <quote>
    Then Order 1 is ranked at <locking> and not displayed pursuant to Rule 11.9(g)(4)

    Examples:
      | rules                     | side | limit  | quote           | locking |
      | BZX@2026-053 and the like | Buy  | $10.08 | $10.00 x $10.07 | $10.05  |
      | BZX@2026-053 and the like | Sell | $9.97  | $9.98 x $10.05  | $10.00  |

  Scenario Outline: A slid order is slid again when it is crossed again, and does not come back
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 200 at <limit> - Non-Displayed
    And the NBBO updates to <crosses>
    Then Order 1 is ranked at <locking> and not displayed pursuant to Rule 11.9(g)(4)
    When the NBBO updates to <returns>
    Then Order 1 is ranked at <locking> and not displayed

    Examples:
      | rules                     | side | limit  | crosses         | locking | returns         |
      | BZX@2026-053 and the like | Buy  | $10.08 | $10.00 x $10.04 | $10.04  | $10.00 x $10.05 |
      | BZX@2026-053 and the like | Sell | $9.97  | $10.01 x $10.05 | $10.01  | $10.00 x $10.05 |

  Scenario Outline: Each slide gives a new timestamp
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
      | BZX@2026-053 and the like | Buy  | Sell   | $10.08 | $10.04  | $10.00 x $10.04 |
      | BZX@2026-053 and the like | Sell | Buy    | $9.97  | $10.01  | $10.01 x $10.05 |

  Scenario Outline: An order that the away quote only locks is not slid, and keeps its place
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <limit> - Non-Displayed
    And the NBBO updates to <rises>
    And Order 2 is entered: <side> 100 at <locking> - Non-Displayed
    And the NBBO updates to <locks>
    Then Order 1 is ranked at <locking> and not displayed pursuant to Rule 11.9(g)(4)
    When Order 3 is entered: <contra> 100 at <locking>
    Then Order 3 trades 100 shares with Order 1 at <locking>

    Examples:
      | rules                     | side | contra | limit  | rises           | locking | locks           |
      | BZX@2026-053 and the like | Buy  | Sell   | $10.08 | $10.00 x $10.07 | $10.05  | $10.00 x $10.05 |
      | BZX@2026-053 and the like | Sell | Buy    | $9.97  | $9.98 x $10.05  | $10.00  | $10.00 x $10.05 |

  Scenario Outline: With a Multiple instruction a non-displayed order follows each move of the away quote, up to its limit
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 200 at <limit> - Non-Displayed, <instruction>
    And the NBBO updates to <nearer>
    Then Order 1 is ranked at <between> and not displayed pursuant to Rule 11.9(g)(4)
    When the NBBO updates to <past>
    Then Order 1 is ranked at <limit> and not displayed pursuant to Rule 11.9(g)(4)

    Examples:
      | rules                     | side | instruction           | limit  | nearer          | between | past            |
      | BZX@2026-053 and the like | Buy  | Multiple Price Slide  | $10.08 | $10.00 x $10.06 | $10.06  | $10.00 x $10.09 |
      | BZX@2026-053 and the like | Buy  | Multiple Price Adjust | $10.08 | $10.00 x $10.06 | $10.06  | $10.00 x $10.09 |
      | BZX@2026-053 and the like | Sell | Multiple Price Slide  | $9.97  | $9.99 x $10.05  | $9.99   | $9.96 x $10.05  |
      | BZX@2026-053 and the like | Sell | Multiple Price Adjust | $9.97  | $9.99 x $10.05  | $9.99   | $9.96 x $10.05  |

  Scenario Outline: A non-displayed order keeps its limit however far it is slid
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 200 at <limit> - Non-Displayed, Multiple Price Slide
    And the NBBO updates to <falls>
    Then Order 1 is ranked at <locking> and not displayed
    When the NBBO updates to <vanishes>
    Then Order 1 is ranked at <limit> and not displayed pursuant to Rule 11.9(g)(4)

    Examples:
      | rules                     | side | limit  | falls           | locking | vanishes      |
      | BZX@2026-053 and the like | Buy  | $10.06 | $10.00 x $10.02 | $10.02  | $10.00 x none |
      | BZX@2026-053 and the like | Sell | $9.99  | $10.03 x $10.05 | $10.03  | none x $10.05 |

  Scenario Outline: An order that moves toward its limit trades with what it reaches, short of the away quote
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <contra> 100 at <reached>
    And Order 2 is entered: <contra> 100 at <limit>
    And Order 3 is entered: <side> 300 at <limit> - Non-Displayed, Multiple Price Slide
    And the NBBO updates to <quote>
    Then Order 3 trades 100 shares with Order 1 at <reached> pursuant to Rule 11.9(g)(4)
    And Order 3 is ranked at <reached> and not displayed
    And Order 3 has 200 shares remaining

    Examples:
      | rules                     | side | contra | reached | limit  | quote           |
      | BZX@2026-053 and the like | Buy  | Sell   | $10.06  | $10.07 | $10.00 x $10.06 |
      | BZX@2026-053 and the like | Sell | Buy    | $9.99   | $9.98  | $9.99 x $10.05  |

  @finding-7 @assumed
  Scenario Outline: A resting order that was never slid is slid or cancelled when the away quote crosses it
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 200 at <limit> - Non-Displayed, Price Slide
    And Order 2 is entered: <side> 200 at <limit> - Non-Displayed, Cancel Back
    And the NBBO updates to <quote>
    Then Order 1 is ranked at <locking> and not displayed pursuant to the "Resting order newly crossed" clause and Rule 11.9(g)(4)
    And Order 2 is cancelled pursuant to the "Resting order newly crossed" clause

    Examples:
      | rules                     | side | limit  | quote           | locking |
      | BZX@2026-053 and the like | Buy  | $10.04 | $10.00 x $10.03 | $10.03  |
      | BZX@2026-053 and the like | Sell | $10.01 | $10.02 x $10.05 | $10.02  |

  @finding-7 @assumed
  Scenario Outline: Once the away quote has crossed a resting order, nothing trades with it at its old price
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 200 at <limit> - Non-Displayed
    And Order 2 is entered: <side> 200 at <limit> - Non-Displayed, Cancel Back
    And the NBBO updates to <quote>
    And Order 3 is entered: <contra> 100 at <limit> - IOC
    Then there is no trade
    And Order 1 is ranked at <locking> and not displayed pursuant to Rule 11.9(g)(4)

    Examples:
      | rules                       | side | contra | limit  | quote           | locking |
      | BZX@2026-053 and all others | Buy  | Sell   | $10.04 | $10.00 x $10.02 | $10.02  |
      | BZX@2026-053                | Sell | Buy    | $10.01 | $10.03 x $10.05 | $10.03  |

  @finding-19 @assumed
  Scenario Outline: Only on arrival is an order ranked back to lock the book, so a rise never moves it down
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 500 at <limit> - Non-Displayed, Minimum Quantity 500, Multiple Price Slide
    And Order 2 is entered: <contra> 100 at <small>
    And the NBBO updates to <rises>
    Then Order 1 is ranked at <higher> pursuant to Rule 11.9(g)(4)
    And the exchange moves Order 1
    When the NBBO updates to <falls>
    Then Order 1 is ranked at <lower> pursuant to Rule 11.9(g)(4)
    And the exchange moves Order 1

    Examples:
      | rules                     | side | contra | limit  | small  | rises           | higher | falls           | lower  |
      | BZX@2026-053 and the like | Buy  | Sell   | $10.08 | $10.01 | $10.00 x $10.07 | $10.07 | $10.00 x $10.04 | $10.04 |
      | BZX@2026-053 and the like | Sell | Buy    | $9.97  | $10.04 | $9.98 x $10.05  | $9.98  | $10.01 x $10.05 | $10.01 |
