"""Written answers, as a card for each group or for several that agree."""

from collections import defaultdict

from exercises.models import Group
from exercises.responses.answers import Answer

Card = tuple[Group, Answer]
SharedCard = tuple[str, list[Group]]


def answer_cards(answers: list[Card], speaker: Group | None, *, share: bool) -> tuple[list[Card], list[SharedCard]]:
    """Return the groups' own cards and, if they are to `share`, those of the groups that said the same."""
    # The group with the floor, then short answers, long ones and missing ones, so that most are in view.
    cards = sorted(answers, key=lambda card: (card[0] != speaker, card[1].latest is None, card[1].is_long))
    shared = _shared_answers([card for card in cards if card[0] != speaker]) if share else []
    sharing = {group for _, agreeing in shared for group in agreeing}
    return [card for card in cards if card[0] not in sharing], shared


def _shared_answers(answers: list[Card]) -> list[SharedCard]:
    """Return what several groups said alike, the commonest first and no answer last.

    An answer with a comment keeps its own card.
    """
    saying: dict[str, list[Group]] = defaultdict(list)
    for group, answer in answers:
        latest = answer.latest
        if latest is None:
            saying[""].append(group)
        elif len(answer.versions) == 1 and not (latest.revision.comment or latest.revision.from_paper):
            saying[latest.reading.text].append(group)
    shared = [(text, groups) for text, groups in saying.items() if len(groups) > 1]
    return sorted(shared, key=lambda each: (not each[0], -len(each[1])))
