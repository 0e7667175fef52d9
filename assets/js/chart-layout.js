// Lays a figure out for a width: panels, scales, titles and names. The result is an ECharts option.
"use strict";

/* global LexisScale, LexisLabels, LexisMarks, LexisBars, LexisScatter, LexisNotes */
/* exported LexisLayout */
const LexisLayout = (() => {
  const { textWidth, wrap } = LexisScale;
  const { text, stroke } = LexisLabels;
  const { pixelX, pixelY } = LexisMarks;
  const GUTTER = 22; // between panels
  const MUTED = "var(--chart-muted)";

  /** @type {(value: number, low: number, high: number) => number} */
  const between = (value, low, high) => Math.round(Math.max(low, Math.min(value, high)));
  /** @type {(scale: ChartScale) => number} */
  const labelWidth = (scale) => Math.max(0, ...scale.ticks.flatMap((tick) => scale.label(tick).split("\n").map(textWidth)));
  /** @type {(panel: ChartPanel) => boolean} */
  const isEven = (panel) => panel.xAxis[0].type === "category";

  /**
   * The least and the greatest value that a value axis must hold.
   * @param {{panel: ChartPanel, marks: ChartMark[]}[]} plots That share the axis.
   * @param {number} axis
   */
  function extent(plots, axis) {
    let [low, high] = [Infinity, -Infinity];
    const include = (/** @type {number|null} */ v) => {
      if (v !== null && v < low) low = v;
      if (v !== null && v > high) high = v;
    };
    const log = plots[0].panel.yAxis[axis].type === "log";
    for (const { panel, marks } of plots) {
      for (const { series, tops, bases, frames } of marks.filter((mark) => mark.axis === axis)) {
        for (const values of [tops, bases, ...frames]) values.forEach(include);
        if (series.shape === "column" || panel.pyramid) include(0);
      }
      for (const { y } of axis ? [] : [...panel.rules ?? [], ...panel.notes ?? []]) if (y !== undefined) include(log ? Math.log10(y) : y);
    }
    if (low > high) return [0, 1];
    if (plots[0].panel.scatter) return LexisScatter.padded(low, high);
    return !log && low > 0 && low < high * 0.3 ? [0, high] : [low, high]; // so near to zero, it may as well be shown
  }

  /**
   * Sets the vertical scales, which decide the left margin.
   * @param {ChartPlot[]} plots
   * @param {ChartFigure} figure
   * @param {number} width Of a panel.
   * @param {number} height Of a plot.
   */
  function setScales(plots, figure, width, height) {
    /** @type {(plot: ChartPlot) => string} */
    const sharing = ({ panel }) => JSON.stringify([panel.scale, panel.pyramid, panel.horizontal, panel.yAxis]);
    for (const plot of plots) {
      const { panel, positions } = plot;
      const peers = plots.filter((other) => sharing(other) === sharing(plot));
      if (panel.pyramid) {
        const high = Math.max(extent(peers, 0)[1], panel.yAxis[0].max ?? 0);
        const room = textWidth(LexisScale.format(high, high < 10 ? 1 : 0, figure)) + 14;
        const half = LexisScale.linear(0, high, between(Math.floor((width - 50) / 2 / room), 2, 5), figure);
        const max = high ? Math.min(half.max, high * 1.08) : half.max;
        const ticks = half.ticks.filter((tick) => tick <= max);
        plot.x = { min: -max, max, ticks: [...ticks.slice(1).map((tick) => -tick).reverse(), ...ticks], label: (tick) => half.label(Math.abs(tick)) };
        plot.y = [LexisScale.span(positions[0], LexisMarks.ageEdges(panel)[positions.length], height, 22, figure, true)];
        continue;
      }
      if (panel.horizontal) {
        const [low, high] = extent(peers, 0);
        const room = textWidth(LexisScale.format(Math.max(high, -low), 1, figure)) + 16;
        plot.x = LexisScale.linear(low, high, between((width * 0.55) / room, 2, 8), figure, panel.yAxis[0]);
        plot.y = [LexisBars.rows(panel, width)];
        continue;
      }
      const most = between(height / 40, 6, 8);
      const [first, second] = panel.yAxis;
      const [low, high] = extent(peers, 0);
      plot.y = [(first.type === "log" ? LexisScale.logarithmic : LexisScale.linear)(low, high, most, figure, first)];
      if (second) {
        const [from, to] = extent(peers, 1);
        plot.y.push(LexisScale.linear(from, to, Math.max(2, plot.y[0].ticks.length - 1), figure, { exactly: true }));
      }
    }
  }

  /**
   * @param {ChartPlot} plot
   * @param {ChartPlot[]} plots Those with the same kind of x axis share its range.
   * @param {ChartFigure} figure
   */
  function setXScale(plot, plots, figure) {
    const { panel, box } = plot;
    if (panel.pyramid || panel.horizontal) return;
    if (panel.scatter) {
      const alike = plots.filter((other) => other.panel.scatter && other.panel.scale === panel.scale);
      plot.x = LexisScatter.scale(plot, alike, figure);
      return;
    }
    if (isEven(panel)) {
      plot.x = LexisScale.categories(panel.xAxis[0].data.map(String), box.width);
      return;
    }
    const peers = plots.filter((other) => !isEven(other.panel) && other.panel.scale === panel.scale && other.panel.xAxis[0].name === panel.xAxis[0].name);
    const ends = peers.flatMap(({ positions }) => [positions[0], positions[positions.length - 1]]);
    plot.x = LexisScale.span(Math.min(...ends), Math.max(...ends), box.width, Math.max(...ends) < 1000 ? 30 : 42, figure, panel.whole || plot.positions.every(Number.isInteger));
    if (panel.whole && plot.x.ticks.length < 2) { // days within a year or so
      const { positions } = plot;
      const label = (/** @type {number} */ at) => panel.labels?.[positions.indexOf(at)] ?? String(at);
      const room = (positions[positions.length - 1] - positions[0]) / 8;
      plot.x = { min: plot.x.min - room, max: plot.x.max + room, ticks: [positions[0], positions[positions.length - 1]], label };
    }
  }

  /**
   * Reference lines, and the line of zero. Their labels take the corner that is farthest from the series.
   * @param {ChartPlot} plot
   */
  function rules(plot) {
    const { panel, box, x, y: [y] } = plot;
    const [right, bottom] = [box.left + box.width, box.top + box.height];
    /** @type {{graphics: ChartGraphic[], taken: ChartBox[]}} */
    const result = { graphics: [], taken: [] };
    const log = panel.yAxis[0].type === "log";
    if (panel.horizontal && x.min <= 0 && x.max >= 0) {
      result.graphics.push({ ...stroke([[pixelX(plot, 0), box.top], [pixelX(plot, 0), bottom]], "var(--chart-axis)", 1), z: 2 });
    }
    if (!log && !panel.horizontal && y.min < 0 && y.max > 0) result.graphics.push({ ...stroke([[box.left, pixelY(plot, 0)], [right, pixelY(plot, 0)]], "var(--chart-axis)", 1), z: 2 });
    const points = panel.rules ? plot.marks.flatMap((mark) => LexisMarks.pixels(plot, mark)) : [];
    for (const given of panel.rules ?? []) {
      const rule = panel.horizontal ? { ...given, x: given.y, y: given.x === undefined ? undefined : -given.x } : given;
      const lines = wrap(rule.label ?? "", rule.y === undefined ? box.width / 2 : box.width - 8);
      const [width, height] = [Math.max(0, ...lines.map(textWidth)), lines.length * 15];
      const value = rule.y === undefined ? rule.x ?? 0 : log ? Math.log10(rule.y) : rule.y;
      const scale = rule.y === undefined ? x : y;
      if (value < scale.min || value > scale.max) continue;
      const at = rule.y === undefined ? pixelX(plot, value) : pixelY(plot, value);
      const filled = panel.series.some((series) => series.shape === "area" || series.shape === "column");
      const [ends, places] = rule.y === undefined
        ? [[[at, box.top - (filled ? 14 : 0)], [at, bottom]], (filled && lines.length < 2 ? [box.top - 16] : [box.top + 2, bottom - height - 2]).flatMap((top) => [[at + 5, top], [at - width - 5, top]])]
        : [[[box.left, at], [right, at]], [at - height - 2, at + 2].flatMap((top) => [right - width, box.left + 4, box.left + (box.width - width) / 2].map((left) => [left, top]))];
      if (filled && rule.y === undefined) result.graphics.push({ ...stroke(ends, "var(--chart-paper)", 1.5), z: 3 });
      result.graphics.push({ ...stroke(ends, MUTED, 1, "dotted"), z: 3 });
      if (!rule.label) continue;
      const crowding = (/** @type {number[]} */ [left, top]) => (left < box.left || left + width > right + 0.01 ? 1e6 : 0) +
        result.taken.filter((b) => left < b.left + b.width && b.left < left + width && top < b.top + b.height && b.top < top + height).length * 1e3 +
        (filled && rule.y === undefined ? 0 : points.filter((p) => p && p[0] > left - 8 && p[0] < left + width + 8 && p[1] > top - 5 && p[1] < top + height + 5).length);
      const [left, top] = places.reduce((best, place) => (crowding(place) < crowding(best) ? place : best));
      result.taken.push({ left, top, width, height });
      result.graphics.push(...lines.map((line, i) => text(line, left, top + 7.5 + i * 15)));
    }
    return result;
  }

  /**
   * The marks whose names could stand at the right edge: those that reach it, unless they run together there.
   * @param {ChartPlot} plot
   */
  function reachingTheEnd({ marks, panel, y, positions }) {
    const last = positions.length - 1;
    const near = positions.findIndex((x) => positions[last] - x <= (positions[last] - positions[0]) * 0.03);
    const named = marks.filter(({ series }) => series.name && series.shape !== "context");
    if (panel.yAxis.length > 1 || named.some(({ series }) => series.shape === "column" && !series.stack)) return [];
    const ending = named.flatMap((mark) => {
      let i = last;
      while (i > near && mark.tops[i] === null) i--;
      const top = mark.tops[i];
      if (top === null) return [];
      const base = mark.bases[i] ?? top;
      return [{ mark, value: mark.series.shape === "band" ? top - (top - base) / 8 : (top + base) / 2 }];
    });
    const values = ending.map((end) => end.value);
    const apart = (Math.max(...values) - Math.min(...values)) / (y[0].max - y[0].min);
    return ending.length > 1 && apart < 0.012 * ending.length ? [] : ending;
  }

  /**
   * Names the series of a lone panel directly.
   * @param {ChartPlot} plot
   * @param {number} margin On the right.
   * @param {boolean} ties Whether lines that end at one point may be named there, where only colour tells which is which.
   * @param {ChartBox[]} taken
   * @param {string[]} keyed The names that the legend gives instead.
   * @returns {ChartGraphic[]|null} null if some do not fit.
   */
  function nameDirectly(plot, margin, ties, taken, keyed) {
    const unnamed = (/** @type {ChartMark} */ { series }) => !keyed.includes(series.name ?? "");
    const reaching = margin ? reachingTheEnd(plot).filter(({ mark }) => unnamed(mark)) : [];
    const tied = (/** @type {number} */ value) => reaching.filter((end) => Math.abs(pixelY(plot, end.value) - pixelY(plot, value)) < 2).length > 1;
    const ending = reaching.filter((end) => ties || !tied(end.value));
    const ends = LexisLabels.atEnds(ending.map(({ mark, value }) => ({ name: mark.series.name ?? "", color: mark.series.color, y: pixelY(plot, value) })), plot.box, margin);
    const rest = plot.marks.filter((mark) => mark.series.name && mark.series.shape !== "context" && unnamed(mark) &&
      !ending.some((end) => end.mark === mark));
    if (!ends || !rest.length) return ends;
    if (rest.length > 8 || rest.some(({ series }) => series.shape === "band") || plot.marks.some(({ series }) => series.shape === "column" || series.shape === "area")) return null;
    const traces = plot.marks.filter((mark) => mark.series.shape !== "context").map((mark) => (
      { name: mark.series.name ?? "", color: mark.series.color, points: LexisMarks.pixels(plot, mark), named: rest.includes(mark) }));
    const { graphics, failed } = LexisLabels.inside(traces, plot.box, taken);
    return failed.length ? null : [...ends, ...graphics];
  }

  /**
   * @param {ChartScale & {slanted?: boolean}} scale
   * @param {number} gridIndex
   * @param {{line?: boolean, grid?: boolean, position?: string}} look
   */
  function axis({ min, max, ticks, label, slanted }, gridIndex, { line = false, grid = false, position }) {
    const lineStyle = { color: "var(--chart-axis)" };
    return {
      type: "value", min, max, gridIndex, position, z: 0,
      axisLine: { show: line, onZero: false, lineStyle },
      axisTick: { show: line, customValues: ticks, length: 4, lineStyle },
      splitLine: { show: grid, lineStyle: { color: "var(--chart-grid)" } },
      axisLabel: {
        customValues: ticks, formatter: label, color: MUTED, fontSize: 13, fontFamily: "inherit", lineHeight: 14, margin: 7,
        rotate: slanted ? 45 : 0, showMinLabel: true, showMaxLabel: true,
      },
    };
  }

  /**
   * What stands above a plot: its title, its own legend and the titles of its upright axes.
   * @param {ChartPanel} panel
   * @param {{left: number, top: number, width: number}} cell
   * @param {boolean} withLegend
   */
  function heading(panel, { left, top, width }, withLegend) {
    const titles = wrap(panel.title ?? "", width / 1.1);
    const graphics = titles.map((line, i) => text(line, left, top + 9 + i * 17, { fill: "var(--chart-ink)", fontWeight: 600, fontSize: 14 }));
    let height = titles.length ? titles.length * 17 + 2 : 0;
    const key = legend(withLegend ? [panel] : [], { left, top: top + height, width });
    graphics.push(...key.graphics);
    height += Math.max(0, key.height - 4);
    const axes = panel.pyramid || panel.horizontal ? panel.xAxis : panel.yAxis;
    const units = axes.map(({ name }) => wrap(name ?? "", width / axes.length - 4));
    const count = Math.max(...units.map((lines) => lines.length));
    return {
      graphics,
      symbols: key.symbols,
      height: height + count * 15 + (count || !panel.rules ? 11 : 18),
      units: (/** @type {number} */ plotTop) => units.flatMap((lines, k) => lines.map((line, i) => (
        text(line, left + k * width, plotTop - 19 - (lines.length - 1 - i) * 15, { align: k ? "right" : "left" })))),
    };
  }

  /**
   * What stands below a plot: the ticks' labels and the axis' title.
   * @param {ChartPlot} plot
   */
  function footing({ panel, box, x }) {
    const ticks = x.slanted ? labelWidth(x) * 0.71 + 20 : x.ticks.some((tick) => x.label(tick).includes("\n")) ? 38 : 24;
    const lines = wrap((panel.pyramid || panel.horizontal ? panel.yAxis : panel.xAxis)[0].name ?? "", box.width);
    const graphics = lines.map((line, i) => text(line, box.left + box.width / 2, box.top + box.height + ticks + 8 + i * 15, { align: "center" }));
    return { graphics, height: Math.ceil(ticks + lines.length * 15 + 3) };
  }

  /**
   * Whether one legend serves all panels, because one of them has every series.
   * @param {ChartPanel[]} panels
   */
  function shareLegend(panels) {
    const names = panels.map(({ key = [], ramp }) => [...key.map((entry) => entry.name), ...(ramp ? [JSON.stringify(ramp)] : [])]);
    return names.some((own) => own.length === new Set(names.flat()).size);
  }

  /**
   * A legend, and the colours that get a symbol so that they can be told apart in grey.
   * @param {ChartPanel[]} panels
   * @param {{left: number, top: number, width: number}} box
   * @param {string[]} [only] The names to list, if the other series are named beside themselves.
   * @param {boolean} [always] Whether even a lone series is named.
   */
  function legend(panels, box, only, always = false) {
    const all = panels.flatMap((panel) => panel.key ?? []).filter((entry) => entry.shape !== "bars");
    const entries = all.filter((entry, i) => all.findIndex((other) => other.name === entry.name) === i &&
      (!only || only.includes(entry.name) || entry.shape === "context"));
    const colors = (/** @type {ChartKey[]} */ some) => [...new Set(some.map((entry) => entry.color))];
    const lined = colors(entries.filter(({ shape, color }) => shape === "line" && !/muted|ramp|ink/.test(color)));
    // The first colour may go without a symbol, unless a dark line of the same dash would look like it.
    const first = entries.find(({ color }) => color === lined[0]);
    const alike = entries.some(({ shape, color, dash }) => shape === "line" && color.includes("ink") && dash === first?.dash);
    const symbols = [...new Set([...colors(all.filter(({ shape }) => shape === "points")), ...(alike || lined.length > 2 ? lined : lined.slice(1))])];
    const ramp = panels.find((panel) => panel.ramp)?.ramp;
    const lone = !always && entries.length === 1 && !ramp && panels.every((panel) => panel.series.length === 1);
    return { ...LexisLabels.legend(lone ? [] : entries, ramp, box, symbols), symbols };
  }

  /**
   * @param {ChartFigure} figure
   * @param {number} width
   * @param {number} [frame] The stop of the slider.
   */
  function arrange(figure, width, frame = figure.slider?.start) {
    const { panels } = figure;
    let columns = Math.min(figure.columns, panels.length);
    if (columns > 1 && width / columns < 195) columns = columns > 2 && panels.length > 3 && width >= 420 && panels.length % columns ? 2 : 1;
    const cellWidth = Math.floor((width - GUTTER * (columns - 1)) / columns);
    const height = Math.max(...panels.map((panel) => {
      if (panel.horizontal) return LexisBars.height(panel, cellWidth);
      if (panel.pyramid) return between(cellWidth * 0.5, 280, 440);
      if (panels.length > 1) return between(cellWidth * (columns > 1 ? 0.76 : 0.6), columns > 1 ? 200 : 170, 250);
      return panel.scatter ? between(width * 0.56, 260, 440) : between(width * 0.46, 230, 360);
    }));
    const plots = panels.map((panel) => /** @type {ChartPlot} */ ({
      panel, marks: LexisMarks.prepare(panel, frame), positions: panel.xAxis[0].data.map((x, i) => (isEven(panel) ? i : Number(x))),
    }));
    const shared = shareLegend(panels);
    setScales(plots, figure, cellWidth, height);
    const left = Math.ceil(Math.max(12, ...plots.map((plot) => labelWidth(plot.y[0])))) + 8;
    const right = Math.ceil(Math.max(14, ...plots.map((plot) => {
      if (plot.panel.horizontal) return LexisBars.margin(plot, figure);
      return plot.y[1] ? labelWidth(plot.y[1]) + 8 : plot.panel.scatter ? 28 : 0;
    })));

    /**
     * Lays all out with names beside the series, given a margin for them, or else with a legend.
     * @param {number} [margin]
     * @param {boolean} [ties]
     * @param {string[]} [keyed] The names that go in a legend all the same.
     */
    function attempt(margin, ties = false, keyed = []) {
      const key = legend(shared ? panels : [], { left: 0, top: 0, width }, margin === undefined ? undefined : keyed, figure.legend);
      const graphics = [...key.graphics];
      let top = key.height;
      for (let first = 0; first < plots.length; first += columns) {
        const row = plots.slice(first, first + columns);
        const headings = row.map((plot, k) => heading(plot.panel, { left: k * (cellWidth + GUTTER), top, width: cellWidth }, !shared));
        top += Math.max(...headings.map((h) => h.height));
        let below = 0;
        for (const [k, plot] of row.entries()) {
          plot.box = { left: k * (cellWidth + GUTTER) + left, top, width: Math.max(40, cellWidth - left - (margin || right)), height };
          plot.symbols = (shared ? key : headings[k]).symbols;
          setXScale(plot, plots, figure);
          const [foot, ruled] = [footing(plot), rules(plot)];
          graphics.push(...LexisNotes.draw(plot, ruled.taken));
          if (plot.panel.scatter) graphics.push(...LexisScatter.names(plot, ruled.taken));
          const names = margin === undefined ? [] : nameDirectly(plot, margin, ties, ruled.taken, keyed);
          if (!names) return null;
          graphics.push(...headings[k].graphics, ...headings[k].units(top), ...foot.graphics, ...ruled.graphics, ...names);
          below = Math.max(below, foot.height);
        }
        top += height + below + 12;
      }
      return { graphics, height: top - 12 };
    }

    const [{ panel, marks }] = plots;
    const direct = plots.length === 1 && !figure.legend && !panel.ramp && !panel.pyramid && !panel.horizontal && !panel.scatter && marks.length > 1;
    const margin = direct ? LexisLabels.marginFor(reachingTheEnd(plots[0]).map(({ mark }) => mark.series.name ?? ""), width) : 0;

    /** A short history or a few points may have no room for a name, which need not cost the variants theirs. */
    function mixed() {
      const ending = reachingTheEnd(plots[0]).map(({ mark }) => mark.series).filter(({ shape }) => shape === "line");
      const rest = panel.series.filter((series) => series.shape !== "context" && !ending.includes(series));
      const own = LexisLabels.marginFor(ending.map(({ name }) => name ?? ""), width);
      const keyed = rest.map(({ name }) => name ?? "");
      const listed = keyed.every((name) => panel.key?.some((entry) => entry.name === name));
      return own && listed && ending.length > 1 && rest.length <= 2 ? attempt(own, false, keyed) : null;
    }

    const laid = (direct && ((margin && (attempt(margin) || attempt(margin, true))) || attempt(0) || mixed())) ||
      /** @type {NonNullable<ReturnType<typeof attempt>>} */ (attempt());
    return { option: compose(figure, plots, laid.graphics, figure.slider?.labels[frame ?? 0]), plots, width, height: laid.height };
  }

  /**
   * @param {ChartFigure} figure
   * @param {ChartPlot[]} plots
   * @param {ChartGraphic[]} graphics
   * @param {string} [caption]
   */
  function compose(figure, plots, graphics, caption) {
    const drawn = plots.map((plot) => {
      if (plot.panel.horizontal) return { series: [], graphics: LexisBars.draw(plot, figure) };
      return plot.panel.scatter ? { series: [], graphics: LexisScatter.draw(plot) } : LexisMarks.draw(plot, caption);
    });
    const firstAxis = (/** @type {number} */ i) => plots.slice(0, i).reduce((count, plot) => count + plot.y.length, 0);
    return {
      animation: false,
      grid: plots.map(({ box }) => ({ ...box, outerBoundsMode: "none" })),
      xAxis: plots.map(({ x, panel }, i) => axis(x, i, { line: true, grid: Boolean(panel.pyramid || panel.horizontal || panel.scatter) })),
      yAxis: plots.flatMap(({ y, panel }, i) => y.map((scale, k) => axis(scale, i, { grid: k === 0 && !panel.horizontal, position: k ? "right" : "left" }))),
      series: drawn.flatMap(({ series }, i) => series.map(({ axis, ...line }) => ({ ...line, silent: true, xAxisIndex: i, yAxisIndex: firstAxis(i) + axis }))),
      graphic: { elements: [...drawn.flatMap((d) => d.graphics), ...graphics].map((graphic) => ({ ...graphic, silent: true })) },
    };
  }

  return { arrange };
})();
