"""All the fits of one study, read from its folder."""

from dataclasses import dataclass
from functools import cached_property

from sobrevida.layout import StudyFolder
from sobrevida.results.fit import Fit, load_fit
from sobrevida.results.ordinates import UnitOrdinate, load_ordinates
from sobrevida.study.study import Study


@dataclass(frozen=True)
class StudyResults:
    study: Study
    folder: StudyFolder

    @property
    def name(self) -> str:
        return self.folder.root.name

    @cached_property
    def fits(self) -> dict[str, Fit]:
        return {name: load_fit(self.folder.analysis(name)) for name in self.study.kinds}

    @cached_property
    def ordinates(self) -> dict[str, list[UnitOrdinate]]:
        """Empty for a fit whose status is not `ok`."""
        return {name: load_ordinates(self.folder.analysis(name)) for name in self.study.cross_validated}
