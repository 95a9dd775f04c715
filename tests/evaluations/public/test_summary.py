import re
from datetime import UTC, datetime, timedelta
from uuid import uuid4
from zoneinfo import ZoneInfo

import pytest
from django.utils.html import strip_tags

from evaluations.public.summary import summarise
from exercises.control import controls
from exercises.control.corrections import recall
from exercises.control.unscripted import send_inject
from exercises.setup.tracks import add_track
from injects.bulletins.bulletin import Alert, Arrival, Bulletin, Threat
from injects.bulletins.outlook import with_figures
from injects.geography.names import refers_to
from injects.geography.territories import TERRITORIES
from injects.scenarios.scenario import InjectContent, library
from injects.vocabulary import Band, Level
from tests.evaluations.public.registrants import desk_for, enrol, read
from tests.support.tabletop import SCENARIO, Tabletop

MAY_REACH = "Tsunami waves may reach your coast."
NOON = datetime(2024, 3, 21, 12, tzinfo=UTC)


def told(country, bulletins):
    return summarise(TERRITORIES[country], bulletins, ZoneInfo(TERRITORIES[country].time_zone))


def messages(slug):
    return with_figures(library()[slug].bulletins)


def shown(registration):
    return " ".join(strip_tags(re.search(r"<section.*?</section>", read(registration), re.DOTALL)[0]).split())


def check_against_the_messages(key, bulletins):
    """Reads the messages' own fields, without the outlook that the summary is made from."""
    territory, facts, latest = TERRITORIES[key], told(key, bulletins).now, bulletins[-1]

    def is_in(regions):
        return any(refers_to(name, territory) for name in regions)

    levels = [alert.level for alert in latest.alerts if is_in(alert.regions)]
    bands = [threat.band for threat in latest.threat if is_in(threat.regions)]
    etas = {row.place: row.eta for each in bulletins for row in each.arrivals if is_in([row.region])}
    is_warned = bool({Level.WARNING, Level.ADVISORY, Level.WATCH} & set(levels))
    assert facts.level == next(iter(levels), None)
    assert (facts.threat == MAY_REACH) == (not latest.final and (is_warned or bool(set(bands) - {Band.UNDER_03M})))
    if latest.kind != "domestic":
        assert facts.height == next((str(band.label) for band in Band if band in bands and band != "possible"), "")
    if facts.threat == MAY_REACH:
        first = min(etas.values(), default=None)
        local = f"{first.astimezone(ZoneInfo(territory.time_zone)):%H:%M}" if first else ""
        assert "".join(re.findall(r"\d\d:\d\d", facts.first_wave)) == local
    elif not bands:
        assert (facts.first_wave, facts.height) == ("", "")


@pytest.mark.slow
@pytest.mark.parametrize("slug", library())
def test_every_country_is_told_what_each_message_of_the_library_says(slug):
    bulletins = messages(slug)
    for key in TERRITORIES:
        for count in range(1, len(bulletins) + 1):
            check_against_the_messages(key, bulletins[:count])


def test_a_warning_is_lowered_and_cancelled():
    bulletins = messages("venezuela-2016")
    first, same, lowered, last = (told("PR", bulletins[:count]) for count in (1, 9, 10, 13))
    assert (first.now.level, first.now.height, first.changes) == (Level.WARNING, "", [])
    assert (first.is_wave_past, same.is_wave_past) == (False, True)
    assert (same.now.height, same.before) == ("1 to 3 m", same.now)
    assert (lowered.now.level, lowered.changes) == (Level.ADVISORY, ["The level was “Warning”."])
    assert (last.now.threat, last.now.level, last.now.first_wave) == ("The threat has passed.", Level.CANCELLATION, "")


def test_a_country_that_no_message_names_is_never_told_that_a_threat_has_passed():
    assert told("BB", messages("venezuela-2016")).now.threat.startswith("The messages are for other areas")
    assert [told("BB", messages("gulf-of-honduras-2023")[:count]).now.threat for count in (1, 2, 7)] == [
        "Your coast is not named as under threat.",
        "No threat is forecast for your coast.",
        "The messages have ended. None of them named your coast.",
    ]
    assert told("BB", messages("portugal-tabletop")[:1]).now.threat.startswith("It is not yet known")


@pytest.mark.parametrize(("regions", "final"), [(["HAITI"], False), (["HAITI"], True), (["PUERTO RICO"], False)])
def test_an_international_message_does_not_end_a_domestic_warning(regions, final):
    own = Bulletin(kind="domestic", issued_at=NOON, alerts=[Alert(level="warning", regions=["PUERTO RICO"])])
    other = Bulletin(issued_at=NOON + timedelta(minutes=5), threat=[Threat(band="1-3m", regions=regions)], final=final)
    facts = told("PR", [own, other]).now
    assert (facts.threat, facts.level) == (MAY_REACH, Level.WARNING)


def test_a_wave_after_local_midnight_has_its_day_and_a_revised_time_says_so():
    def message(minutes, hours):
        wave = Arrival(place="BREST", region="FRANCE", eta=NOON + timedelta(hours=hours))
        threat = Threat(band="possible", regions=["FRANCE"])
        return Bulletin(issued_at=NOON + timedelta(minutes=minutes), threat=[threat], arrivals=[wave])

    summary = told("FR", [message(0, 10), message(30, 11.5)])
    assert summary.now.first_wave == "22 Mar, 00:30 (UTC+1)"
    assert summary.changes == ["The first wave was due at 23:00 (UTC+1)."]


def test_the_page_opens_with_the_summary_and_a_recall_takes_it_back(play):
    registration = enrol(desk_for(play))
    second = play.reach(3)
    page, words = read(registration), shown(registration)
    assert page.index(MAY_REACH) < page.index('<details class="message"')
    assert not re.search(r'class="message"[^>]* open', page)
    for part in ("EXERCISE · Belize", "Over 3 m", "(UTC−6)", "A height is now given.", "Your own authorities decide"):
        assert part in words
    play.do(recall, second)
    assert (MAY_REACH in shown(registration), "Over 3 m" in shown(registration)) == (True, False)
    assert ("withdrawn" in page, "A message has been withdrawn" in read(registration)) == (False, True)
    play.wait(minutes=1)
    play.do(controls.release, play.round(3))
    assert "withdrawn" not in read(registration)


def test_a_message_that_comes_late_does_not_bring_the_threat_back(play):
    registration = enrol(desk_for(play))
    play.reach(1)
    for bulletin in (SCENARIO.bulletins[-1], SCENARIO.bulletins[0]):
        send_inject(play.exercise, InjectContent(title="Message", bulletin=bulletin), uid=uuid4(), now=play.now)
    assert "Belize The threat has passed." in shown(registration)


def test_each_country_has_the_summary_of_its_own_track_and_elsewhere_has_none(facilitator):
    play = Tabletop(facilitator, scenario=library()["gulf-of-honduras-2023"])
    add_track(play.exercise, library()["mount-pelee-2023"])
    desk = desk_for(play)
    play.reach(8)
    for country, slug in (("BZ", "gulf-of-honduras-2023"), ("BB", "mount-pelee-2023")):
        assert f"First wave{told(country, messages(slug)[:1]).now.first_wave}" in shown(enrol(desk, country=country))
    assert "there is no summary" in read(enrol(desk, country="other"))
