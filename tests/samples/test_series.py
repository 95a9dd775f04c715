from injects.bulletins.outlook import regions_elsewhere
from injects.bulletins.reading import read_messages
from injects.scenarios.sequences import candidates, in_series, injects_from, origin_of
from tests.samples import SAMPLES


def test_the_2015_chile_messages_make_one_script_with_hawaiis_kept_apart():
    text = "\n".join(path.read_text() for path in sorted((SAMPLES / "bulletins").glob("2015091*")))
    chile, hawaii = in_series(candidates(read_messages(text)))
    assert (len(chile), len(hawaii)) == (22, 1)
    injects = injects_from([each.read for each in chile], origin_of([each.read.message for each in chile]))
    assert [inject.offset_minutes for inject in injects[:3]] == [5, 28, 51]
    regions = regions_elsewhere([inject.bulletin for inject in injects])
    assert [name for name in sorted(regions) if name.startswith(("WALLIS", "PITC"))] == [
        "PITCAIRN ISLANDS",
        "WALLIS AND FUTUNA",
    ]
