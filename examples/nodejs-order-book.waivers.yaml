# Failures that are accepted for now. "bookcheck run --waivers" reports them as waived, and never as passed.
formatVersion: 1
waivers:
  # An incoming order trades with the wrong order
  # Rule:     The "Priority after a modify" clause (described): An order that was only cut in size still trades ahead of like orders that came after it.
  # Action:   Order 3 is entered: Sell 400 at $10.02
  # Expected: Order 3 trades 300 shares with Order 1 at $10.02
  #           Order 3 trades 100 shares with Order 2 at $10.02
  # Actual:   Order 3 trades 200 shares with Order 2 at $10.02
  #           Order 3 trades 200 shares with Order 1 at $10.02
  - reason: The library sends every modified order to the back of the queue, and documents that it does.
    by: The bookcheck project
    until: 2099-12-31
    rulebooks: [BZX@2026-053]
    covers:
      - wrong: an incoming order trades with the wrong order
        obligations:
          - cut-keeps-priority
        when:
          - another order was cut in size
          - 3 orders or more have been entered
      - wrong: an incoming order trades with the wrong order
        obligations:
          - other-modify-loses-priority
        when:
          - another order was cut in size
          - another order was modified to the same size or more
          - 3 orders or more have been entered
      - wrong: an incoming order trades with the wrong order
        obligations:
          - other-modify-loses-priority
        when:
          - another order was cut in size
          - another order was modified to a new price
          - 3 orders or more have been entered
    seen:
      written:
        rulebook: BZX@2026-053
        scenario: A cut in size keeps time priority [BZX@2026-053 | Buy | Sell | $10.02]
        file: features/clauses/modify.feature
      generated:
        rulebook: BZX@2026-053
        seed: 1
        runs: 16000
        failures: 3184
        commands: 476449
        faultyFlows: 3184
        needs: [modify]
