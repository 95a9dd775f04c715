"""The standard texts of the protocol and the spoken messages, and an organisation's rewording of them."""

from collections.abc import Sequence
from dataclasses import dataclass

from django.conf import settings
from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _
from django_stubs_ext import StrOrPromise

from evaluations.models.organisations import Organisation
from evaluations.models.sirens import Wording
from evaluations.organisations.access import lock_organisation
from evaluations.organisations.languages import in_each_language
from evaluations.sirens.register.services import fingerprint
from injects.common.errors import EditConflict
from injects.common.preferences import reader_language

LONGEST = 6000


@dataclass(frozen=True)
class Standard:
    """The default text of a section of the protocol, or of a spoken message."""

    key: str
    title: StrOrPromise
    text: StrOrPromise  # It may name %(organisation)s.
    use: StrOrPromise = ""  # When a message is spoken.


@dataclass(frozen=True)
class Passage:
    """A standard text as one organisation has it: the default in each language, and any wording of its own."""

    standard: Standard
    defaults: dict[str, str]  # By language.
    own: Wording | None

    @property
    def key(self) -> str:
        return self.standard.key

    @property
    def default(self) -> str:
        return self.defaults[reader_language()]

    @property
    def translations(self) -> list[tuple[str, str, str]]:
        """The default in the other languages, each with its code and name: the public's may not be the reader's."""
        others = [] if self.own else [each for each in settings.LANGUAGES if each[0] != reader_language()]
        return [(code, name, self.defaults[code]) for code, name in others]

    @property
    def text(self) -> str:
        return self.own.text if self.own else self.default

    @property
    def paragraphs(self) -> list[str]:
        return [line.strip() for line in self.text.splitlines() if line.strip()]

    @property
    def seen(self) -> str:
        """The fingerprint of the organisation's own wording, for noticing an edit conflict."""
        return fingerprint(self.own and self.own.text)


def passages(organisation: Organisation, standards: Sequence[Standard]) -> dict[str, Passage]:
    own = {wording.key: wording for wording in organisation.wordings.all()}
    facts = {"organisation": organisation.name}
    texts = in_each_language(lambda: {each.key: str(each.text) % facts for each in standards})
    return {
        each.key: Passage(each, {code: texts[code][each.key] for code in texts}, own.get(each.key))
        for each in standards
    }


@transaction.atomic
def reword(organisation: Organisation, standard: Standard, text: str | None, *, seen: str, by: str) -> None:
    """Save the organisation's own wording of a standard text.

    None, or our own text in any language, goes back to the default, which follows each reader's language.
    """
    lock_organisation(organisation.pk)
    passage = passages(organisation, [standard])[standard.key]
    text = None if text in passage.defaults.values() else text
    if text == (passage.own.text if passage.own else None):
        return
    if seen != passage.seen:
        raise EditConflict(_("Not saved: somebody changed this meanwhile. Compare, and save again to keep yours."))
    if text is None:
        organisation.wordings.filter(key=standard.key).delete()
    else:
        change = {"text": text, "changed_by": by, "changed_at": timezone.now()}
        organisation.wordings.update_or_create(key=standard.key, defaults=change)
