"""Small memorias in unlike styles, each against what a careful reader takes from it."""

from pathlib import Path

import pytest
import yaml
from prose_support import failed_calculations, questions_in, wrong_and_missing
from support import run_cli, write

import normcheck

FOLDER = Path(__file__).parent / "prose"
EXPECTED = yaml.safe_load((FOLDER / "expected.yaml").read_text(encoding="utf-8"))


@pytest.mark.parametrize("name", EXPECTED)
def test_every_value_is_read_and_only_the_planted_slips_fail(name):
    project = normcheck.load_project(FOLDER / name)
    assert wrong_and_missing(project, EXPECTED[name]["values"]) == ({}, [])
    slips = [f"{name}:{line}" for line in EXPECTED[name].get("fails", [])]
    assert [str(found.source) for found in failed_calculations(project)] == slips


def test_two_passages_that_disagree_become_a_question_with_both_places():
    (question,) = questions_in(normcheck.load_project(FOLDER / "latex.md"))
    assert "latex.md:29" in question
    assert "latex.md:33" in question


def test_a_document_with_nothing_in_it_says_so():
    assert "Nothing was recognised" in questions_in(normcheck.load_project(FOLDER / "nothing.txt"))[0]


def test_a_users_vocabulary_adds_a_label(tmp_path):
    memoria = write(tmp_path / "memoria.txt", "Memoria de agua potable\n\nMetraje cubierto: 735 m2\n")
    words = write(tmp_path / "words.yaml", "values: {building.built_area: {labels: [metraje cubierto]}}")
    assert "built_area" not in run_cli("extract", memoria).out
    assert "735 m2" in run_cli("extract", memoria, "--vocabulary", words).out.partition("built_area")[2]
