// Horizontal bars. The x scale of such a plot holds the values, and its y scale the rows, from 0 downwards.
"use strict";

/* global LexisScale, LexisLabels, LexisMarks */
/* exported LexisBars */
const LexisBars = (() => {
  const { textWidth, wrap, format } = LexisScale;
  const { text, symbol, fillColor } = LexisLabels;
  const { pixelX, pixelY } = LexisMarks;

  /** @type {(panel: ChartPanel) => number} The number of bars in a row. */
  const abreast = ({ series }) => Math.max(1, series.filter(({ shape, stack }) => shape === "column" && !stack).length);

  /** @type {(panel: ChartPanel) => boolean} Whether each bar has its value written at its end. */
  const numbered = ({ series }) => series.every(({ shape, stack }) => shape === "column" && !stack);

  /**
   * @param {ChartPanel} panel
   * @param {number} width Of the panel.
   */
  function names(panel, width) {
    return panel.xAxis[0].data.map((name) => wrap(String(name), Math.max(width * 0.34, 80)));
  }

  /**
   * @param {ChartPanel} panel
   * @param {number} width
   */
  function height(panel, width) {
    const rows = names(panel, width);
    const lines = Math.max(...rows.map((row) => row.length));
    return rows.length * Math.max(rows.length > 12 ? 20 : 28, abreast(panel) * 14 + 6, lines * 14 + 6);
  }

  /**
   * @param {ChartPanel} panel
   * @param {number} width
   * @returns {ChartScale}
   */
  function rows(panel, width) {
    const all = names(panel, width);
    const label = (/** @type {number} */ tick) => all[Math.abs(tick)].join("\n");
    return { min: 0.5 - all.length, max: 0.5, ticks: all.map((_, i) => i + 1 - all.length), label };
  }

  /**
   * The room that values need to the right of the plot.
   * @param {ChartPlot} plot
   * @param {ChartFigure} figure
   */
  function margin({ panel, x }, figure) {
    const last = textWidth(x.label(x.max)) / 2;
    return numbered(panel) ? Math.max(last, textWidth(format(x.max, panel.decimals, figure)) + 4) : last;
  }

  /**
   * @param {ChartPlot} plot
   * @param {ChartFigure} figure
   * @returns {ChartGraphic[]}
   */
  function draw(plot, figure) {
    const { panel, box, x } = plot;
    const count = abreast(panel);
    const thick = (box.height / plot.positions.length - 6) / count;
    const across = (/** @type {number} */ v) => pixelX(plot, Math.max(x.min, Math.min(v, x.max)));
    return plot.marks.flatMap(({ series, tops, bases }, k) => {
      if (series.shape !== "column") {
        const n = Math.max(plot.symbols.indexOf(series.color), 0);
        return tops.flatMap((v, i) => (v === null ? [] : [symbol(n, across(v), pixelY(plot, -i), series.color)]));
      }
      /** @type {number[][][]} */
      const [past, future, muted] = [[], [], []];
      /** @type {ChartGraphic[]} */
      const words = [];
      tops.forEach((v, i) => {
        const top = pixelY(plot, -i) + thick * ((count > 1 ? k : 0) - count / 2);
        const value = v === null ? "–" : format(v, panel.decimals, figure);
        if (numbered(panel)) words.push(text(value, across(Math.max(v ?? 0, 0)) + 4, top + thick / 2, LexisLabels.HALO));
        if (v === null) return;
        let base = across(bases[i] ?? 0);
        if (bases[i] && Math.abs(across(v) - base) > 2) base += Math.sign(across(v) - base) * 0.75;
        const boxes = series.muted?.includes(i) ? muted : i < (series.projected ?? Infinity) ? past : future;
        boxes.push([base, top + 0.5, across(v) - base, thick - 1]);
      });
      return [...[past, future, muted].filter((boxes) => boxes.length).map((boxes) => {
        const fill = boxes === muted ? "var(--chart-context)" : fillColor(series.color);
        return { type: "columns", z: 1, shape: { boxes }, style: { fill, opacity: boxes === future ? 0.55 : 1 } };
      }), ...words];
    });
  }

  return { height, rows, margin, draw };
})();
