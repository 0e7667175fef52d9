// Does for the book what CSS cannot: fits wide formulas and tables to the page, lets text flow past a figure that
// would leave a gap, and names a table where it continues. The book prints without it too.
(() => {
  "use strict";

  const smallest = (7 * 96) / 72; // 7 pt, in pixels
  const headings = "h2, h3, h4";
  const staysBehind = '.exhibit, .exhibit-left-out, .exhibit-notes, .footnotes, [id$="--method"]'; // never passes an exhibit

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
    return element.matches(headings) || (element.matches("p") && !/^\p{Ll}/u.test(element.textContent ?? ""));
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
    for (const { chart, height, spare } of share <= 1 ? sizes : []) {
      chart.style.maxHeight = `${height - share * spare}px`;
      chart.setAttribute("preserveAspectRatio", "xMinYMin"); // in line with its caption
    }
    return () => sizes.forEach(({ chart, before }) => (chart.style.maxHeight = before));
  }

  /**
   * Sets a table in line with the text if it is narrow enough.
   * @param {Element} exhibit
   */
  function indentIfNarrow(exhibit) {
    const table = exhibit.querySelector("table");
    if (!table) return;
    const air = 1.15; // columns should not be as close as they can be
    table.style.width = "auto";
    const width = table.offsetWidth * air;
    table.style.width = "";
    exhibit.classList.add("exhibit-narrow");
    exhibit.classList.toggle("exhibit-narrow", width <= exhibit.clientWidth);
  }

  /** A chapter laid out in columns of a page's size. Scripts cannot see pages, but columns break by the same rules. */
  class Pages {
    /** @param {HTMLElement} chapter */
    constructor(chapter) {
      this.chapter = chapter;
    }

    /** @param {DOMRect} box */
    holding(box) {
      return Math.floor((box.left + 1 - this.chapter.getBoundingClientRect().left) / this.chapter.offsetWidth);
    }

    /** @param {Element} element */
    first(element) {
      return this.holding(firstBox(element));
    }

    /** @param {Element} element */
    last(element) {
      return this.holding(lastBox(element));
    }

    /** @param {Element} element */
    roomAfter(element) {
      const slack = 6; // pixels, since pages and columns round differently
      return this.chapter.getBoundingClientRect().bottom - lastBox(element).bottom - slack;
    }
  }

  /** @param {Element} element */
  const firstBox = (element) => element.getClientRects()[0] ?? new DOMRect();
  /** @param {Element} element */
  const lastBox = (element) => [...element.getClientRects()].at(-1) ?? new DOMRect();

  /**
   * Tries to bring what runs from first to last back to the page before, by making that page's charts smaller.
   * @param {Pages} pages
   * @param {Element} before what ends that page
   * @param {Element} first
   * @param {Element} last
   */
  function squeeze(pages, before, first, last) {
    const page = pages.last(before);
    const space = Math.max(parseFloat(getComputedStyle(first).marginTop), parseFloat(getComputedStyle(before).marginBottom));
    // Of a paragraph that starts on that page, only the rest needs room.
    const excess = pages.first(first) === page
      ? lastBox(last).bottom - lastBox(first).top + space
      : lastBox(last).bottom - firstBox(first).top + space - pages.roomAfter(before);
    if (excess <= 0 || pages.last(last) !== page + 1) return false;
    const charts = [...pages.chapter.querySelectorAll("svg")].filter((svg) => svg.matches(".chart:not([data-steady]) > svg"));
    const undo = shrink(charts.filter((chart) => last.contains(chart) || pages.first(chart) === page), excess);
    if (pages.last(last) === page) return true;
    undo();
    return false;
  }

  /**
   * Fills the page before an exhibit with the passages that follow it, up to the next exhibit.
   * @param {Pages} pages
   * @param {Element} before what ends that page
   * @param {Element} exhibit
   */
  function letTextPass(pages, before, exhibit) {
    const tolerable = 70; // pixels of gap
    const page = pages.last(before);
    for (let last = before; pages.last(last) === page && pages.roomAfter(last) > tolerable; ) {
      /** @type {Element[]} */
      const passage = [];
      for (let next = exhibit.nextElementSibling; next && !next.matches(staysBehind); next = next.nextElementSibling) {
        if (passage.length > 0 && opensPassage(next) && !last.matches(headings)) break;
        passage.push((last = next));
      }
      if (passage.length === 0 || last.matches(headings)) return;
      exhibit.before(...passage);
      // A formula must not be parted from the words that finish its sentence.
      const torn = passage.some((part) => part.matches(".formula")) && pages.last(last) !== page;
      if (torn || pages.first(passage[0]) !== page) return exhibit.after(...passage);
    }
  }

  /**
   * Cuts a table where it runs over a page, so that the rest can be headed with its name and its group of rows.
   * @param {Pages} pages
   * @param {Element} block
   * @param {string} continued
   */
  function divide(pages, block, continued) {
    const fewest = 4; // rows on either side
    const rows = [...block.querySelectorAll("tbody tr")];
    if (rows.length === 0) return;
    const page = pages.first(rows[0]);
    if (pages.last(rows[rows.length - 1]) === page) return;
    let cut = Math.min(rows.findIndex((row) => pages.first(row) > page || pages.roomAfter(row) < 0), rows.length - fewest);
    while (cut > 0 && rows.slice(Math.max(0, cut - 2), cut).some((row) => row.matches(".group"))) cut--;
    if (cut < fewest) return;

    const rest = /** @type {Element} */ (block.cloneNode(true));
    rows.slice(cut).forEach((row) => row.remove());
    [...rest.querySelectorAll("tbody tr")].slice(0, cut).forEach((row) => row.matches(".group") || row.remove());
    for (const part of [block, rest]) part.querySelectorAll("tbody:not(:has(tr:not(.group)))").forEach((e) => e.remove());
    if (!rest.querySelector(".exhibit-continued")) rest.prepend(Object.assign(document.createElement("p"), { className: "exhibit-continued", textContent: continued }));
    rest.querySelectorAll("tbody:first-of-type tr:nth-child(1 of :not(.group)) .repeated").forEach((label) => label.removeAttribute("class"));
    rest.classList.add("table-block-rest");
    block.after(rest);
    divide(pages, rest, continued);
  }

  /**
   * Closes the gaps above exhibits that do not fit the rest of their page. Exhibits keep their order.
   * @param {HTMLElement} chapter
   * @returns {{count: number, spare: number}} the number of pages, and the largest share of one that is empty
   */
  function paginate(chapter) {
    const pages = new Pages(chapter);
    chapter.classList.add("measured");
    let gap = 0;
    for (const exhibit of chapter.querySelectorAll(".prose > .exhibit")) {
      let first = exhibit; // with the headings that it takes along
      while (first.previousElementSibling?.matches(headings)) first = first.previousElementSibling;
      const before = () => first.previousElementSibling ?? chapter.children[0];
      const pushed = () => pages.first(first) > pages.last(before());
      if (pushed() && !squeeze(pages, before(), first, exhibit)) {
        if (first === exhibit) letTextPass(pages, before(), exhibit);
        const tall = exhibit.querySelectorAll(".table-block:first-of-type tbody tr").length >= 20;
        if (tall && pushed() && pages.roomAfter(before()) > 0.36 * chapter.offsetHeight) exhibit.classList.add("exhibit-long");
      }
      if (pushed()) gap = Math.max(gap, pages.roomAfter(before()));
      for (const block of exhibit.querySelectorAll(".table-block")) divide(pages, block, exhibit.getAttribute("data-continued") ?? "");
    }
    // A few lines should not have the last page to themselves.
    const parts = [...chapter.querySelectorAll(".prose > *")];
    const last = parts.at(-1);
    const first = last && parts.findIndex((part) => pages.last(part) === pages.last(last));
    if (last && first) squeeze(pages, parts[first - 1], parts[first], last);
    const end = last ?? chapter;
    const result = { count: pages.last(end) + 1, spare: Math.max(gap, pages.roomAfter(end)) / chapter.offsetHeight };
    chapter.classList.remove("measured");
    return result;
  }

  /**
   * Paginates a chapter. If a page is half empty, the chapter is set closer where that saves a page.
   * @param {HTMLElement} chapter
   */
  function setChapter(chapter) {
    const unbroken = chapter.cloneNode(true);
    const plain = paginate(chapter);
    if (plain.count < 2 || plain.spare < 0.45) return;
    const plainly = [...chapter.childNodes];
    for (const spacing of ["close", "closest"]) {
      chapter.replaceChildren(...unbroken.cloneNode(true).childNodes);
      chapter.dataset.spacing = spacing;
      if (paginate(chapter).count < plain.count) return;
    }
    delete chapter.dataset.spacing;
    chapter.replaceChildren(...plainly);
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
    document.querySelectorAll("article").forEach(setChapter);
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
