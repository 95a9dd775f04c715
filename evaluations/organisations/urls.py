from django.urls import include, path

from evaluations.organisations import views
from evaluations.printouts import views as printouts

for_colleagues = [
    path("", views.programme, name="programme"),
    path("members/", views.members, name="organisation-members"),
    path("documents/<uuid:printout_uid>/", printouts.progress, name="printout"),
    path("documents/<uuid:printout_uid>.pdf", printouts.download, {"extension": "pdf"}, name="printout-pdf"),
    path("documents/<uuid:printout_uid>.docx", printouts.download, {"extension": "docx"}, name="printout-word"),
]

urlpatterns = [
    path("organisations/", views.organisations, name="organisations"),
    path("exercises/<uuid:exercise_id>/organisation/", views.of_exercise, name="exercise-organisation"),
    path("organisations/<uuid:organisation_id>/", include(for_colleagues)),
]
