"""Screens that follow an exercise as pushes would have them, in this thread and with no sockets."""

from exercises.live import changes
from exercises.screens.rendering import Drawing, concerned_by, reached_by, render_screens, subject_of, whole_screen
from exercises.screens.viewers import Kind, Viewer
from exercises.sockets.showing import Showing


def viewers_of(exercise, languages=("en", "es", "fr-x-ft")):
    groups = exercise.groups.all()
    return {Viewer(Kind.GROUP, exercise.pk, tag, each.pk, token=each.token) for each in groups for tag in languages}


def staff_viewers(exercise):
    user, group = exercise.members.first().user_id, exercise.groups.first().pk
    of_room = {Viewer(kind, exercise.pk, "en", user_id=user) for kind in (Kind.CONSOLE, Kind.PROJECTOR, Kind.STAFF)}
    return of_room | {Viewer(kind, exercise.pk, "es", group, user) for kind in (Kind.PREVIEW, Kind.TIMING)}


def pushed_first(viewers):
    wanted = {each: {r: None for r in whole_screen(each.kind) if subject_of(r).first} for each in viewers}
    return Drawing({viewer: {} for viewer in viewers}).draw(wanted)


class Mirror:
    def __init__(self, viewers):
        self.showing = {viewer: Showing(stale=whole_screen(viewer.kind)) for viewer in viewers}
        self.heard = []
        self.push()

    def listen(self, monkeypatch):
        """A test never commits, so a change is taken as it is described."""
        describe = changes.describe
        monkeypatch.setattr(changes, "describe", lambda *what: self.heard.append(describe(*what)))
        return self

    def push(self):
        """Redraw what the changes since the last push concern, and return the news for each viewer."""
        for change in self.heard:
            for viewer in reached_by(change, self.showing):
                self.showing[viewer].mark_stale(concerned_by(change, viewer.kind))
        self.heard, shown = [], {viewer: each.parts for viewer, each in self.showing.items() if each.stale}
        wanted, news = {viewer: each.stale for viewer, each in self.showing.items() if each.stale}, {}
        for viewer, drawn in Drawing(shown).draw(wanted).items() if wanted else ():
            if drawn is None:
                del self.showing[viewer]
            else:
                news[viewer], self.showing[viewer].stale = self.showing[viewer].update(wanted[viewer], drawn), {}
        return news

    def out_of_date(self):
        """The fragments that differ from a fresh page's, with their kind of screen."""
        fresh = render_screens(set(self.showing)) if self.showing else {}
        return {
            (str(viewer.kind), name)
            for viewer, showing in self.showing.items()
            for name in {*showing.parts, *(fresh[viewer] or {})}
            if showing.parts.get(name) != (fresh[viewer] or {}).get(name)
        }
