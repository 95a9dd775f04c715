"""What to post so that it is carried out, for the routes that turn an empty form away."""

from uuid import uuid4

from django.urls import reverse

from evaluations.sirens.exercise.links import link_group
from exercises.control import controls
from exercises.delivery.contacts import add_contact
from exercises.responses import entries
from tests.support.tabletop import device_of, post_entry

TEXT = {"text": "Something happened"}
DRILL = {"site": "School", "people": "40"}
SOUNDING = {"kind": "audible", "notice_first": "yes", "for_real": "no", "person_other": "Duty officer"}


def release(play):
    return {"release": play.record.releases[0].pk}


def timing_cell(play):
    return release(play) | {"channel": "fax", "outcome": "now"}


def survey_answer(play):
    play.do(controls.end)
    return {"item": "plan", "wording": 0, "part": "text", "value": "It went well"}


def pass_on(play):
    play.reach(2)
    play.exercise.groups.filter(pk=play.honduras.pk).update(above=play.belize)
    return {"release": play.record.releases[-1].pk, "to": play.honduras.pk}


def product_hop(play):
    play.exercise.groups.filter(pk=play.belize.pk).update(above=play.honduras)
    return {"product": play.issue(play.honduras, "warning").uid, "step": "pass"}


def drill_removal(play):
    uid = uuid4()
    post_entry(device_of(play.belize), "drill-by-group", play.belize, uid=uid, **DRILL)
    return {"drill": uid, "removed": "on"}


def sounding_withdrawal(play):
    link, uid = link_group(play.belize, play.organisation.colleagues.first()), uuid4()
    device_of(play.belize).post(reverse("sounding", args=[play.belize.pk, link.uid]), {"uid": uid, **SOUNDING})
    return {"sounding": uid, "struck_out": "on"}


# Each is the fields, or a function that makes them from the play.
BODIES = {
    **dict.fromkeys(["log", "question", "false-alarm-by-group", "false-alarm-by-staff"], TEXT),
    **dict.fromkeys(["drill-by-group", "drill-by-staff"], DRILL),
    **dict.fromkeys(["survey-by-group", "survey-by-staff"], survey_answer),
    **dict.fromkeys(["timing-by-group", "timing-by-staff"], timing_cell),
    "add-observation": TEXT | {"kind": "note"},
    "answer": lambda play: {"inject": play.round(1).inject_id, "question": 1, "comment": "Agreed"},
    "arrange-inject": {"action": "up"},
    "change-contact": lambda play: {"remove": add_contact(play.belize, "desk@example.org").pk},
    "change-group": {"action": "renew"},
    "control": {"action": "pause"},
    "drill-removal": drill_removal,
    "duty": {"duty": f"own-{'0' * 16}", "action": "name", **TEXT},
    "language": {"language": "en"},
    "pass-on": pass_on,
    "practice-link": {"revoke": ""},
    "product": {"level": "watch"},
    "product-hop": product_hop,
    "reaction": {"action": "dismiss"},
    "reaction-mode": {"mode": "ask"},
    "real-event": {"action": "stop"},
    "receipt": release,
    "reply": lambda play: TEXT | {"reply_to": entries.ask_facilitator(play.belize, play.envelope(), "When?").pk},
    "send": TEXT | {"kind": "note", "audience": "all"},
    "sounding": SOUNDING,
    "sounding-withdrawal": sounding_withdrawal,
    "withdrawal": lambda play: {"product": play.issue(play.belize, "watch").uid},
}


def body_for(name, play):
    body = BODIES.get(name, {})
    return {"uid": uuid4(), **(body(play) if callable(body) else body)}
