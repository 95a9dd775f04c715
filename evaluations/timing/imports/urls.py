from django.urls import include, path

from evaluations.timing.imports import views

pages = [
    path("", views.import_timing, name="import-timing"),
    path("template/", views.template, name="timing-template"),
    path("preview/", views.preview, name="preview-timing"),
    path("files/<int:sheet_id>/", views.imported_file, name="timing-file"),
]

urlpatterns = [path("exercises/<uuid:exercise_id>/timing/import/", include(pages))]
