// Loads the comparison page's data, projects populations from them, and splits the gap between two projections.
// project follows engine/projection and split follows engine/shapley; a test holds both to the Go results.
"use strict";

/**
 * @typedef {object} CompareVariant What internal/site/comparepage/data.go writes for a variant.
 * @property {number} first
 * @property {number} last
 * @property {number} topAge
 * @property {string} day Its reference date in words; empty if it is not known.
 * @property {boolean} pooled
 * @property {{key: string, value: string, group: string, name: string}[]} settings
 * @property {string[]} sources
 * @property {string[]} caveats
 * @property {boolean} modelled
 * @property {string[]} indicators
 * @property {Record<"name"|"indicators"|"population"|"fertility"|"survival"|"migration", string>[]} territories The whole, then any areas.
 *
 * @typedef {object} CompareInput What a projection is made from. Its rows are years, and hold men by age and then women.
 * @property {Float64Array} base
 * @property {Float64Array[]} fertility The share of boys, then the rates by age.
 * @property {Float64Array[]} survival By the age reached.
 * @property {Float64Array[]} migration
 *
 * @typedef {object} CompareTerritory One population of a variant, from the variant's first year.
 * @property {Map<string, Float64Array>} indicators NaN where there is no value.
 * @property {Float64Array[]} people
 * @property {(from: number, to: number) => CompareInput} input Between two of its years.
 */

/* exported LexisCompareData */
const LexisCompareData = (() => {
  const AGES = 111;
  const CAUSES = ["base_population", "fertility", "mortality", "migration"];

  /** @type {Map<string, unknown>} */
  const received = new Map();

  /**
   * Remembers what a function gives for each key, unless it fails.
   * @template T
   * @returns {(key: string, make: () => Promise<T>) => Promise<T>}
   */
  function memory() {
    /** @type {Map<string, Promise<T>>} */
    const kept = new Map();
    return (key, make) => {
      const promise = kept.get(key) ?? make();
      kept.set(key, promise);
      promise.catch(() => kept.delete(key));
      return promise;
    };
  }

  const scripts = memory();

  /** @param {string} name */
  async function load(name) {
    if (!received.has(name)) {
      await scripts(name, () => new Promise((onload, onerror) => {
        document.head.append(Object.assign(document.createElement("script"), { src: `data/${name}.js`, onload, onerror }));
      }));
    }
    return received.get(name);
  }

  /** @param {string} name */
  async function block(name) {
    let row = new Float64Array();
    return /** @type {(string|null)[]} */ (await load(name)).map((text) => {
      if (text === null) return row;
      const binary = atob(text);
      const bytes = new DataView(new ArrayBuffer(binary.length));
      for (let i = 0; i < binary.length; i++) bytes.setUint8(i, binary.charCodeAt(i));
      return (row = new Float64Array(binary.length / 8).map((_, i) => bytes.getFloat64(8 * i, true)));
    });
  }

  /**
   * Returns the base population and that after each year.
   * @param {CompareInput} input
   */
  function project({ base, fertility, survival, migration }) {
    const people = [base];
    survival.forEach((ratios, t) => {
      const [start, end, net, rates] = [people[t], new Float64Array(2 * AGES), migration[t], fertility[t]];
      for (const sex of [0, AGES]) {
        const top = sex + AGES - 1;
        for (let x = sex + 1; x <= top; x++) end[x] = Math.max(0, start[x - 1] * ratios[x] + (x === top ? start[x] * ratios[x] : 0) + net[x]);
      }
      let births = 0;
      for (let x = 1; x < rates.length - 1; x++) births += (rates[x + 1] * (start[AGES + x] + end[AGES + x])) / 2;
      const boys = births * rates[0];
      end[0] = Math.max(0, boys * ratios[0] + net[0]);
      end[AGES] = Math.max(0, (births - boys) * ratios[AGES] + net[AGES]);
      people.push(end);
    });
    return people;
  }

  /**
   * Adds each cause's Shapley value in the change from a to b to parts, which is by cause and year.
   * @param {CompareInput} a
   * @param {CompareInput} b
   * @param {Float64Array[][]} parts
   */
  function split(a, b, parts) {
    const outcomes = Array.from({ length: 16 }, (_, set) => {
      const from = (/** @type {number} */ cause) => ((set >> cause) & 1 ? b : a);
      return project({ base: from(0).base, fertility: from(1).fertility, survival: from(2).survival, migration: from(3).migration });
    });
    CAUSES.forEach((_, cause) => outcomes.forEach((without, set) => {
      if ((set >> cause) & 1) return;
      const weight = set === 0 || (set | (1 << cause)) === 15 ? 1 / 4 : 1 / 12;
      outcomes[set | (1 << cause)].forEach((people, t) => {
        const [sum, before] = [parts[cause][t], without[t]];
        for (let k = 0; k < sum.length; k++) sum[k] += weight * (people[k] - before[k]);
      });
    }));
  }

  /** @type {(key: string, make: () => Promise<CompareTerritory>) => Promise<CompareTerritory>} */
  const territories = memory();

  /**
   * @param {CompareVariant} variant
   * @param {string} area Empty for the whole.
   */
  function territory(variant, area) {
    const names = variant.territories.find(({ name }) => name === area) ?? variant.territories[0];
    return territories(JSON.stringify([variant.first, names]), async () => {
      const [indicators, stored, fertility, survival, migration] = await Promise.all(
        [names.indicators, names.population, names.fertility, names.survival, names.migration].map(block));
      const people = stored.length > 1 ? stored : project({ base: stored[0], fertility, survival, migration });
      return {
        people,
        indicators: new Map(variant.indicators.map((name, i) => [name, indicators[i]])),
        input(from, to) {
          const years = (/** @type {Float64Array[]} */ rows) => rows.slice(from - variant.first, to - variant.first);
          return { base: people[from - variant.first], fertility: years(fertility), survival: years(survival), migration: years(migration) };
        },
      };
    });
  }

  return {
    AGES, CAUSES, territory, split,
    /** @param {string} file */
    variant: (file) => /** @type {Promise<CompareVariant>} */ (load(file)),
    /** What each data file calls. @type {(name: string, content: unknown) => void} */
    put: (name, content) => void received.set(name, content),
  };
})();
