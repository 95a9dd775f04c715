"""Forms for importing bulletins and spreadsheets."""

from collections.abc import Sequence
from datetime import UTC, datetime, time
from typing import Any
from zoneinfo import ZoneInfo

from django import forms
from django.conf import settings
from django.http import QueryDict
from django.utils.translation import gettext_lazy as _
from django.utils.translation import ngettext

from injects.bulletins.reading import read_messages, read_upload
from injects.common.errors import UserError
from injects.common.fields import ClockField, TextField, as_validation_error, file_input_attrs
from injects.common.files import MAX_BYTES, MB, check_size, decode
from injects.common.parsing.dates import DateOrder
from injects.common.parsing.times import nearest
from injects.geography.time_zone_field import TimeZoneField
from injects.msel.lists import FIELDS, Choices, InjectList, TimesAre
from injects.scenarios.scenario import MAX_INJECTS
from injects.scenarios.sequences import Candidate

# Encoding a form can treble a text's length.
LONGEST_PASTE = settings.DATA_UPLOAD_MAX_MEMORY_SIZE // 3
NOT_READ = "none"


class ManyFiles(forms.FileInput):
    allow_multiple_selected = True


class BulletinsForm(forms.Form):
    text = TextField(16, label=_("Paste one message, or a whole sequence"), strip=False)
    uploads = forms.Field(label=_("Or choose text or CAP files"), widget=ManyFiles, required=False)

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        too_long = _("That is too much to paste. Save it as a text file, and choose the file.")
        box = {"class": "pasted", "spellcheck": "false", "data-most-letters": LONGEST_PASTE, "data-too-large": too_long}
        self.fields["text"].widget.attrs |= box
        self.fields["uploads"].widget.attrs |= file_input_attrs()
        self.fields["uploads"].help_text = _("Up to %(most)d MB in all.") % {"most": MAX_BYTES // MB}

    def clean_text(self) -> str:
        if not self.cleaned_data["text"].strip():
            return ""
        with as_validation_error():
            read_messages(self.cleaned_data["text"])
        return str(self.cleaned_data["text"])

    def clean_uploads(self) -> list[str]:
        uploads, texts = self.cleaned_data["uploads"] or [], []
        with as_validation_error():
            check_size(sum(upload.size for upload in uploads))
        for upload in uploads:
            content = upload.read()
            try:
                read_upload(content)
            except UserError as problem:
                raise forms.ValidationError(f"{upload.name}: {problem}") from None
            texts.append(decode(content))
        return texts

    def clean(self) -> None:
        if not self.errors and not self.all_text():
            self.add_error("text", _("Paste a message, or choose a file."))

    def all_text(self) -> str:
        return "\n\n".join(filter(None, [self.cleaned_data["text"], *self.cleaned_data["uploads"]]))


class ConfirmForm(forms.Form):
    title = forms.CharField(label=_("Title of the new scenario"), max_length=120, required=False)


class MessagesChoiceForm(ConfirmForm):
    chosen = forms.TypedMultipleChoiceField(coerce=int, error_messages={"required": _("Tick at least one message.")})

    def __init__(self, found: Sequence[Candidate], data: QueryDict | None, title: str) -> None:
        usable = [index for index, each in enumerate(found) if each.read.message.issued_at]
        super().__init__(
            data, initial={"title": title, "chosen": [index for index in usable if not found[index].doubt]}
        )
        self.fields["chosen"].choices = [(index, index) for index in usable]  # type: ignore[attr-defined]


def _optional(choices: Sequence[tuple[str, Any]]) -> list[tuple[str, Any]]:
    return [("", _("Work it out")), *choices]


class LayoutForm(forms.Form):
    """A form for how to read a sheet. Its data is in the URL, so that what is imported is what was shown."""

    sheet = forms.CharField(label=_("Sheet"), required=False, strip=False, empty_value=None, widget=forms.Select)
    header_row = forms.IntegerField(
        label=_("Headings are in row"),
        help_text=_("0 if it has none."),
        min_value=0,
        max_value=MAX_INJECTS,
        required=False,
    )
    start = ClockField(label=_("Offsets count from"), help_text=_("Empty: the earliest time."), required=False)
    zone = TimeZoneField(label=_("The sheet's clock is in"), blank="—", required=False)
    times_are = forms.TypedChoiceField(
        label=_("The times are"), choices=_optional(TimesAre.choices), coerce=TimesAre, empty_value=None, required=False
    )
    date_order = forms.TypedChoiceField(
        label=_("Dates give"), choices=_optional(DateOrder.choices), coerce=DateOrder, empty_value=None, required=False
    )

    def __init__(self, data: QueryDict) -> None:
        super().__init__(data.copy(), auto_id="layout-%s")  # The page has another field named title.
        for name, label in FIELDS.items():
            self.fields[name] = forms.RegexField(
                rf"^([0-9]{{1,5}}|{NOT_READ})$", label=label, required=False, widget=forms.Select
            )

    def choices(self) -> Choices:
        """Return the choices made. Any that is invalid is left to be worked out, and its error is shown."""
        self.is_valid()
        typed = self.cleaned_data
        if self.data.get("shown", typed.get("sheet")) != typed.get("sheet") and typed.get("sheet"):
            # The header row that came along is that of the sheet shown before.
            return Choices(sheet=typed["sheet"])
        columns = {name: None if typed[name] == NOT_READ else int(typed[name]) for name in FIELDS if typed.get(name)}
        others = {name: typed.get(name) for name in ("sheet", "header_row", "start", "times_are", "date_order")}
        return Choices(columns=columns or None, **others)

    def show(self, listed: InjectList) -> None:
        """Fill in what the reader settled on."""
        columns = [
            (str(index), f"{_letters(index)}: {heading[:40]}" if heading else _letters(index))
            for index, heading in enumerate(listed.headings)
        ]
        settled = {name: NOT_READ if index is None else str(index) for name, index in listed.columns.items()}
        self.data = dict(self.data.items()) | settled | {"sheet": listed.sheet, "header_row": listed.header_row}
        self.fields["sheet"].widget.choices = [(name, name) for name in listed.sheets]
        for name in FIELDS:
            self.fields[name].widget.choices = [(NOT_READ, "—"), *columns]

    def start_time(self, listed: InjectList, around: datetime, *, keep_date: bool) -> datetime | None:
        """Return the moment of the sheet's offset zero, if it gives clock times."""
        start = listed.start
        if not (has_clock(listed) and start is not None and self.cleaned_data.get("zone")):
            return None
        zone = ZoneInfo(self.cleaned_data["zone"])
        if isinstance(start, datetime) and keep_date:
            return start.replace(second=0, microsecond=0, tzinfo=zone).astimezone(UTC)
        clock = start if isinstance(start, time) else start.time()
        return nearest(clock.replace(second=0, microsecond=0, tzinfo=None), zone, around)

    @property
    def columns(self) -> list[forms.BoundField]:
        return [self[name] for name in FIELDS if name != "reference"]


def has_clock(listed: InjectList) -> bool:
    """Return whether a list's times are times of day, which mean nothing without their zone.

    Our own exports are in UTC, and so need none.
    """
    return listed.start is not None and listed.exported is None


def _letters(index: int) -> str:
    return (_letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


class ListChoiceForm(ConfirmForm):
    ask = forms.BooleanField(label=_("Ask “What do you do about this?” with each inject"), required=False)
    without_faults = forms.BooleanField()

    def __init__(self, listed: InjectList, data: QueryDict | None, title: str) -> None:
        super().__init__(data, initial={"title": title, "ask": listed.exported is None})
        self.listed = listed
        if count := len(listed.faults):
            label = ngettext(
                "Import without the %(count)d faulty row", "Import without the %(count)d faulty rows", count
            )
            self.fields["without_faults"].label = label % {"count": count}
            refusal = _("Nothing was imported. Mend those rows and upload the file again, or tick this.")
            self.fields["without_faults"].error_messages["required"] = refusal
        else:
            del self.fields["without_faults"]
