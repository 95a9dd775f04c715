"""The scenarios a facilitator can reach: the library's, and their own. Someone else's is a 404."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import timedelta
from uuid import UUID

from django.contrib.auth.models import User
from django.db import transaction
from django.db.models import QuerySet
from django.http import Http404
from django.shortcuts import get_object_or_404
from django.utils import timezone
from django.utils.translation import gettext as _

from injects.attachments import keep_file
from injects.editing import changed
from injects.models import SavedScenario, StoredFile, Upload
from injects.scenario_files import read_scenario_file, write_scenario_file
from injects.scenarios import Scenario, library
from injects.translating import with_copy_title, without_leftovers
from injects.translations import per_language
from injects.typed import Unreadable

# Whoever may create an exercise may write the scenario for one.
MAY_CREATE = "exercises.add_exercise"
UPLOAD_LIFE = timedelta(days=2)


@dataclass(frozen=True)
class Shelved:
    key: str  # A library slug, or a saved scenario's id.
    written: Scenario
    saved: SavedScenario | None = None

    @per_language
    def scenario(self) -> Scenario:
        """For showing. Whatever edits, copies or stores it takes `written`."""
        return self.written.as_read()


def _saved_by(user: User) -> QuerySet[SavedScenario]:
    return SavedScenario.objects.filter(owner=user).defer("previous")


def own_scenarios(user: User) -> list[Shelved]:
    return [Shelved(str(saved.pk), saved.scenario, saved) for saved in _saved_by(user)]


def library_scenarios() -> list[Shelved]:
    return [Shelved(slug, scenario) for slug, scenario in library().items()]


def shelved(user: User, key: str) -> Shelved:
    if key in library():
        return Shelved(key, library()[key])
    try:
        saved = get_object_or_404(_saved_by(user), pk=UUID(key))
    except ValueError:
        raise Http404 from None
    return Shelved(str(saved.pk), saved.scenario, saved)


def save_new(user: User, scenario: Scenario) -> SavedScenario:
    return SavedScenario.objects.create(owner=user, document=scenario.model_dump(mode="json"))


def save_copy(user: User, scenario: Scenario) -> SavedScenario:
    copy, title = with_copy_title(scenario, scenario.title)
    return save_new(user, without_leftovers(changed(copy, title=title), scenario))


@transaction.atomic
def change(shelved: Shelved, edit: Callable[[Scenario], Scenario], what: str) -> Scenario:
    """Applied to what is stored now, so that two windows do not undo each other."""
    stored = get_object_or_404(SavedScenario.objects.select_for_update().defer("previous"), pk=shelved.key)
    scenario = without_leftovers(edit(stored.scenario), stored.scenario)
    if scenario != stored.scenario:
        stored.previous, stored.document = stored.document, scenario.model_dump(mode="json")
        stored.last_change, stored.changed_at = what[:300], timezone.now()
        stored.save()
    return scenario


@transaction.atomic
def undo(shelved: Shelved, seen: str) -> None:
    """`seen` is the time of the change meant, so that a later one is never undone in its place."""
    stored = get_object_or_404(SavedScenario.objects.select_for_update(), pk=shelved.key)
    if stored.previous is None or stored.changed_at.isoformat() != seen:
        raise Unreadable(_("That change can no longer be undone."))
    stored.document, stored.previous, stored.last_change, stored.changed_at = stored.previous, None, "", timezone.now()
    stored.save()


def export_file(scenario: Scenario) -> bytes:
    stored = StoredFile.objects.filter(pk__in=scenario.attachments).values_list("digest", "content")
    return write_scenario_file(scenario, {digest: bytes(content) for digest, content in stored})


def import_file(user: User, content: bytes) -> SavedScenario:
    opened = read_scenario_file(content)
    # Checked and marked here like any upload: what the file says of their type and size is not trusted.
    kept = {}
    for digest, attachment in opened.scenario.attachments.items():
        try:
            kept[digest] = keep_file(attachment.name, opened.contents[digest])
        except Unreadable as problem:
            raise Unreadable(f"{attachment.name}: {problem}") from None
    injects = [
        inject.model_copy(
            update={
                "attachments": tuple(
                    kept[each.digest].model_copy(update={"name": each.name}) for each in inject.attachments
                )
            }
        )
        for inject in opened.scenario.injects
    ]
    return save_new(user, changed(opened.scenario, injects=injects))


def hold_upload(user: User, name: str, content: bytes) -> Upload:
    """Between a preview and its import."""
    Upload.objects.filter(made_at__lt=timezone.now() - UPLOAD_LIFE).delete()
    return Upload.objects.create(owner=user, name=name[:200], content=content)
