"""A chain drive through two pitches, after which inner and outer links are where such links were before."""

import math

from generator.assemblies.chain_drive import places
from generator.motion.model import Motion
from generator.verify.findings import Findings
from sizing.chain.dimensions import ChainDrive
from sizing.chain.linkage import Pose
from sizing.text import Text

PITCH_TOLERANCE = 0.001  # mm


def chain_motion(drive: ChainDrive, frames: int) -> Motion:
    linkage = drive.linkage
    poses = linkage.poses(frames, pitches=2)
    stored = [
        {
            "driver_angle": round(math.degrees(pose.driver_angle), 8),
            "driven_angle": round(math.degrees(pose.driven_angle), 8),
            "pins": [[round(pin.real, 6), round(pin.imag, 6)] for pin in pose.pins],
        }
        for pose in poses
    ]
    end = places(drive, linkage.pose(2 * math.tau / linkage.z_1))
    content = {"pitch": linkage.p, "frames": stored}
    return Motion([places(drive, pose) for pose in poses], end, content, verify_pitch(poses, linkage.p))


def verify_pitch(poses: list[Pose], pitch: float) -> Findings:
    error = max(abs(abs(pin - pose.pins[index - 1]) - pitch) for pose in poses for index, pin in enumerate(pose.pins))
    faults = [Text("fault.pitch", error=error)] if error > PITCH_TOLERANCE else []
    return Findings({"frames": len(poses), "pitch_error": error}, faults)
