// Names for a chart's series: beside the lines where they fit, and else in a legend.
"use strict";

/**
 * @typedef {Record<string, unknown>} ChartGraphic An element of ECharts' graphic component.
 * @typedef {{name: string, color: string, points: ([number, number]|null)[], named: boolean}} ChartTrace A series in pixels.
 */

/* global LexisScale */
/* exported LexisLabels */
const LexisLabels = (() => {
  const { textWidth, wrap } = LexisScale;
  const LINE = 15; // the height of a line of text
  const INK = "var(--chart-ink)";
  const MUTED = "var(--chart-muted)";
  const HALO = { stroke: "var(--chart-paper)", lineWidth: 3 }; // keeps text legible over lines
  const BAND = 0.18; // the opacity of a band
  /** @type {Record<string, number[]>} */
  const DASHES = { "dashed": [7, 4], "dotted": [2, 3], "dash-dot": [9, 3, 2, 3], "long-dash": [15, 4] };

  /**
   * @param {string} words
   * @param {number} x
   * @param {number} y Of the middle of the text.
   * @param {Record<string, unknown>} [style]
   * @returns {ChartGraphic}
   */
  function text(words, x, y, style) {
    return { type: "text", z: 9, x, y, style: { text: words, fontSize: 13, fontFamily: "inherit", fill: MUTED, verticalAlign: "middle", ...style } };
  }

  /**
   * @param {number[][]} points
   * @param {string} stroke
   * @param {number} lineWidth
   * @param {string} [dash]
   * @returns {ChartGraphic}
   */
  function stroke(points, stroke, lineWidth, dash) {
    return { type: "polyline", z: 5, shape: { points }, style: { stroke, lineWidth, fill: "none", lineDash: DASHES[dash ?? ""] } };
  }

  /**
   * @param {number[][]} points
   * @param {string} fill
   * @param {number} [opacity]
   * @returns {ChartGraphic}
   */
  function polygon(points, fill, opacity) {
    return { type: "polygon", z: 1, shape: { points }, style: { fill, opacity } };
  }

  /** @type {(x: number, y: number, w: number, h: number) => number[][]} */
  const corners = (x, y, w, h) => [[x, y], [x + w, y], [x + w, y + h], [x, y + h]];

  /** @type {(a: ChartBox, b: ChartBox) => boolean} */
  const overlap = (a, b) => (
    a.left < b.left + b.width && b.left < a.left + a.width && a.top < b.top + b.height && b.top < a.top + a.height);

  const SYMBOLS = [
    null, [[-3, -3], [3, -3], [3, 3], [-3, 3]], [[0, -4.5], [4.2, 3], [-4.2, 3]], [[0, -4.5], [4.5, 0], [0, 4.5], [-4.5, 0]], [[0, 4.5], [4.2, -3], [-4.2, -3]],
  ];

  /**
   * The n-th of the symbols that tell series apart without colour.
   * @param {number} n
   * @param {number} x
   * @param {number} y
   * @param {string} color
   * @returns {ChartGraphic}
   */
  function symbol(n, x, y, color) {
    const outline = SYMBOLS[n % SYMBOLS.length];
    const style = n < SYMBOLS.length ? { fill: color } : { fill: "var(--chart-paper)", stroke: color, lineWidth: 1.5 };
    if (!outline) return { type: "circle", z: 6, shape: { cx: Math.round(x * 10) / 10, cy: Math.round(y * 10) / 10, r: 3.2 }, style };
    return { type: "polygon", z: 6, shape: { points: outline.map(([dx, dy]) => [x + dx, y + dy]) }, style };
  }

  /**
   * A series' name is written in its colour, or in a darker one where that is too pale to read.
   * @param {string} color
   */
  const textColor = (color) => (/context|-\d/.test(color) ? INK : color.replace(/gold|sky/, "$&-text"));

  /**
   * Every other colour of the palette is lighter as a fill, so that neighbours differ in grey print.
   * @param {string} color
   */
  const fillColor = (color) => color.replace(/(orange|purple|red)\)/, "$1-fill)");

  /**
   * Moves labels apart as little as possible (least squares, by pooling neighbours), keeping them between top and bottom.
   * @param {{y: number, height: number}[]} labels In order of y.
   * @param {number} top
   * @param {number} bottom
   * @returns {number[]} Their middles.
   */
  function spread(labels, top, bottom) {
    /** @type {{sum: number, count: number, height: number, top: number}[]} */
    const blocks = [];
    for (const label of labels) {
      let block = { sum: label.y - label.height / 2, count: 1, height: label.height, top: 0 };
      for (;;) {
        block.top = Math.max(top, Math.min(block.sum / block.count, bottom - block.height));
        const above = blocks[blocks.length - 1];
        if (!above || above.top + above.height <= block.top) break;
        blocks.pop();
        block = { sum: above.sum + block.sum - block.count * above.height, count: above.count + block.count, height: above.height + block.height, top: 0 };
      }
      blocks.push(block);
    }
    /** @type {number[]} */
    const middles = [];
    for (const block of blocks) {
      for (let k = 0, y = block.top; k < block.count; k++) {
        const { height } = labels[middles.length];
        middles.push(y + height / 2);
        y += height;
      }
    }
    return middles;
  }

  /**
   * The room that names need to the right of a plot, or 0 if they would take too much of it.
   * @param {string[]} names
   * @param {number} width Of the chart.
   */
  function marginFor(names, width) {
    const most = Math.min(width * 0.24, 130);
    const wrapped = names.map((name) => wrap(name, most));
    const widest = Math.max(0, ...wrapped.flat().map(textWidth));
    return names.length && widest <= most && wrapped.every((lines) => lines.length <= 2) ? Math.ceil(widest) + 14 : 0;
  }

  /**
   * Names to the right of a plot, or null if they would stray too far from their series.
   * @param {{name: string, color: string, y: number}[]} ends
   * @param {ChartBox} box
   * @param {number} margin
   */
  function atEnds(ends, box, margin) {
    const labels = ends.map((end) => {
      const lines = wrap(end.name, margin - 13);
      return { ...end, lines, height: lines.length * 14 + 2 };
    }).sort((a, b) => a.y - b.y);
    const middles = spread(labels, box.top - 8, box.top + box.height + 6);
    if (labels.some((label, i) => Math.abs(middles[i] - label.y) > 30 || middles[i] > box.top + box.height + 6)) return null;
    const right = box.left + box.width;
    return labels.flatMap((label, i) => [
      stroke([[right + 2, label.y], [right + 9, middles[i]]], label.color, 1),
      text(label.lines.join("\n"), right + 12, middles[i], { fill: textColor(label.color), fontWeight: 600, lineHeight: 14 }),
    ]);
  }

  const CELL = 6; // the width of the columns in which lines are sampled

  /**
   * The least and the greatest y of a series in each column of the plot.
   * @param {ChartTrace} trace
   * @param {ChartBox} box
   */
  function sample({ points }, box) {
    const count = Math.floor(box.width / CELL) + 1;
    const low = new Array(count).fill(Infinity);
    const high = new Array(count).fill(-Infinity);
    points.forEach((to, i) => {
      if (!to) return;
      const from = points[i - 1] ?? to;
      const steps = Math.ceil((to[0] - from[0]) / 3) || 1;
      for (let k = 0; k <= steps; k++) {
        const c = Math.floor((from[0] + ((to[0] - from[0]) * k) / steps - box.left) / CELL);
        const y = from[1] + ((to[1] - from[1]) * k) / steps;
        if (y < low[c]) low[c] = y;
        if (y > high[c]) high[c] = y;
      }
    });
    return { low, high };
  }

  /**
   * Writes each name beside its own line, inside the plot, where it touches nothing and no other line is as near.
   * @param {ChartTrace[]} traces Every line to keep clear of; those that are named get a label.
   * @param {ChartBox} box
   * @param {ChartBox[]} taken What else is written in the plot.
   * @returns {{graphics: ChartGraphic[], failed: string[]}}
   */
  function inside(traces, box, taken) {
    const lines = traces.map((trace) => sample(trace, box));
    const placed = [...taken];

    /** The distance from a box to the k-th line, up to 24 px. @type {(k: number, left: number, top: number, width: number) => number} */
    function distance(k, left, top, width) {
      const { low, high } = lines[k];
      const from = (left - box.left) / CELL;
      const to = from + width / CELL;
      let least = 576;
      for (let c = Math.max(0, Math.floor(from) - 4), end = Math.min(low.length, to + 4); c < end; c++) {
        const dy = low[c] > top + LINE ? low[c] - top - LINE : high[c] < top ? top - high[c] : 0;
        if (dy >= 24) continue;
        const dx = (c + 1 < from ? from - c - 1 : c > to ? c - to : 0) * CELL;
        if (dx * dx + dy * dy < least) least = dx * dx + dy * dy;
      }
      return Math.sqrt(least);
    }

    /** @param {number} k */
    function bestPlace(k) {
      const width = textWidth(traces[k].name);
      const { low, high } = lines[k];
      const peak = Math.min(...low);
      const columns = low.flatMap((y, c) => (y < Infinity ? [c] : []));
      const middle = columns[columns.length >> 1];
      const every = Math.ceil(columns.length / 24);
      let best = null;
      for (const c of columns.filter((c, i) => i % every === 0 || low[c] === peak)) {
        const x = box.left + (c + 0.5) * CELL;
        const above = low[c] - LINE;
        const places = [[x - width / 2, above - 5], [x - width / 2, high[c] + 5], [x + 7, above - 2], [x - width - 7, above - 2], [x + 7, high[c] + 2], [x - width - 7, high[c] + 2]];
        for (const [left, top] of places) {
          if (left < box.left + 2 || left + width > box.left + box.width || top < box.top - 6 || top + LINE > box.top + box.height - 1) continue;
          if (placed.some((b) => left < b.left + b.width + 8 && b.left < left + width + 8 && top < b.top + b.height && b.top < top + LINE)) continue;
          const own = distance(k, left, top, width);
          let other = own < 2 ? 0 : 24;
          for (let j = 0; j < lines.length && other >= own + 3; j++) if (j !== k) other = Math.min(other, distance(j, left, top, width));
          const score = other - own - (4 * Math.abs(c - middle)) / columns.length - (low[c] - peak) / 40 - (top > low[c] ? 1 : 0);
          if (other >= own + 3 && (!best || score > best.score)) best = { left, top, width, height: LINE, score };
        }
      }
      return best;
    }

    /** @type {ReturnType<typeof inside>} */
    const result = { graphics: [], failed: [] };
    traces.forEach(({ name, color, named }, k) => {
      const place = named && bestPlace(k);
      if (place) {
        placed.push(place);
        result.graphics.push(text(name, place.left + place.width / 2, place.top + LINE / 2, { fill: textColor(color), fontWeight: 600, align: "center" }));
      } else if (named) result.failed.push(name);
    });
    return result;
  }

  /**
   * @param {ChartKey} entry
   * @param {number} x
   * @param {number} y
   * @param {string[]} symbols The colours that have a symbol.
   * @returns {{graphics: ChartGraphic[], width: number}}
   */
  function swatch({ shape, color, dash, depth = 0 }, x, y, symbols) {
    const n = symbols.indexOf(color);
    if (shape === "points") return { graphics: [symbol(Math.max(n, 0), x + 5, y, color)], width: 10 };
    if (shape === "band") return { graphics: [polygon(corners(x, y - 6, 18, 12), color, 1 - (1 - BAND) ** (depth + 1))], width: 18 };
    if (shape === "column" || shape === "area" || shape === "bars") return { graphics: [polygon(corners(x, y - 6, 12, 12), fillColor(color))], width: 12 };
    const line = stroke([[x, y], [x + 25, y]], color, shape === "line" ? 2.25 : 1.25, dash);
    return { graphics: n < 0 ? [line] : [line, symbol(n, x + 12.5, y, color)], width: 25 };
  }

  /**
   * @param {ChartKey[]} entries
   * @param {ChartPanel["ramp"]} ramp
   * @param {{left: number, top: number, width: number}} box
   * @param {string[]} symbols
   */
  function legend(entries, ramp, box, symbols) {
    /** @type {ChartGraphic[]} */
    const graphics = [];
    let x = box.left;
    let y = box.top + 9;
    if (ramp) {
      const from = `${ramp.title} ${ramp.from}`;
      const step = Math.max(3, Math.min(10, Math.floor((box.width - textWidth(from + ramp.to) - 12) / 12)));
      graphics.push(text(from, x, y, { fill: INK }));
      x += textWidth(from) + 3;
      for (let i = 1; i <= 12; i++, x += step) graphics.push(polygon(corners(x, y - 4, step + 0.3, 8), `var(--chart-ramp-${i})`));
      graphics.push(text(ramp.to, x + 6, y, { fill: INK }));
      x += textWidth(ramp.to) + 24;
    }
    for (const entry of entries) {
      const lines = wrap(entry.name, box.width - 31);
      const words = Math.max(0, ...lines.map(textWidth));
      if (x > box.left && x + swatch(entry, x, y, symbols).width + 6 + words > box.left + box.width) [x, y] = [box.left, y + 19];
      const mark = swatch(entry, x, y, symbols);
      graphics.push(...mark.graphics, ...lines.map((line, i) => text(line, x + mark.width + 6, y + i * LINE, { fill: INK })));
      x += lines.length > 1 ? box.width : mark.width + words + 20;
      y += Math.max(0, lines.length - 1) * LINE;
    }
    return { graphics, height: graphics.length ? y + 15 - box.top : 0 };
  }

  return { DASHES, HALO, BAND, overlap, text, stroke, polygon, symbol, textColor, fillColor, marginFor, atEnds, inside, legend };
})();
