import pytest

from injects.scenarios.scenario import library
from tests.exercises.delivery.mail_server import MailServer
from tests.support.server import caribewave, give_database

pytestmark = pytest.mark.process

ADDRESS = "organiser@example.org"


def rehearse(folder, slug, url):
    give_database(folder)
    arguments = ("rehearse", slug, "--groups", "2", "--speed", "3600", "--email", ADDRESS)
    return caribewave(folder, *arguments, CARIBEWAVE_EMAIL_URL=url)


def test_each_message_is_mailed_once_and_in_order_even_those_for_some_groups_only(tmp_path):
    with MailServer() as server:
        done = rehearse(tmp_path, "mount-pelee-2023", server.url)
    assert (done.returncode, done.stderr) == (0, "")
    titles = [inject.title for inject in library()["mount-pelee-2023"].rounds]
    subjects = server.subjects(ADDRESS)
    assert len(subjects) == len(titles) == 9
    assert all("EXERCISE" in subject and title in subject for subject, title in zip(subjects, titles, strict=True))
    assert "took all 9 messages" in done.stdout


def test_a_refused_address_is_reported_with_the_servers_reason(tmp_path):
    with MailServer() as server:
        server.refusals[ADDRESS] = "550 No such mailbox"
        done = rehearse(tmp_path, "gulf-of-honduras-tabletop", server.url)
    assert done.returncode == 1
    assert "Only 0 of 5 messages were mailed" in done.stderr
    assert "No such mailbox" in done.stderr


def test_with_no_mail_server_it_says_so_before_playing(tmp_path):
    done = rehearse(tmp_path, "venezuela-2016", "")
    assert (done.returncode, done.stdout) == (1, "")
    assert "CARIBEWAVE_EMAIL_URL" in done.stderr
