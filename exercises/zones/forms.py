"""The forms with which a facilitator renames, merges and imports a group's zones."""

from typing import Any

from django import forms
from django.core import signing
from django.utils.translation import gettext_lazy as _

from exercises.models import Group
from injects.alert_zones import editing
from injects.alert_zones.coast import LONGEST_NAME, CoastZone, built_in_zones, stored
from injects.alert_zones.editing import Coast
from injects.alert_zones.importing import Imported, import_zones
from injects.alert_zones.shapes import MAX_FILE_BYTES
from injects.common.fields import as_validation_error, content_of, file_input_attrs


class ZonesForm(forms.Form):
    """A name for each zone. Its buttons also merge the ticked ones, or split one, and keep the names as typed."""

    zones = forms.MultipleChoiceField(required=False)
    merged_name = forms.CharField(label=_("Name of the merged zone"), max_length=LONGEST_NAME, required=False)

    def __init__(self, group: Group, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.group, self.coast = group, group.coast
        self.fields["zones"].choices = [(zone.key, zone.key) for zone in self.coast]  # type: ignore[attr-defined]
        for number, zone in enumerate(self.coast, 1):
            label = _("Name of zone %(number)d") % {"number": number}
            self.fields[f"name-{zone.key}"] = forms.CharField(
                label=label,
                initial=zone.name,
                # With "(the rest)" a name may be longer than can be typed.
                max_length=LONGEST_NAME if self.data.get(f"name-{zone.key}") != zone.name else None,
                widget=forms.TextInput({"aria-label": label}),
            )

    @property
    def rows(self) -> list[tuple[CoastZone, forms.BoundField, bool]]:
        """Each zone with the field for its name, and whether it can be split."""
        return [(zone, self[f"name-{zone.key}"], editing.can_split(zone)) for zone in self.coast]

    def new_zones(self) -> Coast:
        """Return the zones as the form leaves them. Raises UserError if too few are ticked to merge."""
        typed = self.cleaned_data
        zones = editing.renamed(self.coast, {zone.key: typed[f"name-{zone.key}"] for zone in self.coast})
        if "merge" in self.data:
            return editing.merged(zones, typed["zones"], typed["merged_name"])
        return editing.split(zones, self.data.get("split", ""), built_in_zones(self.group.territory_key))


class ImportForm(forms.Form):
    file = forms.FileField(label=_("GeoJSON, KML or KMZ file"))

    def __init__(self, group: Group, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.group = group
        self.fields["file"].widget.attrs |= file_input_attrs(MAX_FILE_BYTES, accept=".geojson,.json,.kml,.kmz,.zip")

    def clean_file(self) -> Imported:
        with as_validation_error():
            return import_zones(self.group.coast, content_of(self.cleaned_data["file"], MAX_FILE_BYTES))


def sealed(group: Group, zones: Coast) -> str:
    """Return previewed zones as a text that the page sends back, so that nothing is stored until they are accepted."""
    return signing.dumps(stored(zones), salt=f"zones {group.pk}", compress=True)


def unsealed(group: Group, text: str) -> Coast:
    """Return the zones that `sealed` wrote for this group. Raises BadSignature for any other text."""
    return tuple(map(CoastZone.model_validate, signing.loads(text, salt=f"zones {group.pk}")))
