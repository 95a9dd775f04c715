"""A group's grid as data, from which static/js/timing-grid.js renders it. Times are in the group's zone."""

from collections import defaultdict
from datetime import timedelta
from functools import partial
from typing import Any
from uuid import UUID

from django.utils.functional import cached_property
from django.utils.translation import get_language

from evaluations.models import TimingSetup
from evaluations.models.timing import GroupChannel
from evaluations.timing.channels import AnyChannel, channels_in, setup_of
from evaluations.timing.form.typed_times import day_and_time
from evaluations.timing.sheet import Line, format_delay, own_columns, passings, sent_at, sheet
from exercises.common.labels import name_in_track
from exercises.models import Group, Hop, Release, Status
from exercises.record import Record
from injects.common.formatting import epoch_ms, hhmm, hhmmss, offsets
from injects.vocabulary import Channel

# The newest messages, which are pushed. The page asks for earlier ones.
MAX_LIVE = 20


def outside_channels(setup: TimingSetup) -> dict[str, AnyChannel]:
    """Return the channels other than the app, which times itself."""
    return {key: channel for key, channel in channels_in(setup).items() if key != Channel.APP}


class Grid:
    def __init__(self, record: Record, group: Group, *, for_staff: bool = False) -> None:
        self.record, self.group, self.for_staff = record, group, for_staff
        self.setup = setup_of(record)
        self.lines = dict(sheet(record, group))

    @cached_property
    def releases(self) -> list[Release]:
        """The grid's rows, newest first.

        A group is not shown a release that is still on its way down the chain, until the end.
        """
        if self.for_staff or self.record.exercise.status == Status.ENDED:
            releases = [
                each for each in self.record.common_releases if each in self.lines or each.inject.is_for(self.group)
            ]
        else:
            releases = [each for each in self.record.releases_for(self.group) if not each.inject.is_reaction]
        timed = [(sent, release.pk, release) for release in releases if (sent := sent_at(release))]
        return [release for *_order, release in sorted(timed, reverse=True)]

    @cached_property
    def _used(self) -> set[str]:
        return {line.channel.value for lines in self.lines.values() for line in lines}

    def channels(self) -> list[AnyChannel]:
        """Return the group's columns: the exercise's, those that it added, and any with an entry."""
        said = own_columns(self.record, self.group)
        shown = {*self.setup.channels, *self._used}
        shown |= {key for key, each in said.items() if each.state != GroupChannel.State.DROPPED}
        return [channel for key, channel in outside_channels(self.setup).items() if key in shown]

    def outline(self) -> dict[str, Any]:
        """Return the grid's columns and deadline, and whether it has earlier rows, or envelopes with no time."""
        said, closes_at = own_columns(self.record, self.group), self.setup.closes_at
        # Most groups have the exercise's columns and no others.
        alike = (self.group.pk if said else None, frozenset(self._used), get_language())
        channels = self.record.shared(("timing columns", *alike), self._columns)
        deadline = closes_at and {"at": epoch_ms(closes_at), "text": day_and_time(closes_at, self.group.zone)}
        untimed = any(not sent_at(each) and each.inject.is_for(self.group) for each in self.record.common_releases)
        return {
            "channels": channels,
            "deadline": deadline,
            "earlier": len(self.releases) > MAX_LIVE,
            "untimed": untimed,
        }

    def _columns(self) -> list[dict[str, Any]]:
        shown, said, columns = self.channels(), own_columns(self.record, self.group), []
        for key, channel in outside_channels(self.setup).items():
            column: dict[str, Any] = {"key": key, "label": str(channel.label)}
            if channel in shown:
                column |= {"shown": True, "fixed": key in self.setup.channels or key in self._used}
            if key in said and said[key].state == GroupChannel.State.ABSENT:
                column |= {"absent": True, "comment": said[key].comment}
            columns.append(column)
        return columns

    def row(self, release: Release) -> dict[str, Any]:
        zone, lines = self.group.zone, self.lines.get(release, [])
        clocks = offsets(filter(None, [sent_at(release)]), zone)
        heading = self.record.shared(
            ("timing heading", release.pk, clocks, get_language()), partial(self._heading, release)
        )
        in_app = next((line for line in lines if line.is_automatic and line.counts), None)
        passed: list[dict[str, Any]] = [
            {"name": str(self.record.groups[hop.to_id]), "time": hhmm(hop.wall_time, zone)}
            for hop in self._hops[self.group.pk, release.pk]
        ]
        passed += [
            {"name": each.recipient, "time": hhmm(each.passed_at, zone), "uid": str(each.uid)}
            for each in passings(self.record, self.group, release)
        ]
        return heading | {
            "app": format_delay(in_app) if in_app else "",
            "cells": {line.channel.value: self._cell(line) for line in lines if not line.is_automatic},
            "passed": passed,
        }

    def _heading(self, release: Release) -> dict[str, Any]:
        sent = sent_at(release)
        assert sent
        return {
            "release": release.pk,
            "name": name_in_track(release.inject),
            "at": epoch_ms(sent),
            "sent": day_and_time(sent, self.group.zone),
            # An old phone's own table of zones may be out of date.
            "offset": (sent.astimezone(self.group.zone).utcoffset() or timedelta()) // timedelta(milliseconds=1),
        }

    def _cell(self, line: Line) -> dict[str, str]:
        cell = {"state": "absent" if line.absent else "received" if line.received_at else "missed"}
        if line.received_at:
            cell |= {"time": hhmmss(line.received_at, self.group.zone), "delay": format_delay(line)}
        return cell | ({"comment": line.comment} if line.comment else {})

    @property
    def _hops(self) -> dict[tuple[UUID, int], list[Hop]]:
        def by_sender() -> dict[tuple[UUID, int], list[Hop]]:
            hops = defaultdict(list)
            for hop in self.record.hops.values():
                if not hop.by_staff:
                    hops[hop.group_id, hop.release_id].append(hop)
            return hops

        return self.record.shared("hops by sender", by_sender)

    def earlier(self, count: int) -> list[dict[str, Any]]:
        """Return up to `count` rows that are older than those pushed."""
        return [self.row(release) for release in self.releases[MAX_LIVE : MAX_LIVE + count]]

    def after_saving(self, release: Release | None) -> dict[str, Any]:
        """Return the outline and the changed row, for the response to a save.

        The page then need not wait for a push, which an earlier message never gets.
        """
        inject = release and release.inject_id
        row = next((self.row(each) for each in self.releases if each.inject_id == inject), None)
        return {"outline": self.outline(), "row": row}
