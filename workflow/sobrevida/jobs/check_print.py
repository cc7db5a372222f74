from sobrevida.jobs.order import Order
from sobrevida.jobs.study_inputs import load_studies
from sobrevida.replication.conclusions import conclude, save_conclusions
from sobrevida.replication.ledger import build_ledger, save_ledger


def run(order: Order) -> None:
    (results,) = load_studies(order)
    declared = results.study.replication
    assert declared is not None
    save_ledger(results.folder.ledger, build_ledger(results, declared, order.details["printed"]))
    save_conclusions(results.folder.conclusions, [conclude(results, claim) for claim in declared.conclusions])
