"""The blank timing form, for printing. It goes to groups, so it names only the messages that they have had."""

from dataclasses import dataclass
from datetime import UTC
from typing import Any

from django.core.paginator import Paginator

from evaluations.timing.channels import AnyChannel, setup_of
from evaluations.timing.figures.wording import message_name
from evaluations.timing.form.grid import Grid, outside_channels
from evaluations.timing.form.typed_times import day_and_time
from evaluations.timing.imports.parsing.messages import Message, bulletin_number
from exercises.models import Group, Round, Withheld
from exercises.record import Record

# More would leave no room to write a time. Further channels get a sheet of their own.
MAX_ACROSS = 7
MAX_ROUNDS = 96  # To one printing, since an imported script may have thousands.
# Sheets are counted here, since a browser does not always repeat a tall heading, and with it the EXERCISE mark.
MAX_DOWN = 8


@dataclass(frozen=True)
class Blank:
    """One sheet of paper."""

    group: Group | None
    channels: list[AnyChannel]
    messages: list[str]
    deadline: str


def _unsent(round: Round) -> str:
    """Label an unsent round by its bulletin's number, as the spreadsheet does.

    Otherwise an office holding bulletin 1 would write on a row called inject 1.
    """
    return Message(round.pk, "", bulletin_number(round.inject.content), round.inject.number, None).label


def blank_forms(record: Record, groups: list[Group] | None, page_number: str | None) -> dict[str, Any]:
    """Return the context for printing blank forms: one for each group, or with None a single unnamed one."""
    setup, blanks = setup_of(record), []
    rounds = record.exercise.rounds.exclude(withheld=Withheld.SKIPPED)
    paginator = Paginator(rounds.select_related("inject").prefetch_related("inject__groups"), MAX_ROUNDS)
    page = paginator.get_page(page_number)
    named: list[Group | None] = [None] if groups is None else [*groups]
    for group in named:
        had = record.releases_for(group) if group else record.public_releases
        had = [release for release in had if not release.inject.is_reaction]
        names = {release.inject_id: message_name(release) for release in had}
        messages = [
            names.get(round.inject_id) or _unsent(round)
            for round in page
            if group is None or round.inject_id in names or round.inject.is_for(group)
        ]
        if not page.has_next():
            messages += [names[release.inject_id] for release in had if not release.inject.has_round]
        usual = [channel for key, channel in outside_channels(setup).items() if key in setup.channels]
        channels = Grid(record, group).channels() if group else usual
        deadline = day_and_time(setup.closes_at, group.zone if group else UTC) if setup.closes_at else ""
        sheets = -(-len(channels) // MAX_ACROSS)
        for sheet in range(sheets):
            across = channels[sheet * len(channels) // sheets : (sheet + 1) * len(channels) // sheets]
            for first in range(0, len(messages) or 1, MAX_DOWN):
                down = messages[first : first + MAX_DOWN]
                blanks.append(Blank(group, across, down + [""] * (MAX_DOWN - len(down)), deadline))
    return {"blanks": blanks, "page": page}
