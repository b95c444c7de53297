"""Text recognized in pictures, by RapidOCR with the models in its own wheel."""

import io
import math
import re
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from importlib import import_module
from importlib.util import find_spec
from itertools import accumulate
from pathlib import Path
from statistics import median
from typing import Any
from unicodedata import east_asian_width

from kazecheck.base import limits
from kazecheck.base.errors import InputError, Place
from kazecheck.documents import refusals
from kazecheck.documents.formats.pdf import SCAN_SIDE, Frame
from kazecheck.documents.formats.typesetting import Run, typeset
from kazecheck.documents.placed import Line, Spot, enclosing

_MODELS = {"Det": "*_det_*.onnx", "Cls": "*_cls_*.onnx", "Rec": "*_rec_*.onnx"}
_LETTER = 0.75
"""The share of a recognized box's height that its letters fill."""
# The model also knows Chinese, and sometimes prefers its forms.
_JAPANESE_FORMS = str.maketrans(
    "风压壓數准轩间张构设计负侧围县积载长區值內别满场筑铁钢层",
    "風圧圧数準軒間張構設計負側囲県積載長区値内別満場築鉄鋼層",
)
_MISREAD = (
    (re.compile(r"(?<=[Nf]/)(?:m?[㎡²'’\"°?]|m[i³]|n[fi]|[rn]?[㎡㎥]|(?![\w ]))"), "m2"),
    (re.compile(r"(?<=[\d)]) ?[xX] ?(?=[\d(A-Z-])|(?<=[a-zE])X(?=[\d(A-Z])"), "×"),
    (re.compile(r"(?<![ぁ-ヿ一-鿿])[一ー](?=\d)"), "-"),
    (re.compile(r"(?<=\d) ?\. (?=\d)|(?<=\b0),(?=\d)"), "."),
    (re.compile(r"(?<![A-Za-z\d])[Oo](?=\.\d)"), "0"),
)


def is_available() -> bool:
    return all(find_spec(name) for name in ("rapidocr", "onnxruntime")) and len(_model_paths()) == len(_MODELS)


def recognize(image: Any, frame: Frame, page: int) -> list[Line]:
    """The lines of a Pillow image, levelled if it was scanned askew, and turned if it lay on its side or its head."""
    best: tuple[float, int, list[tuple[Any, str, float]]] = (-1.0, 0, [])
    for turns in (0, 2, 1, 3):
        result = _engine()(image.convert("RGB").rotate(90 * turns, expand=True), use_cls=False)
        found = list(zip(result.boxes.tolist(), result.txts, result.scores, strict=True)) if result.txts else []
        level = [(len(text), score) for box, text, score in found if math.dist(*box[:2]) > math.dist(*box[1:3])]
        quality = sum(length * score for length, score in level) / max(sum(len(text) for _, text, _ in found), 1)
        best = max(best, (quality, turns, found), key=lambda each: each[0])
        if quality > 0.8 or not found:
            break
    _, turns, found = best
    width, height = (frame.height, frame.width) if turns % 2 else (frame.width, frame.height)
    turned = Frame(frame.bounds, (frame.rotation - 90 * turns) % 360, width, height)
    long = [box for box, _, _ in found if math.dist(*box[:2]) > 5 * math.dist(*box[1:3])]
    skew = median(math.atan2(box[1][1] - box[0][1], box[1][0] - box[0][0]) for box in long) if long else 0.0
    runs = [_run(box, text, skew, turned) for box, text, _ in found if text.strip()]
    return typeset(runs, page, scanned=True)


def _run(corners: list[list[float]], text: str, skew: float, frame: Frame) -> Run:
    text = text.strip().translate(_JAPANESE_FORMS)
    for pattern, meant in _MISREAD:
        text = pattern.sub(meant, text)
    cos, sin = math.cos(skew), math.sin(skew)
    xs, ys = [x * cos + y * sin for x, y in corners], [y * cos - x * sin for x, y in corners]
    middle, height = sum(ys) / 4, math.dist(*corners[1:3])
    margin = min(0.15 * height, (max(xs) - min(xs)) / 4)
    ends = [0, *accumulate(2 if east_asian_width(character) in "WFA" else 1 for character in text)]
    edges = [min(xs) + margin + (max(xs) - min(xs) - 2 * margin) * end / ends[-1] for end in ends]
    run = Run(middle, _LETTER * height)
    for character, left, right in zip(text, edges, edges[1:], strict=False):
        points = [
            frame.point(x * cos - y * sin, x * sin + y * cos)
            for x, y in ((left, middle - height / 2), (right, middle + height / 2))
        ]
        run.characters.append((character, Spot(left, right, enclosing((x, y, x, y) for x, y in points))))
    return run


class Pictures:
    """The pages of a picture file. A TIFF may have many."""

    def __init__(self, source: Path | bytes, name: str) -> None:
        self._place = Place(name)
        with self._decoding() as pillow:
            self._image = pillow.open(
                io.BytesIO(source) if isinstance(source, bytes) else source, formats=("PNG", "JPEG", "TIFF")
            )
            self.count: int = getattr(self._image, "n_frames", 1) if self._image.format == "TIFF" else 1
        if self.count > limits.PAGES:
            self.close()
            raise refusals.too_many_pages(self._place)

    def close(self) -> None:
        self._image.close()

    def picture(self, number: int, side: int = SCAN_SIDE) -> tuple[Any, Frame]:
        with self._decoding():
            self._image.seek(number - 1)
            if self._image.width * self._image.height > limits.PIXELS:
                raise refusals.too_many_pixels(self._place)
            image = import_module("PIL.ImageOps").exif_transpose(self._image)
            bounds = (0, 0, image.width, image.height)
            if image.has_transparency_data:
                paper = import_module("PIL.Image").new("RGBA", image.size, "white")
                paper.alpha_composite(image.convert("RGBA"))
                image = paper
            image = image.convert("L")
            image.thumbnail((side, side))
            return image, Frame(bounds, 0, *image.size)

    @contextmanager
    def _decoding(self) -> Iterator[Any]:
        pillow = import_module("PIL.Image")
        try:
            with warnings.catch_warnings(action="ignore"):
                yield pillow
        except (InputError, MemoryError):
            raise
        except pillow.DecompressionBombError:
            raise refusals.too_many_pixels(self._place) from None
        except Exception:  # a damaged picture can fail anywhere in its decoder
            raise refusals.damaged(self._place) from None


def _model_paths() -> dict[str, str]:
    spec = find_spec("rapidocr")
    folder = Path(spec.origin).parent / "models" if spec and spec.origin else Path()
    return {
        f"{step}.model_path": str(path) for step, pattern in _MODELS.items() for path in sorted(folder.glob(pattern))
    }


@cache
def _engine() -> Any:
    # Given each model's path, RapidOCR never looks for one to download.
    return import_module("rapidocr").RapidOCR(params={"Global.log_level": "critical", **_model_paths()})
