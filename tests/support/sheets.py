"""Laying sheets out and reading them back."""

import ezdxf

from generator.drawings.engine.dxf import APP, write_sheet
from generator.drawings.engine.sheet import lay_out_set
from generator.products import products_of
from generator.verify.overlaps import verify_overlaps
from generator.verify.sheets import verify_sheet
from generator.verify.solids import verify_part


def product_of(design):
    return products_of(design)[""]


def written_sheets(design, folder, lang="en", product=None):
    """Each sheet with the path of its DXF, by stem."""
    sheets = lay_out_set((product or product_of(design)).drawings(), design, lang)
    for sheet in sheets:
        write_sheet(sheet, folder / f"{sheet.stem}.dxf")
    return {sheet.stem: (sheet, folder / f"{sheet.stem}.dxf") for sheet in sheets}


def all_faults(design, folder, lang="en", skip=()):
    """What a build would find in the design's solids and sheets, but for the sub-assemblies to `skip`."""
    found = []
    for product in (product for name, product in products_of(design).items() if name[:-1] not in skip):
        found += [verify_part(part) for part in product.assembly.parts]
        found.append(verify_overlaps(product.assembly))
        found += [verify_sheet(path, sheet) for sheet, path in written_sheets(design, folder, lang, product).values()]
    return [fault.render() for findings in found for fault in findings.faults]


def dimensions(document):
    return {entity.get_xdata(APP)[0].value: entity for entity in document.modelspace().query("DIMENSION")}


def texts(path):
    document = ezdxf.readfile(path)
    blocks = [document.modelspace(), *(entity.get_geometry_block() for entity in dimensions(document).values())]
    return [entity.plain_text() for block in blocks for entity in block.query("TEXT MTEXT")]
