import re
from datetime import timedelta
from io import BytesIO
from random import Random

import pytest
from django.test import Client
from PIL import Image

from exercises.control import corrections
from exercises.delivery.contacts import add_contact
from exercises.delivery.mail.sending import send_due
from exercises.models.delivery import Mail
from injects.bulletins.writers.text import write_text
from injects.models import StoredFile
from injects.storage.attachments import save_file
from tests.exercises.delivery.happenings import BELIZE, CUBA, say, subjects
from tests.exercises.delivery.mail_server import text_of
from tests.support.attachments import pdf, picture
from tests.support.tabletop import pdf_text


def links_in(mail):
    return re.findall(r"http://testserver(\S+)", text_of(mail))


def test_a_mail_holds_the_mark_the_time_and_the_bulletin(smtp, run):
    release = run.reach(2)
    send_due()
    text = text_of(smtp.inbox(BELIZE)[1])
    mark = "EXERCISE - Test run - This is only an exercise."
    assert text.startswith(mark)
    assert text.endswith(f"{write_text(release.inject.content.bulletin)}\n{mark}\n")
    assert "Scenario time: 23 March 2023, 14:07 UTC (08:07 local, UTC−6)" in text


def test_only_pressing_the_button_confirms_and_only_once(smtp, run):
    say(run, "One")
    send_due()
    [link] = links_in(smtp.inbox(CUBA)[0])
    reader, confirmed = Client(enforce_csrf_checks=True), Mail.objects.exclude(confirmed_at=None)
    opened = [reader.get(link), reader.head(link), reader.get(link, {"received": "yes"}), reader.post(link)]
    assert ([each.status_code for each in opened], confirmed.count()) == ([200] * 4, 0)
    assert "Receipt confirmed" in reader.post(link, {"received": "yes"}, follow=True).text
    first = confirmed.get(contact__email=CUBA).confirmed_at
    reader.post(link, {"received": "yes"})
    assert confirmed.get().confirmed_at == first
    assert timedelta() < first - confirmed.get().sent_at


@pytest.mark.parametrize(
    "typed",
    ["Map\r\nBcc: other@example.org", "=?utf-8?q?=0ABcc:_other@example.org?=", 'Añasco, "zona" <b>2</b>; ' * 4 + "é"],
)
def test_typed_text_stays_text(smtp, run, typed):
    add_contact(run.cuba, CUBA, typed[:40])
    say(run, typed, body=".\n.dot\n<b>bold</b>", attachments=[save_file(f"{typed}.png", picture())])
    send_due()
    [mail] = smtp.inbox(CUBA)
    assert [str(mail["Subject"])] == subjects(" ".join(typed.split()))
    assert [each.addr_spec for each in mail["To"].addresses] == [CUBA]
    assert not any(part["Bcc"] or part.defects for part in mail.walk())
    assert "\n.\n.dot\n<b>bold</b>\n" in text_of(mail)
    assert "<b>" not in mail.get_body(("html",)).get_content()


def test_marked_copies_are_attached_and_a_large_one_is_linked(smtp, run):
    noise = BytesIO()
    Image.frombytes("RGB", (1900, 1900), Random(1).randbytes(3 * 1900**2)).save(
        noise, "JPEG", quality=92, subsampling=0
    )
    files = [save_file("survey.jpg", noise.getvalue()), save_file("plan.pdf", pdf()), save_file("map.png", picture())]
    release = say(run, "Maps", [run.cuba], attachments=files)
    send_due()
    [mail] = smtp.inbox(CUBA)
    attached = {part.get_filename(): part.get_content() for part in mail.iter_attachments()}
    assert list(attached) == ["EXERCISE-plan.pdf", "EXERCISE-map.jpg"]
    assert "EXERCISE" in pdf_text(attached["EXERCISE-plan.pdf"])
    confirm, large = links_in(mail)
    assert Client().get(large).content == bytes(StoredFile.objects.get(pk=files[0].digest).marked)
    assert Client().get(confirm.replace("?", f"{save_file('other.pdf', pdf(1)).digest}/?")).status_code == 404
    run.do(corrections.recall, release)
    assert Client().get(large).status_code == 404
