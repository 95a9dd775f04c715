"""Everything that was recorded or worked out, as tables."""

from collections.abc import Iterator

from django.utils.translation import gettext as _
from django.utils.translation import pgettext

from evaluations.common.results import Cell, DataTable, QueryRows
from evaluations.common.wording import yes_no
from evaluations.findings.reporting import for_report as judgement
from evaluations.measures import MEASURES
from evaluations.report.sections.content import chapters_of
from evaluations.report.sections.timeline import timeline
from evaluations.timing.imports import for_report as imports
from evaluations.timing.sheet import sent_at
from exercises.chain.wording import product_name
from exercises.common.labels import inject_name
from exercises.duties.results import sheets
from exercises.models.delivery import Mail
from exercises.real_events.stops import outcome
from exercises.real_events.summary import summarise
from exercises.record import Record

Rows = Iterator[list[Cell]]


def all_tables(record: Record) -> list[DataTable]:
    def table(key: str, title: str, rows: Rows) -> DataTable:
        return DataTable(key, title, [str(heading) for heading in next(rows)], list(rows))

    return [
        table("groups", _("Groups"), _groups(record)),
        table("injects", _("Injects sent"), _injects(record)),
        table("answers", _("Answers"), _answers(record)),
        table("log", _("Action log"), _log(record)),
        table("questions", _("Questions to the facilitator"), _questions(record)),
        *(each for measure in MEASURES.values() for each in measure.tables(record)),
        *imports.tables(record),
        *judgement.tables(record),
        table("duties", _("Evacuation duties"), _duties(record)),
        _mail(record),
        table("real-events", _("Real events and false alarms"), _real_events(record)),
        table("timeline", _("Timeline"), _timeline(record)),
    ]


def _groups(record: Record) -> Rows:
    yield [_("Group"), _("Country"), _("Time zone"), _("Scenario"), _("Office above"), _("Joined, real time")]
    scenario = record.exercise.scenario
    for group in record.groups.values():
        title = scenario.parts[group.part].title if scenario.parts else scenario.title
        above = str(record.groups[group.above_id]) if group.above_id else ""
        country = str(group.territory.name) if group.territory else ""
        yield [str(group), country, group.time_zone, title, above, group.joined_at]


def _injects(record: Record) -> Rows:
    yield [
        _("Inject"),
        _("Message"),
        _("Scenario time"),
        _("Sent, real time"),
        _("To"),
        _("On paper"),
        _("Recalled"),
        _("Text"),
    ]
    for release in record.all_releases:
        inject, content = release.inject, release.inject.content
        to = ", ".join(str(group) for group in record.groups.values() if inject.is_for(group))
        yield [
            inject_name(inject),
            content.bulletin.number if content.bulletin else None,
            release.scenario_time,
            sent_at(release),
            to if inject.is_aimed else _("all groups"),
            yes_no(release.on_paper),
            release.recalled_at,
            content.body,
        ]


def _answers(record: Record) -> Rows:
    yield [
        *(_("Group"), _("Inject"), _("Number"), _("Question"), _("Answer"), _("Comment"), _("Scenario time")),
        *(_("Version"), _("From paper"), _("Changed after discussion"), _("Key"), _("Agrees with the key")),
    ]
    for chapter in chapters_of(record):
        for inject, answers in chapter.answers:
            for each in answers:
                asked: list[Cell] = [
                    str(chapter.group),
                    inject_name(inject),
                    each.answer.number,
                    each.answer.question.text,
                ]
                key = each.key.text if each.key else ""
                if not each.answer.versions:
                    missing = _("No answer") if each.answer.asked else pgettext("one question", "Not asked")
                    yield [*asked, None, None, None, missing, None, None, key, None]
                for version in each.answer.versions:
                    revision, is_latest = version.revision, version is each.answer.latest
                    yield [
                        *(*asked, version.reading.text, revision.comment, revision.scenario_time),
                        _("Latest") if is_latest else _("From another device or from paper"),
                        yes_no(revision.from_paper),
                        yes_no(each.after_discussion) if is_latest else None,
                        key,
                        yes_no(each.agrees) if is_latest and each.agrees is not None else None,
                    ]


def _log(record: Record) -> Rows:
    yield [_("Group"), _("Scenario time"), _("Real time"), _("Entry"), _("From paper")]
    for group in record.groups.values():
        for entry in record.log(group):
            real = None if entry.from_paper else entry.wall_time
            yield [str(group), entry.scenario_time, real, entry.text, yes_no(entry.from_paper)]


def _questions(record: Record) -> Rows:
    yield [_("Group"), _("Scenario time"), _("Question"), _("Reply")]
    for chapter in chapters_of(record):
        for question, replies in chapter.questions:
            yield [str(chapter.group), question.scenario_time, question.text, "\n".join(each.text for each in replies)]


def _duties(record: Record) -> Rows:
    yield [
        _("Group"),
        _("Duty"),
        _("Who"),
        _("Planned, scenario time"),
        _("Done, scenario time"),
        _("Minutes late"),
        _("Notes"),
    ]
    for sheet in sheets(record):
        for line in sheet.lines:
            duty = line.duty
            yield [
                str(sheet.group),
                duty.name,
                duty.who,
                line.planned_at,
                duty.done_at,
                line.late_by,
                " ".join(line.notes),
            ]


def _mail(record: Record) -> DataTable:
    headings = [
        _("Group"),
        _("Contact"),
        _("Message"),
        _("State"),
        _("Sent, real time"),
        _("Confirmed, real time"),
        _("Problem"),
    ]
    releases = {release.pk: release for release in record.all_releases}

    def cells(mail: Mail) -> list[Cell]:
        if mail.product:
            about = product_name(mail.product)
        else:
            about = mail.event.get_kind_display() if mail.event else inject_name(releases[mail.release_id or 0].inject)
        if mail.kind == mail.Kind.WITHDRAWAL:
            about = _("Recalled: %(inject)s") % {"inject": about}
        group = str(record.groups[mail.contact.group_id])
        return [group, str(mail.contact), about, mail.get_state_display(), mail.sent_at, mail.confirmed_at, mail.error]

    mails = record.exercise.mails.select_related("contact", "event", "product__group")
    return DataTable("mail", _("Delivery by mail"), headings, QueryRows(mails, cells))


def _real_events(record: Record) -> Rows:
    yield [_("Kind"), _("Real time"), _("Until, real time"), _("What happened"), _("What was done")]
    real = summarise(record)
    for event, until, done in (
        *((each.event, each.lifted_at, outcome(each)) for each in real.stops),
        *((each.event, each.withdrawn_at, "") for each in real.announcements),
        *((each.event, None, "\n".join(step.text for step in each.remedies.all())) for each in real.false_alarms),
    ):
        yield [event.get_kind_display(), event.wall_time, until, event.text, done]


def _timeline(record: Record) -> Rows:
    yield [_("Scenario time"), _("Real time"), _("What happened"), _("Detail")]
    for moment in timeline(record):
        yield [moment.scenario_time, moment.wall_time, moment.what, moment.detail]
