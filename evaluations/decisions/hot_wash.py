from exercises.live.parts import Parts
from exercises.live.viewers import Viewer
from exercises.record import Record


def hot_wash_parts(record: Record, viewer: Viewer) -> Parts:
    return {}
