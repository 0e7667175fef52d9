// Runs the page of areas: ranks, and shows the profile that the address names.
"use strict";

/**
 * @typedef {{name: string, label: string, unit: string, decimals: number, signed: boolean}} AreaQuantity
 *
 * @typedef {object} AreaCatalogue What internal/site/areapage/page.go writes.
 * @property {string} scenario
 * @property {number} first
 * @property {number} last
 * @property {string} day The reference date in words.
 * @property {number[]} dates The years that have a pyramid.
 * @property {number[]} groups The ages at which its bars start.
 * @property {number} chunkSize
 * @property {{name: string, label: string, colour: string}[]} variants
 * @property {{name: string, label: string, mapped: boolean}[]} levels The last is the total.
 * @property {AreaQuantity[]} measures
 * @property {number} ranked How many of the measures a ranking has.
 * @property {AreaQuantity[]} series
 * @property {{level: string, area: string, title: string, url: string}[]} reports
 * @property {Record<string, string>} words
 *
 * @typedef {object} AreaRanking The areas of one level.
 * @property {string[]} ids
 * @property {string[]} names
 * @property {(number[]|null)[]|null} parents By larger level: the position of each area's group there, or -1.
 * @property {(number|null)[][][]} values By variant, measure and area.
 * @property {{name: string, colour: string, from: number|null}[][]} shades By measure.
 *
 * @typedef {{level: number, id: string, name: string}} AreaParent
 *
 * @typedef {object} AreaState What the reader has chosen. The numbers are positions in the catalogue's lists.
 * @property {string} area Empty while no profile is open.
 * @property {number} level That of the profile.
 * @property {number} listed The level of the map and the ranking.
 * @property {string} within The larger area that they are narrowed to, as "region:West", or empty.
 * @property {number} variant
 * @property {number} measure
 * @property {number} indicator
 * @property {number} date
 * @property {number} rows
 */

/* global LexisDOM, LexisChart, LexisAreaMap, LexisAreaProfile, LexisAreaSearch */
/* exported LexisAreas */
const LexisAreas = (() => {
  const { fill, number, element, saveCSV, runScript } = LexisDOM;
  const { written } = LexisAreaProfile;
  const [FIRST_ROWS, MORE_ROWS] = [15, 100];

  const part = (/** @type {string} */ name) => /** @type {HTMLElement} */ (document.getElementById(`areas-${name}`));
  const input = (/** @type {string} */ name) => /** @type {HTMLInputElement} */ (part(name));
  const within = (/** @type {string} */ name, /** @type {string} */ selector) => /** @type {HTMLElement} */ (part(name).querySelector(selector));
  const catalogue = /** @type {AreaCatalogue} */ (JSON.parse(part("catalogue").textContent ?? ""));
  const { words, levels, variants, measures } = catalogue;
  const pageTitle = document.title;
  /** @type {AreaState} */
  const state = { area: "", level: 0, listed: 0, within: "", variant: 0, measure: 0, indicator: 0, date: catalogue.dates.length - 1, rows: FIRST_ROWS };

  // Data

  /** @type {Map<string, unknown>} */
  const received = new Map();
  /** @type {Map<string, Promise<unknown>>} */
  const asked = new Map();

  /** @param {string} name */
  async function load(name) {
    if (!asked.has(name)) asked.set(name, runScript(`data/${name}.js`));
    await asked.get(name)?.catch((error) => {
      asked.delete(name);
      throw error;
    });
    return received.get(name);
  }

  const rankingOf = (/** @type {number} */ level) => /** @type {Promise<AreaRanking>} */ (load(`ranking-${level}`));
  const allRankings = () => Promise.all(levels.map((_, level) => rankingOf(level)));

  /** Lists the larger areas that the i-th of r lies in. @type {(all: AreaRanking[], r: AreaRanking, i: number) => AreaParent[]} */
  const parentsOf = (all, r, i) => (r.parents ?? []).flatMap((positions, level) => {
    const at = positions?.[i] ?? -1;
    return at < 0 ? [] : [{ level, id: all[level].ids[at], name: all[level].names[at] }];
  });
  /** @type {(group: {level: number, id: string}) => string} */
  const keyOf = ({ level, id }) => `${levels[level].name}:${id}`;

  /** @param {string} text */
  function tell(text) {
    part("notice").textContent = text;
    part("notice").hidden = !text;
  }

  /** @param {Promise<unknown>} work */
  const attempt = (work) => work.catch((error) => {
    console.warn(error);
    tell(words.unloaded);
  });

  // The address

  /** @type {(level: number, area: string, group?: string) => string} */
  function address(level, area, group = state.within) {
    const pairs = new URLSearchParams({ ...(area ? { area } : {}), level: levels[level].name });
    if (group) pairs.set("within", group);
    if (state.variant) pairs.set("variant", variants[state.variant].name);
    if (state.measure) pairs.set("measure", measures[state.measure].name);
    return `#${pairs}`;
  }

  function readAddress() {
    const pairs = new URLSearchParams(location.hash.slice(1));
    /** @type {(list: {name: string}[], key: string) => number} */
    const position = (list, key) => Math.max(0, list.findIndex(({ name }) => name === pairs.get(key)));
    state.area = pairs.get("area") ?? "";
    state.level = position(levels, "level");
    state.within = pairs.get("within") ?? "";
    state.variant = position(variants, "variant");
    state.measure = position(measures.slice(0, catalogue.ranked), "measure");
    if (state.level < levels.length - 1) state.listed = state.level;
    for (const [name, value] of Object.entries({ level: state.listed, variant: state.variant, measure: state.measure })) input(name).value = String(value);
  }

  function writeAddress() {
    try {
      history.replaceState(null, "", address(state.area ? state.level : state.listed, state.area));
    } catch {
      // The page works all the same where it has no address to change.
    }
  }

  /** @type {(r: AreaRanking, i: number) => string} Areas may share a name, so one that has a code shows it. */
  const codeOf = (r, i) => (/\d/.test(r.ids[i]) && r.ids[i] !== r.names[i] ? r.ids[i] : "");

  /** @type {(columns: string[], rows: (string|Node)[][], stub?: number) => HTMLElement} */
  function tableOf(columns, rows, stub = 0) {
    const heads = columns.map((name, c) => element("th", { scope: "col", className: c === stub ? "stub" : "" }, name));
    const body = rows.map((row) => element("tr", {}, ...row.map((cell, c) => (c === stub ? element("th", { scope: "row" }, cell) : element("td", {}, cell)))));
    return element("table", {}, element("thead", {}, element("tr", {}, ...heads)), element("tbody", {}, ...body));
  }

  /** @type {(name: string, table: HTMLElement) => void} */
  function place(name, table) {
    within(name, ".table-scroll").replaceChildren(table);
    within(name, ".table-scroll").dispatchEvent(new Event("scroll")); // table.js looks again at whether it scrolls
  }

  /** @type {(name: string, title: string|undefined, subtitle?: string) => void} */
  function caption(name, title, subtitle = "") {
    if (title) within(name, ".exhibit-heading").textContent = title;
    within(name, ".exhibit-subtitle")?.replaceChildren(subtitle);
  }

  // The map and the ranking

  /**
   * Returns the areas that have a value, from the highest. Equal values share a rank.
   * @param {(number|null)[]} values
   */
  function ranked(values) {
    const order = values.flatMap((value, i) => (value === null ? [] : [{ i, value, rank: 0 }])).sort((a, b) => b.value - a.value);
    order.forEach((row, k) => (row.rank = row.value === order[k - 1]?.value ? order[k - 1].rank : k + 1));
    return order;
  }

  /** @type {Map<number, (shading: AreaShading) => void>} */
  const maps = new Map();

  /**
   * Offers the groups that the listed areas lie in, and returns the chosen one's name and which areas it holds.
   * @param {AreaRanking[]} all
   */
  function narrow(all) {
    const r = all[state.listed];
    const groups = (r.parents ?? []).flatMap((positions, level) => (positions ? [level] : [])).reverse().map((level) => {
      const held = [...new Set(r.parents?.[level])].filter((at) => at >= 0);
      const options = held.map((at) => new Option(all[level].names[at], keyOf({ level, id: all[level].ids[at] })));
      return element("optgroup", { label: levels[level].label }, ...options.sort((a, b) => a.text.localeCompare(b.text, document.documentElement.lang)));
    });
    const select = /** @type {HTMLSelectElement} */ (part("within"));
    select.replaceChildren(new Option(words.anywhere, ""), ...groups);
    select.closest("label")?.toggleAttribute("hidden", !groups.length);
    select.value = state.within;
    if (select.selectedIndex < 0) select.value = state.within = "";
    const inside = r.ids.map((_, i) => !state.within || parentsOf(all, r, i).some((parent) => keyOf(parent) === state.within));
    return { inside, name: state.within && select.selectedOptions[0].text };
  }

  async function showOverview() {
    const level = state.listed;
    const [all, outline] = await Promise.all([allRankings(), levels[level].mapped ? load(`map-${level}`) : undefined]);
    if (level !== state.listed) return;
    const [r, q, { inside, name }] = [all[level], measures[state.measure], narrow(all)];
    const chosen = state.level === level ? r.ids.indexOf(state.area) : -1;
    const scope = [name && fill(words.inside, { area: name }), variants.length > 1 && fill(words.inVariant, { variant: variants[state.variant].label })];
    const subtitle = (/** @type {string} */ start) => [start, ...scope].filter(Boolean).join(". ");
    caption("ranking", undefined, subtitle(`${q.label} (${q.unit})`));
    showRanking(r, inside, chosen);
    part("whole").setAttribute("href", address(levels.length - 1, "total", ""));
    part("map").hidden = !outline;
    if (!outline) return;

    const { paths } = /** @type {AreaOutline} */ (outline);
    const [values, shades] = [r.values[state.variant][state.measure], r.shades[state.measure]];
    const blank = { name: words.noValue, colour: "var(--chart-context)" };
    const classes = values.map((v) => (v !== null && shades.findLast(({ from }) => from === null || v >= from)) || blank);
    const key = [...shades, blank].filter((shade) => classes.some((own, i) => inside[i] && own === shade));
    const unmapped = paths.filter((path, i) => inside[i] && !path).length;
    caption("map", q.label, subtitle(`${q.unit[0].toUpperCase()}${q.unit.slice(1)}`));
    within("map", ".areas-key").replaceChildren(...key.map((shade) => element("li", {}, element("i", { style: `background: ${shade.colour}` }), shade.name)));
    within("map", ".exhibit-foot").textContent = unmapped ? fill(words.unmapped, { count: number(unmapped, 0) }) : "";
    if (!maps.has(level)) maps.set(level, LexisAreaMap.of(within("map", ".areas-stage"), /** @type {AreaOutline} */ (outline)));
    maps.get(level)?.({
      alt: fill(words.map, { title: q.label }),
      chosen,
      inside,
      colours: classes.map(({ colour }) => colour),
      describe: (i) => `${r.names[i]}: ${written(q, values[i])}`,
      choose: (i) => open(address(level, r.ids[i])),
    });
  }

  /** @type {(r: AreaRanking, inside: boolean[], chosen: number) => void} */
  function showRanking(r, inside, chosen) {
    const all = r.values[state.variant];
    const order = ranked(all[state.measure].map((value, i) => (inside[i] ? value : null)));
    if (input("order").value === "low") order.reverse();
    const rows = order.filter(({ i }, k) => k < state.rows || i === chosen);
    const sizes = ["population_first", "population_last"].map((name) => measures.findIndex((m) => m.name === name));
    const shown = [...new Set([...sizes, state.measure])];
    const heads = shown.map((m) => (sizes.includes(m) ? measures[m].label : measures[m].unit));
    const table = tableOf([words.rank, levels[state.listed].label, ...heads], rows.map(({ i, rank }) => [
      number(rank, 0), element("a", { href: address(state.listed, r.ids[i]) }, r.names[i]), ...shown.map((m) => written(measures[m], all[m][i])),
    ]), 1);
    table.querySelectorAll("tbody tr")[rows.findIndex(({ i }) => i === chosen)]?.setAttribute("aria-current", "true");
    place("ranking", table);
    const cut = rows.length < order.length;
    within("ranking", ".exhibit-foot").textContent = cut ? fill(words.shown, { shown: number(rows.length, 0), count: number(order.length, 0) }) : "";
    part("more").hidden = !cut;
  }

  async function saveRanking() {
    const all = await allRankings();
    const r = all[state.listed];
    const { inside } = narrow(all);
    const larger = (r.parents ?? []).flatMap((positions, level) => (positions ? [{ level, positions }] : []));
    const row = (/** @type {number} */ i) => [r.ids[i], r.names[i], ...larger.map(({ level, positions }) => all[level].ids[positions[i]] ?? "")];
    saveCSV(`ranking-${levels[state.listed].name}.csv`, [
      ["area", "name", ...larger.map(({ level }) => levels[level].name), "variant", ...measures.slice(0, catalogue.ranked).map(({ name }) => name)],
      ...variants.flatMap(({ name }, k) => r.ids.flatMap((_, i) => (inside[i] ? [[...row(i), name, ...r.values[k].map((values) => values[i] ?? NaN)]] : []))),
    ]);
  }

  within("ranking", "[data-csv]").addEventListener("click", () => attempt(saveRanking()));
  part("more").addEventListener("click", async () => {
    const next = state.rows;
    state.rows += MORE_ROWS;
    await attempt(showOverview());
    part("ranking").querySelectorAll("a")[next]?.focus();
  });

  // The profile

  /** @type {ReturnType<typeof LexisAreaProfile.of>|undefined} */
  let profile;

  /** @param {string} name */
  async function showExhibit(name) {
    if (!profile) return;
    const { title, subtitle, chart, table } = profile.exhibits[name](state);
    caption(name, title, subtitle);
    place(name, tableOf(table.columns, table.rows));
    if (chart) await LexisChart.draw(within(name, ".areas-chart"), { ...chart, alt: `${part("name").textContent}: ${title}` });
  }

  function showYear() {
    const year = String(catalogue.dates[state.date]);
    part("year").setAttribute("aria-valuetext", year);
    part("year").nextElementSibling?.replaceChildren(year);
  }

  /** @param {boolean} focus Whether the reader is taken there. */
  async function showProfile(focus) {
    const { level, area } = state;
    const all = await allRankings();
    const r = all[level];
    const i = r.ids.indexOf(area);
    const chunk = i < 0 ? [] : /** @type {(AreaCourse|null)[][]} */ (await load(`profiles-${level}-${Math.floor(i / catalogue.chunkSize)}`));
    if (level !== state.level || area !== state.area) return;
    tell(area && i < 0 ? fill(words.unknown, { name: area }) : "");
    part("profile").hidden = i < 0;
    document.title = i < 0 ? pageTitle : `${r.names[i]} – ${pageTitle}`;
    profile = i < 0 ? undefined : LexisAreaProfile.of(catalogue, { id: area, name: r.names[i] }, chunk[i % catalogue.chunkSize], state.variant);
    if (!profile) return;
    const order = ranked(r.values[state.variant][0]);
    const own = order.length > 1 && order.find((row) => row.i === i);
    part("name").textContent = r.names[i];
    const kind = level < levels.length - 1 ? `${levels[level].label} ${codeOf(r, i)}`.trim() : "";
    part("kind").textContent = [kind, profile.variant].filter(Boolean).join(" · ");
    part("finding").textContent = profile.finding(own ? fill(words.ranks, { rank: number(own.rank, 0), count: number(order.length, 0) }) : "");
    part("parents").replaceChildren(...parentsOf(all, r, i).flatMap((parent, k) => [
      `${k ? " · " : ""}${levels[parent.level].label}: `, element("a", { href: address(parent.level, parent.id, "") }, parent.name),
    ]));
    const members = levels.flatMap(({ label }, below) => (all[below].parents?.[level]?.includes(i)
      ? [{ title: level === 1 ? words.members : `${words.members} (${label})`, url: address(below, "", keyOf({ level, id: area })) }] : []));
    const reports = catalogue.reports.filter((report) => report.level === levels[level].name && report.area === area);
    part("reports").replaceChildren(...[...reports, ...members].map(({ title, url }) => element("li", {}, element("a", { href: url }, title))));
    if (focus) {
      part("name").focus({ preventScroll: true });
      part("profile").scrollIntoView({ block: "start" });
    }
    await Promise.all(Object.keys(profile.exhibits).map(showExhibit));
  }

  for (const figure of part("profile").querySelectorAll("figure")) {
    const name = figure.id.replace("areas-", "");
    const file = () => `${state.area.replace(/[^\p{L}\p{N}]+/gu, "-")}-${name === "time" ? catalogue.series[state.indicator].name : name}`;
    within(name, "[data-csv]").addEventListener("click", () => profile && saveCSV(`${file()}.csv`, profile.exhibits[name](state).csv));
    within(name, "[data-png]")?.addEventListener("click", () => LexisChart.savePNG(within(name, ".areas-chart"), {
      name: `${file()}.png`,
      title: `${part("name").textContent}: ${[...within(name, "figcaption").children].map((line) => line.textContent).filter(Boolean).join(". ")}`,
      source: [...part("source").children].map((line) => line.textContent).join(" "),
    }));
  }

  let turn = 0;

  /** @param {boolean} focus */
  async function show(focus) {
    const own = ++turn;
    part("page").setAttribute("aria-busy", "true");
    await attempt(Promise.all([showProfile(focus), showOverview()]));
    if (own !== turn) return;
    if (focus && state.within && !state.area) part("all").focus();
    part("page").setAttribute("aria-busy", "false");
  }

  /** @param {string} hash */
  function open(hash) {
    if (hash === location.hash) show(true);
    else location.hash = hash;
  }

  LexisAreaSearch.start({
    words,
    open,
    attempt,
    entries: async () => {
      const all = await allRankings();
      const size = measures.findIndex(({ name }) => name === "population_first");
      return all.flatMap((r, level) => r.ids.map((id, i) => {
        const parents = parentsOf(all, r, i).map(({ name }) => name);
        const kind = level && level < levels.length - 1 ? levels[level].label : "";
        const nearest = parents[0] && !r.names[i].endsWith(`(${parents[0]})`) ? parents[0] : "";
        const note = [kind, nearest, codeOf(r, i)].filter(Boolean).join(" · ");
        return { id, name: r.names[i], parents, note, size: r.values[0][size][i] ?? 0, address: () => address(level, id, "") };
      }));
    },
  });
  part("page").addEventListener("click", ({ target }) => {
    const link = target instanceof Element && target.closest("a[href^='#']");
    if (link && link.getAttribute("href") === location.hash) show(true); // the browser reports no change
  });

  // Controls

  /** @type {(name: string, options: string[], change: (position: number) => unknown) => void} */
  function offer(name, options, change) {
    part(name).replaceChildren(...options.flatMap((label, i) => (label ? [new Option(label, String(i))] : [])));
    part(name).addEventListener("change", () => change(Number(input(name).value)));
  }

  /** @param {Partial<AreaState>} change */
  function update(change) {
    Object.assign(state, change);
    writeAddress();
    show(false);
  }

  const isStock = (/** @type {string} */ name) => !["births", "deaths", "net_migration"].includes(name);
  offer("variant", variants.map(({ label }) => label), (variant) => update({ variant }));
  offer("level", levels.slice(0, -1).map(({ label }) => label), (listed) => update({ listed, rows: FIRST_ROWS }));
  offer("measure", measures.slice(0, catalogue.ranked).map(({ label, unit }) => `${label} (${unit})`), (measure) => update({ measure, rows: FIRST_ROWS }));
  offer("indicator", catalogue.series.map(({ name, label }) => (isStock(name) ? label : "")), (indicator) => {
    state.indicator = indicator;
    showExhibit("time");
  });
  part("within").addEventListener("change", () => update({ within: input("within").value, rows: FIRST_ROWS }));
  part("order").addEventListener("change", () => update({ rows: FIRST_ROWS }));
  Object.assign(input("year"), { max: state.date, value: state.date });
  part("year").addEventListener("input", () => {
    state.date = Number(input("year").value);
    showYear();
    showExhibit("pyramid");
  });
  window.addEventListener("hashchange", () => {
    if (location.hash && !location.hash.includes("=")) return; // a link to a heading
    readAddress();
    show(true);
  });
  showYear();
  readAddress();
  show(true);

  return {
    /** What each data file calls. @type {(name: string, content: unknown) => void} */
    put: (name, content) => void received.set(name, content),
  };
})();
