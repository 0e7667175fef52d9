// Loads the comparison page's data, and projects populations from them.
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
 * @typedef {object} CompareTerritory One population of a variant, from the variant's first year.
 * @property {Map<string, Float64Array>} indicators NaN where there is no value.
 * @property {Float64Array[]} people
 * @property {(from: number, to: number) => EngineInput} input Between two of its years.
 */

/* global LexisDOM, LexisEngine */
/* exported LexisCompareData */
const LexisCompareData = (() => {
  const { project } = LexisEngine;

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
    if (!received.has(name)) await scripts(name, () => LexisDOM.runScript(`data/${name}.js`));
    return received.get(name);
  }

  /** @param {string} name */
  async function block(name) {
    /** @type {Float64Array} */
    let row = new Float64Array();
    const texts = /** @type {(string|null)[]} */ (await load(name));
    return texts.map((text) => (row = text === null ? row : LexisEngine.doubles(text)));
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
    territory,
    /** @param {string} file */
    variant: (file) => /** @type {Promise<CompareVariant>} */ (load(file)),
    /** What each data file calls. @type {(name: string, content: unknown) => void} */
    put: (name, content) => void received.set(name, content),
  };
})();
