"""An exercise and who takes part in it."""

import secrets
from collections.abc import Sequence
from typing import Any
from uuid import uuid4
from zoneinfo import ZoneInfo

from django.conf import settings
from django.db import models
from django.utils import timezone
from django.utils.functional import cached_property
from django.utils.translation import gettext_lazy as _

from exercises.models.translated import Translated, TranslatedCharField
from injects.alert_zones.coast import CoastZone, built_in_zones
from injects.bulletins.bulletin import Bulletin
from injects.bulletins.outlook import Outlook, at_place, outlook, regions_elsewhere
from injects.document_field import DocumentField
from injects.geography.names import region_key
from injects.geography.territories import TERRITORIES, Territory
from injects.scenarios.scenario import Scenario
from injects.translations import look_up, per_language, spellings


def new_token() -> str:
    return secrets.token_urlsafe(16)


class Status(models.TextChoices):
    DRAFT = "draft", _("Not started")
    RUNNING = "running", _("Running")
    PAUSED = "paused", _("Paused")
    ENDED = "ended", _("Ended")


class ReadingAid(models.TextChoices):
    AT_REPORT_BACK = "report-back", _("At report-back")
    ALWAYS = "always", _("As soon as a message arrives")
    NEVER = "never", _("Never")


class ReactionMode(models.TextChoices):
    AS_WRITTEN = "as-written", _("As the script says")
    AUTOMATIC = "automatic", _("All by themselves")
    ASK = "ask", _("Only when I send them")
    NEVER = "never", _("Never")


class ExerciseType(models.TextChoices):
    ORIENTATION = "orientation", _("Orientation")
    DRILL = "drill", _("Drill")
    TABLETOP = "tabletop", _("Tabletop")
    FUNCTIONAL = "functional", _("Functional")
    FULL_SCALE = "full-scale", _("Full-scale")


class Role(models.TextChoices):
    FACILITATOR = "facilitator", _("Facilitator")
    EVALUATOR = "evaluator", _("Evaluator")


class Exercise(Translated):
    class Projector(models.TextChoices):
        EXERCISE = "exercise", _("The exercise")
        MAP = "map", _("The map")
        JOIN = "join", _("How to join")
        CODES = "codes", _("How to join, with every group's code")
        HOT_WASH = "hot-wash", _("The hot-wash: each country's decisions")

    id = models.UUIDField(primary_key=True, default=uuid4)
    name = TranslatedCharField(_("Name of the exercise"), max_length=120)
    # Its own copy: a change to the library never changes a run or its report.
    scenario_copy = DocumentField()
    length_minutes = models.PositiveIntegerField()
    status = models.CharField(max_length=16, choices=Status, default=Status.DRAFT)
    type = models.CharField(max_length=16, choices=ExerciseType, default=ExerciseType.TABLETOP)
    scheduled = models.BooleanField(default=False)  # Its injects go out by the clock.
    starts_at = models.DateTimeField(null=True)  # Wall time at which it starts by itself.
    # Set while a real event has stopped it. It is then not running, and no exercise mail leaves.
    real_event_at = models.DateTimeField(null=True)
    simulated = models.BooleanField(default=False)
    # One officer's practice. It has no staff, and whatever lists or counts exercises must leave it out.
    is_practice = models.BooleanField(default=False)
    reading_aid = models.CharField(max_length=16, choices=ReadingAid, default=ReadingAid.AT_REPORT_BACK)
    reaction_mode = models.CharField(max_length=16, choices=ReactionMode, default=ReactionMode.AS_WRITTEN)
    projector_shows = models.CharField(max_length=16, choices=Projector, default=Projector.EXERCISE)
    projector_token = models.CharField(max_length=32, unique=True, default=new_token)
    created_at = models.DateTimeField(default=timezone.now)

    @cached_property
    def written(self) -> Scenario:
        """The exercise's scenario as it was written, untranslated."""
        return Scenario.model_validate(self.scenario_copy)

    @per_language
    def scenario(self) -> Scenario:
        """The scenario in the reader's language, for display. Whatever edits, copies or stores it takes `written`."""
        return self.written.as_read()

    def take_scenario(self, scenario: Scenario) -> None:
        """Replace the exercise's copy of the scenario, without saving it."""
        self.written, self.scenario_copy = scenario, scenario.model_dump(mode="json")
        del self.scenario

    def rename(self, typed: str) -> None:
        """Save a new name, unless it is blank, the current one or a translation of that.

        A form shows the name in its reader's language, and sending that back is no change.
        """
        if typed and typed not in spellings(self.translations, vars(self)["name"]):
            self.name = typed
            self.save(update_fields=["name"])

    @property
    def opening_clock(self) -> dict[str, Any]:
        """The clock's first scenario time, and where it holds.

        Run by hand, it waits at the first inject. On a schedule it runs from the origin time, or an earlier inject.
        """
        if self.scheduled:
            return {"scenario_time": self.written.first_time, "hold_at": None}
        return dict.fromkeys(["scenario_time", "hold_at"], self.written.opening_time)

    @cached_property
    def far_regions(self) -> dict[str, str]:
        """The regions outside the 48 territories that the scenario's messages name, by key."""
        return {region_key(region): region for region in regions_elsewhere(self.written.bulletins)}


class Member(models.Model):
    exercise = models.ForeignKey(Exercise, models.CASCADE, related_name="members")
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="memberships")
    role = models.CharField(max_length=16, choices=Role)

    class Meta:
        ordering = ["pk"]
        constraints = [models.UniqueConstraint(fields=["exercise", "user"], name="one_role_per_exercise")]

    @property
    def facilitates(self) -> bool:
        return self.role == Role.FACILITATOR


class FormerMember(models.Model):
    """A record that someone was once on the team.

    It gives no access. It lets their account go when the exercise is deleted.
    """

    exercise = models.ForeignKey(Exercise, models.CASCADE, related_name="former_members")
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="+")


class Invitation(models.Model):
    exercise = models.ForeignKey(Exercise, models.CASCADE, related_name="invitations")
    role = models.CharField(max_length=16, choices=Role)
    token = models.CharField(max_length=32, unique=True, default=new_token)
    expires_at = models.DateTimeField()

    class Meta:
        ordering = ["pk"]


class Group(Translated):
    # Browsers file unsent text under this id, so it must not repeat between installations.
    id = models.UUIDField(primary_key=True, default=uuid4)
    exercise = models.ForeignKey(Exercise, models.CASCADE, related_name="groups")
    position = models.PositiveIntegerField()
    name = models.CharField(max_length=80, blank=True)  # Blank: the territory's, in the reader's language.
    territory_key = models.CharField(max_length=8, blank=True)
    time_zone = models.CharField(max_length=64)
    token = models.CharField(max_length=32, unique=True)
    code = models.CharField(max_length=8, unique=True)
    part = models.PositiveIntegerField(default=0)  # Its track: which of the exercise's scenarios it plays.
    above = models.ForeignKey("self", models.SET_NULL, null=True, related_name="below")  # In the chain.
    roles = models.JSONField(default=list)  # The script's recipients that it stands for, beside its own name.
    own_zones = models.JSONField(default=list)  # `CoastZone`s. Empty: its territory's built-in ones.
    revoked = models.BooleanField(default=False)
    joined_at = models.DateTimeField(null=True)  # When its link or code was first used.

    class Meta:
        ordering = ["position"]

    def __str__(self) -> str:
        return look_up(self.translations, self.name) or str(TERRITORIES[self.territory_key].name)

    @property
    def territory(self) -> Territory | None:
        """The group's territory: one of the 48, or a region elsewhere that the messages call by the group's name."""
        if self.territory_key:
            return TERRITORIES.get(self.territory_key)
        region = self.exercise.far_regions.get(region_key(self.name))
        return Territory("", self.name, self.time_zone, (region,)) if region else None

    def own_figures(self, bulletins: Sequence[Bulletin]) -> list[Bulletin]:
        """Return the bulletins as they bear on this group. One named after a forecast point has that point's wave."""
        return at_place(self.name, self.territory, bulletins) if self.territory else list(bulletins)

    def outlook(self, bulletins: Sequence[Bulletin]) -> Outlook | None:
        """Return what these bulletins say of the group's coast, if it has one. Keys, aids and lead times all use it."""
        return outlook(self.territory, self.own_figures(bulletins)) if self.territory and bulletins else None

    @property
    def coast(self) -> tuple[CoastZone, ...]:
        """The zones for which the group issues alerts. There is always at least one."""
        return tuple(map(CoastZone.model_validate, self.own_zones)) or built_in_zones(self.territory_key, self.name)

    @property
    def zone(self) -> ZoneInfo:
        return ZoneInfo(self.time_zone)

    @property
    def spaced_code(self) -> str:
        return f"{self.code[:3]}-{self.code[3:]}"


class EarlierCoast(models.Model):
    """The zones that a group had before a change, since a phone that is offline may yet send their keys."""

    group = models.ForeignKey(Group, models.CASCADE, related_name="earlier_coasts")
    zones = models.JSONField()

    class Meta:
        ordering = ["-pk"]

    @property
    def coast(self) -> tuple[CoastZone, ...]:
        return tuple(map(CoastZone.model_validate, self.zones))


class Screen(models.Model):
    """A group's page that is open now."""

    id = models.UUIDField(primary_key=True)
    group = models.ForeignKey(Group, models.CASCADE, related_name="screens")
    opened_at = models.DateTimeField(default=timezone.now)
    seen_at = models.DateTimeField()
