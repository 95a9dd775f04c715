from datetime import date

from injects.storage.uploads import hold_upload
from tests.access.roles import COLLEAGUES, COORDINATOR

FRAGMENTS = ("sirens-xlsx", "sirens-geojson", "sirens-kml")
GETS = {
    **dict.fromkeys(["sirens", "siren-protocol", *FRAGMENTS], COLLEAGUES),
    **dict.fromkeys(["add-siren", "add-siren-methods", "add-siren-operators", "edit-registered"], COORDINATOR),
    **dict.fromkeys(["import-sirens", "preview-sirens", "reword-protocol"], COORDINATOR),
}
POSTS = {
    "siren-protocol": COLLEAGUES,
    **dict.fromkeys(["add-siren", "edit-registered", "change-registered"], COORDINATOR),
    **dict.fromkeys(["preview-sirens", "reword-protocol"], COORDINATOR),
}
FILES = ()


def siren(play, name):
    return play.organisation.sirens.create(name="Pier", in_service_from=date(2026, 1, 1)).uid


def siren_list(play, name):
    return hold_upload(play.organisation.colleagues.first().user, "sirens.csv", b"Name,Range\nPier,800 m").pk


VALUES = {
    "registered_kind": lambda play, name: "siren",
    "registered_uid": siren,
    "siren_list_id": siren_list,
    "passage_key": lambda play, name: "purpose",
}
