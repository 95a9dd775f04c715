from django.urls import path

from evaluations.drills import views

STAFF, GROUP = "exercises/<uuid:exercise_id>/drills/", "groups/<uuid:group_id>/drills/"

urlpatterns = [
    path(STAFF, views.drills, name="drills"),
    path(STAFF + "blank/", views.blank, name="drill-blank"),
    path(STAFF + "<uuid:group_id>/", views.typed_form, name="drill-typing"),
    path(GROUP, views.own_form, name="drill-form"),
    path(GROUP + "state/", views.state, name="drill-state"),
    path(GROUP + "save/", views.by_group, name="drill-by-group"),
    path(GROUP + "typed/", views.by_staff, name="drill-by-staff"),
    path(GROUP + "removal/", views.removal, name="drill-removal"),
]
