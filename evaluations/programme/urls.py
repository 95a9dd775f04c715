from django.urls import include, path

from evaluations.programme import views

urlpatterns = [
    path("organisations/<uuid:organisation_id>/", views.programme, name="programme"),
    path("exercises/<uuid:exercise_id>/organisation/", views.of_exercise, name="exercise-organisation"),
    path("", include("evaluations.programme.planning.urls")),
    path("", include("evaluations.programme.press.urls")),
]
