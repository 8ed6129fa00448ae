Feature: The rules of ACME, a made-up venue

  Background:
    Given the rules of ACME as amended by SR-ACME-2027-004
    And the NBBO is $10.00 x $10.05

  Scenario: A resting non-displayed order that the away quote crosses is cancelled
    When Order 1 is entered: Buy 100 at $10.04 - Non-Displayed
    And the NBBO updates to $10.00 x $10.03
    Then Order 1 is cancelled pursuant to Rule 4.2(b)

  Scenario: A Post Only order that would lock the book is slid
    When Order 1 is entered: Sell 100 at $10.03
    And Order 2 is entered: Buy 100 at $10.03 - Post Only
    Then Order 2 is ranked at $10.03 and displayed at $10.02 pursuant to Rule 4.3(a)

  Scenario: In a crossed market an order trades up to five cents through the away offer
    When Order 1 is entered: Sell 100 at $10.10
    And Order 2 is entered: Sell 100 at $10.11
    And the NBBO updates to $10.06 x $10.05
    And Order 3 is entered: Buy 200 at $10.11 - IOC
    Then Order 3 trades 100 shares with Order 1 at $10.10 pursuant to Rule 5.3
    And Order 3 is cancelled

  Scenario: The last session ends at 17:00
    When Order 1 is entered: Buy 100 at $10.01 - GTX
    And the time reaches 17:00:00.000
    Then Order 1 has expired
