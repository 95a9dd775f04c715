"""The signals by which a run tells other features what happened. Each is sent inside its transaction."""

from django.dispatch import Signal

# release, groups: these groups have it from now, straight from the exercise or from the office above.
reached = Signal()
# release
recalled = Signal()
# product: it is new. One typed in from paper has `from_paper` set, and was really issued long before.
issued = Signal()
# product: it was withdrawn, or its time was corrected, which also restores it.
revised = Signal()
# product, group: the group has sent it out, as its own or from above. Once for each group.
passed_on = Signal()
# exercise, event: an Event about the real world, of which every contact must be told even while mail is stopped.
# Its kind is REAL_EVENT or MINOR_EVENT; or RESUME or END, when a stop for a real event is lifted.
real_event = Signal()
# exercise, to: every stamp later than this scenario time now has it. Whatever holds a copy of one must follow.
set_back = Signal()
# copy, by: somebody has edited this ProcedureCopy. `by` is the facilitator, or None for the group itself.
procedure_edited = Signal()
# exercise, groups: these are new, or now play another country.
groups_placed = Signal()
# group, before, by: its zones are no longer those `before`. `by` is the facilitator who changed them, or None.
rezoned = Signal()
