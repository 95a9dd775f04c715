"""A cache for what is slow to render. An entry lasts for as long as screens go on asking for it."""

import time
from collections.abc import Callable, Hashable
from typing import Any, TypeVar, cast

Value = TypeVar("Value")


class RenderCache:
    """An in-memory cache that drops entries once they go unused.

    A key must hold all that its value is made from, for nothing here is ever told that it is out of date. Threads take
    no lock: at worst, two of them make the same value.
    """

    def __init__(self, spell_seconds: float = 1800) -> None:
        self._spell_seconds = spell_seconds
        self._this_spell: dict[Hashable, Any] = {}
        self._last_spell: dict[Hashable, Any] = {}
        self._began = time.monotonic()

    def get(self, key: Hashable, make: Callable[[], Value]) -> Value:
        if time.monotonic() - self._began > self._spell_seconds:
            self._this_spell, self._last_spell, self._began = {}, self._this_spell, time.monotonic()
        if (value := self._this_spell.get(key)) is None:
            value = self._last_spell.get(key)
            self._this_spell[key] = value = make() if value is None else value
        return cast(Value, value)
