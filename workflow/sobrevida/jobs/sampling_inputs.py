"""What the jobs that sample load."""

from sobrevida.engines.opening import ProgramRecord, open_program
from sobrevida.files import read_json
from sobrevida.fitting.sampling import Sampling
from sobrevida.fitting.seeds import derive_seed
from sobrevida.jobs.order import Order
from sobrevida.study.analysis import BaseAnalysis, Parametric


def load_sampling(order: Order, analysis: BaseAnalysis) -> Sampling:
    assert isinstance(analysis, Parametric)
    program = open_program(ProgramRecord.model_validate(read_json(order.results.program(analysis.program))))
    return Sampling(
        program, analysis.sampler, derive_seed(order.details["seed"], order.names[1]), order.threads
    )
