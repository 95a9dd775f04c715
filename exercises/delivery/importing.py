"""Work out what a list of groups and contacts would add to an exercise, and add it: all or nothing."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from django.db import transaction
from django.utils.translation import gettext as _

from exercises.common.languages import read_tag, usual_language
from exercises.delivery.addresses import read_addresses
from exercises.delivery.contacts import LONGEST_NAME as LONGEST_CONTACT
from exercises.delivery.contacts import contacts_of, store_contact
from exercises.delivery.roster import MAX_ROWS, Row
from exercises.live.changes import announce
from exercises.locks import locking
from exercises.models import Exercise, Group, Release
from exercises.setup.naming import country_called, name_key
from exercises.setup.preparation import LONGEST_NAME, MAX_GROUPS, GroupPlan, add_groups, usual_zone
from exercises.setup.tracks import likely_tracks, put_below
from injects.common.errors import UserError
from injects.geography.names import fold
from injects.geography.territories import TERRITORIES
from injects.geography.time_zones import zone_called


@dataclass(eq=False)
class Office:
    """A group that the exercise has or the list names."""

    name: str
    group: Group | None = None
    country: str = ""
    zone: str = ""
    above: "Office | None" = None
    placed_in: int = 0  # The row that says whom it reports to.
    known: set[str] = field(default_factory=set)
    contacts: list[tuple[str, str, str]] = field(default_factory=list)  # To add: address, name and any language.
    # Of the contacts that it already has, by address.
    languages: dict[str, str] = field(default_factory=dict)
    new_languages: dict[str, str] = field(default_factory=dict)
    part: int = 0  # Its track.

    @property
    def country_key(self) -> str:
        return self.country or ("" if self.group else country_called(self.name))

    @property
    def country_name(self) -> str:
        return str(TERRITORIES[self.country_key].name) if self.country_key else ""

    @property
    def time_zone(self) -> str:
        return self.zone or usual_zone(self.country_key)

    @property
    def language(self) -> str:
        """The language of a contact whose row gives none."""
        return usual_language(self.country_key)

    @property
    def is_changed(self) -> bool:
        return bool(not self.group or self.contacts or self.new_languages or self.is_moved)

    @property
    def is_moved(self) -> bool:
        if not (self.group and self.above):
            return False
        return self.above.group is None or self.above.group.pk != self.group.above_id

    @property
    def chain(self) -> list["Office"]:
        """The offices above this one, nearest first. It includes itself if they form a loop."""
        found: dict[Office, None] = {}
        step = self.above
        while step and step not in found:
            found[step], step = None, step.above
        return list(found)


class ImportPlan:
    """The changes that an import would make, and its problems, worked out without writing anything."""

    def __init__(self, exercise: Exercise, rows: Sequence[Row]) -> None:
        self.exercise = exercise
        self.problems: list[tuple[int, str]] = []
        self.remarks: list[tuple[int, str]] = []
        self._has_released = Release.objects.filter(inject__exercise=exercise).exists()
        self._load_existing()
        placed = []
        for row in rows:
            try:
                placed.append((row, self._office_in(row)))
            except UserError as problem:
                self.problems.append((row.number, str(problem)))
        for step in (self._locate, self._add_contacts, self._place):
            for row, office in placed:
                try:
                    step(row, office)
                except UserError as problem:
                    self.problems.append((row.number, str(problem)))
        self._refuse_loops()
        self._inherit()
        self.problems = sorted(set(self.problems))

    def _load_existing(self) -> None:
        groups = list(self.exercise.groups.all())
        own = {each.pk: Office(str(each), each, each.territory_key, each.time_zone, part=each.part) for each in groups}
        for group in groups:
            own[group.pk].above = own[group.above_id] if group.above_id else None
        for contact in contacts_of(self.exercise):
            own[contact.group_id].known.add(contact.email.lower())
            own[contact.group_id].languages[contact.email.lower()] = contact.language
        self.offices = list(own.values())
        self._room = MAX_ROWS - sum(len(office.known) for office in self.offices)
        self._exact = {office.name.casefold(): office for office in self.offices}
        plain = [office for office in self.offices if country_called(office.name) in ("", office.country_key)]
        self._loose = {name_key(office.name): office for office in reversed(plain)}

    def _find(self, name: str) -> Office | None:
        return self._exact.get(name.casefold()) or self._loose.get(name_key(name))

    def _office_in(self, row: Row) -> Office:
        name = row.group or row.country
        if not name:
            raise UserError(_("Give the group or its country on every row."))
        if len(name) > LONGEST_NAME:
            raise UserError(
                _("Shorten “%(name)s…” to %(most)d characters.") % {"name": name[:30], "most": LONGEST_NAME}
            )
        if not row.group and (key := self._country(name)):
            name = str(TERRITORIES[key].name)
        office = self._find(name)
        # Granada is Grenada, unless the row puts it in Nicaragua.
        if office and (name.casefold() in self._exact or _may_be_in(office, self._country(row.country))):
            return office
        if len(self.offices) >= MAX_GROUPS:
            raise UserError(_("An exercise takes up to %(most)d groups.") % {"most": MAX_GROUPS})
        office = self._exact[name.casefold()] = Office(name, country=self._country(row.country))
        if country_called(name) in ("", office.country_key):
            self._loose.setdefault(name_key(name), office)
        self.offices.append(office)
        return office

    def _country(self, text: str) -> str:
        key = text.upper() if text.upper() in TERRITORIES else country_called(text)
        if text and not key and fold(text) not in self.exercise.far_regions:
            raise UserError(_("“%(name)s” is not one of the 48 countries and territories.") % {"name": text[:80]})
        return key

    def _locate(self, row: Row, office: Office) -> None:
        country, zone = self._country(row.country), zone_called(row.zone)
        if row.zone and not zone:
            raise UserError(
                _("“%(zone)s” is not a time zone. Write it like America/Puerto_Rico, or leave it empty.")
                % {"zone": row.zone[:80]}
            )
        facts = {"group": office.name}
        if office.group:
            if country not in ("", office.country) or zone not in ("", office.zone):
                remark = _("%(group)s keeps its country and time zone. Change them under Groups.")
                self.remarks.append((row.number, remark % facts))
        elif len({country, office.country} - {""}) > 1 or len({zone, office.zone} - {""}) > 1:
            raise UserError(_("An earlier row gives %(group)s another country or time zone.") % facts)
        else:
            office.country, office.zone = office.country or country, office.zone or zone

    def _add_contacts(self, row: Row, office: Office) -> None:
        addresses, language = read_addresses(row.email), read_tag(row.language)
        if row.name and not addresses:
            raise UserError(_("“%(name)s” has no email address.") % {"name": row.name[:80]})
        for address, name in addresses:
            if address.lower() not in office.known:
                if self._room <= 0:
                    raise UserError(_("An import can bring an exercise up to %(most)d contacts.") % {"most": MAX_ROWS})
                self._room -= 1
                office.known.add(address.lower())
                office.contacts.append((address, (name or row.name)[:LONGEST_CONTACT], language))
            elif language and office.languages.get(address.lower(), language) != language:
                office.new_languages[address] = language

    def _place(self, row: Row, office: Office) -> None:
        if not row.above:
            return
        above, facts = self._find(row.above), {"group": office.name, "above": row.above[:80]}
        if above is None:
            raise UserError(_("“%(above)s” is neither in this list nor a group of the exercise.") % facts)
        if above is not office.above:
            if office.placed_in:
                raise UserError(_("An earlier row has %(group)s reporting to another group.") % facts)
            if office.group and self._has_released:
                raise UserError(_("Messages have gone out, so whom %(group)s reports to can no longer change.") % facts)
        office.above, office.placed_in = above, office.placed_in or row.number

    def _refuse_loops(self) -> None:
        """Report offices that would report to themselves.

        Call it after every row is in, since a list may turn a chain upside down.
        """
        for office in self.offices:
            if office.placed_in and office in office.chain:
                loop = _("%(group)s would end up reporting to itself.") % {"group": office.name}
                self.problems.append((office.placed_in, loop))

    def _inherit(self) -> None:
        """Give each new office what its rows leave out: the country, zone and track of the office above it."""
        likely = likely_tracks(self.exercise)
        for office in sorted(self.new_groups, key=lambda office: len(office.chain)):
            plan = GroupPlan(office.country_key, office.name, office.zone)
            if above := office.above:
                plan = plan.below(GroupPlan(above.country_key, above.name, above.time_zone, above.part))
            office.country, office.zone = plan.territory_key, plan.time_zone
            office.part = likely(plan.territory_key, plan.name) if plan.part is None else plan.part

    @property
    def changed(self) -> list[Office]:
        return [office for office in self.offices if office.is_changed]

    @property
    def new_groups(self) -> list[Office]:
        return [office for office in self.offices if not office.group]

    @property
    def contact_count(self) -> int:
        return sum(len(office.contacts) for office in self.offices)


def _may_be_in(office: Office, country: str) -> bool:
    return not country or office.country_key in ("", country)


@transaction.atomic
def import_roster(exercise: Exercise, rows: Sequence[Row]) -> tuple[int, int]:
    """Import the rows, and return how many groups and contacts were added. Raise UserError if any has a problem."""
    # The controls' lock: nothing is released, or imported twice, between the checks and the writing.
    locking().only("pk").get(pk=exercise.pk)
    enrolment = ImportPlan(exercise, rows)
    if enrolment.problems:
        raise UserError(
            _("Row %(row)d: %(problem)s") % dict(zip(("row", "problem"), enrolment.problems[0], strict=True))
        )
    new, changed = enrolment.new_groups, enrolment.changed
    plans = [
        GroupPlan(each.country_key, "" if each.name == each.country_name else each.name, each.zone, each.part)
        for each in new
    ]
    for office, added in zip(new, add_groups(exercise, plans) if plans else [], strict=True):
        office.group = added
    put_below(exercise, {each.group: each.above.group for each in changed if each.group and each.above})
    for office in changed:
        assert office.group
        for address, name, language in office.contacts:
            store_contact(office.group, address, name, language or office.language)
        for address, language in office.new_languages.items():
            store_contact(office.group, address, "", language)
    announce(exercise.pk)
    return len(new), enrolment.contact_count
