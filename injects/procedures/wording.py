"""Rules in words, for the page, the flow chart and the reason that a report gives."""

from django.utils.translation import gettext as _
from django.utils.translation import pgettext

from injects.common.preferences import number
from injects.procedures.rules import Rule, Span
from injects.vocabulary import Band


def conditions(rule: Rule) -> list[str]:
    """Return a phrase for each of a rule's conditions."""
    phrases = [_("Shaking: %(felt)s") % {"felt": rule.shaking.label}] if rule.shaking else []
    phrases += [_limits(figure, span) for figure, span in rule.spans.items()]
    if rule.bands:
        or_ = pgettext("rule", "or")
        bands = f" {or_} ".join(str(band.label) for band in Band if band in rule.bands)
        phrases.append(_("Forecast: %(bands)s") % {"bands": bands})
    return phrases


def rule_in_words(place: int, rule: Rule) -> str:
    """Name a rule by its place, counted from 1, and its conditions."""
    return _("Rule %(number)d (%(conditions)s)") % {"number": place, "conditions": "; ".join(conditions(rule))}


def _limits(figure: str, span: Span) -> str:
    at_least, under, between = {
        "magnitude": (
            _("Magnitude %(low)s or more"),
            _("Magnitude under %(high)s"),
            _("Magnitude from %(low)s to under %(high)s"),
        ),
        "depth_km": (
            _("Depth %(low)s km or more"),
            _("Depth under %(high)s km"),
            _("Depth from %(low)s to under %(high)s km"),
        ),
        "distance_km": (
            _("Distance %(low)s km or more"),
            _("Distance under %(high)s km"),
            _("Distance from %(low)s to under %(high)s km"),
        ),
        "minutes_to_arrival": (
            _("First wave in %(low)s min or more"),
            _("First wave in under %(high)s min"),
            _("First wave in %(low)s to under %(high)s min"),
        ),
    }[figure]
    text = between if span.at_least and span.under else at_least if span.at_least else under
    return text % {"low": number(span.low), "high": number(span.under or 0)}
