"""The picker as an open page fetches it again, and the facilitator's page of a group's zones."""

from uuid import UUID

from django.contrib import messages
from django.core.signing import BadSignature
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_GET

from exercises import access
from exercises.models import Group, Member
from exercises.setup.rezoning import change_coast, check_products, check_unchanged
from exercises.views.base import for_facilitators, posted, staff_page
from exercises.zones.forms import ImportForm, ZonesForm, sealed, unsealed
from exercises.zones.picker import picker_context
from injects.alert_zones.chart import ZoneChart
from injects.alert_zones.coast import built_in_zones
from injects.alert_zones.editing import Coast, check_names, version
from injects.alert_zones.importing import MAX_ZONES
from injects.alert_zones.shapes import MAX_FILE_BYTES
from injects.common.errors import EditConflict, UserError
from injects.common.files import MB

MAP_WIDTH = 480


@require_GET
@never_cache
def picker(request: HttpRequest, group_id: UUID) -> HttpResponse:
    group = access.readable_group(request.session, request.user, group_id)
    return render(request, "zones/choices.html", picker_context(group))


@for_facilitators
def zones(request: HttpRequest, member: Member, group_id: UUID) -> HttpResponse:
    """Rename, merge or split a group's zones, or go back to the built-in ones."""
    group = _group_with_coast(member, group_id)
    built_in = built_in_zones(group.territory_key, group.name)
    form = ZonesForm(group, posted(request))
    try:
        if "reset" in request.POST:
            return _save(request, member, group, built_in)
        if form.is_bound:
            check_unchanged(group, request.POST.get("seen", ""))
        if form.is_valid():
            return _save(request, member, group, form.new_zones())
    except UserError as refusal:
        if isinstance(refusal, EditConflict) or "reset" in request.POST:
            messages.error(request, str(refusal))
            return redirect("zones", member.exercise_id, group.pk)
        form.add_error(None, str(refusal))
    chart = ZoneChart(group.coast, MAP_WIDTH, named=True)
    context = {"group": group, "form": form, "chart": chart, "seen": version(group.coast)}
    return staff_page(request, member, "zones/edit.html", **context)


@for_facilitators
def import_zones(request: HttpRequest, member: Member, group_id: UUID) -> HttpResponse:
    """Read a file of zones and show what it would make, and then save that."""
    group = _group_with_coast(member, group_id)
    if "previewed" in request.POST:
        try:
            return _save(request, member, group, unsealed(group, request.POST["previewed"]))
        except BadSignature:
            raise Http404 from None
        except UserError as refusal:
            messages.error(request, str(refusal))
            return redirect("zones", member.exercise_id, group.pk)
    form = ImportForm(group, posted(request), request.FILES or None)
    if not form.is_valid():
        limits = {"most_mb": MAX_FILE_BYTES // MB, "most_zones": MAX_ZONES}
        return staff_page(request, member, "zones/import.html", group=group, form=form, **limits)
    imported, obstacle = form.cleaned_data["file"], ""
    try:
        check_names(imported.zones)
        check_products(group, imported.zones)
    except UserError as refusal:
        obstacle = str(refusal)
    context = {
        "group": group,
        "imported": imported,
        "obstacle": obstacle,
        "chart": ZoneChart(imported.zones, MAP_WIDTH, named=True),
        "previewed": sealed(group, imported.zones),
        "seen": version(group.coast),
    }
    return staff_page(request, member, "zones/preview.html", **context)


def _group_with_coast(member: Member, group_id: UUID) -> Group:
    group: Group = get_object_or_404(member.exercise.groups, pk=group_id)
    if not group.coast[0].parts:
        raise Http404
    return group


def _save(request: HttpRequest, member: Member, group: Group, coast: Coast) -> HttpResponse:
    change_coast(group, coast, seen=request.POST.get("seen", ""), by=member.user)
    messages.success(request, _("The zones are saved."))
    return redirect("zones", member.exercise_id, group.pk)
