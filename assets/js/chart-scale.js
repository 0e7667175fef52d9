// Numbers, ticks and the width of text. Like all scripts up to chart-layout.js, this also runs without a browser, to
// draw the static charts, so it measures nothing and touches no document.
"use strict";

/**
 * @typedef {object} ChartFigure What internal/report/chart/option.go writes.
 * @property {string} decimal
 * @property {string} thousands
 * @property {number} columns Panels in a row, where there is room.
 * @property {boolean} [legend]
 * @property {{title: string, labels: string[], start: number}} [slider]
 * @property {ChartPanel[]} panels
 *
 * @typedef {object} ChartPanel
 * @property {{type: string, name?: string, data: (number|string)[]}[]} xAxis
 * @property {{type: string, name?: string, min?: number, max?: number}[]} yAxis
 * @property {ChartSeries[]} series
 * @property {number} decimals -1 for three significant digits.
 * @property {string} [title]
 * @property {string} [scale] Panels with the same scale share their value axis.
 * @property {Record<number, string>} [labels]
 * @property {boolean} [whole] The x axis is one of years or ages, whose ticks are whole numbers.
 * @property {boolean} [pyramid]
 * @property {number} [top] The age at which a pyramid's last bar ends.
 * @property {boolean} [perYear] A pyramid's bars are as long as their values for each year of age.
 * @property {boolean} [horizontal] The columns lie, and the labels of the x axis name rows.
 * @property {{decimals: number, min?: number, max?: number, connect?: boolean, diagonal?: boolean}} [scatter]
 * @property {{text: string, x?: number, y?: number, to?: number, series?: number, at?: number}[]} [notes]
 *   Each is at x and y, over the stretch from x to `to`, or at the position `at` of a series.
 * @property {{x?: number, y?: number, label?: string}[]} [rules]
 * @property {ChartKey[]} [key]
 * @property {{title: string, from: string, to: string}} [ramp]
 *
 * @typedef {"line"|"context"|"points"|"band"|"column"|"area"|"bars"|"outline"} ChartShape
 * @typedef {{name: string, shape: ChartShape, color: string, dash?: string, depth?: number}} ChartKey
 *   depth counts the bands that lie under a band.
 *
 * @typedef {object} ChartSeries
 * @property {ChartShape} shape
 * @property {string} color
 * @property {(number|null)[]} data
 * @property {string} [name]
 * @property {number} [start] The position on the x axis of the first of data.
 * @property {number} [projected] The position from which it is a projection.
 * @property {{width?: number, type?: string}} [lineStyle]
 * @property {string} [stack]
 * @property {number} [yAxisIndex]
 * @property {(number|null)[]} [lower]
 * @property {boolean} [left]
 * @property {(number|null)[][]} [frames]
 * @property {(number|null)[][]} [lowerFrames]
 * @property {number[]} [bridged] Positions that belong to other series, which its line passes over.
 * @property {(number|null)[]} [across] The horizontal values of a scatter plot, from the first position.
 * @property {number[]} [muted] Positions that are drawn in grey.
 * @property {number[]} [named] Positions whose names are written beside their points.
 *
 * @typedef {{min: number, max: number, ticks: number[], label: (tick: number) => string}} ChartScale
 * @typedef {{left: number, top: number, width: number, height: number}} ChartBox
 */

/* exported LexisScale */
const LexisScale = (() => {
  // Advance widths of Source Sans 3 from the space to the tilde, in hundredths of an em.
  const WIDTHS = [
    20, 29, 43, 50, 50, 82, 61, 25, 30, 30, 42, 50, 25, 31, 25, 35, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 25, 25, 50, 50, 50, 43,
    85, 54, 59, 57, 62, 53, 49, 62, 65, 26, 48, 58, 49, 73, 65, 66, 57, 66, 57, 53, 54, 65, 52, 79, 51, 48, 54, 30, 35, 30, 50, 50,
    54, 50, 55, 46, 56, 50, 29, 50, 54, 25, 25, 50, 26, 83, 55, 54, 56, 56, 35, 42, 34, 54, 47, 72, 45, 47, 43, 30, 24, 30, 50,
  ];

  /**
   * The width of text at 13 px, with a little to spare for semibold and for other fonts.
   * @param {string} text
   */
  function textWidth(text) {
    let sum = 0;
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      sum += WIDTHS[code - 32] ?? (code === 0xb7 || code === 0xa0 ? 25 : code < 0x2e80 ? 54 : 100);
    }
    return sum * 0.138;
  }

  /**
   * Breaks text between words into lines no wider than width. A word that is too long has a line to itself.
   * @param {string} text
   * @param {number} width
   */
  function wrap(text, width) {
    /** @type {string[]} */
    const lines = [];
    for (const word of text.split(" ")) {
      const last = lines.length - 1;
      if (last >= 0 && textWidth(`${lines[last]} ${word}`) <= width) lines[last] += ` ${word}`;
      else if (word) lines.push(word);
    }
    return lines;
  }

  /**
   * @param {number} value
   * @param {number} decimals -1 for three significant digits.
   * @param {{decimal: string, thousands: string}} marks
   */
  function format(value, decimals, marks) {
    const size = Math.abs(value);
    if (decimals < 0) decimals = size ? Math.max(0, 2 - Math.floor(Math.log10(size))) : 0;
    const digits = (size < 1e12 ? size * (1 + 1e-15) : size).toFixed(Math.min(decimals, 100)); // 1.005 is stored a hair low
    const [whole, fraction] = digits.split(".");
    const sign = value < 0 && Number(digits) ? "−" : "";
    return sign + whole.replace(/\B(?=(\d{3})+$)/g, () => marks.thousands) + (fraction ? marks.decimal + fraction : "");
  }

  /**
   * The smallest round step that is no less than least.
   * @param {number} least
   * @param {number[]} [leads]
   */
  function roundStep(least, leads = [1, 2, 2.5, 5]) {
    const unit = 10 ** Math.floor(Math.log10(least));
    return unit * (leads.find((lead) => lead * unit >= least * (1 - 1e-9)) ?? 10);
  }

  /** 14 × 0.1 is not quite 1.4. @type {(value: number) => number} */
  const clean = (value) => Number(value.toPrecision(13));

  /**
   * @param {number} from
   * @param {number} to
   * @param {number} step
   */
  function multiples(from, to, step) {
    const first = Math.ceil(from / step - 1e-9);
    const count = Math.floor(to / step + 1e-9) - first + 1;
    return Array.from({ length: Math.max(0, Math.min(count, 200)) }, (_, i) => clean((first + i) * step));
  }

  /** @param {number} step */
  function decimalsOf(step) {
    const places = Math.max(0, -Math.floor(Math.log10(step) + 1e-9));
    const scaled = step * 10 ** places;
    return places + (Math.abs(scaled - Math.round(scaled)) > 1e-6 ? 1 : 0);
  }

  /**
   * A value axis that ends on ticks, unless an end is fixed.
   * @param {number} low
   * @param {number} high
   * @param {number} most The most intervals.
   * @param {ChartFigure} figure
   * @param {{min?: number, max?: number, exactly?: boolean}} [fixed] exactly asks for just so many intervals.
   * @returns {ChartScale}
   */
  function linear(low, high, most, figure, fixed = {}) {
    low = fixed.min ?? Math.min(low, fixed.max ?? low);
    high = fixed.max ?? Math.max(high, low);
    const size = Math.max(Math.abs(low), Math.abs(high));
    if (high - low <= size * 1e-9 + 1e-18) {
      const room = size > 1e-18 ? size / 10 : 1;
      if (fixed.min === undefined && (size > 1e-18 || fixed.max !== undefined)) low -= room;
      if (fixed.max === undefined || fixed.min !== undefined) high += room;
    }
    const slack = 1e-4; // shares that add up to a hair over 100 need no further tick
    const leads = fixed.exactly ? [1, 2, 2.5, 3, 4, 5] : [1, 2, 5];
    let step = roundStep((high - low) / (most + slack), leads);
    const count = () => (fixed.max === undefined ? Math.ceil(high / step - slack) : high / step - slack) -
      (fixed.min === undefined ? Math.floor(low / step + slack) : low / step);
    while (count() > Math.max(most, 2)) step = roundStep(step * 1.01, leads);
    const min = fixed.min ?? clean(Math.floor(low / step + slack) * step);
    const max = fixed.max ?? clean(fixed.exactly ? min + Math.max(most, count()) * step : Math.ceil(high / step - slack) * step);
    return { min, max, ticks: multiples(min, max, step), label: (tick) => format(tick, decimalsOf(step), figure) };
  }

  /**
   * A logarithmic axis. Its ends and ticks, like low and high, are powers of ten.
   * @param {number} low
   * @param {number} high
   * @param {number} most
   * @param {ChartFigure} figure
   * @param {{min?: number, max?: number}} fixed
   * @returns {ChartScale}
   */
  function logarithmic(low, high, most, figure, fixed) {
    low = fixed.min === undefined ? Math.min(low, Math.log10(fixed.max ?? Infinity) - 0.1) : Math.log10(fixed.min);
    high = fixed.max === undefined ? Math.max(high, low + 0.1) : Math.log10(fixed.max);
    const spare = Math.max((high - low) / 12, 0.35); // the most that is added to reach a tick
    const every = Math.ceil((high - low) / (most + 1));
    const leads = (high - low) * 3 <= most ? [0, Math.log10(2), Math.log10(5)] : [0];
    const all = multiples(low - every, high + every, every).flatMap((power) => leads.map((lead) => power + lead));
    const min = fixed.min === undefined ? Math.max(low - spare, ...all.filter((tick) => tick <= low + 1e-9)) : low;
    const max = fixed.max === undefined ? Math.min(high + spare, ...all.filter((tick) => tick >= high - 1e-9)) : high;
    return {
      min, max,
      ticks: all.filter((tick) => tick >= min - 1e-9 && tick <= max + 1e-9),
      label: (tick) => (Math.abs(tick) > 9 ? (10 ** tick).toExponential(0) : format(10 ** tick, Math.max(0, -Math.floor(tick + 1e-9)), figure)),
    };
  }

  /**
   * An axis of years or ages: it spans just the data, and its ticks have no separators.
   * @param {number} min
   * @param {number} max
   * @param {number} length In pixels.
   * @param {number} room The least distance between ticks.
   * @param {ChartFigure} figure
   * @param {boolean} whole Whether ticks must be whole numbers.
   * @returns {ChartScale}
   */
  function span(min, max, length, room, figure, whole) {
    if (max - min <= Math.abs(max) * 1e-9 + 1e-18) [min, max] = [min - Math.max(1, Math.abs(min) * 1e-6), max + Math.max(1, Math.abs(max) * 1e-6)];
    const step = Math.max(roundStep((max - min) * Math.max(room / length, 1 / 12.2), [1, 2, 5]), whole ? 1 : 0);
    const marks = { decimal: figure.decimal, thousands: max < 1e4 ? "" : figure.thousands };
    return { min, max, ticks: multiples(min, max, step), label: (tick) => format(tick, decimalsOf(step), marks) };
  }

  /**
   * An axis of evenly placed labels, at 0, 1, 2... Years are thinned to round ones, and other labels evenly.
   * @param {string[]} labels
   * @param {number} length
   * @returns {ChartScale & {slanted: boolean}}
   */
  function categories(labels, length) {
    const room = length / labels.length;
    const all = labels.map((_, i) => i);
    const scale = { min: -0.5, max: labels.length - 0.5, ticks: all, label: (/** @type {number} */ i) => labels[i], slanted: false };
    const widest = labels.reduce((most, label) => Math.max(most, textWidth(label)), 0);
    const numbers = labels.map((label) => Number(label.replace(/\+$/, "")));
    if (widest + 12 <= room && labels.length <= 24) return scale;
    if (numbers.every((n, i) => n === numbers[0] + i)) {
      const step = roundStep(Math.max((widest + 16) / room, labels.length / 12.2), [1, 2, 5]);
      return { ...scale, ticks: all.filter((i) => numbers[i] % step === 0) };
    }
    const broken = labels.map((label) => wrap(label.replace(/(\d–)(\d{4})/, "$1 $2"), room - 6));
    if (broken.every((lines) => lines.length <= 2 && lines.every((line) => textWidth(line) <= room - 4))) {
      return { ...scale, label: (i) => broken[i].join("\n") };
    }
    const slanted = !labels.every((label) => /^\d/.test(label)) || labels.length <= 8;
    const every = Math.ceil((slanted ? 15 : widest + 10) / room);
    const label = (/** @type {number} */ i) => (labels[i].length > 24 ? `${labels[i].slice(0, 23)}…` : labels[i]);
    return { ...scale, slanted, label, ticks: all.filter((i) => i % every === 0) };
  }

  return { textWidth, wrap, format, linear, logarithmic, span, categories };
})();
