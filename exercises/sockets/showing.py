"""What one viewer's screens show now, and what of it is out of date."""

from dataclasses import dataclass, field

from exercises.screens.fragments import Fragments, changed, difference
from exercises.screens.rendering import Drawn, Wanted
from exercises.sockets.pushes import Socket


@dataclass(eq=False)
class Showing:
    """One viewer's screen, the sockets that show it, and those that have yet to be sent it."""

    parts: Fragments = field(default_factory=dict)
    sockets: set[Socket] = field(default_factory=set)
    newcomers: set[Socket] = field(default_factory=set)
    stale: Wanted = field(default_factory=dict)
    by_renderer: Drawn = field(default_factory=dict)
    # For pages that poll: when one last did, the version of `parts` if known, and the last few that were handed out.
    polled_at: float | None = None
    version: str = ""
    versions: dict[str, Fragments] = field(default_factory=dict)

    @property
    def is_watched(self) -> bool:
        return bool(self.sockets or self.newcomers or self.polled_at)

    @property
    def is_owed(self) -> bool:
        """Whether there is something to draw or to send."""
        return bool(self.stale or self.newcomers)

    def mark_stale(self, wanted: Wanted) -> None:
        for renderer, only in wanted.items():
            before = self.stale.get(renderer, only)
            self.stale[renderer] = None if before is None or only is None else before | only

    def update(self, wanted: Wanted, drawn: Drawn) -> Fragments:
        """Take in what was redrawn, and return the fragments that differ. None removes one."""
        news: Fragments = {}
        for renderer, fragments in drawn.items():
            own = self.by_renderer.setdefault(renderer, {})
            differing = difference(own, fragments) if wanted[renderer] is None else changed(own, fragments)
            for name, fragment in differing.items():
                if fragment is None:
                    del own[name], self.parts[name]
                else:
                    own[name] = self.parts[name] = fragment
            news |= differing
        if news:
            self.version = ""
        return news
