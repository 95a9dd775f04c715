from django.urls import include, path

from evaluations.rehearsal import views

urlpatterns = [
    path("rehearse/", views.rehearse, name="rehearse"),
    path("exercises/<uuid:exercise_id>/rehearsal/finish/", views.finish_rehearsal, name="finish-rehearsal"),
    path("exercises/<uuid:exercise_id>/paper/", include("evaluations.paper.urls")),
    path("", include("evaluations.checklists.urls")),
    path("", include("evaluations.copying.urls")),
    path("", include("evaluations.timing.form.urls")),
    path("", include("evaluations.timing.imports.urls")),
    path("", include("evaluations.timing.figures.urls")),
    path("", include("evaluations.decisions.urls")),
    path("", include("evaluations.procedures.urls")),
    path("", include("evaluations.findings.urls")),
    path("", include("evaluations.survey.urls")),
    path("", include("evaluations.drills.urls")),
    path("", include("evaluations.report.urls")),
    path("", include("evaluations.report.brief.urls")),
    path("", include("evaluations.organisations.urls")),
    path("organisations/<uuid:organisation_id>/documents/", include("evaluations.printouts.urls")),
    path("", include("evaluations.sirens.register.urls")),
    path("", include("evaluations.sirens.log.urls")),
    path("", include("evaluations.sirens.exercise.urls")),
    path("", include("evaluations.sirens.calendar.urls")),
    path("", include("evaluations.programme.urls")),
    path("", include("evaluations.public.urls")),
    path("", include("evaluations.practice.urls")),
]
