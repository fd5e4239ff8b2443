"""The course's chain drive, built whole in Cyrillic and read back."""

import csv
import json
import math
import struct
from itertools import groupby

import cadquery as cq
import ezdxf
import numpy as np
import pypdfium2
import pytest
import trimesh
from OCP.STEPCAFControl import STEPCAFControl_Reader
from OCP.TCollection import TCollection_ExtendedString
from OCP.TDataStd import TDataStd_Name
from OCP.TDF import TDF_LabelSequence
from OCP.TDocStd import TDocStd_Document
from OCP.XCAFDoc import XCAFDoc_DocumentTool
from PIL import Image, ImageSequence

import generator
import sizing
from sheets import texts
from tasks import COURSE_CHAIN

TITLE = "Đorđević's \\ ćošak – Ђорђевићев прворазредни ланчани преносник од шездесет киловата"
FRAMES = 8


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    folder = tmp_path_factory.mktemp("built")
    generator.build(sizing.solve(COURSE_CHAIN | {"title": TITLE}), folder, lang="sr-cyrl", frames=FRAMES)
    return folder


def stored(path):
    return json.loads(path.read_text(encoding="utf-8"))


def test_the_files(built):
    names = {path.relative_to(built).as_posix() for path in built.rglob("*")}
    expected = {"result.json", "drawings.pdf", "bom.csv", "drawings/assembly.dxf", "motion/frame_0008.png"}
    for stem in ("driver_sprocket", "driven_sprocket"):
        expected |= {f"models/{stem}.step", f"models/{stem}.stl", f"drawings/{stem}.dxf", f"profiles/{stem}.dxf"}
    expected |= {"models/driver_shaft.step", "drawings/driven_shaft.dxf", "drawings/driven_shaft_assembly.dxf"}
    assert expected <= names and all(name.isascii() for name in names)
    assert all((built / f"models/assembly.{kind}").stat().st_size < 15e6 for kind in ("step", "glb"))


def test_verification_reports_its_figures(built):
    found = stored(built / "verification.json")
    assert found["ok"] and found["overlaps"]["positions"] >= 4 and found["motion"]["pitch_error"] < 0.001
    assert len(found["parts"]) > 40 and all(abs(part["volume_error"]) < 0.005 for part in found["parts"].values())


def test_the_modelled_chain_weighs_about_what_the_catalogue_says(built):
    parts = stored(built / "verification.json")["parts"]
    per_link = {"pin": 1, "bush": 3, "roller": 3, "inner_plate": 3, "outer_plate": 3}
    mass = sum(count * parts[f"chain_{piece}"]["mass"] for piece, count in per_link.items())
    assert mass / 0.0635 == pytest.approx(48.1, rel=0.1)


def test_part_files_read_back(built):
    volume = stored(built / "verification.json")["parts"]["driver_sprocket"]["expected_volume"]
    solid = cq.importers.importStep(str(built / "models/driver_sprocket.step")).val()
    mesh = trimesh.load(built / "models/driver_sprocket.stl")
    assert solid.isValid() and len(solid.Solids()) == 1 and mesh.is_watertight
    assert (solid.Volume(), mesh.volume) == pytest.approx((volume, volume), rel=1e-3)


def test_the_step_assembly_keeps_names_colours_and_instances(built):
    assert (built / "models/assembly.step").read_bytes().isascii()
    document, reader = TDocStd_Document(TCollection_ExtendedString("XmlOcaf")), STEPCAFControl_Reader()
    reader.ReadFile(str(built / "models/assembly.step"))
    reader.Transfer(document)
    shapes, labels, colours = (
        XCAFDoc_DocumentTool.ShapeTool_s(document.Main()),
        TDF_LabelSequence(),
        TDF_LabelSequence(),
    )
    shapes.GetShapes(labels)
    XCAFDoc_DocumentTool.ColorTool_s(document.Main()).GetColors(colours)
    named = {}
    for label in labels:
        name = TDataStd_Name()
        label.FindAttribute(TDataStd_Name.GetID_s(), name)
        named[name.Get().ToExtString()] = label
    assert {TITLE, "Погонски ланчаник", "Спољашња ламела", "Чаура"} <= set(named) and len(named) < 40
    assert len(cq.Shape.cast(shapes.GetShape_s(named["Ваљкасти ланац"])).Solids()) == 106 * 13
    assert colours.Length() >= 7


def test_the_glb_is_in_metres_and_named(built):
    scene = trimesh.load(built / "models/assembly.glb")
    assert scene.extents[:2] == pytest.approx((3.12, 0.74), abs=0.012)
    assert "Гоњени ланчаник" in scene.geometry and len(scene.graph.nodes_geometry) > 106 * 13


def test_the_animated_glb_moves_every_body_as_the_poses_say(built):
    content = (built / "motion/motion.glb").read_bytes()
    (length,) = struct.unpack_from("<I", content, 12)
    tree, (first, *_, last) = json.loads(content[20 : 20 + length]), stored(built / "motion/poses.json")["frames"]
    (animation,) = tree["animations"]
    assert len(animation["channels"]) == 2 * 110
    channel = next(c for c in animation["channels"][8:] if c["target"]["path"] == "translation")
    view = tree["bufferViews"][tree["accessors"][animation["samplers"][channel["sampler"]]["output"]]["bufferView"]]
    track = np.frombuffer(content, np.float32, 3 * (FRAMES + 1), 28 + length + view["byteOffset"]).reshape(-1, 3)
    assert track[[0, FRAMES - 1, FRAMES], :2] == pytest.approx(
        np.array([first["pins"][0], last["pins"][0], first["pins"][2]]), abs=1e-3
    )


def test_poses(built):
    poses = stored(built / "motion/poses.json")
    assert poses["pitch"] == 63.5 and len(poses["frames"]) == FRAMES
    assert poses["frames"][4]["driver_angle"] == pytest.approx(360 / 17)
    for frame in poses["frames"]:
        pins = np.array(frame["pins"])
        assert np.abs(np.linalg.norm(pins - np.roll(pins, 1, axis=0), axis=1) - 63.5).max() < 0.001


def test_the_gif_loops_without_a_jump(built):
    with Image.open(built / "motion/motion.gif") as gif:
        assert gif.info["loop"] == 0 and gif.size == (1280, 720)
        frames = [np.asarray(frame.convert("L"), dtype=int) for frame in ImageSequence.Iterator(gif)]
    with Image.open(built / "motion/frame_0001.png") as still:
        assert np.abs(np.asarray(still.convert("L"), dtype=int) - frames[0]).mean() < 3
    changes = [np.count_nonzero(np.abs(frame - frames[index - 1]) > 25) for index, frame in enumerate(frames)]
    assert len(frames) == FRAMES and min(changes) > 5000
    assert changes[0] == pytest.approx(np.median(changes), rel=0.1)


def test_the_parts_list_on_the_sheet_is_bom_csv(built):
    with (built / "bom.csv").open(encoding="utf-8-sig", newline="") as file:
        rows = list(csv.reader(file, delimiter=";"))
    lists = [list(group) for _, group in groupby(rows[1:], key=lambda row: row[-1])]
    for stem, items in zip(("assembly", "driver_shaft_assembly", "driven_shaft_assembly"), lists, strict=True):
        assert [row[0] for row in items] == [str(number) for number in range(1, len(items) + 1)]
        listed = " ".join(cell for row in reversed([rows[0], *items]) for cell in row[:-1] if cell)
        assert listed in " ".join(texts(built / f"drawings/{stem}.dxf"))


def test_the_pdf_has_each_sheet_at_its_size(built):
    sizes = {"A4": (210, 297), "A3": (420, 297), "A2": (594, 420), "A1": (841, 594)}
    papers = [sizes[sheet["paper"]] for sheet in stored(built / "verification.json")["sheets"].values()]
    pages = pypdfium2.PdfDocument(built / "drawings.pdf")
    assert [tuple(round(side * 25.4 / 72) for side in page.get_size()) for page in pages] == papers
    assert "Погонски ланчаник" in pages[1].get_textpage().get_text_range()


def test_the_profile_is_one_closed_outline_of_arcs(built):
    (outline,) = ezdxf.readfile(built / "profiles/driver_sprocket.dxf").modelspace()
    arcs = list(outline.virtual_entities())
    assert outline.closed and len(arcs) == 4 * 17 and {arc.dxftype() for arc in arcs} == {"ARC"}
    radii = [math.hypot(point.x, point.y) for arc in arcs for point in arc.flattening(1e-4)]
    assert (2 * min(radii), 2 * max(radii)) == pytest.approx((306.209, 375), abs=2e-3)
