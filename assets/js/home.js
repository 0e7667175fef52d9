// The home page's pyramid: its year, variant and age limits, and the values under the pointer.
/* global LexisScale, LexisReadout */
(() => {
  "use strict";

  /**
   * @typedef {{year: string, at: number, counts: number[][], numbers: string[]}} Year
   * @typedef {object} Pyramid What internal/site/pyramid.go writes.
   * @property {number[]} edges
   * @property {boolean} open
   * @property {number} reach
   * @property {number[]} limits Positions in edges.
   * @property {{name: string, file: string}[]} variants
   * @property {Record<string, string>} words
   */

  const box = document.querySelector("[data-pyramid]");
  if (!box) return;
  /** @type {Pyramid} */
  const { edges, open, reach, limits, variants, words } = JSON.parse(box.querySelector("script")?.textContent ?? "");
  const { root = "", decimal = ".", thousands = "," } = document.documentElement.dataset;
  const all = (/** @type {string} */ selector) => /** @type {HTMLElement[]} */ ([...box.querySelectorAll(selector)]);
  const [stage] = all(".ages");
  const slider = /** @type {HTMLInputElement} */ (box.querySelector("input"));
  const button = /** @type {HTMLButtonElement} */ (box.querySelector("button"));
  const select = box.querySelector("select");
  const movers = /** @type {HTMLInputElement[]} */ (all("[data-limit]"));
  const bars = edges.length - 1;
  const top = edges[bars];
  const usualLimits = limits.join();
  const playingTime = 9000;
  /** @type {Year[]} */
  let years = [];
  let shownVariant = 0;
  let timer = 0;
  let bar = -1; // under the pointer or the keyboard's cursor

  /** @type {(text: string, values: Record<string, string|number>) => string} */
  const fill = (text, values) => text.replace(/\{(\w+)\}/g, (whole, name) => String(values[name] ?? whole));
  /** @type {(value: number, decimals: number) => string} */
  const number = (value, decimals) => (Number.isFinite(value) ? LexisScale.format(value, decimals, { decimal, thousands }) : "–");
  /** @type {(selector: string, texts: string[]|string) => void} */
  const write = (selector, texts) => all(selector).forEach((element, i) => {
    element.textContent = typeof texts === "string" ? texts : texts[i];
  });
  /** @type {(className: string, text: string) => HTMLElement} */
  const span = (className, text) => Object.assign(document.createElement("span"), { className, textContent: text });
  const height = (/** @type {number} */ age) => `${(100 * age) / top}%`;

  /** @type {(year: Year, sex: number) => string} */
  function outline({ counts }, sex) {
    const length = (/** @type {number} */ i) => Math.round((counts[sex][i] / (edges[i + 1] - edges[i]) / reach) * 500);
    return `M0 0${counts[sex].map((_, i) => `H${(sex ? 1 : -1) * length(i)}V${-edges[i + 1]}`).join("")}H0`;
  }

  /**
   * A year's numbers, with the age groups as the reader has set them.
   * @param {Year} year
   */
  function numbersOf({ counts, numbers }) {
    if (limits.join() === usualLimits) return numbers;
    const [young, working, old] = [[0, limits[0]], limits, [limits[1], bars]].map(([from, to]) => (
      counts.flatMap((bySex) => bySex.slice(from, to)).reduce((sum, count) => sum + count, 0)));
    const shares = [young, working, old].map((part) => (
      fill(words.percent, { share: number((100 * part) / (young + working + old), 1) })));
    return [numbers[0], ...shares, numbers[4], number((100 * old) / working, 1)];
  }

  const lines = movers.map(() => {
    const line = stage.appendChild(span("ages-limit", ""));
    line.setAttribute("aria-hidden", "true");
    line.append(span("", ""));
    return line;
  });

  /** @param {number} at The moment of the count. */
  function showBirthYears(at) {
    all(".ages-born").forEach((tick) => tick.remove());
    if (!at || !box?.querySelector(".ages-unit-born")) return;
    for (let born = Math.floor((at - 0.5) / 10) * 10; at - born - 0.5 < top; born -= 10) {
      stage.appendChild(span("ages-born", String(born))).style.bottom = height(at - born - 0.5);
    }
  }

  function show() {
    const [working, old] = limits.map((i) => edges[i]);
    movers.forEach((mover, k) => {
      const age = String(edges[limits[k]]);
      mover.valueAsNumber = limits[k];
      mover.setAttribute("aria-valuetext", age);
      for (const shown of [mover.nextElementSibling, lines[k].firstElementChild]) if (shown) shown.textContent = age;
      lines[k].style.bottom = height(edges[limits[k]]);
    });
    const year = years[slider.valueAsNumber];
    if (!year) return;
    slider.setAttribute("aria-valuetext", year.year);
    all(".ages-male")[0]?.setAttribute("d", outline(year, 0));
    all(".ages-female")[0]?.setAttribute("d", outline(year, 1));
    all(".ages-base")[0]?.setAttribute("d", outline(years[0], 0) + outline(years[0], 1));
    showBirthYears(year.at);
    write("[data-year]", year.year);
    write("[data-first-year]", years[0].year);
    write("[data-number]", numbersOf(year));
    write("[data-first]", numbersOf(years[0]));
    all("[data-name]").forEach((head, i) => {
      const name = ["", words.young, words.working, words.old, "", words.ratio][i];
      if (name) head.textContent = fill(name, { working, last: old - 1, old }).replace(/\b(\d+)–\1\b/, "$1");
    });
  }

  /**
   * Shows a variant in the same year as far as it has it, once its counts have been loaded.
   * @param {number} index
   */
  function choose(index) {
    /** @type {Year[]|undefined} */
    const loaded = Reflect.get(window, "lexisPyramids")?.[index];
    if (!loaded) {
      document.head.append(Object.assign(document.createElement("script"), {
        src: root + variants[index].file,
        onload: () => (select?.selectedIndex ?? 0) === index && choose(index),
        onerror: () => select && (select.selectedIndex = shownVariant),
      }));
      return;
    }
    const same = loaded.findIndex(({ year }) => year === years[slider.valueAsNumber]?.year);
    [years, shownVariant] = [loaded, index];
    slider.max = String(years.length - 1);
    if (same >= 0) slider.valueAsNumber = same;
    write("[data-variant]", fill(words.variant, { name: variants[index].name }));
    show();
  }

  /**
   * Moves one limit, as far as the other lets it.
   * @param {number} k
   * @param {number} to
   */
  function move(k, to) {
    const [least, most] = k ? [limits[0] + 1, bars - 1] : [1, limits[1] - 1];
    limits[k] = Math.max(least, Math.min(to, most));
    show();
  }

  /** @returns {ChartReading|null} */
  function read() {
    const year = years[slider.valueAsNumber];
    if (!year) return null;
    const [from, to] = [edges[bar], edges[bar + 1]];
    const older = open && bar === bars - 1;
    const range = (/** @type {number} */ a, /** @type {number} */ b) => (a === b ? String(a) : `${a}–${b}`);
    const latest = Math.ceil(year.at - from) - 1;
    const born = fill(older ? words.bornBy : words.born, { years: older ? latest : range(Math.floor(year.at - to), latest) });
    const age = fill(words.age, { age: older ? `${from}+` : range(from, to - 1) });
    const [men, women] = year.counts.map((counts) => counts[bar]);
    const decimals = reach < 100 ? 1 : 0;
    const { clientWidth: width, clientHeight: full } = stage;
    const rule = { left: 0, top: full * (1 - to / top), width, height: (full * (to - from)) / top };
    return {
      title: year.at ? `${age}, ${born}` : age,
      rows: [
        { name: words.male, value: number(men, decimals), color: "var(--chart-blue)" },
        { name: words.female, value: number(women, decimals), color: "var(--chart-orange)" },
        { name: words.total, value: number(men + women, decimals) },
      ],
      x: width / 2, y: rule.top, rule,
    };
  }

  /** @type {Record<string, number>} */
  const strides = { ArrowUp: 1, ArrowRight: 1, ArrowDown: -1, ArrowLeft: -1, PageUp: 10, PageDown: -10, End: bars, Home: -bars };
  const ageAt = (/** @type {number} */ y) => top * (1 - y / stage.clientHeight);
  stage.tabIndex = 0;
  stage.setAttribute("role", "group");
  stage.setAttribute("aria-label", `${stage.getAttribute("aria-label")} ${words.hint}`);
  const hide = LexisReadout.attach(stage, () => ({
    width: stage.clientWidth,
    point(x, y) {
      bar = edges.findIndex((edge) => edge > ageAt(y)) - 1;
      const reading = bar < 0 ? null : read();
      return reading && { ...reading, x };
    },
    press(key) {
      if (!strides[key]) return null;
      bar = Math.max(0, Math.min(bar + strides[key], bars - 1));
      return read();
    },
  }));

  lines.forEach((line, k) => {
    const handle = /** @type {HTMLElement} */ (line.firstElementChild);
    handle.addEventListener("pointerdown", (event) => {
      event.stopPropagation();
      handle.setPointerCapture(event.pointerId);
      hide();
    });
    handle.addEventListener("pointermove", (event) => {
      event.stopPropagation();
      if (!handle.hasPointerCapture(event.pointerId)) return;
      const age = ageAt(event.clientY - stage.getBoundingClientRect().top);
      move(k, edges.reduce((best, edge, i) => (Math.abs(edge - age) < Math.abs(edges[best] - age) ? i : best), 0));
    });
    movers[k].addEventListener("input", () => move(k, movers[k].valueAsNumber));
  });

  function pause() {
    clearInterval(timer);
    timer = 0;
    button.textContent = button.dataset.play ?? "";
  }

  function play() {
    const atEnd = () => slider.value === slider.max;
    if (atEnd()) slider.valueAsNumber = 0;
    show();
    button.textContent = button.dataset.pause ?? "";
    timer = window.setInterval(() => {
      slider.valueAsNumber++;
      hide();
      show();
      if (atEnd()) pause();
    }, Math.min(playingTime / Number(slider.max), 600));
  }

  slider.addEventListener("input", () => {
    pause();
    show();
  });
  button.addEventListener("click", () => (timer ? pause() : play()));
  select?.addEventListener("change", () => choose(select.selectedIndex));
  show();
  choose(0);
})();
