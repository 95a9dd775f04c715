from playwright.sync_api import expect

from tests.browser.room import is_accessible, link

COUNTRIES = ("Aruba", "Belize", "Cuba", "Curaçao", "Guatemala", "Haiti", "Honduras", "Jamaica", "Mexico")


def test_typing_part_of_a_name_without_its_accent_leaves_that_group_on_the_page(room):
    page = room.prepare(*COUNTRIES)
    page.goto(room.exercise_url + "survey/")
    page.wait_for_load_state()
    box, names = page.get_by_label("Find a group"), page.get_by_role("main").get_by_role("listitem")
    box.fill("CURAC")
    expect(names).to_have_text(["Curaçao"])
    expect(page.get_by_role("search").get_by_role("status")).to_have_text("Groups found: 1")
    is_accessible(page)
    box.fill("Atlantis")
    expect(page.get_by_text("No group on this page has that name.")).to_be_visible()
    expect(link(page, "Curaçao")).to_be_hidden()
    box.fill("")
    expect(names).to_have_text(list(COUNTRIES))
