from django.urls import path

from evaluations.sirens.register import views

urlpatterns = [
    path("organisations/<uuid:organisation_id>/sirens/", views.register, name="sirens"),
    path("organisations/<uuid:organisation_id>/protocol/", views.protocol, name="siren-protocol"),
]
