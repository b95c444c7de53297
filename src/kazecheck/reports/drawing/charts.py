"""A comparison as bar charts: one for the velocity pressure, and one for each load effect."""

from typing import NamedTuple, get_args

from kazecheck.record.comparison import Code, Comparison, Effect, Route, Worst

ROUTES: tuple[Route, ...] = get_args(Route)


class Bar(NamedTuple):
    route: Route
    value: float
    share: float
    """Of the chart's width. Every chart starts at zero."""
    governs: bool = False
    worst: Worst | None = None


Chart = list[tuple[Code, list[Bar]]]


def pressure_chart(comparison: Comparison) -> Chart:
    rows = [(code, (code.statutory_q, code.own.q if code.own else None)) for code in comparison.codes]
    longest = max((value or 0 for _, values in rows for value in values), default=0) or 1
    return [
        (code, [Bar(route, q, q / longest) for route, q in zip(ROUTES, values, strict=True) if q is not None])
        for code, values in rows
    ]


def effect_charts(comparison: Comparison) -> dict[Effect, Chart]:
    """A chart for each load effect. They share one scale."""
    values = [worst.value for code in comparison.codes for each in code.effects.values() for worst in each.values()]
    longest = max(values, default=0) or 1

    def bars(code: Code, effect: Effect) -> list[Bar]:
        return [
            Bar(route, worst.value, worst.value / longest, code.id in governing(route, effect), worst)
            for route in ROUTES
            if (worst := code.effects.get(route, {}).get(effect))
        ]

    def governing(route: Route, effect: Effect) -> list[str]:
        return comparison.governing.get(route, {}).get(effect, [])

    return {effect: [(code, bars(code, effect)) for code in comparison.codes] for effect in get_args(Effect) if values}
