"""When a group may be told its own band and first wave, which it is first to read in the message for itself."""

from datetime import datetime

from exercises.models import Exercise, ReadingAid, Round, Status


def aid_is_due(exercise: Exercise, round: Round | None, by: datetime | None = None) -> bool:
    """Return whether the reading aid of a round's message may be shown now, or might be by an earlier wall time.

    Whatever else marks a group's own band or first wave waits for this too. A message with no report-back, as in an
    exercise by the clock, waits for the end.
    """
    if exercise.reading_aid != ReadingAid.AT_REPORT_BACK:
        return exercise.reading_aid == ReadingAid.ALWAYS
    revealed_at = round.revealed_at if round else None
    if by is None:
        return revealed_at is not None or exercise.status == Status.ENDED
    return revealed_at is not None and revealed_at <= by
