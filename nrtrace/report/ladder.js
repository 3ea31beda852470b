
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

function groupsOf(rungs, keyOf) {
  return [...new Set(rungs.map(keyOf))].map((key) => rungs.filter((rung) => keyOf(rung) === key));
}

// Of rungs in order of bit rate: those that no mixture of two others beats.
function convexHull(rungs) {
  const slope = (from, to) => (to.value - from.value) / (to.bitrate - from.bitrate);
  const hull = [];
  for (const rung of rungs) {
    if (hull.length && rung.value <= hull.at(-1).value) continue;
    while (hull.length > 1 && slope(hull.at(-2), hull.at(-1)) <= slope(hull.at(-1), rung)) hull.pop();
    hull.push(rung);
  }
  return hull;
}

// A ladder's rungs of one size and codec are joined, and labelled under the last of them.
function drawCurves(svg, byRate, pointOf) {
  const differ = (key) => new Set(byRate.map((rung) => rung[key])).size > 1;
  for (const curve of groupsOf(byRate, (rung) => `${rung.ladder} ${rung.codec} ${rung.size}`)) {
    svgNode("polyline", { class: "curve", points: curve.map(pointOf).join(" "), fill: "none", stroke: "#b6c0ca" }, svg);
    const last = curve.at(-1);
    const [x, y] = pointOf(last);
    const words = ["size", "codec"].filter(differ).map((key) => last[key]);
    svgNode("text", { class: "curve", x: x + DOT_RADIUS + 2, y: y + 2 * DOT_RADIUS + 4 }, svg, words.join(" "));
  }
}

// Each rung has a video, name, colour, ladder, codec, size, bitrate, value, low, high and isBeaten.
function drawLadder(box, label, rungs, withHull) {
  box.replaceChildren();
  if (!rungs.length) return;
  const across = withHeadroom(extremes(rungs.map((rung) => Math.log10(rung.bitrate))), 0.15);
  const up = withHeadroom(extremes(rungs.flatMap((rung) => [rung.value, rung.low, rung.high])));
  const plot = new Plot(box.clientWidth, LADDER_HEIGHT, across, up);
  const title = `${label} against bits a second`;
  const svg = svgNode("svg", { width: plot.width, height: plot.height, role: "img", "aria-label": title }, box);
  drawAxes(svg, plot, title, rateTicks(plot));
  const pointOf = (rung) => [plot.x(Math.log10(rung.bitrate)), plot.y(rung.value)];
  const byRate = [...rungs].sort((a, b) => a.bitrate - b.bitrate || b.value - a.value);
  drawCurves(svg, byRate, pointOf);
  for (const ladder of withHull ? groupsOf(byRate, (rung) => rung.ladder) : []) {
    const dashed = { fill: "none", stroke: "#1d2733", "stroke-width": 1.5, "stroke-dasharray": "6 4" };
    svgNode("polyline", { class: "hull", points: convexHull(ladder).map(pointOf).join(" "), ...dashed }, svg);
  }
  const reading = addReading(box);
  for (const rung of rungs) {
    const [x, y] = pointOf(rung);
    const group = svgNode("g", { "data-video": rung.video }, svg);
    const range = { y1: plot.y(rung.low ?? rung.value), y2: plot.y(rung.high ?? rung.value) };
    svgNode("line", { x1: x, x2: x, ...range, stroke: rung.colour, opacity: 0.5 }, group);
    const paint = rung.isBeaten ? { fill: "#fff", stroke: rung.colour } : { fill: rung.colour, stroke: "#fff" };
    svgNode("circle", { cx: x, cy: y, r: DOT_RADIUS, "stroke-width": 1.5, ...paint }, group);
    const facts = [rung.size, `${rateText(rung.bitrate)}bit/s`, `${label} ${shortNumber(rung.value)}`].filter(Boolean);
    group.onpointerenter = () => (reading.textContent = `${rung.name}: ${facts.join(" \u00b7 ")}`);
  }
}
