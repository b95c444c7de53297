"""The library of packs and rules, loaded and checked against the names that the engine shares with them."""

from collections.abc import Sequence
from pathlib import Path
from typing import get_args

from kazecheck.engine.coverage import absence_facts, gap_facts, nearest_facts
from kazecheck.engine.coverage import facts as coverage_facts
from kazecheck.engine.declared import departure_facts, item_facts, method_facts, row_facts, source_facts
from kazecheck.engine.facts import names, structure
from kazecheck.engine.rules import running, waivers
from kazecheck.packs import loading
from kazecheck.packs.library import Library
from kazecheck.packs.shared import Shared

SHARED = Shared(
    provided=[
        structure.FACTS,
        method_facts.FACTS,
        source_facts.FACTS,
        row_facts.FACTS,
        departure_facts.FACTS,
        coverage_facts.LOAD,
        nearest_facts.FACTS,
        coverage_facts.SUBMISSION,
        running.FACTS,
        waivers.FACTS,
        item_facts.STEP,
        item_facts.ROW,
        coverage_facts.ROW,
        gap_facts.FACTS,
        absence_facts.FACTS,
    ],
    read=names.READ,
    phrases=get_args(names.Phrase),
    vocabularies=get_args(names.Words),
)


def load_library(pack_roots: Sequence[Path] = (), rule_roots: Sequence[Path] = ()) -> Library:
    """The shipped packs and rules, with the packs under `pack_roots` and the rule files under `rule_roots`."""
    return loading.load_library(SHARED, pack_roots, rule_roots)
