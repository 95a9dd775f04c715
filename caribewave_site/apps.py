"""The project's configuration as an app: it hears the prompts of the apps below it."""

from importlib import import_module

from django.apps import AppConfig


class SiteConfig(AppConfig):
    name = "caribewave_site"

    def ready(self) -> None:
        import_module("caribewave_site.tasks.receivers")
