@SR-CboeBZX-2025-142
Feature: SR-CboeBZX-2025-142: the examples in Item 3

  A proposal to let a Non-Displayed ISO rest across the away quote for up to one second.
  Orders, prices, times and citations are the filing's. Examples 1 to 3 each end with an
  alternative in which the User chose cancellation; it is the second row of each table.

  Background:
    Given the rules of BZX as amended by SR-CboeBZX-2025-142
    And the time is 12:00:00.000
    And the NBBO is $10.00 x $10.05

  @example-1
  Scenario Outline: Example 1: with the quote unchanged for one second, the ISO is <fate>
    When Order 1 is entered: Buy 100 at $10.06 - Non-Displayed, ISO, <instruction>, Day
    Then Order 1 is ranked at $10.06 and not displayed
    When the time reaches 12:00:01.000
    And the NBBO is $10.00 x $10.05
    Then Order 1 is <result> pursuant to <rules>

    Examples:
      | fate      | instruction | result                             | rules                                  |
      | slid      | Price Slide | ranked at $10.05 and not displayed | Rule 11.9(d)(2)(i) and Rule 11.9(g)(4) |
      | cancelled | Cancel Back | cancelled                          | Rule 11.9(d)(2)(i)                     |

  @example-2
  Scenario Outline: Example 2: when the offer rises, still crossed, and then falls, the ISO is <fate> at once
    When Order 1 is entered: Buy 100 at $10.08 - Non-Displayed, ISO, <instruction>, Day
    Then Order 1 is ranked at $10.08 and not displayed
    When the time reaches 12:00:00.100
    And the NBBO updates to $10.01 x $10.07
    Then Order 1 is ranked at $10.08 and not displayed
    When the time reaches 12:00:00.101
    And the NBBO updates to $10.01 x $10.05
    Then Order 1 is <result> pursuant to <rules>

    Examples:
      | fate      | instruction | result                             | rules                                   |
      | slid      | Price Slide | ranked at $10.05 and not displayed | Rule 11.9(d)(2)(ii) and Rule 11.9(g)(4) |
      | cancelled | Cancel Back | cancelled                          | Rule 11.9(d)(2)(ii)                     |

  @example-3
  Scenario Outline: Example 3: when the offer rises past the ISO and then falls, the ISO is <fate> at once
    When Order 1 is entered: Buy 100 at $10.06 - Non-Displayed, ISO, <instruction>, Day
    Then Order 1 is ranked at $10.06 and not displayed
    When the time reaches 12:00:00.100
    And the NBBO updates to $10.01 x $10.07
    Then Order 1 is ranked at $10.06 and not displayed
    When the time reaches 12:00:00.101
    And the NBBO updates to $10.01 x $10.05
    Then Order 1 is <result> pursuant to <rules>

    Examples:
      | fate      | instruction | result                             | rules                                   |
      | slid      | Price Slide | ranked at $10.05 and not displayed | Rule 11.9(d)(2)(ii) and Rule 11.9(g)(4) |
      | cancelled | Cancel Back | cancelled                          | Rule 11.9(d)(2)(ii)                     |

  @example-4 @finding-12
  Scenario: Example 4: when the offer rises within the second, the ISO keeps its price
    When Order 1 is entered: Buy 100 at $10.06 - Non-Displayed, ISO, Price Slide, Day
    Then Order 1 is ranked at $10.06 and not displayed
    When the time reaches 12:00:00.500
    And the NBBO updates to $10.01 x $10.06
    Then Order 1 is ranked at $10.06 and not displayed pursuant to Rule 11.9(d)(2)(iii)
