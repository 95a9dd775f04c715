"""An organisation with three sirens, and a member at its log."""

from datetime import date

from django.urls import reverse

from evaluations.sirens.log.particulars import key_of
from tests.support.forms import fields_of
from tests.support.organisation import organisation_of
from tests.support.tabletop import signed_in


class Logbook:
    def __init__(self, coordinator, **options):
        self.organisation = organisation = organisation_of(coordinator, **options)
        self.coordinator = organisation.colleagues.get()
        self.sirens = {
            name: organisation.sirens.create(name=name, address="12 Shore Road", in_service_from=date(2020, 1, 1))
            for name in ("Pier", "Plaza", "School")
        }
        organisation.methods.create(name="Console")
        organisation.operators.create(name="Officer on duty", may_activate=True)
        organisation.operators.create(name="Technician")
        self.client = signed_in(coordinator)
        self.url = reverse("siren-log", args=[organisation.pk])

    def named(self, fields):
        """Sirens are given by name."""
        return {key_of(self.sirens[name]) if name in self.sirens else name: value for name, value in fields.items()}

    def filled(self, url=None, **fields):
        return fields_of(self.client.get(url or self.url)) | self.named(fields)

    def post(self, **fields):
        usual = {"kind": "chime", "day": "2025-03-26", "time": "10:00", "person": "Officer on duty", "Pier": "yes"}
        return self.client.post(self.url, self.filled(**usual | fields))

    def log(self, **fields):
        reply = self.post(**fields)
        assert reply.status_code == 302, reply.context["form"].errors
        return self.organisation.activations.latest("pk")

    def page_of(self, activation, route="siren-log-entry"):
        return reverse(route, args=[self.organisation.pk, activation.uid])

    def correct(self, activation, **fields):
        reply = self.client.post(self.page_of(activation), self.filled(self.page_of(activation), **fields))
        assert reply.status_code == 302, reply.context["form"].errors
        activation.refresh_from_db()

    def strike(self, activation, struck_out="yes", why=""):
        self.client.post(self.page_of(activation, "strike-siren-log-entry"), {"struck_out": struck_out, "why": why})
        activation.refresh_from_db()


def outcomes(activation):
    return {outcome.siren.name: outcome.passed for outcome in activation.outcomes.all()}
