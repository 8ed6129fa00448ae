# Made up. BZX has made no such filing. It shows what could change if Rules 611 and 610(e) of Regulation NMS were
# rescinded, as the SEC proposed on 11 June 2026, and BZX then dropped its own rules on the away quote.
filing: SR-CboeBZX-2027-999
dated: 2027-06-01
amends: BZX@2026-029
choices:
  order-protection: { is: none }
