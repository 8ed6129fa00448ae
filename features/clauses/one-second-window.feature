@clauses
Feature: The Non-Displayed ISO's one second

  Rule 11.9(d)(1) and (d)(2) as SR-CboeBZX-2025-142 proposes them.

  Scenario Outline: A Non-Displayed ISO that only locks the away quote rests there past the second
    Given the rules of <rules>
    And the time is 12:00:00.000
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <locking> - Non-Displayed, ISO, Cancel Back
    Then Order 1 is ranked at <locking> and not displayed pursuant to Rule 11.9(d)(1) and Rule 11.9(c)(11)(B)(i)
    When the time reaches 12:00:02.000
    Then Order 1 is ranked at <locking> and not displayed

    Examples:
      | rules        | side | locking |
      | BZX@2025-142 | Buy  | $10.05  |
      | BZX@2025-142 | Sell | $10.00  |

  Scenario Outline: A Non-Displayed ISO opens its price to neither resting nor new orders
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 200 at <beyond> - Multiple Price Slide
    And Order 2 is entered: <side> 100 at <limit> - Non-Displayed, ISO
    Then Order 1 is ranked at <locking> and displayed at <shown> pursuant to Rule 11.9(d)(1)
    When Order 3 is entered: <side> 200 at <beyond>
    Then Order 3 is ranked at <locking> and displayed at <shown> pursuant to Rule 11.9(d)(1)

    Examples:
      | rules        | side | limit  | beyond | locking | shown  |
      | BZX@2025-142 | Buy  | $10.05 | $10.07 | $10.05  | $10.04 |
      | BZX@2025-142 | Sell | $10.00 | $9.98  | $10.00  | $10.01 |

  @finding-30 @assumed
  Scenario Outline: A Non-Displayed ISO that crosses the away quote is taken to open nothing either
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 200 at <beyond> - Multiple Price Slide
    And Order 2 is entered: <side> 100 at <limit> - Non-Displayed, ISO
    And Order 3 is entered: <side> 200 at <beyond>
    Then Order 1 is ranked at <locking> and displayed at <shown>
    And Order 3 is ranked at <locking> and displayed at <shown>

    Examples:
      | rules        | side | limit  | beyond | locking | shown  |
      | BZX@2025-142 | Buy  | $10.06 | $10.07 | $10.05  | $10.04 |
      | BZX@2025-142 | Sell | $9.99  | $9.98  | $10.00  | $10.01 |

  Scenario Outline: A Non-Displayed ISO trades through the away quote in the last millisecond of its second
    Given the rules of <rules>
    And the time is 12:00:00.000
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 200 at <limit> - Non-Displayed, ISO
    Then Order 1 is ranked at <limit> and not displayed pursuant to Rule 11.9(d)(2)
    When the time reaches 12:00:00.999
    And Order 2 is entered: <contra> 100 at <limit>
    Then Order 2 trades 100 shares with Order 1 at <limit> pursuant to Rule 11.9(d)(2)

    Examples:
      | rules        | side | contra | limit  |
      | BZX@2025-142 | Buy  | Sell   | $10.07 |
      | BZX@2025-142 | Sell | Buy    | $9.98  |

  Scenario Outline: With the quote unchanged, the ISO is slid at exactly one second, before any order that arrives then
    Given the rules of <rules>
    And the time is 12:00:00.000
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 200 at <limit> - Non-Displayed, ISO
    And the time reaches 12:00:01.000
    Then Order 1 is ranked at <locking> and not displayed pursuant to Rule 11.9(d)(2)(i) and Rule 11.9(g)(4)
    When Order 2 is entered: <contra> 100 at <limit> - IOC
    Then there is no trade
    And Order 2 is cancelled

    Examples:
      | rules        | side | contra | limit  | locking |
      | BZX@2025-142 | Buy  | Sell   | $10.07 | $10.05  |
      | BZX@2025-142 | Sell | Buy    | $9.98  | $10.00  |

  Scenario Outline: With the quote unchanged, a Cancel Back ISO is cancelled at exactly one second
    Given the rules of <rules>
    And the time is 12:00:00.000
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 200 at <limit> - Non-Displayed, ISO, Cancel Back
    And the time reaches 12:00:00.999
    Then Order 1 is ranked at <limit> and not displayed
    When the time reaches 12:00:01.000
    Then Order 1 is cancelled pursuant to Rule 11.9(d)(2)(i)

    Examples:
      | rules        | side | limit  |
      | BZX@2025-142 | Buy  | $10.07 |
      | BZX@2025-142 | Sell | $9.98  |

  Scenario Outline: A slide at the end of the second costs the ISO its place
    Given the rules of <rules>
    And the time is 12:00:00.000
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <limit> - Non-Displayed, ISO
    And Order 2 is entered: <side> 100 at <locking> - Non-Displayed
    And the time reaches 12:00:01.000
    And Order 3 is entered: <contra> 100 at <locking>
    Then Order 3 trades 100 shares with Order 2 at <locking>
    And Order 1 is ranked at <locking> and not displayed pursuant to Rule 11.9(d)(2)(i)

    Examples:
      | rules        | side | contra | limit  | locking |
      | BZX@2025-142 | Buy  | Sell   | $10.07 | $10.05  |
      | BZX@2025-142 | Sell | Buy    | $9.98  | $10.00  |

  @assumed
  Scenario Outline: Each ISO has a second of its own
    Given the rules of <rules>
    And the time is 12:00:00.000
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <limit> - Non-Displayed, ISO
    And the time reaches 12:00:00.400
    And Order 2 is entered: <side> 100 at <limit> - Non-Displayed, ISO
    And the time reaches 12:00:01.399
    Then Order 1 is ranked at <locking> and not displayed pursuant to Rule 11.9(d)(2)(i)
    And Order 2 is ranked at <limit> and not displayed pursuant to Rule 11.9(d)(2)
    When the time reaches 12:00:01.400
    Then Order 2 is ranked at <locking> and not displayed pursuant to Rule 11.9(d)(2)(i)

    Examples:
      | rules        | side | limit  | locking |
      | BZX@2025-142 | Buy  | $10.07 | $10.05  |
      | BZX@2025-142 | Sell | $9.98  | $10.00  |

  Scenario Outline: A move on the other side of the quote does not end the second
    Given the rules of <rules>
    And the time is 12:00:00.000
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <limit> - Non-Displayed, ISO
    And the NBBO updates to <quote>
    Then Order 1 is ranked at <limit> and not displayed pursuant to Rule 11.9(d)(2)
    When the time reaches 12:00:01.000
    Then Order 1 is ranked at <locking> and not displayed pursuant to Rule 11.9(d)(2)(i)

    Examples:
      | rules        | side | limit  | quote           | locking |
      | BZX@2025-142 | Buy  | $10.07 | $10.02 x $10.05 | $10.05  |
      | BZX@2025-142 | Sell | $9.98  | $10.00 x $10.03 | $10.00  |

  Scenario Outline: When the quote moves one tick against it, the ISO is slid or cancelled at once
    Given the rules of <rules>
    And the time is 12:00:00.000
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <limit> - Non-Displayed, ISO, Price Slide
    And Order 2 is entered: <side> 100 at <limit> - Non-Displayed, ISO, Cancel Back
    And the time reaches 12:00:00.999
    And the NBBO updates to <quote>
    Then Order 1 is ranked at <locking> and not displayed pursuant to Rule 11.9(d)(2)(ii) and Rule 11.9(g)(4)
    And Order 2 is cancelled pursuant to Rule 11.9(d)(2)(ii)

    Examples:
      | rules        | side | limit  | quote           | locking |
      | BZX@2025-142 | Buy  | $10.07 | $10.00 x $10.04 | $10.04  |
      | BZX@2025-142 | Sell | $9.98  | $10.01 x $10.05 | $10.01  |

  @finding-26
  Scenario Outline: A fall ends the second even if the quote is still better than it was on entry
    Given the rules of <rules>
    And the time is 12:00:00.000
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <limit> - Non-Displayed, ISO
    And the NBBO updates to <rises>
    And the NBBO updates to <falls>
    Then Order 1 is ranked at <locking> and not displayed pursuant to Rule 11.9(d)(2)(ii)

    Examples:
      | rules        | side | limit  | rises           | falls           | locking |
      | BZX@2025-142 | Buy  | $10.08 | $10.00 x $10.07 | $10.00 x $10.06 | $10.06  |
      | BZX@2025-142 | Sell | $9.97  | $9.98 x $10.05  | $9.99 x $10.05  | $9.99   |

  @finding-26 @assumed
  Scenario Outline: A move against the ISO that leaves it only locking the quote does not disturb it
    Given the rules of <rules>
    And the time is 12:00:00.000
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <limit> - Non-Displayed, ISO, Cancel Back
    And the NBBO updates to <rises>
    And the NBBO updates to <falls>
    Then Order 1 is ranked at <limit> and not displayed pursuant to the "Window with nothing crossed" clause

    Examples:
      | rules        | side | limit  | rises           | falls           |
      | BZX@2025-142 | Buy  | $10.06 | $10.00 x $10.08 | $10.00 x $10.06 |
      | BZX@2025-142 | Sell | $9.99  | $9.97 x $10.05  | $9.99 x $10.05  |

  Scenario Outline: When the quote moves in its favour, the ISO keeps its crossing price for the whole second
    Given the rules of <rules>
    And the time is 12:00:00.000
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 200 at <limit> - Non-Displayed, ISO
    And the NBBO updates to <quote>
    And the time reaches 12:00:00.999
    Then Order 1 is ranked at <limit> and not displayed pursuant to Rule 11.9(d)(2)(iii)
    When Order 2 is entered: <contra> 100 at <limit>
    Then Order 2 trades 100 shares with Order 1 at <limit>

    Examples:
      | rules        | side | contra | limit  | quote           |
      | BZX@2025-142 | Buy  | Sell   | $10.08 | $10.00 x $10.06 |
      | BZX@2025-142 | Sell | Buy    | $9.97  | $9.99 x $10.05  |

  @finding-12 @assumed
  Scenario Outline: If the ISO still crosses the improved quote when the second ends, it is slid or cancelled then
    Given the rules of <rules>
    And the time is 12:00:00.000
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 200 at <limit> - Non-Displayed, ISO
    And Order 2 is entered: <side> 200 at <limit> - Non-Displayed, ISO, Cancel Back
    And the NBBO updates to <quote>
    And the time reaches 12:00:01.000
    Then Order 1 is ranked at <locking> and not displayed pursuant to the "Window ending still crossed" clause and Rule 11.9(g)(4)
    And Order 2 is cancelled pursuant to the "Window ending still crossed" clause

    Examples:
      | rules        | side | limit  | quote           | locking |
      | BZX@2025-142 | Buy  | $10.08 | $10.00 x $10.06 | $10.06  |
      | BZX@2025-142 | Sell | $9.97  | $9.99 x $10.05  | $9.99   |

  Scenario Outline: If the ISO no longer crosses when the second ends, it stays as an ordinary non-displayed order
    Given the rules of <rules>
    And the time is 12:00:00.000
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 200 at <limit> - Non-Displayed, ISO
    And the NBBO updates to <rises>
    And the time reaches 12:00:01.000
    Then Order 1 is ranked at <limit> and not displayed pursuant to Rule 11.9(d)(2)(iii)
    When the NBBO updates to <falls>
    Then Order 1 is ranked at <locking> and not displayed pursuant to Rule 11.9(g)(4)

    Examples:
      | rules        | side | limit  | rises           | falls           | locking |
      | BZX@2025-142 | Buy  | $10.06 | $10.00 x $10.06 | $10.00 x $10.05 | $10.05  |
      | BZX@2025-142 | Sell | $9.99  | $9.99 x $10.05  | $10.00 x $10.05 | $10.00  |

  Scenario Outline: A displayed ISO has no window, and an order that is not an ISO has none either
    Given the rules of <rules>
    And the time is 12:00:00.000
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <limit> - Non-Displayed
    Then Order 1 is ranked at <locking> and not displayed pursuant to Rule 11.9(g)(4)
    When Order 2 is entered: <side> 100 at <limit> - Displayed, ISO
    And the time reaches 12:00:01.000
    Then Order 2 is ranked and displayed at <limit> pursuant to Rule 11.9(d)

    Examples:
      | rules        | side | limit  | locking |
      | BZX@2025-142 | Buy  | $10.07 | $10.05  |
      | BZX@2025-142 | Sell | $9.98  | $10.00  |

  Scenario Outline: An ISO that expires within its second is not slid afterwards
    Given the rules of <rules>
    And the time is 15:59:59.500
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <limit> - Non-Displayed, ISO
    And the time reaches 16:00:01.000
    Then Order 1 has expired pursuant to the "Expiry" clause
    And the book is empty

    Examples:
      | rules        | side | limit  |
      | BZX@2025-142 | Buy  | $10.07 |
      | BZX@2025-142 | Sell | $9.98  |

  @finding-33 @assumed
  Scenario Outline: An open level neither lengthens the second nor survives a fall for the Non-Displayed ISO
    Given the rules of <rules>
    And the time is 12:00:00.000
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <level> - ISO
    And Order 2 is entered: <side> 100 at <limit> - Non-Displayed, ISO
    And the time reaches 12:00:01.000
    Then Order 2 is ranked at <locking> pursuant to Rule 11.9(d)(2)(i)
    And the exchange moves Order 2
    When Order 3 is entered: <side> 100 at <limit> - Non-Displayed, ISO
    And the NBBO updates to <quote>
    Then Order 3 is ranked at <lower> pursuant to Rule 11.9(d)(2)(ii)
    And the exchange moves Order 3

    Examples:
      | rules        | side | level  | limit  | locking | quote           | lower  |
      | BZX@2025-142 | Buy  | $10.08 | $10.07 | $10.05  | $10.00 x $10.04 | $10.04 |
      | BZX@2025-142 | Sell | $9.97  | $9.98  | $10.00  | $10.01 x $10.05 | $10.01 |

  @finding-12 @assumed
  Scenario Outline: Minutes after its second, an ISO that the quote moved in favour of no longer trades through it
    Given the rules of <rules>
    And the time is 12:00:00.000
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 200 at <limit> - Non-Displayed, ISO
    And the NBBO updates to <quote>
    And the time reaches 12:05:00.000
    And Order 2 is entered: <contra> 100 at <limit> - IOC
    Then there is no trade
    And Order 1 is ranked at <locking> and not displayed pursuant to Rule 11.9(d)(2)

    Examples:
      | rules        | side | contra | limit  | quote           | locking |
      | BZX@2025-142 | Buy  | Sell   | $10.08 | $10.00 x $10.06 | $10.06  |
      | BZX@2025-142 | Sell | Buy    | $9.97  | $9.99 x $10.05  | $9.99   |
