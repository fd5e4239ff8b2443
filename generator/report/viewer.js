// The 3D view: drag to orbit, wheel to zoom, right or shift drag to pan; arrows, + and - do the same.
(() => {
  const viewer = document.getElementById("viewer");
  const canvas = viewer.querySelector("canvas");
  const gl = canvas.getContext("webgl2");
  if (!gl) {
    viewer.querySelector(".no-webgl").hidden = false;
    viewer.querySelector(".hint").hidden = viewer.querySelector("aside").hidden = true;
    return;
  }
  const scene = readScene(document.getElementById("model").textContent);

  const program = gl.createProgram();
  for (const [kind, source] of [
    [gl.VERTEX_SHADER, `#version 300 es
      layout(location = 0) in vec3 position;
      layout(location = 1) in vec3 normal;
      layout(location = 2) in mat4 place;
      uniform mat4 view, lens;
      out vec3 facing;
      void main() {
        facing = mat3(view) * mat3(place) * normal;
        gl_Position = lens * view * place * vec4(position, 1);
      }`],
    [gl.FRAGMENT_SHADER, `#version 300 es
      precision mediump float;
      uniform vec3 colour;
      in vec3 facing;
      out vec4 pixel;
      void main() {
        vec3 n = normalize(facing);
        float light = .36 + .1 * n.y + .6 * max(dot(n, vec3(.42, .5, .76)), 0.) + .26 * max(dot(n, vec3(-.75, .1, .65)), 0.);
        pixel = vec4(colour * light + .2 * pow(max(dot(n, vec3(.2, .34, .92)), 0.), 24.), 1);
      }`],
  ]) {
    const shader = gl.createShader(kind);
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  }
  gl.linkProgram(program);
  gl.useProgram(program);
  gl.enable(gl.DEPTH_TEST);
  gl.enable(gl.CULL_FACE);

  function upload(target, data) {
    const buffer = gl.createBuffer();
    gl.bindBuffer(target, buffer);
    gl.bufferData(target, data, gl.STATIC_DRAW);
    return buffer;
  }

  const switches = new Map();
  for (const part of scene.parts) {
    gl.bindVertexArray((part.array = gl.createVertexArray()));
    [part.positions, part.normals].forEach((data, location) => {
      upload(gl.ARRAY_BUFFER, data);
      gl.enableVertexAttribArray(location);
      gl.vertexAttribPointer(location, 3, gl.FLOAT, false, 0, 0);
    });
    upload(gl.ELEMENT_ARRAY_BUFFER, part.indices);
    part.matrices = new Float32Array(16 * part.copies.length);
    part.buffer = upload(gl.ARRAY_BUFFER, part.matrices);
    for (let column = 0; column < 4; column++) {
      gl.enableVertexAttribArray(2 + column);
      gl.vertexAttribPointer(2 + column, 4, gl.FLOAT, false, 64, 16 * column);
      gl.vertexAttribDivisor(2 + column, 1);
    }
    if (!switches.has(part.name)) {
      const [label, box, swatch] = ["label", "input", "i"].map((tag) => document.createElement(tag));
      Object.assign(box, { type: "checkbox", checked: true, onchange: redraw });
      swatch.style.background = `rgb(${part.colour.map((value) => Math.round(255 * value))})`;
      label.append(box, swatch, part.name);
      viewer.querySelector("fieldset").append(label);
      switches.set(part.name, box);
    }
  }

  const corners = [];
  const start = scene.places(0);
  for (const { copies, box } of scene.parts) {
    for (const [body, offset] of copies) {
      const place = start[body].multiply(offset);
      for (let corner = 0; corner < 8; corner++) {
        const [x, y, z] = [0, 1, 2].map((axis) => (corner & (1 << axis) ? box.max : box.min)[axis]);
        corners.push(place.transformPoint({ x, y, z }));
      }
    }
  }
  const ends = ["x", "y", "z"].map((axis) =>
    corners.reduce(([low, high], at) => [Math.min(low, at[axis]), Math.max(high, at[axis])], [Infinity, -Infinity]));
  const centre = ends.map(([low, high]) => (low + high) / 2);
  const radius = Math.hypot(...ends.map(([low, high]) => high - low)) / 2;

  const FOCAL = 4; // the distance at which a length as high as the view fills half of it
  const eye = {};
  const turned = () => new DOMMatrix().rotate(eye.pitch, 0, 0).rotate(0, eye.yaw, 0).translate(...centre.map((at) => -at));

  function reset() {
    Object.assign(eye, { yaw: 32, pitch: 18, x: 0, y: 0 });
    const aspect = canvas.clientWidth / canvas.clientHeight;
    const turn = turned();
    const needed = ({ x, y, z }) => z + 1.08 * FOCAL * Math.max(Math.abs(x) / aspect, Math.abs(y));
    eye.distance = corners.reduce((most, corner) => Math.max(most, needed(turn.transformPoint(corner))), 0);
    redraw();
  }

  let [seconds, playing, pending, last] = [0, false, false, 0];

  function draw(now) {
    pending = false;
    if (playing) seconds += Math.min(Math.max(now - last, 0) / 1000, 0.1);
    last = now;
    const [width, height] = [canvas.clientWidth, canvas.clientHeight].map((side) => Math.round(side * devicePixelRatio));
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    gl.viewport(0, 0, width, height);
    gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
    const [near, far] = [Math.max(eye.distance - 1.2 * radius, radius / 100), eye.distance + 1.2 * radius];
    const depth = [(far + near) / (near - far), (2 * far * near) / (near - far)];
    const lens = [(FOCAL * height) / width, 0, 0, 0, 0, FOCAL, 0, 0, 0, 0, depth[0], -1, 0, 0, depth[1], 0];
    const view = new DOMMatrix().translate(eye.x, eye.y, -eye.distance).multiply(turned());
    gl.uniformMatrix4fv(gl.getUniformLocation(program, "lens"), false, lens);
    gl.uniformMatrix4fv(gl.getUniformLocation(program, "view"), false, view.toFloat32Array());
    const places = scene.places(seconds);
    for (const part of scene.parts.filter(({ name }) => switches.get(name).checked)) {
      part.copies.forEach(([body, offset], at) => part.matrices.set(places[body].multiply(offset).toFloat32Array(), 16 * at));
      gl.bindVertexArray(part.array);
      gl.bindBuffer(gl.ARRAY_BUFFER, part.buffer);
      gl.bufferSubData(gl.ARRAY_BUFFER, 0, part.matrices);
      gl.uniform3fv(gl.getUniformLocation(program, "colour"), part.colour);
      const type = part.indices instanceof Uint16Array ? gl.UNSIGNED_SHORT : gl.UNSIGNED_INT;
      gl.drawElementsInstanced(gl.TRIANGLES, part.indices.length, type, 0, part.copies.length);
    }
    if (playing) redraw();
  }

  function redraw() {
    if (!pending) requestAnimationFrame(draw);
    pending = true;
  }

  function drag(dx, dy, pans) {
    const pixel = (2 * eye.distance) / FOCAL / canvas.clientHeight;
    if (pans) Object.assign(eye, { x: eye.x + dx * pixel, y: eye.y - dy * pixel });
    else Object.assign(eye, { yaw: eye.yaw + dx / 3, pitch: Math.min(Math.max(eye.pitch + dy / 3, -90), 90) });
    redraw();
  }

  // Towards the point under the pointer, given in half heights of the view from its middle.
  function zoom(factor, x = 0, y = 0) {
    const distance = Math.min(Math.max(eye.distance * factor, radius / 10), 30 * radius);
    const shift = (distance - eye.distance) / FOCAL;
    Object.assign(eye, { distance, x: eye.x + x * shift, y: eye.y + y * shift });
    redraw();
  }

  const play = viewer.querySelector(".play");
  function run(on) {
    playing = on;
    play.textContent = on ? play.dataset.pause : play.dataset.play;
    redraw();
  }

  let grip = null;
  canvas.addEventListener("pointerdown", (event) => canvas.setPointerCapture((grip = event).pointerId));
  canvas.addEventListener("lostpointercapture", () => (grip = null));
  canvas.addEventListener("pointermove", (event) => {
    if (grip?.pointerId !== event.pointerId) return;
    drag(event.clientX - grip.clientX, event.clientY - grip.clientY, event.shiftKey || event.buttons > 1);
    grip = event;
  });
  canvas.addEventListener("contextmenu", (event) => event.preventDefault());
  canvas.addEventListener("wheel", (event) => {
    event.preventDefault();
    const half = canvas.clientHeight / 2;
    zoom(event.deltaY > 0 ? 1.15 : 1 / 1.15, (event.offsetX - canvas.clientWidth / 2) / half, 1 - event.offsetY / half);
  }, { passive: false });
  canvas.addEventListener("keydown", (event) => {
    const step = { ArrowLeft: [-20, 0], ArrowRight: [20, 0], ArrowUp: [0, -20], ArrowDown: [0, 20] }[event.key];
    const factor = { "+": 1 / 1.15, "=": 1 / 1.15, "-": 1.15 }[event.key];
    if (step) drag(...step, event.shiftKey);
    else if (factor && !event.ctrlKey && !event.metaKey) zoom(factor);
    else return;
    event.preventDefault();
  });
  play.addEventListener("click", () => run(!playing));
  viewer.querySelector(".reset").addEventListener("click", reset);
  new ResizeObserver(redraw).observe(canvas);
  play.hidden = !scene.moves;
  reset();
  run(scene.moves && !matchMedia("(prefers-reduced-motion: reduce)").matches);
})();
