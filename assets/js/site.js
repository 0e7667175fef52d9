// The theme and the contents sidebar. This runs in <head>, so that a page is never painted in the wrong theme.
(() => {
  "use strict";

  const root = document.documentElement;
  const system = matchMedia("(prefers-color-scheme: dark)");
  const storageKey = "lexis-theme";

  /** @returns {string | null} the reader's own choice, if the browser keeps one */
  function chosenTheme() {
    try {
      const theme = localStorage.getItem(storageKey);
      return theme === "dark" || theme === "light" ? theme : null;
    } catch {
      return null;
    }
  }

  const systemTheme = () => (system.matches ? "dark" : "light");

  /** @param {string} theme */
  function showTheme(theme) {
    const changed = root.dataset.theme !== theme;
    root.dataset.theme = theme;
    document.querySelector("[data-theme-toggle]")?.setAttribute("aria-pressed", String(theme === "dark"));
    if (changed) document.dispatchEvent(new CustomEvent("lexis:theme", { detail: theme }));
  }

  const restoreTheme = () => showTheme(chosenTheme() ?? systemTheme());

  function toggleTheme() {
    const theme = root.dataset.theme === "dark" ? "light" : "dark";
    try {
      // Choosing the system's theme goes back to following the system.
      if (theme === systemTheme()) localStorage.removeItem(storageKey);
      else localStorage.setItem(storageKey, theme);
    } catch {
      // Without storage the choice lasts for this page.
    }
    showTheme(theme);
  }

  /** Keeps the contents open beside the text, and folded above it on a narrow screen. */
  function fitContents() {
    const details = document.querySelector("details[data-open-when-wide]");
    if (!(details instanceof HTMLDetailsElement)) return;
    const wide = matchMedia("(width >= 64rem)");
    const fit = () => {
      details.open = wide.matches;
      details.querySelector("summary")?.setAttribute("tabindex", wide.matches ? "-1" : "0");
    };
    wide.addEventListener("change", fit);
    fit();
  }

  /** Marks the entry of the contents whose section is being read. */
  function followReading() {
    const entries = [...document.querySelectorAll(".contents > details > ol a")].map((link) => ({
      link,
      heading: document.getElementById(decodeURIComponent((link.getAttribute("href") ?? "").slice(1))),
    }));
    if (entries.length === 0) return;
    let waiting = false;
    const mark = () => {
      waiting = false;
      const current = entries.filter((e) => e.heading && e.heading.getBoundingClientRect().top < innerHeight / 4).pop();
      for (const entry of entries) {
        if (entry === current) entry.link.setAttribute("aria-current", "location");
        else entry.link.removeAttribute("aria-current");
      }
    };
    addEventListener("scroll", () => {
      if (!waiting) requestAnimationFrame(mark);
      waiting = true;
    }, { passive: true });
    mark();
  }

  root.classList.add("js");
  restoreTheme();
  system.addEventListener("change", restoreTheme);
  addEventListener("storage", restoreTheme);
  addEventListener("pageshow", (event) => event.persisted && restoreTheme());
  document.addEventListener("DOMContentLoaded", () => {
    showTheme(root.dataset.theme ?? systemTheme());
    document.querySelector("[data-theme-toggle]")?.addEventListener("click", toggleTheme);
    fitContents();
    followReading();
  });
})();
