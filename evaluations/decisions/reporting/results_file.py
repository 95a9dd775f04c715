"""The results file: each group's decisions by zone, and the reactions that it met, as JSON for other programs."""

import json
from datetime import UTC, datetime
from typing import Any

from django.utils.translation import gettext as _

from evaluations.decisions.course import to_the_minute
from evaluations.decisions.review import Review, reviews
from evaluations.decisions.zones import ZoneCourse
from exercises.reactions.history import fired
from exercises.record import Record


def results(record: Record) -> dict[str, Any]:
    return {
        "notice": _notice(record),
        "decisions": [_decision(its, zone) for its in reviews(record) for zone in its.zones],
        "reactions": [{"group": str(each.group), "title": each.title, "at": _iso(each.at)} for each in fired(record)],
    }


def results_json(record: Record) -> bytes:
    # In ASCII, so that a script on Windows reads "Cancún" whatever encoding it assumes.
    return (json.dumps(results(record), indent=2) + "\n").encode()


def _notice(record: Record) -> str:
    exercise = record.exercise
    sentences = ["EXERCISE.", "SIMULATED." if exercise.simulated else "", f"{exercise.name}."]
    if exercise.scenario.computed:
        sentences.append(_("Bands, first waves and lead times are computed for this exercise, and are not a forecast."))
    elif exercise.scenario.simulations:
        sentences.append(
            _("A zone’s band, and its first wave unless a message lists it, are computed: not a forecast.")
        )
    elif exercise.scenario.illustrative:
        sentences.append(_("Bands and first waves are illustrative, and are not a forecast."))
    return " ".join(filter(None, sentences))


def _decision(its: Review, zone: ZoneCourse) -> dict[str, Any]:
    return {
        "group": str(its.group),
        "zone": zone.zone.name,
        "band": zone.threat.band.value if zone.threat.band else None,
        "first_wave": _iso(zone.threat.first_wave),
        "level": zone.level.value if zone.level else None,
        # To the minute, as everywhere else, so that the two times differ by exactly the lead time.
        "alerted_at": _iso(to_the_minute(zone.alert.scenario_time)) if zone.alert else None,
        "lead_minutes": zone.lead,
        "flags": [concern.value for concern in its.concerns_in(zone.zone)],
    }


def _iso(time: datetime | None) -> str | None:
    return time.astimezone(UTC).isoformat(timespec="seconds").replace("+00:00", "Z") if time else None
