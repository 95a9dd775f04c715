"""What a group logs of its sirens. The exercise stores all of it; the organisation's log gets what really sounded."""

from collections.abc import Sequence
from datetime import datetime, timedelta
from typing import Any
from uuid import UUID, uuid4

from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from evaluations.common.typed_figures import format_start
from evaluations.models.siren_log import Activation, SirenLink, Sounding
from evaluations.organisations.access import lock_organisation
from evaluations.sirens.log.departures import authorised_on
from evaluations.sirens.log.history import correction, particulars_at_version
from evaluations.sirens.log.particulars import SIREN, Particulars, as_text, differing, sirens_by_key
from evaluations.sirens.log.services import amend, log_activation
from exercises.clock import Clock, scenario_time_at
from exercises.live.changes import announce
from exercises.locks import lock_exercise
from exercises.models import Exercise, Group, Status
from exercises.responses.entries import Envelope, stamp, store
from exercises.topics import Topic
from injects.common.errors import UserError
from injects.common.formatting import hhmm
from injects.common.parsing.times import nearest, read_time

MINUTE = timedelta(minutes=1)
# Not the comments, which members write for each other.
FROM_THE_LOG = ("at", "person", "method", "seconds", "notice_first", "struck_out")


def began_at(sounding: Sounding) -> datetime:
    return datetime.fromisoformat(sounding.particulars["at"])


def typed_time(sounding: Sounding, particulars: Particulars) -> str:
    """Return the local start time as the form shows it. Blank where it began at the moment that it was logged."""
    if particulars["at"] == as_text(sounding.wall_time):
        return ""
    return format_start(datetime.fromisoformat(particulars["at"]), sounding.zone)


def scenario_start(sounding: Sounding, clocks: Sequence[Clock]) -> datetime:
    """Return the scenario time at which the sirens began."""
    if not typed_time(sounding, sounding.particulars):
        return sounding.scenario_time
    # A time is typed to the minute, and so follows a jump of the clock within that minute.
    began = began_at(sounding)
    jumps = [clock.wall_time for clock in clocks if began < clock.wall_time < began.replace(second=0) + MINUTE]
    return scenario_time_at(clocks, max(jumps, default=began))


def _clocks(group: Group) -> list[Clock]:
    return [anchor.clock for anchor in group.exercise.anchors.all()]


def _read_start(text: str, group: Group, link: SirenLink, made: datetime, blank: datetime) -> str | None:
    clocks, zone = _clocks(group), link.organisation.zone
    end = clocks[-1].wall_time if group.exercise.status == Status.ENDED else made
    if not text:
        if blank > end:
            raise UserError(_("The exercise has ended. Type the time at which the sirens began."))
        return as_text(blank)
    try:
        began = nearest(read_time(text), zone, min(blank, end))
    except UserError as problem:
        raise UserError(str(problem)) from None
    first = next((clock for clock in clocks if clock.running), clocks[0]).wall_time
    if not first - MINUTE < began < made + MINUTE:
        facts = {"zone": zone, "first": hhmm(first, zone), "last": hhmm(min(made, end), zone)}
        raise UserError(_("Give a time from %(first)s to %(last)s by the real clock in %(zone)s.") % facts)
    return as_text(began)


@transaction.atomic
def log_sounding(group: Group, envelope: Envelope, link: SirenLink, typed: Particulars, time: str = "") -> Sounding:
    lock_exercise(group.exercise_id)
    if stored := Sounding.objects.filter(group=group, uid=envelope.uid).first():
        return stored
    if group.exercise.status == Status.DRAFT:
        raise UserError(_("The exercise has not started. Log a test in the organisation's own siren log."))
    made, organisation = stamp(group, envelope)["wall_time"], link.organisation
    particulars = {name: value for name, value in typed.items() if value or not name.startswith(SIREN)}
    particulars |= {"at": _read_start(time, group, link, made, blank=made), "struck_out": False}
    sounding, _is_new = store(
        Sounding,
        group,
        envelope,
        link=link,
        particulars=particulars,
        siren_names={key: siren.name for key, siren in sirens_by_key(organisation.pk).items() if key in particulars},
        time_zone=organisation.time_zone,
        authorised=authorised_on(organisation, made.astimezone(organisation.zone).date()),
    )
    _copy_to_log(sounding, particulars)
    return sounding


@transaction.atomic
def correct_sounding(
    group: Group, envelope: Envelope, link: SirenLink, uid: UUID, typed: Particulars, seen: int, time: str = ""
) -> None:
    """Correct a group's sounding, changing only what differs from the version `seen`.

    Of two changes to one thing the later wins; both show in the history.
    """
    if sounding := _to_correct(group, envelope, uid=uid, link=link):
        made = stamp(group, envelope)["wall_time"]
        shown = particulars_at_version(sounding.particulars, sounding.history, seen)
        wanted = differing(shown, typed)
        if time != typed_time(sounding, shown):
            wanted["at"] = _read_start(time, group, link, made, blank=sounding.wall_time)
        _copy_to_log(sounding, _change(sounding, wanted, str(group), made, str(envelope.uid)))


@transaction.atomic
def withdraw_sounding(group: Group, envelope: Envelope, uid: UUID, *, struck_out: bool = True) -> None:
    """Strike out a group's sounding, or restore it."""
    if sounding := _to_correct(group, envelope, uid=uid):
        made = stamp(group, envelope)["wall_time"]
        _copy_to_log(sounding, _change(sounding, {"struck_out": struck_out}, str(group), made, str(envelope.uid)))


def _to_correct(group: Group, envelope: Envelope, **which: object) -> Sounding | None:
    """Lock the exercise and return the sounding, or None if this correction has been made already."""
    lock_exercise(group.exercise_id)
    sounding = Sounding.objects.filter(group=group, **which).first()
    if sounding is None:
        raise UserError(_("Your group has logged no such activation."))
    return None if any(each["uid"] == str(envelope.uid) for each in sounding.history) else sounding


def _change(sounding: Sounding, wanted: Particulars, by: str, at: datetime, uid: str = "") -> Particulars:
    changes = differing(sounding.particulars, wanted)
    if changes:
        sirens = sirens_by_key(sounding.link.organisation_id) if sounding.link else {}
        sounding.siren_names |= {key: siren.name for key, siren in sirens.items() if key in changes}
        made = correction(sounding.particulars, changes, sounding.siren_names, by, at)
        sounding.history.append({**made, "uid": uid})
        sounding.particulars |= changes
        sounding.save()
        announce(sounding.group.exercise_id, groups=[sounding.group_id], about=[Topic.SIRENS])
    return changes


def _active_link(sounding: Sounding) -> SirenLink | None:
    return SirenLink.objects.filter(pk=sounding.link_id or 0, ended=False).select_related("organisation").first()


def _copy_to_log(sounding: Sounding, changes: Particulars) -> None:
    link, group = _active_link(sounding), sounding.group
    if link is None or group.exercise.simulated or not changes:
        return
    lock_organisation(link.organisation_id)
    activation, now = Activation.objects.filter(pk=sounding.activation_id or 0).first(), sounding.particulars
    scenario_time, is_void = scenario_start(sounding, _clocks(group)), now["struck_out"] or not now["for_real"]
    if activation:
        wanted = {name: value for name, value in changes.items() if name != "for_real"} | {"struck_out": is_void}
        reason = _("No siren really sounded.") if changes.get("for_real") is False else ""
        activation.scenario_time = scenario_time
        amend(activation, wanted, str(group), reason)
    elif not is_void:
        sounding.activation = log_activation(
            link.organisation,
            uuid4(),
            now | {"kind": Activation.Kind.EXERCISE},
            str(group),
            authorised=sounding.authorised,
            exercise_name=group.exercise.name,
            scenario_time=scenario_time,
        )
        sounding.save(update_fields=["activation"])


def copy_log_correction(sounding: Sounding, changes: Particulars) -> None:
    """Copy a member's correction in the log to the exercise's record. It often says which sirens were heard."""
    if link := _active_link(sounding):
        wanted = {name: value for name, value in changes.items() if name in FROM_THE_LOG or name.startswith(SIREN)}
        if wanted.get("struck_out") is False:
            wanted["for_real"] = True
        _change(sounding, wanted, link.organisation.name, timezone.now())
        scenario_time = scenario_start(sounding, _clocks(sounding.group))
        Activation.objects.filter(sounding=sounding).update(scenario_time=scenario_time)


def set_activations_back(exercise: Exercise, to: datetime, **signal: Any) -> None:
    """Bring the log's copies of scenario times into line with a clock that was set back."""
    Activation.objects.filter(sounding__group__exercise=exercise, scenario_time__gt=to).update(scenario_time=to)
