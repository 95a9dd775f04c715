"""Simulated groups. They read the figures, are sometimes slow or mistaken, and do the same in every rehearsal."""

from datetime import UTC, datetime, time, timedelta
from decimal import Decimal
from random import Random
from uuid import uuid5

from django.utils.functional import cached_property
from django.utils.translation import gettext as _

from evaluations.decisions.lead_time import decisions
from evaluations.models import TimingEntry
from evaluations.rehearsal.deciding import RECIPIENTS, Decider
from evaluations.timing.services import note_passing, note_timing
from exercises.asking import is_asked
from exercises.chain.passing import offices, pass_on, stop_at
from exercises.chain.simulated import play_products
from exercises.duties.simulated import play_duties
from exercises.models import Group, Release, Round
from exercises.record import Record
from exercises.responses.answers import save_answer
from exercises.responses.entries import Envelope, confirm_receipt, log_action
from exercises.setup.local_reports import report_places
from injects.bulletins.outlook import Outlook
from injects.common.formatting import hhmm
from injects.common.parsing.times import nearest
from injects.scenarios.keys import answer_key
from injects.scenarios.questions import NOT_APPLICABLE, Kind, Question
from injects.vocabulary import Channel, Level, Recipient

SHARES_OF_DISCUSSION = (0.2, 0.4, 0.6)
SLIP_CHANCE = 0.12
GROUPS_WITH_DUTIES = 2  # Enough to show the section.
# Shortest and longest delay in seconds, and the chance of never arriving.
CHANNEL_HABITS = {Channel.EMAIL: (10, 90, 0.03), Channel.FAX: (70, 175, 0.25), Channel.SMS: (5, 45, 0.08)}
# By a group's position, round and round. None: it never sends its timing form.
CHANNELS_HELD = (
    (Channel.EMAIL, Channel.FAX, Channel.SMS),
    (Channel.EMAIL, Channel.SMS),
    (Channel.EMAIL, Channel.FAX),
    (Channel.EMAIL,),
    None,
    (Channel.EMAIL, Channel.FAX),
    (Channel.EMAIL, Channel.SMS),
    (Channel.EMAIL, Channel.FAX),
    (Channel.FAX, Channel.SMS),
)
GROUPS_THAT_PASS_ON = 2


class Player:
    """One simulated group with one inject, in one round."""

    def __init__(self, record: Record, group: Group, round: Round, release: Release) -> None:
        self.record, self.group, self.round, self.release = record, group, round, release
        self.chance = Random(f"{group.position}/{round.number}")
        self.thinking_time = timedelta(minutes=round.discuss_minutes) * self.chance.choice(SHARES_OF_DISCUSSION)
        self._log_uid = uuid5(group.pk, str(release.pk))

    @cached_property
    def outlook(self) -> Outlook | None:
        return self.record.outlook(self.group, self.release.inject)

    @property
    def has_received(self) -> bool:
        return (self.release.pk, self.group.pk) in self.record.receipts

    @property
    def has_responded(self) -> bool:
        return any(entry.uid == self._log_uid for entry in self.record.log(self.group))

    @cached_property
    def _decider(self) -> Decider:
        had = self.record.releases_for(self.group)
        return Decider(self.record, self.group, had[: had.index(self.release) + 1] if self.release in had else had)

    @property
    def level(self) -> Level:
        """The alert level that the group means to be at after this round."""
        return self._decider.level

    @cached_property
    def standing(self) -> Level:
        """The level of the group's current product."""
        product = self.record.current_product(self.group)
        return Level(product.level) if product else Level.NONE

    @property
    def _is_threatened(self) -> bool:
        if self.outlook:
            return bool(self.outlook.first_wave)
        # Before any message, a group goes by whether its own coast has something to report.
        inject = self.release.inject
        return any(inject.written.reports[place].recipients for place in report_places(self.record, inject, self.group))

    def receive(self, now: datetime) -> None:
        made_at = self.release.wall_time + timedelta(seconds=self.chance.uniform(0.1, 1.4))
        confirm_receipt(self.group, Envelope(made_at=made_at, arrived_at=now), self.release)

    def respond(self, now: datetime) -> None:
        inject = self.release.inject
        self.answer_questions(now)
        self._decider.act(now)
        if inject.content.bulletin:
            self._note_other_channels(now)
        if self.group.position <= GROUPS_WITH_DUTIES:
            play_duties(self.record, self.group, now)
        text = _("Simulated: discussed “%(title)s”. Level: %(level)s.")
        facts = {"title": inject.content.title, "level": self.level.label}
        log_action(self.group, Envelope(self._log_uid, arrived_at=now), text % facts)

    def answer_questions(self, now: datetime) -> None:
        """Answer those of the inject's questions that the group is asked."""
        inject, given = self.release.inject, dict[int, list[str]]()
        for number, question in enumerate(inject.content.questions, 1):
            if is_asked(self.record, self.group, inject, number, given):
                given[number] = self._answer(question, now)
                save_answer(self.group, Envelope(arrived_at=now), inject, number, given[number])

    def _note_other_channels(self, now: datetime) -> None:
        held = CHANNELS_HELD[(self.group.position - 1) % len(CHANNELS_HELD)]
        if held is None:
            return
        times = [self._note_channel(channel, now) for channel in held]
        if Channel.FAX not in held and not self.record.of_group(TimingEntry, self.group):
            absent, why = TimingEntry.Outcome.ABSENT, _("Simulated: the office no longer has a fax line.")
            note_timing(self.group, Envelope(arrived_at=now), self.release, Channel.FAX, absent, comment=why)
        if self.group.position <= GROUPS_THAT_PASS_ON and (first := min(filter(None, times), default=None)):
            at = min(now, first + timedelta(seconds=self.chance.randint(20, 80)))
            to = str(Recipient.DISASTER_OFFICE.label)
            note_passing(self.group, Envelope(arrived_at=now), self.release, to, passed_at=at)

    def _note_channel(self, channel: Channel, now: datetime) -> datetime | None:
        shortest, longest, loss = CHANNEL_HABITS[channel]
        is_lost = self.chance.random() < loss
        outcome = TimingEntry.Outcome.MISSED if is_lost else TimingEntry.Outcome.RECEIVED
        at = min(now, self.release.wall_time + timedelta(seconds=self.chance.randint(shortest, longest)))
        note_timing(self.group, Envelope(arrived_at=now), self.release, channel, outcome, received_at=at)
        return None if is_lost else at

    def _advice(self, level: Level) -> str:
        advice = {
            Level.WARNING: _("Leave the evacuation zone for high ground, and stay there until told otherwise."),
            Level.ADVISORY: _("Get out of the water, and keep away from beaches and harbours."),
            Level.CANCELLATION: _("Wait for the local authorities to give the all clear before going back."),
            Level.ALL_CLEAR: _("It is safe to go back."),
        }
        return advice.get(level, _("No action is needed for now. Keep listening for official news."))

    def _as_typed(self, right: time | Decimal | str, options: list[str]) -> str:
        """Return the right answer as a group would type it, now and then with a likely slip.

        The slips are the local time for UTC, a wrong sum, and the choice beside the right one.
        """
        slips = self.chance.random() < SLIP_CHANCE
        if isinstance(right, time):
            moment = nearest(right, UTC, self.release.scenario_time)
            return hhmm(moment, self.group.zone if slips else UTC)
        if isinstance(right, Decimal):
            return str(right + 10 if slips else right)
        return options[abs(options.index(right) - 1)] if slips and right in options[:2] else right

    def _answer(self, question: Question, now: datetime) -> list[str]:
        options = list(question.options)
        if question.key and self.outlook:
            key = answer_key(question.key, self.outlook, decisions(self.record, self.group).covered_at)
            values = [self._as_typed(key.right[0], options)]
            if question.accepts(values):
                return values
        sent_by = (RECIPIENTS, self._decider.channels)
        if stated := next((each for each in sent_by if question.accepts(list(each)) and options), None):
            return list(map(str, stated))
        if question.examples:
            return list(question.examples.threatened if self._is_threatened else question.examples.others)
        if options == ["raise", "hold", "lower"]:
            # Level lists the highest first.
            rank = list(Level).index
            return [options[1 + (rank(self.level) > rank(self.standing)) - (rank(self.level) < rank(self.standing))]]
        match question.kind:
            case Kind.TEXT:
                return [
                    _("Simulated answer from %(group)s. %(advice)s")
                    % {"group": self.group, "advice": self._advice(self.level)}
                ]
            case Kind.ALERT_LEVEL:
                return [self.level.value]
            case Kind.TIME if self.level != self.standing:
                return [f"{self.record.anchor.clock.at(now).scenario_time:%H:%M}"]
            case Kind.TIME:
                return [NOT_APPLICABLE]
            case Kind.NUMBER:
                return [str(self.chance.randrange(10, 120, 5))]
            case Kind.MANY_CHOICES:
                # The last choice is often "none of these".
                offered = options[:-1] or options
                return self.chance.sample(offered, min(3, len(offered)))
            case _:
                return [self.chance.choice(options)]


def answer_reactions(record: Record, round: Round, now: datetime) -> None:
    """Have each group receive and answer the reactions that are new to it."""
    for release in record.releases:
        if addressee := release.inject.addressee_id:
            player = Player(record, record.groups[addressee], round, release)
            if not player.has_received:
                player.receive(now)
                player.answer_questions(now)


def pass_everything_down(record: Record, now: datetime) -> bool:
    """Have each office pass on the messages and products that it holds. Return whether a message moved."""
    has_moved = False
    for office, _depth in offices(record):
        for release in record.releases_for(office):
            if owed := stop_at(record, office, release).owed:
                pass_on(office, Envelope(arrived_at=now), release, owed)
                has_moved = True
        play_products(record.exercise, office, now)
    return has_moved
