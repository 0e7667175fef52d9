// Runs the page for a reader's own assumptions: keeps the controls, the address and the exhibits in step.
"use strict";

/**
 * @typedef {object} ExploreCatalogue What internal/site/explore writes into the page.
 * @property {{key: string, name: string, label: string, file: number}[]} variants
 * @property {number} migrants
 * @property {number[]} profile
 * @property {Record<string, string>} words
 *
 * @typedef {Record<"tfr"|"e0"|"net"|"reached"|"retires"|"year", number>} ExploreState
 */

/* global LexisChart, LexisDOM, LexisEngine, LexisExploreModel */
/* exported LexisExplore */
const LexisExplore = (() => {
  const { element, fill, number, signed } = LexisDOM;
  const { aged } = LexisExploreModel;
  const { AGES } = LexisEngine;
  const WORK_STARTS = 20;
  const OWN = "var(--chart-purple)";
  /** @type {Record<string, string>} As on the comparison page. */
  const CAUSE_COLOURS = { fertility: "red", mortality: "gold", migration: "sky" };
  const SLIDERS = /** @type {const} */ (["tfr", "e0", "net", "reached", "retires", "year"]);
  const CHANGES = /** @type {const} */ ([["tfr", 2], ["e0", 1], ["net", 0]]);

  const part = (/** @type {string} */ name) => /** @type {HTMLInputElement} */ (document.getElementById(`explore-${name}`));
  const root = /** @type {HTMLElement} */ (document.getElementById("explore"));
  const catalogue = /** @type {ExploreCatalogue} */ (JSON.parse(part("catalogue").textContent ?? ""));
  const { words } = catalogue;
  const entry = () => catalogue.variants.find(({ name }) => name === part("variant").value) ?? catalogue.variants[0];

  /** @type {{variant: ExploreVariant, own: ExploreResult, state: ExploreState}|undefined} */
  let now;

  /** @param {number} retires */
  function measures(retires) {
    /** @type {(from: number, to: number) => (people: Float64Array) => number} */
    const group = (from, to) => (people) => aged(people, from, to);
    const [working, retired] = [group(WORK_STARTS, retires - 1), group(retires, AGES)];
    const range = (/** @type {number} */ from, /** @type {number} */ to) => fill(words.ageRange, { from, to });
    const capital = (/** @type {string} */ text) => text[0].toLocaleUpperCase() + text.slice(1);
    return [
      { name: "population", label: words.population, of: group(0, AGES) },
      { name: "population_0_19", label: range(0, WORK_STARTS - 1), of: group(0, WORK_STARTS - 1) },
      { name: "population_working_age", label: range(WORK_STARTS, retires - 1), of: working },
      { name: "population_retirement_age", label: fill(words.ageOpen, { from: retires }), of: retired },
      {
        name: "retired_per_100_working", label: words.dependency, decimals: 1,
        of: (/** @type {Float64Array} */ people) => (100 * retired(people)) / working(people),
      },
    ].map((measure) => ({ decimals: 0, ...measure, label: capital(measure.label) }));
  }

  /** @type {(name: string, shown: NonNullable<typeof now>) => Omit<ChartSketch, "alt">} */
  function sketch(name, { variant, own, state }) {
    const { years, published } = variant;
    const all = measures(state.retires);
    const colour = LexisChart.color(entry().name, 5);
    /** @type {(measure: typeof all[0]) => {x: number[], series: ChartSketchSeries[]}} */
    const lines = ({ of }) => ({
      x: years,
      series: [
        { name: words.published, color: colour, dash: "dashed", values: published.people.map(of) },
        { name: words.yours, color: OWN, dash: "dotted", values: own.people.map(of) },
      ],
    });
    switch (name) {
      case "total":
        return { unit: words.persons, panels: [lines(all[0])] };
      case "groups":
        return { unit: words.persons, panels: all.slice(1, 4).map((m) => ({ title: m.label, ...lines(m) })) };
      case "dependency":
        return { unit: words.per100, decimals: 1, panels: [lines(all[4])] };
      case "split": {
        /** @type {ChartSketchSeries[]} */
        const series = variant.split(own).map(({ name, values }) => (
          { name: words[name], color: `var(--chart-${CAUSE_COLOURS[name]})`, dash: "dashed", values }));
        const gap = own.people.map((people, t) => all[0].of(people) - all[0].of(published.people[t]));
        series.push({ name: words.total, color: OWN, dash: "dotted", values: gap });
        return { unit: words.persons, panels: [{ x: years, series }] };
      }
    }
    /** @type {(result: ExploreResult, look: Omit<ChartSketchSeries, "values">) => ChartSketchSeries[]} */
    const sides = ({ people }, look) => [0, AGES].map((sex) => (
      { ...look, left: !sex, values: [...people[state.year - years[0]].subarray(sex, sex + AGES)] }));
    const bars = sides(published, { name: words.published, color: "var(--chart-context)", shape: "bars" });
    [bars[0].name, bars[1].name] = [words.male, words.female];
    const series = [...bars, ...sides(own, { name: words.yours, color: OWN, shape: "outline" })];
    return { unit: words.persons, xTitle: words.age, panels: [{ x: [...Array(AGES).keys()], series }] };
  }

  // A chart is drawn while it is in view, so that a move costs only what the reader sees.

  const figures = [...root.querySelectorAll(".explore-chart")].map((chart) => /** @type {HTMLElement} */ (chart));
  const [inView, stale] = [new Set(), new Set()];

  /** @param {HTMLElement} chart */
  async function draw(chart) {
    const figure = /** @type {HTMLElement} */ (chart.parentElement);
    if (!now || !stale.delete(chart)) return;
    const alt = figure.querySelector("figcaption")?.textContent ?? "";
    await LexisChart.draw(chart, { ...sketch(figure.id.replace("explore-", ""), now), alt });
  }

  const sight = new IntersectionObserver((entries) => {
    for (const { target, isIntersecting } of entries) {
      inView[isIntersecting ? "add" : "delete"](target);
      if (isIntersecting) draw(/** @type {HTMLElement} */ (target));
    }
  });
  for (const chart of figures) sight.observe(chart);

  /** Draws the charts that are out of view too, for printing and for those who do not scroll. */
  const drawAll = () => Promise.all(figures.map(draw));

  /** @param {NonNullable<typeof now>} shown */
  function showWords({ variant: { years, published }, own, state }) {
    const { year, reached } = state;
    const [t, at] = [year - years[0], reached - years[0]];
    for (const name of SLIDERS) part(name).previousElementSibling?.replaceChildren(String(state[name]));
    for (const [name, decimals] of CHANGES) {
      const [yours, before] = [own, published].map((result) => number(result.assumed(at)[name], decimals));
      const change = signed(state[name], decimals);
      const level = fill(words.inYear, { yours, year: reached, published: before });
      part(name).previousElementSibling?.replaceChildren(change);
      part(name).nextElementSibling?.replaceChildren(level);
      part(name).setAttribute("aria-valuetext", `${change}: ${level}`);
    }
    const rows = measures(state.retires).map((m) => ({ ...m, before: m.of(published.people[t]), yours: m.of(own.people[t]) }));
    const gap = Math.round(rows[0].yours) - Math.round(rows[0].before);
    const changed = CHANGES.some(([name]) => state[name]);
    const finding = !changed ? words.same : gap > 0 ? words.more : gap < 0 ? words.fewer : words.equal;
    part("finding").textContent = fill(finding, { year, people: number(rows[0].yours, 0), gap: number(Math.abs(gap), 0) });
    for (const name of ["pyramid", "table"]) {
      part(name).querySelector(".exhibit-heading")?.replaceChildren(fill(words[name], { year }));
    }
    const heads = [words.indicator, words.published, words.yours, words.difference];
    part("table").querySelector(".table-scroll")?.replaceChildren(element("table", {},
      element("thead", {}, element("tr", {}, ...heads.map((text, i) => element("th", { scope: "col", className: i ? "" : "stub" }, text)))),
      element("tbody", {}, ...rows.map(({ label, before, yours, decimals }) => element("tr", {},
        element("th", { scope: "row" }, label),
        ...[number(before, decimals), number(yours, decimals), signed(yours - before, decimals)].map((text) => element("td", {}, text)))))));
    part("yaml").textContent = [
      "model: what-if",
      `baseline: ${/^[\w./-]+$/.test(entry().key) ? entry().key : JSON.stringify(entry().key)}`,
      `add: {tfr: ${state.tfr}, e0: ${state.e0}, net_migration: ${state.net}}`,
      `reached_in: ${reached}`,
      `retirement_age: ${state.retires}`,
    ].join("\n");
  }

  let settling = 0;

  /** @param {ExploreVariant} variant */
  async function show(variant) {
    const state = /** @type {ExploreState} */ (Object.fromEntries(SLIDERS.map((name) => [name, part(name).valueAsNumber])));
    now = { variant, state, own: variant.run(state) };
    showWords(now);
    for (const chart of figures) stale.add(chart);
    clearTimeout(settling);
    settling = setTimeout(drawAll, 400);
    await Promise.all(figures.filter((chart) => inView.has(chart)).map(draw));
  }

  /** Shows what the controls say. */
  const update = async () => now && show(now.variant);

  function writeAddress() {
    const pairs = [["variant", entry().name], ...SLIDERS.map((name) => [name, part(name).value])];
    LexisDOM.setQuery(String(new URLSearchParams(pairs)));
  }

  /**
   * Loads the chosen variant, and sets the sliders, which keep a value within their range.
   * @param {(name: string) => string|null} chosen
   */
  async function load(chosen) {
    const wanted = entry();
    root.setAttribute("aria-busy", "true");
    const variant = await LexisExploreModel.load(wanted.file, catalogue.profile).catch(() => undefined);
    if (wanted !== entry()) return;
    if (variant) {
      const [first, last] = [variant.years[0], variant.years[variant.years.length - 1]];
      Object.assign(part("net"), { min: -catalogue.migrants, max: catalogue.migrants, step: catalogue.migrants / 100 });
      Object.assign(part("reached"), { min: first, max: last - 1 });
      Object.assign(part("year"), { min: first, max: last });
      const usual = { tfr: 0, e0: 0, net: 0, reached: first + 10, retires: 65, year: last };
      for (const name of SLIDERS) {
        const value = parseFloat(chosen(name) ?? "");
        part(name).valueAsNumber = Number.isFinite(value) ? value : usual[name];
      }
      await show(variant);
    } else {
      now = undefined;
      part("finding").textContent = words.unloaded;
    }
    root.setAttribute("aria-busy", "false");
  }

  /** The indicators of every year, published and the reader's. */
  function rows() {
    if (!now) return [];
    const { variant, own, state } = now;
    const of = (/** @type {string} */ name, /** @type {ExploreResult} */ { people }) => variant.years.flatMap((year, t) => (
      measures(state.retires).map((m) => [name, year, m.name, m.of(people[t])])));
    return [["projection", "year", "indicator", "value"], ...of(`published ${entry().key}`, variant.published), ...of("own", own)];
  }

  let frame = 0;
  for (const name of SLIDERS) {
    part(name).addEventListener("input", () => {
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(update);
    });
    part(name).addEventListener("change", writeAddress);
  }
  part("variant").addEventListener("change", () => load((name) => part(name).value).then(writeAddress));
  part("reset").addEventListener("click", () => load(() => null).then(writeAddress));
  part("csv").addEventListener("click", () => LexisDOM.saveCSV("what-if.csv", rows()));

  const address = new URLSearchParams(location.search);
  part("variant").value = (catalogue.variants.find(({ name }) => name === address.get("variant")) ?? catalogue.variants[0]).name;
  load((name) => address.get(name));

  return { update, drawAll, rows };
})();
