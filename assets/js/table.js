// Sorts tables, and marks the boxes that scroll. Pages are complete without it.
(() => {
  "use strict";

  const collator = new Intl.Collator(document.documentElement.lang || undefined, { numeric: true });

  /**
   * Returns what a cell sorts by: its number, its text, or null if it is empty.
   * @param {HTMLTableCellElement} cell
   * @returns {number | string | null}
   */
  function keyOf(cell) {
    if (cell.dataset.value !== undefined) return Number(cell.dataset.value);
    return cell.classList.contains("nil") ? null : (cell.textContent ?? "");
  }

  /**
   * Returns an order of rows by one column. Empty cells come last either way.
   * @param {number} column
   * @param {number} direction 1 for ascending, -1 for descending
   * @returns {(a: HTMLTableRowElement, b: HTMLTableRowElement) => number}
   */
  function byColumn(column, direction) {
    return (a, b) => {
      const x = keyOf(a.cells[column]);
      const y = keyOf(b.cells[column]);
      if (x === null || y === null) return Number(x === null) - Number(y === null);
      return direction * (typeof x === "number" && typeof y === "number" ? x - y : collator.compare(String(x), String(y)));
    };
  }

  /**
   * Turns each column's heading into a button that sorts one way, then the other, then restores the order.
   * Group headings and totals keep their places.
   * @param {HTMLTableElement} table
   */
  function makeSortable(table) {
    const headings = [...table.querySelectorAll("thead .stub"), ...table.querySelectorAll("thead tr:last-child > :not(.stub)")];
    const bodies = [...table.tBodies].map((body) => ({ body, rows: [...body.rows] }));
    /** @param {HTMLTableRowElement} row */
    const moves = (row) => !row.matches(".group, .total");
    headings.forEach((heading, column) => {
      if (!heading.textContent) return;
      const turns = heading.matches(".stub") ? ["ascending", "descending"] : ["descending", "ascending"];
      const button = document.createElement("button");
      button.type = "button";
      button.append(...heading.childNodes);
      heading.append(button);
      button.addEventListener("click", () => {
        const turn = turns[turns.indexOf(heading.getAttribute("aria-sort") ?? "") + 1];
        for (const other of headings) other.removeAttribute("aria-sort");
        if (turn) heading.setAttribute("aria-sort", turn);
        for (const { body, rows } of bodies) {
          const sorted = rows.filter(moves);
          if (turn) sorted.sort(byColumn(column, turn === "ascending" ? 1 : -1));
          let next = 0;
          body.append(...rows.map((row) => (moves(row) ? sorted[next++] : row)));
        }
      });
    });
  }

  /**
   * Shows on which side a box has more, and keeps it in the tab order only while it scrolls.
   * @param {Element} box
   */
  function markScrolling(box) {
    const hidden = box.scrollWidth - box.clientWidth;
    box.classList.toggle("more-left", box.scrollLeft > 1);
    box.classList.toggle("more-right", hidden - box.scrollLeft > 1);
    const scrolls = hidden > 0 || box.scrollHeight > box.clientHeight || box.clientWidth === 0;
    if (scrolls) box.setAttribute("tabindex", "0");
    else box.removeAttribute("tabindex");
  }

  for (const table of document.querySelectorAll("table")) {
    if (table.hasAttribute("data-sortable")) makeSortable(table);
  }

  const sizes = new ResizeObserver((entries) => {
    for (const { target } of entries) markScrolling(target.closest(".table-scroll, .formula") ?? target);
  });
  for (const box of document.querySelectorAll(".table-scroll, .formula")) {
    sizes.observe(box);
    if (box.firstElementChild) sizes.observe(box.firstElementChild);
    box.addEventListener("scroll", () => markScrolling(box), { passive: true });
  }
})();
