// Closes the list of editions as a menu would: on Escape, and when the reader clicks or tabs elsewhere.
(() => {
  "use strict";

  const switcher = document.querySelector(".switcher");
  if (!(switcher instanceof HTMLDetailsElement)) return;
  for (const type of ["click", "focusin"]) {
    document.addEventListener(type, (event) => {
      if (!event.composedPath().includes(switcher)) switcher.open = false;
    });
  }
  document.addEventListener("keydown", (event) => {
    if (event.key !== "Escape" || !switcher.open) return;
    switcher.open = false;
    switcher.querySelector("summary")?.focus();
  });
})();
