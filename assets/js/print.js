// Does for the book what CSS cannot: fits wide formulas and tables to the page, and lets text flow past a figure that
// would leave a gap. The book prints without it too.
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

  /**
   * Reports whether an exhibit may stand before an element without tearing a sentence or a list from its start.
   * @param {Element} element
   */
  function opensPassage(element) {
    return element.matches("h2, h3, h4, .exhibit, .footnotes") || (element.matches("p") && !/^\p{Ll}/u.test(element.textContent ?? ""));
  }

  /**
   * Returns the height at which a chart's smallest label is 7 pt.
   * @param {SVGSVGElement} drawing
   */
  function leastHeight(drawing) {
    const sizes = [...drawing.querySelectorAll("text")].map((label) => parseFloat(getComputedStyle(label).fontSize));
    return (drawing.viewBox.baseVal.height * smallest) / Math.min(14, ...sizes);
  }

  /**
   * Makes charts lower by so many pixels in all, if their labels allow it.
   * @param {SVGSVGElement[]} charts
   * @param {number} pixels
   * @returns {() => void} the function that undoes it
   */
  function shrink(charts, pixels) {
    const sizes = charts.map((chart) => {
      const height = chart.getBoundingClientRect().height;
      return { chart, height, spare: Math.max(0, height - leastHeight(chart)), before: chart.style.maxHeight };
    });
    const share = pixels / sizes.reduce((sum, { spare }) => sum + spare, 0);
    if (share <= 1) for (const { chart, height, spare } of sizes) chart.style.maxHeight = `${height - share * spare}px`;
    return () => sizes.forEach(({ chart, before }) => (chart.style.maxHeight = before));
  }

  /**
   * Sets a table in line with the text if it is narrow enough.
   * @param {Element} exhibit
   */
  function indentIfNarrow(exhibit) {
    const width = exhibit.querySelector("table")?.offsetWidth ?? 0;
    exhibit.classList.add("exhibit-narrow");
    exhibit.classList.toggle("exhibit-narrow", width <= exhibit.clientWidth);
  }

  /**
   * Closes the gaps above exhibits that do not fit the rest of their page: the page's charts give up some size, or
   * else the text after it moves up, or else a tall table is divided. Exhibits keep their order. Scripts cannot see
   * pages, so the chapter is measured as columns of a page's size, which break by the same rules.
   * @param {HTMLElement} chapter
   */
  function closeGaps(chapter) {
    const slack = 6; // pixels, since pages and columns round differently
    const tolerable = 70; // pixels of gap
    chapter.classList.add("measured");
    /** @param {DOMRect} box */
    const pageOf = (box) => Math.floor((box.left + 1 - chapter.getBoundingClientRect().left) / chapter.offsetWidth);
    /** @param {Element} element */
    const start = (element) => pageOf(element.getClientRects()[0]);
    /** @param {Element} element */
    const end = (element) => [...element.getClientRects()].at(-1) ?? new DOMRect();
    /** @param {Element} element */
    const roomAfter = (element) => chapter.getBoundingClientRect().bottom - end(element).bottom - slack;

    const drawings = [...chapter.querySelectorAll("svg")].filter((svg) => svg.matches(".chart > svg"));
    for (const exhibit of chapter.querySelectorAll(".prose > .exhibit")) {
      let first = exhibit; // with the headings that it takes along
      while (first.previousElementSibling?.matches("h2, h3, h4")) first = first.previousElementSibling;
      const before = first.previousElementSibling ?? chapter.firstElementChild;
      if (!before || start(first) === pageOf(end(before))) continue;
      const page = pageOf(end(before));

      const space = Math.max(parseFloat(getComputedStyle(first).marginTop), parseFloat(getComputedStyle(before).marginBottom));
      const excess = end(exhibit).bottom - first.getClientRects()[0].top + space - roomAfter(before);
      const charts = drawings.filter((d) => exhibit.contains(d) || start(d) === page);
      if (excess > 0 && pageOf(end(exhibit)) === start(first)) {
        const undo = shrink(charts, excess);
        if (pageOf(end(exhibit)) === page) continue;
        undo();
      }

      for (let last = before; first === exhibit && pageOf(end(last)) === page && roomAfter(last) > tolerable; ) {
        /** @type {Element[]} */
        const passage = [];
        let next = exhibit.nextElementSibling;
        for (; next && !next.matches(".exhibit, .footnotes"); next = next.nextElementSibling) {
          if (passage.length > 0 && opensPassage(next) && !passage[passage.length - 1].matches("h2, h3, h4")) break;
          passage.push(next);
        }
        if (passage.length === 0 || passage[passage.length - 1].matches("h2, h3, h4")) break;
        last = passage[passage.length - 1];
        exhibit.before(...passage);
        if (start(passage[0]) !== page) exhibit.after(...passage);
      }

      const above = first.previousElementSibling ?? before;
      const tall = exhibit.querySelectorAll(".table-block:first-of-type tbody tr").length >= 20;
      if (tall && pageOf(end(above)) < start(first) && roomAfter(above) > 0.4 * chapter.offsetHeight) exhibit.classList.add("exhibit-long");
    }
    chapter.classList.remove("measured");
  }

  /** @returns {string[]} descriptions of what is still too wide */
  function layOut() {
    /** @type {NodeListOf<HTMLElement>} */
    const boxes = document.querySelectorAll(".formula, .table-scroll, .table-block");
    // A phone's screen is narrower than the paper, so nothing can be learnt from it; its boxes scroll instead.
    if (matchMedia("(width < 690px)").matches) {
      for (const box of boxes) box.tabIndex = 0;
      return [];
    }
    const tooWide = [...boxes].filter((box) => !fit(box));
    document.querySelectorAll(".exhibit-table:not(:has(.exhibit-continued))").forEach(indentIfNarrow);
    document.querySelectorAll("article").forEach(closeGaps);
    return tooWide.map((box) => {
      const chapter = box.closest("article")?.querySelector("h1")?.textContent;
      const name = box.closest("figure")?.querySelector(".exhibit-number")?.textContent;
      return `${chapter}: ${name ?? `"${box.textContent?.replace(/\s+/g, " ").trim().slice(0, 40)}…"`}`;
    });
  }

  /** Loads the fonts that only a running head may need, which a browser would not wait for. */
  async function loadFonts() {
    await new Promise((resolve) => addEventListener("load", resolve));
    /** @type {Promise<FontFace>[]} */
    const loading = [];
    document.fonts.forEach((face) => face.family.includes("Print") && loading.push(face.load()));
    await Promise.allSettled(loading);
    await document.fonts.ready;
  }

  const button = document.querySelector("button[data-print]");
  button?.removeAttribute("hidden");
  button?.addEventListener("click", () => print());

  Object.assign(window, { lexisFitted: loadFonts().then(layOut) }); // lexis pdf waits for this
})();
