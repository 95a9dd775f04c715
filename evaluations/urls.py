from django.urls import include, path

from evaluations.deleting.views import delete
from evaluations.rehearsal import views

urlpatterns = [
    path("rehearse/", views.rehearse, name="rehearse"),
    path("exercises/<uuid:exercise_id>/rehearsal/finish/", views.finish_rehearsal, name="finish-rehearsal"),
    path("exercises/<uuid:exercise_id>/delete/", delete, name="delete-exercise"),
    path("exercises/<uuid:exercise_id>/paper/", include("evaluations.paper.urls")),
    path("", include("evaluations.timing.form.urls")),
    path("", include("evaluations.timing.imports.urls")),
    path("", include("evaluations.timing.figures.urls")),
    path("", include("evaluations.decisions.urls")),
    path("", include("evaluations.judgement.urls")),
    path("", include("evaluations.survey.urls")),
    path("", include("evaluations.drills.urls")),
    path("", include("evaluations.report.urls")),
    path("", include("evaluations.organisations.urls")),
    path("", include("evaluations.sirens.register.urls")),
    path("", include("evaluations.sirens.log.urls")),
    path("", include("evaluations.sirens.calendar.urls")),
    path("", include("evaluations.year.planning.urls")),
    path("", include("evaluations.year.public.urls")),
    path("", include("evaluations.year.press.urls")),
]
