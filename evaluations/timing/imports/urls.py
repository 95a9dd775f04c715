from django.urls import path

from evaluations.timing.imports import views

urlpatterns = [
    path("exercises/<uuid:exercise_id>/timing/import/", views.import_timing, name="import-timing"),
]
