"""What a finding on decisions can be about, with its wording and its remedy."""

from dataclasses import dataclass

from django.utils.functional import Promise
from django.utils.translation import gettext_lazy, ngettext_lazy
from django_stubs_ext import StrOrPromise

from evaluations.common.results import Subject
from evaluations.decisions.flags import Concern
from evaluations.decisions.reporting import headlines
from evaluations.decisions.reporting.headlines import EARLY_ENDS


@dataclass(frozen=True, eq=False)
class Theme:
    key: str
    text: Promise  # For a group's own report.
    remedy: Promise | str = ""  # A strength has none.
    concerns: tuple[Concern, ...] = ()
    said: StrOrPromise = ""  # Of groups, by name.
    subject: Subject = Subject.LIVES


TROUBLES = (
    Theme(
        "unsafe",
        gettext_lazy("The text of a product was marked unsafe"),
        gettext_lazy("Agree the wording for each level beforehand, and have a second person read any change to it."),
        (Concern.UNSAFE,),
        ngettext_lazy(
            "%(who)s issued a text that an evaluator marked unsafe.",
            "%(who)s issued a text that an evaluator marked unsafe.",
            "number",
        ),
    ),
    Theme(
        "early-end",
        gettext_lazy("An alert was cancelled, or the all clear given, while the threat stood"),
        gettext_lazy("Write down who may cancel an alert and who gives the all clear, and what each must wait for."),
        EARLY_ENDS,
        headlines.ENDED_EARLY,
    ),
    Theme(
        "no-alert",
        gettext_lazy("A threatened coast had no warning or advisory"),
        gettext_lazy("Name who may issue an alert at any hour, and drill the steps from decision to issued product."),
        (Concern.NO_ALERT, Concern.UNISSUED),
        ngettext_lazy(
            "%(who)s left a threatened coast with no warning or advisory.",
            "%(who)s left a threatened coast with no warning or advisory.",
            "number",
        ),
    ),
    Theme(
        "incomplete",
        gettext_lazy("A product went out with no zone, recipient or channel"),
        gettext_lazy("List the recipients and channels for each level, and check them before every product goes."),
        (Concern.INCOMPLETE,),
        ngettext_lazy(
            "%(who)s issued an alert or update that reached nobody: it lacked a zone, a recipient or a channel.",
            "%(who)s issued an alert or update that reached nobody: it lacked a zone, a recipient or a channel.",
            "number",
        ),
    ),
    Theme(
        "late",
        gettext_lazy("The first alert did not go out before the first wave"),
        gettext_lazy(
            "Prepare alerts that the duty officer may send on the first message, without waiting for heights."
        ),
        (Concern.LATE,),
        ngettext_lazy(
            "%(who)s alerted a threatened coast only once the first wave had reached it.",
            "%(who)s alerted a threatened coast only once the first wave had reached it.",
            "number",
        ),
    ),
    Theme(
        "too-soon",
        gettext_lazy("The all clear was given before the procedure’s wait was over"),
        gettext_lazy("Name who watches the coast after a cancellation, and give the all clear only on their word."),
        (Concern.ALL_CLEAR_TOO_SOON,),
        headlines.TOO_SOON,
    ),
    Theme(
        "slow",
        gettext_lazy("An alert or an update took longer than the procedure allows"),
        gettext_lazy("Drill the steps from message to product against the clock, and set a timer for each update."),
        (Concern.SLOW, Concern.NO_UPDATE),
        ngettext_lazy(
            "%(who)s took longer to issue or update an alert than the procedure allows.",
            "%(who)s took longer to issue or update an alert than the procedure allows.",
            "number",
        ),
        Subject.PROCEDURE,
    ),
    Theme(
        "differs",
        gettext_lazy("The alert level differed from the procedure"),
        gettext_lazy("Review the national thresholds, and keep a table of level by threat band at the duty desk."),
        (Concern.LOWERED, Concern.BELOW, Concern.ABOVE),
        headlines.DIFFERED,
        Subject.PROCEDURE,
    ),
    Theme(
        "not-closed",
        gettext_lazy("The alert was not followed through to a cancellation and an all clear"),
        gettext_lazy("Add the cancellation and the all clear to the procedure, with who issues each and how."),
        (Concern.NOT_CANCELLED, Concern.NO_ALL_CLEAR),
        ngettext_lazy(
            "%(who)s did not close the alert with a cancellation and an all clear.",
            "%(who)s did not close the alert with a cancellation and an all clear.",
            "number",
        ),
        Subject.PROCEDURE,
    ),
)
# Where only one of a theme's concerns arose, its finding says which.
SAID_OF_ONE = {
    Concern.EARLY_ALL_CLEAR: ngettext_lazy(
        "%(who)s gave the all clear while the threat stood.",
        "%(who)s gave the all clear while the threat stood.",
        "number",
    ),
    Concern.EARLY_CANCELLATION: ngettext_lazy(
        "%(who)s cancelled the alert while the threat stood.",
        "%(who)s cancelled the alert while the threat stood.",
        "number",
    ),
    Concern.SLOW: ngettext_lazy(
        "%(who)s took longer to issue an alert than the procedure allows.",
        "%(who)s took longer to issue an alert than the procedure allows.",
        "number",
    ),
    Concern.NO_UPDATE: ngettext_lazy(
        "%(who)s left an alert without an update for longer than the procedure allows.",
        "%(who)s left an alert without an update for longer than the procedure allows.",
        "number",
    ),
    Concern.NOT_CANCELLED: ngettext_lazy(
        "%(who)s never cancelled the alert.", "%(who)s never cancelled the alert.", "number"
    ),
    Concern.NO_ALL_CLEAR: ngettext_lazy(
        "%(who)s never gave the all clear.", "%(who)s never gave the all clear.", "number"
    ),
}
TOO_CLOSE = Theme(
    "too-close",
    gettext_lazy("The wave was due before any message could arrive"),
    gettext_lazy("Agree which natural signs start an evacuation without a message, and teach them on those coasts."),
    said=headlines.TOO_CLOSE,
)
IN_TIME = Theme(
    "in-time",
    gettext_lazy("Every threatened zone was alerted promptly"),
    said=ngettext_lazy(
        "%(who)s alerted every threatened zone promptly.", "%(who)s alerted every threatened zone promptly.", "number"
    ),
)
UNPROMPTED = Theme(
    "unprompted", gettext_lazy("The alert went out without waiting for a message"), said=headlines.UNPROMPTED
)
AS_REFERENCE = Theme(
    "as-reference",
    gettext_lazy("The alert level followed the procedure up to the final message"),
    said=ngettext_lazy(
        "%(who)s kept to the procedure’s alert level up to the final message.",
        "%(who)s kept to the procedure’s alert level up to the final message.",
        "number",
    ),
    subject=Subject.PROCEDURE,
)
# These two come from how the zones fared, as the brief's verdict does, and not from a flag.
TOO_NEAR = Theme(
    "too-near",
    gettext_lazy("The wave came too soon for any message to leave time to get out"),
    TOO_CLOSE.remedy,
    said=ngettext_lazy(
        "%(who)s has a coast so near the source that no message could have left time to get out.",
        "%(who)s have coasts so near the source that no message could have left time to get out.",
        "number",
    ),
)
LEFT_IN_DANGER = Theme(
    "left-in-danger",
    gettext_lazy("The alert did not get everyone out before the wave"),
    gettext_lazy("Set each zone’s first wave against its evacuation time, and agree by when the order must go out."),
    said=ngettext_lazy(
        "%(who)s alerted, but not in a way that got everyone out before the wave.",
        "%(who)s alerted, but not in a way that got everyone out before the wave.",
        "number",
    ),
)
