// Moves the home page's pyramid through the years.
(() => {
  "use strict";

  /** @typedef {{year: string, male: number[], female: number[], numbers: string[]}} Year */

  const box = document.querySelector("[data-pyramid]");
  if (!box) return;
  /** @type {{edges: number[], years: Year[]}} */
  const { edges, years } = JSON.parse(box.querySelector("script")?.textContent ?? "");
  const slider = /** @type {HTMLInputElement} */ (box.querySelector("input"));
  const button = /** @type {HTMLButtonElement} */ (box.querySelector("button"));
  const last = years.length - 1;
  const playingTime = 9000;
  let timer = 0;

  /** @type {(bars: number[], side: number) => string} */
  const outline = (bars, side) => `M0 0${bars.map((length, i) => `H${side * length}V${-edges[i + 1]}`).join("")}H0`;

  /** @param {number} index */
  const show = (index) => {
    const { year, male, female, numbers } = years[index];
    slider.valueAsNumber = index;
    slider.setAttribute("aria-valuetext", year);
    box.querySelector(".ages-male")?.setAttribute("d", outline(male, -1));
    box.querySelector(".ages-female")?.setAttribute("d", outline(female, 1));
    box.querySelectorAll("[data-year]").forEach((element) => (element.textContent = year));
    box.querySelectorAll("[data-number]").forEach((element, i) => (element.textContent = numbers[i]));
  };

  function pause() {
    clearInterval(timer);
    timer = 0;
    button.textContent = button.dataset.play ?? "";
  }

  function play() {
    if (slider.valueAsNumber === last) show(0);
    button.textContent = button.dataset.pause ?? "";
    timer = window.setInterval(() => {
      show(slider.valueAsNumber + 1);
      if (slider.valueAsNumber === last) pause();
    }, Math.min(playingTime / last, 600));
  }

  slider.addEventListener("input", () => {
    pause();
    show(slider.valueAsNumber);
  });
  button.addEventListener("click", () => (timer ? pause() : play()));
})();
