"""Finding the vocabulary's phrases in running text, whatever its case, accents and punctuation."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable
from functools import cache, lru_cache

from normcheck.readers.vocabulary import Vocabulary, tokens_of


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


def by_phrase(phrases_by_name: dict[str, list[str]]) -> dict[str, str]:
    return {key_of(phrase): name for name, phrases in phrases_by_name.items() for phrase in phrases}


def clause_before(flat: str, end: int, reach: int, marks: str = ",;:.(") -> str:
    """The text before a position, back to the nearest of these marks."""
    stretch = flat[max(0, end - reach) : end]
    return stretch[max(map(stretch.rfind, marks)) + 1 :]


class Phrases:
    """The named lists under the vocabulary's `phrases`."""

    def __init__(self, vocabulary: Vocabulary) -> None:
        lists: dict[str, list[str]] = vocabulary.data["phrases"]
        self.patterns = {name: pattern_of(listed) for name, listed in lists.items()}
        self.words = {name: frozenset(map(key_of, listed)) for name, listed in lists.items()}
        self.counts = {word: number for number, words in enumerate(lists["counts"]) for word in words.split()}

    def found(self, name: str, flat: str) -> bool:
        return bool(self.patterns[name].search(flat))

    def begin(self, name: str, flat: str) -> bool:
        return bool(self.patterns[name].match(flat.lstrip(" -•*·–(")))

    def among(self, name: str, words: Iterable[str]) -> bool:
        return not self.words[name].isdisjoint(words)

    def deny(self, flat: str, start: int) -> bool:
        """Whether what starts here is denied: `sin tinacos`, `no se instalarán tanques elevados`."""
        return self.among("negation", tokens_of(clause_before(flat, start, 50))[-6:])
