// Annotations: a shaded stretch of the axis, or words tied to a point and set where they cover the least.
"use strict";

/* global LexisScale, LexisLabels, LexisMarks */
/* exported LexisNotes */
const LexisNotes = (() => {
  const { textWidth, wrap } = LexisScale;
  const { text, stroke, polygon, overlap, HALO } = LexisLabels;
  const { pixelX, pixelY, pixels } = LexisMarks;
  const INK = "var(--chart-ink)";
  const DIRECTIONS = [[0, -1], [1, -1], [-1, -1], [0, 1], [1, 1], [-1, 1], [1, 0], [-1, 0]];
  const CELL = 10; // the side of the squares in which what is drawn is noted

  /**
   * Returns a function that says how much of the series a box would cover.
   * @param {ChartPlot} plot
   */
  function coverage(plot) {
    const { panel } = plot;
    /** @type {Map<number, number>} */
    const cells = new Map();
    /** @type {(from: number[], to: number[], weight: number) => void} */
    const trace = (from, to, weight) => {
      const steps = Math.min(Math.ceil(Math.hypot(to[0] - from[0], to[1] - from[1]) / CELL), 200) || 1;
      for (let k = 0; k <= steps; k++) {
        const [x, y] = [0, 1].map((d) => Math.floor((from[d] + ((to[d] - from[d]) * k) / steps) / CELL));
        cells.set(x * 4096 + y, Math.max(weight, cells.get(x * 4096 + y) ?? 0));
      }
    };
    for (const mark of plot.marks.filter(({ series }) => series.shape !== "context")) {
      const filled = ["column", "area", "bars", "band"].includes(mark.series.shape);
      const bases = filled ? pixels(plot, mark, mark.tops.map((_, i) => mark.bases[i] ?? 0)) : [];
      pixels(plot, mark).forEach((p, i, all) => {
        if (p) trace(panel.scatter || panel.horizontal ? p : all[i - 1] ?? p, p, 4);
        if (p && filled) trace(bases[i] ?? p, p, mark.series.shape === "band" ? 0.3 : 2);
      });
    }
    return (/** @type {ChartBox} */ { left, top, width, height }) => {
      let sum = 0;
      for (let x = Math.floor(left / CELL); x * CELL < left + width; x++) {
        for (let y = Math.floor(top / CELL); y * CELL < top + height; y++) sum += cells.get(x * 4096 + y) ?? 0;
      }
      return sum;
    };
  }

  /**
   * @param {ChartPlot} plot
   * @param {ChartBox[]} taken What is written in the plot. The notes are added to it.
   * @returns {ChartGraphic[]}
   */
  function draw(plot, taken) {
    const { panel, box } = plot;
    if (!panel.notes) return [];
    const [right, bottom] = [box.left + box.width, box.top + box.height];
    const upright = panel.pyramid || panel.horizontal;
    const along = (/** @type {number} */ at) => (upright ? pixelY(plot, panel.pyramid ? at : -at)
      : Math.max(box.left, Math.min(pixelX(plot, at), right)));
    const covered = coverage(plot);

    return panel.notes.flatMap((note) => {
      const lines = wrap(note.text, Math.min(170, box.width * 0.45));
      const [width, height] = [Math.max(0, ...lines.map(textWidth)), lines.length * 15];

      /** Writes the note in the best of some places: left, top and cost. @param {number[][]} places */
      const write = (places) => {
        const { place } = places.map(([left, top, cost]) => {
          const place = {
            left: Math.max(box.left + 3, Math.min(left, right - width)),
            top: Math.max(box.top - 4, Math.min(top, bottom - height - 2)),
            width, height,
          };
          const moved = Math.abs(place.left - left) / 4 + Math.abs(place.top - top) * 2;
          return { place, cost: cost + moved + covered(place) + 1e3 * taken.filter((b) => overlap(place, b)).length };
        }).reduce((best, other) => (other.cost < best.cost ? other : best));
        taken.push(place);
        const style = { ...HALO, fill: INK, align: "center" };
        return { place, words: lines.map((line, i) => text(line, place.left + width / 2, place.top + 7.5 + i * 15, style)) };
      };

      if (note.to !== undefined) {
        const [a, b] = [along(note.x ?? 0), along(note.to)];
        const corners = upright ? [[box.left, a], [right, a], [right, b], [box.left, b]] : [[a, box.top], [b, box.top], [b, bottom], [a, bottom]];
        const middle = (a + b - (upright ? height : width)) / 2;
        const places = upright ? [[right - width - 3, middle, 0], [box.left + 3, middle, 1]]
          : [[middle, box.top + 2, 0], [middle, bottom - height - 2, 1], [middle, box.top + 4 + height, 2]];
        return [{ ...polygon(corners, "var(--chart-axis)", 0.16), z: 0 }, ...write(places).words];
      }
      const point = note.series === undefined ? null : pixels(plot, plot.marks[note.series])[note.at ?? 0];
      if (!point && note.y === undefined) return [];
      const value = panel.yAxis[0].type === "log" ? Math.log10(note.y ?? 1) : note.y ?? 0;
      const [x, y] = point ?? (upright ? [pixelX(plot, value), along(note.x ?? 0)] : [along(note.x ?? 0), pixelY(plot, value)]);
      const { place, words } = write([18, 40, 70].flatMap((reach) => DIRECTIONS.map(([dx, dy], k) => (
        [x + dx * reach + ((dx - 1) * width) / 2, y + dy * reach + ((dy - 1) * height) / 2, reach / 10 + k / 10]))));
      const near = [
        Math.max(place.left - 2, Math.min(x, place.left + width + 2)),
        Math.max(place.top - 1, Math.min(y, place.top + height + 1)),
      ];
      const length = Math.hypot(near[0] - x, near[1] - y);
      const leader = length > 6 ? [stroke([[x + ((near[0] - x) * 4) / length, y + ((near[1] - y) * 4) / length], near], INK, 0.75)] : [];
      const shape = { cx: Math.round(x * 10) / 10, cy: Math.round(y * 10) / 10, r: 4 };
      return [{ type: "circle", z: 7, shape, style: { fill: "none", stroke: INK, lineWidth: 1.25 } }, ...leader, ...words];
    });
  }

  return { draw };
})();
