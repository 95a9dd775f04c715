"""The survey that every exercise starts with, on the CARIBE WAVE objectives.

Replies name these by key, so a key must never come to mean something else.
"""

from dataclasses import dataclass

from django.utils.translation import gettext_lazy as _
from django_stubs_ext import StrOrPromise


@dataclass(frozen=True)
class Standard:
    text: StrOrPromise
    remedy: StrOrPromise = ""  # What to do where the answer is no.
    is_open: bool = False
    volcanic: bool = False
    topic: StrOrPromise = ""  # What it is about, to follow “gaps in”.


STANDARD = {
    "issued": Standard(
        _("The warning centre's messages came when we expected them and told us what we needed to decide."),
        _("Tell the warning centre which messages were late or unclear, and go through them with duty staff."),
        topic=_("the warning centre’s messages"),
    ),
    "received": Standard(
        _("The messages reached our duty staff on every channel that we rely on."),
        _("Correct the contact details for each channel that failed, and test it again."),
        topic=_("the reception of messages"),
    ),
    "plan": Standard(
        _("We have a written tsunami response plan, and it covered what happened in this exercise."),
        _("Write or revise the tsunami response plan, starting with what this exercise did not find in it."),
        topic=_("the response plan"),
    ),
    "staff": Standard(
        _("Our staff knew their roles, and could do the same at night or on a holiday."),
        _("Train every shift on the procedure, and hold a call-out test outside office hours."),
        topic=_("staff readiness at any hour"),
    ),
    "tools": Standard(
        _("The maps, checklists and prepared messages that we needed were ready before the exercise."),
        _("Prepare the missing maps, checklists and messages, and keep them at the duty desk."),
        topic=_("prepared material for the duty desk"),
    ),
    "education": Standard(
        _("We have up-to-date material that teaches the public what to do in a tsunami."),
        _("Update the public education material, and hand it out before the next exercise."),
        topic=_("public education"),
    ),
    "agencies": Standard(
        _("We passed correct information to the agencies that depend on us, in time for them to act."),
        _("Agree who tells each agency, on which channel and within how many minutes, and test it."),
        topic=_("the flow of information to other agencies"),
    ),
    "public": Standard(
        _("Our alert would have reached the people on the coast in time."),
        _("Find the coasts that an alert reaches late or not at all, and give each a second way to be warned."),
        topic=_("the reach of alerts along the coast"),
    ),
    "disabilities": Standard(
        _("Our alerts and evacuation plans provide for people with disabilities."),
        _("Review the alerts and evacuation routes with organisations of people with disabilities."),
        topic=_("provision for people with disabilities"),
    ),
    "tsunami-ready": Standard(
        _("Our coastal communities are recognised as Tsunami Ready, or are working towards it."),
        _("Choose a community to start on Tsunami Ready recognition, and name who leads it."),
        topic=_("progress towards Tsunami Ready"),
    ),
    "volcano-messages": Standard(
        _("The warning centre's messages about the volcano were enough for us to choose an alert level."),
        _("Agree which alert level follows from a message that gives arrival times but no wave heights."),
        volcanic=True,
        topic=_("the messages about the volcano"),
    ),
    "volcano-observatory": Standard(
        _("We know how a volcano observatory's notice of a tsunami threat would reach us, and what to do with it."),
        _("Agree with the volcano observatory who is told of a tsunami threat, and how."),
        volcanic=True,
        topic=_("the link with the volcano observatory"),
    ),
    "volcano-plan": Standard(
        _("Our response plan covers a tsunami from a volcano, with no earthquake to warn us."),
        _("Add tsunamis from volcanoes to the response plan."),
        volcanic=True,
        topic=_("planning for a volcanic tsunami"),
    ),
    "went-well": Standard(_("What went well?"), is_open=True),
    "to-change": Standard(_("What will you change before the next exercise?"), is_open=True),
    "next-exercise": Standard(_("What would make the next exercise more useful to you?"), is_open=True),
}
