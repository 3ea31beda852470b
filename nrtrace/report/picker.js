// One frame's blocks and vectors, over its decoded picture if there is one. maps.py packs the data.

const MODES = [["intra", "#e2725b"], ["inter", "#4c8fd0"], ["skipped or direct", "#7fc9a0"]];
const LISTS = [["list 0", "#ffe14d"], ["list 1", "#4de1ff"]];
const UNKNOWN_QP = -128;

async function unpackRows(text, width) {
  const bytes = Uint8Array.from(atob(text), (character) => character.charCodeAt(0));
  const inflated = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
  const cells = new Int16Array(await new Response(inflated).arrayBuffer()), count = cells.length / width;
  return Array.from({ length: count }, (_, row) => Array.from({ length: width }, (_, column) => cells[column * count + row]));
}

async function loadFrame(map) {
  const picture = map.picture && Object.assign(new Image(), { src: `data:image/jpeg;base64,${map.picture}` });
  const [boxes, vectors] = await Promise.all([unpackRows(map.boxes, 6), unpackRows(map.vectors, 5), picture?.decode()]);
  return { boxes, vectors, picture };
}

// Each layer paints itself and returns its legend.
const LAYERS = {
  none: () => [],
  partition(context, { boxes }) {
    context.strokeStyle = "rgba(255, 255, 255, 0.75)";
    context.beginPath();
    for (const [x, y, width, height] of boxes) context.rect(x, y, width, height);
    context.stroke();
    return [];
  },
  mode(context, { boxes }) {
    for (const [x, y, width, height, mode] of boxes) {
      context.fillStyle = `${MODES[mode][1]}a0`;
      context.fillRect(x, y, width, height);
    }
    return MODES;
  },
  qp(context, { boxes }) {
    const known = boxes.filter((box) => box[5] !== UNKNOWN_QP), qps = new Set(known.map((box) => box[5]));
    const least = Math.min(...qps), most = Math.max(...qps);
    const colour = (qp) => {
      const share = (qp - least) / (most - least || 1);
      return `hsla(${230 - 180 * share}, 80%, ${35 + 25 * share}%, 0.7)`;
    };
    for (const [x, y, width, height, , qp] of known) {
      context.fillStyle = colour(qp);
      context.fillRect(x, y, width, height);
    }
    const marks = known.length ? new Set([least, Math.round((least + most) / 2), most]) : [];
    return [...marks].map((qp) => [`QP ${qp}`, colour(qp)]);
  },
  vectors(context, { vectors }) {
    LISTS.forEach(([, colour], list) => {
      context.strokeStyle = context.fillStyle = colour;
      context.beginPath();
      for (const [x, y, side, dx, dy] of vectors) {
        if (side !== list) continue;
        context.fillRect(x - context.lineWidth, y - context.lineWidth, 2 * context.lineWidth, 2 * context.lineWidth);
        context.moveTo(x, y);
        context.lineTo(x + dx / 4, y + dy / 4);
      }
      context.stroke();
    });
    return vectors.length ? LISTS : [["no vectors in this frame", "transparent"]];
  },
};

function drawFrame(canvas, map, frame, layer) {
  const scale = Math.max(1, Math.ceil(1600 / Math.max(map.width, map.height)));
  canvas.width = map.width * scale;
  canvas.height = map.height * scale;
  const context = canvas.getContext("2d");
  context.scale(scale, scale);
  context.fillStyle = "#39434d";
  context.fillRect(0, 0, map.width, map.height);
  if (frame.picture) context.drawImage(frame.picture, 0, 0, ...map.picture_size);
  context.lineWidth = Math.max((0.8 * map.width) / canvas.clientWidth, 1 / scale);
  return LAYERS[layer](context, frame);
}

function describeBlock(canvas, map, frame, event) {
  const x = (event.offsetX / canvas.clientWidth) * map.width, y = (event.offsetY / canvas.clientHeight) * map.height;
  const box = frame.boxes.find(([left, top, width, height]) => x >= left && x < left + width && y >= top && y < top + height);
  if (!box) return "";
  const [left, top, width, height, mode, qp] = box;
  return `${width}\u00d7${height} at (${left}, ${top}): ${MODES[mode][0]}${qp === UNKNOWN_QP ? "" : `, QP ${qp}`}`;
}
