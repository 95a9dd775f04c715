"""Programs written against a release, and data stored by one, name modules that have moved."""

import importlib
import subprocess
import sys
from dataclasses import replace
from inspect import signature
from pkgutil import resolve_name
from unittest import mock

import pytest
from django.contrib.auth import BACKEND_SESSION_KEY
from django.urls import reverse

from caribewave_site.compat.moved import MODULES, NAMES
from evaluations.decisions.reference import USUAL, save_reference
from evaluations.printouts.jobs import printout_html
from evaluations.programme.press import editing
from exercises.forms.extras import EXTRA_FORMS
from exercises.models import Exercise
from injects.common.errors import EditConflict
from injects.common.parsing import times
from injects.storage import scenario_store
from tests.support.organisation import organisation_of
from tests.support.server import ROOT
from tests.support.tabletop import SCENARIO, signed_in

pytestmark = pytest.mark.filterwarnings("ignore::DeprecationWarning")


@pytest.fixture(autouse=True)
def no_retired_signal():
    """Asking for it adds a form to the new-exercise page for good."""
    before = list(EXTRA_FORMS)
    yield
    EXTRA_FORMS[:] = before
    sys.modules.pop("caribewave_site.compat.retired.signals", None)


def test_every_old_module_leads_to_one_that_exists_and_has_left_no_stub():
    for old, new in MODULES.items():
        path = ROOT / old.replace(".", "/")
        assert not path.with_suffix(".py").exists(), old
        assert not (path / "__init__.py").exists(), old
        if not old.endswith((".listener", ".prompt_socket")):  # Importing Daphne would install its reactor.
            assert set(dir(importlib.import_module(old))) >= set(dir(importlib.import_module(new))), old


def test_every_old_name_gives_the_new_thing_with_a_warning_that_names_it():
    for module, names in NAMES.items():
        for old, new in names.items():
            if old in vars(importlib.import_module(module)):
                continue  # It still imports the name for its own use.
            with pytest.warns(DeprecationWarning, match="is now") as caught:
                found = getattr(importlib.import_module(module), old)
            assert str(caught[-1].message) == f"{module}.{old} is now {new}"
            meant = resolve_name(":".join(new.rsplit(".", 1)))
            assert found is meant or found.__wrapped__ is meant


def test_a_name_that_never_was_is_still_missing():
    for module in ("injects.typed", "injects.scenarios"):
        assert not hasattr(importlib.import_module(module), "swim")
    with pytest.raises(ModuleNotFoundError):
        importlib.import_module("injects.messages.swim")


def test_a_script_without_django_set_up_is_warned_at_its_own_line(tmp_path):
    script = tmp_path / "script.py"
    script.write_text(
        "from injects.typed import *\nfrom injects.messages import times\nprint(read_time('9h05'), times.DAY.days)"
    )
    done = subprocess.run([sys.executable, script], capture_output=True, text=True, env={"PYTHONPATH": str(ROOT)})
    assert done.stdout == "09:05:00 1\n"
    assert "script.py:1: DeprecationWarning: injects.typed is now injects.common.parsing.times" in done.stderr


def test_a_name_that_is_patched_at_its_old_path_changes_the_real_one_and_is_put_back():
    real = times.TIME
    with mock.patch("injects.typed.TIME", None):
        assert times.TIME is None
    assert times.TIME is real


def test_a_renamed_parameter_is_still_taken_by_its_old_name(facilitator):
    shelf = importlib.import_module("injects.shelf")
    stored = shelf.shelved(facilitator, str(scenario_store.save_new(facilitator, SCENARIO).pk))
    changed = shelf.change(shelved=stored, edit=lambda each: each.model_copy(update={"title": "Mine"}), what="Title")
    assert (changed.title, next(iter(signature(shelf.change).parameters))) == ("Mine", "shelved")


def test_an_old_conflict_is_caught_by_its_old_name_and_has_its_old_attribute(play):
    old = importlib.import_module("evaluations.decisions.reference").ChangedMeanwhile
    with pytest.raises(old) as caught:
        save_reference(play.exercise, replace(USUAL, minutes_to_act=99), seen="stale")
    assert (old, caught.value.stored) == (EditConflict, USUAL)


def test_the_retired_signal_is_sent_to_a_program_that_listens(facilitator):
    heard = []

    def listen(exercise, by, chosen, **signal):
        heard.append((exercise, by, chosen["note"]))

    importlib.import_module("exercises.signals").created.connect(listen)
    fields = {"scenario": SCENARIO.slug, "countries": "BZ", "note": "Ours"}
    signed_in(facilitator).post(reverse("new-exercise"), fields)
    assert heard == [(Exercise.objects.get(), facilitator, "Ours")]


def test_a_printout_that_waited_through_the_upgrade_finds_its_writer(play, facilitator):
    organisation = organisation_of(facilitator, play.exercise)
    release = editing.filled_in(play.exercise, organisation)
    release.headline, release.body = "Coast to practise", "On Thursday."
    order = editing.order_for(release)
    printouts = organisation.colleagues.get().printouts
    printout = printouts.create(writer="evaluations.year.press.editing.for_print", order=order, title="Press")
    assert "Coast to practise" in printout_html(printout)


def test_a_session_stored_by_a_release_stays_signed_in(facilitator, client):
    client.force_login(facilitator)
    session = client.session
    session[BACKEND_SESSION_KEY] = "caribewave_site.accounts.backend.Accounts"
    session.save()
    assert client.get(reverse("new-exercise")).status_code == 200
