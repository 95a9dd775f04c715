"""Views for whoever holds the link in a mail. They need no account and no cookie."""

from collections.abc import Iterator, Sequence

from django.http import Http404, HttpRequest, HttpResponse, HttpResponseNotFound, JsonResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.cache import never_cache
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.http import require_http_methods, require_safe

from exercises.delivery.contacts import set_language
from exercises.delivery.mail import confirming, relaying
from exercises.delivery.mail.products import product_caution
from exercises.models import Exercise
from exercises.models.delivery import Mail
from exercises.real_events.fragments import notices
from injects.common.errors import UserError
from injects.storage.attachments import file_response


# The secret in the address does a CSRF token's work, and a mail app's own browser may keep no cookies.
@csrf_exempt
@never_cache
@require_http_methods(["GET", "HEAD", "POST"])
def confirm(request: HttpRequest, token: str) -> HttpResponse:
    mail = confirming.get_mail_or_404(token)
    page, refusal = reverse("confirm-mail", args=[token], query={"language": request.LANGUAGE_CODE}), ""
    if "received" in request.POST:
        confirming.confirm(mail)
        return redirect(page)
    if "pass" in request.POST and mail.release:
        try:
            relaying.relay(mail, request.POST.getlist("to"))
            return redirect(page)
        except UserError as problem:
            refusal = str(problem)
    if "language" in request.POST:
        try:
            set_language(mail.contact, request.POST["language"])
        except UserError:
            raise Http404 from None
        return redirect(reverse("confirm-mail", args=[token], query={"language": mail.contact.language, "saved": 1}))
    context = {"mail": mail, "exercise": mail.exercise, "saved": "saved" in request.GET}
    chain = {"standing": relaying.standing_of(mail), "obstacle": relaying.obstacle(mail), "refusal": refusal}
    context["caution"] = product_caution(mail)
    return render(request, "delivery/confirm.html", context | chain)


@never_cache
@require_safe
def current_notices(request: HttpRequest, token: str) -> HttpResponse:
    """Return the current stop and minor events as JSON, for a mail's page that is left open."""
    return next(answer_polls([(request, token)]))


def answer_polls(polls: Sequence[tuple[HttpRequest, str]]) -> Iterator[HttpResponse]:
    """Yield those notices for each request, given with its mail's token, in order. Each exercise is read once."""
    mails = Mail.objects.filter(token__in=[token for _request, token in polls], kind__in=Mail.CONFIRMABLE)
    exercise_of = dict(mails.filter(contact__removed_at=None).values_list("token", "exercise"))
    exercises = Exercise.objects.filter(pk__in=set(exercise_of.values())).defer("scenario_copy")
    current = {each.pk: notices(each) for each in exercises}
    for _request, token in polls:
        found = token in exercise_of and current.get(exercise_of[token])
        yield JsonResponse(found) if found else HttpResponseNotFound()


@require_safe
def attachment(request: HttpRequest, token: str, digest: str) -> HttpResponse:
    return file_response(request, confirming.attachment_of(confirming.get_mail_or_404(token), digest))
