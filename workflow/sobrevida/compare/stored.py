"""The file of a study's comparisons."""

from sobrevida.compare.ranking import Standing, rank
from sobrevida.files import number, read_csv, write_csv
from sobrevida.results.study import StudyResults

_TEXT_COLUMNS = 3


def save_comparisons(results: StudyResults) -> None:
    standings = [standing for name in results.study.comparisons for standing in rank(results, name)]
    write_csv(results.folder.comparisons, Standing._fields, standings)


def load_comparisons(results: StudyResults) -> dict[str, list[Standing]]:
    comparisons: dict[str, list[Standing]] = {name: [] for name in results.study.comparisons}
    for row in read_csv(results.folder.comparisons) if comparisons else ():
        cells = list(row.values())
        numbers = (int(text) if text.isdigit() else number(text) for text in cells[_TEXT_COLUMNS:])
        comparisons[row["comparison"]].append(Standing._make([*cells[:_TEXT_COLUMNS], *numbers]))
    return comparisons
