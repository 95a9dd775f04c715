"""The help views. They are open to anyone: groups have no account, and the pages hold nothing of any exercise."""

from itertools import pairwise

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.cache import cache_control
from django.views.decorators.http import require_safe

from caribewave_site.manual.pages import FILES, Page, picture_file, read_page
from injects.common.preferences import is_tag, reader_language


def _pages() -> dict[str, Page]:
    return {name: read_page(name, reader_language()) for name in FILES}


@require_safe
def contents(request: HttpRequest) -> HttpResponse:
    return render(request, "help/contents.html", {"help_pages": _pages().values()})


@require_safe
def help_page(request: HttpRequest, page: str) -> HttpResponse:
    pages = _pages()
    if page not in pages:
        raise Http404
    following = dict(pairwise(pages.values())).get(pages[page])
    return render(
        request, "help/page.html", {"help_pages": pages.values(), "page": pages[page], "following": following}
    )


@require_safe
@cache_control(max_age=60 * 60)
def help_picture(request: HttpRequest, language: str, picture: str) -> HttpResponse:
    if not is_tag(language) or (path := picture_file(language, picture)) not in path.parent.glob("*"):
        raise Http404
    return HttpResponse(path.read_bytes(), content_type="image/webp")
