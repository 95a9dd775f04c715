"""Storing and serving the files attached to injects."""

from hashlib import sha256
from pathlib import PureWindowsPath

from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404
from django.utils.http import content_disposition_header

from injects.common.files import check_size
from injects.models import StoredFile
from injects.scenarios.scenario import Attachment
from injects.storage.marking import EXTENSIONS, mark

A_DAY = 24 * 60 * 60


def save_file(name: str, content: bytes) -> Attachment:
    check_size(len(content))
    digest = sha256(content).hexdigest()
    media_type = StoredFile.objects.filter(pk=digest).values_list("media_type", flat=True).first()
    if media_type is None:
        marked = mark(content)
        media_type = marked.media_type
        columns = {"media_type": media_type, "content": content, "marked": marked.content, "small": marked.small}
        StoredFile.objects.get_or_create(digest=digest, defaults=columns)
    plain = " ".join(PureWindowsPath(name).name.split())[-200:]
    return Attachment(name=plain or digest[:8], digest=digest, media_type=media_type, size=len(content))


def file_response(request: HttpRequest, attachment: Attachment) -> HttpResponse:
    """Serve the copy of an attachment that is marked EXERCISE. The caller has checked who is asking."""
    column = "small" if attachment.is_picture and "small" in request.GET else "marked"
    content = getattr(get_object_or_404(StoredFile.objects.only(column), pk=attachment.digest), column)
    name = f"EXERCISE-{PureWindowsPath(attachment.name).stem}{EXTENSIONS.get(attachment.media_type, '.jpg')}"
    headers = {
        "Content-Disposition": content_disposition_header(not attachment.is_picture, name),
        "Cache-Control": f"private, max-age={A_DAY}",
        # A KML file is XML, which can hold script. Should a browser show one, it is a page from nowhere.
        "Content-Security-Policy": "default-src 'none'; frame-ancestors 'none'; sandbox",
        # Already compressed; this stops the middleware from trying.
        "Content-Encoding": "identity",
    }
    media_type = "image/jpeg" if attachment.is_picture else attachment.media_type
    return HttpResponse(bytes(content), content_type=media_type, headers=headers)
