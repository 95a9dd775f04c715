from django.urls import path

from evaluations.checklists import views

urlpatterns = [
    path("exercises/<uuid:exercise_id>/prepare/", views.prepare, name="prepare"),
    path("exercises/<uuid:exercise_id>/evaluate/", views.evaluate, name="evaluate"),
]
