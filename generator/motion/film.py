"""The files of a motion: frames, a GIF, an animated GLB and the poses."""

import json
import os
import struct
import zlib
from collections.abc import Callable
from concurrent.futures import CancelledError, ThreadPoolExecutor
from dataclasses import replace
from pathlib import Path
from threading import Event

import numpy as np
from numpy.typing import NDArray
from PIL import Image

from generator.assemblies.model import Assembly
from generator.export.glb import write_glb
from generator.motion.camera import Camera
from generator.motion.model import Motion

_TAKE = 24  # frames in one call; the CAD kernel holds the interpreter for seconds, and each return waits for that
_SHORTEST_FRAME = 20  # ms; browsers slow a faster GIF down


def write_motion(assembly: Assembly, motion: Motion, folder: Path, lang: str, stop: Event) -> Callable[[], None]:
    """Write what needs the kernel, and return the filming. That leaves the interpreter free, so suits a thread."""
    assembly = replace(assembly, bodies=motion.bodies or assembly.bodies)
    (folder / "poses.json").write_text(json.dumps(motion.poses, separators=(",", ":")), encoding="utf-8")
    write_glb(assembly, folder / "motion.glb", lang, motion)
    camera = Camera(assembly.bodies, motion.frames[:: max(len(motion.frames) // 4, 1)], motion.eye)
    return lambda: _film(camera, motion, folder, stop)


def _film(camera: Camera, motion: Motion, folder: Path, stop: Event) -> None:
    count = len(motion.frames)

    def take(first: int) -> NDArray[np.uint8]:
        if stop.is_set():
            raise CancelledError
        return camera.pictures(motion.frames[first : first + _TAKE])

    # One palette and no dithering, or the colours would flicker from frame to frame.
    palette, stills = None, []
    workers = min(os.cpu_count() or 1, 4)
    with ThreadPoolExecutor(workers) as pool:
        for start in range(0, count, workers * _TAKE):
            takes = pool.map(take, range(start, min(start + workers * _TAKE, count), _TAKE))
            frames = [frame for taken in takes for frame in taken]
            for number, (frame, png) in enumerate(zip(frames, pool.map(_png, frames), strict=True), start + 1):
                (folder / f"frame_{number:04d}.png").write_bytes(png)
                picture = Image.fromarray(frame)
                palette = palette or picture.quantize(255, Image.Quantize.MAXCOVERAGE)
                stills.append(picture.quantize(palette=palette, dither=Image.Dither.NONE))
    duration = max(round(100 * motion.seconds / count) * 10, _SHORTEST_FRAME)
    first, *others = stills
    first.save(folder / "motion.gif", save_all=True, append_images=others, duration=duration, loop=0, optimize=False)


def _png(pixels: NDArray[np.uint8]) -> bytes:
    """Pillow tries every filter on every row, and takes three times as long; here each row is left as it is."""
    height, width, _ = pixels.shape
    rows = np.pad(pixels.reshape(height, -1), ((0, 0), (1, 0)))
    chunks = (
        b"IHDR" + struct.pack(">IIBBBBB", width, height, 8, 2, 0, 0, 0),
        b"IDAT" + zlib.compress(rows.tobytes(), 1),
        b"IEND",
    )
    return b"\x89PNG\r\n\x1a\n" + b"".join(
        struct.pack(">I", len(c) - 4) + c + struct.pack(">I", zlib.crc32(c)) for c in chunks
    )
