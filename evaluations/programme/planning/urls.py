from django.urls import URLPattern, URLResolver, include, path

from evaluations.programme.planning import views

of_timeline = [
    path("", views.timeline, name="timeline"),
    path("edit/", views.edit_timeline, name="edit-timeline"),
    path("delete/", views.delete_timeline, name="delete-timeline"),
    path("default/", views.keep_default, name="keep-default-milestones"),
    path("add/", views.edit_milestone, name="add-milestone"),
    path("<uuid:milestone_uid>/", views.edit_milestone, name="edit-milestone"),
    path("<uuid:milestone_uid>/remove/", views.remove_milestone, name="remove-milestone"),
    path("<uuid:milestone_uid>/tick/", views.tick, name="tick-milestone"),
]

of_organisation: list[URLPattern | URLResolver] = [
    path("", views.planning, name="planning"),
    path("new/", views.edit_timeline, name="new-timeline"),
    path("default/", views.forget_default, name="forget-default-milestones"),
    path("<uuid:timeline_uid>/", include(of_timeline)),
]

urlpatterns = [
    path("organisations/<uuid:organisation_id>/planning/", include(of_organisation)),
    path("calendars/<slug:calendar_token>/planning.ics", views.feed, name="planning-feed"),
]
