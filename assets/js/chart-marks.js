// The lines, columns, areas and pyramids of one panel, as ECharts series and graphics.
"use strict";

/**
 * @typedef {object} ChartMark A series laid out along the whole x axis, in the units of its value axis.
 * @property {ChartSeries} series
 * @property {(number|null)[]} values As given.
 * @property {(number|null)[]} lower The lower edge of a band, as given.
 * @property {(number|null)[][]} frames The tops at each stop of the slider.
 * @property {(number|null)[]} tops Stacked, as logarithms, or for each year of age.
 * @property {(number|null)[]} bases The lower edge of a band or of a stacked value.
 * @property {number} axis
 *
 * @typedef {object} ChartPlot A panel in its place.
 * @property {ChartPanel} panel
 * @property {ChartBox} box
 * @property {ChartMark[]} marks
 * @property {number[]} positions Of the labels on the x axis.
 * @property {ChartScale & {slanted?: boolean}} x
 * @property {ChartScale[]} y
 * @property {string[]} symbols The colours that have a symbol.
 */

/* global LexisLabels */
/* exported LexisMarks */
const LexisMarks = (() => {
  const { DASHES, BAND, text, stroke, polygon, symbol, fillColor } = LexisLabels;

  /** @type {(plot: ChartPlot, x: number) => number} */
  const pixelX = ({ box, x }, value) => box.left + (box.width * (value - x.min)) / (x.max - x.min);
  /** @type {(value: number, scale: ChartScale) => number} */
  const clamp = (value, scale) => Math.max(scale.min, Math.min(value, scale.max));
  /** @type {(plot: ChartPlot, y: number, axis?: number) => number} */
  const pixelY = ({ box, y }, value, axis = 0) => box.top + (box.height * (y[axis].max - clamp(value, y[axis]))) / (y[axis].max - y[axis].min);

  /**
   * The ages at which the bars of a pyramid begin, and that at which the last ends.
   * @param {ChartPanel} panel
   */
  function ageEdges({ xAxis: [{ data }], top }) {
    const starts = data.map(Number);
    const last = starts.length - 1;
    return [...starts, top ?? starts[last] + (last ? starts[last] - starts[last - 1] : 1)];
  }

  /**
   * Fills the positions that a series passes over with the straight line between its neighbours.
   * @param {(number|null)[]} data
   * @param {number[]} bridged
   * @param {(number|string)[]} x
   */
  function bridge(data, bridged, x) {
    const filled = [...data];
    for (const i of bridged) {
      let next = i + 1;
      while (next < data.length - 1 && data[next] === null) next++;
      const [from, to] = [filled[i - 1], data[next]];
      const share = (Number(x[i]) - Number(x[i - 1])) / (Number(x[next]) - Number(x[i - 1]) || 1);
      if (from !== null && to !== null) filled[i] = from + (to - from) * share;
    }
    return filled;
  }

  /**
   * @param {ChartPanel} panel
   * @param {number} [frame] The stop of the slider.
   * @returns {ChartMark[]}
   */
  function prepare(panel, frame) {
    const { length } = panel.xAxis[0].data;
    const above = new Array(length).fill(0);
    const below = new Array(length).fill(0);
    const edges = panel.perYear ? ageEdges(panel) : null;
    return panel.series.map((series) => {
      const axis = series.yAxisIndex ?? 0;
      const start = series.start ?? 0;
      /** @type {(data: (number|null)[]) => (number|null)[]} */
      const whole = (data) => above.map((_, i) => data[i - start] ?? null);
      /** @type {(data: (number|null)[]) => (number|null)[]} */
      const scaled = (data) => {
        if (edges) return data.map((v, i) => (v === null ? null : v / (edges[i + 1] - edges[i])));
        if (panel.yAxis[axis].type === "log") data = data.map((v) => (v !== null && v > 0 ? Math.log10(v) : null));
        return series.bridged ? bridge(data, series.bridged, panel.xAxis[0].data) : data;
      };
      const values = whole(series.frames?.[frame ?? -1] ?? series.data);
      const lower = series.lower ? whole(series.lowerFrames?.[frame ?? -1] ?? series.lower) : [];
      const frames = (series.frames ?? []).map(scaled);
      const own = scaled(values);
      const mark = { series, axis, values, lower, frames };
      if (!series.stack) return { ...mark, tops: own, bases: series.lower ? scaled(lower) : [] };
      const bases = own.map((v, i) => (v === null ? null : v < 0 ? below[i] : above[i]));
      return { ...mark, bases, tops: own.map((v, i) => (v === null ? null : v < 0 ? (below[i] += v) : (above[i] += v))) };
    });
  }

  /**
   * @param {ChartPlot} plot
   * @param {ChartMark} mark
   * @param {(number|null)[]} [values]
   * @returns {([number, number]|null)[]}
   */
  function pixels(plot, mark, values = mark.tops) {
    const { panel, positions } = plot;
    const { across, left } = mark.series;
    const edges = panel.pyramid ? ageEdges(panel) : null;
    return values.map((v, i) => {
      if (v === null) return null;
      if (edges) return [pixelX(plot, left ? -v : v), pixelY(plot, (edges[i] + edges[i + 1]) / 2)];
      if (panel.horizontal) return [pixelX(plot, clamp(v, plot.x)), pixelY(plot, -i)];
      return [pixelX(plot, across?.[i] ?? positions[i]), pixelY(plot, v, mark.axis)];
    });
  }

  /**
   * A stretch of a line as ECharts' data, ending in a gap. It is cut where it leaves the axis, and without the points
   * that move it by less than a tenth of a pixel.
   * @param {ChartPlot} plot
   * @param {ChartMark} mark
   * @param {number} from
   * @param {number} to Included.
   */
  function stretch({ positions, y, box }, { tops, axis }, from, to) {
    const scale = y[axis];
    const gap = [positions[0], null];
    const tolerance = (0.1 * (scale.max - scale.min)) / box.height;
    const [min, max] = [scale.min - tolerance, scale.max + tolerance]; // rounding must not cut a line along an end
    const data = [];
    let [anchor, least, most] = [-1, 0, 0]; // the last point kept, and the slopes from it that pass near all points since
    for (let i = from; i <= to; i++) {
      const v = tops[i];
      const before = i > from ? tops[i - 1] : null;
      if (v !== null && before !== null && (v < min || v > max || anchor < 0) && clamp(before, scale) !== clamp(v, scale)) {
        for (const end of [before, v]) {
          const edge = clamp(end, scale);
          if (edge !== end) data.push([positions[i - 1] + ((positions[i] - positions[i - 1]) * (edge - before)) / (v - before), edge]);
        }
      }
      if (v === null || v < min || v > max) {
        if (before !== null) data.push(gap);
        anchor = -1;
        continue;
      }
      if (anchor >= 0) {
        const slope = (v - Number(tops[anchor])) / (positions[i] - positions[anchor]);
        if (anchor < i - 1 && slope >= least && slope <= most) {
          data.pop();
        } else {
          anchor = i - 1;
          least = -Infinity;
          most = Infinity;
        }
        const rise = v - Number(tops[anchor]);
        const run = positions[i] - positions[anchor];
        least = Math.max(least, (rise - tolerance) / run);
        most = Math.min(most, (rise + tolerance) / run);
      } else anchor = i;
      data.push([positions[i], v]);
    }
    data.push(gap);
    return data;
  }

  /**
   * Lines that look alike become one ECharts series, which is much quicker to draw than many.
   * @param {ChartPlot} plot
   */
  function lines(plot) {
    /** @type {Map<string, {axis: number, z: number, lineStyle: object, data: (number|null)[][]}>} */
    const looks = new Map();
    for (const mark of plot.marks) {
      const { shape, color, lineStyle, projected = Infinity } = mark.series;
      if (shape !== "line" && shape !== "context") continue;
      const last = mark.tops.length - 1;
      const turn = Math.max(0, Math.min(projected - 1, last));
      const past = projected === Infinity ? lineStyle?.type : "";
      const future = shape === "context" ? "" : lineStyle?.type || "dashed";
      for (const [from, to, dash] of /** @type {[number, number, string][]} */ ([[0, turn, past ?? ""], [turn, last, future]])) {
        if (from === to) continue;
        const width = lineStyle?.width ?? 2.25;
        const name = [color, width, dash, mark.axis].join();
        const look = looks.get(name) ?? { axis: mark.axis, z: shape === "context" ? 3 : 4, lineStyle: { color, width, type: DASHES[dash] ?? "solid", join: "round" }, data: [] };
        for (const point of stretch(plot, mark, from, to)) look.data.push(point);
        looks.set(name, look);
      }
    }
    return [...looks.values()].map((look) => ({ ...look, type: "line", symbol: "none", showSymbol: false, clip: false }));
  }

  /**
   * Markers for points and for values without a neighbour, and now and then along a line whose colour has a symbol.
   * @param {ChartPlot} plot
   */
  function markers(plot) {
    const { symbols } = plot;
    return plot.marks.flatMap((mark) => {
      const { shape, color } = mark.series;
      if (shape !== "line" && shape !== "points" && shape !== "context") return [];
      const n = symbols.indexOf(color);
      const { tops } = mark;
      const every = Math.max(1, Math.round(tops.length / (symbols.length > 2 ? Math.max(5, plot.box.width / 80) : 9)));
      const phase = Math.floor((every * (n + 0.5)) / symbols.length);
      const graphics = [];
      for (let i = 0; i < tops.length; i++) {
        const v = tops[i];
        const wanted = shape === "points" || (tops[i - 1] ?? tops[i + 1] ?? null) === null || (n >= 0 && i % every === phase);
        if (wanted && v !== null && mark.values[i] !== null && clamp(v, plot.y[mark.axis]) === v) graphics.push(symbol(Math.max(n, 0), pixelX(plot, plot.positions[i]), pixelY(plot, v, mark.axis), color));
      }
      return graphics;
    });
  }

  /**
   * Bands and areas: a polygon for each run of values.
   * @param {ChartPlot} plot
   * @param {ChartMark} mark
   */
  function ribbon(plot, mark) {
    const { shape, color } = mark.series;
    const [tops, bases] = [pixels(plot, mark), pixels(plot, mark, mark.bases)];
    const graphics = [];
    for (let from = 0, to = 0; from < tops.length; from = ++to) {
      while (tops[to] && bases[to]) to++;
      const [upper, lower] = /** @type {number[][][]} */ ([tops.slice(from, to), bases.slice(from, to).reverse()]);
      if (upper.length === 1) graphics.push({ ...stroke([upper[0], lower[0]], color, 3), z: 2 });
      if (upper.length < 2) continue;
      graphics.push(shape === "band" ? polygon([...upper, ...lower], color, BAND) : polygon([...upper, ...lower], fillColor(color), 0.9));
      if (shape === "area") graphics.push({ ...stroke(upper, "var(--chart-paper)", 0.75), z: 2 });
    }
    return graphics;
  }

  /**
   * Each series of columns is one path, which keeps hundreds of them quick and small.
   * @param {ChartPlot} plot
   */
  function columns(plot) {
    const marks = plot.marks.filter((mark) => mark.series.shape === "column");
    const slot = plot.box.width / plot.positions.length;
    const abreast = marks[0]?.series.stack ? 1 : marks.length;
    const width = Math.min((slot * (slot < 12 ? 0.8 : 0.72)) / abreast, 64);
    const gap = width > 8 && abreast > 1 ? 1 : 0;
    return marks.flatMap(({ series, tops, bases }, k) => {
      /** @type {number[][][]} */
      const [past, future] = [[], []];
      tops.forEach((v, i) => {
        if (v === null) return;
        const left = pixelX(plot, plot.positions[i]) + width * ((abreast > 1 ? k : 0) - abreast / 2) + gap / 2;
        const top = pixelY(plot, v);
        let base = pixelY(plot, bases[i] ?? 0);
        if (bases[i] && Math.abs(top - base) > 2) base += Math.sign(top - base) * 0.75; // a hairline between stacked values
        (i < (series.projected ?? Infinity) ? past : future).push([left, base, width - gap, top - base]);
      });
      return [past, future].filter((boxes) => boxes.length).map((boxes) => (
        { type: "columns", z: 1, shape: { boxes }, style: { fill: fillColor(series.color), opacity: boxes === past ? 1 : 0.55 } }));
    });
  }

  /**
   * Teaches ECharts the shapes that columns and crowds of points are drawn with.
   * @param {any} echarts
   */
  function install(echarts) {
    echarts.graphic.registerShape("columns", echarts.graphic.extendShape({
      shape: { boxes: [] },
      /** @type {(path: CanvasPath, shape: {boxes: [number, number, number, number][]}) => void} */
      buildPath: (path, { boxes }) => boxes.forEach((box) => path.rect(...box)),
    }));
    echarts.graphic.registerShape("dots", echarts.graphic.extendShape({
      shape: { points: [] },
      /** @type {(path: CanvasPath, shape: {points: number[][]}) => void} */
      buildPath: (path, { points }) => points.forEach(([x, y]) => {
        path.moveTo(x, y);
        path.lineTo(x + 0.1, y);
      }),
    }));
  }

  /**
   * @param {ChartPlot} plot The x scale holds the values, negative on the left, and the y scale the ages.
   * @param {string} [caption]
   */
  function pyramid(plot, caption) {
    const { box, positions, marks } = plot;
    const edges = [...positions, plot.y[0].max].map((age) => pixelY(plot, age));
    const centre = pixelX(plot, 0);
    const banded = marks.some(({ series }) => series.shape === "band");
    const graphics = marks.flatMap(({ series, tops, bases }) => {
      const side = series.left ? -1 : 1;
      const stepped = (/** @type {(number|null)[]} */ lengths) => lengths.flatMap((v, i) => {
        const x = pixelX(plot, side * (v ?? 0));
        return [[x, edges[i]], [x, edges[i + 1]]];
      });
      const steps = stepped(tops);
      if (series.shape === "band") return [polygon([...steps, ...stepped(bases).reverse()], series.color, BAND)];
      if (series.shape === "outline") return [stroke(steps, series.color, series.lineStyle?.width ?? 1.1, series.lineStyle?.type)];
      const style = { ...LexisLabels.HALO, fill: LexisLabels.textColor(series.color), fontWeight: 600, align: series.left ? "left" : "right" };
      // Under bands, the bars are solid only as far as the widest band leaves them certain, and a line marks their ends.
      const widest = marks.find((mark) => mark.series.shape === "band" && mark.series.left === series.left);
      const solid = widest ? stepped(tops.map((v, i) => widest.bases[i] ?? v)) : steps;
      return [
        polygon([[centre, edges[0]], ...solid, [centre, edges[edges.length - 1]]], series.color, marks.length > 2 ? 0.62 : 0.85),
        ...(banded ? [stroke(steps, series.color, 1.25)] : []),
        text(series.name ?? "", centre + side * (box.width / 2 - 6), box.top + 10, style),
      ];
    });
    const cuts = positions.length <= 30 ? positions : plot.y[0].ticks;
    for (const age of (marks[1]?.series.shape === "bars" ? cuts : []).filter((age) => age > positions[0] && age < plot.y[0].max)) {
      const i = positions.findIndex((from) => from >= age);
      const [left, right] = marks.slice(0, 2).map(({ tops }) => Math.max(tops[i] ?? 0, tops[i - 1] ?? 0));
      graphics.push({ ...stroke([[pixelX(plot, -left), pixelY(plot, age)], [pixelX(plot, right), pixelY(plot, age)]], "var(--chart-paper)", cuts === positions ? 1 : 0.5), z: 2 });
    }
    graphics.push({ ...stroke([[centre, box.top], [centre, box.top + box.height]], "var(--chart-paper)", 1.5), z: 2 });
    if (caption) graphics.push(text(caption, box.left + 6, box.top + 36, { fontSize: 24, fontWeight: 600 }));
    return graphics;
  }

  /**
   * @param {ChartPlot} plot
   * @param {string} [caption] Where the slider stands.
   */
  function draw(plot, caption) {
    if (plot.panel.pyramid) return { series: [], graphics: pyramid(plot, caption) };
    const ribbons = plot.marks.filter(({ series }) => series.shape === "band" || series.shape === "area");
    return { series: lines(plot), graphics: [...ribbons.flatMap((mark) => ribbon(plot, mark)), ...columns(plot), ...markers(plot)] };
  }

  return { install, ageEdges, prepare, pixels, pixelX, pixelY, draw };
})();
