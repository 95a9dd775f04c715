"""The two rows of links above a page. An exercise's are in the order of the event."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

from django import template
from django.template.context import Context
from django.urls import reverse
from django.utils.translation import gettext_lazy as _
from django_stubs_ext import StrOrPromise

register = template.Library()

PREPARATION = {
    "join-sheet": _("Groups"),
    "script": _("Script"),
    "agenda": _("Agenda"),
    "schedule": _("Schedule"),
    "chain": _("Chain"),
    "delivery": _("Delivery"),
    "team": _("Team"),
    "paper": _("Paper"),
    "exercise-organisation": _("Organisation"),
    "delete-exercise": _("Delete"),
}
FOR_FACILITATORS = {"join-sheet", "schedule", "team", "delete-exercise"}
EVALUATION = {
    "observations": _("Observations"),
    "timing": _("Timing"),
    "decisions": _("Decisions"),
    "products": _("Products"),
    "duties": _("Duties"),
    "survey": _("Survey"),
    "drills": _("Drills"),
    "findings": _("Findings"),
    "objectives": _("Ratings"),
    "plan": _("Improvement plan"),
}
SIRENS = {
    "sirens": _("Sirens"),
    "siren-calendar": _("Test calendar"),
    "siren-log": _("Siren log"),
    "siren-protocol": _("Protocol"),
}
ORGANISATION = {"programme": _("Programme"), "planning": _("Planning"), **SIRENS}


@dataclass(frozen=True)
class Link:
    url: str
    label: StrOrPromise
    is_here: bool = False


@dataclass(frozen=True)
class Navigation:
    name: str
    links: list[Link]
    help_page: str = "prepare"
    section: StrOrPromise = ""
    second_row: tuple[Link, ...] = ()


def _links(pages: Mapping[str, StrOrPromise], path: str, *subject: Any) -> list[Link]:
    """Return a link to each page. The current one has the longest address that `path` begins with."""
    links = [Link(reverse(name, args=subject), label) for name, label in pages.items()]
    here = max((link.url for link in links if path.startswith(link.url)), key=len, default="")
    return [replace(link, is_here=link.url == here) for link in links]


def _of_exercise(context: Context, path: str) -> Navigation:
    exercise = context["exercise"]
    hidden = (set() if context["member"].facilitates else FOR_FACILITATORS) | (
        {"agenda"} if exercise.scheduled else set()
    )
    before = _links({name: label for name, label in PREPARATION.items() if name not in hidden}, path, exercise.pk)
    after = _links(EVALUATION, path, exercise.pk)
    console, report = _links({"console": _("Console"), "reports": _("Report")}, path, exercise.pk)
    prepare, evaluate = (
        Link(row[0].url, label, any(link.is_here for link in row))
        for row, label in ((before, _("Prepare")), (after, _("Evaluation")))
    )
    found = Navigation(exercise.name, [prepare, replace(console, is_here=path == console.url), evaluate, report])
    if evaluate.is_here:
        return replace(found, help_page="evaluate", section=evaluate.label, second_row=tuple(after))
    if prepare.is_here:
        return replace(found, section=prepare.label, second_row=tuple(before))
    return replace(found, help_page="evaluate" if report.is_here else "run")


@register.simple_tag(takes_context=True)
def navigation(context: Context) -> Navigation | None:
    user = context.get("user")
    if not (user and user.is_authenticated):
        return None
    path = context["request"].path
    if context.get("member"):
        return _of_exercise(context, path)
    if context.get("colleague"):
        organisation = context["organisation"]
        return Navigation(str(organisation), _links(ORGANISATION, path, organisation.pk))
    pages = {"home": _("Exercises"), "scenarios": _("Scenarios"), "organisations": _("Organisations")}
    if not user.has_perm("exercises.add_exercise"):
        del pages["scenarios"]
    home, *others = _links(pages, path)
    return Navigation("CaribeWave", [replace(home, is_here=path in (home.url, reverse("new-exercise"))), *others])


@register.simple_tag(takes_context=True)
def is_about_real_sirens(context: Context) -> bool:
    """Return whether this is one of an organisation's siren pages.

    Real warnings are worded and logged on these pages, so they must not say EXERCISE.
    """
    if not context.get("colleague"):
        return False
    return any(link.is_here for link in _links(SIRENS, context["request"].path, context["organisation"].pk))
