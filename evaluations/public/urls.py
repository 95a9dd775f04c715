from django.urls import include, path

from evaluations.public.views import hosts, registrants, visitors

for_hosts = [
    path("", hosts.overview, name="registrations"),
    path("opening/", hosts.opening, name="open-registration"),
    path("qr.jpg", hosts.qr_picture, name="registration-qr"),
    path("count-from/", hosts.choose_message, name="public-count-from"),
    path("all/", hosts.find, name="find-registrations"),
    path("all/<int:registration_id>/", hosts.one, name="registration"),
    path("all.xlsx", hosts.export, {"extension": "xlsx"}, name="registrations-xlsx"),
    path("all.zip", hosts.export, {"extension": "zip"}, name="registrations-csv"),
    path("delete/", hosts.delete_all, name="delete-registrations"),
]
for_registrants = [
    path("", registrants.own_page, name="registrant"),
    path("messages/", registrants.read_messages, name="public-messages"),
    path("refresh/", registrants.refresh, name="public-refresh"),
    path("heard/", registrants.say_what_was_heard, name="public-heard"),
    path("change/", registrants.change_own, name="registrant-change"),
    path("delete/", registrants.delete_own, name="registrant-delete"),
]

urlpatterns = [
    path("organisations/<uuid:organisation_id>/exercises/<uuid:exercise_id>/public/", include(for_hosts)),
    path("register/<str:desk_code>/", visitors.register, name="register"),
    path("register/<str:desk_code>/list/", visitors.participants, name="public-list"),
    path("registered/<str:registration_token>/", include(for_registrants)),
]
