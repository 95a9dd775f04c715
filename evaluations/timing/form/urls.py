from django.urls import path

from evaluations.timing.form import views

urlpatterns = [
    path("groups/<uuid:group_id>/timing/", views.timing_by_group, name="timing-by-group"),
    path("groups/<uuid:group_id>/timing/staff/", views.timing_by_staff, name="timing-by-staff"),
    path("exercises/<uuid:exercise_id>/timing/<uuid:group_id>/", views.timing_form, name="timing-form"),
    path("exercises/<uuid:exercise_id>/timing/setup/", views.setup, name="timing-setup"),
    path("exercises/<uuid:exercise_id>/timing/blank/", views.blank, name="timing-blank"),
    path("groups/<uuid:group_id>/timing/blank/", views.blank_for_group, name="timing-blank-for-group"),
    path("groups/<uuid:group_id>/timing/earlier/", views.earlier_rows, name="timing-earlier"),
]
