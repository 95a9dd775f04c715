"""What the accepted findings already say, so that no annex says it again."""

from collections.abc import Sequence
from typing import Any

from evaluations.decisions.flags import Concern
from evaluations.findings.assessment import Assessment
from evaluations.findings.services import uid_from
from evaluations.models.findings import Observation
from exercises.models import Group

Flags = list[tuple[Concern, list[tuple[str, list[Group]]]]]


class Evidence:
    """The findings printed under “Objectives and ratings”."""

    def __init__(self, assessment: Assessment, only: Group | None) -> None:
        findings = [*(each for its in assessment.objectives for each in its.findings.all), *assessment.untied.all]
        self._only = only
        self._texts = {each.row.uid: each.row.text for each in findings}
        self._lines = [_plain(line) for each in findings if not each.is_stale for line in each.evidence]

    def other_flags(self, flags: Flags) -> dict[str, Any]:
        """Return the context with only the flags that are no finding's evidence."""
        kept: Flags = []
        for concern, cases in flags:
            fresh = [(text, [group for group in groups if not self._says(text, group)]) for text, groups in cases]
            if fresh := [(text, groups) for text, groups in fresh if groups]:
                kept.append((concern, fresh))
        return {"flags_by_concern": kept, "has_flags_in_findings": kept != flags}

    def among_observations(self, observations: Sequence[Observation]) -> list[Observation]:
        """Return the observations that became findings word for word."""
        return [each for each in observations if self._texts.get(uid_from(each)) == each.text]

    def _says(self, text: str, group: Group) -> bool:
        # French sets a space before the colon.
        whose = "" if self._only else (_plain(f"{group}:"), _plain(f"{group} :"))
        text = _plain(text)
        return any(line.startswith(whose) and text in line for line in self._lines)


def _plain(text: str) -> str:
    """Return the text with plain spaces, as stored evidence has them."""
    return " ".join(text.split())
