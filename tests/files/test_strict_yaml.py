import pytest

from normcheck.files import strict_yaml
from normcheck.files.tree import locate
from normcheck.problems import InputError


def parse(text):
    problems = []
    tree = strict_yaml.parse(text, "a.yaml", problems)
    if problems:
        raise InputError(problems)
    return tree


@pytest.mark.parametrize("words", ["7.10", "1:50", "no", "yes", "010", "1e3", "2018-02-01", "0x1F", ".inf"])
def test_a_scalar_stays_as_it_was_typed(words):
    assert parse(f"{words}: {words}") == {words: words}


def test_only_a_bare_null_is_absent():
    assert parse("a:\nb: ~\nc: null\nd: 'null'") == {"a": None, "b": None, "c": None, "d": "null"}


def test_a_tag_builds_no_object():
    assert parse("a: !!python/name:math.pi text") == {"a": "text"}


def test_commas_within_numbers_survive_braces():
    assert parse("{a: 0,5 m, b: 1,5 m, c: 1,234,567 L, d: 2}") == {
        "a": "0,5 m",
        "b": "1,5 m",
        "c": "1,234,567 L",
        "d": "2",
    }


def test_a_comma_and_a_space_is_not_a_decimal_mark():
    assert parse("{a: 0, 5 m}") == {"a": "0", "5 m": None}


def test_every_entry_keeps_its_line():
    tree = parse("# note\nwater:\n  pipes:\n    - id: A\n\n    - id: B\n      flow: 1 L/s\n")
    assert str(locate(tree, ["water", "pipes", 1, "flow"])) == "a.yaml:7"
    assert str(locate(tree, ["water", "pipes", 1, "absent"])) == "a.yaml:6"


def test_all_duplicate_keys_are_reported_with_both_lines():
    with pytest.raises(InputError) as refused:
        parse("a: 1\nb: {c: 1, c: 2}\na: 3\n")
    assert str(refused.value).splitlines() == [
        "a.yaml:2: The key 'c' is already on line 2. Keep only one.",
        "a.yaml:3: The key 'a' is already on line 1. Keep only one.",
    ]


def test_an_alias_is_a_copy_and_a_merge_yields_to_own_keys():
    tree = parse("a: &base {x: 1, y: 2}\nb: {y: 3, <<: *base}\nc: *base")
    tree["c"]["x"] = "changed"
    assert (tree["a"], tree["b"]) == ({"x": "1", "y": "2"}, {"x": "1", "y": "3"})


@pytest.mark.parametrize(
    ("text", "line", "advice"),
    [
        ("a:\n\tb: 1", 2, "not tabs"),
        ("a: 1\nb: {c: 1\nd: 2\ne: 3", 2, "Close each"),
        ("a: 1\nb: 'open\nc: 2", 2, "Close the quotes"),
        ("a: 1\nb: note: this", 2, "quote any text"),
        ("a: 1\nb: \x07", 2, "control character"),
        ("```yaml\na: 1\n```", 1, "Delete the ```"),
        ("a: 1\n---\nb: 2", 3, "more than one YAML document"),
        ("a: 1\nb: *nowhere", 2, "not defined"),
        ("a: &loop [*loop]", 1, "not defined"),
        ("a: {<<: 5}", 1, "merges only"),
        ("? [a]\n: 1", 1, "plain text"),
        ("a: " + "[" * 60 + "]" * 60, 1, "nested too deeply"),
    ],
)
def test_broken_yaml_gets_its_line_and_advice(text, line, advice):
    with pytest.raises(InputError, match=rf"^a.yaml:{line}: .*{advice}"):
        parse(text)


def test_aliases_cannot_multiply_without_end():
    levels = [f"k{n}: &k{n} [{', '.join([f'*k{n - 1}'] * 9)}]" for n in range(1, 12)]
    with pytest.raises(InputError, match="aliases multiply"):
        parse("\n".join(["k0: &k0 x", *levels]))
