import os

import pytest

from normcheck.files.output import write_whole
from normcheck.problems import InputError

posix_only = pytest.mark.skipif(os.name != "posix", reason="needs links and named pipes")


def test_it_makes_the_folder_replaces_the_file_and_leaves_no_draft(tmp_path):
    path = tmp_path / "new" / "report.txt"
    write_whole(path, b"a long first report")
    write_whole(path, b"second")
    assert {file.name: file.read_bytes() for file in path.parent.iterdir()} == {"report.txt": b"second"}


def test_a_failed_write_keeps_the_old_file(tmp_path, monkeypatch):
    def locked(*_):
        raise PermissionError(13, "Permission denied")

    write_whole(tmp_path / "report.txt", b"old")
    monkeypatch.setattr(os, "replace", locked)
    with pytest.raises(InputError, match="cannot be written: Permission denied"):
        write_whole(tmp_path / "report.txt", b"new")
    assert [file.read_bytes() for file in tmp_path.iterdir()] == [b"old"]


def test_an_input_is_never_overwritten(tmp_path):
    write_whole(tmp_path / "project.yaml", b"design")
    with pytest.raises(InputError, match="one of the inputs"):
        write_whole(tmp_path / ".." / tmp_path.name / "project.yaml", b"report", [tmp_path / "project.yaml"])
    assert (tmp_path / "project.yaml").read_bytes() == b"design"


def test_a_folder_is_refused(tmp_path):
    with pytest.raises(InputError, match="cannot be written"):
        write_whole(tmp_path, b"report")


@posix_only
def test_a_link_is_written_through(tmp_path):
    (tmp_path / "link").symlink_to(tmp_path / "real")
    write_whole(tmp_path / "link", b"report")
    assert (tmp_path / "real").read_bytes() == b"report"


@posix_only
def test_a_pipe_is_written_to_and_not_replaced(tmp_path):
    os.mkfifo(tmp_path / "pipe")
    with open(os.open(tmp_path / "pipe", os.O_RDONLY | os.O_NONBLOCK), "rb") as reader:
        write_whole(tmp_path / "pipe", b"report")
        assert reader.read() == b"report"
