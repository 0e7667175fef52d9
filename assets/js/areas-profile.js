// Says what each exhibit of an area's profile holds: its titles, chart, table and CSV. areas.js puts them in place.
"use strict";

/**
 * @typedef {object} AreaCourse One area in one variant, as internal/site/areapage/numbers.go writes it.
 * @property {(number|null)[]} summary By measure.
 * @property {(number|null)[][]} series By indicator and year. With many areas, only the main variant has more than the first.
 * @property {number[][]} [pyramids] By date: men by age group, and then women. With many areas, of the main variant alone.
 *
 * @typedef {object} AreaExhibit
 * @property {string} [title]
 * @property {string} [subtitle]
 * @property {Omit<ChartSketch, "alt">} [chart]
 * @property {{columns: string[], rows: (string|Node)[][]}} table
 * @property {(string|number)[][]} csv With its header.
 */

/* global LexisDOM */
/* exported LexisAreaProfile */
const LexisAreaProfile = (() => {
  const { fill, number, signed, element } = LexisDOM;
  /** Below this population, a projection says little about what will happen. */
  const SMALL = 1000;
  const SEXES = ["male", "female"];
  const COMPONENTS = [
    { name: "births", sign: 1, color: "var(--chart-gold)" },
    { name: "deaths", sign: -1, color: "var(--chart-grey)" },
    { name: "net_migration", sign: 1, color: "var(--chart-sky)" },
  ];
  const SUMMARY = ["population_first", "births", "deaths", "net_migration", "population_last", "change_per_cent", "median_age", "share_65_plus"];

  /** @type {(q: AreaQuantity, v: number|null) => string} */
  const written = (q, v) => (q.signed ? signed : number)(v ?? NaN, q.decimals) || "–";

  /**
   * @param {AreaCatalogue} catalogue
   * @param {{id: string, name: string}} area
   * @param {(AreaCourse|null)[]} courses By variant.
   * @param {number} chosen The position of the reader's variant.
   */
  function of({ words, variants, measures, series, first, last, day, dates, groups }, area, courses, chosen) {
    const all = variants.flatMap((variant, k) => (courses[k] ? [{ ...variant, ...courses[k] }] : []));
    const own = all.find(({ name }) => name === variants[chosen].name) ?? all[0];
    const detailed = own.pyramids ? own : all[0];
    const years = Array.from({ length: last - first + 1 }, (_, t) => first + t);
    const header = ["area", "name", "variant"];
    /** @type {(name: string) => number} */
    const measure = (name) => measures.findIndex((m) => m.name === name);
    /** @type {(variant: {label: string}) => string} */
    const naming = ({ label }) => (variants.length > 1 ? fill(words.inVariant, { variant: label }) : "");

    /** @type {(state: AreaState) => AreaExhibit} */
    function time({ indicator }) {
      const [q, having] = [series[indicator], all.filter((v) => v.series[indicator])];
      /** @type {ChartSketchSeries[]} */
      const lines = having.map((v) => ({ name: v.label, color: v.colour, dash: "dashed", values: v.series[indicator] }));
      return {
        title: fill(words.overTime, { indicator: q.label, day, first, last }),
        subtitle: having.length === 1 ? naming(having[0]) : "",
        chart: { unit: q.unit, decimals: q.decimals, panels: [{ x: years, series: lines }] },
        table: {
          columns: [words.year, ...having.map(({ label }) => label)],
          rows: years.map((year, t) => [String(year), ...lines.map(({ values }) => written(q, values[t]))]),
        },
        csv: [
          [...header, "year", "indicator", "value"],
          ...having.flatMap((v) => years.map((year, t) => [area.id, area.name, v.name, year, q.name, v.series[indicator][t] ?? NaN])),
        ],
      };
    }

    /** @type {(state: AreaState) => AreaExhibit} */
    function pyramid({ date }) {
      const pyramids = detailed.pyramids ?? [];
      const ages = groups.map((age, g) => (g + 1 < groups.length ? `${age}-${groups[g + 1] - 1}` : `${age}+`));
      const shown = ages.map((label) => label.replace("-", "–"));
      /** @type {(d: number, sex: number) => number[]} */
      const bars = (d, sex) => pyramids[d].slice(sex * groups.length, (sex + 1) * groups.length);
      /** @type {ChartSketchSeries[]} */
      const marks = SEXES.flatMap((sex, s) => [
        { name: words[sex], values: bars(date, s), color: `var(--chart-${s ? "orange" : "blue"})`, shape: "bars", left: !s },
      ]);
      for (const s of date ? [0, 1] : []) marks.push({ name: String(first), values: bars(0, s), color: "var(--chart-ink)", shape: "outline", left: !s });
      return {
        title: fill(words.pyramid, { day, year: dates[date] }),
        subtitle: [naming(detailed), fill(words.topBar, { age: groups[groups.length - 1] })].filter(Boolean).join(". "),
        chart: { unit: words.persons, xTitle: words.age, max: Math.max(1, ...pyramids.flat()), panels: [{ x: groups, labels: shown, series: marks }] },
        table: {
          columns: [words.age, ...SEXES.map((sex) => words[sex])],
          rows: shown.map((label, g) => [label, ...SEXES.map((_, s) => number(bars(date, s)[g], 0))]),
        },
        csv: [
          [...header, "year", "sex", "age", "value"],
          ...dates.flatMap((year, d) => SEXES.flatMap((sex, s) => bars(d, s).map((v, g) => [area.id, area.name, detailed.name, year, sex, ages[g], v]))),
        ],
      };
    }

    /** @returns {AreaExhibit} */
    function components() {
      const x = years.slice(0, -1);
      const parts = COMPONENTS.map((part) => {
        const s = series.findIndex(({ name }) => name === part.name);
        return { ...part, label: series[s].label, values: x.map((_, t) => detailed.series[s][t] ?? NaN) };
      });
      const total = x.map((_, t) => parts.reduce((sum, { sign, values }) => sum + sign * values[t], 0));
      const decimals = Math.max(...parts.flatMap(({ values }) => values.map(Math.abs))) < 20 ? 1 : 0;
      /** @type {ChartSketchSeries[]} */
      const columns = parts.map(({ label, color, sign, values }) => ({ name: label, color, shape: "column", stacked: true, values: values.map((v) => sign * v) }));
      return {
        title: fill(words.components, { first, last: last - 1 }),
        subtitle: naming(detailed),
        chart: { unit: words.persons, decimals, panels: [{ x, series: [...columns, { name: words.total, color: "var(--chart-ink)", dash: "dashed", values: total }] }] },
        table: {
          columns: [words.year, ...parts.map(({ label }) => label)],
          rows: x.map((year, t) => [String(year), ...parts.map(({ values }) => number(values[t], decimals))]),
        },
        csv: [
          [...header, "year", "indicator", "value"],
          ...parts.flatMap(({ name, values }) => x.map((year, t) => [area.id, area.name, detailed.name, year, name, values[t]])),
        ],
      };
    }

    /** @returns {AreaExhibit} */
    function summary() {
      const rows = SUMMARY.map(measure).map((m) => ({ q: measures[m], values: all.map((v) => v.summary[m]) }));
      const head = (/** @type {AreaQuantity} */ q) => element("span", {}, q.label, q.unit === words.persons ? "" : element("small", {}, q.unit));
      return {
        table: {
          columns: [words.indicator, ...all.map(({ label }) => label)],
          rows: rows.map(({ q, values }) => [head(q), ...values.map((v) => written(q, v))]),
        },
        csv: [
          [...header, "indicator", "value"],
          ...all.flatMap((v, k) => rows.map(({ q, values }) => [area.id, area.name, v.name, q.name, values[k] ?? NaN])),
        ],
      };
    }

    /** @param {string} rank The sentence on the area's rank. */
    function finding(rank) {
      const [from, to, change] = ["population_first", "population_last", "change_per_cent"].map((name) => own.summary[measure(name)] ?? 0);
      const text = Math.abs(change) < 0.05 ? words.stays : change > 0 ? words.grows : words.falls;
      const values = { from: number(from, 0), to: number(to, 0), first, last, percent: number(Math.abs(change), 1) };
      if (from < 0.5 && to < 0.5) return words.empty;
      const mainOnly = detailed === own ? "" : fill(words.mainOnly, { variant: detailed.label });
      return [fill(text, values), rank, from < SMALL ? words.small : "", mainOnly].filter(Boolean).join(" ");
    }

    /** @type {Record<string, (state: AreaState) => AreaExhibit>} By the id of their place, less "areas-". */
    const exhibits = { time, pyramid, components, summary };
    return { exhibits, finding, variant: naming(own) };
  }

  return { of, written };
})();
