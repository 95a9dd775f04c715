"""The injects of a made scenario, each with its words, questions, reports and graphics."""

from collections.abc import Iterator, Sequence
from datetime import timedelta
from statistics import median_low
from typing import Any

from django.utils.translation import gettext as _

from injects.bulletins.bulletin import Bulletin, MessageKind
from injects.common.preferences import number
from injects.graphics.wording import rough_height
from injects.heights import height
from injects.making.event import THREAT_M, UNNAMED_POINT, Event, Region
from injects.making.messages import HOUR, Sent, Step, highest_swing_m, is_deep, is_inland, is_under_threshold
from injects.making.texts import questions, reports
from injects.making.texts.overview import named_in, under_threshold, whereabouts, why_no_threat
from injects.making.texts.reactions import reactions
from injects.making.texts.reserves import reserves
from injects.making.texts.wording import at, countries, country, paragraphs, sentences, span
from injects.maps.situation import readable, region_name
from injects.scenarios import question_sets
from injects.scenarios.computed import Graphic, Layout
from injects.scenarios.scenario import ScriptedInject
from injects.tsunami.source import Cause

FORECAST_GRAPHICS = (Graphic.POLYGONS, Graphic.COASTAL, Graphic.ENERGY, Graphic.STATISTICS, Graphic.KMZ)
RUMOUR_MINUTE = 40
MUCH_EARLIER = 10  # Minutes by which a coast's wave comes before its listed point's.
MAX_EARLY_COASTS = 4

Fields = dict[str, Any]


def rumours_title() -> str:
    return _("Calls and rumours")


class Rounds:
    """Writes one event's injects, in the active language."""

    def __init__(self, event: Event, sent: Sequence[Sent], layout: Layout) -> None:
        self.event, self.sent, self.is_tabletop = event, sent, layout == "tabletop"
        self.strongest = max((reports.felt(event, each) for each in event.at_home(event.countries)), default=0)
        self.is_felt = self.strongest >= reports.LIGHT
        self.threatened = named_in(event, sent[1]) if len(sent) > 1 else []
        self.updates = [each for each in sent if each.step == Step.UPDATE]

    def injects(self) -> Iterator[ScriptedInject]:
        rounds = list(self._rounds())
        yield from rounds
        if self.is_tabletop:
            # Its rumours and its ships come in answer to what each group does.
            yield reserves()["network"]
            yield from reactions(rounds).values()
        else:
            wanted = {"rumour": self.event.is_earthquake, "network": True, "ship": bool(self.threatened)}
            yield from (inject for name, inject in reserves().items() if wanted[name])

    def _rounds(self) -> Iterator[ScriptedInject]:
        if not self.is_tabletop:
            yield self._dummy()
        # With no bulletin, so that an office down a chain feels the shaking without waiting to be told.
        yield ScriptedInject(offset_minutes=0, discuss_minutes=5, **self._start())
        writers = {
            Step.STATEMENT: self._statement,
            Step.PENDING: self._pending,
            Step.FIRST: self._first,
            Step.FORECAST: self._forecast,
            Step.UPDATE: self._update,
            Step.FINAL: self._final,
            Step.NO_THREAT: self._no_threat,
        }
        for message in self.sent:
            if not self.is_tabletop or message.step != Step.UPDATE or message is self._main_update():
                fields = writers[message.step](message)
                if message.bulletin.observations:
                    fields["graphics"] = (*fields.get("graphics", ()), Graphic.GAUGES)
                sender = _("Pacific Tsunami Warning Center")
                yield ScriptedInject(offset_minutes=message.minute, sender=sender, bulletin=message.bulletin, **fields)
        if self.sent[-1].step == Step.STATEMENT:
            yield self._rumours()

    def _main_update(self) -> Sent:
        """Return the first update by which half of the threatened countries have had an hour of waves."""
        minute = median_low(each.points[0].minutes for each in self.event.at_home(self.threatened)) + HOUR
        return next((each for each in self.updates if each.minute >= minute), self.updates[-1])

    def _start(self) -> Fields:
        event, where = self.event, {"where": whereabouts(self.event)}
        if event.source.cause == Cause.VOLCANO:
            title, news = (
                _("Eruption"),
                _("An observatory reports a violent eruption %(where)s. Debris may have entered the sea."),
            )
        elif event.source.cause == Cause.LANDSLIDE:
            title, news = (
                _("Landslide"),
                _("Instruments have recorded what seems to be a very large landslide %(where)s."),
            )
        else:
            title = _("Strong shaking") if self.strongest >= reports.STRONG else _("An earthquake")
            news = _("An earthquake has just struck %(where)s. No magnitude is known yet.")
        shaken = [each for each in event.at_home(event.countries) if reports.felt(event, each) >= reports.STRONG]
        must_leave = bool(shaken) and not is_inland(event)
        fields: Fields = {
            "title": title,
            "body": paragraphs(news % where, _("The warning centre has said nothing about it so far.")),
            "guidance": _(
                "Nobody has felt anything. Ask how each duty officer would learn of this, by day and at night."
            ),
            "expected_action": _("Call in the duty team, and watch for the warning centre’s first message."),
            "questions": questions.on_start(is_felt=self.is_felt, must_leave=must_leave),
        }
        if event.is_earthquake:
            fields |= {"reports": reports.on_shaking(event), "graphics": (Graphic.SHAKING,)}
        if self.strongest >= reports.WEAK:
            fields["guidance"] = _(
                "Listen for whether shaking alone is enough for a group to act, and who has the authority to do so."
            )
        if must_leave:
            text = _("Where shaking was strong, send people away from the shore without waiting: %(countries)s.")
            fields["expected_action"] = sentences(text % {"countries": countries(shaken)}, fields["expected_action"])
        return fields

    def _dummy(self) -> ScriptedInject:
        origin_time = self.sent[0].bulletin.issued_at - timedelta(minutes=self.sent[0].minute)
        return ScriptedInject(
            title=_("Dummy message"),
            offset_minutes=0,
            discuss_minutes=2,
            sender=_("Pacific Tsunami Warning Center"),
            body=_("The dummy message starts the exercise and tests your channels."),
            bulletin=Bulletin(kind=MessageKind.DUMMY, number=0, issued_at=origin_time),
            questions=question_sets.on_dummy(),
        )

    def _statement(self, message: Sent) -> Fields:
        return {
            "title": _("Information statement"),
            "discuss_minutes": 10,
            "body": _("The warning centre has sent an information statement. It names no coast as threatened."),
            "guidance": sentences(
                why_no_threat(self.event),
                _("Ask who tells the public, and how soon: silence feeds rumours."),
                under_threshold() * is_under_threshold(self.event),
            ),
            "expected_action": _("Issue no alert. Put out an information statement wherever people may be worried."),
            "questions": questions.on_statement(),
            "reports": reports.on_first_message(self.event),
        }

    def _rumours(self) -> ScriptedInject:
        event = self.event
        has_waves = not (is_deep(event) or is_inland(event))
        return ScriptedInject(
            title=rumours_title(),
            offset_minutes=RUMOUR_MINUTE,
            discuss_minutes=10,
            sender=_("Press office"),
            body=_(
                "A video of a flooded street is spreading online, said to be from today. "
                "Schools and hotels are calling to ask whether they should evacuate."
            ),
            guidance=_(
                "The video is from another year. Ask how each group would check it, and with whom on the coast."
            ),
            expected_action=_("Check with the coast, correct the rumour, and keep people out of any unusual currents."),
            questions=questions.on_rumours(),
            reports=reports.on_damage(event, RUMOUR_MINUTE if has_waves else 0),
        )

    def _pending(self, message: Sent) -> Fields:
        return {
            "title": _("Message 1, threat under evaluation"),
            "discuss_minutes": 15,
            "body": _(
                "The warning centre has located a large earthquake. No coast in your region is close enough to be "
                "named yet, and it is still working out whether there is a threat."
            ),
            "guidance": _(
                "This statement does not say that there is no threat. Listen for groups that stand down on it."
            ),
            "expected_action": _("Call in staff and stand by. Tell the public that the threat is being evaluated."),
            "questions": questions.on_pending(),
            "reports": reports.on_first_message(self.event),
            "graphics": (Graphic.TRAVEL_TIMES,),
        }

    def _first(self, message: Sent) -> Fields:
        named = named_in(self.event, message)
        located = _(
            "The warning centre has located the earthquake and sent its first message. It rests on the size and "
            "position of the earthquake alone, so it gives arrival times but no wave heights."
        )
        unshaken = _(
            "The warning centre has sent its first message. It cannot forecast heights for a source of this kind, "
            "so it gives arrival times only."
        )
        action = _(
            "The countries named alert their coasts at once: %(countries)s. The others call in staff and stand by."
        )
        return {
            "title": _("Message 1, no heights"),
            "discuss_minutes": 25 if self.is_tabletop else 20,
            "body": located if self.event.is_earthquake else unshaken,
            "guidance": sentences(
                _soonest(message),
                _reached_before_listed(named),
                _("Remind groups to issue their product, since that is what sets their lead time."),
            ),
            "expected_action": action % {"countries": countries(named)},
            "questions": questions.on_first_threat(),
            "reports": reports.on_first_message(self.event),
            "graphics": (Graphic.TRAVEL_TIMES,),
        }

    def _forecast(self, message: Sent) -> Fields:
        event, earlier = self.event, named_in(self.event, self.sent[0])
        new = [each for each in self.threatened if each not in earlier]
        dropped = [each for each in earlier if each not in self.threatened]
        changes = sentences(
            _("Named for the first time: %(countries)s.") % {"countries": countries(new)} if new else "",
            _("No longer named: %(countries)s.") % {"countries": countries(dropped)} if dropped else "",
        )
        asked = questions.on_forecast(
            has_heights=event.has_heights, has_damage=self.strongest >= reports.DAMAGING, is_first_threat=not earlier
        )
        fields = {"discuss_minutes": 15 if earlier else 25, "questions": asked}
        if not event.has_heights:
            return fields | {
                "title": _("Message 2, still no heights"),
                "body": sentences(
                    _("The second message lists every coast that may be threatened. No forecast of heights will come."),
                    _revision(self.sent[0], message),
                ),
                "guidance": sentences(
                    changes, _("Ask what each group’s procedure says when there is no height to go by.")
                ),
                "expected_action": _(
                    "The countries named clear their beaches and harbours, and set a watch on the sea."
                ),
                "reports": self._coasts(message),
                "graphics": (Graphic.TRAVEL_TIMES,),
            }
        return fields | {
            "title": _("Message 2, forecast"),
            "body": sentences(
                _(
                    "The second message brings a forecast of wave heights, with the graphics that "
                    "only national centres get."
                ),
                _revision(self.sent[0], message),
            ),
            "guidance": paragraphs(
                sentences(changes, _("A band applies to some of a country’s coasts: have each group find which.")),
                _hardest_hit(event),
            ),
            "expected_action": _(
                "By the reference levels: a warning from 1 m, an advisory from 0.3 m, and no alert below that. "
                "Send help first to the coast that is hit hardest."
            ),
            "reports": reports.on_coasts(event, message.minute, damage=True),
            "graphics": FORECAST_GRAPHICS,
        }

    def _coasts(self, message: Sent, since: int | None = None) -> reports.Reports:
        if self.event.has_heights:
            return reports.on_coasts(self.event, message.minute, since=since)
        return reports.on_unmeasured_waves(self.event, self.threatened, message.minute, since=since)

    def _update(self, message: Sent) -> Fields:
        before = self.sent[self.sent.index(message) - 1]
        is_main, readings = message is self._main_update(), message.bulletin.observations
        waiting = [each for each in self.threatened if each.points[0].minutes > message.minute]
        reached = [each for each in self.threatened if before.minute < each.points[0].minutes <= message.minute]
        is_coming = len(waiting) == len(self.threatened)
        if is_main:
            asked = questions.on_waves(has_readings=bool(readings))
        elif is_coming and message is self.updates[0]:
            asked = questions.on_waiting()
        else:
            asked = questions.on_update(with_public=message is self.updates[-1])
        title = (
            _("Message %(number)d, waves on their way") if is_coming else _("Message %(number)d, the threat continues")
        )
        elapsed = _("Time since the event: %(span)s. The warning centre says that the threat continues.")
        due = _("First wave due since the last message: %(countries)s.")
        return {
            "title": title % {"number": message.bulletin.number},
            "discuss_minutes": (15 if self.is_tabletop else 10) if is_main else 2 + 2 * len(asked),
            "body": sentences(elapsed % {"span": span(message.minute)}, _highest_reading(message)),
            "guidance": sentences(
                due % {"countries": countries(reached)} if reached and not self.is_tabletop else "",
                _("Still to be reached: %(countries)s.") % {"countries": countries(waiting)} if waiting else "",
                _("Ask how groups keep their staff and the public ready for this long.")
                if is_coming
                else _("A place is dropped from the list an hour after its wave, which does not mean that it is safe."),
            ),
            "expected_action": _("Have the coast cleared well before the first wave.")
            if is_coming
            else _("Hold the alert, and tell people that later waves may be higher."),
            "questions": asked,
            "reports": self._coasts(message, None if self.is_tabletop else before.minute),
        }

    def _final(self, message: Sent) -> Fields:
        swing = highest_swing_m(self.event, message.minute)
        unsettled = _("Some gauges have still moved by %(height)s in the last hour: ask what that means for harbours.")
        return {
            "title": _("Message %(number)d, final") % {"number": message.bulletin.number},
            "discuss_minutes": 15 if self.is_tabletop else 12,
            "body": paragraphs(
                _(
                    "The warning centre has sent its last message: the threat has largely passed, "
                    "though the sea is still unsettled."
                ),
                _("Rescue teams are asking where to go, and evacuees are asking when they can go home."),
            ),
            "guidance": sentences(
                _(
                    "A cancellation ends the alert; only local authorities can give the all clear. "
                    "Check that each group keeps the two apart."
                ),
                unsettled % {"height": height(swing, places=1)} if swing >= THREAT_M else "",
            ),
            "expected_action": _("Cancel the alert, say that this is not an all clear, and have the coast inspected."),
            "questions": questions.on_final(),
            "reports": reports.on_aftermath(self.event, message.minute) if self.event.has_heights else (),
        }

    def _no_threat(self, message: Sent) -> Fields:
        return {
            "title": _("Message 2, no threat"),
            "discuss_minutes": 15,
            "body": sentences(
                _(
                    "The warning centre’s forecast shows no waves of 0.3 m on any coast that it "
                    "covers, so this message is its last."
                ),
                _revision(self.sent[0], message),
            ),
            "guidance": _(
                "A group that alerted its coast was right on what it knew. Ask how it keeps the public’s trust."
            ),
            "expected_action": _("Cancel any alert, and say why."),
            "questions": questions.on_no_threat(),
            "reports": reports.on_damage(self.event, 0),
        }


def _soonest(message: Sent) -> str:
    first = message.bulletin.arrivals[0]
    left = int((first.eta - message.bulletin.issued_at).total_seconds()) // 60
    unnamed = _("the nearest coast (%(country)s)") % {"country": region_name(first.region or "")}
    place = unnamed if first.place == UNNAMED_POINT else first.name
    facts = {"place": place, "time": at(message.minute + left), "span": span(left)}
    if left > 0:
        return _("The first place listed, %(place)s, has %(span)s, until %(time)s.") % facts
    return _("The first place listed, %(place)s, was reached at %(time)s: no message could have come in time.") % facts


def _reached_before_listed(named: Sequence[Region]) -> str:
    early = [each for each in named if each.minutes + MUCH_EARLIER <= each.points[0].minutes][:MAX_EARLY_COASTS]
    times = ", ".join(f"{country(each)} ({at(int(each.minutes))})" for each in early)
    text = _("The travel-time map shows some coasts reached well before their country’s listed place: %(times)s.")
    return text % {"times": times} if early else ""


def _revision(first: Sent, second: Sent) -> str:
    before, after = (each.bulletin.source and each.bulletin.source.magnitude for each in (first, second))
    if not (before and after):
        return ""
    return _("The magnitude is revised from %(before)s to %(after)s.") % {
        "before": number(before, 1),
        "after": number(after, 1),
    }


def _hardest_hit(event: Event) -> str:
    """Return the facilitator's key to the question on the graphics."""
    hit = sorted((each for each in event.countries if each.height_m >= THREAT_M), key=lambda each: -each.height_m)
    return "\n".join([_("The coast hit hardest in each country:"), *map(_hardest_in, hit)])


def _hardest_in(region: Region) -> str:
    """Give the first zone and the first place of a country's own tables, with the figures that they have there."""
    facts = {"country": country(region), "place": region.stretches[0].coast.name}
    line = _("%(country)s: %(place)s, %(height)s") % (facts | {"height": rough_height(region.height_m)})
    if not ((town := region.town) and town.height_m):
        return line
    facts = {"coast": line, "town": readable(town.name), "height": rough_height(town.height_m)}
    return _("%(coast)s. Hardest-hit place: %(town)s, %(height)s") % facts


def _highest_reading(message: Sent) -> str:
    if not (top := max(message.bulletin.observations, key=lambda row: row.height_m, default=None)):
        return ""
    text = _("The highest gauge reading so far is %(height)s (%(gauge)s).")
    return text % {"height": height(top.height_m), "gauge": top.gauge}
