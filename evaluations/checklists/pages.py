"""The pages under Prepare and under Evaluation, in the order of the event."""

from dataclasses import dataclass

from django.utils.translation import gettext_lazy as _
from django.utils.translation import pgettext_lazy
from django_stubs_ext import StrOrPromise

from exercises.models import Member


@dataclass(frozen=True)
class Page:
    route: str
    label: StrOrPromise
    purpose: StrOrPromise = ""  # What the checklist says of it, where it is not one of the steps.
    for_facilitators: bool = False


@dataclass(frozen=True, eq=False)
class Section:
    route: str  # Of its checklist.
    label: StrOrPromise
    help_page: str
    pages: tuple[Page, ...]

    def pages_for(self, member: Member) -> list[Page]:
        return [page for page in self.pages if member.facilitates or not page.for_facilitators]


PREPARE = Section(
    "prepare",
    _("Prepare"),
    "prepare",
    (
        Page("join-sheet", _("Groups"), for_facilitators=True),
        Page("script", _("Script")),
        Page("agenda", _("Agenda")),
        Page("schedule", _("Schedule"), _("Let the injects go out by the clock."), for_facilitators=True),
        Page("team", _("Team"), for_facilitators=True),
        Page("chain", _("Chain"), _("Pass messages down from office to office.")),
        Page("delivery", _("Delivery"), _("Send the messages by email and in feeds too.")),
        Page("paper", _("Paper"), _("Print a pack to play without screens, and type the sheets in.")),
        Page("exercise-organisation", _("Organisation"), _("Public registration, the press release and sirens.")),
        Page("copy-exercise", pgettext_lazy("make a second exercise", "Copy"), for_facilitators=True),
        Page("delete-exercise", _("Delete"), for_facilitators=True),
    ),
)
EVALUATE = Section(
    "evaluate",
    _("Evaluation"),
    "evaluate",
    (
        Page("observations", _("Observations")),
        Page("decisions", _("Decisions")),
        Page("products", _("Products"), _("Read each alert as it was issued, and correct its time.")),
        Page("timing", _("Timing"), _("How long each message took, by each channel.")),
        Page("duties", _("Duties"), _("Which evacuation duties were ticked off, and when.")),
        Page("survey", _("Survey"), _("Ask the groups how it went. It opens when the exercise ends.")),
        Page("drills", _("Drills"), _("How long real evacuations took, against the first wave.")),
        Page("findings", _("Findings")),
        Page("objectives", _("Ratings")),
        Page("plan", _("Improvement plan")),
    ),
)
