from playwright.sync_api import expect

from tests.browser.room import PHONE, button, is_usable, link


def test_a_group_writes_its_procedure_on_a_phone_and_has_it_at_hand_offline(room):
    room.prepare("Mexico")
    phone = room.join("Mexico", **PHONE | {"viewport": {"width": 320, "height": 640}})
    page = phone.page
    page.goto(page.url.split("#")[0] + "procedure/")
    link(page, "Add a rule").click()
    page.get_by_label("Felt shaking").select_option(label="Things fall (VI or more)")
    page.get_by_role("group", name="Magnitude").get_by_label("at least").fill("7,1")
    page.get_by_label("Warning", exact=True).check()
    is_usable(page)
    button(page, "Save").click()
    link(page, "Edit: Targets and times").click()
    page.get_by_label("Issue within").fill("5")
    page.locator(".zone-times input[type=number]").first.fill("45")
    is_usable(page)
    button(page, "Save").click()
    expect(page.get_by_text("Issue within 5 min")).to_be_visible()
    is_usable(page)

    link(page, "Back to the exercise").click()
    expect(page.locator("#procedure")).to_contain_text("Issue within 5 min")
    page.wait_for_load_state()
    phone.tab("Alert")
    phone.go_offline()
    page.get_by_text("Your procedure", exact=True).click()
    expect(page.locator("#procedure").get_by_text("Magnitude 7.1 or more")).to_be_visible()
    expect(link(page, "Edit or print it")).to_be_hidden()
