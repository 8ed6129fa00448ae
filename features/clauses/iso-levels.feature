@clauses @assumed-by-rulebook
Feature: The price level of an ISO

  When an ISO opens its price to other orders: Rule 11.9(d)(1) to (3), and 11.8(c)(8)(A) to (C) on EDGA.

  Scenario Outline: A new order may be displayed at the price of an ISO from Regular Trading Hours
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <level> - ISO
    And Order 2 is entered: <side> 200 at <level>
    Then Order 2 is ranked and displayed at <level> pursuant to Rule 11.9(d)(1) and Rule 11.9(g)(1)(A)

    Examples:
      | rules                     | side | level  |
      | BZX@2026-053 and the like | Buy  | $10.06 |
      | BZX@2026-053 and the like | Sell | $9.99  |

  Scenario Outline: A new order priced beyond the level is ranked and displayed at the level
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <level> - ISO
    And Order 2 is entered: <side> 200 at <limit>
    Then Order 2 is ranked and displayed at <level> pursuant to Rule 11.9(d)(1)

    Examples:
      | rules                     | side | level  | limit  |
      | BZX@2026-053 and the like | Buy  | $10.06 | $10.07 |
      | BZX@2026-053 and the like | Sell | $9.99  | $9.98  |

  Scenario Outline: A Cancel Back order is accepted at the level, and cancelled one tick beyond it
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <level> - ISO
    And Order 2 is entered: <side> 200 at <level> - Cancel Back
    Then Order 2 is ranked and displayed at <level> pursuant to Rule 11.9(d)(1)
    When Order 3 is entered: <side> 200 at <beyond> - Cancel Back
    Then Order 3 is cancelled

    Examples:
      | rules                     | side | level  | beyond |
      | BZX@2026-053 and the like | Buy  | $10.06 | $10.07 |
      | BZX@2026-053 and the like | Sell | $9.99  | $9.98  |

  @finding-28 @assumed
  Scenario Outline: A new non-displayed order may be ranked across the away quote, as far as the level
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <level> - ISO
    And Order 2 is entered: <side> 200 at <within> - Non-Displayed
    Then Order 2 is ranked at <within> and not displayed pursuant to Rule 11.9(d)(1)
    When Order 3 is entered: <side> 200 at <beyond> - Non-Displayed
    Then Order 3 is ranked at <level> and not displayed pursuant to Rule 11.9(d)(1)

    Examples:
      | rules                     | side | level  | within | beyond |
      | BZX@2026-053 and the like | Buy  | $10.07 | $10.06 | $10.08 |
      | BZX@2026-053 and the like | Sell | $9.98  | $9.99  | $9.97  |

  @finding-24 @assumed
  Scenario Outline: A resting order with a single slide moves to its locking price, not to the level
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 200 at <level> - Price Slide
    And Order 2 is entered: <side> 100 at <level> - ISO
    Then Order 1 is ranked and displayed at <locking> pursuant to Rule 11.9(d)(1) and Rule 11.9(g)(1)(A)

    Examples:
      | rules                     | side | level  | locking |
      | BZX@2026-053 and the like | Buy  | $10.07 | $10.05  |
      | BZX@2026-053 and the like | Sell | $9.98  | $10.00  |

  Scenario Outline: A resting order with Multiple Price Slide moves to the level and no further
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 200 at <limit> - Multiple Price Slide
    And Order 2 is entered: <side> 100 at <level> - ISO
    Then Order 2 is ranked and displayed at <level> pursuant to Rule 11.9(d)(1)
    And Order 1 is ranked and displayed at <level> pursuant to Rule 11.9(d)(1) and Rule 11.9(g)(1)(C)

    Examples:
      | rules                     | side | limit  | level  |
      | BZX@2026-053 and the like | Buy  | $10.08 | $10.07 |
      | BZX@2026-053 and the like | Sell | $9.97  | $9.98  |

  @finding-28 @assumed
  Scenario Outline: A resting non-displayed order moves to the level only with a Multiple instruction
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 200 at <level> - Non-Displayed, Multiple Price Slide
    And Order 2 is entered: <side> 200 at <level> - Non-Displayed, Price Slide
    And Order 3 is entered: <side> 100 at <level> - ISO
    Then Order 1 is ranked at <level> and not displayed pursuant to Rule 11.9(d)(1) and Rule 11.9(g)(4)
    And Order 2 is ranked at <locking> and not displayed

    Examples:
      | rules                     | side | level  | locking |
      | BZX@2026-053 and the like | Buy  | $10.07 | $10.05  |
      | BZX@2026-053 and the like | Sell | $9.98  | $10.00  |

  Scenario Outline: An ISO one tick inside the away quote opens nothing beyond its own price
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 200 at <limit> - Multiple Price Slide
    And Order 2 is entered: <side> 100 at <inside> - ISO
    Then Order 2 is ranked and displayed at <inside> pursuant to Rule 11.9(d)(1)
    And Order 1 is ranked at <locking> and displayed at <inside>

    Examples:
      | rules                     | side | limit  | inside | locking |
      | BZX@2026-053 and the like | Buy  | $10.06 | $10.04 | $10.05  |
      | BZX@2026-053 and the like | Sell | $9.99  | $10.01 | $10.00  |

  @finding-8
  Scenario Outline: A non-displayed ISO opens its price to neither resting nor new orders
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 200 at <limit> - Multiple Price Slide
    And Order 2 is entered: <side> 100 at <limit> - Non-Displayed, ISO
    Then Order 2 is ranked at <locking> and not displayed pursuant to Rule 11.9(d)(1)
    And Order 1 is ranked at <locking> and displayed at <shown> pursuant to Rule 11.9(d)(1)
    When Order 3 is entered: <side> 200 at <limit>
    Then Order 3 is ranked at <locking> and displayed at <shown> pursuant to Rule 11.9(d)(1)

    Examples:
      | rules                     | side | limit  | locking | shown  |
      | BZX@2026-053 and the like | Buy  | $10.06 | $10.05  | $10.04 |
      | BZX@2026-053 and the like | Sell | $9.99  | $10.00  | $10.01 |

  Scenario Outline: A non-displayed ISO that is cancelled rather than slid opens nothing
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <limit> - Non-Displayed, ISO, Cancel Back
    Then Order 1 is cancelled pursuant to Rule 11.9(d)(1)
    When Order 2 is entered: <side> 200 at <limit>
    Then Order 2 is ranked at <locking> and displayed at <shown> pursuant to Rule 11.9(d)(1)

    Examples:
      | rules                     | side | limit  | locking | shown  |
      | BZX@2026-053 and the like | Buy  | $10.06 | $10.05  | $10.04 |
      | BZX@2026-053 and the like | Sell | $9.99  | $10.00  | $10.01 |

  @finding-8 @assumed
  Scenario Outline: A Post Only ISO that is cancelled opens its price to neither resting nor new orders
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <contra> 100 at <limit>
    And Order 2 is entered: <side> 200 at <limit> - Multiple Price Slide
    And Order 3 is entered: <side> 100 at <limit> - ISO, Post Only
    Then Order 3 is cancelled pursuant to Rule 11.9(d)(1)
    And Order 2 is ranked at <locking> and displayed at <shown> pursuant to Rule 11.9(d)(1)
    When Order 4 is entered: <side> 200 at <limit>
    Then Order 4 is ranked at <locking> and displayed at <shown> pursuant to Rule 11.9(d)(1)

    Examples:
      | rules                     | side | contra | limit  | locking | shown  |
      | BZX@2026-053 and the like | Buy  | Sell   | $10.06 | $10.05  | $10.04 |
      | BZX@2026-053 and the like | Sell | Buy    | $9.99  | $10.00  | $10.01 |

  Scenario Outline: A Post Only ISO that is accepted opens its price
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 200 at <level> - Multiple Price Slide
    Then Order 1 is ranked at <locking> and displayed at <shown>
    When Order 2 is entered: <side> 100 at <level> - ISO, Post Only
    Then Order 1 is ranked and displayed at <level> pursuant to Rule 11.9(d)(1)

    Examples:
      | rules                     | side | level  | locking | shown  |
      | BZX@2026-053 and the like | Buy  | $10.06 | $10.05  | $10.04 |
      | BZX@2026-053 and the like | Sell | $9.99  | $10.00  | $10.01 |

  Scenario Outline: An ISO received at the first or last millisecond of Regular Trading Hours opens its price
    Given the rules of <rules>
    And the time is <time>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 200 at <level> - Multiple Price Slide
    Then Order 1 is ranked at <locking> and displayed at <shown>
    When Order 2 is entered: <side> 100 at <level> - ISO
    Then Order 1 is ranked and displayed at <level> pursuant to Rule 11.9(d)(1)

    Examples:
      | rules                     | side | time         | level  | locking | shown  |
      | BZX@2026-053 and the like | Buy  | 09:30:00.000 | $10.06 | $10.05  | $10.04 |
      | BZX@2026-053 and the like | Buy  | 15:59:59.999 | $10.06 | $10.05  | $10.04 |
      | BZX@2026-053 and the like | Sell | 09:30:00.000 | $9.99  | $10.00  | $10.01 |
      | BZX@2026-053 and the like | Sell | 15:59:59.999 | $9.99  | $10.00  | $10.01 |

  Scenario Outline: An ISO received in extended hours opens its price to neither resting nor new orders
    Given the rules of <rules>
    And the time is <time>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 200 at <limit> - Multiple Price Slide, GTX
    And Order 2 is entered: <side> 100 at <limit> - ISO, GTX
    Then Order 2 is ranked and displayed at <limit> pursuant to Rule 11.9(d)(2)
    And Order 1 is ranked at <locking> and displayed at <shown> pursuant to Rule 11.9(d)(2)
    When Order 3 is entered: <side> 200 at <limit> - GTX
    Then Order 3 is ranked at <locking> and displayed at <shown> pursuant to Rule 11.9(d)(2)

    Examples:
      | rules                     | side | time         | limit  | locking | shown  |
      | BZX@2026-053 and the like | Buy  | 04:00:00.000 | $10.06 | $10.05  | $10.04 |
      | BZX@2026-053 and the like | Buy  | 09:29:59.999 | $10.06 | $10.05  | $10.04 |
      | BZX@2026-053 and the like | Buy  | 16:00:00.000 | $10.06 | $10.05  | $10.04 |
      | BZX@2026-053 and the like | Sell | 04:00:00.000 | $9.99  | $10.00  | $10.01 |
      | BZX@2026-053 and the like | Sell | 09:29:59.999 | $9.99  | $10.00  | $10.01 |
      | BZX@2026-053 and the like | Sell | 16:00:00.000 | $9.99  | $10.00  | $10.01 |

  Scenario Outline: An ISO received in extended hours draws no non-displayed order across the away quote
    Given the rules of <rules>
    And the session is the Early Trading Session
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 200 at <limit> - Non-Displayed, Multiple Price Slide
    And Order 2 is entered: <side> 100 at <limit> - ISO
    Then Order 1 is ranked at <locking> and not displayed pursuant to Rule 11.9(d)(2)
    When Order 3 is entered: <side> 200 at <limit> - Non-Displayed
    Then Order 3 is ranked at <locking> and not displayed pursuant to Rule 11.9(d)(2)

    Examples:
      | rules                     | side | limit  | locking |
      | BZX@2026-053 and the like | Buy  | $10.06 | $10.05  |
      | BZX@2026-053 and the like | Sell | $9.99  | $10.00  |

  @finding-18
  Scenario Outline: An ISO from the Early Trading Session opens nothing in the Pre-Opening Session
    Given the rules of <rules>
    And the session is the Early Trading Session
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <limit> - ISO
    And the session changes to the Pre-Opening Session
    And Order 2 is entered: <side> 200 at <limit>
    Then Order 2 is ranked at <locking> and displayed at <shown> pursuant to Rule 11.9(d)(2)

    Examples:
      | rules                     | side | limit  | locking | shown  |
      | BZX@2026-053 and the like | Buy  | $10.06 | $10.05  | $10.04 |
      | BZX@2026-053 and the like | Sell | $9.99  | $10.00  | $10.01 |

  @assumed
  Scenario Outline: A level from Regular Trading Hours stays open after 16:00 while its ISO can trade
    Given the rules of <rules>
    And the time is 15:59:59.999
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <level> - ISO, GTX
    And Order 2 is entered: <side> 200 at <level> - Non-Displayed, GTX
    And the time reaches 16:00:00.000
    Then Order 1 is ranked and displayed at <level> pursuant to Rule 11.9(d)(3)
    And Order 2 is ranked at <level> and not displayed
    When Order 3 is entered: <side> 200 at <level> - GTX
    Then Order 3 is ranked and displayed at <level> pursuant to Rule 11.9(d)(3)

    Examples:
      | rules                     | side | level  |
      | BZX@2026-053 and the like | Buy  | $10.06 |
      | BZX@2026-053 and the like | Sell | $9.99  |

  Scenario Outline: A later ISO after 16:00 does not raise a carried level
    Given the rules of <rules>
    And the time is 15:59:59.999
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <level> - ISO, GTX
    And the time reaches 16:00:00.000
    And Order 2 is entered: <side> 100 at <beyond> - ISO, GTX
    And Order 3 is entered: <side> 200 at <beyond> - GTX
    Then Order 3 is ranked and displayed at <level> pursuant to Rule 11.9(d)(3) and Rule 11.9(d)(2)

    Examples:
      | rules                     | side | level  | beyond |
      | BZX@2026-053 and the like | Buy  | $10.06 | $10.08 |
      | BZX@2026-053 and the like | Sell | $9.99  | $9.97  |

  @finding-30
  Scenario Outline: A non-displayed ISO that outlasts 16:00 has no level to carry
    Given the rules of <rules>
    And the time is 15:59:59.999
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <limit> - Non-Displayed, ISO, GTX
    And the time reaches 16:00:00.000
    And Order 2 is entered: <side> 200 at <limit> - GTX
    Then Order 2 is ranked at <locking> and displayed at <shown> pursuant to Rule 11.9(d)(1)

    Examples:
      | rules                     | side | limit  | locking | shown  |
      | BZX@2026-053 and the like | Buy  | $10.06 | $10.05  | $10.04 |
      | BZX@2026-053 and the like | Sell | $9.99  | $10.00  | $10.01 |

  Scenario Outline: An ISO from the Early Trading Session opens nothing in Regular Trading Hours
    Given the rules of <rules>
    And the session is the Early Trading Session
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <limit> - ISO
    And the session changes to Regular Trading Hours
    And Order 2 is entered: <side> 200 at <limit>
    Then Order 2 is ranked at <locking> and displayed at <shown> pursuant to Rule 11.9(d)(3)

    Examples:
      | rules                     | side | limit  | locking | shown  |
      | BZX@2026-053 and the like | Buy  | $10.06 | $10.05  | $10.04 |
      | BZX@2026-053 and the like | Sell | $9.99  | $10.00  | $10.01 |

  @finding-3
  Scenario Outline: A level closes at 16:00 if its ISO expires then
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <level> - ISO, Day
    And the time reaches 16:00:00.000
    Then Order 1 has expired
    When Order 2 is entered: <side> 200 at <level> - GTX
    Then Order 2 is ranked at <locking> and displayed at <shown> pursuant to Rule 11.9(d)(3)

    Examples:
      | rules                     | side | level  | locking | shown  |
      | BZX@2026-053 and the like | Buy  | $10.06 | $10.05  | $10.04 |
      | BZX@2026-053 and the like | Sell | $9.99  | $10.00  | $10.01 |

  Scenario Outline: An ISO from before 09:30 opens nothing in Regular Trading Hours or after them
    Given the rules of <rules>
    And the time is 09:29:59.999
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 200 at <limit> - Multiple Price Slide, GTX
    And Order 2 is entered: <side> 100 at <limit> - ISO, GTX
    And the time reaches <time>
    Then Order 1 is ranked at <locking> and displayed at <shown> pursuant to Rule 11.9(d)(3)
    When Order 3 is entered: <side> 200 at <limit> - GTX
    Then Order 3 is ranked at <locking> and displayed at <shown> pursuant to Rule 11.9(d)(3)

    Examples:
      | rules                     | side | time         | limit  | locking | shown  |
      | BZX@2026-053 and the like | Buy  | 09:30:00.000 | $10.06 | $10.05  | $10.04 |
      | BZX@2026-053 and the like | Buy  | 16:00:00.000 | $10.06 | $10.05  | $10.04 |
      | BZX@2026-053 and the like | Sell | 09:30:00.000 | $9.99  | $10.00  | $10.01 |
      | BZX@2026-053 and the like | Sell | 16:00:00.000 | $9.99  | $10.00  | $10.01 |

  Scenario Outline: An ISO from before 09:30 does not stop a later one from opening the same price
    Given the rules of <rules>
    And the session is the Pre-Opening Session
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 200 at <level> - Multiple Price Slide
    Then Order 1 is ranked at <locking> and displayed at <shown>
    When Order 2 is entered: <side> 100 at <level> - ISO
    And the session changes to Regular Trading Hours
    And Order 3 is entered: <side> 100 at <level> - ISO
    Then Order 1 is ranked and displayed at <level> pursuant to Rule 11.9(d)(1)

    Examples:
      | rules                     | side | level  | locking | shown  |
      | BZX@2026-053 and the like | Buy  | $10.06 | $10.05  | $10.04 |
      | BZX@2026-053 and the like | Sell | $9.99  | $10.00  | $10.01 |
