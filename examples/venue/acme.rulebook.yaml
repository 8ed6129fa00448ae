# Made up. There is no such venue, filing or rule.
venue: ACME
filing: SR-ACME-2027-004
dated: 2027-03-01
amends: BZX@2026-053 # the rules to start from
citations:
  11.9: 4.1
  11.12: 5.1
  11.13: 5.2
  11.20: 6.1
choices:
  crossed-non-displayed-order: { is: cancel, rule: 4.2(b) }
  post-only-lock: { is: slide, rule: 4.3(a) }
  crossed-market: { is: collar, rule: 5.3 }
confirms:
  Display priority: 5.1(b)
hours:
  early: 07:00
  close: 17:00
