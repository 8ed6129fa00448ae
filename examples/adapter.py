"""An adapter in Python, with a small price-time book behind it. Put your own engine in place of Book."""

import json
import sys
from dataclasses import dataclass
from decimal import Decimal

LACKS = [
    "away-quote", "clock", "sliding", "iso", "non-displayed",
    "post-only", "peg", "minimum-quantity", "routing", "gtx",
]


@dataclass
class Order:
    id: str
    is_buy: bool
    left: int
    limit: Decimal  # None for a market order


class Book:
    def __init__(self):
        self.resting = []  # oldest first

    def match(self, order):
        """Trades the order with the other side, and yields each resting order and the shares that it gave."""
        direction = 1 if order.is_buy else -1
        # The sort is stable, so orders at one price stay in time order.
        others = sorted((each for each in self.resting if each.is_buy != order.is_buy),
                        key=lambda each: direction * each.limit)
        for other in others:
            if order.left == 0 or (order.limit is not None and direction * (other.limit - order.limit) > 0):
                break
            shares = min(order.left, other.left)
            order.left -= shares
            other.left -= shares
            if other.left == 0:
                self.resting.remove(other)
            yield other, shares

    def post(self, order):
        self.resting.append(order)

    def cancel(self, order_id):
        """Returns whether the order was on the book."""
        found = [each for each in self.resting if each.id == order_id]
        if found:
            self.resting.remove(found[0])
        return bool(found)


def is_on_tick(price):
    return price > 0 and price % Decimal("0.01" if price >= 1 else "0.0001") == 0


def enter(book, command):
    limit = None if command["price"] is None else Decimal(command["price"])
    order = Order(command["id"], command["side"] == "buy", command["quantity"], limit)
    if limit is not None and not is_on_tick(limit):
        return [{"type": "rejected", "id": order.id}]

    events = [
        {"type": "traded", "id": order.id, "with": other.id, "quantity": shares, "price": f"{other.limit:f}"}
        for other, shares in book.match(order)
    ]
    if order.left == 0:
        return events
    if limit is None or command.get("tif") == "ioc":
        return events + [{"type": "cancelled", "id": order.id}]
    book.post(order)
    price = f"{limit:f}"
    return events + [{"type": "posted", "id": order.id, "ranked": price, "displayed": price, "quantity": order.left}]


def main():
    book = Book()
    for line in sys.stdin:
        command = json.loads(line)
        if command["type"] == "start":
            book = Book()
            answer = {"events": [], "lacks": LACKS}
        elif command["type"] == "order":
            answer = {"events": enter(book, command)}
        elif command["type"] == "cancel":
            answer = {"events": [{"type": "cancelled", "id": command["id"]}] if book.cancel(command["id"]) else []}
        else:
            answer = {"events": [], "error": f"this engine has no {command['type']} command"}
        print(json.dumps(answer), flush=True)


if __name__ == "__main__":
    main()
