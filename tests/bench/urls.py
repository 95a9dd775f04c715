"""The product's routes, and the baseline for saving an answer."""

from django.http import JsonResponse
from django.urls import path
from django.utils import timezone

from caribewave_site.urls import urlpatterns as product
from exercises.models import LogEntry


def write_one_row(request, group_id):
    now = timezone.now()
    times = dict.fromkeys(["wall_time", "scenario_time", "stored_at"], now)
    LogEntry.objects.create(group_id=group_id, uid=request.POST["uid"], text=request.POST["values"], **times)
    return JsonResponse({"saved": {}})


urlpatterns = [*product, path("groups/<uuid:group_id>/one-row/", write_one_row)]
