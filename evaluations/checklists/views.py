from django.http import HttpRequest, HttpResponse

from evaluations.checklists.evaluate import evaluate_checklist
from evaluations.checklists.pages import EVALUATE, PREPARE, Page, Section
from evaluations.checklists.prepare import prepare_checklist
from evaluations.checklists.steps import Checklist
from evaluations.checklists.usage import routes_in_use
from exercises.models import Member
from exercises.views.base import for_staff, staff_page


@for_staff
def prepare(request: HttpRequest, member: Member) -> HttpResponse:
    in_use = routes_in_use(member.exercise, PREPARE)
    checklist = prepare_checklist(member, in_use)
    others = _other_pages(PREPARE, member, checklist)
    return staff_page(request, member, "checklists/prepare.html", checklist=checklist, others=others, in_use=in_use)


@for_staff
def evaluate(request: HttpRequest, member: Member) -> HttpResponse:
    in_use = routes_in_use(member.exercise, EVALUATE)
    checklist = evaluate_checklist(member.exercise, in_use)
    others = _other_pages(EVALUATE, member, checklist)
    return staff_page(request, member, "checklists/evaluate.html", checklist=checklist, others=others, in_use=in_use)


def _other_pages(section: Section, member: Member, checklist: Checklist) -> list[Page]:
    listed = {step.route for step in checklist.steps}
    return [page for page in section.pages_for(member) if page.purpose and page.route not in listed]
