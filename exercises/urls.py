from django.urls import include, path

from exercises.sockets import polls
from exercises.views import chain, console, graphics, group, joining, outcome, preparation, products, schedule, script

for_groups = [
    path("", group.page, name="group"),
    path("preview/", group.preview, name="preview"),
    path("answers/", group.answer, name="answer"),
    path("answers/<int:inject_id>/<int:number>/", group.answer_history, name="answer-history"),
    path("products/", group.product, name="product"),
    path("products/arrivals/", group.arrivals, name="product-arrivals"),
    path("withdrawals/", group.withdrawal, name="withdrawal"),
    path("log/", group.log, name="log"),
    path("questions/", group.question, name="question"),
    path("passes/", chain.passing, name="pass-on"),
    path("product-hops/", chain.product_hop, name="product-hop"),
    path("outcome/", outcome.outcome, name="outcome"),
    path("receipts/", group.receipt, name="receipt"),
]

for_staff = [
    path("", console.console, name="console"),
    path("control/", console.control, name="control"),
    path("advance/", console.advance, name="advance"),
    path("display/", console.display, name="display"),
    path("send/", console.send, name="send"),
    path("reply/", console.reply, name="reply"),
    path("projector/", console.projector, name="projector"),
    path("products/", products.products, name="products"),
    path("products/<uuid:product_uid>/", products.correction, name="correction"),
    path("products/<uuid:product_uid>/unsafe/", products.judge_text, name="judge-text"),
    path("script/", script.script, name="script"),
    path("script/<int:position>/", script.read_inject, name="read-inject"),
    path("script/<int:position>/correct/", script.correct, name="correct-inject"),
    path("script/translate/", script.translate, name="translate-script"),
    path("script/<int:position>/translate/", script.translate, name="translate-script-inject"),
    path("script/copy/", script.save_copy, name="save-script"),
    path("files/<slug:digest>/", script.attachment, name="exercise-file"),
    path("schedule/", schedule.schedule, name="schedule"),
    path("chain/", chain.chain, name="chain"),
    path("chain/<uuid:group_id>/free/", chain.free, name="free-office"),
    path("agenda/", preparation.agenda, name="agenda"),
    path("team/", preparation.team_page, name="team"),
    path("groups/", preparation.join_sheet, name="join-sheet"),
    path("groups/add/", preparation.add_groups, name="add-groups"),
    path("groups/<uuid:group_id>/", preparation.edit_group, name="edit-group"),
    path("groups/<uuid:group_id>/change/", preparation.change_group, name="change-group"),
]

urlpatterns = [
    path("", joining.home, name="home"),
    path("join/", joining.join, name="join"),
    path("g/<str:token>/", joining.group_link, name="group-link"),
    path("p/<str:token>/", joining.projector_link, name="projector-link"),
    path("live/<str:kind>/<uuid:subject>/", polls.poll, name="live"),
    path("live/<str:kind>/<uuid:subject>/gauges/", graphics.gauges, name="live-gauges"),
    path("live/<str:kind>/<uuid:subject>/<int:position>/graphics/", graphics.of_inject, name="live-graphics"),
    path("groups/<uuid:group_id>/", include(for_groups)),
    path("exercises/<uuid:exercise_id>/", include(for_staff)),
    path("", include("exercises.delivery.urls")),
    path("", include("exercises.duties.urls")),
    path("", include("exercises.reactions.urls")),
    path("", include("exercises.real_events.urls")),
    path("", include("exercises.zones.urls")),
    path("exercises/new/", preparation.new_exercise, name="new-exercise"),
]
