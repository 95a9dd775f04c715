"""A timeline as a checklist: what is done, overdue and next as of today."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date

from django.db.models import Case, Exists, OuterRef, QuerySet, When
from django.utils.formats import date_format
from django.utils.functional import cached_property
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from evaluations.models.organisations import Organisation
from evaluations.models.planning import Milestone, Timeline
from evaluations.organisations.dates import start_of
from exercises.models import Exercise


def from_exercise(days: int) -> str:
    """Return an offset from the exercise in words, such as "3 days before"."""
    count = abs(days)
    if days < 0:
        return ngettext("%(days)d day before", "%(days)d days before", count) % {"days": count}
    if days > 0:
        return ngettext("%(days)d day after", "%(days)d days after", count) % {"days": count}
    return _("Exercise day")


@dataclass(frozen=True)
class Line:
    milestone: Milestone
    today: date
    done_on: date | None

    @property
    def is_overdue(self) -> bool:
        return not self.done_on and self.milestone.day < self.today

    @property
    def when(self) -> str:
        return from_exercise(self.milestone.offset)


@dataclass(frozen=True)
class Checklist:
    timeline: Timeline
    today: date

    @property
    def name(self) -> str:
        return self.timeline.name

    @property
    def day(self) -> date:
        return self.timeline.day

    @property
    def url(self) -> str:
        return self.timeline.url

    @cached_property
    def lines(self) -> list[Line]:
        zone = self.timeline.organisation.zone
        milestones = sorted(self.timeline.milestones.all(), key=lambda each: (each.day, each.pk))
        return [
            Line(each, self.today, each.done_at.astimezone(zone).date() if each.done_at else None)
            for each in milestones
            if not each.removed
        ]

    @property
    def removed(self) -> list[Milestone]:
        return [each for each in self.timeline.milestones.all() if each.removed]

    @property
    def total(self) -> int:
        return len(self.lines)

    @property
    def done(self) -> int:
        return sum(bool(line.done_on) for line in self.lines)

    @property
    def overdue(self) -> int:
        return sum(line.is_overdue for line in self.lines)

    @property
    def is_finished(self) -> bool:
        return self.done == self.total

    @property
    def next(self) -> str:
        """A sentence about the earliest milestone not done."""
        for line in self.lines:
            if not line.done_on:
                facts = {"milestone": line.milestone.name, "day": date_format(line.milestone.day, "DATE_FORMAT")}
                if line.is_overdue:
                    return _("Next: %(milestone)s, overdue since %(day)s.") % facts
                return _("Next: %(milestone)s, %(day)s.") % facts
        return _("Every milestone is done.")

    @property
    def exercise(self) -> Exercise | None:
        """The timeline's exercise, unless it has since left the organisation's programme."""
        hosting = getattr(self.timeline.exercise, "hosting", None)
        return self.timeline.exercise if hosting and hosting.organisation_id == self.timeline.organisation_id else None

    @property
    def other_start(self) -> date | None:
        """The day on which its exercise started or is set to, if that is not the timeline's."""
        if not (self.exercise and (start := start_of(self.exercise))):
            return None
        day = start.astimezone(self.timeline.organisation.zone).date()
        return None if day == self.day else day


def _timelines(organisation: Organisation) -> QuerySet[Timeline]:
    timelines = organisation.timelines.select_related("exercise__hosting").defer("exercise__scenario_copy")
    return timelines.prefetch_related("milestones")


def unfinished_first(organisation: Organisation) -> QuerySet[Timeline]:
    """Return the timelines that are `under_way`, the earliest first, then the finished ones, the latest first."""
    to_do = Milestone.objects.filter(timeline=OuterRef("pk"), removed=False, done_at=None)
    timelines = _timelines(organisation).alias(under_way=Exists(to_do))
    earliest = (Case(When(under_way=True, then=column)) for column in ("day", "pk"))
    return timelines.order_by("-under_way", *earliest, "-day", "-pk")


def checklists(organisation: Organisation, shown: Iterable[Timeline] | None = None) -> list[Checklist]:
    """Return a checklist for each of the organisation's timelines, or for just those that are `shown`."""
    today = organisation.today
    return [Checklist(timeline, today) for timeline in (_timelines(organisation) if shown is None else shown)]
