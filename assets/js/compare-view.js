// Says what each exhibit of the comparison page holds: its title, chart, tables and CSV. compare.js puts them in place.
"use strict";

/**
 * @typedef {object} CompareState What the reader has chosen, beside the variants and the area.
 * @property {string} indicator
 * @property {string} view overlay, panels, difference or percent.
 * @property {number} year
 * @property {number} explained The position of the variant whose gap is split.
 * @property {CompareAges} ages
 *
 * @typedef {{text: string, note?: string, marked?: boolean}} CompareCell
 * @typedef {{head: string, cells: CompareCell[], group?: string, note?: string, total?: boolean, bar?: {left: number, width: number, colour: string}}} CompareRow
 * @typedef {{columns: string[], rows: CompareRow[], empty?: string}} CompareGrid
 *
 * @typedef {object} CompareExhibit
 * @property {string} [title]
 * @property {string} [finding]
 * @property {string} [foot]
 * @property {Omit<ChartSketch, "alt">} [chart]
 * @property {CompareGrid} [table]
 * @property {() => CompareGrid} [more] What unfolds below it.
 * @property {() => (string|number)[][]} [csv] With its header.
 */

/* global LexisCompareModel, LexisDOM */
/* exported LexisCompareView */
const LexisCompareView = (() => {
  const { fill, range } = LexisCompareModel;
  const { number, signed } = LexisDOM;
  /** @type {Record<string, string>} */
  const PART_COLOURS = { base_population: "grey", fertility: "red", mortality: "gold", migration: "sky", remainder: "brown", total: "ink" };
  /** @type {ChartSketchSeries["dash"][]} Projections are never solid. These differ, so that lines which coincide all show. */
  const DASHES = ["dashed", "long-dash", "dash-dot", "dotted"];
  /** @type {ChartSketchSeries["dash"][]} In a pyramid, shading sets the baseline apart. */
  const OUTLINES = [undefined, undefined, "dashed", "dotted"];

  /** @type {(ages: CompareAges) => string} */
  const agesLabel = ({ from, to }) => (to === Infinity ? `${from}+` : to === from ? `${from}` : `${from}-${to}`);

  /**
   * @param {CompareCatalogue} catalogue
   * @param {Comparison} c
   */
  function of({ words, headlines, paths }, c) {
    const { names, colours, entries } = c;
    const indicatorsNamed = (/** @type {string[]} */ wanted) => wanted.flatMap((name) => c.indicators.filter((indicator) => indicator.name === name));
    /** Events end a year before the last population. @param {CompareIndicator} indicator */
    const yearsOf = ({ event }) => (event ? c.years.slice(0, -1) : c.years);
    const placed = (/** @type {string} */ title) => (c.area ? `${c.area}: ${title}` : title);

    // The columns of a CSV that name a variant.
    const dated = entries.some(({ edition }) => edition);
    const idColumns = ["scenario", "variant", ...(dated ? ["edition"] : []), ...(c.area ? ["area"] : [])];
    const ids = entries.map(({ scenario, name, edition }) => [scenario, name, ...(dated ? [edition] : []), ...(c.area ? [c.area] : [])]);

    /** @type {(state: CompareState) => CompareExhibit} */
    function time({ indicator: name, view }) {
      const [indicator] = indicatorsNamed([name]);
      const years = yearsOf(indicator);
      const relative = view === "difference" || view === "percent";
      const decimals = view === "percent" ? 2 : indicator.decimals;
      const unit = view === "percent" ? words.perCent : relative && indicator.unit === words.perCent ? words.points : indicator.unit;
      const all = names.map((label, i) => ({
        name: label,
        color: colours[i],
        dash: DASHES[0],
        values: years.map((year) => {
          const [v, base] = [c.value(i, name, year), c.value(0, name, year)];
          const gap = Math.abs(v - base) < 1e-12 * Math.abs(base) ? 0 : v - base; // or the axis would magnify rounding
          return view === "percent" ? (100 * gap) / Math.abs(base) : relative ? gap : v;
        }),
      }));
      const series = all.slice(relative ? 1 : 0);
      const panels = view === "panels" ? series.map((s) => ({ title: s.name, x: years, series: [s] })) : [{ x: years, series }];
      const values = { indicator: indicator.label, baseline: names[0], variant: names[1], first: c.first, last: years.at(-1) ?? c.last };
      return {
        title: placed(fill(!relative ? words.overTime : series.length > 1 ? words.difference : words.pairDifference, values)),
        chart: { unit, decimals, panels, rules: relative ? [{ y: 0, label: names[0] }] : undefined },
        more: () => ({
          columns: [words.year, ...series.map((s) => s.name)],
          rows: years.map((year, t) => ({ head: String(year), cells: series.map((s) => ({ text: (relative ? signed : number)(s.values[t], decimals) })) })),
        }),
        csv: () => [
          [...idColumns, "year", "indicator", "value", ...(relative ? [view === "percent" ? "per_cent_difference" : "difference"] : [])],
          ...all.flatMap((s, i) => years.map((year, t) => [...ids[i], year, name, c.value(i, name, year), ...(relative ? [s.values[t]] : [])])),
        ],
      };
    }

    /** @type {number|undefined} The longest bar of any year, which keeps the scale still under the slider. */
    let longest;

    /** @type {(state: CompareState) => CompareExhibit} */
    function pyramid({ year }) {
      // A wide open group would dwarf the single ages, so it is given in words.
      const drawn = (/** @type {number[]} */ counts) => (c.topAgesDiffer ? counts.slice(0, -1) : counts);
      longest ??= Math.max(...names.flatMap((_, i) => c.years.map((y) => Math.max(...c.pyramid(i, y).flatMap(drawn)))));
      const people = names.map((_, i) => c.pyramid(i, year));
      const [ages, sexes] = [range(0, c.topAge), ["male", "female"]];
      /** @type {ChartSketchSeries[]} */
      const bars = sexes.map((sex, s) => ({ name: words[sex], values: drawn(people[0][s]), color: "var(--chart-context)", shape: "bars", left: s === 0 }));
      /** @type {ChartSketchSeries[]} */
      const outlines = names.flatMap((name, i) => sexes.map((_, s) => ({ name, values: drawn(people[i][s]), color: colours[i], dash: OUTLINES[i], shape: "outline", left: s === 0 })));
      const counts = names.map((name, i) => `${name} ${number(people[i][0][c.topAge] + people[i][1][c.topAge], 0)}`).join("; ");
      return {
        title: placed(fill(c.day ? words.pyramid : words.pyramidIn, { day: c.day, year })),
        foot: [fill(words.shaded, { baseline: names[0] }), c.topAgesDiffer ? fill(words.openGroup, { age: c.topAge, counts }) : ""].join(" "),
        chart: { unit: words.persons, xTitle: words.age, max: longest, panels: [{ x: drawn(ages), series: [...bars, ...outlines] }] },
        more: () => ({
          columns: [words.age, ...names],
          rows: sexes.flatMap((sex, s) => ages.map((age) => (
            { group: words[sex], head: age < c.topAge ? String(age) : `${age}+`, cells: people.map((p) => ({ text: number(p[s][age], 0) })) }))),
        }),
        csv: () => [
          [...idColumns, "year", "sex", "age", "value"],
          ...people.flatMap((p, i) => sexes.flatMap((sex, s) => ages.map((age) => [...ids[i], year, sex, age < c.topAge ? age : `${age}+`, p[s][age]]))),
        ],
      };
    }

    /** @type {(state: CompareState) => CompareExhibit} */
    function table({ year }) {
      const rowsOf = (/** @type {CompareIndicator[]} */ indicators) => indicators.map((indicator) => {
        const at = indicator.event && year === c.last ? year - 1 : year;
        return { ...indicator, at, values: names.map((_, i) => c.value(i, indicator.name, at)) };
      }).filter(({ values }) => values.every(Number.isFinite));
      const [main, others] = [rowsOf(indicatorsNamed(headlines)), rowsOf(c.indicators.filter(({ name }) => !headlines.includes(name)))];
      const grid = (/** @type {typeof main} */ rows) => ({
        columns: [words.indicator, ...names],
        rows: rows.map(({ label, unit, at, decimals, values }) => ({
          head: label,
          note: at === year ? unit : `${unit}, ${at}`,
          cells: values.map((v, i) => ({ text: number(v, decimals), note: i ? signed(v - values[0], decimals) : "" })),
        })),
      });
      return {
        title: placed(fill(words.table, { year })),
        foot: [words.underEach, c.day ? fill(words.counted, { day: c.day }) : ""].join(" "),
        table: grid(main),
        more: () => grid(others),
        csv: () => [
          [...idColumns, "year", "indicator", "value", "difference"],
          ...ids.flatMap((id, i) => [...main, ...others].map(({ at, name, values }) => [...id, at, name, values[i], values[i] - values[0]])),
        ],
      };
    }

    /** @param {CompareState} state */
    function explanation({ explained, ages, year }) {
      const { from, to } = ages;
      const group = fill(to === Infinity ? (from ? words.ageOpen : words.allAges) : to === from ? words.ageOne : words.ageRange, { from, to });
      // A remainder of less than a person comes from the rounding of stored numbers. Only the CSV has it.
      const parts = c.split(explained, ages).filter(({ name, values }) => name !== "remainder" || values.some((v) => Math.abs(v) >= 0.5)).map((part) => ({ ...part, colour: `var(--chart-${PART_COLOURS[part.name]})`, now: part.values[year - c.first] }));
      const gap = parts[parts.length - 1].now;
      return { parts, gap, values: { variant: names[explained], baseline: names[0], ages: group, year, gap: number(Math.abs(gap), 0) } };
    }

    /** @type {(state: CompareState) => CompareExhibit} */
    function split(state) {
      const { parts, values } = explanation(state);
      const matter = parts.filter((part) => part.name === "total" || part.values.some((v) => Math.abs(v) >= 0.5));
      return {
        title: placed(fill(words.split, values)),
        chart: {
          unit: words.persons,
          rules: [{ x: state.year - c.first, label: String(state.year) }],
          panels: [{ x: c.years, series: matter.map((p) => ({ name: p.label, values: p.values, color: p.colour, ...(p.name === "total" ? {} : { shape: "column", stacked: true }) })) }],
        },
        more: () => ({
          columns: [words.year, ...parts.map(({ label }) => label)],
          rows: c.years.map((year, t) => ({ head: String(year), cells: parts.map((part) => ({ text: signed(part.values[t], 0) })) })),
        }),
        csv: () => [
          ["baseline", ...idColumns, "part", "year", "age", "value"],
          ...c.split(state.explained, state.ages).flatMap((part) => c.years.map((year, t) => [entries[0].key, ...ids[state.explained], part.name, year, agesLabel(state.ages), part.values[t]])),
        ],
      };
    }

    /** @type {(state: CompareState) => CompareExhibit} */
    function parts(state) {
      const { parts, gap, values } = explanation(state);
      const sizes = parts.map(({ now }) => now);
      const [low, high] = [Math.min(0, ...sizes), Math.max(0.5, ...sizes)];
      // Where parts cancel, a share such as 600 % says nothing.
      const cancel = Math.abs(gap) >= 0.5 && sizes.some((v) => v / gap < -0.0005);
      const shares = Math.abs(gap) >= 0.5 && !cancel;
      const remainder = parts.some(({ name }) => name === "remainder");
      return {
        title: fill(words.splitIn, values),
        finding: fill(gap >= 0.5 ? words.more : gap <= -0.5 ? words.fewer : words.equal, values),
        foot: [cancel && words.whyNoShares, remainder && words.whyRemainder].filter(Boolean).join(" "),
        table: {
          columns: [words.part, words.size, ...(shares ? [words.share] : [])],
          rows: parts.map(({ name, label, now, colour }) => ({
            head: label,
            total: name === "total",
            bar: { left: (Math.min(now, 0) - low) / (high - low), width: Math.abs(now) / (high - low), colour },
            cells: [{ text: signed(now, 0) }, ...(shares ? [{ text: number((100 * now) / gap, 1) }] : [])],
          })),
        },
      };
    }

    /** @returns {CompareExhibit} */
    function assumed() {
      const indicators = indicatorsNamed(paths);
      const years = c.years.slice(0, -1);
      return {
        chart: {
          panels: indicators.map(({ name, label, unit, decimals }) => ({
            title: label, unit, decimals, x: years,
            series: names.map((variant, i) => ({ name: variant, color: colours[i], dash: DASHES[i], values: years.map((year) => c.value(i, name, year)) })),
          })),
        },
        csv: () => [
          [...idColumns, "year", "indicator", "value"],
          ...ids.flatMap((id, i) => years.flatMap((year) => indicators.map(({ name }) => [...id, year, name, c.value(i, name, year)]))),
        ],
      };
    }

    /** @returns {CompareExhibit} */
    function settings() {
      const rows = (/** @type {boolean} */ differing) => c.settings.filter(({ common }) => (common === undefined) === differing).map(({ group, name, key, values, moot, common }) => (
        { group, head: name, note: key, cells: common ? [{ text: common }] : values.map((text, i) => ({ text, marked: text !== values[0] && !moot[i] })) }));
      return {
        table: { columns: [words.setting, ...names], rows: rows(true), empty: words.sameSettings },
        more: () => ({ columns: [words.setting, words.value], rows: rows(false) }),
        csv: () => [[...idColumns, "setting", "value"], ...ids.flatMap((id, i) => c.settings.map(({ key, values }) => [...id, key, values[i]]))],
      };
    }

    /** The sentences on what the results rest on. */
    function provenance() {
      const distinct = (/** @type {"sources"|"caveats"} */ kind) => [...new Set(c.variants.flatMap((v) => v[kind]))];
      const sources = distinct("sources").map((source) => source.trim().replace(/\.+$/, "")).join("; ") || words.ownWork;
      return [fill(words.source, { sources }), [...(c.variants.some((v) => v.modelled) ? [words.modelled] : []), ...distinct("caveats")].join(" ")];
    }

    /** @type {Record<string, (state: CompareState) => CompareExhibit>} By the id of their place, less "compare-". */
    const exhibits = { time, pyramid, table, split, parts, paths: assumed, settings };
    return { exhibits, provenance };
  }

  return { of, agesLabel };
})();
