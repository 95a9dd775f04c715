from django.urls import path

from evaluations.report.brief import views

urlpatterns = [path("exercises/<uuid:exercise_id>/reports/verdict/", views.verdict, name="verdict")]
