"""Every group's products, for staff."""

from uuid import UUID

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from exercises.chain.products import products_from_above, unissued_level
from exercises.forms.products import CorrectionForm
from exercises.models import Group, Member, Product
from exercises.record import Record
from exercises.responses.products import correct_product, mark_unsafe
from exercises.views.base import for_facilitators, for_staff, posted, staff_page
from injects.vocabulary import PROTECTIVE_LEVELS, Level


@for_staff
def products(request: HttpRequest, member: Member) -> HttpResponse:
    record = Record(member.exercise)
    rows = [_row(record, group) for group in record.groups.values()]
    rows = [row for row in rows if any(row[1:])]
    alerted = [row for row in rows if _has_alert(row[1])]
    under = [row for row in rows if row not in alerted and _has_alert(row[3])]
    sections = [
        (_("Issued a warning or advisory"), alerted),
        (_("Under a warning or advisory from an office above"), under),
        (_("Issued no warning or advisory"), [row for row in rows if row not in alerted and row not in under]),
    ]
    sections = [section for section in sections if section[1]]
    return staff_page(request, member, "console/products.html", rows=rows, sections=sections)


def _row(record: Record, group: Group) -> tuple[Group, list[Product], Level | None, list[Product]]:
    return group, record.products(group), unissued_level(record, group), products_from_above(record, group)


def _has_alert(products: list[Product]) -> bool:
    return any(each.counts and each.level in PROTECTIVE_LEVELS for each in products)


@for_facilitators
def correction(request: HttpRequest, member: Member, product_uid: UUID) -> HttpResponse:
    product = get_object_or_404(Product, uid=product_uid, group__exercise=member.exercise)
    form = CorrectionForm(product, posted(request))
    if form.is_valid():
        before = _current(product.group)
        correct_product(product, form.cleaned_data["time"], form.cleaned_data["reason"])
        if (after := _current(product.group)) and after != before:
            facts = {"group": product.group, "level": after.get_level_display()}
            messages.info(request, _("The last product of %(group)s is now: %(level)s.") % facts)
        return redirect(f"{reverse('products', args=[member.exercise_id])}#group-{product.group_id}")
    return staff_page(request, member, "console/correction.html", form=form, product=product)


@require_POST
@for_staff
def judge_text(request: HttpRequest, member: Member, product_uid: UUID) -> HttpResponse:
    product = get_object_or_404(Product, uid=product_uid, group__exercise=member.exercise)
    mark_unsafe(product, request.POST.get("unsafe") == "yes")
    return redirect(reverse("products", args=[member.exercise_id], fragment=f"product-{product.uid}"))


def _current(group: Group) -> Product | None:
    return Record(group.exercise, only=[group.pk]).current_product(group)
