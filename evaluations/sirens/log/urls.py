from django.urls import path

from evaluations.sirens.log import views

LOG = "organisations/<uuid:organisation_id>/log/"

urlpatterns = [
    path(LOG, views.log, name="siren-log"),
    path(f"{LOG}<uuid:activation_uid>/", views.entry, name="siren-log-entry"),
    path(f"{LOG}<uuid:activation_uid>/strike/", views.strike, name="strike-siren-log-entry"),
]
