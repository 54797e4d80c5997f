import json
import re

import jsonschema
import pytest
import yaml
from support import PROJECTS, run_cli, write


def started(tmp_path, language):
    assert run_cli("init", tmp_path / "new", "--lang", language).code == 0
    return tmp_path / "new" / "project.yaml"


def switched_on(path):
    return write(path, re.sub(r"(?m)^( *)# (?= *(?:- \{|[a-z_-]+:))", r"\1", path.read_text(encoding="utf-8")))


@pytest.mark.parametrize("language", ["es", "en"])
def test_the_starter_checks_and_asks_for_data(tmp_path, language):
    run = run_cli("check", started(tmp_path, language), "--format", "json")
    assert (run.code, run.err) == (3, "")
    assert run.json()["missing"]


@pytest.mark.parametrize("language", ["es", "en"])
def test_the_starter_has_no_fault_with_every_line_switched_on(tmp_path, language):
    run = run_cli("check", switched_on(started(tmp_path, language)), "--format", "json")
    assert (run.code, run.err) == (3, "")
    passed = {found["rule"].partition("/")[0] for found in run.json()["findings"] if found["status"] == "pass"}
    assert {"criteria", "calculations", "mx-nom-002-stps@2010"} <= passed


def test_init_leaves_an_existing_project_alone(tmp_path):
    path = write(tmp_path / "project.yaml", "name: Mine")
    assert (run_cli("init", tmp_path).code, path.read_text()) == (2, "name: Mine")


@pytest.mark.parametrize("folder", PROJECTS, ids=lambda folder: folder.name)
def test_init_copies_an_example_whole(tmp_path, folder):
    run_cli("init", tmp_path, "--example", folder.name)
    assert {f.name: f.read_bytes() for f in tmp_path.iterdir()} == {f.name: f.read_bytes() for f in folder.iterdir()}


def test_an_unknown_example_lists_the_known_ones(tmp_path):
    run = run_cli("init", tmp_path, "--example", "absent")
    assert (run.code, "quito-restaurant" in run.err) == (2, True)


@pytest.fixture(scope="module")
def validator():
    schema = run_cli("schema").json()
    kind = jsonschema.validators.validator_for(schema)
    kind.check_schema(schema)
    return kind(schema)


def faults(validator, text):
    """As an editor would find them, with a stock YAML loader."""
    document = json.loads(json.dumps(yaml.safe_load(text), default=str))
    return [f"{error.json_path}: {error.message[:200]}" for error in validator.iter_errors(document)]


@pytest.mark.parametrize("folder", PROJECTS, ids=lambda folder: folder.name)
def test_the_schema_accepts_a_bundled_project(validator, folder):
    assert faults(validator, (folder / "project.yaml").read_text(encoding="utf-8")) == []


def test_the_schema_accepts_the_starter(validator, tmp_path):
    path = started(tmp_path, "es")
    assert faults(validator, path.read_text(encoding="utf-8")) == []
    assert faults(validator, switched_on(path).read_text(encoding="utf-8")) == []


@pytest.mark.parametrize("text", ["bulding: {}", "building: {hieght: 9 m}", "water: {pipes: [{flwo: 1 L/s}]}"])
def test_the_schema_rejects_an_unknown_key(validator, text):
    assert faults(validator, text)


def test_the_schema_goes_to_a_file(validator, tmp_path):
    run_cli("schema", "-o", tmp_path / "schema.json")
    assert json.loads((tmp_path / "schema.json").read_bytes()) == validator.schema
