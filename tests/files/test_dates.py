import datetime

import pytest
from support import check_yaml, notices_of

from normcheck.files.dates import read_date
from normcheck.problems import Refusal


@pytest.mark.parametrize(
    "words",
    [
        "2018-02-01", "2018/2/1", "20180201", "2018-02", "2018-02-01T10:30:00Z", "2018-02-01 00:00",
        "1/2/2018", "01.02.18", "02/2018", "febrero de 2018", "1 de Febrero del 2018", "1º de febrero de 2018",
        "01-FEB-2018", "February 1st, 2018",
    ],
)  # fmt: skip
def test_the_first_of_february(words):
    assert read_date(words) == datetime.date(2018, 2, 1)


def test_the_month_comes_first_only_where_nothing_else_can_be_meant():
    assert read_date("02/13/2018") == read_date("13/02/2018") == datetime.date(2018, 2, 13)


@pytest.mark.parametrize("words", ["2018", "2018-02-30", "2018-13-01", "13/13/2018", "1/2", "43132", "ayer", ""])
def test_what_is_no_date_is_refused(words):
    with pytest.raises(Refusal, match="cannot be read as a date"):
        read_date(words)


@pytest.mark.parametrize(("words", "told"), [("3/9/2022", True), ("13/9/2022", False), ("2022-09-03", False)])
def test_the_report_says_when_it_took_the_day_first(words, told):
    assert ("date_order" in notices_of(check_yaml(f"date: {words}"))) is told
