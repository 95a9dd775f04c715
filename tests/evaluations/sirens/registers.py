"""An organisation's register, worked through its pages."""

from datetime import date

from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

from tests.support.forms import fields_of, submit
from tests.support.organisation import organisation_of
from tests.support.tabletop import signed_in


class Register:
    def __init__(self, coordinator, **options):
        self.organisation = organisation_of(coordinator, **options)
        self.client = signed_in(coordinator)

    def url(self, route, *args):
        return reverse(route, args=[self.organisation.pk, *args])

    def open(self, route, *args):
        return self.client.get(self.url(route, *args))

    def submit(self, route, *args, **changes):
        return submit(self.client, self.url(route, *args), **changes)

    def change(self, kind, entry, action):
        return self.client.post(self.url("change-registered", kind, entry.uid), {"action": action}, follow=True)

    def siren(self, name="Pier", latitude=18.2, longitude=-67.15, metres=800, **more):
        facts = {"latitude": latitude, "longitude": longitude, "range_metres": metres}
        return self.organisation.sirens.create(name=name, in_service_from=date(2025, 1, 6), **facts, **more)

    def preview(self, content):
        file = SimpleUploadedFile("sirens.csv", content.encode() if isinstance(content, str) else content)
        return self.client.post(self.url("import-sirens"), {"file": file}, follow=True)

    def confirm(self, preview, query="", **answers):
        url = preview.request["PATH_INFO"] + query
        return self.client.post(url, fields_of(preview) | answers, follow=True)

    def held(self, *names):
        return list(self.organisation.sirens.values_list(*names or ("name", "latitude", "longitude", "range_metres")))
