// The theme of a figure in another site's frame: light, unless its address ends in ?theme=dark or ?theme=auto.
(() => {
  "use strict";

  const asked = new URLSearchParams(location.search).get("theme");
  const system = matchMedia("(prefers-color-scheme: dark)");
  const show = () => {
    document.documentElement.dataset.theme = asked === "dark" || (asked === "auto" && system.matches) ? "dark" : "light";
  };
  system.addEventListener("change", show);
  show();
  document.documentElement.classList.add("js");
})();
