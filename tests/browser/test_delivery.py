import re

from playwright.sync_api import expect

from tests.browser.room import PHONE, Room, button
from tests.exercises.delivery.mail_server import MailServer, text_of
from tests.support.server import Server

CONTACTS = b"Country,Contact name,Email\nBelize,Duty desk,belize@example.org\nCuba,,cuba@example.org\n"


def test_a_dummy_message_is_mailed_confirmed_and_counted(browser, tmp_path):
    with MailServer() as smtp, Server(tmp_path, CARIBEWAVE_EMAIL_URL=smtp.url) as server:
        smtp.refusals["cuba@example.org"] = "550 No such user"
        room = Room(browser, server)
        console = room.prepare("Belize", "Cuba")
        expect(console.locator("#delivery")).to_contain_text("no group has a contact yet")
        console.locator("#next").click()

        page = console.context.new_page()
        page.goto(room.exercise_url + "delivery/")
        page.get_by_role("link", name="Import a spreadsheet").click()
        page.get_by_label("File").set_input_files({"name": "list.csv", "mimeType": "text/csv", "buffer": CONTACTS})
        button(page, "Read it").click()
        button(page, "Import").click()
        button(page, "Send a dummy message").click()
        expect(console.locator("#delivery")).to_contain_text(re.compile(r"1 sent\s+· 1 failed.*No such user", re.S))

        reader = room.device(**PHONE)
        reader.goto(re.search(r"http://\S+", text_of(smtp.inbox("belize@example.org")[0]))[0])
        button(reader, "I received this message").click()
        expect(reader.get_by_role("heading", name="Receipt confirmed")).to_be_visible()
        expect(console.locator("#delivery")).to_contain_text("1 of 2 confirmed by mail")
        expect(page.get_by_role("rowheader")).to_have_text(["Cuba", "Belize"])
        room.close()
    assert room.script_errors == []
    assert "Traceback" not in server.output, server.output
