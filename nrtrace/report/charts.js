
// Line charts over time. A point stands for one frame, or for several: it then has their least and greatest value.

const STRIP_PITCH = 11;
const STRIP_HEIGHT = 8;
const MOST_STRIPS = 4;
const DENSE_POINTS = 300; // a line of more is drawn thin
const SHORTEST_DRAG = 8; // anything less is a click
const RED = "#d1452f";
const TYPE_COLOURS = { I: RED, P: "#4c8fd0", B: "#d5e3f1" };

// The indices of a line's points between two times, and of one more on each side.
function pointsWithin({ times }, [start, end]) {
  const isIn = (index) => (times[index + 1] ?? times[index]) >= start && (times[index - 1] ?? times[index]) <= end;
  return [...times.keys()].filter(isIn);
}

// The gap in the video that comes straight after a point, if one does.
function gapAfter({ times, gaps }, index) {
  return gaps.find(([start, end]) => times[index] < (start + end) / 2 && (start + end) / 2 < times[index + 1]);
}

// The indices, parted at each gap: a line across one would show values that no frame has.
function unbroken(line, indices) {
  const parts = [[]];
  for (const index of indices) {
    parts.at(-1).push(index);
    if (gapAfter(line, index)) parts.push([]);
  }
  return parts;
}

// As SVG writes them: for each point, its value in each of the columns. Nulls are left out.
function path(plot, line, indices, columns) {
  const corners = (index) => [...new Set(columns.map((values) => values[index]))].filter((value) => value !== null);
  return indices.flatMap((index) => corners(index).map((value) => `${plot.x(line.times[index])},${plot.y(value)}`));
}

function shadeWorst(parent, plot, stretches) {
  for (const { start, end } of stretches) {
    const width = Math.max(plot.x(end) - plot.x(start), 3); // visible even in a long video
    const area = { x: plot.x(start), width, y: plot.top, height: plot.bottom - plot.top };
    svgNode("rect", { ...area, class: "worst", fill: RED, opacity: 0.12 }, parent);
  }
}

function drawLine(parent, plot, line, indices) {
  if (line.low) {
    const outline = [...path(plot, line, indices, [line.low]), ...path(plot, line, indices, [line.high]).reverse()];
    svgNode("polygon", { points: outline.join(" "), fill: line.colour, opacity: 0.13 }, parent);
  }
  const points = path(plot, line, indices, [line.most, line.least]);
  const attributes = {
    points: [...points.slice(0, 1), ...points].join(" "), // the first twice, so that a single frame shows as a dot
    fill: "none",
    stroke: line.colour,
    "stroke-width": points.length > DENSE_POINTS ? 1 : 1.7,
    "stroke-linecap": "round",
    "stroke-linejoin": "round",
    "data-video": line.video,
  };
  svgNode("polyline", attributes, parent);
}

// A row of frame types under the chart.
function drawStrip(parent, plot, line, indices, y) {
  for (const index of indices) {
    const x = plot.x(line.times[index]);
    const step = plot.x(gapAfter(line, index)?.[0] ?? line.times[index + 1] ?? line.end) - x;
    const width = step > 5 ? step - 1 : step + 0.3; // wide cells get a gap, and narrow ones overlap to hide their seams
    const fill = TYPE_COLOURS[line.types[index]] ?? TYPE_COLOURS.B;
    svgNode("rect", { x, y, width, height: STRIP_HEIGHT, fill }, parent);
  }
}

// The line that passes closest to the pointer, and its least value there.
function lineUnder(plot, lines, time, y) {
  const isInGap = (line) => line.gaps.some(([start, end]) => start < time && time < end);
  const crossing = lines.filter((line) => time <= line.end && !isInGap(line));
  const found = crossing.map((line) => ({ line, value: line.least[nearest(line.times, time)] }));
  const known = found.filter(({ value }) => value !== null);
  return known[nearest(known.map(({ value }) => plot.y(value)), y)];
}

// Shows the value under the pointer. A drag goes to `actions.zoom`, and a click to `actions.pick`.
function followPointer(box, svg, plot, lines, actions) {
  const cursor = svgNode("rect", { y: plot.top, height: plot.bottom - plot.top, fill: "#5d6873", width: 0 }, svg);
  const reading = addReading(box);
  const xOf = (event) => event.clientX - svg.getBoundingClientRect().left;
  const yOf = (event) => event.clientY - svg.getBoundingClientRect().top;
  let dragStart = null;
  svg.onpointerdown = (event) => {
    dragStart = xOf(event);
    svg.setPointerCapture(event.pointerId);
  };
  svg.onpointercancel = () => (dragStart = null);
  svg.onpointermove = (event) => {
    const time = plot.valueAtX(xOf(event));
    const under = lineUnder(plot, lines, time, yOf(event));
    reading.textContent = under ? `${clockText(time)} \u00b7 ${under.line.name}: ${under.value}` : clockText(time);
    const from = dragStart ?? plot.x(time);
    cursor.setAttribute("x", Math.min(from, plot.x(time)));
    cursor.setAttribute("width", Math.max(Math.abs(plot.x(time) - from), 1));
    cursor.setAttribute("opacity", dragStart === null ? 1 : 0.2);
  };
  svg.onpointerup = (event) => {
    const ends = [dragStart ?? xOf(event), xOf(event)].sort((a, b) => a - b);
    const [start, end] = ends.map((x) => plot.valueAtX(x));
    dragStart = null;
    if (ends[1] - ends[0] >= SHORTEST_DRAG) actions.zoom([start, end]);
    else actions.pick(lineUnder(plot, lines, end, yOf(event))?.line.video, end);
  };
}

// Each line has a video, name, colour, times, end, gaps, least and most.
// It may also have low and high (a band), worst and types.
function drawChart(box, label, lines, view, height, actions) {
  box.replaceChildren();
  const indices = lines.map((line) => pointsWithin(line, view));
  const columnsOf = (line) => [line.least, line.most, line.low, line.high].filter(Boolean);
  const values = lines.flatMap((line, n) => columnsOf(line).flatMap((column) => indices[n].map((i) => column[i])));
  const plot = new Plot(box.clientWidth, height, view, withHeadroom(extremes(values) ?? [0, 1]));
  const nStrips = lines.length <= MOST_STRIPS && lines.some((line) => line.types) ? lines.length : 0;
  const size = { width: plot.width, height: height + STRIP_PITCH * nStrips };
  const svg = svgNode("svg", { ...size, role: "img", "aria-label": label }, box);
  const ticks = multiples(clockStep(plot.roughStep), view).map((time) => [time, clockText(time)]);
  drawAxes(svg, plot, label, ticks);

  // An inner drawing clips what lies outside the view.
  const inside = { x: plot.left, width: plot.right - plot.left, height: size.height };
  const clipped = svgNode("svg", { ...inside, viewBox: `${inside.x} 0 ${inside.width} ${inside.height}` }, svg);
  lines.forEach((line, n) => {
    shadeWorst(clipped, plot, line.worst ?? []);
    for (const part of unbroken(line, indices[n])) drawLine(clipped, plot, line, part);
    if (nStrips && line.types) {
      const y = height - 2 + STRIP_PITCH * n;
      svgNode("circle", { cx: plot.left - 12, cy: y + STRIP_HEIGHT / 2, r: STRIP_HEIGHT / 2, fill: line.colour }, svg);
      drawStrip(clipped, plot, line, indices[n], y);
    }
  });
  followPointer(box, svg, plot, lines, actions);
}
