"""The faults of a pack that loads, and yet would not do what its author means."""

from collections.abc import Iterator

from kazecheck.base.documents import Map, locate
from kazecheck.base.errors import Problem
from kazecheck.base.language import Text
from kazecheck.engine.declared.load import DeclaredLoad
from kazecheck.engine.facts import names
from kazecheck.expressions import known
from kazecheck.packs.library import Library
from kazecheck.packs.pack import Pack

_HEIGHTS = {names.MEAN_HEIGHT.name, names.TOP_HEIGHT.name, names.EAVE_HEIGHT.name}


def faults(pack: Pack, library: Library) -> Iterator[Problem]:
    """Those that show in its text."""
    document = library.folders[pack.id].document
    if pack.spec.tier is not None and str(document["tier"]) != str(pack.spec.tier):
        yield Problem(
            Text(
                f"順位 {document['tier']} は法令だけのものです。このパックは順位 {pack.spec.tier} として扱います。",
                f"Tier {document['tier']} is the law's alone, so this pack is taken as of tier {pack.spec.tier}.",
            ),
            Text("tier をそれより後の順位にしてください。", "Give it a later `tier`."),
            locate(document, ["tier"]),
        )
    for name in sorted(pack.spec.inputs.keys() - pack.names.read):
        yield Problem(
            Text(
                f"入力 {name} を用いる式がなく、設計者の値は無視されます。",
                f"No formula reads the input {name}, so a designer's value is ignored.",
            ),
            Text("式に用いるか、削除してください。", "Use it in a formula, or remove it."),
            locate(document, ["inputs", name]),
        )
    if pack.method:
        yield from _unused_roles(pack, pack.method.symbols, document)


def _unused_roles(pack: Pack, symbols: dict[str, str], document: Map) -> Iterator[Problem]:
    pressure, speed = symbols["pressure"], symbols["speed"]
    needs = pack.names.needs[pressure]
    if names.DESIGN_SPEED.name not in pack.names.needs[speed]:
        yield Problem(
            Text(
                f"風速 {speed} が design_speed によらないため、設計者の風速と低減が反映されません。",
                f"The speed {speed} does not follow from design_speed, so it misses the designer's speed and reductions.",
            ),
            Text(f"{speed} の式に design_speed を用いてください。", f"Work {speed} out from design_speed."),
            locate(document, ["method", "speed"]),
        )
    for role, name in symbols.items():
        # A pressure may be the same at every height.
        if name != pressure and name not in needs and (role != "height" or needs & _HEIGHTS):
            yield Problem(
                Text(
                    f"速度圧 {pressure} の式に {name}（{role}）が含まれず、設計者の値が反映されません。",
                    f"The pressure {pressure} does not read {name}, its `{role}`, so a designer's value has no effect.",
                ),
                Text(f"{pressure} を {name} から求めてください。", f"Work {pressure} out from {name}."),
                locate(document, ["method", role]),
            )


def level_faults(load: DeclaredLoad) -> Iterator[Problem]:
    """A fault if the method of an example's load calls a mean pressure a gust one, or the other way round."""
    method = load.method
    stated, by_size = method.stated_level(method.trial_scope()), method.level_by_size()
    if known(stated) and known(by_size) and stated != by_size:
        yield Problem(
            Text(
                f"level は {stated} ですが、速度圧の大きさは告示の {by_size} の速度圧に相当します。",
                f"The `level` is {stated}, but the pressure is of the size of the law's {by_size} pressure.",
            ),
            Text(
                "ガストの効果を含む速度圧は gust、含まないものは mean です。式と平均化時間も確認してください。",
                "A pressure that holds the gust is gust, and one without it mean. Check the formulas and the averaging time too.",
            ),
            locate(load.context.library.folders[method.pack.id].document, ["method", "level"]),
        )
