"""What the report says of products that were passed on: its sentences, proposed findings and data."""

from collections.abc import Iterator
from datetime import timedelta

from django.db.models import F
from django.utils.translation import gettext as _
from django.utils.translation import gettext_noop

from evaluations.common.results import Cell, DataTable, Proposal
from evaluations.common.wording import labelled, yes_no
from evaluations.timing.delays import Delays
from evaluations.timing.figures.data import in_seconds
from evaluations.timing.figures.products import Arrival, Arrivals, Receiver, Spread, spread_of
from evaluations.timing.figures.proposals import FEWEST_TIMED, holding_remedy, is_quick, is_slow, strength, to_improve
from evaluations.timing.figures.wording import span, spans
from exercises.chain.wording import product_name
from exercises.models import Group, ProductHop
from exercises.models.delivery import Mail
from exercises.record import Record

OBJECTIVE = gettext_noop("Get each alert to the offices and people who must act on it, accurately and in time (2D).")
SILENT_CONTACTS = 0.25  # The share of mails left unacknowledged that makes a finding.


def objectives(record: Record) -> list[str]:
    """Return the handbook's objective 2D, untranslated, if any product went to an office or a contact."""
    # Asked for wherever objectives are listed, so it works out no figure.
    hops = ProductHop.objects.filter(group__exercise=record.exercise).exclude(product__group=F("group"))
    mailed = record.exercise.mails.filter(kind=Mail.Kind.PRODUCT, state=Mail.State.SENT)
    return [OBJECTIVE] if hops.exists() or mailed.exists() else []


def receiver_name(row: Receiver) -> str:
    return _("Contacts of %(group)s") % {"group": row.group} if row.is_contacts else str(row.group)


def on_spread(spread: Spread) -> Iterator[str]:
    """Yield the sentences that state how products were acknowledged and passed on."""
    if spread.offices.each:
        yield labelled(_("Products passed down the chain"), _in_words(spread.offices))
    if spread.contacts.each:
        yield labelled(_("Products mailed to contacts"), _in_words(spread.contacts))


def _in_words(arrivals: Arrivals) -> str:
    if not arrivals.answers.received:
        said = _("none was acknowledged.")
    elif arrivals.answers.received == len(arrivals.each):
        said = _("each was acknowledged, after a median of %(median)s.") % spans(arrivals.answers)
    else:
        return _in_figures(arrivals)
    return " ".join([said, *_on_holds(arrivals.holds)])


def _in_figures(arrivals: Arrivals) -> str:
    answers = arrivals.answers
    facts = {"done": answers.received, "all": len(arrivals.each), **spans(answers)}
    said = [_("%(done)d of %(all)d acknowledged, after a median of %(median)s.") % facts]
    if not answers.received:
        said = [_("%(done)d of %(all)d acknowledged.") % facts]
    return " ".join([*said, *_on_holds(arrivals.holds)])


def _on_holds(holds: Delays) -> Iterator[str]:
    if holds.received:
        yield _("Passing on took a median of %(median)s, and up to %(longest)s.") % spans(holds)
    if holds.missed:
        yield _("Not passed on: %(count)s.") % {"count": holds.missed}


def proposals(record: Record) -> Iterator[Proposal]:
    spread = spread_of(record)
    yield from _proposals(spread, None)
    for group in dict.fromkeys(row.group for row in spread.receivers):
        yield from _proposals(spread_of(record, group), group)


def _proposals(spread: Spread, group: Group | None) -> Iterator[Proposal]:
    def evidence(rows: list[Receiver]) -> list[str]:
        return [labelled(receiver_name(row), _in_figures(row)) for row in rows]

    offices = [row for row in spread.receivers if not row.is_contacts]
    if stopped := [row for row in offices if row.answers.missed or row.holds.missed]:
        text = _("Products from above were left unacknowledged, or were not passed on (objective 2D).")
        remedy = _("Name who acknowledges each product and passes it on, and call any office that stays silent.")
        yield to_improve("products-stopped", text, evidence(stopped), remedy, group)
    if slow := [row for row in offices if is_slow(row.answers, 1) or is_slow(row.holds, 1)]:
        text = _("Products from above were slow to be acknowledged or passed on (objective 2D).")
        yield to_improve("products-slow", text, evidence(slow), holding_remedy(), group)
    answers, holds = spread.offices.answers, spread.offices.holds
    is_whole = not (stopped or slow or spread.offices.by_staff)
    if is_whole and is_quick(answers, FEWEST_TIMED) and (not holds.received or is_quick(holds, 1)):
        longest = max(answers.longest or timedelta(), holds.longest or timedelta())
        text = _("Products from above were acknowledged and passed on promptly, within %(longest)s (objective 2D).")
        if not holds.received:
            text = _("Products from above were acknowledged promptly, within %(longest)s (objective 2D).")
        yield strength("products-quick", text % {"longest": span(longest)}, evidence(offices), group)

    mailed = spread.contacts.answers
    if mailed.missed and mailed.missed >= SILENT_CONTACTS * mailed.reported:
        text = _("Contacts left %(missed)d of %(all)d mailed products unacknowledged (objective 2D).")
        if mailed.missed == len(spread.contacts.each):
            text = _("No contact acknowledged a mailed product (objective 2D).")
        silent = [row for row in spread.receivers if row.is_contacts and row.answers.missed]
        remedy = _("Check these contacts’ addresses, and agree a second way to reach each of them.")
        facts = {"missed": mailed.missed, "all": len(spread.contacts.each)}
        yield to_improve("products-contacts", text % facts, evidence(silent), remedy, group)


def tables(record: Record) -> Iterator[DataTable]:
    """Yield a table with a row for each product at each office and contact, if there is any."""

    def cells(one: Arrival) -> list[Cell]:
        sender = one.group if one.contact else record.groups.get(one.group.above_id or one.product.group_id)
        return [
            *(product_name(one.product), str(sender), str(one.contact or one.group)),
            *(one.product.wall_time, one.arrived_at, one.acknowledged_at, one.passed_at),
            *(
                in_seconds(one.acknowledged_after),
                in_seconds(one.held_for),
                yes_no(one.by_staff) if one.passed_at else None,
            ),
        ]

    times = [_("Issued, real time"), _("Received at"), _("Acknowledged at"), _("Passed on at")]
    headings = [_("Product"), _("From"), _("To"), *times, _("To acknowledge (s)"), _("Held (s)"), _("By staff")]
    if rows := [cells(one) for row in spread_of(record).receivers for one in row.each]:
        yield DataTable("timing-product-hops", _("Products passed on"), headings, rows)
