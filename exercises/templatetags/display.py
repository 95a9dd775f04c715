"""How times, names and links are written, on screens and in the report alike."""

import re
from collections.abc import Iterable
from datetime import UTC, datetime, timedelta, tzinfo
from math import ceil
from typing import Any
from urllib.parse import urlsplit

import segno
from django import template
from django.contrib.auth.models import User
from django.core.paginator import Page
from django.template.context import Context
from django.utils.html import format_html
from django.utils.safestring import SafeString, mark_safe
from django.utils.translation import gettext as _

from exercises.links import public_url
from exercises.models import Inject
from injects.bulletin_text import lay_out
from injects.reader import number
from injects.scenarios import Scenario

LINES_A_MARK = 14

register = template.Library()
register.filter("lay_out", lay_out)
register.filter("number", number)


@register.filter
def thousands(count: int | None) -> str:
    return "" if count is None else number(count, grouped=True)


@register.filter
def file_size(size: int) -> str:
    if size < 1024**2:
        return _("%(size)s kB") % {"size": ceil(size / 1024)}
    return _("%(size)s MB") % {"size": number(size / 1024**2, 1)}


@register.filter
def hhmm(time: datetime, zone: tzinfo = UTC) -> str:
    return f"{time.astimezone(zone):%H:%M}"


@register.filter
def hhmmss(time: datetime, zone: tzinfo = UTC) -> str:
    return f"{time.astimezone(zone):%H:%M:%S}"


@register.filter
def utc(time: datetime) -> str:
    return f"{hhmm(time)} UTC"


@register.filter
def utc_and_local(time: datetime, zone: tzinfo) -> str:
    if str(zone) == "UTC":
        return utc(time)
    return _("%(utc)s UTC · %(local)s local") % {"utc": hhmm(time), "local": hhmm(time, zone)}


def offsets(times: Iterable[datetime], zone: tzinfo) -> str:
    """The same for any two zones in which these times are written alike."""
    return "UTC" if str(zone) == "UTC" else " ".join(str(time.astimezone(zone).utcoffset()) for time in times)


@register.filter
def utc_offset(time: datetime, zone: tzinfo) -> str:
    """UTC−6. Abbreviations mislead: CDT is both Cuba's and Chicago's."""
    minutes = (time.astimezone(zone).utcoffset() or timedelta()) // timedelta(minutes=1)
    hours, rest = divmod(abs(minutes), 60)
    return f"UTC{'−' if minutes < 0 else '+'}{hours}" + (f":{rest:02}" if rest else "")


@register.filter
def duration(span: timedelta) -> str:
    seconds = round(span.total_seconds())
    if span.total_seconds() < 9.95:
        return _("%(seconds)s s") % {"seconds": number(span.total_seconds(), 1)}
    if seconds < 60:
        return _("%(seconds)d s") % {"seconds": seconds}
    if seconds >= 3600:
        return _("%(hours)d h %(minutes)02d min") % {"hours": seconds // 3600, "minutes": seconds // 60 % 60}
    return _("%(minutes)d min %(seconds)02d s") % {"minutes": seconds // 60, "seconds": seconds % 60}


@register.filter
def epoch_ms(time: datetime) -> int:
    return round(time.timestamp() * 1000)


@register.filter
def person(user: User) -> str:
    return user.get_full_name() or user.get_username()


@register.filter
def inject_name(inject: Inject) -> str:
    if round := getattr(inject, "round", None):
        return _("Inject %(number)d: %(title)s") % {"number": round.number, "title": inject.content.title}
    return _("Extra inject: %(title)s") % {"title": inject.content.title}


@register.filter
def part_title(scenario: Scenario, part: int) -> str:
    return scenario.parts[part].title if part < len(scenario.parts) else scenario.title


@register.filter
def offset(minutes: int) -> str:
    """OT+4h25, as planners write it."""
    hours, rest = divmod(abs(minutes), 60)
    span = f"{hours}h{rest:02}" if hours else str(rest)
    return _("OT") + (f"{'−' if minutes < 0 else '+'}{span}" if minutes else "")


@register.filter
def in_pieces(text: str) -> list[str]:
    """Short enough that any screenful of a real message also shows the mark set between them."""
    lines = text.strip().expandtabs(4).splitlines()
    return ["\n".join(lines[start : start + LINES_A_MARK]) for start in range(0, len(lines), LINES_A_MARK)]


@register.filter
def page_numbers(page: Page[Any]) -> list[int | str]:
    return list(page.paginator.get_elided_page_range(page.number, on_each_side=2, on_ends=1))


@register.filter
def without_scheme(url: str) -> str:
    """What somebody has to type."""
    return url.removeprefix("http://").removesuffix("/")


@register.filter
def is_local(url: str) -> bool:
    return urlsplit(url).hostname in ("localhost", "127.0.0.1", "::1")


@register.simple_tag(takes_context=True)
def link(context: Context, route: str, *args: Any) -> str:
    return public_url(context.get("request"), route, *args)


@register.filter
def qr_code(url: str) -> SafeString:
    drawing = segno.make_qr(url, error="m").svg_inline(omitsize=True, border=4, light="#fff")
    label = format_html('<svg role="img" aria-label="{}"', _("QR code of the link"))
    return mark_safe(re.sub("^<svg", lambda _: label, drawing))
