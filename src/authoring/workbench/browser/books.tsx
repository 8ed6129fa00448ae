// The book after the chosen step (or else the last), for each rulebook.
import type { JSX } from "preact";
import type { Walk, WalkedStep } from "./walk";

export function Books({ walks, chosen }: { walks: readonly Walk[]; chosen: number }): JSX.Element {
  return (
    <div class="books">
      {walks.map(({ rulebook, steps }) => steps.at(chosen) && <Book rulebook={rulebook} step={steps.at(chosen)!} />)}
    </div>
  );
}

function Book({ rulebook, step: { line, ladder } }: { rulebook: string; step: WalkedStep }): JSX.Element {
  return (
    <section class="book" aria-label={`Book under ${rulebook}`} tabIndex={0}>
      <h2>
        The book after line {line} <small>{rulebook}</small>
      </h2>
      <table>
        <thead>
          <tr>
            {["Bids", "Price", "Offers"].map((heading) => (
              <th scope="col">{heading}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {ladder.map(([bids, price, offers]) => (
            <tr>
              <td>{bids.replaceAll(", ", "\n")}</td>
              <th scope="row">{price}</th>
              <td>{offers.replaceAll(", ", "\n")}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {ladder.length === 0 && <p>No orders and no quote yet.</p>}
    </section>
  );
}
