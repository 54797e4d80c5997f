import runpy

import pytest
from support import REPOSITORY

PAGES = runpy.run_path(str(REPOSITORY / "docs" / "generate.py"))["PAGES"]


@pytest.mark.parametrize("name", PAGES)
def test_a_generated_page_is_up_to_date(name):
    is_current = (REPOSITORY / "docs" / name).read_text(encoding="utf-8") == PAGES[name]()
    assert is_current, f"docs/{name} is stale: run python docs/generate.py"
