// Keeps the reader's place on changing the language. Without it a link leads to the top of the same page.
(() => {
  "use strict";

  const headings = () => [...document.querySelectorAll("main :is(h2, h3)[id]")];

  /**
   * Names the place that is being read. An exhibit has the same id in every language; a heading does not, and so is
   * named by its number among all of them.
   * @returns {string} a fragment, or "" at the top of the page
   */
  function place() {
    if (location.hash.includes("=")) return location.hash; // it holds the state of the page
    const marks = [...document.querySelectorAll("main :is(h2, h3, figure)[id]")];
    const passed = marks.filter((mark) => mark.getBoundingClientRect().top < innerHeight / 4).pop();
    const linked = marks.find((mark) => `#${encodeURIComponent(mark.id)}` === location.hash);
    // The place that a link led to holds while it is in view, and when the reader has gone up to the switcher.
    const inView = linked && Math.abs(linked.getBoundingClientRect().top) < innerHeight / 2;
    const here = scrollY === 0 || inView ? linked : passed;
    if (!here) return "";
    const all = headings();
    return all.includes(here) ? `#heading=${all.indexOf(here) + 1}/${all.length}` : `#${here.id}`;
  }

  for (const link of document.querySelectorAll("a[hreflang]")) {
    if (!(link instanceof HTMLAnchorElement)) continue;
    for (const type of ["pointerdown", "click"]) {
      link.addEventListener(type, () => Object.assign(link, { search: location.search, hash: place() }));
    }
  }

  const [, number, count] = /^#heading=(\d+)\/(\d+)$/.exec(location.hash) ?? [];
  if (number) {
    const all = headings();
    const heading = all.length === Number(count) ? all[Number(number) - 1] : undefined;
    history.replaceState(null, "", heading ? `#${heading.id}` : location.pathname + location.search);
    heading?.scrollIntoView();
  }
})();
