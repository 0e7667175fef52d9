// Reloads a previewed page when the site changes, and brings the reader back to the same place.
(() => {
  "use strict";

  const state = document.currentScript?.dataset.state;
  const showsFaults = document.documentElement.hasAttribute("data-faults");
  const key = `lexis-scroll ${location.pathname}`;
  /** @type {EventSource | undefined} */
  let events;

  // Only the page in view listens, since a browser opens few connections to one server.
  function listen() {
    events?.close();
    if (document.hidden) return;
    events = new EventSource("/.lexis/events");
    events.onmessage = (event) => {
      if (event.data === state) return;
      if (!showsFaults) sessionStorage.setItem(key, String(scrollY));
      location.reload();
    };
  }

  // The place is kept through any number of pages of faults, and held while charts and fonts settle.
  function restore() {
    const saved = sessionStorage.getItem(key);
    if (saved === null || showsFaults) return;
    sessionStorage.removeItem(key);
    const back = () => scrollTo(scrollX, Number(saved));
    const settling = new ResizeObserver(back);
    const release = () => settling.disconnect();
    back();
    settling.observe(document.body);
    setTimeout(release, 1500);
    for (const type of ["wheel", "keydown", "pointerdown"]) addEventListener(type, release, { once: true, passive: true });
  }

  document.addEventListener("DOMContentLoaded", () => {
    restore();
    listen();
    document.addEventListener("visibilitychange", listen);
  });
})();
