"""When a group's page shows its outcome. The page fetches it, since fitting the waves would hold up a push."""

from hashlib import sha256

from django.urls import reverse
from pydantic_core import to_json

from exercises.chain.products import products_from_above
from exercises.models import Status
from exercises.procedures.store import procedure_of
from exercises.record import Record
from exercises.screens.fragments import Fragments, shows
from exercises.screens.viewers import Viewer, group_of
from exercises.topics import Topic


@shows(Topic.STATUS, Topic.PRODUCTS, Topic.RELEASES)
def outcome_fragments(record: Record, viewer: Viewer) -> Fragments:
    """Return the outcome's address, with a version that changes when a product or a procedure is put right."""
    if record.exercise.status != Status.ENDED:
        return {}
    group = group_of(record, viewer)
    products = [
        (each.pk, each.scenario_time, each.zones, each.reaches_people, each.unsafe)
        for each in (*record.products(group), *products_from_above(record, group))
    ]
    procedure = procedure_of(record, group)
    zones = [(zone, procedure.evacuation_minutes(zone)) for zone in group.coast]
    releases = [release.pk for release in record.releases_for(group)]
    version = sha256(to_json([products, zones, releases, group.time_zone])).hexdigest()[:12]
    return {"outcome": {"data": reverse("outcome", args=[group.pk], query={"version": version})}}
