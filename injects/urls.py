from django.urls import URLPattern, URLResolver, include, path

from injects.editor.maker.views import change_source
from injects.editor.views import imports, injects, origin, scenarios, translations

for_injects = [
    path("", injects.edit, name="edit-inject"),
    path("figures/", injects.figures, name="figures"),
    path("preview/", injects.preview, name="preview-inject"),
    path("graphic/", injects.graphic, name="scenario-graphic"),
    path("translate/", translations.translate, name="translate-inject"),
    path("arrange/", injects.arrange, name="arrange-inject"),
]

for_scenarios: list[URLPattern | URLResolver] = [
    path("", scenarios.overview, name="scenario"),
    path("details/", scenarios.details, name="scenario-details"),
    path("translate/", translations.translate, name="translate-scenario"),
    path("wave/", scenarios.wave, name="scenario-wave"),
    path("source/", change_source, name="change-source"),
    path("copy/", scenarios.copy, name="copy-scenario"),
    path("undo/", scenarios.undo, name="undo-edit"),
    path("delete/", scenarios.delete, name="delete-scenario"),
    path("export/", scenarios.export, name="export-scenario"),
    path("export/xlsx/", scenarios.spreadsheet, name="export-msel"),
    path("files/<slug:digest>/", scenarios.attachment, name="scenario-file"),
    path("injects/new/", injects.edit, name="add-inject"),
    path("injects/<int:position>/", include(for_injects)),
]

urlpatterns = [
    path("", scenarios.scenarios, name="scenarios"),
    path("origin-time/", origin.origin_in_utc, name="origin-in-utc"),
    path("new/", scenarios.start, name="new-scenario"),
    path("make/", include("injects.editor.maker.urls")),
    path("import/", imports.scenario_file, name="import-scenario"),
    path("import/bulletins/", imports.bulletins, name="import-bulletins"),
    path("import/bulletins/<uuid:upload_id>/", imports.bulletins_preview, name="preview-bulletins"),
    path("import/spreadsheet/", imports.spreadsheet, name="import-msel"),
    path("import/spreadsheet/<uuid:upload_id>/", imports.spreadsheet_preview, name="preview-msel"),
    path("<slug:key>/", include(for_scenarios)),
]
