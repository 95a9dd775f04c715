from django.urls import path

from exercises.reactions import views

urlpatterns = [
    path("exercises/<uuid:exercise_id>/reactions/", views.mode, name="reaction-mode"),
    path("exercises/<uuid:exercise_id>/reactions/<int:position>/", views.reaction, name="reaction"),
]
