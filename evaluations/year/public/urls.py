from django.urls import path

from evaluations.year.public import views

urlpatterns = [
    path(
        "organisations/<uuid:organisation_id>/exercises/<uuid:exercise_id>/public/",
        views.registrations,
        name="registrations",
    ),
]
