from typing import Any

from django import forms
from django.conf import settings
from django.http import QueryDict
from django.utils.translation import gettext_lazy as _

from evaluations.timing.imports.preview import LEFT_OUT, NEW_GROUP
from exercises.record import Record
from injects.common.fields import file_input_attrs
from injects.common.files import MAX_BYTES, MB
from injects.editor.forms.imports import ManyFiles
from injects.geography.territories import TERRITORIES
from injects.geography.time_zones import zone_choices

MAX_BYTES_AT_ONCE = 100 * MB


class SheetsForm(forms.Form):
    sheets = forms.Field(
        label=_("Timing sheets"), widget=ManyFiles, error_messages={"required": _("Choose a file first.")}
    )

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        facts = {
            "files": settings.DATA_UPLOAD_MAX_NUMBER_FILES,
            "most": MAX_BYTES // MB,
            "all": MAX_BYTES_AT_ONCE // MB,
        }
        too_many = _("Choose up to %(files)d files at a time. You can add more before importing.") % facts
        limit = {"data-most-files": facts["files"], "data-too-many": too_many}
        self.fields["sheets"].widget.attrs |= file_input_attrs() | limit
        hint = _("xlsx, xls, ods or csv. Up to %(files)d files of %(most)d MB each, and %(all)d MB in all.")
        self.fields["sheets"].help_text = hint % facts


def group_options(record: Record) -> list[tuple[str, str]]:
    tracks = record.exercise.scenario.parts
    new = [
        (f"{NEW_GROUP}{at}", _("A new group, playing %(title)s") % {"title": track.title})
        for at, track in enumerate(tracks)
    ]
    others = [*(new or [(f"{NEW_GROUP}0", str(_("A new group")))]), (LEFT_OUT, str(_("Leave it out")))]
    return [*others, *((str(group.pk), str(group)) for group in sorted(record.groups.values(), key=str))]


def zone_options(record: Record) -> list[tuple[str, str]]:
    """Return the region's and the groups' time zones as choices.

    The whole world's, for each of 48 offices, would weigh a megabyte.
    """
    near = {"UTC", *(each.time_zone for each in TERRITORIES.values())}
    near |= {group.time_zone for group in record.groups.values()}
    return [(zone, label) for zone, label in zone_choices() if zone in near]


def posted_choices(posted: QueryDict, record: Record) -> dict[str, tuple[str, str]]:
    """Return the group and time zone posted for each office.

    A group that was removed meanwhile counts as not chosen.
    """
    groups, zones = dict(group_options(record)), dict(zone_options(record))
    chosen = {}
    for key in (name.removeprefix("group-") for name in posted if name.startswith("group-")):
        group, zone = posted.get(f"group-{key}", ""), posted.get(f"zone-{key}", "")
        if not group and posted.get("action") == "new-groups":
            group = f"{NEW_GROUP}0"
        chosen[key] = (group if group in groups else "", zone if zone in zones else "")
    return chosen
