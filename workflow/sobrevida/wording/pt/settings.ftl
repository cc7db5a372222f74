# Erros nas configurações de uma execução.

## study/settings.py

settings-results-name = A pasta de resultados precisa de um nome sem '{"{"}' nem '{"}"}', que o Snakemake reserva.
settings-github-flag = SOBREVIDA_GITHUB deve ser 0 ou 1.
settings-fault-at-key = Nas configurações (config.yaml ou --config), em { $key }: { $fault }
settings-fault = Nas configurações (config.yaml ou --config): { $fault }

## planning/entry.py

settings-of-outer-workflow = O sobrevida não usa estas configurações e as deixa para o seu fluxo de trabalho: { $keys }.
settings-modules-share-results =
    Dois usos do sobrevida, com configurações diferentes, gravariam em { $folder }. Dê a cada um a sua pasta em results,
    ou liste todos os estudos em um só.
