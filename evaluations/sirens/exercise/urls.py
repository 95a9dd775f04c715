from django.urls import path

from evaluations.sirens.exercise import views

urlpatterns = [
    path("organisations/<uuid:organisation_id>/log/groups/", views.linked_groups, name="siren-log-groups"),
    path("exercises/<uuid:exercise_id>/sirens/", views.exercise_links, name="siren-links"),
    path("groups/<uuid:group_id>/sirens/<uuid:siren_link_uid>/", views.sounding, name="sounding"),
    path("groups/<uuid:group_id>/sirens/withdrawal/", views.withdrawal, name="sounding-withdrawal"),
]
