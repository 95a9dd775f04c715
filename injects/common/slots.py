"""Named places in a template, which an app higher up fills without the template knowing of it."""

from collections import defaultdict

_templates: defaultdict[str, list[str]] = defaultdict(list)


def fill(slot: str, *templates: str) -> None:
    """Have `{% slot %}` include these templates, after any that it already has. Call it from `AppConfig.ready`."""
    _templates[slot].extend(templates)


def templates_in(slot: str) -> list[str]:
    return _templates.get(slot, [])
