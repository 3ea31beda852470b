"use strict";
// What the charts share: SVG, numbers as text, and axes. Lengths are in CSS pixels.

const MARGIN = { left: 44, right: 14, top: 24, bottom: 24 }; // room for the title and the ticks
const HEADROOM = 0.06; // of the values' range, above and below them
const TICK_SPACING = 90;
const CLOCK_STEPS = [1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600]; // seconds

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

// As in times.py: 12:40, 0:01.25 or 1:02:03.
function clockText(seconds) {
  const hundredths = Math.round(100 * seconds);
  const hours = Math.floor(hundredths / 360000);
  const minutes = Math.floor(hundredths / 6000) % 60;
  const rest = (hundredths % 6000) / 100;
  const padded = (number) => (number < 10 ? `0${number}` : `${number}`);
  return hours ? `${hours}:${padded(minutes)}:${padded(rest)}` : `${minutes}:${padded(rest)}`;
}

function roundStep(roughStep) {
  const power = 10 ** Math.floor(Math.log10(roughStep));
  return power * [1, 2, 5, 10].find((factor) => factor * power >= roughStep);
}

function clockStep(roughStep) {
  if (roughStep < 0.5) return Math.max(roundStep(roughStep), 0.01);
  return CLOCK_STEPS.find((step) => step >= roughStep) ?? 3600 * roundStep(roughStep / 3600);
}

function multiples(step, [low, high]) {
  const found = [];
  for (let n = Math.ceil(low / step); n * step <= high; n++) found.push(n * step);
  return found;
}

function extremes(values) {
  const known = values.filter((value) => value !== null);
  return known.length ? [known.reduce((a, b) => Math.min(a, b)), known.reduce((a, b) => Math.max(a, b))] : null;
}

function withHeadroom([least, most], share = HEADROOM) {
  const headroom = (most - least || 1) * share;
  return [least - headroom, most + headroom];
}

// The index of the first value that is nearest to the wanted one.
function nearest(values, wanted) {
  const isNearer = (index, best) => Math.abs(values[index] - wanted) < Math.abs(values[best] - wanted);
  return values.reduce((best, _, index) => (isNearer(index, best) ? index : best), 0);
}

// Where values fall in a chart. `across` and `up` are the ranges of its axes.
class Plot {
  constructor(width, height, across, up) {
    Object.assign(this, { width, height, across, up });
    this.left = MARGIN.left;
    this.right = width - MARGIN.right;
    this.top = MARGIN.top;
    this.bottom = height - MARGIN.bottom;
  }

  x(value) {
    const [low, high] = this.across;
    return this.left + ((value - low) / (high - low)) * (this.right - this.left);
  }

  y(value) {
    const [low, high] = this.up;
    return this.bottom - ((value - low) / (high - low)) * (this.bottom - this.top);
  }

  valueAtX(x) {
    const [low, high] = this.across;
    const share = (x - this.left) / (this.right - this.left);
    return low + Math.min(Math.max(share, 0), 1) * (high - low);
  }

  // Between the ticks of the horizontal axis.
  get roughStep() {
    return ((this.across[1] - this.across[0]) * TICK_SPACING) / this.width;
  }
}

// `ticks` are pairs of a value on the horizontal axis and its text.
function drawAxes(svg, plot, label, ticks) {
  svgNode("text", { x: 0, y: 12, "font-weight": 600 }, svg, label);
  for (const value of multiples(roundStep((plot.up[1] - plot.up[0]) / 5), plot.up)) {
    const y = plot.y(value);
    svgNode("line", { x1: plot.left, x2: plot.right, y1: y, y2: y, stroke: "#e8ecf0" }, svg);
    svgNode("text", { x: plot.left - 6, y: y + 4, "text-anchor": "end" }, svg, shortNumber(value));
  }
  for (const [value, text] of ticks) {
    svgNode("text", { x: plot.x(value), y: plot.bottom + 15, "text-anchor": "middle", class: "tick" }, svg, text);
  }
}

// The line of text under a chart, for what the pointer is on.
function addReading(box) {
  const reading = document.createElement("p");
  reading.className = "reading";
  box.append(reading);
  return reading;
}
