from django.urls import path

from evaluations.timing.figures import views

urlpatterns = [
    path("exercises/<uuid:exercise_id>/timing/", views.timing, name="timing"),
]
