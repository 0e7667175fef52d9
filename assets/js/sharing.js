// Gives each figure a button that shows the code for embedding it in another site.
(() => {
  "use strict";

  const parts = /** @type {HTMLTemplateElement} */ (document.getElementById("embedding"));
  // The frame's padding, its line of links, and room for a note that the report gives once for several figures.
  const SPARE_HEIGHT = 90;
  // The frame shows the whole source, which the report may fold. Sizes are in pixels.
  const [LINE_HEIGHT, LETTER_WIDTH, LEAST_WIDTH] = [19, 6, 680];

  /**
   * The frame is as large as the figure is here, and narrower in a narrower column.
   * @param {HTMLElement} figure
   * @param {string} address
   */
  function snippet(figure, address) {
    const bottom = (figure.querySelector(".exhibit-foot") ?? figure).getBoundingClientRect().bottom;
    const width = Math.max(figure.clientWidth, LEAST_WIDTH);
    const lines = Math.floor(((figure.querySelector("[data-chart-source]")?.textContent?.length ?? 0) * LETTER_WIDTH) / width);
    const height = Math.ceil((bottom - figure.getBoundingClientRect().top + lines * LINE_HEIGHT + SPARE_HEIGHT) / 10) * 10;
    const frame = document.createElement("iframe");
    const attributes = {
      src: address,
      title: figure.querySelector(".exhibit-title")?.textContent ?? "",
      width: String(width),
      height: String(height),
      loading: "lazy",
      style: "max-width: 100%; border: 0",
    };
    for (const [name, value] of Object.entries(attributes)) frame.setAttribute(name, value);
    return frame.outerHTML;
  }

  /** @param {HTMLElement} figure */
  function offer(figure) {
    const tools = figure.querySelector(".exhibit-tools");
    if (!tools || !figure.querySelector(".chart")) return;
    const own = document.importNode(parts.content, true);
    const find = (/** @type {string} */ selector) => /** @type {HTMLElement} */ (own.querySelector(selector));
    const [opener, panel, copy, status] = ["[aria-expanded]", ".embedding", ".button", "[role=status]"].map(find);
    const code = /** @type {HTMLTextAreaElement} */ (find("textarea"));
    const name = `${figure.id}-embed.html`;
    find("a").setAttribute("href", name);
    find(".visually-hidden").textContent = `, ${figure.querySelector(".exhibit-number")?.textContent}`;

    opener.addEventListener("click", () => {
      code.value = snippet(figure, new URL(parts.dataset.folder + name, location.href).href);
      status.textContent = "";
      panel.hidden = !panel.hidden;
      opener.setAttribute("aria-expanded", String(!panel.hidden));
      if (!panel.hidden) code.focus();
    });
    code.addEventListener("focus", () => code.select());
    copy.addEventListener("click", async () => {
      try {
        await navigator.clipboard.writeText(code.value);
        status.textContent = status.dataset.copied ?? "";
      } catch {
        code.focus(); // without the clipboard, the reader copies the selected code
      }
    });
    tools.insertBefore(opener, tools.querySelector(".exhibit-data-link"));
    figure.append(panel);
  }

  for (const figure of document.querySelectorAll("figure.exhibit-figure")) offer(/** @type {HTMLElement} */ (figure));
})();
