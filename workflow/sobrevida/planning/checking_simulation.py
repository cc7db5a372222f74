"""Checks that a simulation can be run and assessed."""

import numpy as np

from sobrevida.errors import suggestion
from sobrevida.fitting.cost import check_sampling_cost
from sobrevida.models.interface import model_of
from sobrevida.notes import Note
from sobrevida.quantities import names_of
from sobrevida.simulation.generating import generate, row_name, true_values
from sobrevida.study.base import Problem
from sobrevida.study.limits import excess
from sobrevida.study.loading import StudyFile
from sobrevida.study.patterns import matches
from sobrevida.study.sampler import Sampler


def check_simulation(file: StudyFile, name: str, sampler: Sampler) -> list[str]:
    """The names of its summary's rows. Raises InputError at the first fault."""
    simulation = file.study.simulations[name]
    known = names_of(true_values(simulation.model_copy(update={"quantities": ["*"]})))
    for pattern in simulation.quantities:
        if not any(matches(quantity, [pattern]) for quantity in known):
            message = Note("check-no-true-value", pattern=pattern, suggestion=suggestion(pattern, known))
            raise file.fault(("simulations", name, "quantities"), message)
    assessed = true_values(simulation)
    if refusal := excess("replicate-rows", simulation.samples * len(assessed)):
        raise file.fault(("simulations", name, "replicates"), refusal)
    try:
        if simulation.is_sampled:
            analysis, sample = simulation.analysis, generate(simulation, 20, np.random.default_rng(0))
            model_of(analysis).posterior(analysis, sample)
            check_sampling_cost(analysis, len(model_of(analysis).quantities(analysis, sample)), sampler)
    except Problem as problem:
        raise file.fault(("simulations", name, "analysis", *problem.location), problem.note) from None
    return [row_name(quantity, size) for quantity in assessed for size in simulation.sizes]
