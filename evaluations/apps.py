from django.apps import AppConfig


class EvaluationsConfig(AppConfig):
    name = "evaluations"

    def ready(self) -> None:
        from evaluations.decisions.hot_wash import hot_wash_parts
        from evaluations.judgement import sequels  # noqa: F401 (it listens for new exercises)
        from evaluations.organisations import hosting  # noqa: F401 (likewise)
        from evaluations.sirens.log.parts import siren_parts
        from evaluations.timing.form.parts import timing_parts
        from exercises.live.screens import PAINTERS
        from exercises.live.viewers import Kind

        for kind in (Kind.GROUP, Kind.PREVIEW, Kind.TIMING):
            PAINTERS[kind].append(timing_parts)
        for kind in (Kind.GROUP, Kind.PREVIEW):
            PAINTERS[kind].append(siren_parts)
        PAINTERS[Kind.PROJECTOR].append(hot_wash_parts)
