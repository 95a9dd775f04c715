"""Tags and filters that let the templates in templates/delivery/ work on pages that know nothing of delivery."""

from collections.abc import Sequence

from django import template
from django.conf import settings
from django.template.context import Context

from exercises.chain.lateness import late_notice, overtaken_by
from exercises.chain.wording import product_name, replaced_notice
from exercises.common.languages import TAG_NAMES
from exercises.delivery.feeds.items import feed_url
from exercises.delivery.letters import dated
from exercises.delivery.mail.summary import summarise
from exercises.models import Group, Inject
from exercises.models.delivery import FeedFetch
from exercises.screens.console import Step
from injects.common.preferences import language_of, reader_language, reads_feet, tag_for

register = template.Library()
register.filter(product_name)
register.filter(replaced_notice)
register.filter("dated", dated)
register.filter("late_notice", late_notice)
register.simple_tag(summarise, name="mail_summary")


@register.filter
def would_follow(inject: Inject, script: Sequence[Step]) -> Inject | None:
    """Return the newer bulletin that has already gone to some of those for whom an unsent one is meant."""

    def shares_a_group(other: Inject) -> bool:
        return inject.to_everyone or other.to_everyone or any(map(other.is_for, inject.groups.all()))

    sent = (step.round.inject for step in script if step.release and not step.release.on_paper)
    return overtaken_by(inject, filter(shares_a_group, sent))


@register.filter
def tag_name(tag: str) -> str:
    """Return the display name of a language tag."""
    return TAG_NAMES.get(tag, tag)


@register.simple_tag
def language_tags() -> list[tuple[str, str, str]]:
    return [(tag, language_of(tag), name) for tag, name in TAG_NAMES.items()]


@register.simple_tag(takes_context=True)
def feeds_of(context: Context, group: Group, fetched: dict[str, object] | None = None) -> list[dict[str, object]]:
    request, others = context.get("request"), [row for row in settings.LANGUAGES if row[0] != reader_language()]
    return [
        {
            "kind": kind,
            "url": feed_url(request, f"{kind}-feed", group),
            "others": [
                (code, name, feed_url(request, f"{kind}-feed", group, tag=tag_for(code, feet=reads_feet())))
                for code, name in others
            ],
            "fetched": (fetched or {}).get(kind),
        }
        for kind in FeedFetch.Feed
    ]
