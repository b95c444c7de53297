import pytest
from support import CASES, case, check, errors, finding, run, warnings


def waiver(rule, **more):
    return {"rule": rule, "reason": "Checked.", "by": "Sato"} | more


def test_a_waiver_makes_an_undetermined_review_conditional():
    record = check(case("horn-wind-tunnel"))
    assert (record.verdict, finding(record, "coefficient-value").waiver.by) == ("conditional", "The checking engineer")
    assert check(case("horn-wind-tunnel"), waivers=False).verdict == "undetermined"
    assert run("check", CASES / "horn-wind-tunnel.yaml", "--no-waivers").exit_code == 1


def test_a_waiver_never_clears_a_failed_error():
    record = check(case("stand-roof-mean-speed", {"waivers": [waiver("averaging-time")]}))
    assert "averaging-time" in errors(record)
    assert (record.waivers[0].state, "unused-waiver" in warnings(record)) == ("refused", True)


@pytest.mark.parametrize(("expires", "verdict"), [("2026-06-01", "conditional"), ("2026-05-31", "undetermined")])
def test_a_waiver_expires_by_the_day_of_the_review_and_not_the_projects_date(expires, verdict):
    assert check(case("horn-wind-tunnel", {"waivers.0.expires": expires})).verdict == verdict


def test_a_waiver_for_another_load_is_reported_as_unused():
    record = check(case("horn-wind-tunnel", {"waivers.0.load": "another"}))
    assert (record.verdict, warnings(record)) == ("undetermined", ["unused-waiver"])


def test_strict_treats_warnings_as_errors_unless_they_are_waived():
    document = case("gable-canopy", {"site.on_slope": True})
    assert [check(document, strict=strict).verdict for strict in (False, True)] == ["pass", "fail"]
    record = check(document | {"waivers": [waiver("surroundings")]}, strict=True)
    assert (record.verdict, finding(record, "surroundings").outcome) == ("conditional", "waived")


@pytest.mark.parametrize(
    ("name", "changes", "rule"),
    [
        ("gable-canopy", {"structure.blockage": "80 %"}, "source-applicability"),
        ("horn-wind-tunnel", {"loads.0.test.span": "30 m"}, "test-scale"),
    ],
)
def test_a_warning_of_a_sources_limits_has_a_remedy_and_a_waiver_answers_it_under_strict(name, changes, rule):
    document = case(name, changes)
    record = check(document, strict=True)
    assert (errors(record), bool(finding(record, rule).remedy)) == ([rule], True)
    answered = document | {"waivers": [*document.get("waivers", []), waiver(rule)]}
    assert check(answered, strict=True).verdict == "conditional"


@pytest.mark.parametrize("form", ["text", "json", "jsonl", "html", "sarif", "junit", "github"])
def test_a_waiver_stays_visible_in_every_report(form):
    assert (
        "table 3 of the attached test report" in run("check", CASES / "horn-wind-tunnel.yaml", "--format", form).stdout
    )
