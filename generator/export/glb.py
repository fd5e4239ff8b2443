"""Binary glTF with shared meshes and, given a motion, its animation, which trimesh does not write."""

import json
import struct
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray
from trimesh.transformations import quaternion_from_matrix

from generator.assemblies.model import Assembly, Part
from generator.assemblies.placement import Matrix
from generator.motion.model import Motion
from sizing.text import Wording, render

_COMPONENTS = {"float32": 5126, "uint16": 5123, "uint32": 5125}
_VERTICES, _INDICES = 34962, 34963


def write_glb(assembly: Assembly, path: Path, lang: str, motion: Motion | None = None) -> None:
    scene = _Scene(lang)
    root = scene.node(assembly.name, None)
    scene.tree["nodes"][root]["scale"] = [0.001] * 3  # glTF is in metres
    groups: dict[Wording, int] = {}
    nodes = []
    for body, place in zip(assembly.bodies, motion.frames[0] if motion else assembly.places, strict=True):
        if body.group and body.group not in groups:
            groups[body.group] = scene.node(body.group, root)
        nodes.append(scene.node(body.name, groups[body.group] if body.group else root, place))
        scene.tree["nodes"][nodes[-1]]["extras"] = {"spins": body.spins}
        for part, offset in body.members:
            scene.node(part.name, nodes[-1], offset, part)
        for part, offset in body.covers if motion else ():
            scene.tree["nodes"][scene.node(part.name, nodes[-1], offset, part)]["extras"] = {"cover": True}
    if motion:
        scene.animate(nodes, motion)
    path.write_bytes(scene.packed())


class _Scene:
    def __init__(self, lang: str) -> None:
        self._lang = lang
        self._buffer = bytearray()
        self._meshes: dict[Part, int] = {}
        self.tree: dict[str, Any] = {"asset": {"version": "2.0", "generator": "pogon"}, "scene": 0}
        self.tree["scenes"] = [{"nodes": [0]}]

    def node(self, name: Wording, parent: int | None, place: Matrix | None = None, part: Part | None = None) -> int:
        node: dict[str, Any] = {"name": render(name, self._lang)}
        if place is not None:
            node |= {"translation": place[:3, 3].tolist(), "rotation": _quaternions([place])[0].tolist()}
        if part:
            node["mesh"] = self._mesh(part)
        index = self._append("nodes", node)
        if parent is not None:
            self.tree["nodes"][parent].setdefault("children", []).append(index)
        return index

    def animate(self, nodes: list[int], motion: Motion) -> None:
        keys = [*(motion.keys or motion.frames), motion.end]
        times = self._accessor(np.linspace(0, motion.seconds, len(keys), dtype=np.float32), bounds=True)
        samplers: list[dict[str, int]] = []
        channels = []
        for index, node in enumerate(nodes):
            places = [frame[index] for frame in keys]
            tracks = {"translation": np.array([place[:3, 3] for place in places]), "rotation": _quaternions(places)}
            for name, track in tracks.items():
                channels.append({"sampler": len(samplers), "target": {"node": node, "path": name}})
                samplers.append({"input": times, "output": self._accessor(track.astype(np.float32))})
        self.tree["animations"] = [{"name": self.tree["nodes"][0]["name"], "samplers": samplers, "channels": channels}]

    def packed(self) -> bytes:
        text = json.dumps(self.tree | {"buffers": [{"byteLength": len(self._buffer)}]}, separators=(",", ":")).encode()
        text += b" " * (-len(text) % 4)
        chunks = struct.pack("<I4s", len(text), b"JSON") + text + struct.pack("<I4s", len(self._buffer), b"BIN\0")
        return struct.pack("<4sII", b"glTF", 2, 12 + len(chunks) + len(self._buffer)) + chunks + self._buffer

    def _mesh(self, part: Part) -> int:
        if part not in self._meshes:
            mesh, name = part.mesh, render(part.name, self._lang)
            linear = [((value + 0.055) / 1.055) ** 2.4 for value in part.colour]
            finish = {"baseColorFactor": [*linear, 1], "metallicFactor": 0.3, "roughnessFactor": 0.5}
            indices = mesh.triangles.astype(np.uint16 if len(mesh.vertices) < 0xFFFF else np.uint32)
            primitive = {
                "attributes": {
                    "POSITION": self._accessor(mesh.vertices.astype(np.float32), _VERTICES, bounds=True),
                    "NORMAL": self._accessor(mesh.normals.astype(np.float32), _VERTICES),
                },
                "indices": self._accessor(indices.ravel(), _INDICES),
                "material": self._append("materials", {"name": name, "pbrMetallicRoughness": finish}),
            }
            self._meshes[part] = self._append("meshes", {"name": name, "primitives": [primitive]})
        return self._meshes[part]

    def _accessor(self, array: NDArray[Any], target: int | None = None, bounds: bool = False) -> int:
        view = {"buffer": 0, "byteOffset": len(self._buffer), "byteLength": array.nbytes}
        self._buffer += array.tobytes() + b"\0" * (-array.nbytes % 4)
        accessor = {
            "bufferView": self._append("bufferViews", view | ({"target": target} if target else {})),
            "componentType": _COMPONENTS[array.dtype.name],
            "count": len(array),
            "type": "SCALAR" if array.ndim == 1 else f"VEC{array.shape[1]}",
        }
        if bounds:
            rows = array.reshape(len(array), -1)
            accessor |= {"min": rows.min(axis=0).tolist(), "max": rows.max(axis=0).tolist()}
        return self._append("accessors", accessor)

    def _append(self, kind: str, entry: dict[str, Any]) -> int:
        self.tree.setdefault(kind, []).append(entry)
        return len(self.tree[kind]) - 1


def _quaternions(places: list[Matrix]) -> NDArray[np.float64]:
    """As x, y, z, w, each on the side of the one before, so that a player turns the short way."""
    track = np.roll([quaternion_from_matrix(place) for place in places], -1, axis=1)
    track[1:] *= np.cumprod(np.where(np.sum(track[1:] * track[:-1], axis=1) < 0, -1, 1))[:, None]
    return track
