from sobrevida.jobs.order import Order
from sobrevida.replication.ledger import load_ledger, save_ledger


def run(order: Order) -> None:
    ledgers = [load_ledger(order.results.study(name).ledger) for name in order.details["studies"]]
    save_ledger(order.results.ledger, [entry for ledger in ledgers for entry in ledger])
