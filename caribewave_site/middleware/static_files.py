"""Static files, compressed as they are sent: there is no build step that could do it beforehand."""

import gzip
from collections.abc import AsyncIterator, Callable
from typing import Any

from asgiref.sync import async_to_sync, sync_to_async
from django.conf import settings
from django.http import HttpRequest
from django.utils.cache import patch_vary_headers
from servestatic.middleware import ServeStaticMiddleware

TEXT = (".css", ".js", ".svg")


def static_files(get_response: Callable[[HttpRequest], Any]) -> Callable[[HttpRequest], Any]:
    """Return middleware that serves static files.

    ServeStatic's own is asynchronous, and only requests for its files should pay for that.
    """
    serve = async_to_sync(CompressedStaticMiddleware(sync_to_async(get_response)).__call__)
    return lambda request: (serve if request.path.startswith(settings.STATIC_URL) else get_response)(request)


class CompressedStaticMiddleware(ServeStaticMiddleware):
    """ServeStatic's middleware, with text files gzipped.

    GZipMiddleware will not do: it packs each block of a stream apart, and its weak ETags never match here.
    """

    @staticmethod
    async def aserve(static_file: Any, request: HttpRequest) -> Any:
        if tag := request.META.get("HTTP_IF_NONE_MATCH"):
            request.META["HTTP_IF_NONE_MATCH"] = tag.removeprefix("W/")
        response: Any = await ServeStaticMiddleware.aserve(static_file, request)
        if not request.path.endswith(TEXT):
            return response
        patch_vary_headers(response, ["Accept-Encoding"])
        if "gzip" not in request.headers.get("Accept-Encoding", ""):
            return response
        if response.status_code in (200, 304):
            response["ETag"] = f"W/{response['ETag']}"
        if response.status_code == 200 and request.method == "GET":
            packed = gzip.compress(b"".join([block async for block in response.streaming_content]), 6, mtime=0)
            response.streaming_content = _in_one_block(packed)
            response["Content-Encoding"], response["Content-Length"] = "gzip", len(packed)
        return response


async def _in_one_block(content: bytes) -> AsyncIterator[bytes]:
    yield content
