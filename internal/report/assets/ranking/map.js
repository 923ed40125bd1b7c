// @ts-check

// The map of the structures.

import { button, data, element, rankText, short, structures, text, topScore } from "./common.js";

/** @import { Structure } from "./common.js" */

// From this many structures on, they are drawn small.
const crowd = 2000;

/**
 * Draws the structures by longitude and latitude, with the most critical on top.
 *
 * @param {HTMLElement} mount
 * @param {(s: Structure) => void} choose
 */
export function connectMap(mount, choose) {
  const canvas = element("canvas");
  canvas.setAttribute("role", "img");
  canvas.setAttribute("aria-label", text("map"));
  const pen = canvas.getContext("2d");
  const placed = structures.filter((s) => s.place);
  const latitude = placed.reduce((sum, s) => sum + (s.place?.[1] ?? 0), 0) / placed.length;
  const squeeze = Math.max(0.05, Math.cos((latitude * Math.PI) / 180));
  const least = placed.reduce((low, s) => Math.min(low, s.figures?.[0] ?? low), topScore);
  const points = placed.reverse().map((s) => {
    // Among thousands, only the highest scores are to stand out.
    const power = placed.length > crowd ? 4 : 1;
    const share = s.figures ? ((s.figures[0] - least) / (topScore - least || 1)) ** power : 0;
    const grey = s.screened === "critical" ? "#55616b" : "#c9d0d6";
    const colour = s.figures ? `hsl(${45 - 40 * share} 90% ${78 - 50 * share}%)` : grey;
    return { s, x: (s.place?.[0] ?? 0) * squeeze, y: -(s.place?.[1] ?? 0), share, colour };
  });
  // The middle of the view in degrees, and the pixels in a degree.
  const view = { x: 0, y: 0, scale: 1, widest: 1 };
  /**
   * @param {{ x: number, y: number }} p
   * @returns {[number, number]}
   */
  const pixel = (p) => [
    canvas.clientWidth / 2 + (p.x - view.x) * view.scale,
    canvas.clientHeight / 2 + (p.y - view.y) * view.scale,
  ];

  function draw() {
    const [width, height] = [canvas.clientWidth, canvas.clientHeight];
    canvas.width = width * devicePixelRatio;
    canvas.height = height * devicePixelRatio;
    if (!pen) {
      return;
    }
    pen.scale(devicePixelRatio, devicePixelRatio);
    pen.strokeStyle = "#b4bdc5";
    for (const [x0, y0, x1, y1] of data.roads ?? []) {
      pen.moveTo(...pixel({ x: x0 * squeeze, y: -y0 }));
      pen.lineTo(...pixel({ x: x1 * squeeze, y: -y1 }));
    }
    pen.stroke();
    const seen = points.filter(
      (p) =>
        Math.abs(p.x - view.x) * view.scale < width / 2 &&
        Math.abs(p.y - view.y) * view.scale < height / 2,
    );
    const crowded = seen.length > crowd;
    pen.strokeStyle = "#1c2329";
    for (const p of seen) {
      const [x, y] = pixel(p);
      const r = crowded ? 0.8 + 5 * p.share : 4 + 5 * p.share;
      pen.fillStyle = p.colour;
      pen.beginPath();
      if (p.s.kind === "tunnel" || r < 1.5) {
        pen.rect(x - r, y - r, 2 * r, 2 * r);
      } else {
        pen.arc(x, y, r, 0, 2 * Math.PI);
      }
      pen.fill();
      if (!crowded) {
        pen.stroke();
      }
    }
    pen.font = "12px Arial, Helvetica, sans-serif";
    pen.fillStyle = "#1c2329";
    pen.strokeStyle = "#fff";
    pen.lineWidth = 3;
    pen.lineJoin = "round";
    for (const p of seen.slice(seen.length > 40 ? -10 : 0)) {
      const [x, y] = pixel(p);
      const label = `${p.s.id} (${rankText(p.s)})`;
      pen.strokeText(label, x + 10, y - 5);
      pen.fillText(label, x + 10, y - 5);
    }
    const perKilometre = view.scale / 111.2;
    const kilometres = 10 ** Math.floor(Math.log10(200 / perKilometre));
    pen.fillRect(12, height - 12, kilometres * perKilometre, 2);
    pen.fillText(`${short(kilometres)} km`, 12, height - 18);
  }

  let pending = 0;
  function redraw() {
    cancelAnimationFrame(pending);
    pending = requestAnimationFrame(draw);
  }

  function showAll() {
    /** @param {"x" | "y"} axis */
    const span = (axis) => {
      const low = points.reduce((m, p) => Math.min(m, p[axis]), Infinity);
      const high = points.reduce((m, p) => Math.max(m, p[axis]), -Infinity);
      view[axis] = (low + high) / 2;
      return Math.max(high - low, 0.01);
    };
    const fit = Math.min(canvas.clientWidth / span("x"), canvas.clientHeight / span("y"));
    view.scale = 0.8 * fit;
    view.widest = fit / 4;
    draw();
  }

  /** @param {number} factor */
  function zoom(factor) {
    view.scale = Math.min(Math.max(view.scale * factor, view.widest), 1e6);
    redraw();
  }

  /** @param {MouseEvent} e */
  function under(e) {
    const x = view.x + (e.offsetX - canvas.clientWidth / 2) / view.scale;
    const y = view.y + (e.offsetY - canvas.clientHeight / 2) / view.scale;
    let nearest = 10 / view.scale;
    let found;
    for (const p of points) {
      const distance = Math.hypot(p.x - x, p.y - y);
      if (distance <= nearest) {
        [nearest, found] = [distance, p.s];
      }
    }
    return found;
  }

  const status = element("span", "", text("mapHelp"));
  let dragged = 0;
  canvas.addEventListener("pointerdown", () => {
    dragged = 0;
  });
  canvas.addEventListener("pointermove", (e) => {
    if (e.buttons) {
      dragged += Math.abs(e.movementX) + Math.abs(e.movementY);
      view.x -= e.movementX / view.scale;
      view.y -= e.movementY / view.scale;
      redraw();
      return;
    }
    const s = under(e);
    status.textContent = s ? `${s.id} ${s.name} (${rankText(s)})` : text("mapHelp");
  });
  canvas.addEventListener("click", (e) => {
    const s = under(e);
    if (s && dragged < 5) {
      choose(s);
    }
  });
  const buttons = [
    button("", text("zoomIn"), () => zoom(2)),
    button("", text("zoomOut"), () => zoom(0.5)),
    button("", text("whole"), showAll),
  ];
  mount.append(canvas, element("div", "controls", ...buttons, status));
  addEventListener("resize", redraw);
  showAll();
}
