from django.urls import path

from evaluations.survey import reply_views, views

STAFF, GROUP = "exercises/<uuid:exercise_id>/survey/", "groups/<uuid:group_id>/survey/"

urlpatterns = [
    path(STAFF, views.survey, name="survey"),
    path(STAFF + "opening/", views.open_or_close, name="survey-opening"),
    path(STAFF + "questions/", views.questions, name="survey-questions"),
    path(STAFF + "arrange/", views.arrange, name="survey-arrange"),
    path(STAFF + "questions/<slug:survey_item>/", views.reword, name="survey-reword"),
    path(STAFF + "blank/", views.blank, name="survey-blank"),
    path(STAFF + "<uuid:group_id>/", reply_views.typed_reply, name="survey-typing"),
    path(GROUP, reply_views.own_reply, name="survey-reply"),
    path(GROUP + "state/", reply_views.state, name="survey-state"),
    path(GROUP + "answer/", reply_views.by_group, name="survey-by-group"),
    path(GROUP + "typed/", reply_views.by_staff, name="survey-by-staff"),
]
