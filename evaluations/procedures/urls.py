from django.urls import path

from evaluations.procedures import views
from evaluations.procedures.holders import of_group, of_organisation, of_user

# The same pages, for each kind of holder.
HOLDERS = {
    "procedure": ("groups/<uuid:group_id>/procedure/", of_group),
    "organisation-procedure": (
        "organisations/<uuid:organisation_id>/procedures/<slug:territory_key>/",
        of_organisation,
    ),
    "my-procedure": ("procedures/<slug:territory_key>/", of_user),
}

urlpatterns = [
    route
    for name, (address, guard) in HOLDERS.items()
    for route in (
        path(address, guard(views.page), name=name),
        path(f"{address}<slug:section>/", guard(views.section), name=f"{name}-part"),
    )
]
