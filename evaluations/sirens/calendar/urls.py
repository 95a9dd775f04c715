from django.urls import path

from evaluations.sirens.calendar import views

urlpatterns = [
    path("organisations/<uuid:organisation_id>/tests/", views.calendar, name="siren-calendar"),
]
