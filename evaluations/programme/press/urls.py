from django.urls import path

from evaluations.programme.press import views

urlpatterns = [
    path(
        "organisations/<uuid:organisation_id>/exercises/<uuid:exercise_id>/press/",
        views.press_release,
        name="press-release",
    ),
]
