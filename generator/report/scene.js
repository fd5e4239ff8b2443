// Reads the GLB files that pogon writes, and says where each part is at a given time. Matrices are DOMMatrix.
function readScene(base64) {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  const length = new DataView(bytes.buffer).getUint32(12, true);
  const tree = JSON.parse(new TextDecoder().decode(bytes.subarray(20, 20 + length)));

  function array(index) {
    const accessor = tree.accessors[index];
    const view = tree.bufferViews[accessor.bufferView];
    const Type = { 5126: Float32Array, 5123: Uint16Array, 5125: Uint32Array }[accessor.componentType];
    return new Type(bytes.buffer, 28 + length + view.byteOffset, view.byteLength / Type.BYTES_PER_ELEMENT);
  }

  function placement([tx, ty, tz] = [0, 0, 0], rotation = [0, 0, 0, 1]) {
    const [x, y, z, w] = rotation.map((part) => part / Math.hypot(...rotation));
    return new DOMMatrix([
      1 - 2 * (y * y + z * z), 2 * (x * y + z * w), 2 * (x * z - y * w), 0,
      2 * (x * y - z * w), 1 - 2 * (x * x + z * z), 2 * (y * z + x * w), 0,
      2 * (x * z + y * w), 2 * (y * z - x * w), 1 - 2 * (x * x + y * y), 0,
      tx, ty, tz, 1,
    ]);
  }

  const parts = tree.meshes.map(({ name, primitives: [primitive] }) => ({
    name,
    colour: tree.materials[primitive.material].pbrMetallicRoughness.baseColorFactor.slice(0, 3).map((c) => c ** (1 / 2.2)),
    positions: array(primitive.attributes.POSITION),
    normals: array(primitive.attributes.NORMAL),
    indices: array(primitive.indices),
    box: tree.accessors[primitive.attributes.POSITION],
    copies: [],
  }));

  // Bodies carry the motion, and their children the meshes. Covers only serve a looping picture.
  const bodies = tree.nodes.filter((node) => node.extras && "spins" in node.extras);
  bodies.forEach((body, index) => {
    for (const node of body.children.map((child) => tree.nodes[child])) {
      if (!node.extras?.cover) parts[node.mesh].copies.push([index, placement(node.translation, node.rotation)]);
    }
  });

  const animation = tree.animations?.[0];
  const times = animation ? array(animation.samplers[0].input) : [];
  for (const { sampler, target } of animation?.channels ?? []) {
    (tree.nodes[target.node].tracks ??= {})[target.path] = array(animation.samplers[sampler].output);
  }

  function within(body, share) {
    const key = Math.min(Math.floor(share * (times.length - 1)), times.length - 2);
    const blend = share * (times.length - 1) - key;
    const mix = (track, size) =>
      Array.from({ length: size }, (_, at) => track[key * size + at] * (1 - blend) + track[(key + 1) * size + at] * blend);
    return placement(mix(body.tracks.translation, 3), mix(body.tracks.rotation, 4));
  }

  function place(body, seconds) {
    if (!body.tracks) return placement(body.translation, body.rotation);
    const loops = seconds / times.at(-1);
    const now = within(body, loops % 1);
    if (!body.extras.spins) return now;
    // A wheel starts each loop from where the last one left it, so that its keyway goes round.
    body.carried ??= { loops: 0, turn: new DOMMatrix(), step: within(body, 1).multiply(within(body, 0).inverse()) };
    for (; body.carried.loops < Math.floor(loops); body.carried.loops++) body.carried.turn.multiplySelf(body.carried.step);
    return body.carried.turn.multiply(now);
  }

  return {
    parts: parts.filter((part) => part.copies.length),
    moves: Boolean(animation),
    places: (seconds) => bodies.map((body) => place(body, seconds)),
  };
}
