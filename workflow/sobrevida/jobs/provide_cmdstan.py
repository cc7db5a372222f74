from sobrevida.engines.provision import Source, provide
from sobrevida.files import write_json
from sobrevida.jobs.order import Order
from sobrevida.notes import Note
from sobrevida.wording.catalogue import say


def run(order: Order) -> None:
    installation = provide(Source.model_validate(order.details["source"]), order.threads)
    print(say(Note("engine-using-cmdstan", version=installation.version, home=installation.home)))
    write_json(order.results.cmdstan, installation.model_dump(mode="json"))
