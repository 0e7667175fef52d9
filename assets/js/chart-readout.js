// Reads a chart's values out at the pointer, or at a cursor that the arrow keys move.
"use strict";

/**
 * @typedef {object} ChartReading What is shown for one place in a chart, in the units of its drawing.
 * @property {string} title
 * @property {{name: string, value: string, color?: string}[]} rows
 * @property {number} x
 * @property {number} y
 * @property {ChartBox} [rule]
 * @property {{x: number, y: number, color: string}[]} [dots]
 *
 * @typedef {object} ChartReader
 * @property {number} width Of the drawing.
 * @property {(x: number, y: number) => ChartReading|null} point
 * @property {(key: string) => ChartReading|null} press null if the key means nothing.
 *
 * @typedef {{mark: ChartMark, x: number, y: number}} ChartDot A point of a scatter plot.
 * @typedef {{areas: [string, string][][]}} ChartAtlas For each class of a map, the name and value of each area.
 */

/* global LexisScale, LexisMarks, LexisScatter */
/* exported LexisReadout */
const LexisReadout = (() => {
  const { pixelX, pixelY } = LexisMarks;
  const MOST_ROWS = 12; // of more series, only one is read out at a time
  /** @type {Record<string, number>} */
  const STRIDES = { ArrowRight: 1, ArrowLeft: -1, PageUp: 10, PageDown: -10, End: Infinity, Home: -Infinity };

  /** @type {(distances: number[]) => number} */
  const nearest = (distances) => distances.reduce((best, d, i) => (Math.abs(d) < Math.abs(distances[best]) ? i : best), 0);

  /** Central values come first, then their ranges from the narrowest. @type {(marks: ChartMark[]) => ChartMark[]} */
  const linesThenBands = (marks) => [
    ...marks.filter(({ series }) => series.shape !== "band"),
    ...marks.filter(({ series }) => series.shape === "band").reverse(),
  ];

  /**
   * @param {ChartFigure} figure
   * @param {ChartPlot[]} plots
   * @param {number} width
   * @returns {ChartReader}
   */
  function ofPlots(figure, plots, width) {
    /** A stop is a label of the x axis, or one point of a scatter plot. @type {{plot: ChartPlot, i: number, dot?: ChartDot}[]} */
    const stops = plots.flatMap((plot) => {
      if (!plot.panel.scatter) return plot.positions.map((_, i) => ({ plot, i }));
      return plot.marks.flatMap((mark) => LexisScatter.visible(plot, mark).flatMap((p, i) => (
        p ? [{ plot, i, dot: { mark, x: p[0], y: p[1] } }] : []))).sort((a, b) => a.dot.x - b.dot.x);
    });
    let [stop, chosen] = [-1, 0];
    const present = () => stops[stop].plot.marks.filter((mark) => mark.values[stops[stop].i] !== null);

    /** @type {(panel: ChartPanel, i: number, dot: ChartDot) => ChartReading} */
    function readDot(panel, i, { mark: { series, values }, x, y }) {
      const title = [panel.title, panel.xAxis[0].data[i], series.name].filter(Boolean).join(", ");
      const across = LexisScale.format(series.across?.[i] ?? 0, panel.scatter?.decimals ?? 0, figure);
      const rows = [
        { name: panel.xAxis[0].name ?? "", value: across },
        { name: panel.yAxis[0].name ?? "", value: LexisScale.format(values[i] ?? 0, panel.decimals, figure) },
      ];
      return { title, rows, x, y, dots: [{ x, y, color: series.color }] };
    }

    /** @returns {ChartReading} */
    function read() {
      const { plot, i, dot } = stops[stop];
      const { panel, box, positions } = plot;
      if (dot) return readDot(panel, i, dot);
      let marks = present();
      if (marks.length > MOST_ROWS) marks = [marks[((chosen % marks.length) + marks.length) % marks.length]];
      if (marks.some(({ series }) => series.stack) && !panel.horizontal) marks.reverse();
      else if (marks.some(({ series }) => series.shape === "band")) marks = linesThenBands(marks);
      else if (!panel.pyramid && marks.every(({ series }) => series.shape !== "column")) marks.sort((a, b) => a.axis - b.axis || Number(b.tops[i]) - Number(a.tops[i]));
      const number = (/** @type {number|null|undefined} */ v) => LexisScale.format(v ?? 0, panel.decimals, figure);
      const [{ name, data }] = panel.xAxis;
      const label = panel.labels?.[i] ?? (typeof data[i] === "number" ? String(data[i]).replace(".", figure.decimal) : String(data[i]));
      const title = [panel.title, name ? `${name} ${label}` : label].filter(Boolean).join(", ");
      const rows = marks.map(({ series, values, lower }) => ({
        name: series.name || panel.yAxis[0].name || "",
        color: series.color,
        value: (series.lower ? `${number(lower[i])} – ` : "") + number(values[i]),
      }));
      if (panel.pyramid) {
        const [bottom, top] = [pixelY(plot, positions[i]), pixelY(plot, positions[i + 1] ?? Infinity)];
        return { title, rows, x: box.left + box.width / 2, y: top, rule: { ...box, top, height: bottom - top } };
      }
      if (panel.horizontal) {
        const [top, bottom] = [pixelY(plot, 0.5 - i), pixelY(plot, -0.5 - i)];
        return { title, rows, x: box.left + box.width / 2, y: top, rule: { ...box, top, height: bottom - top } };
      }
      const x = pixelX(plot, positions[i]);
      const slot = marks.some(({ series }) => series.shape === "column") ? box.width / positions.length : 2;
      const dots = marks.filter(({ series }) => ["line", "points", "context"].includes(series.shape))
        .map((mark) => ({ x, y: pixelY(plot, Number(mark.tops[i]), mark.axis), color: mark.series.color }));
      return { title, rows, dots, x, y: dots[0]?.y ?? box.top + box.height / 3, rule: { ...box, left: x - slot / 2, width: slot } };
    }

    return {
      width,
      point(x, y) {
        const plot = plots.find(({ box }) => x > box.left - 10 && x < box.left + box.width + 10 && y > box.top - 10 && y < box.top + box.height + 10);
        if (!plot) return null;
        const { positions } = plot;
        if (plot.panel.scatter) {
          const distances = stops.map(({ dot }) => (dot ? Math.hypot(dot.x - x, dot.y - y) : Infinity));
          stop = nearest(distances);
          return distances[stop] < 40 ? read() : null;
        }
        const i = nearest(positions.map((at, i) => {
          if (plot.panel.horizontal) return pixelY(plot, -i) - y;
          if (!plot.panel.pyramid) return pixelX(plot, at) - x;
          return Math.max(y - pixelY(plot, at), pixelY(plot, positions[i + 1] ?? Infinity) - y, 0);
        }));
        stop = stops.findIndex((s) => s.plot === plot) + i;
        chosen = nearest(present().map((mark) => pixelY(plot, (Number(mark.tops[i]) + Number(mark.bases[i] ?? mark.tops[i])) / 2, mark.axis) - y));
        return { ...read(), y };
      },
      press(key) {
        if (!stops.length) return null;
        const up = plots[0].panel.horizontal ? -1 : 1;
        const upright = { ArrowUp: up, ArrowDown: -up }[key];
        if (upright && stop >= 0 && !stops[stop].dot && present().length > MOST_ROWS) chosen += upright;
        else if (upright ?? STRIDES[key]) stop = Math.max(0, Math.min(stop + (upright ?? STRIDES[key]), stops.length - 1));
        else return null;
        return read();
      },
    };
  }

  /**
   * A map has one path for each class, in which each area starts with the only absolute move that it has.
   * @param {ChartAtlas} atlas
   * @param {SVGSVGElement} svg
   * @returns {ChartReader}
   */
  function ofMap(atlas, svg) {
    const paths = [...svg.querySelectorAll("[data-class]")];
    const areas = paths.flatMap((path, k) => (path.getAttribute("d") ?? "").split(/(?=M)/).map((d, i) => {
      const [x, y] = (d.match(/-?\d+/g) ?? []).map(Number);
      return { d, x, y, color: path.getAttribute("fill") ?? undefined, words: atlas.areas[k][i], shape: /** @type {Path2D|null} */ (null) };
    })).filter((area) => area.words);
    const unit = Number(svg.querySelector("[data-unit]")?.getAttribute("data-unit"));
    const top = Number(svg.querySelector("[data-top]")?.getAttribute("data-top"));
    const canvas = document.createElement("canvas").getContext("2d");
    let at = -1;
    /** @type {(x: number, y: number) => ChartReading} */
    const read = (x, y) => ({ title: areas[at].words[0], rows: [{ name: "", value: areas[at].words[1], color: areas[at].color }], x, y });
    return {
      width: svg.viewBox.baseVal.width,
      point(x, y) {
        const [u, v] = [x / unit, (y - top) / unit];
        const holds = (/** @type {typeof areas[0]} */ area) => canvas?.isPointInPath((area.shape ??= new Path2D(area.d)), u, v, "evenodd");
        at = areas.findIndex((area) => Math.hypot(area.x - u, area.y - v) * unit < 20 && holds(area));
        if (at < 0) at = areas.findIndex(holds);
        return at < 0 ? null : read(x, y);
      },
      press(key) {
        const stride = STRIDES[key] ?? { ArrowUp: -1, ArrowDown: 1 }[key];
        if (!stride || !areas.length) return null;
        at = Math.max(0, Math.min(at + stride, areas.length - 1));
        const [x, y] = [areas[at].x * unit, areas[at].y * unit + top];
        return { ...read(x, y), dots: [{ x, y, color: "var(--chart-ink)" }] };
      },
    };
  }

  /**
   * @param {Element} parent
   * @param {string} className
   * @param {Partial<CSSStyleDeclaration>} [style]
   * @param {string} [words]
   */
  function add(parent, className, style = {}, words = "") {
    const element = Object.assign(document.createElement("div"), { className, textContent: words });
    Object.assign(element.style, style);
    return parent.appendChild(element);
  }

  /**
   * Makes the drawing in stage answer the pointer and the keyboard.
   * @param {HTMLElement} stage
   * @param {() => ChartReader|null} reader Returns the reader of what is drawn now.
   * @returns {() => void} Takes the readout away.
   */
  function attach(stage, reader) {
    const layer = add(stage, "chart-readout");
    layer.setAttribute("aria-hidden", "true");
    const spoken = add(stage, "chart-spoken");
    spoken.setAttribute("role", "status");
    const hide = () => layer.replaceChildren();

    /** @type {(reading: ChartReading|null, zoom: number) => void} */
    function show(reading, zoom) {
      hide();
      if (!reading) return;
      const px = (/** @type {number} */ length) => `${length * zoom}px`;
      const { rule } = reading;
      if (rule) add(layer, "chart-rule", { left: px(rule.left), top: px(rule.top), width: px(rule.width), height: px(rule.height) });
      for (const dot of reading.dots ?? []) add(layer, "chart-dot", { left: px(dot.x), top: px(dot.y), background: dot.color });
      const tip = add(layer, "chart-tooltip");
      add(tip, "chart-tooltip-title", {}, reading.title);
      for (const row of reading.rows) {
        add(tip, "chart-swatch", { background: row.color });
        add(tip, "chart-name", {}, row.name);
        add(tip, "chart-value", {}, row.value);
      }
      const [x, y] = [reading.x * zoom, reading.y * zoom];
      const left = x + 16 + tip.offsetWidth <= stage.clientWidth ? x + 16 : x - 16 - tip.offsetWidth;
      tip.style.left = `${Math.max(0, left)}px`;
      tip.style.top = `${Math.max(0, Math.min(y - tip.offsetHeight - 10, stage.clientHeight - tip.offsetHeight))}px`;
    }

    /** @param {PointerEvent} event */
    function follow(event) {
      const current = reader();
      if (!current) return;
      const { left, top, width } = stage.getBoundingClientRect();
      const zoom = width / current.width;
      show(current.point((event.clientX - left) / zoom, (event.clientY - top) / zoom), zoom);
    }

    stage.addEventListener("pointermove", follow);
    stage.addEventListener("pointerdown", follow);
    stage.addEventListener("pointerleave", (event) => event.pointerType === "touch" || hide());
    stage.addEventListener("pointercancel", hide);
    stage.addEventListener("blur", hide);
    stage.addEventListener("keydown", (event) => {
      const current = reader();
      const reading = event.altKey || event.ctrlKey || event.metaKey ? null : current?.press(event.key);
      if (event.key === "Escape") hide();
      if (!current || !reading) return;
      event.preventDefault();
      show(reading, stage.clientWidth / current.width);
      spoken.textContent = `${reading.title}: ${reading.rows.map((row) => `${row.name} ${row.value}`).join("; ")}`;
    });
    return hide;
  }

  return { ofPlots, ofMap, attach };
})();
