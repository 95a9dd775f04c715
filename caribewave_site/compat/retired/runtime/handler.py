"""The handler for pages, which is now Django's own."""

from django.core.handlers.asgi import ASGIHandler

MOST_WRITERS = 256
Pages = ASGIHandler
