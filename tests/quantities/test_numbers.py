import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import check_yaml, finding_of, notices_of

from normcheck.problems import InputError, Refusal
from normcheck.quantities.numbers import Notation, read_number, show_number


@pytest.mark.parametrize("mark", [".", ",", None])
@pytest.mark.parametrize(
    ("words", "value"),
    [
        ("1,5", 1.5),
        ("0,400", 0.4),
        ("1234,567", 1234.567),
        ("1,234.5", 1234.5),
        ("1.234,5", 1234.5),
        ("1.234.567", 1234567),
        ("1'234,567.8", 1234567.8),
        ("−2,5", -2.5),
        (".5", 0.5),
    ],
)
def test_a_number_with_one_reading_ignores_the_notation(words, value, mark):
    assert read_number(words, Notation(mark)).value == pytest.approx(value)


@pytest.mark.parametrize("words", ["1,23,4", "1.2.3", "1,2.3,4", "12,34.5", "--1", ""])
def test_a_malformed_number_is_refused(words):
    with pytest.raises(Refusal, match="not a number"):
        read_number(words, Notation("."))


@given(st.integers(0, 10**10), st.sampled_from([".,", ",."]), st.integers(0, 4))
def test_a_printed_number_reads_back(digits, marks, decimals):
    value = digits / 10**decimals
    words = f"{value:,.{decimals}f}".translate(str.maketrans(".,", marks))
    assert read_number(words, Notation(marks[0])) == pytest.approx((value, 10**-decimals))


@pytest.mark.parametrize(("value", "text"), [(1400, "1400"), (123456.7, "123457"), (0.00630902, "0.006309"), (0, "0")])
def test_numbers_are_shown_with_no_thousands_mark(value, text):
    assert show_number(value) == text


def reserve_report(header, reserve="1,400 L"):
    return check_yaml(f"{header}\nfire:\n  reserve: {reserve}\ncriteria: {{r: {{require: fire.reserve > 0}}}}")


@pytest.mark.parametrize(
    ("header", "litres", "told"),
    [
        ("building: {height: 12.5 m}", 1400, False),
        ("building: {height: 12,5 m}", 1.4, False),
        ("jurisdiction: ec\nbuilding: {height: 12.5 m}", 1400, False),
        ("jurisdiction: mx-cdmx", 1400, True),
        ("jurisdiction: ec-quito", 1.4, True),
        ("jurisdiction: ec\nname: 2.5 m tower\nschema: 1.0", 1.4, True),
    ],
)
def test_an_ambiguous_number_is_settled_by_the_file_then_by_the_jurisdiction(header, litres, told):
    report = reserve_report(header)
    assert finding_of(report, "criteria/r")["actual"]["value"] == pytest.approx(litres / 1000)
    assert ("decimal_mark" in notices_of(report)) is told


@pytest.mark.parametrize("header", ["name: A", "building: {height: 12.5 m, built_area: 80,5 m2}"])
def test_an_ambiguous_number_that_nothing_settles_is_refused_by_name(header):
    with pytest.raises(InputError, match=r"project.yaml:3: reserve: '1,400' can be 1400 or 1\.4"):
        reserve_report(header)
