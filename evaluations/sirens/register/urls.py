from django.urls import include, path

from evaluations.sirens.register.views import files, protocol, register

ENTRY = "<slug:registered_kind>/<uuid:registered_uid>/"
SIRENS = [
    path("", register.register, name="sirens"),
    path("new/", register.add_siren, name="add-siren"),
    path("methods/", register.add_several, {"kind": "method"}, name="add-siren-methods"),
    path("people/", register.add_several, {"kind": "operator"}, name="add-siren-operators"),
    path("import/", files.choose, name="import-sirens"),
    path("import/<uuid:siren_list_id>/", files.preview, name="preview-sirens"),
    *(path(f"register.{each}", files.export, {"extension": each}, name=f"sirens-{each}") for each in files.FORMATS),
    path(ENTRY, register.edit, name="edit-registered"),
    path(f"{ENTRY}change/", register.change, name="change-registered"),
]
urlpatterns = [
    path("organisations/<uuid:organisation_id>/sirens/", include(SIRENS)),
    path("organisations/<uuid:organisation_id>/protocol/", protocol.protocol, name="siren-protocol"),
    path("organisations/<uuid:organisation_id>/protocol/<slug:passage_key>/", protocol.edit, name="reword-protocol"),
]
