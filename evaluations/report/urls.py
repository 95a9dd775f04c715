from django.urls import path

from evaluations.report import views

urlpatterns = [
    path("exercises/<uuid:exercise_id>/reports/", views.reports, name="reports"),
    path("exercises/<uuid:exercise_id>/reports/<int:report_id>.pdf", views.download, name="report"),
]
