from django.urls import path

from evaluations.sirens.log import exercise_views, views

LOG = "organisations/<uuid:organisation_id>/log/"

urlpatterns = [
    path(LOG, views.log, name="siren-log"),
    path(f"{LOG}<uuid:activation_uid>/", views.entry, name="siren-log-entry"),
    path(f"{LOG}<uuid:activation_uid>/strike/", views.strike, name="strike-siren-log-entry"),
    path(f"{LOG}groups/", exercise_views.linked_groups, name="siren-log-groups"),
    path("exercises/<uuid:exercise_id>/sirens/", exercise_views.exercise_links, name="siren-links"),
    path("groups/<uuid:group_id>/sirens/<uuid:siren_link_uid>/", exercise_views.sounding, name="sounding"),
    path("groups/<uuid:group_id>/sirens/withdrawal/", exercise_views.withdrawal, name="sounding-withdrawal"),
]
