"""The hot-wash's animation: a track's wave, with each group's levels and first wave as Decisions has them."""

from hashlib import sha256

from django.utils import timezone

from evaluations.decisions.course import level_changes
from evaluations.decisions.level_chart import LETTERS
from evaluations.decisions.played_waves import played_forecast
from evaluations.decisions.review import Review, concerned, reviews
from exercises.models import Status
from exercises.record import Record
from exercises.screens.maps import players
from injects.geography.projection import Position, distance_km
from injects.graphics.animation.markers import Change, Marker
from injects.graphics.animation.reply import Animation
from injects.maps.framing import FARTHEST_PLAYER_KM
from injects.maps.gazetteer import look_up, printed_position
from injects.maps.situation import situation


def animated_parts(record: Record) -> list[int]:
    """Return the tracks that have waves, and groups to meet them."""
    played = {group.part for group in record.players.values()}
    return sorted(each.part for each in record.exercise.scenario.simulations if each.part in played)


def is_announced(record: Record, part: int) -> bool:
    """Return whether the room knows of a track's wave. Until it does, the animation would give its source away."""
    if record.exercise.status == Status.ENDED:
        return True
    own = (each.inject.content.bulletin for each in record.public_releases if each.inject.part in (None, part))
    now = record.anchor.clock.at(timezone.now()).scenario_time
    return any(each and each.source for each in own) and now >= record.exercise.scenario.only_part(part).event_time


def replay(record: Record, part: int, *, for_the_room: bool) -> Animation | None:
    """Return a track's animation, if it has waves. Until the end, the room's stops at the present scenario time."""
    if part not in animated_parts(record) or not (forecast := played_forecast(record, part)):
        return None
    own = _reviews_of(record, part)
    markers = [_marker(record, each, forecast.epicentre) for each in own]
    is_cut_short = for_the_room and record.exercise.status != Status.ENDED
    known_until = own[0].course.end.time if is_cut_short else None
    return Animation(forecast.waves, forecast.origin_time, markers, known_until, forecast.notes)


def replay_version(record: Record, part: int) -> str:
    """Return what a push carries in place of the animation. It changes when that should be fetched again."""
    shown = [
        (str(each.group), level_changes(each.course.levels), each.decided.first_wave)
        for each in _reviews_of(record, part)
    ]
    return sha256(repr((shown, record.anchor.pk, record.exercise.status)).encode()).hexdigest()[:12]


def _reviews_of(record: Record, part: int) -> list[Review]:
    """Return a track's reviews in the order in which the wave reaches them, and then those that it does not."""
    own = [each for each in reviews(record) if each.group.part == part]
    return concerned(own) + [each for each in own if not each.is_concerned]


def _marker(record: Record, review: Review, source: Position) -> Marker:
    wave = review.decided.first_wave
    changes = tuple(Change(time, level, str(LETTERS[level])) for time, level in level_changes(review.course.levels))
    position = _position(record, review, source)
    return Marker(str(review.group), position, changes, wave.eta if wave else None, wave.name if wave else "")


def _position(record: Record, review: Review, source: Position) -> Position | None:
    """Return where a group's first wave comes, so that the front is seen to meet it; or else where its country is."""
    wave = review.decided.first_wave
    if wave and (point := printed_position(wave) or look_up(wave.place, wave.region)):
        return point
    known = record.shared(("situation", review.group.part), lambda: situation(record.forecast(review.group)))
    home = next((player.position(known) for player in players([review.group])), None)
    return home if home and (wave or distance_km(source, home) < FARTHEST_PLAYER_KM) else None
