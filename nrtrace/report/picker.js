// One frame's blocks and vectors, over its decoded picture if there is one. maps.py packs the data.

const MODES = [
  { label: "intra", colour: "#e2725b" },
  { label: "inter", colour: "#4c8fd0" },
  { label: "skipped or direct", colour: "#7fc9a0" },
];
const LISTS = [
  { label: "list 0", colour: "#ffe14d" },
  { label: "list 1", colour: "#4de1ff" },
];
const BOX_COLUMNS = ["x", "y", "width", "height", "mode", "qp"];
const VECTOR_COLUMNS = ["x", "y", "list", "dx", "dy"];
const VECTOR_UNITS = 4; // in a pixel
const UNKNOWN_QP = -128;
const MODE_ALPHA = "a0"; // the picture shows through
const LEAST_CANVAS_SIDE = 1600; // a smaller picture is enlarged, so that the lines on it stay thin

// Rows as objects, from deflated columns of int16 in base 64.
async function unpackRows(text, columns) {
  if (text === undefined) return []; // the codec's blocks are not read
  const bytes = Uint8Array.from(atob(text), (character) => character.charCodeAt(0));
  const inflated = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
  const cells = new Int16Array(await new Response(inflated).arrayBuffer());
  const rows = Array.from({ length: cells.length / columns.length }, () => ({}));
  let next = 0;
  for (const column of columns) {
    for (const row of rows) row[column] = cells[next++];
  }
  return rows;
}

async function loadPicture(jpeg) {
  if (!jpeg) return null;
  const picture = new Image();
  picture.src = `data:image/jpeg;base64,${jpeg}`;
  await picture.decode();
  return picture;
}

async function loadFrame(map) {
  const [boxes, vectors, picture] = await Promise.all([
    unpackRows(map.boxes, BOX_COLUMNS),
    unpackRows(map.vectors, VECTOR_COLUMNS),
    loadPicture(map.picture),
  ]);
  return { boxes, vectors, picture };
}

function fillBox(context, box, colour) {
  context.fillStyle = colour;
  context.fillRect(box.x, box.y, box.width, box.height);
}

function paintPartitions(context, { boxes }) {
  context.strokeStyle = "rgba(255, 255, 255, 0.75)";
  context.beginPath();
  for (const box of boxes) context.rect(box.x, box.y, box.width, box.height);
  context.stroke();
  return [];
}

function paintModes(context, { boxes }) {
  for (const box of boxes) fillBox(context, box, MODES[box.mode].colour + MODE_ALPHA);
  return MODES;
}

// From dark blue for the frame's least QP to yellow for its greatest.
function paintQps(context, { boxes }) {
  const known = boxes.filter((box) => box.qp !== UNKNOWN_QP);
  if (!known.length) return [];
  const qps = new Set(known.map((box) => box.qp));
  const least = Math.min(...qps);
  const most = Math.max(...qps);
  const colourOf = (qp) => {
    const share = (qp - least) / (most - least || 1);
    return `hsla(${230 - 180 * share}, 80%, ${35 + 25 * share}%, 0.7)`;
  };
  for (const box of known) fillBox(context, box, colourOf(box.qp));
  const marks = new Set([least, Math.round((least + most) / 2), most]);
  return [...marks].map((qp) => ({ label: `QP ${qp}`, colour: colourOf(qp) }));
}

function paintVectors(context, { vectors }) {
  if (!vectors.length) return [{ label: "no vectors in this frame", colour: "transparent" }];
  const radius = context.lineWidth; // of the dot at a vector's origin
  LISTS.forEach(({ colour }, list) => {
    context.strokeStyle = colour;
    context.fillStyle = colour;
    context.beginPath();
    for (const { x, y, dx, dy } of vectors.filter((vector) => vector.list === list)) {
      context.fillRect(x - radius, y - radius, 2 * radius, 2 * radius);
      context.moveTo(x, y);
      context.lineTo(x + dx / VECTOR_UNITS, y + dy / VECTOR_UNITS);
    }
    context.stroke();
  });
  return LISTS;
}

// Each layer paints itself and returns its legend.
const LAYERS = { none: () => [], partition: paintPartitions, mode: paintModes, qp: paintQps, vectors: paintVectors };

// Returns the layer's legend.
function drawFrame(canvas, map, frame, layer) {
  const scale = Math.max(1, Math.ceil(LEAST_CANVAS_SIDE / Math.max(map.width, map.height)));
  canvas.width = map.width * scale;
  canvas.height = map.height * scale;
  const context = canvas.getContext("2d");
  context.scale(scale, scale);
  context.fillStyle = "#39434d";
  context.fillRect(0, 0, map.width, map.height);
  if (frame.picture) context.drawImage(frame.picture, 0, 0, ...map.picture_size);
  const screenPixel = map.width / canvas.clientWidth;
  context.lineWidth = Math.max(0.8 * screenPixel, 1 / scale);
  return LAYERS[layer](context, frame);
}

function holds(box, x, y) {
  return x >= box.x && x < box.x + box.width && y >= box.y && y < box.y + box.height;
}

// The block under the pointer, in words.
function describeBlock(canvas, map, frame, event) {
  const x = (event.offsetX / canvas.clientWidth) * map.width;
  const y = (event.offsetY / canvas.clientHeight) * map.height;
  const box = frame.boxes.find((candidate) => holds(candidate, x, y));
  if (!box) return "";
  const qp = box.qp === UNKNOWN_QP ? "" : `, QP ${box.qp}`;
  return `${box.width}\u00d7${box.height} at (${box.x}, ${box.y}): ${MODES[box.mode].label}${qp}`;
}
