"""The `{% slot %}` tag, which includes what other apps have registered with `injects.common.slots`."""

from django import template
from django.template.context import Context
from django.utils.safestring import SafeString, mark_safe

from injects.common.slots import templates_in

register = template.Library()


@register.simple_tag(takes_context=True)
def slot(context: Context, name: str) -> SafeString:
    """Include the templates that other apps have put in this slot."""
    assert context.template
    engine = context.template.engine
    return mark_safe("".join(engine.get_template(each).render(context) for each in templates_in(name)))
