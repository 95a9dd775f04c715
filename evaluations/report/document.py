"""The report as one page of HTML: the brief, the evaluators' sections, and the annexes.

The PDF and the Word file are both made from it.
"""

import re
from dataclasses import dataclass
from string import ascii_uppercase
from typing import Any

from django.template.loader import render_to_string
from django.utils.functional import cached_property
from django.utils.html import format_html, strip_tags
from django.utils.safestring import SafeString, mark_safe
from django.utils.translation import gettext as _

from evaluations.documents.columns import without_empty_columns
from evaluations.documents.edition import Edition
from evaluations.findings.reporting import for_report as judgement
from evaluations.measures import MEASURES
from evaluations.models import Report
from evaluations.report.annexes import ANNEXES, ANSWERS, Annex, used
from evaluations.report.brief.document import brief_body
from evaluations.report.sections import chain
from evaluations.report.sections.content import exercise_content
from evaluations.report.sections.forecast import TrackWaves, track_waves
from evaluations.report.sections.headlines import THEMES, headlines, on_answers, on_lateness
from evaluations.report.sections.repeats import Evidence
from exercises.record import Record

# Templates in templates/report/. Each opens with its one h2, and is blank if it has nothing to say.
SECTIONS = ("findings/summary", "findings/objectives", "findings/plan", "findings/comparison", "overview")
HEADING = re.compile(r'<h2[^>]* id="(?P<anchor>[^"]+)"[^>]*>(?P<title>.*?)</h2>', re.DOTALL)


@dataclass(frozen=True)
class Section:
    anchor: str
    title: SafeString
    html: SafeString


class ReportHtml:
    """The HTML of a full report, or of the record alone, in the active language.

    It comes whole or in pieces, and each is rendered when first asked for.
    """

    def __init__(self, record: Record, edition: Edition) -> None:
        self._record, self._edition, self._only, exercise = record, edition, edition.only, record.exercise
        self.is_full = edition.kind != Report.Kind.RECORD
        self._common: dict[str, Any] = {"record": record, "exercise": exercise, "scenario": exercise.scenario}
        self._common |= {"only": edition.only, "edition": edition}
        self._own = self._common | exercise_content(record, edition.only)

    @cached_property
    def answers(self) -> Section | None:
        """The record of answers and logs, which is most of a long report.

        It has no letter, so that it can be laid out before the figures are worked out.
        """
        if self.is_full and not (self._is_chosen(ANSWERS) and self._own["wrote"]):
            return None
        asked = [each for chapter in self._own["chapters"] for each in chapter.asked]
        context = self._own | {"headlines": list(on_answers(asked, self._only)), "apart": not self.is_full}
        return _section(render_to_string("report/answers.html", context))

    @cached_property
    def opening(self) -> SafeString:
        return mark_safe(brief_body(self._record, self._edition) if self.is_full else "")

    @cached_property
    def main(self) -> list[Section]:
        """The numbered sections."""
        written = [html for name in SECTIONS if self.is_full and (html := self._render(name)).strip()]
        return [_section(html, f"{number}.") for number, html in enumerate(written, 1)]

    @cached_property
    def annexes(self) -> list[Section]:
        """The lettered annexes, and after them the notes on method."""
        if not self.is_full:
            return []
        lettered = zip(ascii_uppercase, (name for name in self._printed if name != ANSWERS.name), strict=False)
        annexes = [_section(self._render(name), _("Annex %(letter)s.") % {"letter": at}) for at, name in lettered]
        return [*annexes, _section(self._render("method"))]

    @cached_property
    def sections(self) -> list[Section]:
        return [*self.main, *self.annexes, *filter(None, [self.answers])]

    @cached_property
    def whole(self) -> str:
        body = self.opening + self.contents() + "".join(section.html for section in self.sections)
        return render_to_string("report/document.html", self._own | {"body": self._with_pictures(body)})

    def contents(self) -> str:
        """Render the contents, with a line each for what was not used and what was left out by choice."""
        if not self.is_full:
            return ""
        anchors = {section.anchor for section in self.main}
        expected = {"summary": _("Summary"), "improvement-plan": _("Improvement plan")}
        context = {
            "sections": self.sections,
            "unwritten": [title for anchor, title in expected.items() if anchor not in anchors],
            "unused": [annex.title for annex in ANNEXES if annex not in self._used],
            "left_out": [annex.title for annex in self._used if not self._is_chosen(annex)],
        }
        return render_to_string("report/contents.html", self._common | context)

    def piece(self, part: str, pages: dict[str, int] | None = None) -> str:
        """Render part of the report with no header or footer. The contents need each section's page."""
        context = {"body": self._with_pictures(part), "unframed": True, "pages": pages}
        return render_to_string("report/piece.html", self._own | context)

    @property
    def frame(self) -> str:
        """The HTML of a page with nothing but the running header and footer."""
        return render_to_string("report/piece.html", self._own | {"blank": True})

    def _is_chosen(self, annex: Annex) -> bool:
        return self._edition.annexes is None or annex.name in self._edition.annexes

    @cached_property
    def _used(self) -> list[Annex]:
        return used(self._record, self._only)

    @cached_property
    def _printed(self) -> list[str]:
        return [annex.name for annex in self._used if self._is_chosen(annex)]

    @cached_property
    def _waves(self) -> list[TrackWaves]:
        return track_waves(self._record, self._only)

    @cached_property
    def _contexts(self) -> dict[str, dict[str, Any]]:
        """The context of each template that needs more than the exercise's own, by its name or its folder's."""
        record, only = self._record, self._only
        lines = headlines(record, only)
        own: dict[str, dict[str, Any]] = {
            name: measure.section(record, only) | {"headlines": lines.get(str(THEMES[name]))}
            for name, measure in MEASURES.items()
        }
        judged = judgement.section(record, only)
        evidence = Evidence(judged["judgement"]["assessment"], only)
        own["findings"] = judged | {"as_findings": evidence.among_observations(judged["judgement"]["observations"])}
        own["products"] = own["decisions"]
        own["method"] = own["decisions"] | own["timing"] | self._own | {"waves": self._waves}
        own["decisions"] = own["decisions"] | evidence.other_flags(own["decisions"]["flags_by_concern"])
        own["maps"] = {"waves": self._waves}
        own["chain"] = self._own | {"headlines": list(chain.on_chain(self._own["journeys"]))}
        releases = record.releases_for(only) if only else record.releases
        own["timeline"] = self._own | {"headlines": list(on_lateness(releases))}
        return {name: self._common | context | {"printed": self._printed} for name, context in own.items()}

    def _render(self, name: str) -> str:
        context = self._contexts.get(name.split("/", maxsplit=1)[0], self._own)
        return without_empty_columns(render_to_string(f"report/{name}.html", context))

    def _with_pictures(self, html: str) -> SafeString:
        """Embed the forecasts' pictures. It is done last, as a report is cut into pieces by the length of its HTML."""
        if 'src="forecast-' in html:  # The answers have none, and need not wait for the forecasts.
            for track in self._waves:
                if (place := f'src="forecast-{track.part}"') in html:
                    html = html.replace(place, f'src="{track.picture}"')
        return mark_safe(html)


def report_html(record: Record, edition: Edition) -> str:
    return ReportHtml(record, edition).whole


def _section(html: str, label: str = "") -> Section:
    found = HEADING.search(html)
    assert found, html[:200]
    title = mark_safe(strip_tags(found["title"]).strip())
    if label:
        title = format_html("{} {}", label, title)
        html = html[: found.start("title")] + title + html[found.end("title") :]
    return Section(found["anchor"], title, mark_safe(html))
