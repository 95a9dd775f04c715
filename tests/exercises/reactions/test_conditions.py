"""What meets each kind of condition, and what does not."""

import pytest

from exercises.chain.passing import pass_on
from exercises.control import controls, corrections
from exercises.models import Exercise, Screen
from exercises.reactions.history import fired
from exercises.responses import entries, products
from exercises.responses.answers import save_answer
from exercises.setup.recipients import address_injects
from injects.scenarios.conditions import AnswerGiven, CoastThreatened, EarlyAllClear, LevelInForce, NoProduct
from injects.scenarios.questions import Question
from tests.support.reactions import WARNED, World, reaction
from tests.support.tabletop import SCENARIO, at

NEEDLESS = LevelInForce(levels=("warning",), where="safe")
SILENT = NoProduct(by_minutes=15, where="threatened")


def bodies(world):
    return [each.release.inject.content.body for each in fired(world.record)]


def test_only_a_product_that_reaches_people_moves_the_world(facilitator):
    world = World(facilitator, reaction(WARNED), countries=("BZ", "HN", "CU", "JM"))
    world.reach(2)
    world.issue(world.belize, "warning", zones=["bz-toledo"])
    world.issue(world.belize, "cancellation", must_be_complete=True)
    world.issue(world.honduras, "warning", must_be_complete=True, recipients=["public"])
    products.withdraw_product(world.issue(world.cuba, "warning"), world.envelope())
    world.issue(world.groups[3], "watch")
    assert world.told() == ["Belize"]
    assert bodies(world) == ["At Toledo."]


@pytest.mark.parametrize("name", ["toledo", "bz-toledo", "Punta Gorda"])
def test_a_named_zone_is_found_after_it_is_merged_and_renamed(facilitator, name):
    world = World(facilitator, reaction(LevelInForce(levels=("warning",), where="named", zone=name)))
    south = {"key": "south", "written": "The south", "parts": ["bz-stann-creek", "bz-toledo"]}
    world.belize.own_zones = [{"key": "north", "written": "The north", "parts": ["bz-corozal"]}, south]
    world.belize.save()
    world.reach(2)
    world.issue(world.belize, "warning", zones=["north"])
    world.issue(world.honduras, "warning")
    assert world.told() == []
    world.issue(world.belize, "warning", zones=["south"])
    assert (world.told(), bodies(world)) == (["Belize"], ["At The south."])


def test_no_evacuation_is_needless_before_a_message_or_on_a_coast_that_a_later_one_threatens(facilitator):
    world = World(facilitator, reaction(NEEDLESS), countries=("BZ", "BB", "CU"))
    world.reach(1)
    for group in world.groups:
        world.issue(group, "warning")
    assert world.told() == []
    world.reach(2)
    assert world.told() == ["Barbados"]


@pytest.mark.slow
def test_computed_heights_tell_a_safe_zone_from_a_threatened_one(facilitator):
    unwarned = reaction(NoProduct(by_minutes=26, where="threatened"), title="Unwarned")
    world = World(facilitator, reaction(NEEDLESS), unwarned, countries=("MX", "MX", "MX"), scenario=SCENARIO)
    world.connect(*world.groups)
    world.reach(3)
    quintana_roo = ["mx-cancun-isla-mujeres", "mx-riviera-maya", "mx-cozumel", "mx-costa-maya-chetumal"]
    for group, zones in zip(world.groups, [quintana_roo, [*quintana_roo, "mx-tabasco"], ["mx-cozumel"]], strict=True):
        world.issue(group, "warning", zones=zones)
    world.after(minutes=5)
    assert [(each.group, each.title) for each in fired(world.record)] == [
        (world.groups[1], "Jam"),
        (world.groups[2], "Unwarned"),
    ]
    assert bodies(world) == ["At Tabasco.", "At Costa Maya–Chetumal."]


def test_a_coast_is_threatened_or_safe_only_once_its_messages_say_so(facilitator):
    both = reaction(CoastThreatened(), title="Yes"), reaction(CoastThreatened(threatened=False), title="No")
    world = World(facilitator, *both, countries=("BZ", "BB", "CU"))
    world.reach(1)
    assert world.after() == []
    world.reach(2)
    assert world.after() == [("Belize", "Yes"), ("Barbados", "No")]
    world.reach(3)
    assert world.after()[2:] == [("Cuba", "Yes")]


def test_an_all_clear_is_early_until_the_final_message_unless_a_recalled_one_misled_the_group(facilitator):
    world = World(facilitator, reaction(EarlyAllClear()), countries=("BZ", "HN", "CU", "BB"))
    world.reach(4)
    world.issue(world.belize, "all-clear")
    world.issue(world.groups[3], "all-clear")
    assert world.told(seconds=5) == ["Belize"]
    final = world.reach(5)
    world.issue(world.honduras, "all-clear")
    assert world.told(seconds=5) == ["Belize"]
    world.do(corrections.recall, final)
    world.do(corrections.undo_jump)
    world.wait(seconds=5)
    world.issue(world.cuba, "all-clear")
    assert world.told() == ["Belize", "Cuba"]


def answer_level(world, group, level):
    inject = world.round(2).inject
    number = [each.name for each in inject.written.questions].index("level") + 1
    standing = world.record.answers(group, inject)[number - 1].standing
    save_answer(group, world.envelope(), inject, number, [level], replaces=[each.uid for each in standing])


def test_an_answer_counts_once_it_has_been_left_alone(facilitator):
    chose = reaction(AnswerGiven(question="level", choices=("watch", "none")), title="With")
    other = reaction(AnswerGiven(question="level", choices=("watch", "none"), without=True), title="Without")
    world = World(facilitator, chose, other)
    world.reach(2)
    answer_level(world, world.belize, "watch")
    answer_level(world, world.honduras, "watch")
    assert world.after(seconds=3) == []
    answer_level(world, world.honduras, "warning")
    assert world.after(seconds=10) == [("Belize", "With"), ("Honduras", "Without")]


def test_an_answer_to_a_recalled_inject_or_to_what_is_gone_is_no_ground(facilitator):
    gone = AnswerGiven(question="deleted"), AnswerGiven(question="level", choices=("gone",), without=True)
    world = World(facilitator, reaction(*gone, needs="any", title="Gone"), reaction(AnswerGiven(question="level")))
    release = world.reach(2)
    answer_level(world, world.belize, "watch")
    world.do(corrections.recall, release)
    world.do(corrections.undo_jump)
    assert world.after(minutes=1) == []
    world.reach(2)
    assert world.after(minutes=1) == world.after(minutes=1) == [("Belize", "Jam")]


def test_a_reaction_can_wait_for_the_answer_to_another(facilitator):
    first = reaction(WARNED, questions=(Question(text="Sail?", kind="yes-no", name="sail"),))
    world = World(facilitator, first, reaction(AnswerGiven(question="sail", choices=("yes",)), title="Sailed"))
    world.reach(2)
    world.issue(world.belize, "warning")
    world.after()
    save_answer(world.belize, world.envelope(), fired(world.record)[0].release.inject, 1, ["yes"])
    assert world.after(minutes=1) == [("Belize", "Jam"), ("Belize", "Sailed")]


@pytest.mark.parametrize(("needs", "told"), [("all", ["Belize"]), ("any", ["Belize", "Honduras", "Cuba"])])
def test_several_conditions_need_all_or_any(facilitator, needs, told):
    world = World(facilitator, reaction(CoastThreatened(), WARNED, needs=needs))
    world.reach(2)
    world.issue(world.belize, "warning")
    world.issue(world.cuba, "warning")
    assert world.told() == told


def test_a_reaction_lapses_with_its_time_or_with_the_groups_own_first_wave(facilitator):
    limited = reaction(WARNED, until_minutes=10, title="Until"), reaction(WARNED, before_wave=True, title="Before")
    world = World(facilitator, *limited)
    world.reach(3)
    world.issue(world.belize, "warning")
    world.issue(world.honduras, "warning", zones=["hn-cortes"])  # Reached at 14:15.
    assert world.after() == world.after(minutes=2) == [("Belize", "Before")]


@pytest.fixture
def quiet(facilitator):
    world = World(facilitator, reaction(SILENT))
    world.connect(*world.groups)
    world.reach(2)
    return world


def test_silence_is_told_to_a_threatened_group_once_a_dead_socket_would_have_shown(quiet):
    quiet.issue(quiet.honduras, "information")
    assert quiet.told(minutes=7) == quiet.told(minutes=1, seconds=5) == []
    assert quiet.told(seconds=25) == ["Belize"]
    assert fired(quiet.record)[0].at == at(14, 15, 30)


def test_minutes_that_the_clock_jumped_are_still_owed(quiet):
    quiet.wait(minutes=1)
    quiet.do(controls.advance, quiet.exercise, at(14, 24))
    assert quiet.told(minutes=6) == []
    assert quiet.told(minutes=1, seconds=30) == ["Belize", "Honduras"]


def test_a_whole_discussion_is_time_enough_but_a_group_only_now_threatened_gets_its_own(quiet):
    quiet.wait(minutes=1)
    release = quiet.reach(3)
    quiet.wait(seconds=1)
    for group in (quiet.belize, quiet.cuba):
        entries.confirm_receipt(group, quiet.envelope(), release)
    assert quiet.told() == ["Belize"]
    assert quiet.told(minutes=1) == ["Belize", "Honduras"]
    assert quiet.told(minutes=2) == ["Belize", "Honduras", "Cuba"]


def test_a_phone_that_is_cut_off_is_given_time_to_send_what_it_holds(quiet):
    Screen.objects.all().delete()
    made = quiet.envelope()
    assert quiet.told(minutes=12) == []
    quiet.connect(quiet.belize, quiet.honduras)
    assert quiet.told(seconds=1) == []
    products.issue_product(quiet.belize, entries.Envelope(made_at=made.made_at, arrived_at=quiet.now), level="warning")
    assert quiet.told(seconds=5) == ["Honduras"]


def test_a_silence_is_recalled_if_a_second_phone_had_the_product_all_along(quiet):
    made_at = quiet.now
    assert quiet.told(minutes=9) == ["Belize", "Honduras"]
    quiet.wait(minutes=1)
    products.issue_product(quiet.belize, entries.Envelope(made_at=made_at, arrived_at=quiet.now), level="warning")
    quiet.issue(quiet.honduras, "warning")
    assert quiet.told() == quiet.told(minutes=2) == ["Honduras"]


def test_simulated_groups_need_no_screen_and_silence_lapses_with_the_threat(facilitator):
    late = reaction(NoProduct(by_minutes=271), title="Late")
    world = World(facilitator, reaction(NoProduct(by_minutes=9, levels=("warning",))), late)
    Exercise.objects.update(simulated=True)
    world.reach(2)
    world.issue(world.belize, "watch")
    world.issue(world.honduras, "warning", zones=["hn-utila"])
    assert world.told(minutes=2) == ["Belize", "Cuba"]
    world.reach(5)
    assert world.told(minutes=20) == ["Belize", "Cuba"]


def test_an_office_under_a_warning_from_above_is_not_silent_nor_to_blame_for_it(facilitator):
    jam, needless = reaction(WARNED, recipients=("Port",)), reaction(NEEDLESS, title="Needless")
    world = World(facilitator, reaction(NoProduct(by_minutes=9), title="Silent"), jam, needless, countries=["BB"] * 3)
    Exercise.objects.update(simulated=True)
    national, office, _alone = world.groups
    office.above, office.name = national, "Port"
    office.save()
    address_injects(world.exercise)
    release = world.reach(2)
    pass_on(national, world.envelope(), release, [office])
    world.issue(national, "warning", recipients=["local-authorities"], channels=["phone"])
    world.after(minutes=3)
    world.after(minutes=1)
    sent = [(world.groups.index(each.group), each.title) for each in fired(world.record)]
    assert sent == [(0, "Needless"), (1, "Jam"), (2, "Silent")]


def test_an_office_that_spans_zones_is_under_the_highest_level_among_them(facilitator):
    world = World(facilitator, reaction(WARNED, recipients=("Port",)), countries=["MX", "MX", "BB"])
    Exercise.objects.update(simulated=True)
    national, office, _other = world.groups
    first, second, *_others = national.coast
    office.above, office.name = national, "Port"
    office.own_zones = [first.model_copy(update={"key": "both", "parts": first.parts + second.parts}).model_dump()]
    office.save()
    address_injects(world.exercise)
    pass_on(national, world.envelope(), world.reach(2), [office])
    sent = {"recipients": ["local-authorities"], "channels": ["phone"]}
    world.issue(national, "warning", zones=[first.key], **sent)
    world.wait(seconds=1)
    world.issue(national, "information", zones=[second.key], **sent)
    assert world.told(minutes=3) == ["Port"]
