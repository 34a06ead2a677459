// Appends an SVG element.
function shape(parent, tag, attributes = {}) {
  const element = parent.appendChild(document.createElementNS(parent.namespaceURI, tag));
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  return element;
}

// The smallest box around some boxes. A box is [left, top, right, bottom] on the sheet.
const boxAround = (boxes) =>
  boxes.reduce((a, b) => [Math.min(a[0], b[0]), Math.min(a[1], b[1]), Math.max(a[2], b[2]), Math.max(a[3], b[3])]);

// Shows one plan at a time, and pans and zooms it. The plan page and the reports both use it.
class PlanViewer {
  static SMALL = 14; // A mark that is smaller than this on the screen, in pixels, gets a ring.
  static RING = 11; // The radius of that ring.
  static CLICK = 5; // A pointer that travels fewer pixels than this clicks, and does not drag.
  static MARGIN = 8; // The metres of surroundings that are shown with a chosen object.
  static SCALE_BAR = 150; // The greatest length of the scale bar, in pixels.

  // onStorey(number) is called after another plan is shown, and onClick(event, x, y) with a point on the sheet.
  constructor({ onStorey, onClick }) {
    Object.assign(this, { onStorey, onClick, svg: byId("plan"), ringed: [] });
    this.storeys = [...this.svg.querySelectorAll(".storey")];
    this.buttons = [...byId("storeys").children];
    this.legends = [...document.querySelectorAll(".legend")];
    this.buttons.forEach((button, number) => button.addEventListener("click", () => this.show(number)));
    this.keys = {
      ArrowLeft: () => this.pan(-80, 0), ArrowRight: () => this.pan(80, 0),
      ArrowUp: () => this.pan(0, -80), ArrowDown: () => this.pan(0, 80),
      "+": () => this.zoomBy(1.4), "=": () => this.zoomBy(1.4), "-": () => this.zoomBy(1 / 1.4), 0: () => this.fit(),
      PageUp: () => this.show(this.current + 1), PageDown: () => this.show(this.current - 1),
    };
    ["+", "-", "0"].forEach((key, place) => byId("zoom").children[place].addEventListener("click", this.keys[key]));
    this.followPointers();
    new ResizeObserver(() => (this.fitted ? this.fit() : this.pan(0, 0))).observe(byId("view"));
  }

  // Runs the action of a key, if it has one.
  press(event, keys = this.keys) {
    if (Object.hasOwn(keys, event.key) && !event.ctrlKey && !event.metaKey && !event.altKey) {
      event.preventDefault();
      keys[event.key]();
    }
  }

  show(number) {
    const before = this.storeys[this.current]?.dataset.paper;
    this.current = Math.max(0, Math.min(this.storeys.length - 1, number));
    this.storeys.forEach((storey, place) => {
      storey.setAttribute("display", place === this.current ? "inline" : "none");
      this.legends[place].hidden = place !== this.current;
      this.buttons[place].setAttribute("aria-pressed", place === this.current);
    });
    const paper = this.storeys[this.current].dataset.paper;
    [this.width, this.height, this.perMetre] = paper.split(" ").map(Number);
    if (paper !== before) this.fit();
    this.onStorey(this.current);
  }

  setBadge(number, objects) {
    Object.assign(this.buttons[number].querySelector(".badge"), { textContent: count(objects), hidden: objects === 0 });
  }

  // Each mark is { box, colour }. It has a ring whenever the zoom makes it small.
  setRings(marks) {
    this.ringed = marks;
    this.drawRings();
  }

  drawRings() {
    const radius = PlanViewer.RING / this.zoom;
    const paths = new Map();
    const taken = new Set(); // Marks that nearly coincide share a ring, which also limits the number of rings.
    for (const { box, colour } of this.ringed) {
      if (Math.max(box[2] - box[0], box[3] - box[1]) * this.zoom >= PlanViewer.SMALL) continue;
      const [x, y] = [(box[0] + box[2]) / 2, (box[1] + box[3]) / 2];
      const cell = `${colour} ${Math.round(x / radius)} ${Math.round(y / radius)}`;
      if (taken.has(cell)) continue;
      taken.add(cell);
      const half = (way) => `a${radius} ${radius} 0 1 0 ${way * 2 * radius} 0`;
      paths.set(colour, `${paths.get(colour) ?? ""}M${x - radius} ${y}${half(1)}${half(-1)}`);
    }
    byId("rings").replaceChildren();
    for (const [stroke, d] of paths) shape(byId("rings"), "path", { stroke, d });
  }

  // Puts a point of the sheet in the middle. The zoom is the number of screen pixels to one pixel of the sheet.
  look(x, y, zoom) {
    const zoomed = zoom !== this.zoom;
    Object.assign(this, { x, y, zoom, fitted: false });
    const [width, height] = [this.svg.clientWidth / zoom, this.svg.clientHeight / zoom];
    this.svg.setAttribute("viewBox", [x - width / 2, y - height / 2, width, height].join(" "));
    if (!zoomed) return;
    for (const hatching of this.svg.querySelectorAll("pattern")) hatching.setAttribute("patternTransform", `scale(${1 / zoom})`);
    this.drawRings();
    const most = PlanViewer.SCALE_BAR / (this.perMetre * zoom);
    const power = 10 ** Math.floor(Math.log10(most));
    const metres = Number((([5, 2].find((times) => times * power <= most) ?? 1) * power).toPrecision(1));
    byId("scale").style.width = metres * this.perMetre * zoom + "px";
    byId("scale").textContent = metres + " m";
  }

  zoomToFit(width, height) {
    return Math.min(this.svg.clientWidth / width, this.svg.clientHeight / height) || 1;
  }

  fit() {
    this.look(this.width / 2, this.height / 2, this.zoomToFit(this.width, this.height));
    this.fitted = true;
  }

  // Shows a box with some of its surroundings.
  frame([left, top, right, bottom]) {
    const margin = PlanViewer.MARGIN * this.perMetre;
    this.look((left + right) / 2, (top + bottom) / 2, this.zoomToFit(right - left + margin, bottom - top + margin));
  }

  pan(right, down) {
    this.look(this.x + right / this.zoom, this.y + down / this.zoom, this.zoom);
  }

  // The point that is this far from the middle of the view stays where it is.
  zoomBy(factor, right = 0, down = 0) {
    const zoom = Math.min(200, Math.max(this.zoomToFit(this.width, this.height) / 16, this.zoom * factor));
    const shift = 1 / this.zoom - 1 / zoom;
    this.look(this.x + right * shift, this.y + down * shift, zoom);
  }

  // One pointer drags, and two pinch.
  followPointers() {
    const pointers = new Map();
    let travelled = 0;
    const apart = (one, two) => Math.hypot(one.clientX - two.clientX, one.clientY - two.clientY);
    const fromMiddle = ({ clientX, clientY }) => {
      const box = this.svg.getBoundingClientRect();
      return [clientX - box.left - box.width / 2, clientY - box.top - box.height / 2];
    };
    this.svg.addEventListener("pointerdown", (event) => {
      pointers.set(event.pointerId, event);
      travelled = 0;
    });
    addEventListener("pointermove", (event) => {
      const last = pointers.get(event.pointerId);
      if (!last) return;
      const other = [...pointers.values()].find((each) => each !== last);
      travelled += apart(last, event);
      if (other) this.zoomBy(apart(event, other) / (apart(last, other) || 1), ...fromMiddle(other));
      else this.pan(last.clientX - event.clientX, last.clientY - event.clientY);
      pointers.set(event.pointerId, event);
    });
    for (const end of ["pointerup", "pointercancel"]) addEventListener(end, (event) => pointers.delete(event.pointerId));
    this.svg.addEventListener("click", (event) => {
      const [right, down] = fromMiddle(event);
      if (travelled < PlanViewer.CLICK) this.onClick(event, this.x + right / this.zoom, this.y + down / this.zoom);
      travelled = 0;
    });
    this.svg.addEventListener("wheel", (event) => {
      event.preventDefault();
      this.zoomBy(Math.exp(-event.deltaY * (event.deltaMode ? 0.05 : 0.002)), ...fromMiddle(event));
    }, { passive: false });
  }
}
