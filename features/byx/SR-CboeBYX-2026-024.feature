@SR-CboeBYX-2026-024
Feature: SR-CboeBYX-2026-024: the examples in Item 3

  A proposal for Non-Displayed ISOs, for when an ISO opens its price to other orders,
  and for sliding a non-displayed order more than once. Orders, prices and citations are the filing's.

  @example-1
  Scenario: Example 1: a slid bid joins the price of an ISO received in Regular Trading Hours
    Given the rules of BYX as amended by SR-CboeBYX-2026-024
    And the session is Regular Trading Hours
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: Buy 1,000 at $10.06 - Displayed, Price Slide
    Then Order 1 is ranked at $10.05 and displayed at $10.04 pursuant to Rule 11.9(g)(1)(A)
    When Order 2 is entered: Buy 100 at $10.05 - Displayed, Day, ISO
    Then there is no trade
    And Order 2 is ranked and displayed at $10.05
    And Order 1 is ranked and displayed at $10.05 pursuant to Rule 11.9(g)(1)(A)
    And Order 1 is ranked and displayed at $10.05 pursuant to Rule 11.9(d)(1)
    # Footnote 19 gives the rule under which both may lock the away offer.
    And Order 1 is displayed at $10.05 pursuant to Rule 11.20(d)(3)
    And Order 2 is displayed at $10.05 pursuant to Rule 11.20(d)(3)

  @example-2 @finding-5
  Scenario Outline: Example 2: a slid bid does not join an ISO received in the <session>
    Given the rules of BYX as amended by SR-CboeBYX-2026-024
    And the session is the <session>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: Buy 10,000 at $10.06 - Displayed, Multiple Price Slide
    Then Order 1 is ranked at $10.05 and displayed at $10.04 pursuant to Rule 11.9(g)(1)(A)
    When Order 2 is entered: Buy 100 at $10.06 - Displayed, Day, ISO
    Then there is no trade
    And Order 2 is ranked and displayed at $10.06 pursuant to Rule 11.9(d)
    And Order 1 is ranked at $10.05 and displayed at $10.04 pursuant to Rule 11.9(g)(1)(A)
    # Footnote 21 gives the paragraph that the example illustrates.
    And Order 1 is ranked at $10.05 and displayed at $10.04 pursuant to Rule 11.9(d)(2)

    Examples:
      | session               |
      | Early Trading Session |
      | Pre-Opening Session   |

  @example-2 @footnote-22 @finding-32
  Scenario Outline: Example 2, footnote 22: under the earlier rules it does join in the <session>
    Given the rules of BYX before SR-CboeBYX-2026-024
    And the session is the <session>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: Buy 10,000 at $10.06 - Displayed, Multiple Price Slide
    Then Order 1 is ranked at $10.05 and displayed at $10.04 pursuant to Rule 11.9(g)(1)(A)
    When Order 2 is entered: Buy 100 at $10.06 - Displayed, Day, ISO
    Then there is no trade
    And Order 2 is ranked and displayed at $10.06 pursuant to Rule 11.9(d)
    And Order 1 is ranked and displayed at $10.06 pursuant to Rule 11.9(g)(1)(C)

    Examples:
      | session               |
      | Early Trading Session |
      | Pre-Opening Session   |

  @example-3 @finding-3 @assumed
  Scenario: Example 3: a level opened in Regular Trading Hours is still open in the After Hours Trading Session
    The filing calls Order 1 a Day order and has it outlast 16:00, so it is entered with both instructions.

    Given the rules of BYX as amended by SR-CboeBYX-2026-024
    And the session is Regular Trading Hours
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: Buy 100 at $10.06 - Displayed, Day, ISO, Persists After Hours
    Then there is no trade
    And Order 1 is ranked and displayed at $10.06 pursuant to Rule 11.9(d)
    When the session changes to the After Hours Trading Session
    Then Order 1 is ranked and displayed at $10.06
    When Order 2 is entered: Buy 10,000 at $10.06 - Displayed, Multiple Price Slide
    Then Order 2 is ranked and displayed at $10.06 pursuant to Rule 11.9(d)(3)

  @example-4
  Scenario: Example 4: a non-displayed bid with Multiple Price Slide follows the offer up and trades
    Given the rules of BYX as amended by SR-CboeBYX-2026-024
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: Sell 100 at $10.06 - Non-Displayed
    And Order 2 is entered: Sell 100 at $10.07 - Non-Displayed
    And Order 3 is entered: Buy 600 at $10.07 - Non-Displayed, Day, Multiple Price Slide
    Then there is no trade
    And Order 3 is ranked at $10.05 and not displayed pursuant to Rule 11.9(g)(4)
    When the NBBO updates to $10.03 x $10.07
    Then Order 3 trades 100 shares with Order 1 at $10.06
    And Order 3 trades 100 shares with Order 2 at $10.07
    And Order 3 has 400 shares remaining
    And Order 3 is ranked at $10.07 and not displayed pursuant to Rule 11.9(g)(4)

  @example-5
  Scenario: Example 5: a Non-Displayed ISO trades to its limit on entry, then slides like any other order
    Given the rules of BYX as amended by SR-CboeBYX-2026-024
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: Sell 100 at $10.06 - Displayed
    And Order 2 is entered: Buy 600 at $10.07 - Non-Displayed, Day, ISO, Multiple Price Slide
    Then Order 2 trades 100 shares with Order 1 at $10.06 pursuant to Rule 11.9(d)
    And Order 2 has 500 shares remaining
    And Order 2 is ranked at $10.05 and not displayed pursuant to Rule 11.9(g)(4)
    When the NBBO updates to $10.03 x $10.07
    Then Order 2 is ranked at $10.07 and not displayed pursuant to Rule 11.9(g)(4)
    And Order 2 has 500 shares remaining
