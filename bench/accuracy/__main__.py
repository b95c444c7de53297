"""python -m bench.accuracy: prints the score, and exits with 1 if a target is missed."""

import argparse
import sys
from concurrent.futures import ProcessPoolExecutor
from functools import partial

import yaml

from .correct import correct_design
from .effects import COVERED, DOUBTFUL, SHORT, SLIGHT
from .mistakes import KINDS
from .samples import mistakes_in, several_in
from .scoring import TOGETHER, run
from .writing import submission

_COLUMNS = {
    SHORT: "short",
    "passed": "passed",
    f"{SHORT} found": "named",
    COVERED: "covered",
    "alarm": "error",
    f"{COVERED} found": "named",
    SLIGHT: "slight",
    DOUBTFUL: "doubt",
    "refused": "unread",
}
_KEY = """\
short    the final pressures do not cover the required ones, or the law is broken; named: one error, right rule and cause
covered  they cover them all the same; named: no error, and a warning or note with the right rule and cause
slight   hand rounding, a range of V0 or the reading of the docs could decide; reviewed, but not scored
doubt    data that nobody can look up is far from the usual; it has passed unless a warning or an error says so"""


def _row(name, cells):
    return f"{name:<30}" + "".join(f"{cell or '.':>8}" for cell in cells)


def _listed(counter):
    return ", ".join(f"{name} {count}" for name, count in counter.most_common() if name)


def report(score):
    yield _row("mistake", _COLUMNS.values())
    for kind in KINDS:
        yield _row(kind.name, (score.mistaken[kind.name, column] for column in _COLUMNS))
    yield _row("all single mistakes", map(score.total, _COLUMNS))
    for kind in TOGETHER:
        yield _row(kind, (score.mistaken[kind, column] for column in _COLUMNS))
    yield f"\n{_KEY}\n"
    yield f"Correct submissions: {score.correct.total()} ({_listed(score.correct)})"
    yield (
        f"Of the {score.recommended} that follow the recommended source within its limits, with a warning other than "
        f"load-scope: {score.warnings['']}, or {score.warned():.1%} ({_listed(score.warnings)})"
    )
    yield (
        f"Of the {score.cautioned.total()} that follow it beyond them, with the warning that is due: "
        f"{score.cautioned[True]}. Of both together, {score.warned_of_all():.1%} have a warning"
    )
    yield f"Named: {score.diagnosed():.2%} of the short, {score.diagnosed(COVERED):.2%} of the covered\n"
    for target, met in score.targets().items():
        yield f"{'met   ' if met else 'MISSED'}  {target}"


def _show(number, kind, seed):
    design = correct_design(number, seed)
    documents = {"correct": submission(design)} | {
        each.kind: each.submission for plant in (mistakes_in, several_in) for each in plant(design, number, seed)
    }
    if kind not in documents:
        sys.exit(f"Submission {number} has no '{kind}'. Use one of: {', '.join(documents)}.")
    print(yaml.safe_dump(documents[kind], allow_unicode=True, sort_keys=False, default_flow_style=None, width=160))


def positive(text):
    if not text.isdecimal() or int(text) < 1:
        raise argparse.ArgumentTypeError("give a whole number of 1 or more")
    return int(text)


def main():
    parser = argparse.ArgumentParser(prog="python -m bench.accuracy", description="The seeded accuracy benchmark.")
    parser.add_argument("--count", type=positive, default=2000, help="correct submissions (default 2000)")
    parser.add_argument("--each", type=positive, default=100, help="most copies with one kind of mistake (default 100)")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--jobs", type=positive, default=2, help="processes (default 2)")
    parser.add_argument("--misses", action="store_true", help="list every submission that was not reviewed as expected")
    parser.add_argument("--show", type=int, metavar="NUMBER", help="print that submission as YAML, and stop")
    parser.add_argument("--mistake", default="correct", metavar="KIND", help="with --show: the copy with this mistake")
    options = parser.parse_args()
    if options.show is not None:
        _show(options.show, options.mistake, options.seed)
        return 0
    with ProcessPoolExecutor(options.jobs) as pool:
        score = run(options.count, options.seed, options.each, partial(pool.map, chunksize=20))
    if options.misses:
        print(*(f"{number} {kind}: {said}" for number, kind, said in score.misses), "", sep="\n")
    print(*report(score), sep="\n")
    return 0 if all(score.targets().values()) else 1


if __name__ == "__main__":
    sys.exit(main())
