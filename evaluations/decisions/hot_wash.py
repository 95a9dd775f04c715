"""The decisions on the projector: pages of all the countries, the wave as an animation, or one country in detail."""

from dataclasses import dataclass
from math import ceil

from django.db import transaction
from django.urls import reverse

from evaluations.decisions.level_chart import LevelChart, level_chart
from evaluations.decisions.replay import animated_parts, is_announced, replay_version
from evaluations.decisions.reporting.zone_lines import zone_lines
from evaluations.decisions.review import Review, ranked, reviews
from evaluations.models.decisions import HotWash
from exercises.common.labels import part_title
from exercises.live.changes import announce
from exercises.locks import lock_exercise
from exercises.models import Exercise, Group, Status
from exercises.record import Record
from exercises.screens.fragments import Fragments, render_element, shows
from exercises.screens.viewers import Viewer
from exercises.threats import played_threats, told_threats
from exercises.topics import CONTROLS, Topic
from injects.bulletins.outlook import BAND_FLOORS

ROWS_A_PAGE = 6
LETTERS_ACROSS, LETTERS_ACROSS_ONE = 62, 72


@dataclass(frozen=True)
class Slide:
    reviews: list[Review]
    page: int | None  # None: one group in detail, or a wave.
    wave: int | None = None  # The track whose animation it is.
    title: str = ""  # That track's, where there are several.

    @property
    def key(self) -> str:
        if self.wave is not None:
            return f"wave-{self.wave}"
        return str(self.page or self.reviews[0].group.pk)


@dataclass(frozen=True)
class Showing:
    """The hot-wash's slides, and the current one.

    The pages come first, then the waves, then each country, so that "next" leads through the whole hot-wash.
    """

    slides: list[Slide]
    slide: Slide

    @property
    def pages(self) -> int:
        return sum(1 for each in self.slides if each.page)

    @property
    def previous(self) -> Slide | None:
        return self._beside(-1)

    @property
    def next(self) -> Slide | None:
        return self._beside(1)

    def _beside(self, step: int) -> Slide | None:
        place = [each.key for each in self.slides].index(self.slide.key) + step
        return self.slides[place] if 0 <= place < len(self.slides) else None


def showing(record: Record) -> Showing:
    """Build the slides, and pick the one that the facilitator chose."""
    chosen = HotWash.objects.filter(exercise=record.exercise).first() or HotWash()
    everyone = reviews(record)
    charted = ranked(everyone)
    count = max(1, ceil(len(charted) / ROWS_A_PAGE))
    rows = ceil(len(charted) / count)  # Even pages: seven countries are four and three.
    pages = [Slide(charted[page * rows : (page + 1) * rows], page + 1) for page in range(count)]
    picked = [each for each in everyone if each.group.pk == chosen.group_id]
    countries = [Slide([each], None) for each in charted + [each for each in picked if not each.is_concerned]]
    waves = wave_slides(record)
    slide = Slide(picked, None) if picked else pages[min(chosen.page, count) - 1]
    return Showing(pages + waves + countries, next((each for each in waves if each.wave == chosen.wave), slide))


def wave_slides(record: Record) -> list[Slide]:
    scenario = record.exercise.scenario
    return [
        Slide([], None, part, part_title(scenario, part) if scenario.parts else "") for part in animated_parts(record)
    ]


def projected_wave(record: Record) -> int | None:
    """Return the track whose animation is on the projector now, if any is."""
    if record.exercise.projector_shows != Exercise.Projector.HOT_WASH or is_held_back(record):
        return None
    part = showing(record).slide.wave
    return part if part is not None and is_announced(record, part) else None


def projected_country(record: Record) -> Review | None:
    """Return the review that the projector shows in detail now, if the room may know of its computed waves."""
    if record.exercise.projector_shows != Exercise.Projector.HOT_WASH or is_held_back(record):
        return None
    slide = showing(record).slide
    return slide.reviews[0] if _may_tell_of_waves(record, slide) else None


def _may_tell_of_waves(record: Record, slide: Slide) -> bool:
    if slide.page or not slide.reviews or not record.exercise.scenario.simulation(slide.reviews[0].group.part):
        return False
    # Naming a threatened zone would give away a forecast that is still to come.
    return record.exercise.status == Status.ENDED or slide.reviews[0].decided.band in BAND_FLOORS


def _may_tell_of_zones(record: Record, slide: Slide) -> bool:
    """Return whether a group's zones can be shown without giving away a computed figure that it has yet to see."""
    if record.exercise.status == Status.ENDED:
        return True
    group = slide.reviews[0].group
    return told_threats(record, group) == played_threats(record, group)


def is_held_back(record: Record) -> bool:
    """Return whether the hot-wash must stay off the projector for now.

    Until the end, the room may not learn from the chart what a message says that some in it have not had.
    """
    unshared = (each for each in record.releases if each not in record.public_releases)
    return record.exercise.status != Status.ENDED and any(each.inject.content.bulletin for each in unshared)


@transaction.atomic
def show_on_projector(
    exercise: Exercise, *, group: Group | None = None, page: int = 1, wave: int | None = None
) -> None:
    """Put the hot-wash on the projector, at one group's slide, at a track's wave, or else at a page."""
    lock_exercise(exercise.pk)
    HotWash.objects.update_or_create(exercise=exercise, defaults={"group": group, "page": page, "wave": wave})
    Exercise.objects.filter(pk=exercise.pk).update(projector_shows=Exercise.Projector.HOT_WASH)
    announce(exercise.pk, groups=[])


def stop_projecting(exercise: Exercise) -> None:
    projecting = Exercise.objects.filter(pk=exercise.pk, projector_shows=Exercise.Projector.HOT_WASH)
    projecting.update(projector_shows=Exercise.Projector.EXERCISE)
    announce(exercise.pk, groups=[])


@shows(*CONTROLS, Topic.PRODUCTS, Topic.CHOSEN_LEVELS, Topic.RECEIPTS, Topic.TIMING)
def hot_wash_fragments(record: Record, viewer: Viewer) -> Fragments:
    if record.exercise.projector_shows != Exercise.Projector.HOT_WASH:
        return {}
    if is_held_back(record):
        return {"stage-hot-wash": render_element("stage", "decisions/hot_wash/held_back.html", {})}
    shown = showing(record)
    if (part := shown.slide.wave) is not None:
        url = reverse("projected-wave", args=[record.exercise.pk, part], query={"language": viewer.language})
        url = url if is_announced(record, part) else ""
        stage = render_element(
            "stage",
            "decisions/hot_wash/wave.html",
            {"slide": shown.slide, "url": url},
        )
        return {"stage-hot-wash": stage, "animation": {"data": replay_version(record, part)}}
    template = "decisions/hot_wash/all.html" if shown.slide.page else "decisions/hot_wash/one.html"
    context = {
        "exercise": record.exercise,
        "showing": shown,
        "chart": _chart(record, shown),
        "review": next(iter(shown.slide.reviews), None),
        "without_notes": True,
    }
    if not shown.slide.page and _may_tell_of_zones(record, shown.slide):
        context["zone_lines"] = zone_lines(record, shown.slide.reviews[0])
    if _may_tell_of_waves(record, shown.slide):
        query = {"language": viewer.language}
        context["earlier_wave_url"] = reverse("earlier-wave", args=[record.exercise.pk], query=query)
    return {"stage-hot-wash": render_element("stage", template, context)}


def _chart(record: Record, shown: Showing) -> LevelChart | None:
    origin, slide = record.exercise.scenario.origin_time, shown.slide
    if not slide.page:
        return level_chart(origin, slide.reviews, LETTERS_ACROSS_ONE)
    # Every page has the same axis.
    whole = level_chart(origin, ranked(reviews(record)), LETTERS_ACROSS)
    groups = {each.group for each in slide.reviews}
    return whole and LevelChart(whole.ticks, [row for row in whole.rows if row.review.group in groups])
