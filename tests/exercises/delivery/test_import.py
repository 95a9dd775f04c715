import csv
from io import StringIO
from random import Random

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import transaction
from django.urls import reverse

from exercises.delivery.contacts import contacts_of
from exercises.delivery.importing import ImportPlan, import_roster
from exercises.delivery.roster import read_roster
from exercises.reach import offices_above
from injects.common.errors import UserError
from tests.support.tabletop import signed_in

HEADINGS = "Group,Country,Time zone,Reports to,Contact name,Email"
CHAIN = """
Añasco,Puerto Rico,,West zone,Duty desk,"a@example.org; Night desk <b@example.org>"
West zone,PR,,Puerto Rico,,west@example.org
,Porto Rico,,,,
Belice,,,,,belize@example.org
Observers,,europe/paris,,,
"""


def rows(text, headings=HEADINGS):
    return read_roster(f"{headings}\n{text.strip()}".encode()).rows


def state(exercise):
    return {
        str(group): (group.territory_key, group.time_zone, str(group.above or ""), [*map(str, group.contacts.all())])
        for group in exercise.groups.all()
    }


@pytest.mark.parametrize(
    "headings",
    [
        HEADINGS,
        "Lista de contactos,,,,,\nGRUPO,País,Zona horaria,Depende de,Nombre,Correo electrónico",
        "Groupe,Pays,Fuseau horaire,Relève de,Nom du contact,Courriel",
    ],
)
def test_a_list_adds_groups_a_chain_and_contacts_once(play, headings):
    assert import_roster(play.exercise, rows(CHAIN, headings)) == (4, 4)
    assert import_roster(play.exercise, rows(CHAIN, headings)) == (0, 0)
    zone = "America/Puerto_Rico"
    assert state(play.exercise) == {
        "Belize": ("BZ", "America/Belize", "", ["belize@example.org"]),
        "Honduras": ("HN", "America/Tegucigalpa", "", []),
        "Cuba": ("CU", "America/Havana", "", []),
        "Añasco": ("PR", zone, "West zone", ["Duty desk (a@example.org)", "Night desk (b@example.org)"]),
        "West zone": ("PR", zone, "Puerto Rico", ["west@example.org"]),
        "Puerto Rico": ("PR", zone, "", []),
        "Observers": ("", "Europe/Paris", "", []),
    }


def test_a_town_is_not_taken_for_the_country_of_the_same_name(play):
    import_roster(play.exercise, rows("Granada,Nicaragua,,,,town@example.org\n,Granada,,,,island@example.org"))
    found = state(play.exercise)
    assert (found["Granada"][::3], found["Grenada"][::3]) == (
        ("NI", ["town@example.org"]),
        ("GD", ["island@example.org"]),
    )


def test_problems_are_given_by_row_and_nothing_is_imported(play):
    listed = rows("""
Good,,,,,good@example.org
,,,,,lost@example.org
A,Atlantis,,,,
B,,AST,,,
C,,,,,desk at example.org
D,,,Nobody,,
E,,,F,,
F,,,E,,
G,,,,Desk,
H,Cuba,,,,
H,Belize,,,,
""")
    before = state(play.exercise)
    assert [row for row, problem in ImportPlan(play.exercise, listed).problems] == [3, 4, 5, 6, 7, 8, 9, 10, 12]
    with pytest.raises(UserError, match="Row 3"):
        import_roster(play.exercise, listed)
    assert state(play.exercise) == before


def test_after_a_release_only_new_groups_can_be_placed_in_the_chain(play):
    import_roster(play.exercise, rows("Cuba,,,Belize,,"))
    play.reach(1)
    assert import_roster(play.exercise, rows("Cuba,,,Belize,,\nTown,,,Cuba,,")) == (1, 0)
    with pytest.raises(UserError, match="can no longer change"):
        import_roster(play.exercise, rows("Honduras,,,Belize,,"))


def test_a_file_is_previewed_then_imported_and_the_template_reads_back(play, facilitator):
    client, choose = signed_in(facilitator), reverse("import-contacts", args=[play.exercise.pk])
    preview = client.post(choose, {"file": SimpleUploadedFile("list.csv", (HEADINGS + CHAIN).encode())}, follow=True)
    assert "New groups: 4. New contacts: 4." in preview.text
    assert play.exercise.groups.count() == 3
    assert "Groups added: 4" in client.post(preview.request["PATH_INFO"], follow=True).text
    template = client.get(reverse("contacts-template", args=[play.exercise.pk])).content
    again = client.post(choose, {"file": SimpleUploadedFile("list.xlsx", template)}, follow=True)
    assert "already has everything" in again.text
    assert "No column is headed" in client.post(choose, {"file": SimpleUploadedFile("x.csv", b"a,b\n1,2")}).text


def test_any_list_is_refused_whole_or_imported_soundly(play):
    random, outcomes = Random(4), []
    names = ["Belize", "belice", "Cuba", "Zone", "ZONE", "Zóne", "Granada", "Grenada", "Trinidad", "Tobago", "the", "-"]
    emails = ["", "a@example.org", "A@EXAMPLE.ORG", "b@example.org\nc@example.org", '"Desk, 2" <d@example.org>']
    usual = [[*names, ""], ["", "", "", "Cuba", "NI"], ["", "", "", "UTC"], [""] * 24 + names, [""], emails]
    junk = [
        "\x00",
        "@",
        "<>",
        '"',
        "é@example.org",
        "x" * 300,
        "=1+1",
        "\u202e",
        "a@b",
        "ß",
        "a@..org",
        "Virgin Islands",
    ]
    for _ in range(200):
        text = StringIO()
        for _ in range(random.randint(1, 5)):
            csv.writer(text).writerow(random.choice(junk if random.random() < 0.04 else each) for each in usual)
        with transaction.atomic():
            before = state(play.exercise)
            try:
                listed = rows(text.getvalue())
                import_roster(play.exercise, listed)
            except UserError:
                outcomes.append("refused")
                assert state(play.exercise) == before
            else:
                outcomes.append("imported")
                assert import_roster(play.exercise, listed) == (0, 0), text.getvalue()
                groups = {group.pk: group for group in play.exercise.groups.all()}
                assert len({str(group).casefold() for group in groups.values()}) == len(groups)
                assert not any(group in offices_above(group, groups) for group in groups.values())
                assert all(each.email.endswith("@example.org") for each in contacts_of(play.exercise))
            transaction.set_rollback(True)
    assert min(outcomes.count("refused"), outcomes.count("imported")) > 40
