"""The page and the search that a long list's address asks for. templates/includes/ has their controls."""

import re
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, ClassVar, TypeVar

from django.core.paginator import Page, Paginator
from django.db.models import Model, QuerySet
from django.http import HttpRequest
from django.utils.functional import cached_property
from django.utils.http import urlencode

from injects.common.text import plain
from injects.translations import spellings

Row = TypeVar("Row", bound=Model)


def _alike_letters() -> dict[str, str]:
    """Map each plain letter to its forms with accents and capitals, since SQLite folds only ASCII."""
    forms = defaultdict(str, {"'": "'’", "’": "'’"})
    for letter in filter(str.isalpha, map(chr, range(0x250))):
        forms[plain(letter)] += letter
    return dict(forms)


ALIKE = _alike_letters()


@dataclass(frozen=True)
class Search:
    """What the reader of a list asks for. A row matches if it has every word, whatever the case and accents."""

    LONGEST: ClassVar[int] = 300  # Room for a name and the longest email address.

    words: str = ""
    only: str = ""  # The key of one of the list's own filters.
    number: str = ""  # Of the page, as it was typed.

    @classmethod
    def of(cls, request: HttpRequest, filters: Iterable[str] = ()) -> "Search":
        asked = request.GET
        words, only = asked.get("words", "").replace("\0", "").strip(), asked.get("only", "")
        return cls(words[: cls.LONGEST], only if only in filters else "", asked.get("page", ""))

    @property
    def narrows(self) -> bool:
        return bool(self.words or self.only)

    @property
    def query(self) -> str:
        """The end of an address that leads back to this page of this search. Blank for the list's beginning."""
        asked = {"words": self.words, "only": self.only, "page": self.number}
        query = urlencode({name: value for name, value in asked.items() if value})
        return f"?{query}" if query else ""

    @cached_property
    def patterns(self) -> list[str]:
        """A regular expression for each word, which Python and both databases read alike."""
        return [
            "".join(f"[{ALIKE[letter]}]" if letter in ALIKE else re.escape(letter) for letter in word)
            for word in dict.fromkeys(plain(self.words).split())
        ]

    def page_of(self, rows: Any, size: int) -> Page[Any]:
        """Return the page asked for. Past the end it is the last, so that a page that was emptied still shows rows."""
        return Paginator(rows, size).get_page(self.number if self.number.strip("0").isdecimal() else 1)

    def named(self, rows: QuerySet[Row], through: str = "") -> QuerySet[Row]:
        """Return the rows whose translated name matches in any language. `through` leads to it, as in "exercise__"."""
        if not self.patterns:
            return rows
        names = rows.order_by().values_list("pk", f"{through}name", f"{through}translations")
        return rows.filter(pk__in=[pk for pk, name, book in names if self._matches(" ".join(spellings(book, name)))])

    def _matches(self, text: str) -> bool:
        return all(has_word(text, pattern) for pattern in self.patterns)


def has_word(text: str, pattern: str) -> bool:
    return bool(re.search(pattern, plain(text)))
