"""The file of a study's comparisons. It holds only numbers and statuses, from which the findings are made."""

from sobrevida.compare.ranking import ComparisonRow, rank
from sobrevida.files import number, read_csv, write_csv
from sobrevida.results.study import StudyResults

_TEXT_COLUMNS = 3


def save_comparisons(results: StudyResults) -> None:
    rows = [row for name in results.study.comparisons for row in rank(results, name)]
    write_csv(results.folder.comparisons, ComparisonRow._fields, rows)


def load_comparisons(results: StudyResults) -> dict[str, list[ComparisonRow]]:
    if not results.study.comparisons:
        return {}
    comparisons: dict[str, list[ComparisonRow]] = {name: [] for name in results.study.comparisons}
    for row in read_csv(results.folder.comparisons):
        cells = list(row.values())
        numbers = (int(text) if text.isdigit() else number(text) for text in cells[_TEXT_COLUMNS:])
        comparisons[row["comparison"]].append(ComparisonRow._make([*cells[:_TEXT_COLUMNS], *numbers]))
    return comparisons
