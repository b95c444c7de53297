"""The review of one submission, from its facts to its record."""

from collections import defaultdict
from collections.abc import Collection

from kazecheck.base.version import VERSION
from kazecheck.engine.coverage import absence_facts
from kazecheck.engine.coverage.absences import absences
from kazecheck.engine.coverage.ranges import coverages
from kazecheck.engine.declared.interpretation import interpret
from kazecheck.engine.declared.load import DeclaredLoad
from kazecheck.engine.facts import names, traces
from kazecheck.engine.facts.context import Context
from kazecheck.engine.flowchart.recording import recorded_walk
from kazecheck.engine.revision import engine_sha256
from kazecheck.engine.rules import waivers
from kazecheck.engine.rules.diagnosis import Diagnosis
from kazecheck.engine.rules.doubts import with_doubts
from kazecheck.engine.rules.findings import finding
from kazecheck.engine.rules.load import Item, LoadReview
from kazecheck.engine.rules.recording import load_traces, recorded_load
from kazecheck.engine.rules.running import RuleRun, Subject
from kazecheck.engine.rules.scope import review_scope
from kazecheck.engine.rules.verdict import made_strict, verdict, weakened
from kazecheck.expressions import OwnedScope
from kazecheck.record import FORMAT, Finding, Record, Sources, Step, Submitted
from kazecheck.record.seal import sealed, sha256_of, stored_places
from kazecheck.submission.model import Block, Submission


def review(context: Context) -> Record:
    """The sealed record of the context's submission."""
    root, geometry = context.submission.root, context.geometry()
    loads = [interpret(context, block) for block in root.items("loads")]
    reviews = [LoadReview(coverage.load, coverage) for coverage in coverages(loads)]
    findings, runs = _findings(context, reviews)
    findings = with_doubts(findings, context, _findings_alone)
    findings, states = waivers.apply_waivers(findings, root.items("waivers"), context.options)
    for block, waiver in zip(root.items("waivers"), states, strict=True):
        if waiver.state != "ignored":
            scope = OwnedScope(waivers.Judged(waiver, context.library), waivers.FACTS.definitions, context.structure)
            scope.update(block.values)
            findings += _decided(context, _runs("waiver", Subject(context, scope, block)))
    if context.options.strict:
        findings = list(map(made_strict, findings))
    calculations = [load.calculation for load in loads]
    result, summary = verdict(findings, calculations, context)
    sources_used = {each.source_id for each in calculations}
    recorded_loads = [recorded_load(each, sources_used) for each in reviews]
    used = [context.structure.trace, *(trace for load in loads for trace in load_traces(load))]
    working = traces.working([*used, *(run.whole.scope.trace for run in runs)])
    record = Record(
        format=FORMAT,
        version=VERSION,
        engine_sha256=engine_sha256(),
        name=names.PROJECT_NAME.written(root.values),
        verdict=result,
        summary=summary,
        scope=review_scope(context, [each.coverage for each in reviews], runs, findings),
        findings=findings,
        loads=recorded_loads,
        waivers=states,
        assumptions=[
            *(text for each in calculations for text in each.assumptions),
            *traces.assumptions(working, context),
        ],
        weakened=weakened(context),
        inputs=traces.inputs(root, context),
        geometry=geometry,
        steps=structure_steps(context),
        options=context.options,
        submission=_submitted(context.submission),
        packs=context.library.hashes,
        seal="",
    )
    return sealed(record)


def _findings(context: Context, reviews: list[LoadReview]) -> tuple[list[Finding], list[RuleRun]]:
    """Those of the submission as a whole and then of each load, with the runs that they came from."""
    definitions = context.library.submission_names.definitions
    scope = OwnedScope([each.coverage for each in reviews], definitions, context.structure)

    def left_out(kind: str) -> list[Item]:
        return [
            Item(
                OwnedScope(each, absence_facts.FACTS.definitions, scope),
                each.load.calculation.block if each.declared else None,
            )
            for each in absences([each.coverage for each in reviews])
        ]

    general = _runs("submission", Subject(context, scope, context.submission.root, left_out))
    by_member: dict[str, list[RuleRun]] = defaultdict(lambda: list(general))
    by_load = []
    for each in reviews:
        related = by_member[names.MEMBER.sure(each.load.facts)]
        by_load.append(
            _runs(
                "load", Subject(context, each.scope, each.load.calculation.block, each.items, Diagnosis(each), related)
            )
        )
        related += by_load[-1]
    findings = _decided(context, general)
    failed = {each.rule for each in findings if (each.outcome, each.severity) == ("fail", "error")}
    findings += (each for runs in by_load for each in _decided(context, runs, failed))
    return findings, [*general, *(run for runs in by_load for run in runs)]


def general_findings(context: Context) -> list[Finding]:
    """What the rules find of the site and the structure, with no regard to any load."""
    return _findings(context, [])[0]


def _findings_alone(context: Context) -> list[Finding]:
    loads = [interpret(context, block) for block in context.submission.root.items("loads")]
    return _findings(context, [LoadReview(coverage.load, coverage) for coverage in coverages(loads)])[0]


def _runs(kind: str, subject: Subject) -> list[RuleRun]:
    return [RuleRun(rule, subject) for rule in subject.context.library.rules_for[kind]]


def _decided(context: Context, runs: list[RuleRun], failed: Collection[str] = ()) -> list[Finding]:
    decisions = context.chainer.decide([run.facts() for run in runs], failed)
    return [finding(run, decisions[run.rule.id]) for run in runs]


def structure_steps(context: Context) -> list[Step]:
    """The dimensions and categories that were worked out, and not merely declared."""
    steps = traces.steps(traces.working([context.structure.trace]), context.language)
    return [step for step in steps if step.origin == "computed" and step.formula not in (None, step.symbol)]


def _submitted(submission: Submission) -> Submitted:
    return Submitted(
        file=submission.file,
        file_sha256=submission.sha256,
        sha256=sha256_of(submission.document),
        document=submission.document,
        places=stored_places(submission.root),
        origin=submission.origin,
    )


def sources(context: Context, member: str) -> Sources:
    """The walk through the flowchart for one kind of member."""
    return recorded_walk(load_for(context, member).walk)


def load_for(context: Context, member: str) -> DeclaredLoad:
    """The submission's first load on `member`, which may give the inputs that a source needs; or else a bare one."""
    root = context.submission.root
    usual = context.library.fields[names.MEMBER.name].default
    own = (load for load in root.items("loads") if (names.MEMBER.written(load.values) or usual) == member)
    return interpret(context, next(own, None) or Block(root.place, "", {names.MEMBER.name: member}))
