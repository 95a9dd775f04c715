"""Sentences whose subject is one or more groups, with each country's article and a verb that agrees.

Groups are only ever the subject: after a preposition, French would need another form for each country.
"""

from collections.abc import Sequence

from django.utils.text import capfirst
from django.utils.translation import pgettext_lazy
from django_stubs_ext import StrOrPromise

from evaluations.common.wording import listed, share
from exercises.models import Group

MAX_NAMED = 5
# The countries that take an article in any of our languages.
WITH_ARTICLE = {
    "BS": pgettext_lazy("in a sentence", "the Bahamas"),
    "BB": pgettext_lazy("in a sentence", "Barbados"),
    "BZ": pgettext_lazy("in a sentence", "Belize"),
    "BM": pgettext_lazy("in a sentence", "Bermuda"),
    "BR": pgettext_lazy("in a sentence", "Brazil"),
    "VG": pgettext_lazy("in a sentence", "the British Virgin Islands"),
    "KY": pgettext_lazy("in a sentence", "the Cayman Islands"),
    "CO": pgettext_lazy("in a sentence", "Colombia"),
    "CR": pgettext_lazy("in a sentence", "Costa Rica"),
    "DM": pgettext_lazy("in a sentence", "Dominica"),
    "DO": pgettext_lazy("in a sentence", "the Dominican Republic"),
    "FR": pgettext_lazy("in a sentence", "France"),
    "GF": pgettext_lazy("in a sentence", "French Guiana"),
    "GD": pgettext_lazy("in a sentence", "Grenada"),
    "GP": pgettext_lazy("in a sentence", "Guadeloupe"),
    "GT": pgettext_lazy("in a sentence", "Guatemala"),
    "GY": pgettext_lazy("in a sentence", "Guyana"),
    "HN": pgettext_lazy("in a sentence", "Honduras"),
    "JM": pgettext_lazy("in a sentence", "Jamaica"),
    "MQ": pgettext_lazy("in a sentence", "Martinique"),
    "MX": pgettext_lazy("in a sentence", "Mexico"),
    "NL": pgettext_lazy("in a sentence", "the Netherlands"),
    "NI": pgettext_lazy("in a sentence", "Nicaragua"),
    "PA": pgettext_lazy("in a sentence", "Panama"),
    "SR": pgettext_lazy("in a sentence", "Suriname"),
    "TC": pgettext_lazy("in a sentence", "the Turks and Caicos Islands"),
    "GB": pgettext_lazy("in a sentence", "the United Kingdom"),
    "US": pgettext_lazy("in a sentence", "the United States"),
    "VI": pgettext_lazy("in a sentence", "the US Virgin Islands"),
    "VE": pgettext_lazy("in a sentence", "Venezuela"),
}
PLURAL = {"BM", "BS", "KY", "NL", "TC", "US", "VG", "VI"}


def in_a_sentence(group: Group) -> str:
    """Return a group's name as a subject. A name that somebody typed stays as it is."""
    return str(group if group.name else WITH_ARTICLE.get(group.territory_key, group))


def about(groups: Sequence[Group], text: StrOrPromise, most: int | None = MAX_NAMED, **facts: object) -> str:
    """Say something of these groups, by name. `text` is an `ngettext_lazy` on "number", whose subject is `who`."""
    is_plural = len(groups) > 1 or (not groups[0].name and groups[0].territory_key in PLURAL)
    return capfirst(text % {"who": listed(map(in_a_sentence, groups), most), "number": 1 + is_plural, **facts})


def about_share(count: int, total: int, text: StrOrPromise, **facts: object) -> str:
    """Say something of one or more out of `total` groups. `text` is as for `about`."""
    return capfirst(text % {"who": share(count, total), "number": count, **facts})


def about_some(groups: Sequence[Group], total: int, text: StrOrPromise) -> str:
    """Say something of so many of all the groups. An exercise's only group is named."""
    return about(groups, text) if total == 1 else about_share(len(groups), total, text)
