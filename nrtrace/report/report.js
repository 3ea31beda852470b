// Ties the page's controls to its charts and its frame picker. series.py makes each video's data.

const QUALITY_CHART_HEIGHT = 270;
const CHART_HEIGHT = 190;

const byId = (id) => document.getElementById(id);
const { colours, labels, videos } = JSON.parse(byId("data").textContent);
const hasPicker = byId("picker") !== null;
const chosen = { metric: null, layer: "partition" };
let wantedMap; // frames load in the background, and only the last one asked for is drawn

function labelOf(metric) {
  return labels[metric] ?? metric;
}

// A line for each video that has this column in this group of its data. `extras` adds to a video's line.
function linesOf(group, column, extras = () => ({})) {
  return videos.flatMap((video, index) => {
    const series = video[group] ?? {};
    if (!series[column]) return [];
    const colour = colours[index % colours.length];
    return [{ colour, frames: series.frame, values: series[column], ...extras(video) }];
  });
}

function qualityLines(metric) {
  return linesOf("series", metric, (video) => {
    const marks = { worst: video.worst[metric], types: video.types };
    if (videos.length > 1) return marks; // several bands would hide each other
    return { ...marks, low: video.series[`${metric}_low`], high: video.series[`${metric}_high`] };
  });
}

function drawCharts() {
  const { metric } = chosen;
  if (metric) {
    drawChart(byId("quality"), `${labelOf(metric)} by frame`, qualityLines(metric), QUALITY_CHART_HEIGHT, pickFrame);
  }
  for (const box of document.querySelectorAll(".chart[data-column]")) {
    drawChart(box, box.dataset.label, linesOf(box.dataset.of, box.dataset.column), CHART_HEIGHT, pickFrame);
  }
  for (const table of document.querySelectorAll("[data-metric]")) table.hidden = table.dataset.metric !== metric;
}

function chosenMaps() {
  return videos[byId("video").value].maps;
}

// Shows the nearest frame that has a map.
function pickFrame(frame) {
  if (!hasPicker) return;
  const mapped = chosenMaps().map((map) => map.frame);
  byId("frame").value = nearest(mapped, frame);
  showFrame();
}

function swatch({ label, colour }) {
  const dot = document.createElement("span");
  dot.className = "dot";
  dot.style.background = colour;
  return [dot, `${label}\u2003`];
}

function captionOf(map) {
  const named = { qp_mean: "mean QP", n_bytes: "bytes", [chosen.metric]: labelOf(chosen.metric) };
  const known = Object.keys(named).filter((column) => map[column] != null);
  const facts = known.map((column) => `${named[column]} ${shortNumber(map[column])}`);
  return [`Frame ${map.frame}`, map.frame_type, ...facts].join(" \u00b7 ");
}

async function showFrame() {
  const maps = chosenMaps();
  byId("frame").max = maps.length - 1;
  const map = maps[byId("frame").value];
  wantedMap = map;
  const frame = await loadFrame(map);
  if (map !== wantedMap) return;
  const canvas = byId("map");
  const legend = drawFrame(canvas, map, frame, chosen.layer);
  byId("legend").replaceChildren(...legend.flatMap(swatch));
  byId("caption").textContent = captionOf(map);
  canvas.dataset.shown = `${map.frame} ${chosen.layer}`;
  canvas.onpointermove = (event) => {
    byId("block").textContent = describeBlock(canvas, map, frame, event);
  };
}

// Lets a group of buttons set `chosen[name]`, and presses the preferred one, or else the first.
function offer(name, preferred, redraw) {
  const buttons = [...document.querySelectorAll(`#${name} button`)];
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
  choose(buttons.find((button) => button.dataset.value === preferred) ?? buttons[0]);
}

offer("metric", "vmaf", () => {
  drawCharts();
  if (hasPicker) showFrame();
});
offer("layer", "partition", showFrame);
addEventListener("resize", drawCharts);
drawCharts();
if (hasPicker) {
  byId("video").hidden = byId("video").length < 2;
  byId("video").onchange = showFrame;
  byId("frame").oninput = showFrame;
  showFrame();
}
