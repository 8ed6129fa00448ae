@SR-CboeEDGA-2026-022
Feature: SR-CboeEDGA-2026-022: the examples in Item 3

  A proposal for Non-Displayed ISOs, for when an ISO opens its price to other orders,
  and for sliding a non-displayed order more than once. Orders, prices and citations are the filing's.

  @example-1
  Scenario: Example 1: a slid bid joins the price of an ISO received in Regular Trading Hours
    Given the rules of EDGA as amended by SR-CboeEDGA-2026-022
    And the session is Regular Trading Hours
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: Buy 1,000 at $10.06 - Displayed, Price Slide
    Then Order 1 is ranked at $10.05 and displayed at $10.04 pursuant to Rule 11.6(l)(1)(B)(i)
    When Order 2 is entered: Buy 100 at $10.05 - Displayed, Day, ISO
    Then there is no trade
    And Order 2 is ranked and displayed at $10.05
    And Order 1 is ranked and displayed at $10.05 pursuant to Rule 11.6(l)(1)(B)(i)
    And Order 1 is ranked and displayed at $10.05 pursuant to Rule 11.8(c)(8)(A)
    # Footnote 19 gives the rule under which both may lock the away offer.
    And Order 1 is displayed at $10.05 pursuant to Rule 11.10(f)(3)(iii)
    And Order 2 is displayed at $10.05 pursuant to Rule 11.10(f)(3)(iii)

  @example-2 @finding-5
  Scenario Outline: Example 2: a slid bid does not join an ISO received in the <session>
    Given the rules of EDGA as amended by SR-CboeEDGA-2026-022
    And the session is the <session>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: Buy 10,000 at $10.06 - Displayed, Multiple Price Slide
    Then Order 1 is ranked at $10.05 and displayed at $10.04 pursuant to Rule 11.6(l)(1)(B)(i)
    When Order 2 is entered: Buy 100 at $10.06 - Displayed, Day, ISO
    Then there is no trade
    And Order 2 is ranked and displayed at $10.06 pursuant to Rule 11.8(c)
    And Order 1 is ranked at $10.05 and displayed at $10.04 pursuant to Rule 11.8(c)(8)(B)

    Examples:
      | session               |
      | Early Trading Session |
      | Pre-Opening Session   |

  @example-2 @footnote-22 @finding-32
  Scenario Outline: Example 2, footnote 22: under the earlier rules it does join in the <session>
    Given the rules of EDGA before SR-CboeEDGA-2026-022
    And the session is the <session>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: Buy 10,000 at $10.06 - Displayed, Multiple Price Slide
    Then Order 1 is ranked at $10.05 and displayed at $10.04 pursuant to Rule 11.6(l)(1)(B)(i)
    When Order 2 is entered: Buy 100 at $10.06 - Displayed, Day, ISO
    Then there is no trade
    And Order 2 is ranked and displayed at $10.06 pursuant to Rule 11.8(c)
    And Order 1 is ranked and displayed at $10.06 pursuant to Rule 11.6(l)(1)(B)(iii)

    Examples:
      | session               |
      | Early Trading Session |
      | Pre-Opening Session   |

  @example-3 @finding-5 @finding-6
  Scenario Outline: Example 3: a Non-Displayed ISO in the <session> is slid and moves no other order
    The example gives its orders no session, so it runs in each of the three that its opening names.

    Given the rules of EDGA as amended by SR-CboeEDGA-2026-022
    And the session is the <session>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: Buy 10,000 at $10.06 - Displayed, Multiple Price Slide
    Then Order 1 is ranked at $10.05 and displayed at $10.04 pursuant to Rule 11.6(l)(1)(B)(i)
    When Order 2 is entered: Buy 100 at $10.06 - Non-Displayed, Day, ISO
    Then there is no trade
    And Order 2 is ranked at $10.05 and not displayed pursuant to Rule 11.8(c)(8)(B)
    And Order 1 is ranked at $10.05 and displayed at $10.04 pursuant to Rule 11.6(l)(1)(B)(i)
    # Footnote 23 gives the paragraph that the example illustrates.
    And Order 1 is ranked at $10.05 and displayed at $10.04 pursuant to Rule 11.8(c)(8)(B)

    Examples:
      | session               |
      | Early Trading Session |
      | Pre-Opening Session   |

    # A venue may reject Day orders from 16:00 on.
    @assumed
    Examples:
      | session               |
      | Post-Closing Session  |

  @example-4 @finding-3 @assumed
  Scenario: Example 4: a level opened in Regular Trading Hours is still open in the Post-Closing Session
    The filing calls Order 1 a Day order and has it outlast 16:00, so it is entered with both instructions.

    Given the rules of EDGA as amended by SR-CboeEDGA-2026-022
    And the session is Regular Trading Hours
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: Buy 100 at $10.06 - Displayed, Day, ISO, Persists After Hours
    Then there is no trade
    And Order 1 is ranked and displayed at $10.06 pursuant to Rule 11.8(c)
    When the session changes to the Post-Closing Session
    Then Order 1 is ranked and displayed at $10.06
    When Order 2 is entered: Buy 10,000 at $10.06 - Displayed, Multiple Price Slide
    Then Order 2 is ranked and displayed at $10.06 pursuant to Rule 11.8(c)(8)(C)

  @example-5
  Scenario: Example 5: a non-displayed bid with Multiple Price Slide follows the offer up and trades
    Given the rules of EDGA as amended by SR-CboeEDGA-2026-022
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: Sell 100 at $10.06 - Non-Displayed
    And Order 2 is entered: Sell 100 at $10.07 - Non-Displayed
    And Order 3 is entered: Buy 600 at $10.07 - Non-Displayed, Day, Multiple Price Slide
    Then there is no trade
    And Order 3 is ranked at $10.05 and not displayed pursuant to Rule 11.6(l)(3)
    When the NBBO updates to $10.03 x $10.07
    Then Order 3 trades 100 shares with Order 1 at $10.06
    And Order 3 trades 100 shares with Order 2 at $10.07
    And Order 3 has 400 shares remaining
    And Order 3 is ranked at $10.07 and not displayed pursuant to Rule 11.6(l)(3)

  @example-6
  Scenario: Example 6: a Non-Displayed ISO trades to its limit on entry, then slides like any other order
    Given the rules of EDGA as amended by SR-CboeEDGA-2026-022
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: Sell 100 at $10.06 - Displayed
    And Order 2 is entered: Buy 600 at $10.07 - Non-Displayed, Day, ISO, Multiple Price Slide
    Then Order 2 trades 100 shares with Order 1 at $10.06 pursuant to Rule 11.8(c)
    And Order 2 has 500 shares remaining
    And Order 2 is ranked at $10.05 and not displayed pursuant to Rule 11.6(l)(3)
    When the NBBO updates to $10.03 x $10.07
    Then Order 2 is ranked at $10.07 and not displayed pursuant to Rule 11.6(l)(3)
    And Order 2 has 500 shares remaining
