"""The form for recording which envelopes were opened, and when, as in the script's agenda."""

from datetime import UTC, date, datetime, timedelta
from typing import Any
from zoneinfo import ZoneInfo

from django import forms
from django.contrib.auth.models import User
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from evaluations.models import PaperRun
from evaluations.paper.envelope_log import Opening, record_openings
from evaluations.paper.envelopes import PaperEnvelope, envelopes_of
from evaluations.paper.sheet_forms import time_field
from evaluations.paper.written_time import script_window
from exercises.record import Record
from injects.common.errors import UserError
from injects.common.formatting import hhmm
from injects.common.parsing.times import read_time
from injects.geography.time_zone_field import TimeZoneField

# Each row posts up to three fields, and a request holds 10,000.
MAX_REAL_TIMES = 3_000


class OpeningForm(forms.Form):
    played_on = forms.DateField(
        label=_("Real date on which it was played"),
        required=False,
        widget=forms.DateInput({"type": "date"}, format="%Y-%m-%d"),
    )
    minutes = forms.IntegerField(
        label=_("Minutes it took in all"),
        help_text=_("Leave empty if nobody noted it."),
        required=False,
        min_value=1,
        max_value=100_000,
    )
    time_zone = TimeZoneField(label=_("Time zone of the room's clock"), blank="—", required=False)

    def __init__(self, record: Record, data: Any = None) -> None:
        run = PaperRun.objects.filter(exercise=record.exercise).first()
        super().__init__(data, initial=forms.model_to_dict(run) if run else {})
        self.exercise, self.window = record.exercise, script_window(record.exercise)

        releases = {release.inject_id: release for release in record.releases}
        self.envelopes = envelopes_of(record.exercise)
        self.live = {pk for pk, release in releases.items() if not release.on_paper}
        for envelope in self.on_paper:
            pk, release = envelope.inject.pk, releases.get(envelope.inject.pk)
            # Nothing recorded and nothing played in the app: most likely every round was opened.
            ticked = release is not None or (not releases and envelope.round is not None)
            self.fields[f"opened-{pk}"] = forms.BooleanField(required=False, initial=ticked)
            if envelope.opens_at is None:
                written = self.window.written(release.scenario_time) if release else ""
                self.fields[f"time-{pk}"] = time_field(_("Scenario time, UTC"), initial=written)
            if len(self.envelopes) <= MAX_REAL_TIMES:
                noted = (
                    hhmm(release.opened_at, ZoneInfo(run.time_zone)) if run and release and release.opened_at else ""
                )
                self.fields[f"real-{pk}"] = time_field(_("Real time, if noted"), initial=noted)

    @property
    def on_paper(self) -> list[PaperEnvelope]:
        return [each for each in self.envelopes if each.inject.pk not in self.live]

    @property
    def rows(self) -> list[dict[str, Any]]:
        return [
            {"envelope": each}
            | {
                part: self[name]
                for part in ("opened", "time", "real")
                if (name := f"{part}-{each.inject.pk}") in self.fields
            }
            for each in self.envelopes
        ]

    def clean_played_on(self) -> date | None:
        day: date | None = self.cleaned_data["played_on"]
        # It is already tomorrow east of the server.
        if day and not date(2000, 1, 1) <= day <= timezone.now().date() + timedelta(days=1):
            raise forms.ValidationError(_("Give the day on which the groups met, which cannot be in the future."))
        return day

    def clean(self) -> None:
        self.openings: list[Opening] = []
        typed = dict(self.cleaned_data)
        for envelope in self.on_paper:
            pk = envelope.inject.pk
            if typed.get(f"opened-{pk}"):
                self._open(envelope, typed)
            elif not self.fields[f"opened-{pk}"].initial and (typed.get(f"time-{pk}") or typed.get(f"real-{pk}")):
                self.add_error(f"opened-{pk}", _("It has a time. Tick it as opened, or empty the time."))
        if any(typed.get(f"opened-{each.inject.pk}") for each in self.on_paper) and typed.get("played_on", "") is None:
            self.add_error("played_on", _("Give the date. The report prints it."))

    def _open(self, envelope: PaperEnvelope, typed: dict[str, Any]) -> None:
        name = f"time-{envelope.inject.pk}"
        try:
            scenario_time = envelope.opens_at or self.window.read(typed.get(name, ""), local=False)
            name = f"real-{envelope.inject.pk}"
            self.openings.append(Opening(envelope, scenario_time, self._real_time(typed.get(name, ""), typed)))
        except UserError as problem:
            self.add_error(name, str(problem))

    def _real_time(self, text: str, typed: dict[str, Any]) -> datetime | None:
        if not text:
            return None
        noted = read_time(text)
        if not typed.get("time_zone") and "time_zone" not in self.errors:
            self.add_error("time_zone", _("Choose the zone in which the real times were noted."))
        if not (typed.get("time_zone") and typed.get("played_on")):
            return None
        return datetime.combine(typed["played_on"], noted, noted.tzinfo or ZoneInfo(typed["time_zone"])).astimezone(UTC)

    def save(self, by: User) -> str:
        facts = {name: self.cleaned_data[name] for name in ("played_on", "minutes", "time_zone")}
        record_openings(self.exercise, self.openings, by=by, **facts)
        return str(_("Saved. Envelopes recorded as opened: %(count)d.") % {"count": len(self.openings)})
