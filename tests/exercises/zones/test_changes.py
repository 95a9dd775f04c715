"""Renaming, merging and importing zones, and what becomes of products."""

from uuid import uuid4

import pytest
from django.core.exceptions import ValidationError
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse
from django.utils import timezone, translation

from exercises.chain.outline import read_outline, set_chain
from exercises.forms.zones import picked_zones
from exercises.live.presence import mark_connected
from exercises.models import Group, Product
from exercises.setup.preparation import GroupPlan, add_groups
from exercises.setup.regrouping import update_group
from exercises.setup.rezoning import change_coast
from injects.alert_zones.coast import built_in_zones
from injects.alert_zones.editing import merged, version
from injects.alert_zones.importing import zones_from_file
from injects.common.errors import UserError
from tests.injects.alert_zones.files import box, feature, geojson, kml, zipped
from tests.support.tabletop import WITHOUT_WAVES, Tabletop, device_of, post_entry, signed_in

CANCUN, RIVIERA, COZUMEL, TABASCO = "mx-cancun-isla-mujeres", "mx-riviera-maya", "mx-cozumel", "mx-tabasco"
MEXICO = built_in_zones("MX")


@pytest.fixture
def submit(play, facilitator):
    client = signed_in(facilitator)

    def post(route="zones", **changes):
        coast = fresh(play.mexico).coast
        fields = {"seen": version(coast), **{f"name-{zone.key}": zone.name for zone in coast}} | changes
        return client.post(reverse(route, args=[play.exercise.pk, play.mexico.pk]), fields, follow=True)

    return post


def fresh(group):
    return Group.objects.get(pk=group.pk)


def names(group):
    return [zone.name for zone in fresh(group).coast]


def levels(play, group):
    return {zone.name: each.level for zone, each in play.record.zone_products(fresh(group)).items() if each}


def merge(group, *keys, name="Caribe"):
    change_coast(group, merged(fresh(group).coast, keys, name))


def issue(play, group, level, keys):
    play.wait(seconds=1)
    return play.issue(fresh(group), level, zones=picked_zones(fresh(group), keys))


def regroup(group, **changes):
    group = fresh(group)
    return update_group(
        group, **{name: getattr(group, name) for name in ("name", "territory_key", "time_zone")} | changes
    )


def test_ticks_become_a_products_zones(play):
    assert picked_zones(play.mexico, [zone.key for zone in MEXICO]) is None
    assert picked_zones(play.mexico, []) == []
    assert picked_zones(play.mexico, [COZUMEL, TABASCO, COZUMEL]) == [TABASCO, COZUMEL]
    assert picked_zones(Group(name="Press"), []) is None
    with pytest.raises(ValidationError):
        picked_zones(play.mexico, ["hn-utila"])


def test_products_follow_a_rename_a_merge_a_split_and_the_way_back(play, submit):
    play.reach(2)
    issue(play, play.mexico, "warning", [RIVIERA, COZUMEL])
    submit(**{f"name-{COZUMEL}": "Isla <b>"})
    assert levels(play, play.mexico) == {"Riviera Maya": "warning", "Isla <b>": "warning"}
    assert "Isla <b>" not in submit(merge="", zones=[RIVIERA, COZUMEL]).text
    assert levels(play, play.mexico) == {"Riviera Maya + Isla <b>": "warning"}
    submit(split=fresh(play.mexico).coast[8].key)
    assert fresh(play.mexico).own_zones == []
    submit(merge="", zones=[RIVIERA, COZUMEL], merged_name="Caribe")
    assert levels(play, play.mexico) == {"Caribe": "warning"}
    submit(reset="")
    assert (fresh(play.mexico).coast, Product.objects.get().zones) == (MEXICO, [RIVIERA, COZUMEL])


@pytest.mark.parametrize(
    ("fields", "reason"),
    [
        ({"merge": "", "zones": [COZUMEL]}, "at least two zones"),
        ({f"name-{COZUMEL}": "yucatan"}, "Two zones would be called"),
        ({f"name-{COZUMEL}": " "}, "required"),
        ({f"name-{COZUMEL}": "x" * 81}, "at most 80"),
        ({f"name-{COZUMEL}": "Isla", "seen": "earlier"}, "have changed since"),
        ({"merge": "", "zones": [COZUMEL, RIVIERA]}, "14:07 UTC (Warning) is for Cozumel only"),
    ],
)
def test_a_change_that_cannot_be_made_says_why(play, submit, fields, reason):
    play.reach(2)
    issue(play, play.mexico, "warning", [COZUMEL])
    assert reason in submit(**fields).text
    assert fresh(play.mexico).coast == MEXICO


def test_saving_names_as_another_language_shows_them_changes_nothing(play, facilitator):
    (group,) = add_groups(play.exercise, [GroupPlan("US")])
    with translation.override("es"):
        fields = {f"name-{zone.key}": zone.name for zone in group.coast} | {"seen": version(group.coast)}
    assert fields["name-us-florida-keys"] != "Florida Keys"
    url = reverse("zones", args=[play.exercise.pk, group.pk])
    assert signed_in(facilitator).post(url, fields, headers={"Accept-Language": "es"}).status_code == 302
    assert fresh(group).own_zones == []


def test_an_import_is_previewed_before_it_is_saved(play, submit):
    play.reach(2)
    issue(play, play.mexico, "warning", [COZUMEL])
    preview = submit("import-zones", file=SimpleUploadedFile("zonas.kmz", zipped("doc.kml", kml())))
    assert "not on this coast:</span> Acapulco" in preview.text
    assert fresh(play.mexico).coast == MEXICO
    sealed = {name: preview.context[name] for name in ("previewed", "seen")}
    assert submit("import-zones", previewed=sealed["previewed"][1:]).status_code == 404
    for _twice in range(2):
        assert "The zones are saved." in submit("import-zones", **sealed).text
    assert levels(play, play.mexico) == {"Cozumel Norte": "warning", "Cozumel Sur": "warning"}

    issue(play, play.mexico, "advisory", [fresh(play.mexico).coast[0].key])
    assert "is for Cozumel Norte only" in submit(reset="").text


def test_a_countrys_own_zones_are_there_in_its_next_exercise(play, submit, facilitator):
    submit(merge="", zones=[RIVIERA, COZUMEL], merged_name="Caribe")
    assert (
        Tabletop(facilitator, ("MX", "HN", "CU"), WITHOUT_WAVES).groups[0].coast == fresh(play.mexico).coast != MEXICO
    )


def test_a_product_that_waited_offline_keeps_its_coast(play):
    play.reach(2)
    merge(play.mexico, RIVIERA, COZUMEL)
    assert issue(play, play.mexico, "watch", [zone.key for zone in MEXICO]).zones is None
    issue(play, play.mexico, "warning", [RIVIERA, COZUMEL])
    assert [name for name, level in levels(play, play.mexico).items() if level == "warning"] == ["Caribe"]


def test_one_for_part_of_a_zone_merged_meanwhile_divides_it_again(play):
    play.reach(2)
    merge(play.mexico, RIVIERA, COZUMEL)
    caribe = fresh(play.mexico).coast[8].key
    issue(play, play.mexico, "warning", [caribe])
    issue(play, play.mexico, "cancellation", [COZUMEL])
    assert levels(play, play.mexico) == {"Riviera Maya": "warning", "Cozumel": "cancellation"}
    issue(play, play.mexico, "advisory", [caribe])
    assert levels(play, play.mexico) == {"Riviera Maya": "advisory", "Cozumel": "advisory"}


def test_the_outbox_may_send_such_a_product_twice(play):
    play.reach(2)
    merge(play.mexico, RIVIERA, COZUMEL)
    fields = {"uid": uuid4(), "level": "warning", "has_picker": "on", "zones": [COZUMEL, CANCUN]}
    for _twice in range(2):
        assert post_entry(device_of(play.mexico), "product", play.mexico, **fields).status_code == 200
    assert (Product.objects.get().zones, fresh(play.mexico).coast) == ([CANCUN, COZUMEL], MEXICO)


def test_one_for_part_of_a_zone_imported_meanwhile_covers_just_the_same_points(play):
    play.reach(2)
    across = geojson(feature("Canal", [box(-87.3, 20.43, -86.7, 20.7)]))
    change_coast(play.mexico, zones_from_file(MEXICO, across).zones)
    product = issue(play, play.mexico, "warning", [COZUMEL])
    assert set(levels(play, play.mexico)) == {"Canal (Cozumel)", "Cozumel (the rest)"}
    covered = {spot for zone in fresh(play.mexico).coast if product.covers(zone) for spot in zone.spots}
    assert covered == MEXICO[9].spots


def test_zones_merged_between_reading_a_product_and_storing_it_are_followed(play):
    play.reach(2)
    stale = fresh(play.mexico)
    merge(play.mexico, RIVIERA, COZUMEL)
    play.issue(stale, "warning", zones=picked_zones(stale, [RIVIERA, COZUMEL]))
    assert levels(play, play.mexico) == {"Caribe": "warning"}


def test_an_office_that_has_issued_keeps_its_coast_under_another_name(play):
    town, unused = add_groups(play.exercise, [GroupPlan("MX", "Progreso"), GroupPlan("MX", "Cozumel")])
    play.reach(2)
    issue(play, town, "warning", [])
    assert "It keeps the zones that it had." in regroup(town, name="Port office")
    regroup(unused, name="Navy")
    assert (names(town), len(names(unused))) == (["Yucatán"], 11)
    change_coast(town, MEXICO)
    assert levels(play, town) == {"Yucatán": "warning"}


def test_a_country_is_changed_only_if_no_product_names_zones(play, facilitator):
    play.reach(2)
    merge(play.mexico, RIVIERA, COZUMEL)
    issue(play, play.mexico, "watch", [zone.key for zone in MEXICO])
    regroup(play.mexico, territory_key="BZ")
    assert list(levels(play, play.mexico)) == [zone.name for zone in built_in_zones("BZ")]
    with pytest.raises(ValidationError, match="no longer has these zones"):
        picked_zones(fresh(play.mexico), [COZUMEL])

    issue(play, play.mexico, "warning", ["bz-toledo"])
    fields = {"name": "", "territory_key": "MX", "time_zone": "UTC"}
    page = signed_in(facilitator).post(reverse("edit-group", args=[play.exercise.pk, play.mexico.pk]), fields)
    assert "Belize cannot change country" in page.text
    assert fresh(play.mexico).territory_key == "BZ"


def test_nor_while_the_group_may_have_one_waiting(play):
    play.reach(2)
    Group.objects.update(joined_at=timezone.now())
    with pytest.raises(UserError, match="not connected"):
        regroup(play.mexico, territory_key="BZ")
    mark_connected(play.exercise.pk, play.mexico.pk, play.mexico.pk)
    regroup(play.mexico, territory_key="BZ")
    assert names(play.mexico)[0] == "Corozal"


def test_nor_if_an_office_that_would_move_with_it_has_one(play):
    set_chain(play.exercise, read_outline("Mexico\n- Navy"), "MX")
    play.reach(2)
    issue(play, play.exercise.groups.get(name="Navy"), "warning", [COZUMEL])
    with pytest.raises(UserError, match="Navy cannot change country"):
        regroup(play.mexico, territory_key="BZ")
    assert fresh(play.mexico).territory_key == "MX"
