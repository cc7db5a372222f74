from sobrevida.jobs.order import Order
from sobrevida.jobs.study_inputs import load_studies
from sobrevida.replication.account import find, save_account
from sobrevida.replication.conclusions import conclude, save_conclusions
from sobrevida.replication.ledger import build_ledger, save_ledger
from sobrevida.replication.numbers import RunNumbers
from sobrevida.replication.printed import by_place


def run(order: Order) -> None:
    (results,) = load_studies(order)
    declared, folder = results.study.replication, results.folder
    assert declared is not None
    numbers = RunNumbers(results, by_place(order.details["printed"]))
    ledger = build_ledger(numbers, declared)
    save_ledger(folder.ledger, ledger)
    save_conclusions(folder.conclusions, [conclude(numbers, claim) for claim in declared.conclusions])
    save_account(folder.account, [find(item, ledger, numbers) for item in declared.account])
