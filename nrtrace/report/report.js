// Ties the page's controls to its charts and its frame picker.

const byId = (id) => document.getElementById(id);
const { colours, labels, videos } = JSON.parse(byId("data").textContent);
const chosen = { metric: null, layer: "partition" };

function linesOf(group, column, extras = () => ({})) {
  return videos.flatMap((video, index) => {
    const series = video[group] ?? {};
    const line = { colour: colours[index % colours.length], frames: series.frame, values: series[column] };
    return series[column] ? [{ ...line, ...extras(video) }] : [];
  });
}

function drawCharts() {
  const { metric } = chosen;
  const band = (series) => (videos.length > 1 ? {} : { low: series[`${metric}_low`], high: series[`${metric}_high`] });
  const extras = (video) => ({ worst: video.worst[metric], types: video.types, ...band(video.series) });
  if (metric) drawChart(byId("quality"), `${labels[metric] ?? metric} by frame`, linesOf("series", metric, extras), 270, pickFrame);
  for (const box of document.querySelectorAll(".chart[data-column]"))
    drawChart(box, box.dataset.label, linesOf(box.dataset.of, box.dataset.column), 190, pickFrame);
  for (const table of document.querySelectorAll("[data-metric]")) table.hidden = table.dataset.metric !== metric;
}

function pickFrame(frame) {
  if (!byId("picker")) return;
  byId("frame").value = nearest(videos[byId("video").value].maps.map((map) => map.frame), frame);
  showFrame();
}

function swatch([text, colour]) {
  const dot = Object.assign(document.createElement("span"), { className: "dot" });
  dot.style.background = colour;
  return [dot, `${text}\u2003`];
}

let shownMap;
async function showFrame() {
  const { maps } = videos[byId("video").value], canvas = byId("map");
  byId("frame").max = maps.length - 1;
  const map = (shownMap = maps[byId("frame").value]), frame = await loadFrame(map);
  if (map !== shownMap) return; // the reader has moved on
  byId("legend").replaceChildren(...drawFrame(canvas, map, frame, chosen.layer).flatMap(swatch));
  const named = { qp_mean: "mean QP", n_bytes: "bytes", [chosen.metric]: labels[chosen.metric] ?? chosen.metric };
  const facts = Object.entries(named).flatMap(([key, label]) => (map[key] == null ? [] : [`${label} ${shortNumber(map[key])}`]));
  byId("caption").textContent = [`Frame ${map.frame}`, map.frame_type, ...facts].join(" \u00b7 ");
  canvas.dataset.shown = `${map.frame} ${chosen.layer}`;
  canvas.onpointermove = (event) => (byId("block").textContent = describeBlock(canvas, map, frame, event));
}

function offer(name, preferred, redraw) {
  const buttons = [...document.querySelectorAll(`#${name} button`)];
  const choose = (button) => {
    chosen[name] = button.dataset.value;
    for (const other of buttons) other.setAttribute("aria-pressed", other === button);
  };
  for (const button of buttons) button.onclick = () => (choose(button), redraw());
  if (buttons.length) choose(buttons.find((button) => button.dataset.value === preferred) ?? buttons[0]);
}

offer("metric", "vmaf", () => (drawCharts(), byId("picker") && showFrame()));
offer("layer", "partition", showFrame);
addEventListener("resize", drawCharts);
drawCharts();
if (byId("picker")) {
  byId("video").hidden = byId("video").length < 2;
  byId("video").onchange = byId("frame").oninput = showFrame;
  showFrame();
}
