"""Clear away the tsunami model's old runs, and the waves that nothing uses."""

import re
import time
from dataclasses import dataclass, field

from django.conf import settings
from django.db.models import TextField
from django.db.models.functions import Cast

from evaluations.documents.jobs import is_exercise_under_way
from exercises.models import Exercise
from injects.models import SavedScenario, StoredFile
from injects.storage.model_runs import clear_old_runs
from injects.storage.wave_store import MEDIA_TYPE

CLEARING_SECONDS = 600
DOCUMENTS = ((SavedScenario, "document"), (SavedScenario, "previous"), (Exercise, "scenario_copy"))
NAMED_WAVES = re.compile(r'"waves": ?"([0-9a-f]{64})"')


def _unused_waves() -> set[str]:
    unused = set(StoredFile.objects.filter(media_type=MEDIA_TYPE).values_list("pk", flat=True))
    for model, column in DOCUMENTS if unused else ():
        documents = model._default_manager.annotate(text=Cast(column, TextField())).filter(text__contains='"waves"')
        for text in documents.values_list("text", flat=True).iterator(chunk_size=20):
            unused.difference_update(NAMED_WAVES.findall(text))
    return unused


@dataclass
class WaveWork:
    cleared_at: float = field(default_factory=time.monotonic)
    unused: set[str] = field(default_factory=set)

    def __call__(self) -> None:
        # A repeated message must not count as the next time.
        if time.monotonic() - self.cleared_at > CLEARING_SECONDS / 2:
            self.cleared_at = time.monotonic()
            # On a laptop this reads every scenario in the process that serves the room.
            if settings.REGION or not is_exercise_under_way():
                self.clear()

    def clear(self) -> None:
        """Delete old runs, and the waves that were unused last time too: an import stores them before its scenario."""
        clear_old_runs()
        before, self.unused = self.unused, _unused_waves()
        StoredFile.objects.filter(pk__in=before & self.unused).only("pk").delete()
