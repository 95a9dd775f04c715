from django.urls import path

from evaluations.printouts import views

urlpatterns = [
    path("<uuid:printout_uid>/", views.progress, name="printout"),
    path("<uuid:printout_uid>.pdf", views.download, {"extension": "pdf"}, name="printout-pdf"),
    path("<uuid:printout_uid>.docx", views.download, {"extension": "docx"}, name="printout-word"),
]
