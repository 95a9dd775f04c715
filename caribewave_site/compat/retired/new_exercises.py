"""What the new-exercise page called before it had extra forms."""

from contextlib import suppress
from typing import Any

from django.contrib.auth.models import User
from django.http import QueryDict
from django.template.context import Context

from evaluations.findings import sequels
from evaluations.programme import hosting
from exercises.models import Exercise
from injects.common.errors import UserError


def follow_as_chosen(exercise: Exercise, by: User, chosen: QueryDict, **_signal: Any) -> None:
    with suppress(UserError):
        sequels.follow(exercise, chosen.get("follows", ""), by)


def host_as_chosen(exercise: Exercise, by: User, chosen: QueryDict, **_signal: Any) -> None:
    with suppress(UserError):
        hosting.set_host(exercise, chosen.get("organisation", ""), by)


def exercises_to_follow(context: Context) -> dict[str, Any]:
    request = context["request"]
    offered = sequels.candidates(request.user)
    suggested = sequels.suggested(offered)
    return {"offered": offered, "chosen": request.POST.get("follows", str(suggested.pk) if suggested else "")}
