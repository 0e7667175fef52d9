// Runs the comparison page: reads the choice from the address and the controls, and keeps the exhibits up to date.
"use strict";

/* global LexisChart, LexisCompareModel, LexisCompareView, LexisDOM */
(() => {
  const { element, fill } = LexisDOM;
  const { agesLabel } = LexisCompareView;
  const VIEWS = ["overlay", "panels", "difference", "percent"];

  const part = (/** @type {string} */ name) => /** @type {HTMLElement} */ (document.getElementById(`compare-${name}`));
  const select = (/** @type {string} */ name) => /** @type {HTMLSelectElement} */ (part(name));
  const input = (/** @type {string} */ name) => /** @type {HTMLInputElement} */ (part(name));
  const root = /** @type {HTMLElement} */ (document.getElementById("compare"));
  const slots = [.../** @type {NodeListOf<HTMLSelectElement>} */ (root.querySelectorAll("select[name=v]"))];
  const views = [...part("view").querySelectorAll("input")];
  const catalogue = /** @type {CompareCatalogue} */ (JSON.parse(part("catalogue").textContent ?? ""));
  const { words } = catalogue;
  const entryOf = new Map(catalogue.variants.map((entry) => [entry.key, entry]));

  // The choice, as the address gives it. What does not fit the variants is put right once they are loaded.

  /** @type {(text: string) => CompareAges} */
  function parseAges(text) {
    const [, from = "0", open = "", to = from] = /^(\d+)(?:([+ ])|-(\d+))?$/.exec(text) ?? ["", "0", "+"];
    return { from: Number(from), to: open ? Infinity : Number(to) };
  }

  const address = new URLSearchParams(location.search);
  let unknown = address.getAll("v").filter((key) => !entryOf.has(key));
  /** By slot; one that is not used is empty. */
  let keys = address.getAll("v").filter((key) => entryOf.has(key)).slice(0, slots.length);
  keys = keys.length > 1 ? keys : [...new Set([...keys, ...catalogue.chosen])].slice(0, keys.length ? 2 : undefined);
  let area = address.get("area") ?? "";
  /** @type {CompareState} */
  const state = {
    indicator: address.get("indicator") ?? "population",
    view: VIEWS.find((view) => view === address.get("view")) ?? VIEWS[0],
    year: parseInt(address.get("year") ?? "") || catalogue.year || Infinity,
    explained: (parseInt(address.get("split") ?? "") || 2) - 1,
    ages: parseAges(address.get("ages") ?? catalogue.ages),
  };

  let addressTimer = 0;
  function writeAddress() {
    clearTimeout(addressTimer);
    const pairs = [
      ...keys.map((key) => ["v", key]), ["area", area], ["indicator", state.indicator], ["view", state.view],
      ["year", Number.isFinite(state.year) ? state.year : ""], ["split", state.explained + 1], ["ages", agesLabel(state.ages)],
    ].filter(([, value]) => value !== "");
    const query = pairs.map(([name, value]) => `${name}=${encodeURIComponent(value).replaceAll("%2F", "/").replaceAll("%40", "@")}`).join("&");
    LexisDOM.setQuery(query);
  }

  // Exhibits

  /** @param {CompareGrid} grid */
  function tableOf({ columns, rows, empty }) {
    if (!rows.length && empty) return element("p", {}, empty);
    const note = (/** @type {string|undefined} */ text) => (text ? element("small", {}, text) : "");
    const body = rows.flatMap(({ group, head, note: unit, total, bar, cells }, i) => {
      const heading = element("th", { scope: "row", className: "fixed" }, head, note(unit));
      if (bar) {
        const { style } = heading.appendChild(element("span", { className: "compare-bar" }));
        Object.assign(style, { marginLeft: `${100 * bar.left}%`, width: `${100 * bar.width}%`, background: bar.colour });
      }
      const row = element("tr", total ? { className: "total" } : {}, heading, ...cells.map(({ text, note: below, marked }) => {
        const shown = marked ? [element("mark", {}, text || "–"), element("span", { className: "visually-hidden" }, ` (${words.differs})`)] : [text || "–"];
        return element("td", {}, ...shown, note(below));
      }));
      return group && group !== rows[i - 1]?.group ? [element("tr", { className: "group" }, element("th", { colSpan: columns.length }, element("span", {}, group))), row] : [row];
    });
    const heads = columns.map((name, i) => element("th", { scope: "col", ...(i ? {} : { className: "stub fixed" }) }, name));
    return element("table", {}, element("thead", {}, element("tr", {}, ...heads)), element("tbody", {}, ...body));
  }

  /** @type {Comparison|undefined} */
  let comparison;
  /** @type {ReturnType<typeof LexisCompareView.of>|undefined} */
  let view;

  /** @param {string} name */
  async function show(name) {
    if (!view) return;
    const figure = part(name);
    const own = (/** @type {string} */ selector) => /** @type {HTMLElement|null} */ (figure.querySelector(`:scope > ${selector}`));
    const { title, finding, foot, chart, table, more } = view.exhibits[name](state);
    if (title) own("figcaption > *")?.replaceChildren(title);
    if (finding) own(".compare-finding")?.replaceChildren(finding);
    if (foot !== undefined) own(".exhibit-foot")?.replaceChildren(foot);
    if (table) own(".table-scroll")?.replaceChildren(tableOf(table));
    own("details > .table-scroll")?.replaceChildren(more && own("details[open]") ? tableOf(more()) : "");
    // table.js then looks again at whether a box scrolls, and so needs the keyboard's focus.
    for (const box of figure.querySelectorAll(".table-scroll")) box.dispatchEvent(new Event("scroll"));
    const place = own(".chart");
    if (!chart || !place) return;
    place.hidden = !chart.panels.some(({ x }) => x.length);
    if (!place.hidden) await LexisChart.draw(place, { ...chart, alt: own("figcaption")?.textContent ?? "" });
  }

  for (const figure of root.querySelectorAll("figure")) {
    const name = figure.id.replace("compare-", "");
    const file = () => `comparison-${name === "time" ? state.indicator : name}`;
    figure.querySelector("details")?.addEventListener("toggle", () => show(name));
    figure.querySelector("[data-csv]")?.addEventListener("click", () => {
      const rows = view?.exhibits[name](state).csv?.();
      if (rows) LexisDOM.saveCSV(`${file()}.csv`, rows);
    });
    figure.querySelector("[data-png]")?.addEventListener("click", () => LexisChart.savePNG(/** @type {HTMLElement} */ (figure.querySelector(".chart")), {
      name: `${file()}.png`, title: figure.querySelector("figcaption")?.textContent ?? "", source: view?.provenance()[0],
    }));
  }

  // Controls

  /** @type {(value: number, low: number, high: number) => number} */
  const clamp = (value, low, high) => Math.max(low, Math.min(value, high));

  /**
   * Fits the state to the comparison, and the controls to the state.
   * @param {Comparison} c
   */
  function settle(c) {
    state.year = clamp(state.year, c.first, c.last);
    state.explained = clamp(state.explained, 1, c.names.length - 1);
    if (!c.indicators.some(({ name }) => name === state.indicator)) state.indicator = c.indicators[0].name;
    const from = Math.min(state.ages.from, c.topAge);
    const to = Math.max(from, state.ages.to);
    state.ages = { from, to: to < c.topAge ? to : Infinity };

    select("indicator").value = state.indicator;
    for (const radio of views) radio.checked = radio.value === state.view;
    Object.assign(input("year"), { min: c.first, max: c.last, value: state.year });
    input("year").nextElementSibling?.replaceChildren(String(state.year));
    select("explained").value = String(state.explained);
    select("ages").value = [...select("ages").options].find(({ value }) => value === agesLabel(state.ages))?.value ?? "";
    Object.assign(input("youngest"), { max: c.topAge, value: from });
    Object.assign(input("oldest"), { max: c.topAge, value: Math.min(to, c.topAge) });
  }

  function showSlots() {
    slots.forEach((slot, i) => {
      const entry = entryOf.get(keys[i]);
      const card = /** @type {HTMLElement} */ (slot.closest(".compare-slot"));
      slot.value = keys[i] ?? "";
      card.style.setProperty("--own", (entry && comparison?.colours[keys.slice(0, i).filter(Boolean).length]) || null);
      card.querySelector("p")?.replaceChildren(...(entry ? [element("span", {}, entry.group), entry.description] : []));
    });
  }

  /** @param {string[]} notes */
  function tell(notes) {
    part("notes").textContent = notes.join(" ");
    part("notes").hidden = !notes.length;
  }

  let turn = 0;

  /** Loads the chosen variants and shows everything anew, unless the reader has chosen again meanwhile. */
  async function load() {
    const own = ++turn;
    root.setAttribute("aria-busy", "true");
    showSlots();
    const c = await LexisCompareModel.compare(catalogue, keys.flatMap((key) => entryOf.get(key) ?? []), area).catch(() => undefined);
    if (own !== turn) return;
    comparison = c;
    view = c?.years.length ? LexisCompareView.of(catalogue, c) : undefined;
    showSlots();
    tell([...unknown.map((name) => fill(words.unknown, { name })), ...(c?.notes ?? [words.unloaded])]);
    part("results").hidden = !view;
    /** @type {HTMLElement} */ (part("area").closest("p")).hidden = !view || !c?.areas.length;
    if (c && view) {
      area = c.area;
      select("area").replaceChildren(new Option(c.someAreas ? words.sharedAreas : words.allAreas, ""), ...c.areas.map((name) => new Option(name, name, false, name === area)));
      select("indicator").replaceChildren(...c.indicators.map(({ label, name }) => new Option(label, name)));
      select("explained").replaceChildren(...c.names.map((name, i) => new Option(name, String(i))).slice(1));
      part("source").replaceChildren(...view.provenance().map((text) => element("p", {}, text)));
      if (own > 1) part("spoken").textContent = fill(words.comparing, { names: c.names.join("; ") });
      settle(c);
    }
    if (own > 1) writeAddress();
    await Promise.all(Object.keys(view?.exhibits ?? {}).map(show));
    if (own === turn) root.setAttribute("aria-busy", "false");
  }

  /**
   * @param {HTMLElement} control
   * @param {string} event
   * @param {() => Partial<CompareState>} change
   * @param {string[]} affected The exhibits to show again.
   */
  function wire(control, event, change, affected) {
    control.addEventListener(event, () => {
      if (!comparison || !view) return;
      Object.assign(state, change());
      settle(comparison);
      affected.forEach(show);
      // Browsers limit how often the address may change, and a slider moves in many steps.
      clearTimeout(addressTimer);
      if (event === "input") addressTimer = setTimeout(writeAddress, 200);
      else writeAddress();
    });
  }

  wire(part("indicator"), "change", () => ({ indicator: select("indicator").value }), ["time"]);
  wire(part("view"), "change", () => ({ view: views.find(({ checked }) => checked)?.value }), ["time"]);
  wire(part("year"), "input", () => ({ year: Number(input("year").value) }), ["pyramid", "table", "split", "parts"]);
  part("year").addEventListener("change", writeAddress);
  wire(part("explained"), "change", () => ({ explained: Number(select("explained").value) }), ["split", "parts"]);
  wire(part("ages"), "change", () => (select("ages").value ? { ages: parseAges(select("ages").value) } : {}), ["split", "parts"]);
  const typedAge = (/** @type {string} */ name) => Math.max(0, Math.floor(input(name).valueAsNumber));
  wire(part("youngest"), "change", () => ({ ages: { ...state.ages, from: typedAge("youngest") || 0 } }), ["split", "parts"]);
  wire(part("oldest"), "change", () => {
    const to = input("oldest").value ? typedAge("oldest") : Infinity;
    return { ages: { from: Math.min(state.ages.from, to), to } };
  }, ["split", "parts"]);
  part("area").addEventListener("change", () => {
    area = select("area").value;
    load();
  });

  slots.forEach((slot, i) => {
    if (i < 2) slot.replaceChildren(); // these cannot be empty
    catalogue.variants.forEach(({ group, label, key, scenario, edition }, k) => {
      const before = catalogue.variants[k - 1];
      if (before?.scenario !== scenario || before.edition !== edition) slot.append(element("optgroup", { label: group }));
      slot.lastElementChild?.append(new Option(label, key));
    });
    slot.addEventListener("change", () => {
      keys = slots.map(({ value }) => value);
      unknown = [];
      load();
    });
  });
  load();
})();
