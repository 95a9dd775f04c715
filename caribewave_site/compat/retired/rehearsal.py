"""What simulated groups went by before they followed a procedure."""

from injects.vocabulary import Band, Level

LEVEL_FOR = {
    Band.OVER_3M: Level.WARNING,
    Band.FROM_1_TO_3M: Level.WARNING,
    Band.FROM_03_TO_1M: Level.ADVISORY,
    Band.POSSIBLE: Level.WARNING,
}
FORGETFUL_EVERY = 3
