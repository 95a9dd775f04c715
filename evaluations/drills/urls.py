from django.urls import path

from evaluations.drills import views

urlpatterns = [
    path("exercises/<uuid:exercise_id>/drills/", views.drills, name="drills"),
]
