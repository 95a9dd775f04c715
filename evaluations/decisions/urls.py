from django.urls import path

from evaluations.decisions import views

urlpatterns = [
    path("exercises/<uuid:exercise_id>/decisions/", views.decisions, name="decisions"),
]
