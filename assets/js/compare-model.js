// Lines variants up on what they share, as internal/analysis/compare does. It knows nothing of the page.
"use strict";

/**
 * @typedef {object} CompareCatalogue What the page offers; see internal/site/comparepage/page.go.
 * @property {CompareEntry[]} variants
 * @property {CompareIndicator[]} indicators
 * @property {string[]} headlines
 * @property {string[]} paths
 * @property {Record<string, string>} words
 * @property {string[]} chosen
 * @property {number} year
 * @property {string} ages
 *
 * @typedef {Record<"key"|"file"|"scenario"|"name"|"edition"|"group"|"label"|"description", string>} CompareEntry
 * @typedef {{name: string, label: string, unit: string, decimals: number, count: boolean, event: boolean}} CompareIndicator
 * @typedef {{from: number, to: number}} CompareAges Both ends included; to is Infinity in an open group.
 * @typedef {Awaited<ReturnType<typeof LexisCompareModel.compare>>} Comparison
 */

/* global LexisCompareData, LexisDOM, LexisEngine */
/* exported LexisCompareModel */
const LexisCompareModel = (() => {
  const { AGES, CAUSES } = LexisEngine;
  const ROUNDING = 1e-12; // a remainder below this share of the population

  const { fill } = LexisDOM;
  /** @type {(values: number[]) => number} */
  const sum = (values) => values.reduce((total, v) => total + v, 0);
  /** @type {(first: number, last: number) => number[]} */
  const range = (first, last) => Array.from({ length: Math.max(0, last - first + 1) }, (_, i) => first + i);
  /** @type {<T>(list: T[], of: (item: T) => unknown) => boolean} */
  const vary = (list, of) => list.some((item) => of(item) !== of(list[0]));

  /** @type {(people: Float64Array, sex: number, ages: CompareAges) => number} */
  const count = (people, sex, { from, to }) => LexisEngine.count(people, sex, from, to);

  /**
   * The shortest names that tell the variants apart.
   * @param {CompareEntry[]} entries
   * @param {Record<string, string>} words
   */
  function namesOf(entries, words) {
    return entries.map(({ label, scenario, edition }) => {
      const where = [];
      if (vary(entries, (e) => e.scenario)) where.push(scenario);
      if (vary(entries, (e) => e.edition)) where.push(edition ? fill(words.edition, { name: edition }) : words.current);
      return where.length ? `${label} (${where.join(", ")})` : label;
    }).map((name, i, all) => (all.indexOf(name) < i ? `${name} ${i + 1}` : name));
  }

  /**
   * Low, medium and high have the colours that they have everywhere, and other variants those left over.
   * @param {CompareEntry[]} entries
   */
  function coloursOf(entries) {
    const standing = new Map([["medium", "blue"], ["low", "green"], ["high", "orange"]]);
    const own = entries.map(({ name }) => standing.get(name)).map((colour, i, all) => (all.indexOf(colour) < i ? undefined : colour));
    const free = ["blue", "orange", "green", "purple"].filter((colour) => !own.includes(colour));
    return own.map((colour) => `var(--chart-${colour ?? free.shift()})`);
  }

  /**
   * Each setting with its value in each variant, and any that is common to them. Those of one group stand together.
   * @param {CompareVariant[]} variants
   */
  function settingsOf(variants) {
    /** @type {Map<string, {key: string, group: string, name: string, values: string[]}>} */
    const byKey = new Map();
    variants.forEach(({ settings }, i) => {
      for (const { key, group, name, value } of settings) {
        const setting = byKey.get(key) ?? { key, group, name, values: variants.map(() => "") };
        setting.values[i] = value;
        byKey.set(key, setting);
      }
    });
    const groups = [...new Set([...byKey.values()].map(({ group }) => group))];
    const rank = (/** @type {{key: string, group: string}} */ { key, group }) => 2 * groups.indexOf(group) + Number(key.includes("."));
    return [...byKey.values()].sort((a, b) => rank(a) - rank(b)).map((setting) => {
      const { key, values } = setting;
      // A variant that has switched a component off has no say on its settings, where several others agree.
      const moot = values.map((_, i) => key.includes(".") && byKey.get(key.split(".")[0])?.values[i] === "none");
      const applying = values.filter((_, i) => !moot[i]);
      return { ...setting, moot, common: vary(applying.length > 1 ? applying : values, String) ? undefined : applying[0] };
    });
  }

  /**
   * Loads variants and compares them. They share no year if the result has no years.
   * @param {CompareCatalogue} catalogue
   * @param {CompareEntry[]} entries The first is the baseline.
   * @param {string} wanted An area; all that they share if they do not all have it.
   */
  async function compare({ words, indicators }, entries, wanted) {
    const variants = await Promise.all(entries.map(({ file }) => LexisCompareData.variant(file)));
    const [first, last] = [Math.max(...variants.map((v) => v.first)), Math.min(...variants.map((v) => v.last))];
    const topAgesDiffer = vary(variants, (v) => v.topAge);
    const topAge = topAgesDiffer ? Math.min(...variants.map((v) => v.topAge)) : AGES - 1;
    const own = variants.map((v) => v.territories.slice(1).map(({ name }) => name));
    const areas = own[0].filter((name) => own.every((names) => names.includes(name)));
    const someAreas = areas.length > 0 && own.some((names) => names.length > areas.length);
    const area = areas.includes(wanted) ? wanted : "";

    // Results are those of the whole where the variants cover the same ground. The split is made area by area.
    const load = (/** @type {string[]} */ names) => Promise.all(variants.map((v) => Promise.all(names.map((name) => LexisCompareData.territory(v, name)))));
    const [shown, apart] = await Promise.all([load(area || !someAreas ? [area] : areas), load(area || !areas.length ? [area] : areas)]);

    const notes = [];
    if (variants.some((v) => v.first !== first || v.last !== last)) notes.push(fill(words.years, { first, last }));
    const days = [...new Set(variants.map((v) => v.day).filter(Boolean))];
    if (days.length > 1) notes.push(fill(words.days, { days: days.join(", ") }));
    if (topAgesDiffer) notes.push(fill(words.topAges, { age: topAge }));
    if (someAreas) notes.push(fill(words.someAreas, { areas: areas.join(", ") }));
    if (variants.some((v) => v.pooled)) notes.push(words.manyAreas);
    else if (!areas.length && own.some((names) => names.length)) notes.push(words.noAreas);

    /** NaN if the variant has no such value. @type {(i: number, indicator: string, year: number) => number} */
    const value = (i, indicator, year) => sum(shown[i].map((t) => t.indicators.get(indicator)?.[year - variants[i].first] ?? NaN));
    /** @type {(i: number, year: number) => Float64Array} */
    const people = (i, year) => shown[i].map((t) => t.people[year - variants[i].first]).reduce((total, p) => total.map((v, k) => v + p[k]));

    /** @param {number} i */
    function splitTo(i) {
      const from = Math.max(variants[0].first, variants[i].first);
      const years = range(from, last);
      const parts = CAUSES.map(() => years.map(() => new Float64Array(2 * AGES)));
      apart[0].forEach((territory, k) => LexisEngine.split(territory.input(from, last), apart[i][k].input(from, last), parts));
      const [before, after] = [0, i].map((v) => years.map((year) => people(v, year)));
      const gap = after.map((row, t) => row.map((v, k) => v - before[t][k]));
      const rest = gap.map((row, t) => row.map((v, k) => v - parts[0][t][k] - parts[1][t][k] - parts[2][t][k] - parts[3][t][k]));
      const largest = (/** @type {Float64Array[]} */ rows) => Math.max(...rows.map((row) => row.reduce((most, v) => Math.max(most, Math.abs(v)), 0)));
      const all = CAUSES.map((name, cause) => ({ name, rows: parts[cause] }));
      if (largest(rest) > ROUNDING * largest([...before, ...after])) all.push({ name: "remainder", rows: rest });
      return { from, parts: [...all, { name: "total", rows: gap }] };
    }
    /** @type {ReturnType<typeof splitTo>[]} */
    const splits = [];

    return {
      entries, variants, first, last, topAge, topAgesDiffer, areas, someAreas, area, value,
      years: range(first, last),
      day: days.length > 1 ? "" : days[0] ?? words.newYear,
      notes: first > last ? [words.noYears] : notes,
      names: namesOf(entries, words),
      colours: coloursOf(entries),
      settings: settingsOf(variants),
      indicators: indicators.filter(({ name, count }) => (count || shown[0].length === 1) && variants.every((v) => v.indicators.includes(name))),

      /** Men and women by age; the last is open. @type {(i: number, year: number) => number[][]} */
      pyramid(i, year) {
        const all = people(i, year);
        return [0, 1].map((sex) => range(0, topAge).map((age) => count(all, sex, { from: age, to: age < topAge ? age : Infinity })));
      },

      /**
       * The gap from the baseline to a variant in each year: its parts, and last the gap itself.
       * @param {number} i
       * @param {CompareAges} ages
       */
      split(i, ages) {
        const { from, parts } = (splits[i] ??= splitTo(i));
        return parts.map(({ name, rows }) => (
          { name, label: fill(words[name], { year: from }), values: rows.slice(first - from).map((row) => count(row, 0, ages) + count(row, 1, ages)) }));
      },
    };
  }

  return { compare, fill, range };
})();
