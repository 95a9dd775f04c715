from django.urls import path

from evaluations.sirens.calendar import views

urlpatterns = [
    path("organisations/<uuid:organisation_id>/tests/", views.calendar, name="siren-calendar"),
    path("organisations/<uuid:organisation_id>/log/print/", views.print_log, name="print-siren-log"),
    path("organisations/<uuid:organisation_id>/calendars/renew/", views.renew, name="renew-calendars"),
    path("calendars/<slug:calendar_token>/siren-tests.ics", views.feed, name="siren-calendar-feed"),
]
