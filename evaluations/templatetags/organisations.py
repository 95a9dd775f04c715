from django import template

from evaluations.findings.plan import is_overdue
from evaluations.programme.hosting import organisations_of

register = template.Library()
register.filter("organisations", organisations_of)
register.filter("is_overdue", is_overdue)
