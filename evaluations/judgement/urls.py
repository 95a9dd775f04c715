from django.urls import path

from evaluations.judgement import views

urlpatterns = [
    path("exercises/<uuid:exercise_id>/observations/", views.observations, name="observations"),
    path("exercises/<uuid:exercise_id>/findings/", views.findings, name="findings"),
    path("exercises/<uuid:exercise_id>/objectives/", views.objectives, name="objectives"),
    path("exercises/<uuid:exercise_id>/plan/", views.plan, name="plan"),
]
