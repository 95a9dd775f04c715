from django.urls import include, path

from evaluations.report import views

PDF, WORD = {"extension": "pdf"}, {"extension": "docx"}

for_staff = [
    path("", views.reports, name="reports"),
    path("<int:report_id>.pdf", views.download, PDF, name="report"),
    path("<int:report_id>.docx", views.download, WORD, name="report-word"),
    path("<int:report_id>.zip", views.download_all, name="group-reports"),
    path("<int:report_id>/share/", views.share_copies, name="share-reports"),
    path("groups/<int:copy_id>.pdf", views.download_copy, PDF, name="group-report"),
    path("groups/<int:copy_id>.docx", views.download_copy, WORD, name="group-report-word"),
    path("data.xlsx", views.data, {"extension": "xlsx"}, name="data-xlsx"),
    path("data.zip", views.data, {"extension": "zip"}, name="data-csv"),
    path("results.json", views.results, name="results-json"),
]

urlpatterns = [
    path("exercises/<uuid:exercise_id>/reports/", include(for_staff)),
    path("groups/<uuid:group_id>/report.pdf", views.own_report, PDF, name="own-report"),
    path("groups/<uuid:group_id>/report.docx", views.own_report, WORD, name="own-report-word"),
]
