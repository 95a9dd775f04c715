"""Every route against every role. A route missing from the table fails the first test."""

import re
from importlib import import_module
from pkgutil import iter_modules
from uuid import uuid4

import pytest
from django.contrib.auth.models import User
from django.test import Client
from django.urls import URLResolver, get_resolver, reverse

from exercises import entries
from exercises.delivery.contacts import add_contact
from exercises.models import LogEntry, Product, Role
from injects import shelf
from injects.attachments import keep_file
from injects.editing import with_inject
from injects.messages.writing import write_text
from tests.injects.attached import picture
from tests.organisation import member_of, organisation_of
from tests.site import routes as areas
from tests.site.roles import CREATORS, EVERYONE, FACILITATOR, GROUP, OWNER, STAFF
from tests.tabletop import SCENARIO, Tabletop, device_of, signed_in

GETS = {
    **dict.fromkeys(["home", "join", "sign-in"], EVERYONE),
    **dict.fromkeys(["setup", "invitation", "group-link", "projector-link"], frozenset()),  # With a wrong secret.
    **dict.fromkeys(["console", "products", "agenda", "preview"], STAFF),
    **dict.fromkeys(["join-sheet", "add-groups", "edit-group", "team", "correction", "schedule"], FACILITATOR),
    **dict.fromkeys(["script", "read-inject", "chain", "duties", "real-event-notices"], STAFF),
    **dict.fromkeys(["paper", "paper-envelopes", "paper-sheets", "paper-answers", "paper-product", "paper-log"], STAFF),
    **dict.fromkeys(["paper-edit-product", "paper-edit-log"], STAFF),
    **dict.fromkeys(["paper-print", "paper-pack"], FACILITATOR),
    **dict.fromkeys(["delivery", "roll-call"], STAFF),
    **dict.fromkeys(["add-contacts", "test-mail", "import-contacts", "contacts-template"], FACILITATOR),
    "preview-contacts": OWNER,
    # With a wrong secret. tests/delivery/ tries the right ones.
    **dict.fromkeys(["confirm-mail", "mail-file", "rss-feed", "cap-feed"], frozenset()),
    **dict.fromkeys(["feed-item", "cap-alert", "feed-file"], frozenset()),
    "healthz": EVERYONE,
    "exercise-file": STAFF | GROUP | {"other group", "projector"},
    **dict.fromkeys(["new-exercise", "scenarios", "new-scenario"], CREATORS),
    **dict.fromkeys(["import-scenario", "import-bulletins", "import-msel"], CREATORS),
    **dict.fromkeys(["preview-bulletins", "preview-msel"], OWNER),
    **dict.fromkeys(["scenario", "scenario-details", "scenario-wave", "export-scenario", "export-msel"], OWNER),
    **dict.fromkeys(["add-inject", "edit-inject", "figures", "preview-inject", "scenario-file"], OWNER),
    "group": GROUP,
    "answer-history": GROUP | STAFF,
    "projector": STAFF | {"projector"},
}
POSTS = {
    **dict.fromkeys(["answer", "product", "withdrawal", "log", "question", "receipt"], GROUP),
    **dict.fromkeys(["control", "advance", "display", "send", "reply", "change-group", "agenda"], FACILITATOR),
    **dict.fromkeys(["finish-rehearsal", "script", "save-script", "chain", "free-office", "schedule"], FACILITATOR),
    **dict.fromkeys(["copy-scenario", "undo-edit", "delete-scenario", "arrange-inject"], OWNER),
    **dict.fromkeys(["pass-on", "duty", "false-alarm-by-group"], GROUP),
    "false-alarm-by-staff": STAFF,
    **dict.fromkeys(["real-event", "change-contact", "retry-mail", "send-dummy"], FACILITATOR),
    "rehearse": CREATORS,
    **dict.fromkeys(["sign-out", "language"], EVERYONE),
}
FILES = (
    "contacts-template",
    "paper-pack",
    "exercise-file",
    "scenario-file",
    "export-scenario",
    "export-msel",
)
FRAGMENTS = ("answer-history", "read-inject", "real-event-notices", "healthz")
VALUES = {}
for module in iter_modules(areas.__path__):
    area = import_module(f"{areas.__name__}.{module.name}")
    GETS |= area.GETS
    POSTS |= area.POSTS
    FILES += area.FILES
    FRAGMENTS += area.FRAGMENTS
    VALUES |= area.VALUES
SCREENS = {
    "group": GROUP,
    "preview": STAFF,
    "timing": STAFF,
    "staff": STAFF,
    "console": STAFF,
    "projector": STAFF | {"projector"},
}


def routes(resolver=None, inherited=()):
    for entry in (resolver or get_resolver()).url_patterns:
        parameters = (*inherited, *entry.pattern.converters)
        if isinstance(entry, URLResolver):
            yield from routes(entry, parameters)
        else:
            yield entry.name, parameters


@pytest.fixture
def play(facilitator):
    attached = SCENARIO.injects[0].model_copy(update={"attachments": (keep_file("zone.png", picture((9, 9))),)})
    play = Tabletop(facilitator, scenario=with_inject(SCENARIO, attached, replacing=0))
    play.organisation = organisation_of(facilitator, play.exercise)
    return play


@pytest.fixture
def clients(play, facilitator):
    play.reach(1)
    evaluator, other = User.objects.create_user("evaluator"), User.objects.create_superuser("other")
    play.exercise.members.create(user=evaluator, role=Role.EVALUATOR)
    organisation_of(other, Tabletop(other).exercise)
    projector = Client()
    projector.get(reverse("projector-link", args=[play.exercise.projector_token]))
    return {
        "anonymous": Client(),
        "group": device_of(play.belize),
        "other group": device_of(play.cuba),
        "projector": projector,
        "evaluator": signed_in(evaluator),
        "colleague": signed_in(member_of(play.organisation)),
        "other facilitator": signed_in(other),
        "facilitator": signed_in(facilitator),
    }


def address(name, play):
    owner, scenario = play.exercise.members.first().user, play.exercise.scenario
    uploads = {
        "preview-bulletins": write_text(scenario.bulletins[0]),
        "preview-contacts": "Group,Email\nZone,a@example.org",
    }
    upload = uploads.get(name, "Time,Message\nT+5,Shaking")
    kind = LogEntry if name == "paper-edit-log" else Product
    values = {
        "key": shelf.save_new(owner, scenario).pk,
        "upload_id": shelf.hold_upload(owner, "list.csv", upload.encode()).pk,
        "position": 1,
        "release_id": play.record.releases[0].pk,
        "pack_id": play.exercise.packs.create(state="ready", pdf=b"%PDF").pk,
        "entry_uid": entries.store(kind, play.belize, play.envelope(), from_paper=True)[0].uid,
        "digest": next(iter(scenario.attachments)),
        "exercise_id": play.exercise.pk,
        "group_id": play.belize.pk,
        "inject_id": play.round(1).inject_id,
        "number": 1,
        "product_uid": play.issue(play.belize, "watch").uid,
        "token": "wrong",
    }
    wanted = dict(routes())[name]
    values |= {parameter: VALUES[parameter](play, name) for parameter in wanted if parameter in VALUES}
    return reverse(name, kwargs={parameter: values[parameter] for parameter in wanted})


def admitted(clients, ask):
    replies = {role: ask(client) for role, client in clients.items()}
    return {
        role
        for role, reply in replies.items()
        if reply.status_code not in (403, 404) and not reply.get("Location", "").startswith(reverse("sign-in"))
    }


def test_the_table_knows_every_route():
    assert set(dict(routes())) == {*GETS, *POSTS, "live", "live-map"}


@pytest.mark.parametrize("name", GETS)
def test_who_may_open(name, play, clients):
    url = address(name, play)
    assert admitted(clients, lambda client: client.get(url)) == GETS[name]


@pytest.mark.parametrize("name", POSTS)
def test_who_may_post(name, play, clients):
    url, fields = (
        address(name, play),
        {
            "action": {
                "control": "pause",
                "arrange-inject": "up",
                "real-event": "stop",
            }.get(name, "renew")
        },
    )
    fields |= {"remove": add_contact(play.belize, "desk@example.org").pk, "uid": uuid4(), "language": "en"}
    assert admitted(clients, lambda client: client.post(url, fields)) == POSTS[name]


@pytest.mark.parametrize("route", ["live", "live-map"])
@pytest.mark.parametrize("kind", SCREENS)
def test_who_may_watch(route, kind, play, clients):
    subject = play.exercise if kind in ("staff", "console", "projector") else play.belize
    assert admitted(clients, lambda client: client.get(reverse(route, args=[kind, subject.pk]))) == SCREENS[kind]


@pytest.mark.parametrize(
    "name",
    [name for name in GETS if name not in (*FILES, *FRAGMENTS)],
)
def test_every_page_says_exercise(name, play, clients):
    page = clients["facilitator" if "facilitator" in GETS[name] or not GETS[name] else "group"].get(address(name, play))
    about_sirens = re.match("/organisations/[^/]+/(sirens|tests|log|protocol)/", page.request["PATH_INFO"])
    assert f"<strong>{'RECORDS ONLY' if about_sirens else 'EXERCISE'}</strong>" in page.text


@pytest.mark.parametrize("name", FILES)
def test_every_file_is_named_as_an_exercise(name, play, clients):
    assert (
        'filename="EXERCISE-'
        in clients["facilitator" if "facilitator" in GETS[name] else "group"].get(address(name, play))[
            "Content-Disposition"
        ]
    )
