@clauses @assumed-by-rulebook
Feature: The lock-only slide

  Cboe's order entry specification describes it. The filings do not mention it.

  Scenario Outline: An order that would lock is slid, and one that would cross is cancelled
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <crossing> - Lock-Only Price Slide
    Then Order 1 is cancelled pursuant to the "Lock-only slide" clause
    When Order 2 is entered: <side> 100 at <locking> - Lock-Only Price Slide
    Then Order 2 is ranked at <locking> and displayed at <shown> pursuant to the "Lock-only slide" clause
    When the NBBO updates to <raised>
    Then Order 2 is ranked and displayed at <locking>

    Examples:
      | rules                       | side | shown  | locking | crossing | raised          |
      | BZX@2026-053 and all others | Buy  | $10.04 | $10.05  | $10.06   | $10.00 x $10.07 |
      | BZX@2026-053                | Sell | $10.01 | $10.00  | $9.99    | $9.98 x $10.05  |

  Scenario Outline: A crossing order trades what it can before it is cancelled
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <contra> 100 at <high>
    And Order 2 is entered: <side> 300 at <crossing> - Lock-Only Price Slide
    Then Order 2 trades 100 shares with Order 1 at <high>
    And Order 2 is cancelled pursuant to the "Lock-only slide" clause

    Examples:
      | rules                       | side | contra | high   | crossing |
      | BZX@2026-053 and all others | Buy  | Sell   | $10.03 | $10.06   |
      | BZX@2026-053                | Sell | Buy    | $10.02 | $9.99    |

  @assumed
  Scenario Outline: A modify that makes it cross cancels it
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <locking> - Lock-Only Price Slide
    And the User modifies Order 1 to <crossing>
    Then Order 1 is cancelled pursuant to the "Lock-only slide" clause and the "Modified order handled as new" clause

    Examples:
      | rules                       | side | locking | crossing |
      | BZX@2026-053 and all others | Buy  | $10.05  | $10.06   |
      | BZX@2026-053                | Sell | $10.00  | $9.99    |

  @finding-42 @assumed
  Scenario Outline: It may join an open level, and is cancelled if it would cross one
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <crossing> - ISO, Lock-Only Price Slide
    Then Order 1 is ranked and displayed at <crossing>
    When Order 2 is entered: <side> 100 at <crossing> - Lock-Only Price Slide
    Then Order 2 is ranked and displayed at <crossing> pursuant to the "Lock-only slide" clause
    When Order 3 is entered: <side> 100 at <far> - Lock-Only Price Slide
    Then Order 3 is cancelled pursuant to the "Lock-only slide" clause

    Examples:
      | rules                       | side | crossing | far    |
      | BZX@2026-053 and all others | Buy  | $10.06   | $10.07 |
      | BZX@2026-053                | Sell | $9.99    | $9.98  |

  @finding-42 @assumed
  Scenario Outline: A non-displayed order with it may lock, and is cancelled if it would cross
    Given the rules of <rules>
    And the NBBO is $10.00 x $10.05
    When Order 1 is entered: <side> 100 at <locking> - Non-Displayed, Lock-Only Price Slide
    Then Order 1 is ranked at <locking> and not displayed
    When Order 2 is entered: <side> 100 at <crossing> - Non-Displayed, Lock-Only Price Slide
    Then Order 2 is cancelled pursuant to the "Lock-only slide" clause

    Examples:
      | rules                       | side | locking | crossing |
      | BZX@2026-053 and all others | Buy  | $10.05  | $10.06   |
      | BZX@2026-053                | Sell | $10.00  | $9.99    |
