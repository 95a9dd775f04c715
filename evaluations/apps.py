"""The app's configuration, and what it plugs into the pages and screens of the apps below it."""

from django.apps import AppConfig

from injects.common import slots

# What this app shows on the pages of the apps below it.
SLOTS = {
    "console.after-end": ["report/console_link.html"],
    "console.chain-times": ["timing/chain_times.html"],
    "console.for-evaluators": ["timing/console_link.html"],
    "console.notices": ["rehearsal/console_notice.html"],
    "console.tools": ["findings/console.html"],
    "group.forms": ["report/for_group.html", "survey/group.html", "drills/group.html"],
    "group.head": ["procedures/group_head.html", "timing/group_head.html"],
    "group.menu": ["timing/group_menu.html"],
    "group.notices": ["survey/group_notice.html"],
    "group.panels": ["timing/group_panel.html"],
    "group.products": ["procedures/group.html", "sirens/exercise/group.html"],
    "group.tabs": ["timing/group_tab.html"],
    "home.actions": ["rehearsal/home_button.html"],
    "home.exercise": ["checklists/home_links.html"],
    "home.footer": ["programme/home_links.html"],
    "join-sheet.group": ["procedures/link.html"],
    "home.for-everyone": ["practice/home_button.html"],
    "join.other-ways": ["practice/invitation.html"],
    "new-exercise.actions": ["rehearsal/first_time.html"],
    "projector.head": ["decisions/hot_wash/head.html"],
    "scenario.actions": ["rehearsal/scenario_button.html"],
}


class EvaluationsConfig(AppConfig):
    name = "evaluations"

    def ready(self) -> None:
        """Plug this app's features into live screens, the new-exercise form and other apps' pages."""
        from evaluations.decisions.hot_wash import hot_wash_fragments
        from evaluations.findings.forms import FollowsForm
        from evaluations.group_tabs import form_tab_fragments, timing_tab_fragments
        from evaluations.procedures import kept
        from evaluations.procedures.fragments import procedure_fragments
        from evaluations.programme.forms import HostForm
        from evaluations.report.fragments import own_report_fragments
        from evaluations.sirens.exercise.fragments import siren_fragments
        from evaluations.sirens.log.soundings import set_activations_back
        from evaluations.timing.form.fragments import hint_fragments, timing_fragments
        from evaluations.timing.non_players import sheet_only
        from exercises import signals
        from exercises.forms.extras import EXTRA_FORMS
        from exercises.record import NON_PLAYERS
        from exercises.screens.rendering import register
        from exercises.screens.viewers import Kind

        register(timing_fragments, Kind.GROUP, Kind.PREVIEW, Kind.TIMING)
        register(hint_fragments, Kind.GROUP, Kind.PREVIEW, Kind.TIMING)
        register(timing_tab_fragments, Kind.GROUP, Kind.PREVIEW)
        register(form_tab_fragments, Kind.GROUP, Kind.PREVIEW)
        register(siren_fragments, Kind.GROUP, Kind.PREVIEW)
        register(procedure_fragments, Kind.GROUP, Kind.PREVIEW)
        register(own_report_fragments, Kind.GROUP, Kind.PREVIEW)
        register(hot_wash_fragments, Kind.PROJECTOR)

        signals.set_back.connect(set_activations_back)
        signals.groups_placed.connect(kept.on_groups_placed)
        signals.procedure_edited.connect(kept.on_procedure_edited)
        signals.rezoned.connect(kept.on_rezoned)

        EXTRA_FORMS.extend([FollowsForm, HostForm])
        NON_PLAYERS.append(sheet_only)

        for slot, templates in SLOTS.items():
            slots.fill(slot, *templates)
