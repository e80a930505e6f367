// The script inside the HTML report: sorting the table, and printing or saving one pupil's page.
const RELOAD_MILLISECONDS = 4000;
const TITLE = document.title;
const ACTIONS: Record<string, (button: HTMLElement) => void> = {
  sort: (button) => sortBy(button.closest("th") as HTMLTableCellElement),
  save: (button) => save(button.closest("article") as HTMLElement),
  print: (button) => printOnly(button.closest("article")),
  "print-all": () => printOnly(null),
};

document.addEventListener("click", ({ target }) => {
  const button = (target as Element).closest<HTMLElement>("[data-do]");
  if (button) ACTIONS[button.dataset.do ?? ""](button);
});
// Not at "afterprint", which a phone may send while its preview can still be drawn again.
for (const event of ["pointerdown", "keydown"]) addEventListener(event, () => hideAllBut(null));

// A page cannot watch its own file. A reload would undo sorting, an opened source and a selection, so these hold it back.
setInterval(() => {
  const isInUse = document.querySelector("[aria-sort], details[open], .unprinted") || getSelection()?.toString();
  if (Date.now() < Number(document.body.dataset.reloadsUntil) && !document.hidden && !isInUse) location.reload();
}, RELOAD_MILLISECONDS);

/** Numbers sort descending first. A pupil is ranked by their best program, and those with no score come last. */
function sortBy(heading: HTMLTableCellElement): void {
  const table = heading.closest("table") as HTMLTableElement;
  const isNumeric = heading.classList.contains("number");
  const before = heading.getAttribute("aria-sort");
  const isAscending = before ? before === "descending" : !isNumeric;
  table.querySelector("[aria-sort]")?.removeAttribute("aria-sort");
  heading.setAttribute("aria-sort", isAscending ? "ascending" : "descending");

  const { compare } = new Intl.Collator(document.documentElement.lang, { numeric: true });
  const keyOf = (body: HTMLTableSectionElement): string => {
    const cells = [...body.rows].map((row) => row.cells[heading.cellIndex]);
    const values = cells.flatMap((cell) =>
      cell.dataset.value && !cell.closest(".superseded") ? Number(cell.dataset.value) : [],
    );
    if (isNumeric) return values.length > 0 ? String(Math.max(...values)) : "";
    return cells[0].querySelector("a")?.dataset.key ?? cells[0].textContent ?? "";
  };
  const bodies = [...table.tBodies].map((body) => ({ body, key: keyOf(body) }));
  bodies.sort((a, b) => Number(!a.key) - Number(!b.key) || (isAscending ? 1 : -1) * compare(a.key, b.key));
  table.append(...bodies.map(({ body }) => body));
}

const titleOf = (page: Element): string => `Magiczne filary: ${page.querySelector("h1")?.textContent}`;

function hideAllBut(page: Element | null): void {
  document.title = page ? titleOf(page) : TITLE;
  for (const sheet of document.querySelectorAll(".sheet"))
    sheet.classList.toggle("unprinted", page !== null && sheet !== page);
}

function printOnly(page: Element | null): void {
  hideAllBut(page);
  print();
}

/** A new document is built from the pupil's page and the head, so that no other pupil's data can remain in it. */
function save(page: HTMLElement): void {
  const name = page.querySelector("h1")?.textContent ?? "";
  const alone = document.implementation.createHTMLDocument();
  alone.documentElement.lang = document.documentElement.lang;
  alone.head.replaceWith(document.head.cloneNode(true));
  alone.title = titleOf(page);
  const copy = page.cloneNode(true) as HTMLElement;
  copy.removeAttribute("id");
  copy.className = "sheet";
  copy.querySelector("nav")?.remove();
  alone.body.appendChild(alone.createElement("main")).append(copy);

  const link = document.createElement("a");
  link.href = URL.createObjectURL(
    new Blob([`<!doctype html>\n${alone.documentElement.outerHTML}\n`], { type: "text/html" }),
  );
  link.download = `${name}.html`;
  link.click();
}

export {};
