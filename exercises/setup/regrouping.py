"""Changing a group's name, country or time zone, with what depends on them."""

from contextlib import suppress
from copy import copy

from django.db import transaction
from django.utils.translation import gettext as _

from exercises import signals
from exercises.locks import lock_exercise
from exercises.models import Group
from exercises.reach import offices_above
from exercises.setup.preparation import usual_zone
from exercises.setup.recipients import address_injects, addressees, is_called, is_named
from exercises.setup.rezoning import follow_regrouping
from exercises.setup.tracks import assign_tracks, likely_tracks, who_plays_which
from injects.common.errors import UserError
from injects.geography.names import fold, territories_named


@transaction.atomic
def update_group(group: Group, *, name: str, territory_key: str, time_zone: str) -> list[str]:
    """Save a group's details, and return sentences on what else followed.

    With a new country, a time zone that is left as it was becomes that country's. Raises UserError if one of its
    products, or of an office below it, would lose its meaning.
    """
    lock_exercise(group.exercise_id)
    exercise, followed = group.exercise, []
    before, likely = exercise.groups.get(pk=group.pk), likely_tracks(exercise)
    group.name, group.territory_key, group.time_zone, group.roles = name, territory_key, time_zone, before.roles
    if territory_key not in ("", before.territory_key) and time_zone == before.time_zone != usual_zone(territory_key):
        group.time_zone = usual_zone(territory_key)
        followed.append(_("Its time zone is now %(zone)s.") % {"zone": group.time_zone.replace("_", " ")})

    # A recipient is one under any name. A country is not one once it plays another.
    recipients = addressees(exercise.written)
    was = [each for each in recipients if before.name and is_named(before, each)]
    if territory_key != before.territory_key:
        was = [each for each in was if not territories_named(each)]
    if kept := [each for each in was if not is_called(group, each) and fold(each) not in group.roles]:
        group.roles = [*group.roles, *map(fold, kept)]
        names = ", ".join(recipients[each] for each in kept)
        followed.append(
            _("It still gets the injects for %(names)s. You can change this under Script.") % {"names": names}
        )
    if before.territory and not before.territory_key and not group.territory:
        followed.append(_("It no longer has the forecast for %(name)s, which went by its name.") % {"name": before})
    group.own_zones = before.own_zones
    group.save(update_fields=["name", "territory_key", "time_zone", "roles"])
    followed += follow_regrouping(before, group)

    if offices := _bring_offices_along(before, group):
        followed.append(
            _("The offices below it have changed too: %(names)s.") % {"names": ", ".join(map(str, offices))}
        )
    if exercise.written.parts and territory_key not in ("", before.territory_key):
        # One that is already playing stays, and the sentence says where.
        with suppress(UserError):
            assign_tracks(exercise, {group.pk: likely(territory_key, name)})
        group.refresh_from_db(fields=["part"])
        followed.append(who_plays_which(exercise, [group]))
    if territory_key != before.territory_key:
        signals.groups_placed.send(Group, exercise=exercise, groups=[group, *offices])
    address_injects(exercise)
    return followed


def _bring_offices_along(before: Group, after: Group) -> list[Group]:
    """Give the group's new country and zone to the offices below that had its old ones, and return those."""
    groups = {each.pk: each for each in after.exercise.groups.all()}
    changed = []
    for office in groups.values():
        is_own = office.territory_key == before.territory_key and office.name and not territories_named(office.name)
        if is_own and after in offices_above(office, groups):
            zone = after.time_zone if office.time_zone == before.time_zone else office.time_zone
            if (office.territory_key, office.time_zone) != (after.territory_key, zone):
                was = copy(office)
                office.territory_key, office.time_zone = after.territory_key, zone
                follow_regrouping(was, office)
                changed.append(office)
    Group.objects.bulk_update(changed, ["territory_key", "time_zone"])
    return changed
