"""Names beyond the 48 that a map of the region shows, or that its messages print. Any other stays in English."""

from django.utils.translation import gettext_lazy as _

# By `fold` of the English.
NEIGHBOURS = {
    "bolivia": _("Bolivia"),
    "canada": _("Canada"),
    "chile": _("Chile"),
    "ecuador": _("Ecuador"),
    "el salvador": _("El Salvador"),
    "japan": _("Japan"),
    "morocco": _("Morocco"),
    "new zealand": _("New Zealand"),
    "peru": _("Peru"),
    "spain": _("Spain"),
    "virgin islands": _("Virgin Islands"),
}
