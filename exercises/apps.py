from importlib import import_module

from django.apps import AppConfig

from injects.common import slots


class ExercisesConfig(AppConfig):
    name = "exercises"

    def ready(self) -> None:
        """Plug this app's features into live screens, mail and the scenario editor."""
        from exercises import signals
        from exercises.delivery.fragments import delivery_fragments
        from exercises.duties.changes import set_ticks_back
        from exercises.duties.fragments import duties_fragments
        from exercises.product_form.fragments import arrival_fragments, level_fragments, wording_fragments
        from exercises.reactions.firing import prompt_reactions
        from exercises.reactions.fragments import console_fragments, notice_fragments
        from exercises.real_events.fragments import alarm_fragments, real_world_fragments
        from exercises.responses.zones import follow_zones
        from exercises.screens.rendering import register
        from exercises.screens.viewers import Kind
        from exercises.zones.fragments import coast_fragments, extent_fragments

        register(real_world_fragments, *Kind)
        register(alarm_fragments, Kind.GROUP, Kind.PREVIEW, Kind.CONSOLE)
        register(duties_fragments, Kind.GROUP, Kind.PREVIEW)
        for renderer in (wording_fragments, arrival_fragments, level_fragments):
            register(renderer, Kind.GROUP, Kind.PREVIEW)
        register(coast_fragments, Kind.GROUP, Kind.PREVIEW)
        register(extent_fragments, Kind.GROUP, Kind.PREVIEW)
        register(console_fragments, Kind.CONSOLE)
        register(notice_fragments, Kind.GROUP, Kind.PREVIEW)
        register(delivery_fragments, Kind.CONSOLE)

        signals.issued.connect(follow_zones)  # First, since the other receivers read the product's zones.
        import_module("exercises.chain.receivers")
        import_module("exercises.delivery.receivers")
        signals.issued.connect(prompt_reactions)
        signals.set_back.connect(set_ticks_back)

        slots.fill("scenario.play", "prepare/play_button.html")
        slots.fill("scenario-list.play", "prepare/play_link.html")
