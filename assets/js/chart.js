// Brings the page's charts to life as they come into view: redrawn at their real width, with a readout and a PNG
// download. Colours are CSS variables, so a change of theme needs no redrawing. Printing uses the static SVG.
"use strict";

/**
 * @typedef {object} ChartSketch A chart as a page's own script describes it to LexisChart.draw.
 * @property {string} alt
 * @property {{title?: string, unit?: string, decimals?: number, x: (number|string)[], labels?: string[], series: ChartSketchSeries[]}[]} panels
 *   Those of one unit share their scale. For a pyramid, x holds ages.
 * @property {string} [unit]
 * @property {string} [xTitle]
 * @property {number} [decimals]
 * @property {number} [min]
 * @property {number} [max] Fixing it keeps a pyramid steady from year to year.
 * @property {ChartPanel["rules"]} [rules]
 *
 * @typedef {object} ChartSketchSeries
 * @property {string} name
 * @property {(number|null)[]} values One for each of x.
 * @property {string} color Such as LexisChart.color("medium", 0).
 * @property {ChartShape} [shape] line unless given. bars and outline make a pyramid.
 * @property {"dashed"|"dotted"|"dash-dot"|"long-dash"} [dash]
 * @property {boolean} [stacked]
 * @property {boolean} [left] The side of a pyramid.
 */

/**
 * @typedef {object} ChartHandle A live chart.
 * @property {(next: ChartFigure|ChartAtlas, alt: string) => Promise<void>} show
 * @property {() => SVGSVGElement|null} picture The drawing for a download: the static one, unless the slider has moved.
 * @property {Promise<void>} ready
 */

/* global LexisScale, LexisLayout, LexisMarks, LexisReadout */
/* exported LexisChart */
const LexisChart = (() => {
  const script = /** @type {HTMLScriptElement} */ (document.currentScript);
  const globals = /** @type {{echarts?: any}} */ (/** @type {unknown} */ (window));
  /** @type {Promise<any>|undefined} */
  let loading;

  function library() {
    return (loading ??= new Promise((resolve, reject) => {
      if (globals.echarts) return resolve(undefined);
      document.head.append(Object.assign(document.createElement("script"), { src: new URL("../vendor/echarts.min.js", script.src).href, onload: resolve, onerror: reject }));
    }).then(() => {
      LexisMarks.install(globals.echarts);
      return globals.echarts;
    }));
  }

  /** @type {WeakMap<Element, ChartHandle>} */
  const live = new WeakMap();

  /**
   * @param {HTMLElement} element
   * @returns {ChartHandle}
   */
  function enliven(element) {
    const still = /** @type {SVGSVGElement|null} */ (element.querySelector(":scope > svg"));
    const stage = Object.assign(document.createElement("div"), { className: "chart-stage", tabIndex: 0 });
    const canvas = Object.assign(document.createElement("div"), { className: "chart-live" });
    canvas.setAttribute("role", "img");
    stage.setAttribute("role", "group");
    if (element.dataset.hint) stage.setAttribute("aria-label", element.dataset.hint);
    stage.append(...(still ? [still] : []));
    element.prepend(stage);
    /** @type {ChartReader|null} */
    let reader = null;
    /** @type {ChartFigure|undefined} */
    let figure;
    /** @type {any} */
    let chart;
    /** @type {number|undefined} */
    let frame;
    let drawnWidth = 0;
    const hide = LexisReadout.attach(stage, () => reader);

    async function redraw() {
      const echarts = await library();
      if (!figure || !stage.clientWidth || matchMedia("print").matches) return;
      const { option, plots, width, height } = LexisLayout.arrange(figure, Math.max(stage.clientWidth, 200), frame);
      if (!chart) stage.prepend(canvas);
      chart ??= echarts.init(canvas, null, { renderer: "svg", width, height });
      chart.clear();
      chart.resize({ width, height });
      chart.setOption(option);
      canvas.querySelector("svg")?.setAttribute("viewBox", `0 0 ${width} ${height}`);
      reader = LexisReadout.ofPlots(figure, plots, width);
      drawnWidth = stage.clientWidth;
      element.classList.add("chart-drawn");
      hide();
    }

    /** @param {NonNullable<ChartFigure["slider"]>} slider */
    function addSlider({ title, labels, start }) {
      const label = Object.assign(document.createElement("label"), { className: "chart-slider" });
      const input = Object.assign(document.createElement("input"), { type: "range", min: "0", max: String(labels.length - 1), value: String(start) });
      const shown = document.createElement("b");
      shown.setAttribute("aria-hidden", "true");
      const name = () => input.setAttribute("aria-valuetext", (shown.textContent = labels[Number(input.value)]));
      input.addEventListener("input", () => {
        frame = Number(input.value);
        name();
        redraw();
      });
      name();
      label.append(title, input, shown);
      stage.after(label);
    }

    new ResizeObserver(() => figure && stage.clientWidth !== drawnWidth && requestAnimationFrame(redraw)).observe(stage);
    /** @type {ChartHandle} */
    const handle = {
      async show(next, alt) {
        if ("areas" in next) {
          const read = () => still && (reader ??= LexisReadout.ofMap(next, still));
          stage.addEventListener("pointerenter", read);
          stage.addEventListener("focus", read);
          return;
        }
        figure = next;
        canvas.setAttribute("aria-label", alt);
        await redraw();
        if (figure.slider) addSlider(figure.slider);
      },
      picture: () => (frame === undefined && still) || canvas.querySelector("svg"),
      ready: Promise.resolve(),
    };
    live.set(element, handle);
    return handle;
  }

  /** @param {HTMLElement} element A chart that the page came with. */
  function wake(element) {
    let handle = live.get(element);
    if (!handle) {
      const alt = element.dataset.alt ?? element.querySelector("svg")?.getAttribute("aria-label") ?? "";
      handle = enliven(element);
      // Without the library, the static chart stays.
      handle.ready = handle.show(JSON.parse(element.querySelector("script")?.textContent ?? ""), alt).catch((error) => console.warn(error));
    }
    return handle;
  }

  /**
   * Saves a chart as a PNG in the light theme. An SVG used as an image cannot reach the page's fonts or variables, so
   * colours are written out and the text is set on the canvas.
   * @param {HTMLElement} element
   * @param {{name: string, title?: string, source?: string}} about
   */
  async function savePNG(element, { name, title = "", source = "" }) {
    const handle = wake(element);
    await handle.ready;
    const picture = handle.picture();
    const context = document.createElement("canvas").getContext("2d");
    if (!picture || !context) return;
    const [MARGIN, ZOOM] = [24, 2.5];
    const { width, height } = picture.viewBox.baseVal;
    const holder = Object.assign(document.body.appendChild(document.createElement("div")), { className: "chart chart-light chart-aside" });
    const svg = /** @type {SVGSVGElement} */ (holder.appendChild(picture.cloneNode(true)));
    for (const box of [holder, svg]) Object.assign(box.style, { width: `${width}px`, height: `${height}px` });
    const { fontFamily } = getComputedStyle(holder);
    const [paper, ink, muted] = ["paper", "ink", "muted"].map((color) => getComputedStyle(holder).getPropertyValue(`--chart-${color}`));
    for (const shape of svg.querySelectorAll("[fill], [stroke]")) {
      const { fill, stroke } = getComputedStyle(shape);
      shape.setAttribute("fill", fill);
      shape.setAttribute("stroke", stroke);
    }
    const texts = [...svg.querySelectorAll("text")].filter((text) => text.getNumberOfChars()).map((text) => {
      const { fontWeight, fontSize, fill, stroke, dominantBaseline } = getComputedStyle(text);
      const start = text.getStartPositionOfChar(0);
      const placed = { words: text.textContent ?? "", font: `${fontWeight} ${fontSize} ${fontFamily}`, fill, stroke, start, matrix: text.getCTM(), middle: dominantBaseline === "central" };
      text.remove();
      return placed;
    });
    const image = Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(svg))}` });
    holder.remove();
    await image.decode();

    const [above, below] = [LexisScale.wrap(title, (width * 13) / 17), LexisScale.wrap(source, (width * 13) / 11)];
    const top = MARGIN + above.length * 22 + 6;
    Object.assign(context.canvas, { width: (width + 2 * MARGIN) * ZOOM, height: (top + height + below.length * 15 + MARGIN + 4) * ZOOM });
    context.fillStyle = paper;
    context.fillRect(0, 0, context.canvas.width, context.canvas.height);
    context.setTransform(ZOOM, 0, 0, ZOOM, MARGIN * ZOOM, top * ZOOM);
    context.drawImage(image, 0, 0, width, height);
    Object.assign(context, { font: `600 17px ${fontFamily}`, fillStyle: ink });
    above.forEach((line, i) => context.fillText(line, 0, MARGIN - top + 14 + i * 22));
    Object.assign(context, { font: `11px ${fontFamily}`, fillStyle: muted });
    below.forEach((line, i) => context.fillText(line, 0, height + 18 + i * 15));
    for (const { words, font, fill, stroke, start, matrix: m, middle } of texts) {
      context.save();
      if (m) context.transform(m.a, m.b, m.c, m.d, m.e, m.f);
      Object.assign(context, { font, fillStyle: fill, strokeStyle: stroke, lineWidth: 3, lineJoin: "round", textBaseline: middle ? "middle" : "alphabetic" });
      if (stroke !== "none") context.strokeText(words, start.x, start.y);
      context.fillText(words, start.x, start.y);
      context.restore();
    }
    Object.assign(document.createElement("a"), { download: name, href: context.canvas.toDataURL("image/png") }).click();
  }

  const sight = new IntersectionObserver((entries) => {
    for (const { target } of entries.filter((entry) => entry.isIntersecting)) {
      sight.unobserve(target);
      wake(/** @type {HTMLElement} */ (target));
    }
  }, { rootMargin: "600px" });

  /**
   * Finds the charts and the PNG buttons under root.
   * @param {ParentNode} root
   */
  function scan(root) {
    for (const scroller of root.querySelectorAll(".chart[tabindex]")) scroller.removeAttribute("tabindex");
    for (const data of root.querySelectorAll(".chart > script")) if (data.parentElement) sight.observe(data.parentElement);
    for (const button of /** @type {NodeListOf<HTMLElement>} */ (root.querySelectorAll("[data-chart-png][hidden]"))) {
      const figure = button.closest("figure");
      const element = /** @type {HTMLElement|null|undefined} */ (figure?.querySelector(".chart"));
      if (!figure || !element) continue;
      const words = (/** @type {string} */ selector) => [...figure.querySelectorAll(selector)].map((part) => part.textContent).join(" ").replace(/\s+/g, " ").trim();
      button.hidden = false;
      button.addEventListener("click", () => savePNG(element, { name: button.dataset.chartPng || "chart.png", title: words("[data-chart-title]"), source: words("[data-chart-source]") }));
    }
  }

  /**
   * The colour of a label, as in every other chart, or else the n-th of the palette.
   * @param {string} label
   * @param {number} n
   */
  function color(label, n) {
    const standing = new Map([["medium", "blue"], ["low", "green"], ["high", "orange"], ["male", "blue"], ["female", "orange"], ["total", "ink"], ["observed", "ink"]]);
    const others = ["purple", "red", "gold", "sky", "brown", "blue", "orange", "green"];
    return `var(--chart-${standing.get(label) ?? others[n % others.length]})`;
  }

  /**
   * Draws a chart in element, in place of any that is there.
   * @param {HTMLElement} element
   * @param {ChartSketch} sketch
   */
  function draw(element, { alt, panels, unit, xTitle, decimals = 0, min, max, rules }) {
    const { decimal = ".", thousands = "," } = document.documentElement.dataset;
    if (!live.has(element)) element.replaceChildren();
    element.querySelector(".chart-stage > svg")?.remove();
    element.classList.add("chart");
    sight.unobserve(element);
    return (live.get(element) ?? enliven(element)).show({
      decimal, thousands, columns: panels.length === 4 ? 2 : 3,
      panels: panels.map(({ title, x, series, ...own }) => {
        const even = x.some((at) => typeof at === "string") || series.some(({ shape }) => shape === "column");
        return {
          title, rules, labels: own.labels, decimals: own.decimals ?? decimals,
          pyramid: series.some(({ shape }) => shape === "bars" || shape === "outline"),
          xAxis: [{ type: even ? "category" : "value", name: xTitle, data: x }],
          yAxis: [{ type: "value", name: own.unit ?? unit, min, max }],
          key: series.map(({ name, color, dash, shape = "line" }) => ({ name, color, dash, shape })),
          series: series.map(({ name, color, dash, shape = "line", values, stacked, left }) => ({
            name, color, shape, left, data: values.map((v) => (Number.isFinite(v) ? v : null)),
            stack: stacked || shape === "area" ? "all" : undefined, lineStyle: { type: dash, width: shape === "outline" ? 1.5 : 2.25 },
          })),
        };
      }),
    }, alt);
  }

  if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", () => scan(document));
  else scan(document);
  return { scan, draw, color, savePNG, format: LexisScale.format };
})();
