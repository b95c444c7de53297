"""A load's velocity pressure: as it should be, and as it follows from the designer's own earlier values."""

from collections.abc import Callable, Mapping
from functools import cached_property
from typing import cast

from kazecheck.engine.declared.calculation import Calculation
from kazecheck.engine.facts import names
from kazecheck.engine.facts.context import Context
from kazecheck.engine.required.pressure import PressureLevel, statutory_pressure
from kazecheck.expressions import ABSENT, Number, Scope, Trace, Unknown, Value, known, lacking, number_in
from kazecheck.packs.namespace import FACTORS, factors_in
from kazecheck.submission.factors import ROLE_FIELDS
from kazecheck.units import NUMBER


class MethodRun:
    def __init__(
        self, context: Context, calculation: Calculation, facts: Scope, takes_peak_table: Callable[[], bool]
    ) -> None:
        """`facts` is the scope of the load's review."""
        self.pack = calculation.method
        assert self.pack.method is not None
        self.context, self.definition, self.facts = context, self.pack.method, facts
        self.symbols = self.definition.symbols
        self._implied, self._takes_peak_table = calculation.implied_steps, takes_peak_table
        roles = {f"method.{role}": name for role, name in self.symbols.items()}
        self._slipped = {name: context.stand_ins[role] for role, name in roles.items() if role in context.stand_ins}

    def scope(self, values: Mapping[str, Value], trace: Trace | None = None) -> Scope:
        """The method's formulas, with `values` in place of those symbols."""
        scope = Scope(self.pack.names.definitions, self.facts, trace)
        scope[names.DESIGN_SPEED.name] = names.SPEED_USED.of(self.facts)
        scope[FACTORS] = self.written
        scope.update(values)
        scope.update(self._slipped)
        return scope

    def pressure_in(self, scope: Scope) -> Number:
        """The method's q in one of its scopes, with any shielding."""
        if names.REDUCTION.of(self.facts) == "shielding":
            return cast("Number", self.definition.shielded.evaluate(scope))
        return number_in(scope, self.symbols["pressure"])

    def pressure_with(self, values: Mapping[str, Value]) -> Number:
        """The method's q, with `values` in place of those symbols."""
        return self.pressure_in(self.scope(values))

    @cached_property
    def written(self) -> dict[str, float | str]:
        """Every symbol to which the designer has given a value."""
        written = dict(factors_in(self.facts))
        for role, name in self.symbols.items():
            if role in ROLE_FIELDS and known(value := number_in(self.facts, ROLE_FIELDS[role])):
                written[name] = value
        return written

    @cached_property
    def written_steps(self) -> dict[str, float | str]:
        """The steps towards q that are written or implied, other than the speed and the inputs, which are free."""
        formulas, needs = self.pack.names.formulas, self.pack.names.needs
        steps = {
            name: value
            for name, value in {**self.written, **self._implied}.items()
            if name in self._leading_to_pressure and not formulas[name].is_input and name != self.symbols["speed"]
        }
        return {name: value for name, value in steps.items() if needs[name].isdisjoint(self._slipped)}

    @cached_property
    def _leading_to_pressure(self) -> list[str]:
        pressure = self.symbols["pressure"]
        needs = self.pack.names.needs[pressure]
        return [name for name in self.pack.names.formulas if name in needs or name == pressure]

    @cached_property
    def last_factors(self) -> list[str]:
        """The factors that q takes after the step that documents print, which a written q may therefore lack."""
        formulas, needs, printed = (
            self.pack.names.formulas,
            self.pack.names.needs,
            self.definition.spec.printed_pressure,
        )
        named = (self.symbols.get("load_factor"), self.symbols.get("gust_factor"))
        if printed is None:
            return list(filter(None, named[:1]))
        return [
            name
            for name in self._leading_to_pressure
            if name not in needs[printed]
            and (formulas[name].is_input or name == named[0] or (name == named[1] and name in self.written))
            and (its := formulas[name].type.unit)
            and its.dimension == NUMBER
        ]

    @cached_property
    def _level_chosen(self) -> dict[str, Value]:
        """A gust factor of 1, where peak coefficients make that right."""
        gust = self.symbols.get("gust_factor", "")
        return {gust: 1.0} if self.written_steps.get(gust) == 1 and self._takes_peak_table() else {}

    @cached_property
    def correct_scope(self) -> Scope:
        """The method as it should be for the declared speed and terrain."""
        return self.scope(self._level_chosen, self.context.new_trace())

    @cached_property
    def correct_pressure(self) -> Number:
        return self.pressure_in(self.correct_scope)

    def correct_value(self, role: str) -> Number:
        """What the method's speed, height, floor or gust factor should be."""
        return number_in(self.correct_scope, self.symbols[role]) if role in self.symbols else ABSENT

    def correct_values(self) -> dict[str, float]:
        """The method's quantities as they should be, by symbol, with `H` and `q` under those names too."""
        pressure, scope = self.correct_pressure, self.correct_scope
        found = {name: scope[name] for name in self._leading_to_pressure if name in scope}
        found |= {"H": self.correct_value("height"), "q": pressure}
        return {name: value for name, value in found.items() if type(value) is float}

    def correct_pressure_at(self, height: Number) -> Number:
        """The right q, but for the height."""
        return self.pressure_with({**self._level_chosen, self.symbols["height"]: height})

    @cached_property
    def _own_scope(self) -> Scope:
        return self.scope(self._before(self.symbols["pressure"]))

    @cached_property
    def own_pressure(self) -> Number:
        """The designer's q: as written, or as it follows from what is."""
        written = self.written_steps.get(self.symbols["pressure"])
        return written if isinstance(written, float) else self.pressure_in(self._own_scope)

    @cached_property
    def own_level(self) -> str | Unknown:
        """Whether the designer's q is a `mean` or a `gust` pressure. A pack's word for it yields to its size."""
        level, gust = self.stated_level(self._own_scope), self.symbols.get("gust_factor")
        factor = number_in(self._own_scope, gust) if gust else 1.0
        if level == "gust" and known(factor) and factor <= 1 and self.level_by_size(1.0) == "mean":
            return "mean"
        return level

    def stated_level(self, scope: Scope) -> str | Unknown:
        """What the pack calls the q of one of its scopes."""
        return cast("str | Unknown", self.definition.level.evaluate(scope))

    def trial_scope(self, gust_factor: float | None = None) -> Scope:
        """The method with its default inputs, at a trial site where the gust counts for much."""
        formulas, gust = self.pack.names.formulas, self.symbols.get("gust_factor")
        scope = Scope(self.pack.names.definitions, self.facts)
        scope[FACTORS] = {
            name: value
            for name, value in self.written.items()
            if name in formulas and formulas[name].is_input and not formulas[name].expression
        }
        scope[names.DESIGN_SPEED.name] = names.TRIAL_SPEED.sure(self.facts) * names.METHOD_RATIO.of(self.facts)
        scope[names.TERRAIN.name] = names.TRIAL_TERRAIN.sure(self.facts)
        scope[self.symbols["height"]] = names.TRIAL_HEIGHT.sure(self.facts)
        if gust and gust_factor is not None:
            scope[gust] = gust_factor
        return scope

    def level_by_size(self, gust_factor: float | None = None) -> PressureLevel | Unknown:
        """Whether the method's q at that site is nearer to the law's with the gust factor, or without."""
        q = number_in(self.trial_scope(gust_factor), self.symbols["pressure"])
        site = self.facts.having(
            {
                names.LAWFUL_SPEED.name: names.TRIAL_SPEED.sure(self.facts),
                names.LAWFUL_TERRAIN.name: names.TRIAL_TERRAIN.sure(self.facts),
                names.HAS_TESTED_GUST.name: False,
            }
        )
        height = names.TRIAL_HEIGHT.sure(self.facts)
        mean, gust = (statutory_pressure(self.context.library, site, level, height) for level in ("mean", "gust"))
        if not (known(q) and known(mean) and known(gust)):
            return ABSENT
        return "gust" if q * q > mean * gust else "mean"

    def converts_period(self) -> bool:
        """Whether the method takes its speed to the declared return period, and has what it needs to do so."""
        reads = self.pack.names.needs[self.symbols["pressure"]]
        return names.RETURN_PERIOD.name in reads and known(self.pressure_in(self._own_scope))

    def _before(self, name: str) -> dict[str, Value]:
        """The written steps that do not follow from `name`."""
        needs = self.pack.names.needs
        return {
            other: value for other, value in self.written_steps.items() if other != name and name not in needs[other]
        }

    @cached_property
    def checked_steps(self) -> list[str]:
        """Each written step but the height, each input that has a least value, and always the pressure."""
        formulas, pressure = self.pack.names.formulas, self.symbols["pressure"]
        return [
            name
            for name, formula in formulas.items()
            if (name in self.written or name == pressure)
            and name not in (self.symbols["speed"], self.symbols["height"])
            and (formula.least if formula.is_input else name in self._leading_to_pressure)
            and formula.type.kind == "number"
        ]

    def declared(self, name: str) -> Number:
        """What the designer wrote for one of `checked_steps`."""
        return cast("Number", self.written.get(name, lacking(names.VELOCITY_PRESSURE.name)))

    def required(self, name: str) -> Number:
        """What a step should be, from the designer's own values before it; for an input, the least that it may be."""
        if name == self.symbols["pressure"]:
            return self.pressure_in(self._own_scope)
        least, scope = self.pack.names.formulas[name].least, self.scope(self._before(name))
        return least.number(scope) if least else number_in(scope, name)

    def effect(self, name: str) -> Number:
        """The q that a step gives as written, over the q that it would give as required."""
        declared, required = self.declared(name), self.required(name)
        if name != self.symbols["pressure"] and declared != required:
            before = self._before(name)
            declared, required = (self.pressure_with({**before, name: value}) for value in (declared, required))
        return declared / required if required != 0 else 1.0
