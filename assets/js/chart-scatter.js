// Scatter plots. The panel's labels name the points, and each series has their horizontal values as `across`.
"use strict";

/* global LexisScale, LexisLabels, LexisMarks */
/* exported LexisScatter */
const LexisScatter = (() => {
  const { textWidth } = LexisScale;
  const { text, stroke, symbol, textColor, overlap, HALO } = LexisLabels;
  const { pixelX, pixelY, pixels } = LexisMarks;
  const MANY = 150; // more points than this are small dots, drawn as one path

  /** Keeps points off the frame, without passing zero. @type {(low: number, high: number) => number[]} */
  function padded(low, high) {
    const room = (high - low) / 50;
    return [low >= 0 ? Math.max(low - room, 0) : low - room, high + room];
  }

  /**
   * @param {ChartPlot} plot
   * @param {ChartPlot[]} peers That share the axis.
   * @param {ChartFigure} figure
   */
  function scale({ panel, box }, peers, figure) {
    let [low, high] = [Infinity, -Infinity];
    const ruled = (panel.rules ?? []).map((rule) => rule.x ?? null);
    for (const v of [ruled, ...peers.flatMap((peer) => peer.panel.series.map(({ across = [] }) => across))].flat()) {
      if (v !== null) [low, high] = [Math.min(low, v), Math.max(high, v)];
    }
    const room = textWidth(LexisScale.format(Math.max(high, -low), 1, figure)) + 24;
    [low, high] = padded(low, high);
    return LexisScale.linear(low, high, Math.max(2, Math.min(Math.floor(box.width / room), 8)), figure, panel.scatter);
  }

  /**
   * A mark's points in pixels, without those that lie beyond the axes.
   * @param {ChartPlot} plot
   * @param {ChartMark} mark
   */
  function visible(plot, mark) {
    const { box, y: [y] } = plot;
    const slack = (y.max - y.min) / box.height;
    return pixels(plot, mark).map((p, i) => {
      const v = Number(mark.tops[i]);
      return p && p[0] > box.left - 1 && p[0] < box.left + box.width + 1 && v > y.min - slack && v < y.max + slack ? p : null;
    });
  }

  /**
   * Names the points that are to be named, where a name touches no other name and no point.
   * @param {ChartPlot} plot
   * @param {ChartBox[]} taken
   */
  function names(plot, taken) {
    const { box, panel } = plot;
    const all = plot.marks.map((mark) => visible(plot, mark));
    const dots = all.flat().flatMap((p) => (p ? [{ left: p[0] - 3, top: p[1] - 3, width: 6, height: 6 }] : []));
    const placed = [...taken];
    return plot.marks.flatMap(({ series }, k) => (series.named ?? []).flatMap((i) => {
      const point = all[k][i];
      if (!point) return [];
      const [x, y] = point;
      const name = String(panel.xAxis[0].data[i]);
      const width = textWidth(name);
      const [after, before, middle] = [x + 7, x - width - 7, x - width / 2];
      const free = [[after, 0], [before, 0], [middle, -13], [middle, 13], [after, -10], [after, 10], [before, -10], [before, 10]]
        .map(([left, dy]) => ({ left, top: y + dy - 7, width, height: 14 }))
        .filter((b) => b.left >= box.left && b.left + width <= box.left + box.width + 12)
        .filter((b) => b.top + 12 <= box.top + box.height && !placed.some((other) => overlap(b, other)));
      const place = free.find((b) => !dots.some((dot) => overlap(b, dot))) ?? (series.muted ? free[0] : undefined);
      if (!place) return [];
      placed.push(place);
      const style = { ...HALO, fill: textColor(series.color), align: "center" };
      return [text(name, place.left + width / 2, place.top + 7, style)];
    }));
  }

  /**
   * @param {ChartPlot} plot
   * @returns {ChartGraphic[]}
   */
  function draw(plot) {
    const { panel, x, y: [y] } = plot;
    const many = plot.marks.length * plot.positions.length > MANY;
    const graphics = plot.marks.flatMap((mark) => {
      const { color, muted, lineStyle } = mark.series;
      const points = visible(plot, mark);
      const grey = new Set(muted);
      const n = Math.max(plot.symbols.indexOf(color), 0);
      const dots = [true, false].flatMap((back) => {
        const some = points.flatMap((p, i) => (p && grey.has(i) === back ? [p] : []));
        const fill = back ? "var(--chart-context)" : color;
        if (!many || some.length <= 30) return some.map((p) => symbol(n, p[0], p[1], fill));
        const style = { fill: "none", stroke: fill, lineWidth: 5, lineCap: "round", opacity: back ? 1 : 0.6 };
        return [{ type: "dots", z: back ? 4 : 5, shape: { points: some }, style }];
      });
      if (!panel.scatter?.connect) return dots;
      /** @type {number[][][]} */
      const runs = [[]];
      for (const p of points) {
        if (p) runs[runs.length - 1].push(p);
        else runs.push([]);
      }
      return [...runs.filter((run) => run.length > 1).map((run) => stroke(run, color, 1.25, lineStyle?.type)), ...dots];
    });
    const [from, to] = [Math.max(x.min, y.min), Math.min(x.max, y.max)];
    if (panel.scatter?.diagonal && from < to) {
      const ends = [from, to].map((v) => [pixelX(plot, v), pixelY(plot, v)]);
      graphics.push({ ...stroke(ends, "var(--chart-muted)", 1, "dotted"), z: 3 });
    }
    return graphics;
  }

  return { padded, scale, visible, names, draw };
})();
