"""What a mistake does to the final pressures, against the law's, the tolerances and the reach of hand rounding."""

from dataclasses import replace
from itertools import product
from math import isclose

from .calculation import EXACT, provision_of, roof_read, work_out
from .cover import Demand, Table, covers
from .design import Habits, Slips, by_hand
from .required import required_designs

SHORT, COVERED, SLIGHT = "short", "covered", "slight"
DOUBTFUL = "doubtful"
"""Of data that nobody can look up: it may be accepted, but only on someone's judgement."""


def effect_of(right, wrong):
    """`covered`, `short`, or `slight` where rounding, a range of V0 or the reading of the docs could decide."""
    declared = final_pressures(wrong)
    for design in required_designs(right, wrong, severest=True):
        if covers(_demand(design, [work_out(design, design.loads[0], EXACT)]), declared, strict=True):
            return COVERED
    written = work_out(wrong, wrong.loads[0])
    mildest = (_demand(each, _roundings(each, written)) for each in required_designs(right, wrong, severest=False))
    return SLIGHT if any(_may_cover(each, declared, right, wrong) for each in mildest) else SHORT


def _may_cover(demand, declared, right, wrong):
    """Zones of a borrowed shape are compared by name, or else as they lie on that shape."""
    old, new = right.loads[0], wrong.loads[0]
    if covers(demand, declared, strict=False):
        return True
    if "similar_to" not in old.more or (new.source, new.more) != (old.source, old.more):
        return False
    placed = demand._replace(roof=roof_read(right, old), table=Table(old.source, demand.table.rows))
    return covers(placed, Table(old.source, declared.rows), strict=False)


def final_pressures(design):
    """The rows of the first load's member, each with the last pressure that the submission leads to."""
    first, writes, rows = design.loads[0], design.habits.writes, []
    for load in (each for each in design.loads if each.member == first.member):
        sheet = work_out(design, load)
        q = sheet.q if "q" in writes else _unwritten_q(design, load)
        for row, pressure in zip(sheet.coefficients, sheet.pressures, strict=True):
            shown = {"case": row.case if "cases" in writes else None}
            shown["internal"] = row.internal if "parts" in writes else None
            rows.append(row._replace(value=pressure if "pressures" in writes else q * row.value, **shown))
    return Table(_zoning(design), rows)


def _unwritten_q(design, load):
    """The reviewer works it out from the speed and the height as they are written."""
    habits = design.habits
    length = habits.length if "height" in habits.writes or load.at_test_height else EXACT.length
    height = load.slips.height if "height" in habits.writes else design.roof.host
    load = replace(load, slips=Slips(height=height))
    return work_out(design, load, replace(EXACT, speed=habits.speed, length=length)).q


def _zoning(design):
    load = design.loads[0]
    provision = provision_of(design, load)
    plain = provision and provision.coefficients and not provision.cladding and "similar_to" not in load.more
    return load.source if plain else f"{load.source}, by name"


def _roundings(design, written):
    """The required calculation, unrounded and then under every way of rounding that the designer could have chosen."""
    habits, metres, newtons = design.habits, EXACT.length._replace(decimals=1), EXACT.pressure._replace(decimals=-1)
    ways = product(
        (12, 2, 3),
        (12, habits.coefficient_decimals),
        (EXACT.length, habits.length, metres),
        (EXACT.speed, habits.speed),
        (EXACT.pressure, habits.pressure, newtons),
    )
    values = {row.value for row in written.coefficients}

    def to_the_digits_written(rows):
        # A half may go either way, as people differ.
        rounded = ((row, by_hand(row.value * (1 - 1e-6), 1)) for row in rows)
        return [row._replace(value=value) if value in values else row for row, value in rounded]

    loads = (design.loads[0], replace(design.loads[0], slips=Slips(coefficients=to_the_digits_written)))
    sheets = [work_out(design, load, Habits(*way)) for way in ways for load in loads]
    # A q that ends in a zero reads as rounded to one digit fewer.
    coarse = habits.pressure._replace(decimals=habits.pressure.decimals - 1)
    return sheets + [each._replace(q=written.q) for each in sheets if isclose(coarse.rounded(each.q), written.q)]


def _demand(design, sheets):
    """The mildest pressure that any of the sheets gives in each cell of the first."""
    first = sheets[0]
    sheets = [each for each in sheets if len(each.coefficients) == len(first.coefficients)]
    rows = [
        row._replace(
            value=min(
                (p for each in sheets for p in (each.pressures[at], each.q * each.coefficients[at].value)), key=abs
            )
        )
        for at, row in enumerate(first.coefficients)
    ]
    return Demand(design.roof, design.loads[0].member, first.q, Table(_zoning(design), rows))
