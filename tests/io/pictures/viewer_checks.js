// Appended to a page by browse.sh. Each check acts as a user and logs what it sees.
/* global viewer */
/* exported runCheck, plane, cloud, corners, globe, map, paintTimes */

const text = (id) => document.getElementById(id).textContent;

function screenOf(v) {
  const [x, y] = viewer.camera.project(Float64Array.from(viewer.network.position(v)));
  return [x / viewer.scene.density, y / viewer.scene.density];
}

function send(Type, name, [clientX, clientY], more) {
  document.getElementById("overlay").dispatchEvent(new Type(name, { clientX, clientY, ...more }));
}

function drag([x, y], dx, dy) {
  send(PointerEvent, "pointerdown", [x, y], { buttons: 1 });
  send(PointerEvent, "pointermove", [x + dx, y + dy], { buttons: 1 });
  send(PointerEvent, "pointerup", [x + dx, y + dy]);
}

function gap(a, b) {
  return Math.hypot(a[0] - b[0], a[1] - b[1]);
}

function plane(log) {
  log(`title ${document.title}`);
  log(`images ${document.images.length}`);
  const [a, b] = [screenOf(0), screenOf(1)];
  const [red, , blue] = document.getElementById("network").getContext("2d")
    .getImageData((a[0] + b[0]) / 2, a[1], 1, 1).data;
  log(`tree painted ${red > 200 && blue < 100}`);

  drag(screenOf(0), 0, 0);
  drag(screenOf(2), 0, 0);
  log(text("route"));
  log(text("detail"));

  drag([300, 300], 30, -20);
  log(`dragged by ${screenOf(0).map((value, i) => Math.round(value - a[i]))}`);
  const cursor = screenOf(0);
  send(WheelEvent, "wheel", cursor, { deltaY: -200 });
  log(`zoomed in ${gap(screenOf(0), screenOf(1)) > 1.2 * gap(a, b)}`);
  log(`cursor stays ${gap(screenOf(0), cursor) < 2}`);

  document.getElementById("worst").click();
  log(text("route"));
}

function cloud(log) {
  log(`overlap ${gap(screenOf(0), screenOf(1)) < 1}`);
  drag([300, 300], 0, -100);
  log(`overlap ${gap(screenOf(0), screenOf(1)) < 1}`);
  log(`top is higher ${screenOf(1)[1] < screenOf(0)[1]}`);
}

function corners(log) {
  viewer.choose([0, viewer.network.size - 1]);
  log(text("route"));
  log(text("detail"));
}

function globe(log) {
  const { network } = viewer;
  log(network.route(...network.worstPair).length / network.distance(...network.worstPair));
  const all = Array.from({ length: network.size }, (_, v) => v);
  const inView = (pixel) =>
    document.elementFromPoint(...pixel) === document.getElementById("overlay");
  log(`all in view ${all.map(screenOf).every(inView)}`);
  const greatest = (axis) => all.reduce((u, v) =>
    network.coordinates[2 * u + axis] > network.coordinates[2 * v + axis] ? u : v);
  log(`north is up ${screenOf(greatest(1))[1] < window.innerHeight / 3}`);
  log(`east is right ${screenOf(greatest(0))[0] > window.innerWidth / 2}`);
}

/** Two points, and an obstacle between them whose lower side the route follows. */
function map(log) {
  const colourAt = (x, y) => {
    const [column, row] = viewer.camera.project(Float64Array.from([x, y, 0]));
    return document.getElementById("network").getContext("2d").getImageData(column, row, 1, 1).data;
  };
  log(`obstacle ${colourAt(5, 0).slice(0, 3)}`);
  log(`beside it ${colourAt(2, 0).slice(0, 3)}`);
  log(`route painted ${colourAt(5, -3)[0] > 200}`);
  viewer.choose([0, 1]);
  log(text("route"));
}

/** The median time to paint everything, and to paint a frame while the view is dragged. */
function paintTimes(log) {
  const median = (paint) => Array.from({ length: 41 }, (_, i) => {
    drag([600, 400], i % 2 ? 9 : -9, 0);
    const start = performance.now();
    paint();
    return performance.now() - start;
  }).sort((a, b) => a - b)[20].toFixed(1);
  log(`${viewer.network.size} points on ${viewer.camera.width} x ${viewer.camera.height} pixels`);
  log(`at rest ${median(() => viewer.paint(1))} ms`);
  log(`moving ${median(() => viewer.paint(viewer.movingStride()))} ms`);
}

function runCheck(check) {
  const lines = [];
  try {
    check((line) => lines.push(line));
  } catch (error) {
    lines.push(error);
  }
  document.body.append("\n");
  document.body.appendChild(document.createElement("output")).textContent = lines.join("; ");
}
