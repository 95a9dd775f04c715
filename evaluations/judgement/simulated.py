from exercises.models import Exercise


def play(exercise: Exercise) -> None:
    pass
