// Fits the book's wide formulas and tables to the page, and offers the button that prints it.
(() => {
  "use strict";

  const smallest = (7 * 96) / 72; // 7 pt, in pixels

  /**
   * Narrows what is wider than its box: first by giving up the text's indent, then by smaller type.
   * @param {HTMLElement} box
   * @returns {boolean} whether it fits
   */
  function fit(box) {
    const fits = () => box.scrollWidth <= box.clientWidth + 1;
    const content = box.querySelector("table") ?? box;
    if (fits()) return true;
    box.style.marginLeft = "0";
    for (let size = parseFloat(getComputedStyle(content).fontSize); !fits() && size > smallest; ) {
      size = Math.max(size * 0.96, smallest);
      content.style.fontSize = `${size}px`;
    }
    return fits();
  }

  /** @returns {string[]} descriptions of what is still too wide */
  function fitAll() {
    /** @type {NodeListOf<HTMLElement>} */
    const boxes = document.querySelectorAll(".formula, .table-scroll, .table-block");
    // A phone's screen is narrower than the paper, so nothing can be learnt from it; its boxes scroll instead.
    if (matchMedia("(width < 690px)").matches) {
      for (const box of boxes) box.tabIndex = 0;
      return [];
    }
    return [...boxes].filter((box) => !fit(box)).map((box) => {
      const chapter = box.closest("article")?.querySelector("h1")?.textContent;
      const name = box.closest("figure")?.querySelector(".exhibit-number")?.textContent;
      return `${chapter}: ${name ?? `"${box.textContent?.replace(/\s+/g, " ").trim().slice(0, 40)}…"`}`;
    });
  }

  const button = document.querySelector("button[data-print]");
  button?.removeAttribute("hidden");
  button?.addEventListener("click", () => print());

  const loaded = new Promise((resolve) => addEventListener("load", resolve));
  // lexis pdf waits for this before it prints.
  Object.assign(window, { lexisFitted: loaded.then(() => document.fonts.ready).then(fitAll) });
})();
