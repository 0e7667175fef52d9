// Runs the search box on the page of areas.
"use strict";

/**
 * @typedef {object} AreaEntry
 * @property {string} id
 * @property {string} name
 * @property {string[]} parents The names of the larger areas that it lies in.
 * @property {string} note What is shown after its name.
 * @property {number} size
 * @property {() => string} address
 */

/* global LexisDOM */
/* exported LexisAreaSearch */
const LexisAreaSearch = (() => {
  const { fill, number, element } = LexisDOM;
  /** The list is longer only to hold all areas of the very name typed. */
  const MOST_FOUND = 10;

  const folded = (/** @type {string} */ text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase().replace(/[^\p{L}\p{N}]+/gu, " ").trim();

  /** @param {AreaEntry} entry */
  const indexed = (entry) => ({
    ...entry,
    code: entry.id.toLowerCase(),
    text: folded(entry.name),
    own: folded(entry.name.replace(/ \([^(]*\)$/, "")), // without what tells it from its namesakes
    around: folded(entry.parents.join(" ")),
  });

  /**
   * Returns the areas that have every word typed, of which some may be a parent's: whole names first, then beginnings,
   * and the larger before the smaller.
   * @param {ReturnType<typeof indexed>[]} index
   * @param {string} typed
   */
  function find(index, typed) {
    const pieces = typed.split(" ");
    return index.flatMap((entry) => {
      const { code, text, own, around } = entry;
      const has = (/** @type {string} */ piece) => own.includes(piece) || code.startsWith(piece);
      if (!pieces.some(has) || !pieces.every((piece) => has(piece) || text.includes(piece) || around.includes(piece))) return [];
      const fits = [[own, text, code].includes(typed), typed.startsWith(`${own} `) || text.startsWith(typed), pieces.every(has), true];
      return [{ entry, fit: fits.indexOf(true) }];
    }).sort((a, b) => a.fit - b.fit || b.entry.size - a.entry.size);
  }

  /**
   * @param {object} page
   * @param {Record<string, string>} page.words
   * @param {() => Promise<AreaEntry[]>} page.entries
   * @param {(hash: string) => void} page.open
   * @param {(work: Promise<unknown>) => Promise<unknown>} page.attempt Tells the reader if the data cannot be had.
   */
  function start({ words, entries, open, attempt }) {
    const [form, list, spoken] = ["form", "found", "spoken"].map((name) => /** @type {HTMLElement} */ (document.getElementById(`areas-${name}`)));
    const box = /** @type {HTMLInputElement} */ (form.querySelector("input"));
    /** @type {ReturnType<typeof indexed>[]|undefined} */
    let index;

    async function search() {
      index ??= (await entries()).map(indexed);
      const typed = folded(box.value);
      const found = find(index, typed);
      const count = fill(words.found, { count: number(found.length, 0) });
      const items = found.filter(({ fit }, k) => k < MOST_FOUND || fit === 0)
        .map(({ entry }) => element("a", { href: entry.address() }, entry.name, element("small", {}, entry.note)));
      if (found.length !== items.length || !found.length) items.push(element("small", {}, count));
      list.replaceChildren(...items.map((item) => element("li", {}, item)));
      list.hidden = !typed;
      spoken.textContent = typed ? count : "";
    }

    box.addEventListener("input", () => attempt(search()));
    form.addEventListener("submit", async (event) => {
      event.preventDefault();
      await attempt(search());
      const best = list.querySelector("a");
      if (!best || list.hidden) return;
      list.hidden = true;
      open(best.hash);
    });
    form.addEventListener("keydown", (event) => {
      const stops = [box, ...(list.hidden ? [] : list.querySelectorAll("a"))];
      const by = { ArrowDown: 1, ArrowUp: -1 }[event.key];
      if (event.key === "Escape") {
        box.focus();
        list.hidden = true;
      } else if (by) {
        event.preventDefault();
        stops[stops.findIndex((stop) => stop === document.activeElement) + by]?.focus();
      }
    });
    for (const type of ["click", "focusin"]) {
      document.addEventListener(type, ({ target }) => {
        if (target instanceof Node && !form.contains(target)) list.hidden = true;
      });
    }
  }

  return { start };
})();
