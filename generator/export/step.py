"""STEP files with names, colours and shared instances."""

import io
import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from OCP.gp import gp_Trsf
from OCP.IFSelect import IFSelect_RetDone
from OCP.Interface import Interface_Static
from OCP.Message import Message, Message_Gravity
from OCP.Quantity import Quantity_Color, Quantity_TOC_sRGB
from OCP.STEPCAFControl import STEPCAFControl_Writer
from OCP.TCollection import TCollection_ExtendedString
from OCP.TDataStd import TDataStd_Name
from OCP.TDocStd import TDocStd_Document
from OCP.TopLoc import TopLoc_Location
from OCP.XCAFDoc import XCAFDoc_ColorSurf, XCAFDoc_DocumentTool

from generator.assemblies.model import Assembly, Body, Part
from generator.assemblies.placement import Matrix, placed
from sizing.text import Wording, render

_STRING = re.compile(rb"'(?:[^']|'')*'")


def write_part(part: Part, path: Path, lang: str) -> None:
    document = _Document(lang)
    document.part(part)
    document.write(path)


def write_assembly(assembly: Assembly, path: Path, lang: str) -> None:
    document = _Document(lang)
    root = document.group(assembly.name)
    groups: dict[Wording, Any] = {}
    for body, place in zip(assembly.bodies, assembly.places, strict=True):
        if body.group and body.group not in groups:
            groups[body.group] = document.group(body.group)
            document.add(root, groups[body.group], placed(), body.group)
        document.add(groups[body.group] if body.group else root, document.body(body), place, body.name)
    document.write(path)


class _Document:
    def __init__(self, lang: str) -> None:
        self._lang = lang
        self._document = TDocStd_Document(TCollection_ExtendedString("XmlOcaf"))
        self._shapes = XCAFDoc_DocumentTool.ShapeTool_s(self._document.Main())
        self._colours = XCAFDoc_DocumentTool.ColorTool_s(self._document.Main())
        self._labels: dict[Part | Body, Any] = {}

    def part(self, part: Part) -> Any:
        if part not in self._labels:
            label = self._labels[part] = self._named(self._shapes.AddShape(part.solid.wrapped, False), part.name)
            self._colours.SetColor(label, Quantity_Color(*part.colour, Quantity_TOC_sRGB), XCAFDoc_ColorSurf)
        return self._labels[part]

    def body(self, body: Body) -> Any:
        if body not in self._labels:
            label = self._labels[body] = self.group(body.name)
            for part, place in body.members:
                self.add(label, self.part(part), place, part.name)
        return self._labels[body]

    def group(self, name: Wording) -> Any:
        return self._named(self._shapes.NewShape(), name)

    def add(self, parent: Any, child: Any, place: Matrix, name: Wording) -> None:
        move = gp_Trsf()
        move.SetValues(*place[:3].ravel())
        self._named(self._shapes.AddComponent(parent, child, TopLoc_Location(move)), name)

    def write(self, path: Path) -> None:
        self._shapes.UpdateAssemblies()
        stream = io.BytesIO()  # the kernel has its own idea of how a path is encoded
        with _quiet():
            writer = STEPCAFControl_Writer()
            # Readers rebuild the curves in parameter space, which would double the file.
            Interface_Static.SetIVal_s("write.surfacecurve.mode", 0)
            writer.Transfer(self._document)
            if writer.WriteStream(stream) != IFSelect_RetDone:
                raise OSError(None, "the STEP writer failed", str(path))
        content = stream.getvalue()
        path.write_bytes(content if content.isascii() else _STRING.sub(_escaped, content))

    def _named(self, label: Any, name: Wording) -> Any:
        TDataStd_Name.Set_s(label, TCollection_ExtendedString(render(name, self._lang), True))
        return label


def _escaped(string: re.Match[bytes]) -> bytes:
    """The kernel writes UTF-8, which many readers garble; ISO 10303-21 has an escape that all of them know."""
    if string[0].isascii():
        return string[0]
    text = re.sub(rb"\r?\n", b"", string[0]).decode("utf-8")
    return re.sub(
        r"[^\x00-\x7f]+", lambda run: f"\\X2\\{run[0].encode('utf-16-be').hex().upper()}\\X0\\", text
    ).encode()


@contextmanager
def _quiet() -> Iterator[None]:
    """The writer prints its statistics to the console."""
    printers = [(printer, printer.GetTraceLevel()) for printer in Message.DefaultMessenger_s().Printers()]
    for printer, _ in printers:
        printer.SetTraceLevel(Message_Gravity.Message_Fail)
    try:
        yield
    finally:
        for printer, level in printers:
            printer.SetTraceLevel(level)
