# Faults that show only when a study is set beside its data.

## planning/checking.py

check-no-such-quantity = { $analysis } não tem '{ $pattern }'. { $suggestion }
check-no-true-value = Nenhuma quantidade de valor verdadeiro conhecido é '{ $pattern }'. { $suggestion }
check-compared-rows-differ =
    '{ $first }' e '{ $other }' excluem linhas diferentes por valores ausentes e não podem ser comparadas. Preencha
    esses valores ou retire essas linhas do arquivo.
