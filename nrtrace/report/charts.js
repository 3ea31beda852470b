"use strict";
// Line charts over frames, drawn at the width that they are given.

function svgNode(name, attributes, parent, text) {
  const node = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [key, value] of Object.entries(attributes)) node.setAttribute(key, value);
  if (text !== undefined) node.textContent = text;
  parent.append(node);
  return node;
}

function shortNumber(value) {
  return Math.abs(value) >= 1000 ? `${+(value / 1000).toPrecision(3)}k` : `${+value.toPrecision(4)}`;
}

function ticks(low, high, count, least = 0) {
  const rough = (high - low) / count, power = 10 ** Math.floor(Math.log10(rough));
  const step = Math.max([1, 2, 5, 10].find((factor) => factor * power >= rough) * power, least);
  const found = [];
  for (let n = Math.ceil(low / step); n * step <= high; n++) found.push(n * step);
  return found;
}

function nearest(values, wanted) {
  return values.reduce((best, value, i) => (Math.abs(value - wanted) < Math.abs(values[best] - wanted) ? i : best), 0);
}

// Each line has a name, a colour, frames and values; and perhaps low and high (a band), worst (spans) and types.
function drawChart(box, label, lines, height, onPick) {
  box.replaceChildren();
  const all = lines.flatMap((line) => [line.values, line.low ?? [], line.high ?? []].flat()).filter((v) => v !== null);
  if (!all.length) return;
  const strips = lines.filter((line) => line.types), width = box.clientWidth;
  const left = 44, right = width - 10, top = 24, bottom = height - 24, stripsTop = height - 2;
  const svg = svgNode("svg", { width, height: height + 11 * strips.length, role: "img", "aria-label": label }, box);
  const least = Math.min(...all), most = Math.max(...all), margin = (most - least || 1) * 0.06;
  const last = Math.max(...lines.map((line) => line.frames.at(-1)), 1);
  const x = (frame) => left + ((frame + 0.5) / (last + 1)) * (right - left);
  const y = (value) => bottom - ((value - least + margin) / (most - least + 2 * margin)) * (bottom - top);
  const points = (line, values) => line.frames.flatMap((f, i) => (values[i] === null ? [] : [`${x(f)},${y(values[i])}`]));

  svgNode("text", { x: 0, y: 12, "font-weight": 600 }, svg, label);
  for (const value of ticks(least - margin, most + margin, 5)) {
    svgNode("line", { x1: left, x2: right, y1: y(value), y2: y(value), stroke: "#e8ecf0" }, svg);
    svgNode("text", { x: left - 6, y: y(value) + 4, "text-anchor": "end" }, svg, shortNumber(value));
  }
  for (const frame of ticks(0, last, width / 90, 1))
    svgNode("text", { x: x(frame), y: bottom + 15, "text-anchor": "middle" }, svg, shortNumber(frame));
  for (const line of lines) {
    for (const [start, end] of line.worst ?? []) {
      const span = { x: x(start - 0.5), width: Math.max(x(end + 1) - x(start), 3), y: top, height: bottom - top };
      svgNode("rect", { ...span, class: "worst", fill: lines.length > 1 ? line.colour : "#d1452f", opacity: 0.12 }, svg);
    }
    if (line.low) {
      const band = [...points(line, line.low), ...points(line, line.high).reverse()];
      svgNode("polygon", { points: band.join(" "), fill: line.colour, opacity: 0.13 }, svg);
    }
    const path = points(line, line.values);
    const stroke = { fill: "none", stroke: line.colour, "stroke-width": path.length > 300 ? 1 : 1.7, "stroke-linecap": "round" };
    svgNode("polyline", { points: [path[0], ...path].join(" "), ...stroke }, svg);
  }
  strips.forEach((line, row) => {
    const step = (x(line.frames.at(-1) + 0.5) - left) / line.types.length, at = stripsTop + 11 * row;
    svgNode("circle", { cx: left - 12, cy: at + 4, r: 4, fill: line.colour }, svg);
    [...line.types].forEach((type, i) => {
      const fill = { I: "#d1452f", P: "#4c8fd0" }[type] ?? "#d5e3f1";
      svgNode("rect", { x: left + i * step, y: at, width: step > 5 ? step - 1 : step + 0.3, height: 8, fill }, svg);
    });
  });

  const cursor = svgNode("line", { y1: top, y2: bottom, stroke: "#5d6873", visibility: "hidden" }, svg);
  const reading = box.appendChild(Object.assign(document.createElement("p"), { className: "reading" }));
  const frameAt = (event) => ((event.clientX - svg.getBoundingClientRect().left - left) / (right - left)) * (last + 1) - 0.5;
  svg.onpointermove = (event) => {
    const frame = Math.round(Math.min(Math.max(frameAt(event), 0), last));
    const values = lines.map((line) => (frame > line.frames.at(-1) ? null : line.values[nearest(line.frames, frame)]));
    reading.textContent = `frame ${frame}: ${values.map((value) => value ?? "\u2013").join(", ")}`;
    for (const [key, value] of [["x1", x(frame)], ["x2", x(frame)], ["visibility", "visible"]]) cursor.setAttribute(key, value);
  };
  svg.onclick = (event) => onPick(frameAt(event));
}
