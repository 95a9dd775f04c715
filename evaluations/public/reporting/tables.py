"""Registrations and what was heard, as data tables. Only the table for the host holds anything personal."""

from datetime import timedelta

from django.utils.translation import gettext as _

from evaluations.common.results import Cell, DataTable, QueryRows
from evaluations.documents.data_files import Output, write_tables
from evaluations.models.public import (
    ELSEWHERE,
    Activity,
    Category,
    PublicChannel,
    Registration,
    RegistrationDesk,
    country_name,
)
from evaluations.public.reporting.figures import ANY, Heard, Line
from evaluations.public.totals import Total, Totals, totals
from exercises.models import Exercise
from injects.geography.territories import TERRITORIES


def _countries() -> dict[str, str]:
    return {key: country_name(key) for key in (*TERRITORIES, ELSEWHERE)}


def _seconds(delay: timedelta | None) -> int | None:
    return None if delay is None else round(delay.total_seconds())


def with_details(desk: RegistrationDesk) -> DataTable:
    """Return the table of registrations with personal details, for the host's coordinators.

    It leaves out the registrants' links, which are secrets.
    """
    headings = [
        *(_("Name"), _("Contact"), _("Category"), _("Country"), _("People counted"), _("People, as given")),
        *(_("Kinds of participation"), _("On the public list"), _("Group"), _("Registered, UTC")),
    ]
    # Translated once, not once a row.
    countries, yes, no = _countries(), _("Yes"), _("No")
    categories = {key: str(label) for key, label in Category.choices}
    activities = {key: str(label) for key, label in Activity.choices}
    groups = {group.pk: str(group) for group in desk.exercise.groups.all()}

    def cells(each: Registration) -> list[Cell]:
        return [
            *(each.name, each.contact, categories[each.category], countries[each.country]),
            *(each.counted_people, each.people, ", ".join(activities[key] for key in each.activities.split())),
            *(yes if each.listed and not each.hidden else no, groups[each.group_id] if each.group_id else ""),
            each.created_at,
        ]

    rows = QueryRows(desk.registrations.all(), cells)
    return DataTable("registrations", _("Registrations"), headings, rows)


def write_registrations(output: Output, exercise: Exercise, desk_id: int, extension: str) -> None:
    """Write the export for the host's coordinators: the totals, then each registration."""
    desk = exercise.desks.get(pk=desk_id)
    write_tables(output, [*of_totals(totals(desk)), with_details(desk)], exercise.name, extension)


def of_totals(totals: Totals) -> list[DataTable]:
    counts = [_("Registrations"), _("People")]

    def table(key: str, title: str, heading: str, lines: list[Total]) -> DataTable:
        return DataTable(
            key, title, [heading, *counts], [[each.label, each.registrations, each.people] for each in lines]
        )

    both: list[list[Cell]] = [
        [country.label, each.label, each.registrations, each.people]
        for country in totals.countries
        for each in totals.within(country.key).categories
    ]
    return [
        table("public-by-country", _("Public by country"), _("Country"), totals.countries),
        table("public-by-category", _("Public by category"), _("Category"), totals.categories),
        DataTable("public-by-both", _("Public by country and category"), [_("Country"), _("Category"), *counts], both),
        table("public-by-participation", _("Public by participation"), _("Kind of participation"), totals.activities),
    ]


def of_heard(heard: Heard) -> list[DataTable]:
    def figures(line: Line) -> list[Cell]:
        spans = (line.delays.median, line.delays.p90, line.delays.longest)
        return [line.label, line.heard, line.not_heard, line.delays.received, *map(_seconds, spans)]

    summary: list[list[Cell]] = [
        [name, *figures(line)]
        for name, each in [(_("All countries"), heard), *heard.countries]
        for line in (*each.channels, each.overall)
        if line.replies
    ]
    countries, yes, no = _countries(), _("Yes"), _("No")
    channels = {key: str(label) for key, label in PublicChannel.choices} | {ANY: _("Any channel")}
    # Numbered afresh by what they hold, so that neither number nor order leads back to a name in the host's export.
    told = [word for word in heard.words if word.channel != ANY or not word.heard]
    numbers: dict[int, int] = {}
    for word in sorted(told, key=lambda word: (word.country, word.channel, word.heard, str(word.heard_at))):
        numbers.setdefault(word.registration, len(numbers) + 1)
    replies: list[list[Cell]] = [
        [
            *(numbers[word.registration], countries[word.country], channels[word.channel]),
            *(yes if word.heard else no, word.heard_at, _seconds(word.delay)),
        ]
        for word in sorted(told, key=lambda word: numbers[word.registration])
    ]
    counts = [_("Country"), _("Channel"), _("Heard"), _("Not heard"), _("Timed")]
    each_reply = [_("Reply"), _("Country"), _("Channel"), _("Heard"), _("Heard, real time"), _("Delay (s)")]
    spans = [_("Median (s)"), _("90th percentile (s)"), _("Longest (s)")]
    return [
        DataTable("public-heard", _("What the public heard"), [*counts, *spans], summary),
        DataTable("public-replies", _("Replies from the public"), each_reply, replies),
    ]
