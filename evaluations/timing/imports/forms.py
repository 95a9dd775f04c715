from typing import Any

from django import forms
from django.conf import settings
from django.http import QueryDict
from django.utils.translation import gettext_lazy as _

from evaluations.models.timing_import import TimingFile
from evaluations.timing.imports.parsing.layout import Layout, Role
from evaluations.timing.imports.preview import LEFT_OUT, NEW_GROUP
from exercises.record import Record
from injects.common.fields import file_input_attrs
from injects.common.files import MAX_BYTES, MB
from injects.editor.forms.imports import ManyFiles
from injects.geography.time_zone_field import all_zones
from injects.spreadsheets.sheets import MAX_ROWS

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


class ColumnsForm(forms.Form):
    """A form for how to read one waiting file: its row of headings, and what each column holds."""

    header_row = forms.IntegerField(
        label=_("Headings are in row"),
        help_text=_("0 if it has none."),
        min_value=0,
        max_value=MAX_ROWS,
        required=False,
    )

    def __init__(self, file: TimingFile, data: QueryDict | None = None) -> None:
        super().__init__(data, prefix=f"columns-{file.pk}", initial={"header_row": file.header_row})
        self.file = file
        for number, (label, role) in enumerate(file.columns):
            self.fields[str(number)] = forms.ChoiceField(label=label, choices=Role.choices, initial=role)

    def layout(self) -> Layout | None:
        """Return the layout chosen, or None if it is as the file was read. What is invalid counts as unchanged."""
        self.is_valid()
        typed, before = self.cleaned_data, dict(self.file.columns)
        if typed.get("header_row") not in (None, self.file.header_row):
            return Layout(typed["header_row"])  # Another row has other columns.
        roles = {label: typed.get(str(number), role) for number, (label, role) in enumerate(before.items())}
        if roles == before:
            return None
        return Layout(self.file.header_row, roles)


def group_options(record: Record) -> list[tuple[str, str]]:
    tracks = record.exercise.scenario.parts
    new = [
        (f"{NEW_GROUP}{at}", _("A new group, playing %(title)s") % {"title": track.title})
        for at, track in enumerate(tracks)
    ]
    others = [*(new or [(f"{NEW_GROUP}0", str(_("A new group")))]), (LEFT_OUT, str(_("Leave it out")))]
    return [*others, *((str(group.pk), str(group)) for group in sorted(record.groups.values(), key=str))]


def posted_choices(posted: QueryDict, record: Record) -> dict[str, tuple[str, str]]:
    """Return the group and time zone posted for each office.

    A group that was removed meanwhile counts as not chosen.
    """
    groups, zones = dict(group_options(record)), all_zones()
    chosen = {}
    for key in (name.removeprefix("group-") for name in posted if name.startswith("group-")):
        group, zone = posted.get(f"group-{key}", ""), posted.get(f"zone-{key}", "")
        if not group and posted.get("action") == "new-groups":
            group = f"{NEW_GROUP}0"
        chosen[key] = (group if group in groups else "", zone if zone in zones else "")
    return chosen
