
// Ties the page's controls to its charts and its frame picker. series.py makes each video's data.

const QUALITY_CHART_HEIGHT = 270;
const CHART_HEIGHT = 190;
const SHORTEST_VIEW = 0.1; // seconds
const ZOOM_FACTORS = { in: 0.5, out: 2, all: Infinity };

const byId = (id) => document.getElementById(id);
const all = (selector) => [...document.querySelectorAll(selector)];
const { labels, videos } = JSON.parse(byId("data").textContent);
const hasPicker = byId("picker") !== null;
const wholeTime = extremes(videos.flatMap((video) => (video.series ? [video.series.times[0], video.end] : [])));
const chosen = { metric: null, ranked: null, layer: "partition", view: wholeTime, hidden: new Set() };
let wantedMap; // frames load in the background, and only the last one asked for is drawn

function labelOf(metric) {
  return labels[metric] ?? metric;
}

// A line for each video that has this column in this group of its data. `extras` adds to a video's line.
function linesOf(group, column, extras = () => ({})) {
  return videos.flatMap((video, index) => {
    const series = video[group];
    if (!series?.least[column] || chosen.hidden.has(index)) return [];
    const least = series.least[column];
    const values = { times: series.times, least, most: series.most[column] ?? least };
    const { name, colour, end, gaps } = video;
    return [{ video: index, name, colour, end, gaps, ...values, ...extras(video) }];
  });
}

// The bands and shading of several videos would hide each other.
function qualityLines(metric) {
  const isAlone = linesOf("series", metric).length === 1;
  return linesOf("series", metric, ({ series, types, worst }) => {
    if (!isAlone) return { types };
    const high = series.most[`${metric}_high`] ?? series.least[`${metric}_high`];
    return { types, worst, low: series.least[`${metric}_low`], high };
  });
}

function rungsOf(metric) {
  return videos.flatMap((video, index) => {
    const [value, low, high] = video.estimate[metric] ?? [null];
    return video.bitrate && value !== null ? [{ ...video, video: index, value, low, high }] : [];
  });
}

// At their own sizes, only a MOS can be compared across sizes.
function drawRanked(metric) {
  const box = byId("ladder");
  if (!box) return;
  const withHull = metric === "mos" || JSON.parse(box.dataset.comparable);
  drawLadder(box, labelOf(metric), rungsOf(metric), withHull);
  byId("hull-legend").hidden = !withHull;
}

function drawCharts() {
  const { metric, view } = chosen;
  const actions = { pick: pickFrame, zoom: zoomTo };
  if (metric) drawChart(byId("quality"), labelOf(metric), qualityLines(metric), view, QUALITY_CHART_HEIGHT, actions);
  for (const box of all(".chart[data-column]")) {
    drawChart(box, box.dataset.label, linesOf(box.dataset.of, box.dataset.column), view, CHART_HEIGHT, actions);
  }
  if (chosen.ranked) drawRanked(chosen.ranked);
  for (const table of all("[data-metric]")) table.hidden = table.dataset.metric !== metric;
}

// All the charts over time show the same part of it.
function zoomTo([start, end]) {
  const length = Math.min(Math.max(end - start, SHORTEST_VIEW), wholeTime[1] - wholeTime[0]);
  const from = Math.min(Math.max(start, wholeTime[0]), wholeTime[1] - length);
  chosen.view = [from, from + length];
  drawCharts();
}

function zoomBy(factor) {
  const [start, end] = chosen.view;
  const half = ((end - start) * factor) / 2;
  zoomTo([(start + end) / 2 - half, (start + end) / 2 + half]);
}

// Fades the other videos in every chart; with no index, none.
function highlight(index) {
  for (const mark of all("svg [data-video]")) {
    mark.classList.toggle("faded", index !== undefined && mark.dataset.video !== index);
  }
}

// The first click on a name shows that video alone, later ones add or remove one, and removing the last shows all.
function toggleVideo(index) {
  const { hidden } = chosen;
  if (!hidden.size) videos.forEach((_, other) => hidden.add(other));
  if (!hidden.delete(index)) hidden.add(index);
  if (hidden.size === videos.length) hidden.clear();
  for (const button of all(".legend button")) button.classList.toggle("off", hidden.has(Number(button.dataset.video)));
  drawCharts();
}

function chosenMaps() {
  return videos[byId("video").value].maps;
}

// Shows the video's nearest frame that has a map.
function pickFrame(video, time) {
  if (!videos[video]?.maps.length) return;
  byId("video").value = video;
  byId("frame").max = chosenMaps().length - 1;
  byId("frame").value = nearest(chosenMaps().map((map) => map.time), time);
  showFrame();
}

function swatch({ label, colour }) {
  const dot = document.createElement("span");
  dot.className = "dot";
  dot.style.background = colour;
  return [dot, `${label}\u2003`];
}

function captionOf(map) {
  const named = { qp_mean: "mean QP", base_qp: "QP", n_bytes: "bytes", [chosen.metric]: labelOf(chosen.metric) };
  const known = Object.keys(named).filter((column) => map[column] != null);
  const facts = known.map((column) => `${named[column]} ${shortNumber(map[column])}`);
  return [`Frame ${map.frame}`, map.frame_type, ...facts, `at ${clockText(map.time)}`].join(" \u00b7 ");
}

async function showFrame() {
  const maps = chosenMaps();
  byId("frame").max = maps.length - 1;
  const map = maps[byId("frame").value];
  wantedMap = map;
  const frame = await loadFrame(map);
  if (map !== wantedMap) return;
  const canvas = byId("map");
  const legend = drawFrame(canvas, map, frame, map.boxes ? chosen.layer : "none");
  byId("layer").hidden = !map.boxes;
  byId("legend").replaceChildren(...legend.flatMap(swatch));
  byId("caption").textContent = captionOf(map);
  canvas.dataset.shown = `${map.frame} ${chosen.layer}`;
  canvas.onpointermove = (event) => {
    byId("block").textContent = describeBlock(canvas, map, frame, event);
  };
}

// Lets a group of buttons set `chosen[name]`, and presses the first of the preferred ones, or else the first of all.
function offer(name, preferred, redraw) {
  const buttons = all(`#${name} button`);
  if (!buttons.length) return;
  const choose = (button) => {
    chosen[name] = button.dataset.value;
    for (const other of buttons) other.setAttribute("aria-pressed", other === button);
  };
  for (const button of buttons) {
    button.onclick = () => {
      choose(button);
      redraw();
    };
  }
  const offered = preferred.map((value) => buttons.find((button) => button.dataset.value === value));
  choose(offered.find(Boolean) ?? buttons[0]);
}

offer("metric", ["vmaf"], () => {
  drawCharts();
  if (hasPicker) showFrame();
});
offer("ranked", ["mos", "vmaf"], drawCharts);
offer("layer", ["partition"], showFrame);
all("table.sortable").forEach(makeSortable);
for (const button of all("[data-zoom]")) button.onclick = () => zoomBy(ZOOM_FACTORS[button.dataset.zoom]);
for (const button of all(".legend button")) button.onclick = () => toggleVideo(Number(button.dataset.video));
for (const name of all(".legend button, tr[data-video]")) {
  name.onpointerenter = () => highlight(name.dataset.video);
  name.onpointerleave = () => highlight();
}
for (const button of all("button[data-time]")) {
  button.onclick = () => {
    pickFrame(Number(button.dataset.of), Number(button.dataset.time));
    byId("picker").scrollIntoView();
  };
}
addEventListener("resize", drawCharts);
drawCharts();
if (hasPicker) {
  byId("video").hidden = byId("video").length < 2;
  byId("video").onchange = showFrame;
  byId("frame").oninput = showFrame;
  showFrame();
}
