"""A chain of offices in Mexico, down which products go."""

from exercises.chain.outline import read_outline, set_chain
from exercises.chain.product_passing import acknowledge, pass_product
from exercises.models import ProductHop
from exercises.responses.products import withdraw_product
from exercises.screens.rendering import render_screens
from exercises.screens.viewers import Kind, Viewer
from tests.support.tabletop import WITHOUT_WAVES, Tabletop

OUTLINE = "Mexico\n- Caribbean region\n-- Cozumel\n-- Riviera Maya\n- Tamaulipas"
COZUMEL, RIVIERA, TAMAULIPAS = "mx-cozumel", "mx-riviera-maya", "mx-tamaulipas"
COMPLETE = {"recipients": ["public"], "channels": ["siren"], "must_be_complete": True}


class MexicanChain(Tabletop):
    """The region has every zone, and each other office the one that it is named after. Inject 1 is out."""

    def __init__(self, by):
        super().__init__(by, ("MX", "BZ", "CU"), WITHOUT_WAVES)
        self.mexico, self.belize, self.cuba = self.groups
        self.region, self.cozumel, self.riviera, self.tamaulipas = map(self.office, self.arrange(OUTLINE))
        self.exercise.groups.update(joined_at=self.now)
        self.reach(1)

    def arrange(self, outline):
        return [group.name for group in set_chain(self.exercise, read_outline(outline), "MX")]

    def office(self, name):
        return self.exercise.groups.get(name=name)

    def send(self, level, zones=None, by=None, **details):
        self.wait(seconds=10)
        return self.issue(by or self.mexico, level, zones=zones, **COMPLETE | details)

    def acknowledge(self, office, product):
        acknowledge(office, self.envelope(), product)

    def pass_on(self, office, product, **options):
        pass_product(office, self.envelope(), product, **options)

    def withdraw(self, product):
        withdraw_product(product, self.envelope())

    def holders(self, product):
        return {str(hop.group) for hop in ProductHop.objects.filter(product=product).exclude(group=product.group)}

    def screen(self, group=None):
        """The HTML of each fragment of a group's page, or of the console."""
        if group:
            viewer = Viewer(Kind.GROUP, self.exercise.pk, "en", group.pk, token=group.token)
        else:
            viewer = Viewer(Kind.CONSOLE, self.exercise.pk, "en", user_id=self.exercise.members.first().user_id)
        parts = render_screens({viewer})[viewer]
        return {name: " ".join(part["html"].split()) for name, part in parts.items() if "html" in part}
