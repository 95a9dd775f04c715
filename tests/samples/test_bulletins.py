import re
from datetime import timedelta

import pytest
import xmlschema

from injects.bulletins.reading import read_messages, read_upload
from injects.bulletins.writers.cap import write_cap
from injects.bulletins.writers.text import write_text
from tests.injects.bulletins.test_reading import PASTINGS, read
from tests.injects.bulletins.test_writing import SHIPPED, as_bulletin, assert_survives
from tests.samples import SAMPLES

TEXTS = sorted((SAMPLES / "bulletins").glob("*.txt"))
ALERTS = sorted((SAMPLES / "cap").glob("*.xml"))


def each_of(paths):
    return pytest.mark.parametrize("path", paths, ids=lambda path: path.stem)


@pytest.fixture(scope="module")
def schema():
    return xmlschema.XMLSchema(SAMPLES / "cap" / "cap12.xsd", allow="local")


@each_of(TEXTS)
def test_a_real_message_agrees_with_its_file_name_and_with_a_crude_count_of_its_rows(path):
    text = path.read_text()
    found = read(text)
    message = found.message
    rows = re.findall(r"(?m)^.*(?:\d\.\d[NS] +\d+\.\d[EW]|\d [AP]M\. +[A-Z]{3}\.).*$", text)
    gauges = [row for row in rows if "FT" in row[30:]]
    assert (len(message.arrivals), len(message.observations)) == (len(rows) - len(gauges), len(gauges))
    assert len(message.threat) == len(re.findall(r"(?m)COASTS\s+OF *$", text))
    assert all(row.region for row in message.arrivals)
    assert all(message.source.origin_time <= row.measured_at <= message.issued_at for row in message.observations)
    assert all(timedelta(0) <= row.eta - message.source.origin_time < timedelta(hours=30) for row in message.arrivals)
    if path.name[0].isdigit():
        number = re.search(r"_n(\d+)", path.name)
        assert message.number == (number and int(number[1]))
        assert found.exercise == bool(re.search("test|exercise|LANTEX", path.name))


@each_of(TEXTS)
def test_a_real_message_reads_the_same_with_its_spacing_lost(path):
    text = path.read_text()
    assert read(PASTINGS["single spaces"](text)).message == read(text).message


def test_all_the_real_messages_pasted_together_read_as_they_do_apart():
    texts = [path.read_text() for path in TEXTS + ALERTS]
    assert [each.message for each in read_messages("\n".join(texts))] == [read(text).message for text in texts]


@each_of(TEXTS + ALERTS)
def test_a_real_message_survives_being_written_and_read_again(path):
    (found,) = read_upload(path.read_bytes())
    bulletin = as_bulletin(found.message)
    if "20130419-0208" in path.name:
        # It misprints the origin's year, which is kept, and queried each time it is read.
        assert read(write_text(bulletin)).message.source == bulletin.source
    else:
        assert_survives(bulletin)


def test_our_cap_is_valid_against_the_oasis_schema(schema):
    real = [as_bulletin(read(path.read_text()).message) for path in TEXTS[::4] + ALERTS]
    written = [write_cap(bulletin, exercise_name="A & B") for bulletin in [*SHIPPED.values(), *real]]
    assert [str(error) for alert in written for error in schema.iter_errors(alert)] == []
