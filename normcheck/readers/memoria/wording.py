"""Finding the vocabulary's phrases in running text, whatever its case, accents and punctuation."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable
from functools import cache, lru_cache

from normcheck.readers.vocabulary import tokens_of


class _Flattening(dict[int, str]):
    def __missing__(self, code: int) -> str:
        plain = self[code] = unicodedata.normalize("NFKD", chr(code))[0].lower()[0]
        return plain


_FLATTENING = _Flattening()


def flattened(text: str) -> str:
    """Lower case and unaccented, letter for letter, so that a position in it is a position in the original."""
    return text.translate(_FLATTENING)


def pattern_of(phrases: Iterable[str]) -> re.Pattern[str]:
    return _compiled(tuple(phrases))


@cache
def _compiled(phrases: tuple[str, ...]) -> re.Pattern[str]:
    """Longest first. Between the words of a phrase there may be a little punctuation."""
    by_first: dict[str, list[str]] = {}
    for tokens in sorted(filter(None, map(tokens_of, phrases)), key=lambda tokens: -len("".join(tokens))):
        whole = r"[\W_]{1,3}".join(map(re.escape, tokens))
        by_first.setdefault(whole[0], []).append(whole[1:])
    branches = "|".join(f"{first}(?:{'|'.join(rests)})" for first, rests in by_first.items())
    return re.compile(rf"(?<![^\W_])(?:{branches or '(?!)'})(?![^\W_])")


@lru_cache(maxsize=4096)
def key_of(phrase: str) -> str:
    return " ".join(tokens_of(phrase))
