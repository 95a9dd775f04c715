"""Cut a long page of HTML into pieces, each of which starts a page."""

import re
from collections.abc import Iterator

TAG = re.compile(r"<(?:(?P<closes>/)?(?:div|section|figure|table|ul|ol)|h(?P<level>[234]))\b")
# A heading and its lead-in stay with the first heading under them.
LEAD_IN = 2000


def cut(html: str, size: int) -> list[str]:
    """Cut HTML into pieces of about `size` characters, before the highest headings that will do, never in a table."""
    headings, pieces, start = list(_headings(html)), [], 0
    while len(html) - start > size:
        later = [(level, place) for level, place in headings if place >= start + size // 2]
        near = [(level, place) for level, place in later if place <= start + size] or later[:1]
        if not near:
            break
        end = min(near, key=lambda each: (each[0], -each[1]))[1]
        pieces.append(html[start:end])
        start = end
    return [*pieces, html[start:]]


def _headings(html: str) -> Iterator[tuple[int, int]]:
    depth, last_level, last_place = 0, 4, 0
    for tag in TAG.finditer(html):
        if not tag["level"]:
            depth += -1 if tag["closes"] else 1
        elif not depth:
            level = int(tag["level"])
            if level <= last_level or tag.start() - last_place > LEAD_IN:
                yield level, tag.start()
            last_level, last_place = level, tag.start()
