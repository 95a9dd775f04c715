"""People in a room, each with a browser of their own, doing things as they would by hand."""

import re

from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

PASSWORD = "high ground first"
LAPTOP = {"viewport": {"width": 1366, "height": 768}}
PHONE = {"viewport": {"width": 375, "height": 740}, "is_mobile": True, "has_touch": True}
IN_THE_MENU = {
    "Messages": "Ask the facilitator",
    "Received": "Note when a message arrived",
    "Survey": "Survey and drills",
}

# Generous, because it bounds a wait and measures nothing.
expect.set_options(timeout=30_000)


def button(page, name):
    return page.get_by_role("button", name=name, exact=True)


def link(page, name):
    return page.get_by_role("link", name=name, exact=True)


def issue_button(page):
    """The alert form's button, whose name ends with the chosen level."""
    return page.locator("#product-form .issuing > .primary")


def is_accessible(page):
    """axe's default rules, which leave out WCAG 2.2's size of targets, and that one."""
    page.wait_for_load_state()
    # A control that has scrolled half under a fixed bar would count as too small.
    page.evaluate("document.querySelectorAll('*').forEach((element) => element.scrollTop && element.scrollTo(0, 0))")
    options = {"resultTypes": ["violations"], "rules": {"target-size": {"enabled": True}}}
    found = Axe().run(page, options=options).response["violations"]
    faults = [(each["id"], each["nodes"][0]["html"]) for each in found]
    assert not faults, (page.url, faults)


def fits_its_screen(page):
    # Text can be seen before its styles have come.
    page.wait_for_load_state()
    assert page.evaluate("document.documentElement.scrollWidth") == page.viewport_size["width"], page.url


def is_usable(page):
    is_accessible(page)
    fits_its_screen(page)


def create_account(page, name, submit):
    page.get_by_label("Your name").fill(name)
    page.get_by_label("Email or user name").fill(name.lower())
    page.get_by_label("Password").fill(PASSWORD)
    button(page, submit).click()


def tick_countries(page, *names):
    """Tick each on New exercise or Add groups, typing the name of any that the scenario does not offer."""
    page.wait_for_load_state()
    for name in names:
        box = page.get_by_label(name, exact=True)
        if not box.is_visible():
            page.locator("#find-country").fill(name)
        box.check()


def choose_scenario(page, start_of_title):
    page.wait_for_load_state()
    key = page.locator("#scenario option", has_text=start_of_title).last.get_attribute("value")
    page.locator("#scenario").select_option(key)
    page.wait_for_url(f"**/?scenario={key}")


def unfold(page, summary):
    page.locator("summary", has_text=summary).click()


class Room:
    def __init__(self, browser, server):
        self.browser, self.server = browser, server
        self.contexts, self.script_errors = [], []

    def device(self, **options):
        context = self.browser.new_context(**(LAPTOP | options))
        self.contexts.append(context)
        context.on("weberror", lambda error: self.script_errors.append(str(error.error)))
        context.on("console", lambda line: "Content Security" in line.text and self.script_errors.append(line.text))
        context.on("dialog", lambda dialog: dialog.accept())
        return context.new_page()

    def close(self):
        for context in self.contexts:
            context.close()

    def first_facilitator(self):
        self.console = self.device()
        self.console.goto(self.server.setup_link)
        create_account(self.console, "Facilitator", "Create account")
        expect(self.console.get_by_role("heading", name="New exercise")).to_be_visible()
        return self.console

    def prepare(self, *countries):
        page = self.first_facilitator()
        tick_countries(page, *countries)
        button(page, "Create exercise").click()
        self.read_join_sheet()
        page.get_by_role("link", name="Go to the console").click()
        return page

    def read_join_sheet(self):
        """Read the groups' links, going on from the checklist if the exercise has just been created."""
        self.console.wait_for_url(re.compile("/(prepare|groups)/$"))
        if self.console.url.endswith("/prepare/"):
            self.console.goto(self.console.url.removesuffix("prepare/") + "groups/")
        expect(self.console.locator(".slip").first).to_be_visible()
        slips = {slip.get_attribute("aria-label"): slip for slip in self.console.locator(".slip:has(.code)").all()}
        self.links = {name: slip.locator("a.wide").inner_text() for name, slip in slips.items()}
        self.codes = {name: slip.locator(".code").inner_text() for name, slip in slips.items()}
        self.exercise_url = self.console.url.removesuffix("groups/")

    def join(self, country, page=None, **options):
        page = page or self.device(**options)
        page.goto(self.links[country])
        expect(page.get_by_role("heading", name=country, exact=True)).to_be_visible()
        return Table(page)

    def evaluator(self):
        team = self.console.context.new_page()
        team.goto(self.exercise_url + "team/")
        button(team, "Invite an evaluator").click()
        page = self.device()
        page.goto(team.get_by_label("Evaluator link").input_value())
        team.close()
        create_account(page, "Evaluator", "Create account and accept")
        expect(page.get_by_text("You are following as an evaluator")).to_be_visible()
        return page

    def projector(self):
        team = self.console.context.new_page()
        team.goto(self.exercise_url + "team/")
        page = self.device(viewport={"width": 1280, "height": 720})
        page.goto(team.locator("#projector-link").input_value())
        team.close()
        return page

    def step(self, *names):
        """Press the console's large button, once for each thing it should say."""
        for name in names:
            expect(self.console.locator("#next")).to_have_text(name)
            self.console.locator("#next").click()
            expect(self.console.locator("#next")).not_to_have_text(name)

    def skip_to_round(self, number):
        button(self.console, "Next round").click()
        self.step(f"Release inject {number}")

    def move_clock(self, time):
        button(self.console, "Move forward").click()
        self.console.get_by_label("Move scenario time forward").fill(time)
        button(self.console, "Move the clock").click()
        expect(self.console.locator("[data-clock=utc]")).to_contain_text(f"{time}:")

    def tile(self, country, page=None):
        return (page or self.console).locator(".tile", has_text=country)


class Table:
    """One device of a country group."""

    def __init__(self, page):
        self.page = page
        self.inject = page.locator(".inject:visible")

    def sees(self, title):
        expect(self.inject.locator("h2")).to_contain_text(title)

    def tab(self, name):
        """Open a tab, from the menu if the exercise does not use it."""
        tab = button(self.page.locator(".tabs"), name)
        if name in IN_THE_MENU and not tab.is_visible():
            self.page.locator("#more summary").click()
            tab = button(self.page, IN_THE_MENU[name])
        tab.click()
        expect(self.page.locator("[data-loading]:visible")).to_have_count(0)

    def question(self, number):
        return self.inject.locator(".question").nth(number - 1)

    def field(self, number):
        return self.question(number).locator("[data-typed]")

    def answer(self, *answers):
        """In order. A list ticks those choices, and text is typed."""
        for number, answer in enumerate(answers, 1):
            if isinstance(answer, list):
                for label in answer:
                    self.question(number).get_by_label(label, exact=True).check()
            elif answer is not None:
                self.field(number).fill(answer)

    def issue(self, level, text=""):
        self.tab("Alert")
        form = self.page.locator("#product-form")
        form.get_by_label(level, exact=True).check()
        if text:
            form.get_by_label("Text of the alert").fill(text)
        issue_button(self.page).click()
        self.tab("Injects")

    def log(self, text):
        self.tab("Log")
        self.page.get_by_label("What did you do?").fill(text)
        button(self.page, "Add to the log").click()
        self.tab("Injects")

    def is_saved(self):
        expect(self.page.get_by_text("All saved")).to_be_visible()

    def go_offline(self):
        self.page.context.set_offline(True)
        expect(self.page.get_by_text("Offline.", exact=True)).to_be_visible()

    def come_back(self):
        self.page.context.set_offline(False)
        expect(self.page.get_by_text("Offline.", exact=True)).to_be_hidden()
        self.is_saved()
