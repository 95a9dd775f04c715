"""Whose procedure a page is about: a group's in an exercise, or the one that somebody keeps for a country.

The pages are the same for both. Each guard here gives its view a `Holder`.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable
from functools import wraps
from typing import Any
from uuid import UUID

from django.contrib.auth.decorators import login_required
from django.http import Http404, HttpRequest, HttpResponse
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.cache import cache_control

from evaluations.decisions.reference import rules_of
from evaluations.models.organisations import Colleague
from evaluations.organisations.access import for_colleagues
from evaluations.procedures import kept
from exercises import access
from exercises.models import Group, Member, Status
from exercises.procedures import store
from exercises.record import Record
from exercises.setup.rezoning import change_coast
from injects.alert_zones.coast import CoastZone, built_in_zones, stored
from injects.alert_zones.editing import Coast
from injects.common.errors import UserError
from injects.common.http import View, signed_in_user
from injects.geography.territories import TERRITORIES
from injects.procedures.procedure import DEFAULT, Procedure
from injects.procedures.rules import USUAL_LEVELS, Rule, rules_for_bands

Edit = Callable[[Procedure], Procedure]
USUAL_RULES = rules_for_bands(USUAL_LEVELS)


class Holder(ABC):
    route: str  # Of its page. That of the page's parts adds "-part".
    arguments: tuple[object, ...]
    territory_key: str
    coast: Coast
    may_edit: bool
    procedure: Procedure  # As last edited.
    previous: Procedure | None  # Before that edit.
    reference_rules: tuple[Rule, ...] = USUAL_RULES
    context: dict[str, Any]  # For base.html.
    printer: dict[str, Any]  # Whom its printouts belong to, as fields of `Printout`.
    is_town = False  # It has only a part of its country's coast.

    @property
    @abstractmethod
    def name(self) -> str:
        """The group's or the country's name, in the language that is active now."""

    @property
    @abstractmethod
    def heading(self) -> str:
        """The name of its exercise or organisation, for the top of a printout."""

    @property
    def url(self) -> str:
        return reverse(self.route, args=self.arguments)

    def part_url(self, part: str) -> str:
        return reverse(f"{self.route}-part", args=[*self.arguments, part])

    def rules_in(self, procedure: Procedure) -> tuple[Rule, ...]:
        return self.reference_rules if procedure.rules is None else procedure.rules

    @abstractmethod
    def edit(self, edit: Edit) -> None:
        """Apply an edit to the latest version, under a lock."""

    @abstractmethod
    def take_zones(self, zones: Coast) -> None:
        """Make these its zones, or raise UserError."""

    def start_again(self, check: Callable[[Procedure], None]) -> None:
        """Go back to the default, unless `check` refuses the latest version."""

        def reset(latest: Procedure) -> Procedure:
            check(latest)
            return DEFAULT

        self.edit(reset)


class GroupHolder(Holder):
    route = "procedure"

    def __init__(self, group: Group, member: Member | None, *, has_link: bool) -> None:
        self.group, self.record = group, Record(group.exercise)
        self.facilitator = member.user if member and member.facilitates else None
        self.arguments, self.territory_key = (group.pk,), group.territory_key
        self.is_town = built_in_zones(group.territory_key, group.name) != built_in_zones(group.territory_key)
        self.coast, self.may_edit = group.coast, has_link or bool(self.facilitator)
        self.procedure = store.revised_procedure(self.record, group)
        self.copy = store.own_copy(self.record, group)
        self.previous = Procedure.model_validate(self.copy.previous) if self.copy.previous else None
        self.reference_rules = rules_of(self.record, DEFAULT)
        self.context = {"exercise": group.exercise, "group": group, "member": member, "has_link": has_link}
        self.printer = {"group": group}

    @property
    def name(self) -> str:
        return str(self.group)

    @property
    def heading(self) -> str:
        return str(self.group.exercise.name)

    @property
    def has_begun(self) -> bool:
        return self.group.exercise.status != Status.DRAFT

    @property
    def in_force(self) -> Procedure:
        return store.procedure_of(self.record, self.group)

    @property
    def late_changes(self) -> list[store.LateChange]:
        return store.late_changes(self.record, self.group)

    @property
    def is_office(self) -> bool:
        """Whether it has a country or an office above it to follow."""
        return self.copy.group_id is not None and bool(self.group.territory_key or self.group.above_id)

    def edit(self, edit: Edit) -> None:
        store.edit_procedure(self.group, edit, by=self.facilitator)

    def take_zones(self, zones: Coast) -> None:
        if self.has_begun or not self.facilitator:
            raise UserError(_("Only a facilitator can load zones with a procedure, and only before the start."))
        if self.is_town:
            raise UserError(_("An office keeps its own part of the coast."))
        change_coast(self.group, zones, by=self.facilitator)

    def start_again(self, check: Callable[[Procedure], None]) -> None:
        if self.is_office:
            store.follow_above(self.group, check, by=self.facilitator)
        else:
            super().start_again(check)


class KeptHolder(Holder):
    def __init__(self, owner: kept.Owner, territory_key: str, colleague: Colleague | None = None) -> None:
        if territory_key not in TERRITORIES:
            raise Http404
        row = kept.kept_row(owner, territory_key)
        self.owner, self.territory_key = owner, territory_key
        self.coast = tuple(map(CoastZone.model_validate, row.zones)) or built_in_zones(territory_key)
        self.procedure = Procedure.model_validate(row.document)
        self.previous = Procedure.model_validate(row.previous) if row.previous else None
        if colleague:
            self.route, self.arguments = "organisation-procedure", (owner.pk, territory_key)
            self.may_edit, self.context = colleague.coordinates, {"colleague": colleague, "organisation": owner}
            self.printer = {"colleague": colleague}
        else:
            self.route, self.arguments = "my-procedure", (territory_key,)
            self.may_edit, self.context = True, {}
            self.printer = {"user": owner}

    @property
    def name(self) -> str:
        return str(TERRITORIES[self.territory_key].name)

    @property
    def heading(self) -> str:
        return str(self.context.get("organisation", "CaribeWave"))

    def edit(self, edit: Edit) -> None:
        kept.edit_kept(self.owner, self.territory_key, edit)

    def take_zones(self, zones: Coast) -> None:
        own = [] if zones == built_in_zones(self.territory_key) else stored(zones)
        kept.keep_zones(self.owner, (self.territory_key, ""), own)


# Not no-store, which would make Back after a failed save forget what was typed.
_private = cache_control(private=True, no_cache=True)


def of_group(view: View) -> View:
    """Admit a group's own browsers and its exercise's staff."""

    @wraps(view)
    def guarded(request: HttpRequest, group_id: UUID, **route: Any) -> HttpResponse:
        group = access.readable_group(request.session, request.user, group_id)
        member = group.exercise.members.filter(user_id=request.user.pk or 0).select_related("user").first()
        has_link = group in access.joined_groups(request.session)
        return view(request, GroupHolder(group, member, has_link=has_link), **route)

    return _private(guarded)


def of_organisation(view: View) -> View:
    @wraps(view)
    def guarded(request: HttpRequest, colleague: Colleague, territory_key: str, **route: Any) -> HttpResponse:
        return view(request, KeptHolder(colleague.organisation, territory_key, colleague), **route)

    return for_colleagues(guarded)


def of_user(view: View) -> View:
    @wraps(view)
    def guarded(request: HttpRequest, territory_key: str, **route: Any) -> HttpResponse:
        return view(request, KeptHolder(signed_in_user(request), territory_key), **route)

    return _private(login_required(guarded))
