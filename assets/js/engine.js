// The one projection engine of the browser. Its functions follow engine/projection, engine/lifetable and
// engine/shapley, and the tests of the pages that use it hold it to the Go results.
"use strict";

/**
 * @typedef {object} EngineInput What a projection is made from. Its rows are years, and hold men by age and then women.
 * @property {Float64Array} base
 * @property {Float64Array[]} fertility The share of boys, then the rates by age.
 * @property {Float64Array[]} survival By the age reached.
 * @property {Float64Array[]} migration
 */

/* exported LexisEngine */
const LexisEngine = (() => {
  const AGES = 111;
  const CAUSES = ["base_population", "fertility", "mortality", "migration"];

  /**
   * Reads little-endian doubles in base64.
   * @param {string} text
   * @returns {Float64Array}
   */
  function doubles(text) {
    const binary = atob(text);
    const bytes = new DataView(new ArrayBuffer(binary.length));
    for (let i = 0; i < binary.length; i++) bytes.setUint8(i, binary.charCodeAt(i));
    return new Float64Array(binary.length / 8).map((_, i) => bytes.getFloat64(8 * i, true));
  }

  /** The people of one sex between two ages, both included. @type {(people: Float64Array, sex: number, from: number, to: number) => number} */
  function count(people, sex, from, to) {
    let sum = 0;
    for (let x = from; x <= Math.min(to, AGES - 1); x++) sum += people[sex * AGES + x];
    return sum;
  }

  /**
   * Returns the life expectancy of the death rates k·m, and fills ratios with the shares that survive a year.
   * @param {Float64Array} m One sex's rates.
   * @param {number} k
   * @param {Float64Array} ratios By the age reached.
   */
  function lifeTable(m, k, ratios) {
    const infant = k * m[0];
    const share = Math.min(Math.max(0.0375 + 3.57 * infant, 0.14), 0.31);
    let lived = Math.min(1 / (1 + (1 - share) * infant), 1 / infant);
    let leaving = Math.max(0, 1 - infant * lived) / lived;
    let expectancy = (ratios[0] = lived);
    for (let x = 1; x < AGES - 1; x++) {
      const rate = k * m[x];
      ratios[x] = leaving / (rate > 2 ? rate : 1 + rate / 2);
      lived *= ratios[x];
      expectancy += lived;
      leaving = Math.max(0, 1 - rate / 2);
    }
    const open = leaving / (k * m[AGES - 1]);
    ratios[AGES - 1] = open / (1 + open);
    return expectancy + lived * open;
  }

  /**
   * Scales each sex's death rates until its life expectancy is longer by some years.
   * @param {Float64Array} rates Men by age, then women.
   * @param {number} years
   */
  function survive(rates, years) {
    const ratios = new Float64Array(2 * AGES);
    const expectancy = [0, AGES].map((sex) => {
      const [m, own] = [rates.subarray(sex, sex + AGES), ratios.subarray(sex, sex + AGES)];
      const wanted = lifeTable(m, 1, own) + years;
      // The secant method on ln k, in which life expectancy is nearly linear.
      let [before, missBefore, at] = [0, -years, -years / 10];
      for (let round = 0; round < 50 && Math.abs(missBefore) > 1e-11; round++) {
        const miss = lifeTable(m, Math.exp(at), own) - wanted;
        if (miss === missBefore) break;
        const step = (miss * (at - before)) / (missBefore - miss);
        [before, missBefore, at] = [at, miss, at + Math.max(-1, Math.min(step, 1))];
      }
      return wanted;
    });
    return { ratios, expectancy };
  }

  /**
   * Returns the base population and that after each year.
   * @param {EngineInput} input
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
   * @param {EngineInput} a
   * @param {EngineInput} b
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

  return { AGES, CAUSES, doubles, count, survive, project, split };
})();
