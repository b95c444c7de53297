"""A design's zones as DXF: three-dimensional, in millimetres, with a layer for each case."""

import io
import re
from statistics import fmean
from typing import TYPE_CHECKING

from kazecheck.base.errors import refusal
from kazecheck.base.language import Text
from kazecheck.mechanics.surfaces import Point
from kazecheck.record.design import Design, DesignCase, DesignLoad, DesignRow
from kazecheck.reports import design_tables as arranged
from kazecheck.reports.drawing.dimensions import WIND_VECTORS
from kazecheck.reports.terminal import printable
from kazecheck.reports.wording import Wording

if TYPE_CHECKING:
    from ezdxf.layouts.layout import Modelspace

_MM = 1000
_RED, _BLUE, _PLAIN = 1, 5, 7
_STYLE = "kazecheck"
_LETTERS_ACROSS = 70
"""The building's greater side, in heights of a letter."""
_USUAL_SIZE = 10_000.0
_RECTANGULAR = ("flat", "monopitch", "gable", "trough", "arc", "hip", "sawtooth", "open-ridge", "hypar")
_Faces = dict[str, list[list[Point]]]
"""Polygons in millimetres, by the roof or wall that they are on."""


def design_dxf(design: Design, words: Wording) -> bytes:
    """The file, with only the first case's layer turned on. Raises InputError if ezdxf is not installed."""
    try:
        from ezdxf.filemanagement import new
    except ImportError:
        remedy = Text('pip install "kazecheck[dxf]" を実行してください。', 'Run: pip install "kazecheck[dxf]"')
        raise refusal("DXF の出力には ezdxf が必要です。", "Writing DXF needs ezdxf.", remedy) from None
    drawing = new("R2010", units=4)
    drawing.styles.add(_STYLE, font="msgothic.ttc")
    sheet = _Sheet(drawing.modelspace(), design, words)
    cases = [(shared, case) for shared in arranged.shared_loads(design, words) for case in shared.load.cases]
    for number, ((name, load), case) in enumerate(cases, 1):
        # Layer names are in ASCII, which every CAD program keeps.
        label = re.sub(r"[^\w.+-]+", "_", f"{number:02}-{load.member}-{case.direction}-{case.case or ''}", flags=re.A)
        layer = drawing.layers.add(label.rstrip("-"))
        if number > 1:
            layer.off()
        sheet.case(layer.dxf.name, name, load, case)
    notes = [*design.notes, *arranged.missing_lines(design, words), *arranged.conventions(design, words)]
    sheet.lines(drawing.layers.add("notes").dxf.name, notes, sheet.length + sheet.letter * (8 + 2 * len(notes)))
    drawing.set_modelspace_vport(2 * max(sheet.span, sheet.length), (sheet.span / 2, sheet.length / 2))
    stream = io.StringIO()
    drawing.write(stream)
    return drawing.encode(stream.getvalue())


class _Sheet:
    def __init__(self, space: "Modelspace", design: Design, words: Wording) -> None:
        self.space, self.words = space, words
        sizes = [size * _MM for name in ("span", "length") if isinstance(size := design.geometry.get(name), float)]
        self.rectangular = len(sizes) == 2 and design.geometry["shape"] in _RECTANGULAR
        self.span, self.length = (sizes[0], sizes[-1]) if sizes else (_USUAL_SIZE, _USUAL_SIZE)
        self.letter = max(self.span, self.length) / _LETTERS_ACROSS

    def case(self, layer: str, name: str, load: DesignLoad, case: DesignCase) -> None:
        """Its faces with their pressures, the wind's arrow, and beneath the plan a list of every zone's pressure."""
        words, legend = self.words, []
        for row in arranged.acting(load, case):
            value, in_plan = f"{round(row.pressure):+}{arranged.mark(row, words)}", self._in_plan(load, row)
            faces = _faces(case, row) or in_plan
            for surface, polygons in faces.items():
                for polygon in polygons:
                    self.space.add_polyline3d(polygon, close=True, dxfattribs={"layer": layer, "color": _colour(row)})
                self._label(layer, value, surface, polygons)
            far = "" if row.tapers_to is None else f" -> {round(row.tapers_to):+}"
            remark = words.say("（平面図のみ）", " (in plan only)") if faces is in_plan else ""
            remark = remark if faces else words.say("（範囲は図示していません）", " (not drawn)")
            remark += (
                words.say("（範囲は未確認）", " (boundary unconfirmed)") if faces and row.boundary_unconfirmed else ""
            )
            legend.append(f"{arranged.zone_name(row, load, words)}: {value}{far} N/m2{remark}")
        legend += [arranged.doubt([load], words)] if load.unconfirmed else []
        wind, label = arranged.wind_name(case.direction, words), arranged.case_name(case.case, words)
        self.lines(layer, [" / ".join(filter(None, (name, load.source_name, wind, label))), *legend], -9 * self.letter)
        if case.direction in WIND_VECTORS:
            self._arrow(layer, *WIND_VECTORS[case.direction])

    def _in_plan(self, load: DesignLoad, row: DesignRow) -> _Faces:
        """A roof zone's rectangles on the ground, for a roof whose plan is known and whose surface is not."""
        zones = (zone for wind in load.required.directions if wind.direction == row.direction for zone in wind.zones)
        regions = next((zone.regions for zone in zones if zone.name == row.zone), None) if self.rectangular else None
        polygons: list[list[Point]] = [
            [(x * self.span, y * self.length, 0.0) for x, y in ((x0, y0), (x1, y0), (x1, y1), (x0, y1))]
            for surface, (x0, x1), (y0, y1) in regions or ()
            if surface == "roof"
        ]
        return {"roof": polygons} if polygons else {}

    def _label(self, layer: str, text: str, surface: str, faces: list[list[Point]]) -> None:
        """On each face that has room, or else on the middle one. A wall's stands outside it, to be read in plan."""
        from ezdxf.enums import TextEntityAlignment

        outward = self.letter * (1 if surface.endswith("1") else -1)
        for face in [each for each in faces if min(_plan_size(each)) > self.letter] or [faces[len(faces) // 2]]:
            x, y, z = (fmean(axis) for axis in zip(*face, strict=True))
            x, y = x + outward * surface.startswith("wall-x"), y + outward * surface.startswith("wall-y")
            width, depth = _plan_size(face)
            turned = width < min(depth, len(text) * self.letter)
            attributes = {"layer": layer, "style": _STYLE, "rotation": 90 if turned else 0}
            label = self.space.add_text(text, height=self.letter, dxfattribs=attributes)
            label.set_placement((x, y, z), align=TextEntityAlignment.MIDDLE_CENTER)

    def _arrow(self, layer: str, dx: int, dy: int) -> None:
        step = self.letter
        x, y = (self.span - dx * (self.span + 5 * step)) / 2, (self.length - dy * (self.length + 5 * step)) / 2
        for back, side in ((4, 0), (1, 0.5), (1, -0.5)):
            tail = x - step * (dx * back + dy * side), y - step * (dy * back + dx * side)
            self.space.add_line(tail, (x, y), dxfattribs={"layer": layer})

    def lines(self, layer: str, texts: list[str], top: float) -> None:
        for number, text in enumerate(texts):
            attributes = {"layer": layer, "style": _STYLE, "insert": (0, top - 2 * self.letter * number)}
            self.space.add_text(printable(text), height=self.letter, dxfattribs=attributes)


def _faces(case: DesignCase, row: DesignRow) -> _Faces:
    found: _Faces = {}
    for zone in case.zones:
        if zone.polygon and (zone.zone, zone.pressure, zone.tapers_to) == (row.zone, row.pressure, row.tapers_to):
            corners = [(x * _MM, y * _MM, z * _MM) for x, y, z in zone.polygon]
            found.setdefault("roof" if row.part == "roof" else zone.surface, []).append(corners)
    return found


def _plan_size(face: list[Point]) -> tuple[float, float]:
    xs, ys, _ = zip(*face, strict=True)
    return max(xs) - min(xs), max(ys) - min(ys)


def _colour(row: DesignRow) -> int:
    return _RED if row.pressure > 0 else _BLUE if row.pressure < 0 else _PLAIN
