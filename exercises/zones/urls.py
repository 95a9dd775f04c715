from django.urls import path

from exercises.zones import views

urlpatterns = [
    path("groups/<uuid:group_id>/zones/", views.picker, name="zone-picker"),
    path("exercises/<uuid:exercise_id>/groups/<uuid:group_id>/zones/", views.zones, name="zones"),
    path("exercises/<uuid:exercise_id>/groups/<uuid:group_id>/zones/import/", views.import_zones, name="import-zones"),
]
