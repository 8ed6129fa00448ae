// Conveniences for the compliance summary. Everything on the page can be reached without them.
const search = document.getElementById("search");

function plain(text) {
  return text.toLowerCase().replace(/^\s*rules?\s|\s/g, "");
}

function filterMatrix() {
  const query = plain(search.query.value);
  const rows = [...document.querySelectorAll(".matrix tbody tr")];
  for (const row of rows) {
    const cells = [...row.querySelectorAll("[data-citation]")];
    const hits = cells.filter((cell) => query !== "" && plain(cell.dataset.citation).includes(query));
    for (const cell of cells) cell.classList.toggle("hit", hits.includes(cell));
    const matches = hits.length > 0 || plain(row.cells[0].textContent).includes(query);
    row.hidden = !matches || (search.troubled.checked && !row.querySelector(".failed, .waived, .uncovered, .absent"));
  }
  search.count.value = `${rows.filter((row) => !row.hidden).length} of ${rows.length} clauses`;
}

function reveal(hash) {
  const target = document.getElementById(hash.slice(1));
  if (!target) return;
  for (let box = target.closest("details"); box; box = box.parentElement.closest("details")) box.open = true;
  for (const link of document.querySelectorAll("#rulebooks a")) {
    link.ariaCurrent = link.hash === `#${target.closest(".view")?.id}` ? "page" : null;
  }
  target.scrollIntoView();
  (target.querySelector(":scope > summary") ?? target).focus({ preventScroll: true });
}

/** One scenario as a feature file, from the steps that the page shows. */
function featureOf(scenario, wasUnreadable) {
  const after = (element) => element.nextSibling.textContent.replace(/\s+/g, " ").trim();
  const linesIn = (element) => element?.textContent.split(/[\n\r\v\u0085\u2028\u2029]/) ?? [];
  const steps = [...scenario.querySelectorAll(".steps > li > b")].flatMap((keyword) => [
    `${keyword.textContent} ${after(keyword)}`,
    ...linesIn(keyword.parentElement.querySelector("pre")).map((row) => `  ${row}`),
  ]);
  // What could not be read may not be among the steps, which must not pass without it.
  if (wasUnreadable) {
    steps.push(...linesIn(scenario.querySelector(".fault")).map((line) => `# ${line}`));
    steps.push("The run could not judge this. Put right what is noted above, then delete this line.");
  }
  const heading = `Scenario: ${after(scenario.querySelector("summary .badge"))}`;
  return `Feature: Trying a change\n\n  ${[heading, ...steps].join("\n    ")}\n`;
}

for (const link of document.querySelectorAll("a.try")) {
  const scenario = link.closest(".scenario");
  const feature = featureOf(scenario, link.matches(".unread"));
  link.hash = new window.URLSearchParams({ feature, was: scenario.querySelector("summary .badge").textContent });
}

search.hidden = false;
search.addEventListener("input", filterMatrix);
search.addEventListener("submit", (event) => {
  event.preventDefault();
  document.querySelector(".matrix tr:not([hidden]) .hit a")?.focus();
});
window.addEventListener("hashchange", () => reveal(location.hash));
// Following the same link twice changes no hash.
document.addEventListener("click", ({ target }) => {
  if (target.closest("a")?.getAttribute("href") === location.hash) reveal(location.hash);
});
reveal(location.hash);
