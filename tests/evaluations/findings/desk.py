"""An evaluator at work on one exercise, through its pages."""

import re
from html import unescape

from django.template.loader import render_to_string
from django.urls import reverse

from evaluations.findings.objectives import objectives
from evaluations.findings.plan import actions
from evaluations.findings.reporting import for_report
from tests.support.forms import fields_of, submit
from tests.support.tabletop import post_entry, signed_in

SECTIONS = ("summary", "objectives", "comparison", "plan", "observations")


def words(html):
    return " ".join(unescape(re.sub(r"<[^>]+>", " ", html)).split())


class Desk:
    def __init__(self, play, user):
        self.play, self.client = play, signed_in(user)

    def url(self, route, *arguments, group=None):
        return reverse(route, args=[self.play.exercise.pk, *arguments]) + (f"?group={group.pk}" if group else "")

    def read(self, route, *arguments, **query):
        return words(self.client.get(self.url(route, *arguments), query).text)

    def open(self, url):
        return fields_of(self.client.get(url))

    def save(self, url, **fields):
        reply = submit(self.client, url, **fields)
        assert reply.status_code == 302, words(reply.text)

    def objective(self, number):
        return objectives(self.play.record)[number - 1].uid

    def observe(self, text, **fields):
        return post_entry(
            self.client, "add-observation", self.play.exercise, **{"text": text, "kind": "note", **fields}
        )

    def rate(self, number, letter, analysis="", group=None):
        prefix = self.objective(number).hex
        self.save(self.url("objectives", group=group), **{f"{prefix}-letter": letter, f"{prefix}-analysis": analysis})

    def summarise(self, group=None, **texts):
        self.save(self.url("objectives", group=group), **{f"summary-{name}": text for name, text in texts.items()})

    def add_action(self, issue, **fields):
        self.save(self.url("add-action"), issue=issue, **fields)
        return next(row for row in actions(self.play.record) if row.issue == issue).uid

    def follow(self, earlier):
        return self.client.post(self.url("plan"), {"follows": earlier.play.exercise.pk}, follow=True)

    def html(self, name, only=None, proposals=()):
        record = self.play.record
        context = {"record": record, "exercise": record.exercise, "scenario": record.exercise.scenario, "only": only}
        return render_to_string(f"report/findings/{name}.html", context | for_report.section(record, only, proposals))

    def report(self, *names, only=None, proposals=()):
        return " ".join(words(self.html(name, only, proposals)) for name in names or SECTIONS)
