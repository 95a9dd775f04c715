"""How much of each group's paper has been typed in."""

from dataclasses import dataclass, field
from datetime import datetime

from django.utils.translation import gettext as _

from exercises.asking import answers_of
from exercises.models import Group, Inject, LogEntry, Product
from exercises.record import Record
from exercises.responses.answers import Answer


@dataclass(frozen=True)
class Sheet:
    inject: Inject
    asked: int
    typed: int
    on_devices: int
    written_at: datetime | None
    problems: list[str] = field(default_factory=list)  # With answers that cannot be scored as they were typed in.


@dataclass(frozen=True)
class Tally:
    group: Group
    sheets: list[Sheet]
    products: list[Product]
    log: list[LogEntry]

    @property
    def typed_sheets(self) -> int:
        return sum(1 for sheet in self.sheets if sheet.typed)

    @property
    def typed_products(self) -> int:
        return sum(product.from_paper for product in self.products)

    @property
    def typed_lines(self) -> int:
        return sum(entry.from_paper for entry in self.log)


def paper_problem(answer: Answer, group: Group) -> str:
    """Return why an answer from paper cannot be taken as it was typed in, if it cannot."""
    typed = next((version for version in answer.versions if version.revision.from_paper), None)
    if not (typed and (problem := typed.problem(group))):
        return ""
    if typed.reading.problem:
        text = _("Answer %(number)d, “%(typed)s”, is kept but cannot be scored. %(problem)s")
    else:
        text = _("Check answer %(number)d, “%(typed)s”. %(problem)s")
    return text % {"number": answer.number, "typed": typed.revision.values[0], "problem": problem}


def tally(record: Record, group: Group) -> Tally:
    sheets = []
    for release in record.releases_for(group):
        if answers := answers_of(record, group, release.inject):
            revisions = [version.revision for answer in answers for version in answer.versions]
            times = [revision.scenario_time for revision in revisions if revision.from_paper]
            on_devices = {revision.question for revision in revisions if not revision.from_paper}
            problems = list(filter(None, (paper_problem(answer, group) for answer in answers)))
            last = max(times, default=None)
            asked = sum(answer.asked for answer in answers)
            sheets.append(Sheet(release.inject, asked, len(times), len(on_devices), last, problems))
    return Tally(group, sheets, record.products(group), record.log(group))
