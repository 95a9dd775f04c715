"""Text of ours that an organisation may put in its own words."""

from collections.abc import Sequence
from dataclasses import dataclass

from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _
from django_stubs_ext import StrOrPromise

from evaluations.models.organisations import Organisation
from evaluations.models.sirens import Wording
from evaluations.organisations.access import lock_organisation
from evaluations.sirens.register.keeping import ChangedMeanwhile, fingerprint

LONGEST = 6000


@dataclass(frozen=True)
class Standard:
    key: str
    title: StrOrPromise
    text: StrOrPromise  # It may name %(organisation)s.
    use: StrOrPromise = ""  # When a message is spoken.


@dataclass(frozen=True)
class Passage:
    standard: Standard
    default: str
    own: Wording | None

    @property
    def key(self) -> str:
        return self.standard.key

    @property
    def text(self) -> str:
        return self.own.text if self.own else self.default

    @property
    def paragraphs(self) -> list[str]:
        return [line.strip() for line in self.text.splitlines() if line.strip()]

    @property
    def seen(self) -> str:
        return fingerprint(self.own and self.own.text)


def passages(organisation: Organisation, standards: Sequence[Standard]) -> dict[str, Passage]:
    own = {wording.key: wording for wording in organisation.wordings.all()}
    facts = {"organisation": organisation.name}
    return {each.key: Passage(each, str(each.text) % facts, own.get(each.key)) for each in standards}


@transaction.atomic
def reword(organisation: Organisation, standard: Standard, text: str | None, *, seen: str, by: str) -> None:
    """None, or our own text, goes back to the default, which follows each reader's language."""
    lock_organisation(organisation.pk)
    passage = passages(organisation, [standard])[standard.key]
    text = None if text == passage.default else text
    if text == (passage.own.text if passage.own else None):
        return
    if seen != passage.seen:
        raise ChangedMeanwhile(_("Not saved: somebody changed this meanwhile. Compare, and save again to keep yours."))
    if text is None:
        organisation.wordings.filter(key=standard.key).delete()
    else:
        change = {"text": text, "changed_by": by, "changed_at": timezone.now()}
        organisation.wordings.update_or_create(key=standard.key, defaults=change)
