"""A procedure's page, with what changes all of it, and the forms for its rules and times."""

from collections.abc import Callable
from functools import partial
from typing import Any

from django.contrib import messages
from django.db import transaction
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _

from evaluations.procedures import carrying
from evaluations.procedures.forms import MergingForm, OtherwiseForm, PrintForm, RuleForm, TimesForm, UploadForm
from evaluations.procedures.holders import GroupHolder, Holder
from evaluations.procedures.summary import Summary
from evaluations.procedures.templates import edit_templates
from exercises.locks import lock_exercise
from exercises.procedures.store import awaits_adoption, revised_procedure, save_procedure
from exercises.record import Record
from injects.common.errors import EditConflict, UserError
from injects.common.formatting import person
from injects.common.http import posted
from injects.common.preferences import reader_language
from injects.procedures.editing import signature, with_rule, without_rule
from injects.procedures.procedure import DEFAULT, MAX_RULES, Procedure

Check = Callable[[Procedure], None]


def _render(request: HttpRequest, holder: Holder, template: str, **context: Any) -> HttpResponse:
    summary = Summary(holder.procedure, holder.rules_in(holder.procedure), holder.coast)
    shared = {"holder": holder, "summary": summary, "procedure": holder.procedure, "may_edit": holder.may_edit}
    return render(request, f"procedures/{template}.html", holder.context | shared | context)


def _saved(request: HttpRequest, holder: Holder) -> HttpResponse:
    is_for_later = isinstance(holder, GroupHolder) and holder.has_begun
    messages.success(request, _("Saved for the next exercise.") if is_for_later else _("Saved."))
    return redirect(holder.url)


def page(request: HttpRequest, holder: Holder) -> HttpResponse:
    action = request.POST.get("action")
    upload = UploadForm(request.POST, request.FILES) if action == "upload" else UploadForm()
    if request.method == "POST":
        if not holder.may_edit:
            raise Http404
        if action != "upload" or upload.is_valid():
            try:
                _act(request, holder, action, upload)
            except UserError as refusal:
                messages.error(request, str(refusal))
            return redirect(holder.url)
    context = {
        "seen": signature(holder.procedure),
        "has_room": len(holder.rules_in(holder.procedure)) < MAX_RULES,
        "is_changed": holder.procedure != DEFAULT,
        "upload": upload,
        "printing": PrintForm(initial={"language": reader_language()}),
    }
    if isinstance(holder, GroupHolder) and awaits_adoption(holder.record, holder.group):
        in_force = holder.in_force
        context["in_force"] = Summary(in_force, holder.rules_in(in_force), holder.coast)
    return _render(request, holder, "page", **context)


def _act(request: HttpRequest, holder: Holder, action: str | None, upload: UploadForm) -> None:
    """Replace the whole procedure, but only if it is still the one that the person was looking at."""

    def check(latest: Procedure) -> None:
        if signature(latest) != request.POST.get("seen"):
            raise EditConflict(_("Nothing was changed: the procedure is no longer as you saw it. Here it is now."))

    def replace(new: Procedure, latest: Procedure) -> Procedure:
        if new != latest:
            check(latest)
        return new

    if action == "upload":
        file = upload.cleaned_data["upload"]
        holder.edit(partial(replace, carrying.procedure_for(holder, file)))
        messages.success(request, " ".join([_("The procedure is loaded."), *carrying.take_zones(holder, file)]))
    elif action == "undo" and holder.previous:
        holder.edit(partial(replace, holder.previous))
    elif action == "reset":
        holder.start_again(check)
    elif action == "adopt":
        if not (isinstance(holder, GroupHolder) and holder.facilitator):
            raise Http404
        with transaction.atomic():
            lock_exercise(holder.group.exercise_id)
            latest = revised_procedure(Record(holder.group.exercise), holder.group)
            check(latest)
            save_procedure(holder.group, latest, by=person(holder.facilitator))


def rule(request: HttpRequest, holder: Holder) -> HttpResponse:
    """Add a rule, or change or remove the one whose signature the address gives."""
    rules, wanted = holder.rules_in(holder.procedure), request.GET.get("rule")
    old = next((each for each in rules if signature(each) == wanted), None)
    if "remove" in request.POST:
        holder.edit(partial(_without_rule, holder, wanted or ""))
        if not old:
            messages.info(request, _("That rule has been changed or removed. Here is the procedure now."))
        return _saved(request, holder) if old else redirect(holder.url)
    if wanted and not old and request.method != "POST":
        messages.info(request, _("That rule has been changed or removed. Here is the procedure now."))
        return redirect(holder.url)
    form, has_clashed = RuleForm(rules, old, posted(request)), False
    if form.is_valid():
        try:
            holder.edit(partial(_with_rule, holder, form))
            return _saved(request, holder)
        except UserError as refusal:
            has_clashed = isinstance(refusal, EditConflict)
            form = RuleForm(rules, old, request.POST.copy())
            if not old:
                form.data["replacing"] = ""  # type: ignore[index]
            form.add_error(None, str(refusal))
    return _render(request, holder, "rule", form=form, is_new=not old, has_clashed=has_clashed)


def _with_rule(holder: Holder, form: RuleForm, latest: Procedure) -> Procedure:
    typed, before = form.cleaned_data, holder.rules_in(latest)
    rules = with_rule(before, form.rule(), replacing=typed["replacing"], before=typed["before"])
    return latest if rules == before else latest.model_copy(update={"rules": rules})


def _without_rule(holder: Holder, removed: str, latest: Procedure) -> Procedure:
    rules = without_rule(before := holder.rules_in(latest), removed)
    return latest if rules == before else latest.model_copy(update={"rules": rules})


def _merging(kind: type[MergingForm], template: str, request: HttpRequest, holder: Holder) -> HttpResponse:
    form = kind(holder.procedure, holder.coast, posted(request))

    def edit(latest: Procedure) -> Procedure:
        edited = form.apply(latest)
        # The reference has no last step, so choosing one makes its rules the country's own.
        has_last_step = edited.otherwise != latest.otherwise
        return edited.model_copy(update={"rules": holder.rules_in(latest)}) if has_last_step else edited

    if form.is_valid():
        try:
            holder.edit(edit)
            return _saved(request, holder)
        except EditConflict as conflict:
            form.add_error(None, str(conflict))
            form.show_clashes(conflict.current)
    return _render(request, holder, template, form=form)


FORMS: dict[str, Callable[[HttpRequest, Holder], HttpResponse]] = {
    "rule": rule,
    "templates": edit_templates,
    "otherwise": partial(_merging, OtherwiseForm, "otherwise"),
    "times": partial(_merging, TimesForm, "times"),
}
COPIES = {"file": carrying.download, "chart": carrying.chart, "pdf": carrying.chart_pdf}


def section(request: HttpRequest, holder: Holder, section: str) -> HttpResponse:
    """Serve a copy of the procedure to any of its readers, or one of its forms to an editor."""
    if not (view := COPIES.get(section) or (FORMS.get(section) if holder.may_edit else None)):
        raise Http404
    return view(request, holder)
