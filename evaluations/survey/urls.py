from django.urls import path

from evaluations.survey import views

urlpatterns = [
    path("exercises/<uuid:exercise_id>/survey/", views.survey, name="survey"),
]
