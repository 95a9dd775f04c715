"""The fragments that show the exercise on a public page, each rendered once for all who read it.

Each process looks at the database every `FRESH_SECONDS`, and renders again only if it finds a change.
"""

import time
from dataclasses import dataclass
from hashlib import sha256
from threading import Lock
from uuid import UUID
from zoneinfo import ZoneInfo

from django.core.cache import cache
from django.template.loader import render_to_string
from django.utils.functional import cached_property

from evaluations.public.messages import has_just_recalled, public_messages
from evaluations.public.summary import summarise
from evaluations.timing.sheet import sent_at
from exercises.chain.lateness import late_for_all, late_notice
from exercises.models import Exercise, Release
from exercises.real_events.fragments import notices
from exercises.record import Record
from injects.common.preferences import reader_tag
from injects.geography.territories import TERRITORIES

FRESH_SECONDS = 2
MAX_MESSAGES = 40
# Of one exercise: more than every country in every language. A registrant may choose any time zone.
MAX_RENDERED = 400
# An exercise that nobody has read for so long is dropped from memory.
UNREAD_SECONDS = 120


@dataclass(frozen=True)
class RenderedFragment:
    """A rendered fragment of a public page."""

    html: str

    @cached_property
    def version(self) -> str:
        return sha256(self.html.encode()).hexdigest()[:16]


class Edition:
    """An exercise's public messages as they stood at one moment, and what has been rendered from them."""

    def __init__(self, exercise: Exercise) -> None:
        self.record = record = Record(exercise)
        self.read_at = time.monotonic()
        # During a real event nothing that looks like a warning stays on the page.
        self._is_stopped = bool(exercise.real_event_at)
        out = [each for each in record.public_releases if each.inject.document.get("bulletin")]
        self._late = late_for_all(record, record.groups.values(), out)
        shown_from = (
            (exercise.status, self._is_stopped),
            [(each.pk, each.inject.part, each.inject.edition, sent_at(each)) for each in out],
            [(each.pk, each.recalled_at) for each in record.all_releases if each.inject.document.get("bulletin")],
            [(key, newer.pk) for key, newer in self._late.items()],
            [(each.territory_key, bool(each.name), each.position, each.part) for each in record.groups.values()],
        )
        self.digest = sha256(repr(shown_from).encode()).hexdigest()
        self._rendered: dict[tuple[str, ZoneInfo, str], RenderedFragment] = {}

    def messages(self, country: str, zone: ZoneInfo) -> RenderedFragment:
        key = country, zone, reader_tag()
        if not (fragment := self._rendered.get(key)):
            if len(self._rendered) >= MAX_RENDERED:
                self._rendered.clear()
            fragment = self._rendered[key] = RenderedFragment(self._render(country, zone))
        return fragment

    def _render(self, country: str, zone: ZoneInfo) -> str:
        releases = [] if self._is_stopped else public_messages(self.record, country)
        bulletins = [bulletin for each in releases if (bulletin := each.inject.content.bulletin)]
        territory = TERRITORIES.get(country)
        # The first must not be one that a newer message overtook.
        current = next((each for each in releases if each.pk not in self._late), None)
        releases.sort(key=lambda each: each != current)
        context = {
            "exercise": self.record.exercise,
            "territory": territory,
            "summary": summarise(territory, bulletins, zone) if territory else None,
            "shown": [self._original(each, zone) for each in releases[:MAX_MESSAGES]],
            "recalled": has_just_recalled(self.record, country),
            "zone": zone,
            "has_more": len(releases) > MAX_MESSAGES,
        }
        return render_to_string("public/fragments/messages.html", context)

    def _original(self, release: Release, zone: ZoneInfo) -> str:
        """Return a message folded away under its heading. It is laid out once for each language."""
        language, bulletin, sent = reader_tag(), release.inject.content.bulletin, sent_at(release)

        def lay_out() -> str:
            return render_to_string("includes/bulletin.html", {"bulletin": bulletin})

        def render() -> str:
            context = {
                "key": release.pk,
                "bulletin": bulletin,
                "sent_at": sent,
                "zone": zone,
                "late": late_notice(self._late.get(release.pk)),
                "text": self.record.shared(("public text", release.pk, language), lay_out),
            }
            return render_to_string("public/fragments/original.html", context)

        offset = sent and sent.astimezone(zone).utcoffset()
        return self.record.shared(("public original", release.pk, language, offset), render)


_editions: dict[UUID, Edition] = {}
_editions_lock = Lock()


def _key(name: str, exercise: Exercise) -> str:
    # A stop for a real event, or the end, does not wait for what is cached to expire.
    stopped = exercise.real_event_at and exercise.real_event_at.timestamp()
    return f"public:{name}:{exercise.pk}:{exercise.status}:{stopped}"


def _edition(exercise: Exercise) -> Edition:
    key, known = _key("edition", exercise), _editions.get(exercise.pk)
    if known and known.digest == cache.get(key):
        return known
    fresh = Edition(exercise)
    edition = known if known and known.digest == fresh.digest else fresh
    edition.read_at = fresh.read_at
    with _editions_lock:
        for unread in [pk for pk, each in _editions.items() if fresh.read_at - each.read_at > UNREAD_SECONDS]:
            del _editions[unread]
        _editions[exercise.pk] = edition
    cache.set(key, edition.digest, FRESH_SECONDS)
    return edition


def real_events(exercise: Exercise) -> RenderedFragment:
    """Return the fragment with any notices of a real event."""

    def render() -> str:
        return render_to_string("public/fragments/real_events.html", notices(exercise)).strip()

    key = _key(f"real-events:{reader_tag()}", exercise)
    return RenderedFragment(str(cache.get_or_set(key, render, FRESH_SECONDS)))


def messages(exercise: Exercise, country: str, zone: ZoneInfo) -> RenderedFragment:
    """Return the fragment with a country's summary and messages."""
    return _edition(exercise).messages(country, zone)
