from sobrevida.engines.provision import Source, provide
from sobrevida.files import write_json
from sobrevida.jobs.order import Order


def run(order: Order) -> None:
    installation = provide(Source.model_validate(order.details), order.threads)
    print(f"Using CmdStan {installation.version} in {installation.home}")
    write_json(order.results.cmdstan, installation.model_dump(mode="json"))
