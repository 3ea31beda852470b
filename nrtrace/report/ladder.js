
// What several videos lead with: a table that sorts, and quality against bit rate.

const DOT_RADIUS = 6;
const LADDER_HEIGHT = 300;

// A click on a heading sorts the rows by that column, and another turns them round. Empty cells go last.
function makeSortable(table) {
  const headings = [...table.tHead.rows[0].cells];
  headings.forEach((heading, column) => {
    heading.querySelector("button").onclick = () => {
      const sign = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
      for (const other of headings) other.removeAttribute("aria-sort");
      heading.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
      const keyOf = (row) => JSON.parse(row.cells[column].dataset.key);
      const compare = (a, b) => {
        if (a === null || b === null) return (a === null) - (b === null);
        return sign * (typeof a === "string" ? a.localeCompare(b, undefined, { numeric: true }) : a - b);
      };
      table.tBodies[0].append(...[...table.tBodies[0].rows].sort((a, b) => compare(keyOf(a), keyOf(b))));
    };
  });
}

function rateText(bitrate) {
  return bitrate >= 1e6 ? `${Number((bitrate / 1e6).toPrecision(3))}M` : shortNumber(bitrate);
}

// The axis is logarithmic. Over a narrow range its ticks are any round numbers, and else 1, 2 and 5 in each decade.
function rateTicks(plot) {
  const [low, high] = plot.across.map((exponent) => 10 ** exponent);
  const factors = plot.roughStep > 0.5 ? [1] : [1, 2, 5];
  const inDecades = multiples(1, [0, 12]).flatMap((exponent) => factors.map((factor) => factor * 10 ** exponent));
  const sparse = inDecades.filter((rate) => rate >= low && rate <= high);
  const rates = sparse.length >= 2 ? sparse : multiples(roundStep((high - low) / 4), [low, high]);
  return rates.map((rate) => [Math.log10(rate), rateText(rate)]);
}

// Each rung has a video, name, colour, size, bitrate, value, low and high. Those with one `curve` are joined.
function drawLadder(box, label, rungs) {
  box.replaceChildren();
  if (!rungs.length) return;
  const across = withHeadroom(extremes(rungs.map((rung) => Math.log10(rung.bitrate))), 0.1);
  const up = withHeadroom(extremes(rungs.flatMap((rung) => [rung.value, rung.low, rung.high])));
  const plot = new Plot(box.clientWidth, LADDER_HEIGHT, across, up);
  const title = `${label} against bits a second`;
  const svg = svgNode("svg", { width: plot.width, height: plot.height, role: "img", "aria-label": title }, box);
  drawAxes(svg, plot, title, rateTicks(plot));
  const xOf = (rung) => plot.x(Math.log10(rung.bitrate));
  const byRate = [...rungs].sort((a, b) => a.bitrate - b.bitrate);
  for (const curve of new Set(rungs.map((rung) => rung.curve).filter(Boolean))) {
    const points = byRate.filter((rung) => rung.curve === curve).map((rung) => `${xOf(rung)},${plot.y(rung.value)}`);
    svgNode("polyline", { points: points.join(" "), fill: "none", stroke: "#b6c0ca" }, svg);
  }
  const reading = addReading(box);
  for (const rung of rungs) {
    const x = xOf(rung);
    const group = svgNode("g", { "data-video": rung.video }, svg);
    const range = { y1: plot.y(rung.low ?? rung.value), y2: plot.y(rung.high ?? rung.value) };
    svgNode("line", { x1: x, x2: x, ...range, stroke: rung.colour, opacity: 0.5 }, group);
    svgNode("circle", { cx: x, cy: plot.y(rung.value), r: DOT_RADIUS, fill: rung.colour, stroke: "#fff" }, group);
    const facts = [rung.size, `${rateText(rung.bitrate)}bit/s`, `${label} ${shortNumber(rung.value)}`].filter(Boolean);
    group.onpointerenter = () => (reading.textContent = `${rung.name}: ${facts.join(" \u00b7 ")}`);
  }
}
