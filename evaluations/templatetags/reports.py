from django import template

from evaluations.documents.edition import edition_of
from evaluations.report.versions import shared_copies

register = template.Library()
register.filter("edition", edition_of)
register.filter("own_reports", shared_copies)
