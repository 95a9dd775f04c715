"""What goes in a pack, roughly how many pages that is, and how many are too many."""

from dataclasses import dataclass
from math import ceil
from typing import Literal
from uuid import UUID

from django.utils.functional import cached_property
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from evaluations.paper.envelopes import PaperEnvelope, envelopes_of
from exercises.common.languages import TAG_NAMES, tag_in
from exercises.models import Exercise, Group, ReactionMode
from exercises.record import Record
from exercises.setup.local_reports import reports_for
from injects.bulletins.writers.layout import lay_out
from injects.common.errors import UserError
from injects.common.preferences import reader_tag
from injects.common.values import Frozen
from injects.scenarios.questions import Kind, Question
from injects.scenarios.scenario import InjectContent, ScriptedInject

MAX_PAGES = 10_000
# Laying a page out takes far longer than repeating it for another group.
MAX_DIFFERENT_PAGES = 1_000
LABELS_A_PAGE = 10
PRODUCTS_A_PAGE = 2
LOG_PAGES = 2
# For the estimate, in lines of a bulletin.
LINES_A_PAGE = 55
PICTURE_LINES = 30
GRAPHIC_LINES = 28


class Order(Frozen):
    """The options chosen for a pack."""

    groups: tuple[UUID, ...]
    script: bool = True
    paper: Literal["A4", "Letter"] = "A4"
    two_sided: bool = True
    # Places in the list of envelopes, from 0.
    first: int = 0
    last: int | None = None
    by_country: bool = False  # Each group's pages are in its country's language.


@dataclass(frozen=True)
class Size:
    pages: int
    different: int
    sheets: int


class Contents:
    """The groups and envelopes that a pack's options select, with an estimate of its size."""

    def __init__(self, exercise: Exercise, order: Order, tag: str = "") -> None:
        self.exercise, self.order, self.tag = exercise, order, tag or reader_tag()
        self.record = Record(exercise)
        self.every_group = list(self.record.groups.values())
        self.every_envelope = envelopes_of(exercise)
        self.groups = [group for group in self.every_group if group.pk in order.groups]
        self.envelopes = self.every_envelope[order.first : None if order.last is None else order.last + 1]

    @property
    def reactions(self) -> list[ScriptedInject]:
        """The injects that wait for a condition, in the active language. They go with the script's last envelope."""
        if self.exercise.reaction_mode == ReactionMode.NEVER or self.envelopes[-1:] != self.every_envelope[-1:]:
            return []
        return [inject for inject in self.exercise.scenario.injects if inject.condition]

    def envelopes_for(self, group: Group) -> list[PaperEnvelope]:
        return [envelope for envelope in self.envelopes if envelope.inject.is_for(group)]

    def reports_for(self, envelope: PaperEnvelope, group: Group) -> tuple[str, ...]:
        """Return the local reports in a group's envelope, in the active language."""
        return tuple(reports_for(self.record, envelope.inject, group))

    def tag_of(self, group: Group) -> str:
        """Return the language tag of a group's pages."""
        return tag_in(group.territory_key, self.tag) if self.order.by_country else self.tag

    @property
    def product_pages(self) -> int:
        """The number of pages of blank products: room for one product a round, within reason."""
        return ceil(min(max(len(self.every_envelope), 4), 8) / PRODUCTS_A_PAGE)

    @property
    def summary(self) -> str:
        count = len(self.groups)
        groups = ngettext("%(count)d group", "%(count)d groups", count) % {"count": count}
        parts = [_("The facilitator's script")] if self.order.script else []
        if self.groups:
            parts.append(f"{groups} ({', '.join(map(str, self.groups))})" if count < len(self.every_group) else groups)
        if len(self.envelopes) < len(self.every_envelope):
            span = {"first": self.envelopes[0].number, "last": self.envelopes[-1].number}
            parts.append(_("Envelopes %(first)s to %(last)s") % span)
        sides = _("Safe to print on both sides") if self.order.two_sided else _("Print on one side only")
        tags = [*[self.tag] * self.order.script, *map(self.tag_of, self.groups)]
        parts.append(" / ".join(TAG_NAMES[tag] for tag in dict.fromkeys(tags)))
        return " · ".join([*parts, _("US Letter") if self.order.paper == "Letter" else "A4", sides])

    @cached_property
    def size(self) -> Size:
        sides = 2 if self.order.two_sided else 1
        lines = {each.inject.pk: _lines(each.inject.content) for each in self.envelopes}
        pieces = {each.inject.pk: _shared_pages(each, *lines[each.inject.pk]) for each in self.envelopes}
        local = {each.inject.pk: [1] * (each.has_local_sheet + each.has_coast_apart) for each in self.envelopes}
        script = 0
        if self.order.script:
            # Smaller type, and no room for answers; but an agenda, guidance and keys.
            texts = (report.text for each in self.envelopes for report in each.inject.content.reports)
            count = sum(message * 0.8 + answers * 0.4 + 14 for message, answers in lines.values())
            count += sum(_lines(each)[0] * 0.8 + len(each.questions) + 6 for each in self.reactions)
            script = 2 + ceil((count + sum(_wrapped(text, 120) for text in texts)) / LINES_A_PAGE)
        printed, different = [script], script
        used: set[tuple[int, str]] = set()
        for group in self.groups:
            own = [envelope.inject.pk for envelope in self.envelopes_for(group)]
            outside = [1] * (1 + ceil(len(own) / LABELS_A_PAGE))
            printed += [*outside, *(pages for pk in own for pages in pieces[pk]), self.product_pages, LOG_PAGES]
            printed += [pages for pk in own for pages in local[pk]]
            different += len(outside) + sum(len(local[pk]) for pk in own)
            used.update((pk, self.tag_of(group)) for pk in own)
        sheets = sum(ceil(pages / sides) for pages in printed)
        return Size(sheets * sides, different + sum(sum(pieces[pk]) for pk, _tag in used), sheets)

    def check_size(self) -> None:
        if self.size.pages > MAX_PAGES:
            problem = _("That would be about %(pages)d pages, and one pack holds at most %(most)d.")
            problem %= {"pages": self.size.pages, "most": MAX_PAGES}
        elif self.size.different > MAX_DIFFERENT_PAGES:
            problem = _("That would be about %(pages)d different pages, and one pack holds at most %(most)d.")
            problem %= {"pages": self.size.different, "most": MAX_DIFFERENT_PAGES}
        else:
            return
        raise UserError(problem + " " + _("Make it in parts: tick fewer groups, or choose a shorter run of envelopes."))


def _shared_pages(envelope: PaperEnvelope, message: float, answers: float) -> list[int]:
    """Estimate the pages of an envelope's message and answer sheet, which are the same for all groups."""
    return [ceil(count / LINES_A_PAGE) for count in (message + GRAPHIC_LINES * len(envelope.graphics), answers)]


def _wrapped(text: str, width: int) -> int:
    return sum(ceil(len(line) / width) or 1 for line in text.splitlines())


def _lines(content: InjectContent) -> tuple[float, float]:
    """Estimate the printed lines of the message and of its answer sheet."""
    message = (
        5
        + 1.25 * _wrapped(content.body, 100)
        + sum(PICTURE_LINES if file.is_picture else 2 for file in content.attachments)
    )
    if content.bulletin:
        message += sum(_wrapped(block.text, 84) + 0.6 for block in lay_out(content.bulletin))
    return message, (9 + sum(map(_question_lines, content.questions)) if content.questions else 0)


def _question_lines(question: Question) -> float:
    if question.kind == Kind.TEXT:
        return 8.5
    return 3.2 + 1.4 * ceil(sum(len(label) + 7 for label in question.options.values()) / 95 or 1.5)
