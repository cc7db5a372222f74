# Faults that show only when a study is set beside its data.

## planning/checking.py

check-no-such-quantity = { $analysis } não tem '{ $pattern }'. { $suggestion }
check-no-true-value = Nenhuma quantidade de valor verdadeiro conhecido é '{ $pattern }'. { $suggestion }
check-compared-rows-differ =
    '{ $first }' e '{ $other }' descartam linhas diferentes por falta de dados e não podem ser comparadas. Preencha
    as lacunas ou retire essas linhas do arquivo.
