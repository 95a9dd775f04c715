"""What a simulated office does with the products that reach it."""

from datetime import datetime, timedelta
from random import Random

from exercises.chain.product_passing import acknowledge, pass_product
from exercises.chain.product_routes import product_stops
from exercises.models import Exercise, Group
from exercises.record import Record
from exercises.responses.entries import Envelope

SECONDS_TO_READ = (5, 40)


def play_products(exercise: Exercise, group: Group, now: datetime, *, passes: bool = True) -> None:
    """Have an office acknowledge the products that it has and, unless it is one that forgets, pass them on at `now`.

    Calling it again does nothing more. Call it for offices from the top down, so that a product goes all the way.
    """
    if not group.above_id:
        return
    for stop in product_stops(Record(exercise, only=[group.pk]), group):
        if stop.is_unanswered:
            reading = timedelta(seconds=Random(f"{group.position}/{stop.product.level}").uniform(*SECONDS_TO_READ))
            acknowledge(group, Envelope(made_at=stop.had_at + reading, arrived_at=now), stop.product)
        if passes and stop.is_holding:
            pass_product(group, Envelope(arrived_at=now), stop.product)
