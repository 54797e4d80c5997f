"""normcheck checks a building's water, drainage, storm and fire design against the norms.

The public API is `load_project`, `check` and `Report`. Every other module may change between releases.
"""

from typing import TYPE_CHECKING, Any

from normcheck.version import __version__

if TYPE_CHECKING:
    from normcheck.api import Report, check, load_project

__all__ = ["Report", "__version__", "check", "load_project"]


def __getattr__(name: str) -> Any:
    # Imported on first use, so that `normcheck --help` does not wait for the model to be built.
    if name in __all__:
        from normcheck import api

        return getattr(api, name)
    raise AttributeError(f"module 'normcheck' has no attribute {name!r}")
