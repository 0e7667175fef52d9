// Draws the map on the page of areas. It is for the eye and the pointer: the ranking has the same values and links.
"use strict";

/**
 * @typedef {object} AreaOutline What internal/site/areapage/outline.go writes.
 * @property {number} width
 * @property {number} height
 * @property {string[]} paths By area; empty for one without a boundary.
 * @property {string} rest The shapes that are no area's.
 * @property {string} borders
 *
 * @typedef {object} AreaShading
 * @property {string} alt
 * @property {string[]} colours By area.
 * @property {boolean[]} inside By area: whether it is among those that the map is narrowed to.
 * @property {number} chosen The position of the area to mark, or -1.
 * @property {(i: number) => string} describe
 * @property {(i: number) => void} choose
 */

/* global LexisDOM */
/* exported LexisAreaMap */
const LexisAreaMap = (() => {
  /** Beyond this number of areas, their outlines would hide their colours. */
  const CROWDED = 1500;
  /** An area narrower than this share of the map is marked with a ring as well. */
  const SPECK = 0.04;

  /** @type {(tag: string, attributes: Record<string, string|number>) => SVGGraphicsElement} */
  function shape(tag, attributes) {
    const made = /** @type {SVGGraphicsElement} */ (document.createElementNS("http://www.w3.org/2000/svg", tag));
    for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
    return made;
  }

  /** @typedef {{x: number, y: number, width: number, height: number}} Box */

  /** @type {(shapes: SVGGraphicsElement[]) => Box} */
  function around(shapes) {
    const boxes = shapes.map((path) => path.getBBox());
    const [x, y] = [Math.min(...boxes.map((b) => b.x)), Math.min(...boxes.map((b) => b.y))];
    return { x, y, width: Math.max(...boxes.map((b) => b.x + b.width)) - x, height: Math.max(...boxes.map((b) => b.y + b.height)) - y };
  }

  /** Adds a margin. @type {(box: Box) => Box} */
  function framed({ x, y, width, height }) {
    const margin = Math.max(width, height) / 60;
    return { x: x - margin, y: y - margin, width: width + 2 * margin, height: height + 2 * margin };
  }

  /**
   * Makes the shapes once, and returns the function that shades them and puts them on the stage.
   * @param {HTMLElement} stage
   * @param {AreaOutline} outline
   */
  function of(stage, { width, height, paths, rest, borders }) {
    const svg = shape("svg", { role: "img" });
    const group = shape("g", { class: "areas-shapes" });
    const shapes = paths.map((d) => group.appendChild(shape("path", { d })));
    const positions = new Map(shapes.map((path, i) => [/** @type {EventTarget|null} */ (path), i]));
    const [pointed, mark] = [0, 1].map(() => shape("path", { class: "areas-line areas-mark" }));
    const ring = shape("circle", { class: "areas-line areas-mark" });
    const tip = LexisDOM.element("div", { className: "areas-tip", hidden: true });
    svg.append(shape("path", { class: "areas-rest", d: rest }), group, shape("path", { class: "areas-line", d: borders }), pointed, mark, ring);
    /** @type {AreaShading} */
    let now;

    /** @param {PointerEvent} event */
    function point(event) {
      const i = event.type === "pointerleave" ? undefined : positions.get(event.target);
      tip.hidden = i === undefined;
      pointed.setAttribute("d", i === undefined ? "" : paths[i]);
      if (i === undefined) return;
      const box = stage.getBoundingClientRect();
      const x = event.clientX - box.left;
      tip.textContent = now.describe(i);
      Object.assign(tip.style, { left: `${x}px`, top: `${event.clientY - box.top + 16}px`, translate: x > box.width / 2 ? "-100%" : "0" });
    }
    group.addEventListener("pointermove", point);
    group.addEventListener("pointerleave", point);
    group.addEventListener("click", ({ target }) => {
      const i = positions.get(target);
      if (i !== undefined) now.choose(i);
    });

    return (/** @type {AreaShading} */ shading) => {
      now = shading;
      if (svg.parentNode !== stage) stage.replaceChildren(svg, tip);
      svg.setAttribute("aria-label", now.alt);
      shapes.forEach((path, i) => {
        path.setAttribute("fill", now.colours[i]);
        path.classList.toggle("areas-outside", !now.inside[i]);
      });
      const shown = shapes.filter((_, i) => now.inside[i] && paths[i]);
      group.classList.toggle("areas-crowded", shown.length > CROWDED);
      const view = framed(shown.length ? around(now.inside.includes(false) ? shown : [group]) : { x: 0, y: 0, width, height });
      svg.setAttribute("viewBox", `${view.x} ${view.y} ${view.width} ${view.height}`);
      mark.setAttribute("d", paths[now.chosen] ?? "");
      const box = mark.getBBox();
      const small = paths[now.chosen] && Math.max(box.width, box.height) < SPECK * view.width;
      for (const [name, value] of Object.entries({ cx: box.x + box.width / 2, cy: box.y + box.height / 2, r: small ? 0.8 * SPECK * view.width : 0 })) {
        ring.setAttribute(name, String(value));
      }
    };
  }

  return { of };
})();
