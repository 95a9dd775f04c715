from evaluations.report.annexes import used


def has_annex(record, name, only=None):
    return name in [annex.name for annex in used(record, only)]
