from django.urls import path

from evaluations.copying import views

urlpatterns = [path("exercises/<uuid:exercise_id>/copy/", views.copy, name="copy-exercise")]
