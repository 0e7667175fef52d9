// Adds a reader's changes to a published variant, as the model what-if does. It knows nothing of the page.
"use strict";

/**
 * @typedef {object} ExploreData What internal/site/explore writes for a variant: rows of doubles, one for each year.
 * @property {number} first
 * @property {string} base
 * @property {string[]} fertility
 * @property {string[]} mortality
 * @property {string[]} migration
 *
 * @typedef {Record<"tfr"|"e0"|"net"|"reached", number>} ExploreChange
 * @typedef {ReturnType<typeof LexisExploreModel.prepare>} ExploreVariant
 * @typedef {ReturnType<ExploreVariant["run"]>} ExploreResult
 */

/* global LexisDOM, LexisEngine */
/* exported LexisExploreModel */
const LexisExploreModel = (() => {
  const { AGES, CAUSES, doubles, count, survive, project } = LexisEngine;

  /** @type {(values: Float64Array) => number} */
  const sum = (values) => values.reduce((total, v) => total + v, 0);
  /** Both sexes between two ages. @type {(people: Float64Array, from: number, to: number) => number} */
  const aged = (people, from, to) => count(people, 0, from, to) + count(people, 1, from, to);

  /**
   * @param {ExploreData} data
   * @param {number[]} profile The shares of further migrants by sex and age.
   */
  function prepare(data, profile) {
    const base = doubles(data.base);
    const [births, deaths, moves] = [data.fertility, data.mortality, data.migration].map((rows) => rows.map(doubles));
    const tfrOf = (/** @type {Float64Array} */ row) => sum(row.subarray(1));

    /** @param {ExploreChange} change */
    function run({ tfr, e0, net, reached }) {
      const weights = births.map((_, t) => Math.min(1, (t + 1) / (reached - data.first + 1)));
      const fertility = births.map((row, t) => {
        const level = tfrOf(row);
        const factor = level > 0 ? Math.max(0, level + weights[t] * tfr) / level : 1;
        return row.map((v, k) => (k ? factor * v : v));
      });
      const lives = deaths.map((row, t) => survive(row, weights[t] * e0));
      const migration = moves.map((row, t) => row.map((v, k) => v + weights[t] * net * profile[k]));
      /** @type {EngineInput} */
      const input = { base, fertility, survival: lives.map(({ ratios }) => ratios), migration };
      /** The assumptions of a year, with the sexes' mean life expectancy. @param {number} t */
      const assumed = (t) => (
        { tfr: tfrOf(fertility[t]), e0: (lives[t].expectancy[0] + lives[t].expectancy[1]) / 2, net: sum(migration[t]) });
      return { input, people: project(input), assumed };
    }

    const published = run({ tfr: 0, e0: 0, net: 0, reached: data.first });

    /**
     * The gap from the published total to the reader's in each year, by cause.
     * @param {{input: EngineInput}} own
     */
    function split(own) {
      const parts = CAUSES.map(() => published.people.map(() => new Float64Array(2 * AGES)));
      LexisEngine.split(published.input, own.input, parts);
      return CAUSES.map((name, cause) => ({ name, values: parts[cause].map(sum) })).slice(1); // the base is the same
    }

    return { years: published.people.map((_, t) => data.first + t), published, run, split };
  }

  /** @type {Map<number, ExploreData>} */
  const received = new Map();

  /** @type {(file: number, profile: number[]) => Promise<ReturnType<typeof prepare>>} */
  async function load(file, profile) {
    if (!received.has(file)) await LexisDOM.runScript(`data/${file}.js`);
    return prepare(/** @type {ExploreData} */ (received.get(file)), profile);
  }

  return {
    aged, prepare, load,
    /** What each data file calls. @type {(file: number, data: ExploreData) => void} */
    put: (file, data) => void received.set(file, data),
  };
})();
