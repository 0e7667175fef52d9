// Search within the browser. The index is a script, loaded on first use, because file:// pages cannot fetch.
(() => {
  "use strict";

  /** @typedef {{title: string, within?: string, url: string, text?: string}} Entry */
  /** @typedef {{entry: Entry, title: string, within: string, text: string}} Folded */

  const mostResults = 40;
  const root = document.documentElement.dataset.root ?? "";
  const dialog = /** @type {HTMLDialogElement | null} */ (document.querySelector("dialog.search"));
  if (!dialog) return;
  const input = /** @type {HTMLInputElement} */ (dialog.querySelector("input"));
  const status = /** @type {HTMLElement} */ (dialog.querySelector(".search-status"));
  const list = /** @type {HTMLElement} */ (dialog.querySelector(".search-results"));
  const words = dialog.dataset;

  /**
   * Drops case and accents, keeping every character in its place.
   * @param {string} text
   */
  const fold = (text) => text.replace(/[^ -~]/g, (c) => (c === "–" ? "-" : c.normalize("NFKD")[0])).toLowerCase();

  /** British and American spellings, and what both become. @type {[RegExp, string][]} */
  const SPELLINGS = [
    [/(?<=..)eing$/, "ing"], [/(?<=...)([iy])z(?=e|ing|a)/, "$1s"], [/(?<=...)our/, "or"], [/(?<=..[tb])re(?=s?$)/, "er"],
    [/(?<=..)ll(?=ed|ing|er|ment)/, "l"], [/(?<=gra)mme/, "m"], [/ogue/, "og"],
    [/[ao]e(?=[a-z]{3})/, "e"], [/ence(?=s?$)/, "ense"],
  ];
  /** The endings that are taken off a word in turn, by language. Each leaves letters enough to tell it by. */
  const ENDINGS = {
    en: [/(?<=...)(ies|y)$|(?<=..[^s])s$/, /(?<=....)(ation|ating|ated|ate|ant|ing|ion|ied|it|ed|e)$/],
    cs: [/(?<=....)(ami|emi|imi|ymi|ach|ech|ich|ych|eho|iho|emu|imu|ovi|ou|[aeiuy]m|[aeiouy])$/],
  }[document.documentElement.lang.slice(0, 2)] ?? [/(?<=....)(en|es|er|[aeios])$/];

  /**
   * What the forms and spellings of a folded word have in common.
   * @param {string} word
   */
  function stem(word) {
    const spelt = SPELLINGS.reduce((text, [from, to]) => text.replace(from, to), word);
    return ENDINGS.reduce((text, ending) => text.replace(ending, ""), spelt);
  }

  /** The words of the index, by their stems. @type {Map<string, string[]>} */
  const forms = new Map();

  /** @type {Promise<Folded[]> | undefined} */
  let index;

  function loadIndex() {
    index ??= new Promise((resolve, reject) => {
      const script = document.createElement("script");
      script.src = `${root}assets/search-index.js`;
      script.onerror = () => {
        index = undefined;
        reject(new Error(words.failed));
      };
      script.onload = () => {
        const entries = /** @type {Entry[]} */ (Reflect.get(window, "lexisSearchIndex"));
        const items = entries.map((entry) => (
          { entry, title: fold(entry.title), within: fold(entry.within ?? ""), text: fold(entry.text ?? "") }));
        for (const word of new Set(items.flatMap(({ title, text }) => `${title} ${text}`.match(/[a-z]+/g) ?? []))) {
          forms.set(stem(word), [...(forms.get(stem(word)) ?? []), word]);
        }
        resolve(items);
      };
      document.head.append(script);
    });
    return index;
  }

  /**
   * Returns the source of a pattern for the words that begin with a term, or are other forms of it.
   * @param {string} term
   */
  function variantsOf(term) {
    const others = (forms.get(stem(term)) ?? []).map((word) => `${word}(?![a-z])`);
    return `(?:${[...others, term.replace(/[.*+?^${}()|[\]\\]/g, "\\$&")].join("|")})`;
  }

  /** @type {(source: string) => RegExp} */
  const beginning = (source) => new RegExp(`(?<![a-z0-9])(?:${source})`, "g");

  /**
   * Adds to the points of a page some of those of its parts, so that a report on a subject comes before any one of
   * its figures.
   * @param {{item: Folded, points: number}[]} scored
   */
  function creditPages(scored) {
    const pages = new Map(scored.filter(({ item }) => !item.entry.url.includes("#")).map((page) => [page.item.entry.url, page]));
    for (const { item, points } of scored) {
      const [url, part] = item.entry.url.split("#");
      const page = pages.get(url);
      if (part && page?.points) page.points += points / 8;
    }
  }

  /**
   * Scores an entry, which must hold every term: 0 if it does not.
   * @param {Folded} item
   * @param {RegExp[]} terms
   * @param {RegExp} phrase
   */
  function score(item, terms, phrase) {
    /** @type {(text: string, pattern: RegExp) => number} */
    const hits = (text, pattern) => text.match(pattern)?.length ?? 0;
    let sum = 0;
    for (const term of terms) {
      const points = (hits(item.title, term) ? 8 : 0) + (hits(item.within, term) ? 1 : 0) + Math.log2(1 + hits(item.text, term));
      if (points === 0) return 0;
      sum += points;
    }
    return sum + (hits(item.title, phrase) ? 8 : 0) + (hits(item.text, phrase) ? 2 : 0);
  }

  /**
   * Returns an element that holds text, with the matches marked.
   * @param {string} tag
   * @param {string} text
   * @param {RegExp} pattern
   */
  function marked(tag, text, pattern) {
    const element = document.createElement(tag);
    let at = 0;
    for (const match of fold(text).matchAll(pattern)) {
      const mark = document.createElement("mark");
      element.append(text.slice(at, match.index), mark);
      at = match.index + match[0].length;
      mark.textContent = text.slice(match.index, at);
    }
    element.append(text.slice(at));
    return element;
  }

  /**
   * Returns whole words around the first match.
   * @param {Folded} item
   * @param {RegExp} pattern
   */
  function excerpt(item, pattern) {
    const text = item.entry.text ?? "";
    const first = item.text.search(pattern);
    const from = first > 60 ? text.lastIndexOf(" ", first - 50) + 1 : 0;
    const to = text.indexOf(" ", from + 160);
    return (from > 0 ? "… " : "") + (to < 0 ? text.slice(from) : `${text.slice(from, to)} …`);
  }

  /** @param {Folded[]} items */
  function show(items) {
    const terms = fold(input.value).split(/[\s,;"]+/).filter(Boolean);
    if (terms.length === 0) {
      status.textContent = "";
      list.replaceChildren();
      return;
    }
    const sources = terms.map(variantsOf);
    const each = sources.map(beginning);
    const phrase = beginning(sources.join("[ -]"));
    const any = beginning(sources.join("|"));
    const found = items.map((item) => ({ item, points: score(item, each, phrase) })).filter((f) => f.points > 0);
    creditPages(found);
    found.sort((a, b) => b.points - a.points);
    status.textContent = found.length > 0 ? `${words.found} ${found.length}` : (words.none ?? "");
    list.replaceChildren(...found.slice(0, mostResults).map(({ item }) => {
      const link = document.createElement("a");
      link.href = root + item.entry.url;
      link.append(marked("small", item.entry.within ?? "", any), marked("b", item.entry.title, any), marked("span", excerpt(item, any), any));
      const row = document.createElement("li");
      row.append(link);
      return row;
    }));
    list.scrollTop = 0;
  }

  const update = () => loadIndex().then(show, (error) => (status.textContent = error.message));

  const open = () => {
    if (!dialog.open) dialog.showModal();
    input.select();
    update();
  };

  for (const button of document.querySelectorAll("[data-search-open]")) button.addEventListener("click", open);
  input.addEventListener("input", update);
  document.addEventListener("keydown", (event) => {
    // A shortcut of one bare key would catch speech input (WCAG 2.1.4).
    if (event.key === "k" && (event.ctrlKey || event.metaKey)) {
      event.preventDefault();
      open();
    }
  });
  dialog.addEventListener("click", (event) => {
    const target = /** @type {Element} */ (event.target);
    if (target === dialog || target.closest("a, [data-search-close]")) dialog.close();
  });
  dialog.addEventListener("keydown", (event) => {
    const stops = [input, ...list.querySelectorAll("a")];
    const at = stops.findIndex((stop) => stop === document.activeElement);
    if (event.key === "ArrowDown") stops[at + 1]?.focus();
    else if (event.key === "ArrowUp") stops[at - 1]?.focus();
    else if (event.key === "Enter" && at === 0) stops[1]?.click();
    else if (event.key === "Escape") dialog.close();
    else return;
    event.preventDefault();
  });
})();
