from django.urls import include, path

from evaluations.practice.views import links, playing, starting

of_a_practice = [
    path("", playing.current, name="practice-step"),
    path("<int:number>/products/", playing.product, name="practice-product"),
    path("<int:number>/decision/", playing.decision, name="practice-decision"),
    path("<int:number>/next/", playing.carry_on, name="practice-next"),
    path("<int:number>/graphics/", playing.graphics, name="practice-graphics"),
    path("wave/", playing.wave, name="practice-wave"),
]

# Whatever needs no account is under practice/, which caribewave_site/server/gate/ serves in the time left over.
urlpatterns = [
    path("practice/", starting.start, name="practice"),
    path("practice/duty/<str:link_token>/", starting.start_by_link, name="practice-by-link"),
    path("practice/officer/<str:officer>/", starting.personal_link, name="practice-officer"),
    path("practice/forget/", starting.forget, name="practice-forget"),
    path("practice/<uuid:practice_id>/", include(of_a_practice)),
    path("practice-links/", links.links, name="practice-links"),
    path("practice-links/<uuid:practice_link_id>/", links.link_page, name="practice-link"),
]
