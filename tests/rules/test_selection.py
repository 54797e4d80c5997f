"""Which rulesets apply: editions by date, jurisdictions, bases and an office's folder."""

import pytest
from support import check_yaml, notices_of, office_ruleset

from normcheck.problems import InputError

RULE = "rules: {reserve: {require: fire.reserve >= 10 m3}}"
RULESETS = [
    office_ruleset(f"in_force: {{from: 2000-01-01, until: 2009-12-31}}\n{RULE}", "federal", "2000"),
    office_ruleset(f"in_force: {{from: 2010-01-01, until: 2019-12-31}}\n{RULE}", "federal", "2010"),
    office_ruleset(f"partial: true\n{RULE}", "local"),
    office_ruleset(f"adopts: [federal]\n{RULE}", "insurer"),
]
PLACES = """
jurisdictions:
  land: {name: Land, norms: [federal]}
  land-town: {name: Peñón, parent: land, norms: [local], known_as: [The Rock]}
not_on_hand:
  - {id: federal, edition: "2020", title: Federal 2020, in_force: {from: 2020-01-01}, systems: [fire]}
"""


def check(header="", places=PLACES, **options):
    files = {"office/jurisdictions.yaml": places}
    return check_yaml(f"{header}\nfire: {{reserve: 20 m3}}", *RULESETS, files=files, **options)


def bases(report):
    return {used["id"]: used["basis"] for used in report.to_dict()["rulesets"] if used["id"] != "calculations"}


@pytest.mark.parametrize(
    ("date", "edition"), [("2000-01-01", 2000), ("2009-12-31", 2000), ("2010-01-01", 2010), ("2019-12-31", 2010)]
)
def test_the_date_picks_the_edition(date, edition):
    report = check(f"jurisdiction: land\ndate: {date}")
    assert (bases(report), report.verdict) == ({f"federal@{edition}": "binding"}, "complies")


def test_an_edition_that_is_not_on_hand_is_named_with_its_stand_in_and_blocks_compliance():
    report = check("jurisdiction: land\ndate: 2020-01-01")
    assert (report.verdict, [found.status for found in report.findings]) == ("incomplete", ["pass"])
    assert notices_of(report)["edition_not_on_hand"] == (
        "Federal 2020 binds this project and is not in the catalogue. federal@2010 was used instead."
    )


def test_a_lacking_edition_for_another_system_is_not_mentioned():
    assert "edition_not_on_hand" not in notices_of(check("jurisdiction: land\ndate: 2021-01-01\nsystems: [water]"))


def test_a_lacking_reference_does_not_block():
    assert check("adopts: local\ndate: 2021-01-01", compare="federal").verdict == "complies"


def test_a_norm_with_no_edition_on_that_date_is_not_dropped_in_silence():
    report = check("jurisdiction: land-town\ndate: 1999-12-31")
    assert bases(report) == {"local@1": "binding"}
    assert "federal was not applied" in notices_of(report)["no_edition_in_force"]


def test_with_no_date_the_report_says_that_it_took_today():
    assert {"undated", "edition_not_on_hand"} <= notices_of(check("jurisdiction: land")).keys()


@pytest.mark.parametrize(("date", "words"), [("2015-01-01", "was replaced"), ("1990-01-01", "came into force")])
def test_a_pinned_edition_out_of_its_time_is_used_with_a_warning(date, words):
    report = check(f"adopts: [federal@2000]\ndate: {date}")
    assert bases(report) == {"federal@2000": "adopted"}
    assert words in notices_of(report)["edition_not_in_force"]


def test_pinning_an_old_edition_does_not_displace_the_one_that_binds():
    report = check("jurisdiction: land\nadopts: [federal@2000]\ndate: 2015-01-01")
    assert bases(report) == {"federal@2010": "binding", "federal@2000": "adopted"}


@pytest.mark.parametrize("name", ["land-town", "LAND_TOWN", "penon", "the rock"])
def test_a_jurisdiction_inherits_and_answers_to_its_names(name):
    report = check(f"jurisdiction: {name}\ndate: 2015-01-01")
    assert bases(report) == {"federal@2010": "binding", "local@1": "binding"}
    assert "partial_norm" in notices_of(report)


def test_options_override_the_file():
    report = check("jurisdiction: land-town\ndate: 2015-01-01", jurisdiction="land", date="2005-01-01")
    assert bases(report) == {"federal@2000": "binding"}


def test_comparing_never_weakens_a_norm_that_binds():
    report = check("jurisdiction: land\ndate: 2015-01-01", compare=["federal", "local"])
    assert bases(report) == {"federal@2010": "binding", "local@1": "reference"}


@pytest.mark.parametrize(
    ("options", "basis"),
    [
        ({"rules": "insurer"}, "adopted"),
        ({"compare": "insurer"}, "reference"),
        ({"rules": "insurer", "compare": "federal"}, "adopted"),
    ],
)
def test_a_norm_brings_in_others_on_its_own_basis(options, basis):
    assert bases(check("date: 2015-01-01", **options)) == {"insurer@1": basis, "federal@2010": basis}


def test_an_office_ruleset_applies_only_when_named():
    report = check_yaml("fire: {reserve: 1 m3}", office_ruleset(RULE))
    assert report.findings == []
    assert "--rules office" in notices_of(report)["unused_ruleset"]


def test_standing_in_for_a_bundled_ruleset_is_announced():
    report = check_yaml("fire: {reserve: 20 m3}", office_ruleset(RULE, "nfpa-14", "2016"), rules="nfpa-14@2016")
    assert [found.rule for found in report.findings] == ["nfpa-14@2016/reserve"]
    assert "stands in for" in notices_of(report)["stands_in"]


def test_two_files_cannot_define_one_edition():
    with pytest.raises(InputError, match=r"rules2\.yaml:1: 'office@1' is already defined in"):
        check_yaml("name: A", office_ruleset(RULE), office_ruleset(RULE))


@pytest.mark.parametrize(
    ("header", "places", "message"),
    [
        ("jurisdiction: land-twon", PLACES, "project.yaml:1: .*Did you mean 'land-town'"),
        ("adopts: [federl]", PLACES, "project.yaml:1: .*Did you mean 'federal'"),
        ("adopts: [federal@1999]", PLACES, "project.yaml:1: .*On hand: 2000, 2010"),
        ("name: A", PLACES.replace("name: Land,", "name: Land, parent: land-town,"), "inherit in a cycle"),
        ("jurisdiction: land", PLACES.replace("[federal]", "[absent]"), "'absent' is not in the catalogue"),
    ],
    ids=["jurisdiction", "norm", "edition", "cycle", "norm of a jurisdiction"],
)
def test_unknown_names_are_refused(header, places, message):
    with pytest.raises(InputError, match=message):
        check(header, places)
