"""The report as one page of HTML, in HSEEP's order. The PDF and the Word file are both made from it."""

import re
from dataclasses import dataclass
from functools import cached_property
from string import ascii_uppercase
from typing import Any

from django.template.loader import render_to_string
from django.utils.html import format_html, strip_tags
from django.utils.safestring import SafeString, mark_safe
from django.utils.translation import gettext as _

from evaluations.judgement import for_report as judgement
from evaluations.measures import MEASURES
from evaluations.report.content import exercise_content
from evaluations.report.edition import Edition
from evaluations.report.findings import headlines
from evaluations.report.pages import Progress, lay_out_pages
from exercises.record import Record

# Templates in templates/report/. Each opens with its one h2.
SECTIONS = (
    "overview",
    "judgement/summary",
    "judgement/objectives",
    "judgement/comparison",
    "judgement/plan",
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
    "judgement/observations",
    "answers",
)
HEADING = re.compile(r'<h2[^>]* id="(?P<anchor>[^"]+)"[^>]*>(?P<title>.*?)</h2>', re.DOTALL)
# Tried in turn, until the findings fit their page.
FITS = ("with-chart", "plain", "close", "closest")
MOST_CHART_ROWS = 12


@dataclass(frozen=True)
class Section:
    anchor: str
    title: SafeString
    html: SafeString


@dataclass(frozen=True)
class Manuscript:
    """The report's HTML, whole or in the parts from which a long one is bound."""

    context: dict[str, Any]
    sections: list[Section]

    @cached_property
    def body(self) -> str:
        """All that follows the contents."""
        return "".join(section.html for section in self.sections)

    @cached_property
    def whole(self) -> str:
        return self._opening(body=mark_safe(self.body))

    def front(self, pages: dict[str, int]) -> str:
        """The cover, findings and contents, given each section's page."""
        return self._opening(pages=pages, unframed=True)

    def piece(self, part: str) -> str:
        return render_to_string("report/piece.html", self.context | {"body": mark_safe(part), "unframed": True})

    @property
    def frame(self) -> str:
        """A page with nothing but the running lines."""
        return render_to_string("report/piece.html", self.context | {"blank": True})

    @cached_property
    def fit(self) -> str:
        return _fit(self.context)

    def _opening(self, **more: object) -> str:
        return render_to_string(
            "report/document.html", self.context | {"sections": self.sections, "fit": self.fit} | more
        )


def report_html(record: Record, edition: Edition) -> str:
    return manuscript_of(record, edition).whole


def manuscript_of(record: Record, edition: Edition) -> Manuscript:
    """In the active language."""
    only, exercise = edition.only, record.exercise
    common = {"record": record, "exercise": exercise, "scenario": exercise.scenario, "only": only, "edition": edition}
    own = common | exercise_content(record, only)
    contexts: dict[str, dict[str, Any]] = {
        name: common | measure.section(record, only) for name, measure in MEASURES.items()
    }
    contexts["judgement"] = common | judgement.section(record, only)

    def section(template: str, label: str) -> Section:
        html = render_to_string(f"report/{template}.html", contexts.get(template.split("/")[0], own))
        return _labelled(html, label)

    sections = [section(name, f"{number}.") for number, name in enumerate(SECTIONS, 1)]
    for letter, name in zip(ascii_uppercase, ANNEXES, strict=False):
        sections.append(section(name, _("Annex %(letter)s.") % {"letter": letter}))
    chart = contexts["decisions"]["lead_chart"]
    is_small = chart and len(chart.bars) <= MOST_CHART_ROWS
    opening = {
        "headlines": headlines(record, only),
        "judged": render_to_string("report/judgement/opening.html", contexts["judgement"]),
        "chart": render_to_string("report/decisions/lead_chart.html", contexts["decisions"]) if is_small else "",
    }
    return Manuscript(own | opening, sections)


def _labelled(html: str, label: str) -> Section:
    found = HEADING.search(html)
    assert found, html[:200]
    title = format_html("{} {}", label, mark_safe(strip_tags(found["title"]).strip()))
    heading = format_html('<h2 id="{}">{}</h2>', found["anchor"], title)
    return Section(found["anchor"], title, mark_safe(html[: found.start()] + heading + html[found.end() :]))


def _fit(context: dict[str, Any]) -> str:
    fits = FITS if context["chart"] else FITS[1:]
    for fit in fits[:-1]:
        html = render_to_string("report/findings_alone.html", context | {"fit": fit})
        if len(lay_out_pages(html, Progress(), 1).pages) == 1:
            return fit
    return fits[-1]
