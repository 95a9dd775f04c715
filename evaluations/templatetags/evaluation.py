from typing import Any

from django import template
from django.template.context import Context
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

register = template.Library()

PAGES = {
    "observations": _("Observations"),
    "timing": _("Timing"),
    "decisions": _("Decisions"),
    "products": _("Products"),
    "duties": _("Duties"),
    "survey": _("Survey"),
    "drills": _("Drills"),
    "findings": _("Findings"),
    "objectives": _("Ratings"),
    "plan": _("Improvement plan"),
}


@register.simple_tag(takes_context=True)
def evaluation_pages(context: Context) -> list[dict[str, Any]]:
    """The second row of the navigation; empty unless the page is one of these, or below one."""
    urls = {name: reverse(name, args=[context["exercise"].pk]) for name in PAGES}
    here = context["request"].path
    pages = [{"url": url, "label": PAGES[name], "is_here": here.startswith(url)} for name, url in urls.items()]
    return pages if any(page["is_here"] for page in pages) else []


ORGANISATION_PAGES = {
    "programme": _("Programme"),
    "planning": _("Planning"),
    "sirens": _("Sirens"),
    "siren-calendar": _("Test calendar"),
    "siren-log": _("Siren log"),
    "siren-protocol": _("Protocol"),
}


@register.simple_tag(takes_context=True)
def organisation_pages(context: Context) -> list[dict[str, Any]]:
    urls = {name: reverse(name, args=[context["organisation"].pk]) for name in ORGANISATION_PAGES}
    here = max((url for url in urls.values() if context["request"].path.startswith(url)), key=len, default="")
    return [{"url": url, "label": ORGANISATION_PAGES[name], "is_here": url == here} for name, url in urls.items()]


@register.simple_tag(takes_context=True)
def is_about_real_sirens(context: Context) -> bool:
    """Real warnings are worded and logged on these pages, so they must not say EXERCISE."""
    if not context.get("colleague"):
        return False
    urls = (reverse(name, args=[context["organisation"].pk]) for name in ORGANISATION_PAGES if "siren" in name)
    return bool(context["request"].path.startswith(tuple(urls)))
