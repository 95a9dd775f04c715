from django.urls import path

from evaluations.year.planning import views

urlpatterns = [
    path("organisations/<uuid:organisation_id>/planning/", views.planning, name="planning"),
]
