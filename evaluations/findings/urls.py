from django.urls import include, path

from evaluations.findings.views import findings, observations, plan, ratings

pages = [
    path("observations/", observations.observations, name="observations"),
    path("observations/add/", observations.add_observation, name="add-observation"),
    path("observations/<uuid:observation_uid>/", observations.edit_observation, name="edit-observation"),
    path("findings/", findings.findings, name="findings"),
    path("findings/add/", findings.add_finding, name="add-finding"),
    path("findings/<uuid:finding_uid>/", findings.edit_finding, name="edit-finding"),
    path("objectives/", ratings.ratings, name="objectives"),
    path("objectives/list/", ratings.arrange_objectives, name="arrange-objectives"),
    path("objectives/<uuid:objective_uid>/", ratings.edit_objective, name="edit-objective"),
    path("plan/", plan.plan, name="plan"),
    path("plan/add/", plan.add_action, name="add-action"),
    path("plan/<uuid:action_uid>/", plan.edit_action, name="edit-action"),
]
urlpatterns = [path("exercises/<uuid:exercise_id>/", include(pages))]
