"""The report as one page of HTML, in HSEEP's order. The PDF and the Word file are both made from it."""

import re
from dataclasses import dataclass
from string import ascii_uppercase
from typing import Any

from django.template.loader import render_to_string
from django.utils.functional import cached_property
from django.utils.html import format_html, strip_tags
from django.utils.safestring import SafeString, mark_safe
from django.utils.translation import gettext as _

from evaluations.documents.edition import Edition
from evaluations.documents.layout import lay_out_part
from evaluations.findings.reporting import for_report as judgement
from evaluations.measures import MEASURES
from evaluations.report.sections.content import exercise_content
from evaluations.report.sections.forecast import TrackWaves, track_waves
from evaluations.report.sections.headlines import headlines
from exercises.record import Record

# Templates in templates/report/. Each opens with its one h2.
SECTIONS = (
    "overview",
    "findings/summary",
    "findings/objectives",
    "findings/comparison",
    "findings/plan",
    "participants",
)
ANNEXES = (
    "decisions",
    "timing",
    "chain",
    "delivery",
    "sirens",
    "public",
    "duties",
    "survey",
    "drills",
    "real_events",
    "timeline",
    "findings/observations",
    "answers",
)
HEADING = re.compile(r'<h2[^>]* id="(?P<anchor>[^"]+)"[^>]*>(?P<title>.*?)</h2>', re.DOTALL)
# Tried in turn, until the findings fit their page.
FITS = ("with-chart", "plain", "close", "closest")
MAX_CHART_ROWS = 12


@dataclass(frozen=True)
class Section:
    anchor: str
    title: SafeString
    html: SafeString


class ReportHtml:
    """The report's HTML in the active language, whole or in pieces. Each is rendered when first asked for."""

    def __init__(self, record: Record, edition: Edition) -> None:
        self._record, self._only, exercise = record, edition.only, record.exercise
        self._common = {"record": record, "exercise": exercise, "scenario": exercise.scenario}
        self._common |= {"only": edition.only, "edition": edition}
        self._own = self._common | exercise_content(record, edition.only)
        self._labels = {name: f"{number}." for number, name in enumerate(SECTIONS, 1)}
        for letter, name in zip(ascii_uppercase, ANNEXES, strict=False):
            self._labels[name] = _("Annex %(letter)s.") % {"letter": letter}

    @cached_property
    def answers(self) -> Section:
        """The last annex, and most of a long report. It needs none of the figures."""
        return self._section(ANNEXES[-1], self._own)

    @cached_property
    def sections(self) -> list[Section]:
        names = (*SECTIONS, *ANNEXES[:-1])
        return [
            *(self._section(name, self._contexts.get(name.split("/")[0], self._own)) for name in names),
            self.answers,
        ]

    @cached_property
    def whole(self) -> str:
        body = self._with_pictures("".join(section.html for section in self.sections))
        return render_to_string("report/document.html", self._opening | {"body": body})

    def front(self, pages: dict[str, int]) -> str:
        """Render the cover, findings and contents, given each section's page."""
        return render_to_string("report/document.html", self._opening | {"pages": pages, "unframed": True})

    def piece(self, part: str) -> str:
        return render_to_string("report/piece.html", self._own | {"body": self._with_pictures(part), "unframed": True})

    @property
    def frame(self) -> str:
        """The HTML of a page with nothing but the running header and footer."""
        return render_to_string("report/piece.html", self._own | {"blank": True})

    @cached_property
    def _waves(self) -> list[TrackWaves]:
        return track_waves(self._record, self._only)

    @cached_property
    def _contexts(self) -> dict[str, dict[str, Any]]:
        own = {name: measure.section(self._record, self._only) for name, measure in MEASURES.items()}
        own["findings"] = judgement.section(self._record, self._only)
        own["overview"] = self._own | {"waves": self._waves}
        return {name: self._common | context for name, context in own.items()}

    @cached_property
    def _opening(self) -> dict[str, Any]:
        decisions = self._contexts["decisions"]
        is_small = decisions["lead_chart"] and len(decisions["lead_chart"].bars) <= MAX_CHART_ROWS
        context = self._own | {
            "headlines": headlines(self._record, self._only),
            "judged": render_to_string("report/findings/opening.html", self._contexts["findings"]),
            "chart": render_to_string("report/decisions/lead_chart.html", decisions) if is_small else "",
        }
        return context | {"sections": self.sections, "fit": _fit(context)}

    def _with_pictures(self, html: str) -> SafeString:
        """Embed the forecasts' pictures. It is done last, as a report is cut into pieces by the length of its HTML."""
        if 'src="forecast-' in html:  # The answers have none, and need not wait for the forecasts.
            for track in self._waves:
                if (place := f'src="forecast-{track.part}"') in html:
                    html = html.replace(place, f'src="{track.picture}"')
        return mark_safe(html)

    def _section(self, name: str, context: dict[str, Any]) -> Section:
        return _labelled(render_to_string(f"report/{name}.html", context), self._labels[name])


def report_html(record: Record, edition: Edition) -> str:
    return ReportHtml(record, edition).whole


def _labelled(html: str, label: str) -> Section:
    found = HEADING.search(html)
    assert found, html[:200]
    title = format_html("{} {}", label, mark_safe(strip_tags(found["title"]).strip()))
    heading = format_html('<h2 id="{}">{}</h2>', found["anchor"], title)
    return Section(found["anchor"], title, mark_safe(html[: found.start()] + heading + html[found.end() :]))


def _fit(context: dict[str, Any]) -> str:
    """Return the first of `FITS` with which the findings take one page, or else the last."""
    fits = FITS if context["chart"] else FITS[1:]
    for fit in fits[:-1]:
        html = render_to_string("report/findings_alone.html", context | {"fit": fit, "unframed": True})
        if len(lay_out_part(html).pages) == 1:
            return fit
    return fits[-1]
