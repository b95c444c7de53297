"""A working pack for an author to start from."""

import re
from pathlib import Path

from kazecheck.base.errors import Place, refusal
from kazecheck.base.language import Text
from kazecheck.base.writing import replacing
from kazecheck.packs.folders import EXAMPLES, MANIFEST
from kazecheck.packs.spec import IDENTIFIER
from kazecheck.reports.html.templating import environment
from kazecheck.reports.wording import Wording


def write_skeleton(folder: Path, with_method: bool, words: Wording) -> list[Path]:
    """The files written. The folder's name is the pack's id, and nothing is overwritten."""
    name, place, library = folder.resolve().name, Place(str(folder)), words.library
    if not re.fullmatch(IDENTIFIER, name) or name in library.hashes or name in library.words["source"].labels:
        remedy = Text(
            "英小文字・数字・ハイフンからなる、未使用の名前にしてください（例: packs/our-code）。",
            "Use a new name of small letters, digits and hyphens, as in packs/our-code.",
        )
        raise refusal(f"「{name}」はパックの id に使えません。", f"'{name}' cannot be a pack's id.", remedy, place)
    if folder.exists() and (not folder.is_dir() or any(folder.iterdir())):
        remedy = Text("新しいフォルダーか、空のフォルダーを指定してください。", "Name a new folder, or an empty one.")
        raise refusal("すでにファイルがあります。", "Something is there already.", remedy, place)
    folder.mkdir(parents=True, exist_ok=True)
    files = [folder / MANIFEST, folder / EXAMPLES]
    for path in files:
        text = environment(words).get_template(f"skeleton/{path.name}").render(id=name, method=with_method)
        with replacing(path) as stream:
            stream.write(text.encode())
    return files
