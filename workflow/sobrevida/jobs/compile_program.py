from sobrevida.engines.opening import ProgramRecord, open_program
from sobrevida.files import read_json, write_json
from sobrevida.jobs.order import Order


def run(order: Order) -> None:
    installation = read_json(order.results.cmdstan) if order.details["engine"] == "cmdstan" else None
    record = ProgramRecord(name=order.names[0], installation=installation)
    open_program(record)
    write_json(order.results.program(record.name), record.model_dump(mode="json"))
