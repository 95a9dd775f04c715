"""The picker, and levels by zone on each live screen."""

import re

import pytest
from django.template.loader import render_to_string
from django.urls import reverse

from exercises.chain.outline import read_outline, set_chain
from exercises.control import controls
from exercises.setup.preparation import GroupPlan, add_groups
from exercises.setup.rezoning import change_coast
from injects.alert_zones.editing import merged
from tests.support.tabletop import device_of, signed_in

CARIBBEAN = ["mx-cancun-isla-mujeres", "mx-riviera-maya", "mx-cozumel", "mx-costa-maya-chetumal"]


@pytest.fixture
def warned(play):
    play.reach(2)
    play.issue(play.mexico, "warning", zones=CARIBBEAN)
    play.wait(seconds=1)
    play.issue(play.mexico, "advisory", zones=["mx-yucatan"])
    play.issue(play.honduras, "warning")
    return play


def parts(client, kind, subject):
    return client.get(reverse("live", args=[kind, subject.pk])).json()["parts"]


def words(fragment):
    return " ".join(re.sub("<.*?>", " ", fragment["html"]).split())


def titles(client, kind, subject, **query):
    return re.findall("<title>(.*?)</title>", client.get(reverse("live-map", args=[kind, subject.pk]), query).text)


def picker(group):
    return render_to_string("zones/picker.html", {"group": group})


def test_the_picker_is_folded_with_all_ticked_and_is_the_same_whatever_has_been_released(play):
    before = picker(play.mexico)
    assert (before.count(" checked>"), "All 11 zones" in before, " open" in before) == (11, True, False)
    play.reach(3)
    assert picker(play.mexico) == before


def test_a_group_with_one_zone_sees_no_picker(play):
    for group in add_groups(play.exercise, [GroupPlan("MX", "Progreso"), GroupPlan(name="Press")]):
        assert "<details" not in picker(group)


def test_an_open_page_is_told_of_new_zones_and_which_they_replace(play):
    phone = device_of(play.mexico)
    before = parts(phone, "group", play.mexico)["coast"]["data"]
    change_coast(play.mexico, merged(play.mexico.coast, CARIBBEAN[1:3]))
    after = parts(phone, "group", play.mexico)["coast"]["data"]
    fetched = phone.get(reverse("zone-picker", args=[play.mexico.pk])).text
    assert before != after
    assert f'data-zones="{after}"' in fetched
    assert re.findall('data-replaced="(.*?)"', fetched) == ["mx-cozumel mx-riviera-maya"]


def test_a_tile_and_the_header_say_how_much_of_the_coast_is_warned(warned, facilitator):
    console = parts(signed_in(facilitator), "console", warned.exercise)
    assert "Mexico Warning 4 of 11 zones Warning Cancún–Isla Mujeres," in words(console[f"tile-{warned.mexico.pk}"])
    assert "Advisory Yucatán Nothing issued Tamaulipas" in words(console[f"tile-{warned.mexico.pk}"])
    assert "zones" not in words(console[f"tile-{warned.honduras.pk}"])
    assert words(parts(device_of(warned.mexico), "group", warned.mexico)["extent-content"]) == "4 of 11 zones"


def test_an_offices_tile_has_the_national_level_for_its_own_zone(play, facilitator):
    set_chain(play.exercise, read_outline("Mexico\n- Cozumel\n- Tampico"), "MX")
    play.reach(2)
    play.issue(play.mexico, "warning", zones=CARIBBEAN)
    console = parts(signed_in(facilitator), "console", play.exercise)
    tiles = {str(group): words(console[f"tile-{group.pk}"]) for group in play.exercise.groups.all()}
    assert tiles["Cozumel"].startswith("Cozumel Warning Issued by Mexico")
    assert tiles["Tampico"].startswith("Tampico Nothing issued")


def test_the_projector_has_the_zones_only_between_rounds(warned, facilitator):
    staff = signed_in(facilitator)
    assert "Cozumel: Warning" not in titles(staff, "projector", warned.exercise)
    warned.do(controls.next_round, warned.round(2))
    drawn = titles(staff, "projector", warned.exercise)
    assert {"Cozumel: Warning", "Yucatán: Advisory", "Honduras: Warning"} <= set(drawn)
    assert "Utila: Warning" not in drawn
    stage = words(parts(staff, "projector", warned.exercise)["stage-levels"])
    assert "Mexico Warning 4 of 11 zones 14:07 UTC Cancún–Isla Mujeres, Riviera Maya" in stage


def test_a_groups_close_map_has_its_own_zones_and_is_drawn_again_when_they_change(warned):
    phone = device_of(warned.mexico)
    drawn = titles(phone, "group", warned.mexico, view="close")
    assert {"Cozumel: Warning", "Yucatán: Advisory", "Tabasco: Nothing issued"} <= set(drawn)
    assert not [title for title in drawn if title.endswith("Warning") and "Honduras" in title]
    before = parts(phone, "group", warned.mexico)["own-levels"]
    warned.issue(warned.mexico, "watch", zones=["mx-tabasco"])
    assert parts(phone, "group", warned.mexico)["own-levels"] != before
