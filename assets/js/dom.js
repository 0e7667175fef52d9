// What the pages that calculate in the browser share: words and numbers, elements, the address and downloads.
"use strict";

/* global LexisScale */
/* exported LexisDOM */
const LexisDOM = (() => {
  const { decimal = ".", thousands = "," } = document.documentElement.dataset;

  /** @type {(text: string, values: Record<string, string|number>) => string} */
  const fill = (text, values) => text.replace(/\{(\w+)\}/g, (whole, name) => String(values[name] ?? whole));
  /** @type {(v: number, decimals: number) => string} */
  const number = (v, decimals) => (Number.isFinite(v) ? LexisScale.format(v, decimals, { decimal, thousands }) : "");
  /** @type {(v: number, decimals: number) => string} */
  const signed = (v, decimals) => (v > 0 && v < Infinity && number(v, decimals) !== number(0, decimals) ? "+" : "") + number(v, decimals);

  /**
   * @param {string} tag
   * @param {object} properties
   * @param {...(Node|string)} children Text stays text.
   */
  function element(tag, properties, ...children) {
    const made = Object.assign(document.createElement(tag), properties);
    made.append(...children);
    return made;
  }

  /**
   * Writes CSV with numbers unrounded. Text that a spreadsheet would run as a formula gets an apostrophe.
   * @param {(string|number)[][]} rows
   */
  function csv(rows) {
    return rows.map((row) => `${row.map((cell) => {
      if (typeof cell === "number") return Number.isFinite(cell) ? String(cell) : "";
      const text = /^[=+\-@\t\r]/.test(cell) && !Number.isFinite(Number(cell)) ? `'${cell}` : cell;
      return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
    }).join(",")}\n`).join("");
  }

  /** @type {(name: string, rows: (string|number)[][]) => void} */
  function saveCSV(name, rows) {
    const href = URL.createObjectURL(new Blob([csv(rows)], { type: "text/csv;charset=utf-8" }));
    element("a", { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60000);
  }

  /** Loads data, which a page on file:// can do only as a script. @type {(src: string) => Promise<unknown>} */
  const runScript = (src) => new Promise((onload, onerror) => {
    document.head.append(element("script", { src, onload, onerror }));
  });

  /** @param {string} query */
  function setQuery(query) {
    try {
      history.replaceState(null, "", `?${query}${location.hash}`);
    } catch {
      // A mail program's preview, say, has no address to change. The page works all the same.
    }
  }

  return { fill, number, signed, element, saveCSV, runScript, setQuery };
})();
