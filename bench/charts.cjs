// Draws every chart of a built site with ECharts in Node, as the yardstick for a first build.
//
//   lexis build --out /tmp/site && time node bench/charts.cjs /tmp/site
//
// The charts are those of the site's pages, each once, laid out by the same scripts at the same width. Maps are left
// out, since ECharts does not draw them. Nothing is written.
"use strict";

const fs = require("node:fs");
const path = require("node:path");
const vm = require("node:vm");

const [site] = process.argv.slice(2);
if (!site) {
  console.error("usage: node bench/charts.cjs BUILT-SITE");
  process.exit(2);
}

const figures = new Set();
for (const name of fs.readdirSync(site, { recursive: true }).filter((name) => name.endsWith(".html"))) {
  const page = fs.readFileSync(path.join(site, name), "utf8");
  for (const [, json] of page.matchAll(/<script type="application\/json">(\{"decimal".*?)<\/script>/g)) figures.add(json);
}

const assets = path.join(__dirname, "..", "assets");
const read = (name) => fs.readFileSync(path.join(assets, name), "utf8");
vm.runInThisContext(read("vendor/echarts.min.js"));
const layout = ["scale", "labels", "marks", "bars", "scatter", "notes", "layout"].map((name) => read(`js/chart-${name}.js`)).join("\n");
const { LexisLayout, LexisMarks } = vm.runInThisContext(`${layout}\n({ LexisLayout, LexisMarks })`);
const { echarts } = globalThis;
LexisMarks.install(echarts);

let bytes = 0;
for (const json of figures) {
  const { option, width, height } = LexisLayout.arrange(JSON.parse(json), 680);
  const chart = echarts.init(null, null, { renderer: "svg", ssr: true, width, height });
  chart.setOption(option);
  bytes += chart.renderToSVGString().length;
  chart.dispose();
}
console.log(`${figures.size} charts, ${bytes} bytes of SVG, ${Math.round(performance.now())} ms since Node started`);
