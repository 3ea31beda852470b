"use strict";
// Line charts over frames, drawn at the width that they are given. Lengths are in CSS pixels.

const MARGIN = { left: 44, right: 10, top: 24, bottom: 24 }; // room for the title and the ticks
const HEADROOM = 0.06; // of the values' range, above and below them
const FRAME_TICK_SPACING = 90;
const STRIP_PITCH = 11;
const STRIP_HEIGHT = 8;
const DENSE_POINTS = 300; // a line of more is drawn thin
const RED = "#d1452f";
const TYPE_COLOURS = { I: RED, P: "#4c8fd0", B: "#d5e3f1" };

function svgNode(name, attributes, parent, text) {
  const node = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [key, value] of Object.entries(attributes)) node.setAttribute(key, value);
  if (text !== undefined) node.textContent = text;
  parent.append(node);
  return node;
}

function shortNumber(value) {
  if (Math.abs(value) >= 1000) return `${Number((value / 1000).toPrecision(3))}k`;
  return `${Number(value.toPrecision(4))}`;
}

// About `count` round numbers from low to high.
function ticks(low, high, count, leastStep = 0) {
  const roughStep = (high - low) / count;
  const power = 10 ** Math.floor(Math.log10(roughStep));
  const factor = [1, 2, 5, 10].find((candidate) => candidate * power >= roughStep);
  const step = Math.max(factor * power, leastStep);
  const found = [];
  for (let n = Math.ceil(low / step); n * step <= high; n++) found.push(n * step);
  return found;
}

// The index of the first value that is nearest to the wanted one.
function nearest(values, wanted) {
  const distances = values.map((value) => Math.abs(value - wanted));
  return distances.indexOf(Math.min(...distances));
}

// Where frames and values fall in a chart. A frame has a slot, and its point is in the middle of that.
class Plot {
  constructor(width, height, values, lastFrame) {
    this.width = width;
    this.height = height;
    this.left = MARGIN.left;
    this.right = width - MARGIN.right;
    this.top = MARGIN.top;
    this.bottom = height - MARGIN.bottom;
    this.lastFrame = lastFrame;
    const least = Math.min(...values);
    const most = Math.max(...values);
    const headroom = (most - least || 1) * HEADROOM;
    this.low = least - headroom;
    this.high = most + headroom;
  }

  x(frame) {
    return this.left + ((frame + 0.5) / (this.lastFrame + 1)) * (this.right - this.left);
  }

  y(value) {
    return this.bottom - ((value - this.low) / (this.high - this.low)) * (this.bottom - this.top);
  }

  frameAt(x) {
    return ((x - this.left) / (this.right - this.left)) * (this.lastFrame + 1) - 0.5;
  }

  // As SVG writes them. Nulls are left out.
  points(frames, values) {
    return frames.flatMap((frame, i) => (values[i] === null ? [] : [`${this.x(frame)},${this.y(values[i])}`]));
  }
}

function drawAxes(svg, plot, label) {
  svgNode("text", { x: 0, y: 12, "font-weight": 600 }, svg, label);
  for (const value of ticks(plot.low, plot.high, 5)) {
    const y = plot.y(value);
    svgNode("line", { x1: plot.left, x2: plot.right, y1: y, y2: y, stroke: "#e8ecf0" }, svg);
    svgNode("text", { x: plot.left - 6, y: y + 4, "text-anchor": "end" }, svg, shortNumber(value));
  }
  for (const frame of ticks(0, plot.lastFrame, plot.width / FRAME_TICK_SPACING, 1)) {
    svgNode("text", { x: plot.x(frame), y: plot.bottom + 15, "text-anchor": "middle" }, svg, shortNumber(frame));
  }
}

function shadeWorst(svg, plot, stretches, fill) {
  for (const [first, last] of stretches) {
    const width = Math.max(plot.x(last + 1) - plot.x(first), 3); // visible even in a long video
    const area = { x: plot.x(first - 0.5), width, y: plot.top, height: plot.bottom - plot.top };
    svgNode("rect", { ...area, class: "worst", fill, opacity: 0.12 }, svg);
  }
}

function drawLine(svg, plot, line) {
  if (line.low) {
    const outline = [...plot.points(line.frames, line.low), ...plot.points(line.frames, line.high).reverse()];
    svgNode("polygon", { points: outline.join(" "), fill: line.colour, opacity: 0.13 }, svg);
  }
  const path = plot.points(line.frames, line.values);
  const attributes = {
    points: [path[0], ...path].join(" "), // the first twice, so that a single frame shows as a dot
    fill: "none",
    stroke: line.colour,
    "stroke-width": path.length > DENSE_POINTS ? 1 : 1.7,
    "stroke-linecap": "round",
  };
  svgNode("polyline", attributes, svg);
}

// A row of frame types under the chart.
function drawStrip(svg, plot, line, row) {
  const y = plot.height - 2 + STRIP_PITCH * row;
  const radius = STRIP_HEIGHT / 2;
  svgNode("circle", { cx: plot.left - 12, cy: y + radius, r: radius, fill: line.colour }, svg);
  const step = (plot.x(line.frames.at(-1) + 0.5) - plot.left) / line.types.length;
  const width = step > 5 ? step - 1 : step + 0.3; // wide cells get a gap, and narrow ones overlap to hide their seams
  [...line.types].forEach((type, i) => {
    const fill = TYPE_COLOURS[type] ?? TYPE_COLOURS.B;
    svgNode("rect", { x: plot.left + i * step, y, width, height: STRIP_HEIGHT, fill }, svg);
  });
}

function valueAt(line, frame) {
  return frame > line.frames.at(-1) ? null : line.values[nearest(line.frames, frame)];
}

// Shows the values under the pointer, and hands the frame under a click to `onPick`.
function followPointer(box, svg, plot, lines, onPick) {
  const cursor = svgNode("line", { y1: plot.top, y2: plot.bottom, stroke: "#5d6873", visibility: "hidden" }, svg);
  const reading = document.createElement("p");
  reading.className = "reading";
  box.append(reading);
  const frameUnder = (event) => plot.frameAt(event.clientX - svg.getBoundingClientRect().left);
  svg.onpointermove = (event) => {
    const frame = Math.round(Math.min(Math.max(frameUnder(event), 0), plot.lastFrame));
    const values = lines.map((line) => valueAt(line, frame) ?? "\u2013");
    reading.textContent = `frame ${frame}: ${values.join(", ")}`;
    cursor.setAttribute("x1", plot.x(frame));
    cursor.setAttribute("x2", plot.x(frame));
    cursor.setAttribute("visibility", "visible");
  };
  svg.onclick = (event) => onPick(frameUnder(event));
}

// Each line has a colour, frames and values; and perhaps low and high (a band), worst (stretches) and types.
function drawChart(box, label, lines, height, onPick) {
  box.replaceChildren();
  const values = lines.flatMap((line) => [line.values, line.low ?? [], line.high ?? []].flat());
  const known = values.filter((value) => value !== null);
  if (!known.length) return;
  const lastFrame = Math.max(...lines.map((line) => line.frames.at(-1)), 1);
  const plot = new Plot(box.clientWidth, height, known, lastFrame);
  const typed = lines.filter((line) => line.types);
  const size = { width: plot.width, height: height + STRIP_PITCH * typed.length };
  const svg = svgNode("svg", { ...size, role: "img", "aria-label": label }, box);

  drawAxes(svg, plot, label);
  for (const line of lines) {
    shadeWorst(svg, plot, line.worst ?? [], lines.length > 1 ? line.colour : RED);
    drawLine(svg, plot, line);
  }
  typed.forEach((line, row) => drawStrip(svg, plot, line, row));
  followPointer(box, svg, plot, lines, onPick);
}
