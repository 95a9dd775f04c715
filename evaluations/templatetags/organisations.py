from django import template

from evaluations.judgement.plan import is_overdue
from evaluations.organisations.hosting import organisations_of

register = template.Library()
register.filter("organisations", organisations_of)
register.filter("is_overdue", is_overdue)
