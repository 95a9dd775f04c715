"""Puts compiled translations in the wheel."""

from runpy import run_path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class CompileTranslations(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        run_path(f"{self.root}/caribewave_site/config/catalogues.py")["compile_changed"]()
