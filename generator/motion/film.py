"""The files of a motion: frames, a GIF, an animated GLB and the poses."""

import json
import os
import zlib
from collections.abc import Callable
from concurrent.futures import CancelledError, ThreadPoolExecutor
from pathlib import Path
from threading import Event

from PIL import Image

from generator.assemblies.model import Assembly
from generator.export.glb import write_glb
from generator.motion.camera import Camera
from generator.motion.model import Motion

_SHORTEST_FRAME = 20  # ms; browsers slow a faster GIF down


def write_motion(assembly: Assembly, motion: Motion, folder: Path, lang: str, stop: Event) -> Callable[[], None]:
    """Write what needs the kernel, and return the filming. That leaves the interpreter free, so suits a thread."""
    (folder / "poses.json").write_text(json.dumps(motion.poses, separators=(",", ":")), encoding="utf-8")
    write_glb(assembly, folder / "motion.glb", lang, motion)
    camera = Camera(assembly.bodies, motion.frames[:: max(len(motion.frames) // 4, 1)], motion.eye)
    return lambda: _film(camera, motion, folder, stop)


def _film(camera: Camera, motion: Motion, folder: Path, stop: Event) -> None:
    count = len(motion.frames)
    # One palette and no dithering, or the colours would flicker from frame to frame.
    palette = camera.picture(motion.frames[0]).quantize(255, Image.Quantize.MAXCOVERAGE)

    def shoot(index: int) -> Image.Image:
        if stop.is_set():
            raise CancelledError
        picture = camera.picture(motion.frames[index])
        picture.save(folder / f"frame_{index + 1:04d}.png", compress_level=1, compress_type=zlib.Z_RLE)
        return picture.quantize(palette=palette, dither=Image.Dither.NONE)

    with ThreadPoolExecutor(min(os.cpu_count() or 1, 4)) as pool:
        first, *others = pool.map(shoot, range(count))
    duration = max(round(100 * motion.seconds / count) * 10, _SHORTEST_FRAME)
    first.save(folder / "motion.gif", save_all=True, append_images=others, duration=duration, loop=0, optimize=False)
