import math

from sobrevida.calibration.cases import CASES
from sobrevida.calibration.ranks import SMALLEST_P_VALUE, calibrate, counts_in_words
from sobrevida.engines.opening import ProgramRecord, open_program
from sobrevida.files import read_json, write_json
from sobrevida.fitting.seeds import derive_seed
from sobrevida.jobs.order import Order
from sobrevida.notes import Note
from sobrevida.wording.catalogue import say


def run(order: Order) -> None:
    (name,), details = order.names, order.details
    program = open_program(
        ProgramRecord.model_validate(read_json(order.results.program(CASES[name].analysis.program)))
    )
    ranks = calibrate(CASES[name], program, details["replicates"], derive_seed(details["seed"], name))
    write_json(order.results.ranks(name), ranks.to_json())
    smallest = min(ranks.p_values.values(), default=math.nan)
    print(say(Note("calibration-case", case=name, smallest=smallest, rule=SMALLEST_P_VALUE)))
    print(say(counts_in_words(ranks.counts)))
