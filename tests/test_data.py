import json

import numpy as np
import pandas as pd
import pytest
import rdata

from sobrevida.data.design import build_sample
from sobrevida.data.lifetimes import read_lifetimes
from sobrevida.data.table import load_table, save_table
from sobrevida.errors import InputError
from sobrevida.files import read_arrays, write_arrays
from sobrevida.study.dataset import Dataset
from sobrevida.wording.catalogue import say
from support import PUMPS


@pytest.fixture
def sample_of(tmp_path):
    def read(text, formula="load + site", encoding="utf-8", **keys):
        path = tmp_path / "pumps.csv"
        path.write_bytes(text.encode(encoding))
        dataset = Dataset(**{"path": path.name, "time": "hours", "event": "status"} | keys)
        save_table(tmp_path / "table.npz", read_lifetimes(dataset, path))
        return build_sample(load_table(tmp_path / "table.npz"), formula)

    return read


def arrays(sample):
    return sample.observed.lower.tolist(), sample.observed.exact.tolist(), sample.design.tolist()


def test_a_clean_file(sample_of):
    sample = sample_of(PUMPS)
    assert sample.terms == ["Intercept", "load", "site[T.south]"]
    assert (sample.observed.lower[3], sample.observed.exact[3], sample.design[3].tolist()) == (
        800,
        False,
        [1, 1.1, 1],
    )
    assert (len(sample), sample.observed.exact.sum(), sample.warnings) == (12, 9, [])


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        (PUMPS, "utf-8-sig"),
        (PUMPS.replace("hours,status", "HOURS,Status"), "utf-8"),
        (PUMPS.replace(",", "\t"), "utf-16"),
        (PUMPS.replace("south", "são"), "cp1252"),
        (PUMPS.replace(",", ";").replace(".", ","), "utf-8"),
        (PUMPS.replace("\n", "\r\n\r\n"), "utf-8"),
        (PUMPS.replace("\n", ",,\r"), "utf-8"),
        (PUMPS.replace(",", " , "), "utf-8"),
        *(
            (PUMPS.replace(",1,", f",{yes},").replace(",0,", f",{no},"), "utf-8")
            for yes, no in [("TRUE", "FALSE"), ("yes", "No"), ("sim", "não"), ("1.0", "0.0")]
        ),
    ],
    ids=range(12),
)
def test_other_spellings_give_the_same_sample(sample_of, text, encoding):
    assert arrays(sample_of(text, encoding=encoding)) == arrays(sample_of(PUMPS))


def test_event_value(sample_of):
    recoded = PUMPS.replace(",1,", ",2,").replace(",0,", ",1,")
    assert arrays(sample_of(recoded, event_value="2")) == arrays(sample_of(PUMPS))
    with pytest.raises(InputError, match=r"the values are '1', '2'.*event_value"):
        sample_of(recoded)
    assert "All but '2' count as censored" in say(
        sample_of(recoded.replace("95,2", "95,3"), event_value="2").warnings[0]
    )
    assert sample_of(PUMPS, event=None).observed.exact.all()


def test_gaps_drop_rows_only_where_they_are_used(sample_of):
    gappy = PUMPS.replace("3.9", "NA")
    assert sample_of(gappy, "site").n_dropped == 0
    sample = sample_of(gappy, "center(load)")
    assert (sample.n_dropped, sample.units[:3].tolist()) == (1, [1, 2, 4])
    assert "Dropped 1 of 12 rows for a gap in 'load': row 4." in map(say, sample.warnings)
    assert sample.design[:, 1].mean() == pytest.approx(0)
    assert sample_of(PUMPS.replace("95,1", "95,"), "1").n_dropped == 1


def test_a_mark_that_may_group_thousands_is_not_guessed(sample_of):
    text = "hours;status\n1.200;1\n950;1\n"
    with pytest.raises(InputError, match=r"row 2, column 'hours'.*decimal"):
        sample_of(text, "1")
    assert sample_of(text, "1", decimal=".").observed.lower[0] == 1.2
    assert sample_of(text + "0.5;1\n", "1").observed.lower[0] == 1.2


def test_labels(sample_of):
    text = "hours,status,my lot,bay\n1,1,1,1\n2,1,2,1\n3,1,2b,2\n4,1,1,2\n5,1,2,3\n6,1,2b,3\n"
    assert sample_of(text, "C(`my lot`)").terms[1:] == ["C(`my lot`)[T.2]", "C(`my lot`)[T.2b]"]
    assert sample_of(text, "C(bay)").terms[1:] == ["C(bay)[T.2]", "C(bay)[T.3]"]
    assert "look alike" in say(sample_of(PUMPS.replace("3.9,north", "3.9,north.")).warnings[0])


def test_a_damaged_utf8_file_is_not_read_as_another_encoding(sample_of):
    damaged = PUMPS.replace("south", "são").encode().decode("latin-1").replace("3.9,north", "3.9,n\xe9rth")
    with pytest.raises(InputError, match="row 4: the file is UTF-8"):
        sample_of(damaged, encoding="latin-1")


def test_bounds_entries_and_counts(sample_of):
    text = "a,b,in,n\n,5,0,1\n0,5,0,2\n3,Inf,1,1\n4,4,0,1\n,6,2,1\n,,0,1\n7,9,0,0\n8,,8,1\n"
    sample = sample_of(text, "1", time=None, event=None, lower="a", upper="b", entry="in", count="n")
    observed = sample.observed
    assert observed.lower.tolist() == [-np.inf, -np.inf, 3, 4, 2]
    assert observed.upper.tolist() == [5, 5, np.inf, 4, 6]
    assert (observed.units(), sample.n_dropped) == (6, 2)
    assert "never at risk, and are dropped: row 9" in say(sample.warnings[0])


def test_centring_counts_each_unit(sample_of):
    sample = sample_of("hours,status,x,n\n1,1,0,3\n2,1,4,1\n", "center(x)", count="n")
    assert sample.design[:, 1].tolist() == [-1, 3]


def test_corrections_and_a_choice_of_rows(sample_of):
    fixes = [
        {"row": 2, "drop": True, "reason": "r"},
        {"row": 4, "column": "hours", "was": "95.0", "now": "59", "reason": "r"},
    ]
    sample = sample_of(PUMPS, "load", corrections=fixes, keep={"site": "north"})
    assert sample.observed.lower.tolist() == [59, 410, 800, 205, 615]


def test_an_r_data_file_reads_like_its_csv(sample_of, tmp_path):
    expected = sample_of(PUMPS)
    rdata.write_rda(
        tmp_path / "pumps.rda", {"pumps": pd.read_csv(tmp_path / "pumps.csv").astype({"site": "category"})}
    )
    dataset = Dataset(path="unused", time="hours", event="status")
    assert arrays(build_sample(read_lifetimes(dataset, tmp_path / "pumps.rda"), "load + site")) == arrays(
        expected
    )
    (tmp_path / "pumps.rda").write_text(PUMPS)
    with pytest.raises(InputError, match="cannot be read"):
        read_lifetimes(dataset, tmp_path / "pumps.rda")


def test_a_warning_holds_only_the_rows_that_it_shows(sample_of):
    (warning,) = sample_of(PUMPS + "100,1,,north\n" * 2000).warnings
    assert say(warning).endswith("rows 14, 15, 16, 17, 18, 19, 20, 21 and 1,992 more.")
    assert len(json.dumps(warning.to_json())) < 500


def test_a_table_prepared_with_plain_text_notes_still_opens(sample_of, tmp_path):
    sample_of(PUMPS)
    arrays = read_arrays(tmp_path / "table.npz")
    words = json.loads(arrays["words"].tobytes()) | {"notes": ["A note."], "warnings": ["A warning."]}
    words["columns"]["load"][1:] = None, ""
    words["columns"]["site"][1:] = [3, "a doubt."], "a remark."
    arrays["words"] = np.frombuffer(json.dumps(words).encode(), np.uint8)
    write_arrays(tmp_path / "table.npz", arrays)
    table = load_table(tmp_path / "table.npz")
    site = table.columns["site"]
    notes = [*table.notes, *table.warnings, site.doubt[1], site.warning]
    assert list(map(say, notes)) == ["A note.", "A warning.", "a doubt.", "a remark."]
    assert table.columns["load"].warning is None


def test_data_are_never_evaluated(sample_of):
    sample = sample_of(PUMPS.replace("south", "{1/0}"), "site")
    assert np.array_equal(sample.design, sample_of(PUMPS, "site").design)
