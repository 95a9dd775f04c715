from django.urls import path

from evaluations.sirens.log import views

urlpatterns = [
    path("organisations/<uuid:organisation_id>/log/", views.log, name="siren-log"),
]
