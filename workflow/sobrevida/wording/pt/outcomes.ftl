# A leitura do desfecho: se cada unidade falhou, e por qual causa.

## data/lifetimes.py

outcomes-failed-but-censored = a unidade falhou, mas o seu tempo está marcado como censurado.
outcomes-censored-but-failed = o tempo está marcado com <, como o de uma falha, mas a unidade não falhou.
outcomes-failed-with-no-upper = a unidade falhou, mas falta o tempo em que ela já tinha falhado.
outcomes-survivors-lack-times =
    { $every ->
        [true] Falta o tempo de todas as observações censuradas
       *[false] Falta o tempo de { $count } das { $total } observações censuradas
    }, e por isso { VOCABULARY() ->
        [survival] a sobrevivência será subestimada. Informe o último tempo em que cada indivíduo foi visto sem o evento.
       *[reliability] a vida será subestimada. Informe o último tempo em que cada unidade foi vista funcionando.
    }

## data/outcomes.py

outcomes-one-value-absent =
    Nenhuma linha de '{ COLUMN($column) }' tem o valor '{ $value }', citado no conjunto de dados.
outcomes-only-failures-marked =
    esta célula não tem desfecho, e as demais têm apenas { QUOTED($found) }.
    Se essas unidades não falharam, acrescente censored_value: "{ $value }" ao conjunto de dados.
    Se o desfecho delas é desconhecido, acrescente missing: ["{ $value }"], e elas serão excluídas.
outcomes-only-survivors-marked =
    esta célula não tem desfecho, e todas as unidades que têm um são censuradas.
    Se essas unidades falharam, acrescente event_value: "{ $value }" ao conjunto de dados.
    Se o desfecho delas é desconhecido, acrescente missing: ["{ $value }"], e elas serão excluídas.
outcomes-gaps-may-be-survivors =
    Todas as linhas com desfecho em '{ COLUMN($column) }' são { VOCABULARY() ->
        [survival] eventos
       *[reliability] falhas
    }, e as que têm '{ $value }' foram excluídas.
    Se estas são censuras, acrescente censored_value: "{ $value }" ao conjunto de dados.
outcomes-event-value-needed =
    os valores são { QUOTED($found) }.
    Diga qual deles indica a falha, com 'event_value'.
outcomes-event-value-absent =
    { $source }, coluna '{ $column }': o event_value '{ $value }' não ocorre entre { QUOTED($found) }.
outcomes-others-censored =
    A coluna '{ COLUMN($column) }' contém { QUOTED(LEVEL($column, $found)) }.
    Todos os valores, exceto '{ LEVEL($column, $value) }', contam como censura.
outcomes-censored-value-needed =
    os valores são { QUOTED($found) }.
    Se '{ $value }' marca uma unidade que não falhou, acrescente censored_value: "{ $value }" ao conjunto de dados;
    se não, dê a essa chave o valor que marca, ou marcaria, uma censura.
outcomes-censored-value-absent =
    Nenhuma linha de '{ COLUMN($column) }' tem o valor de 'censored_value', '{ $value }', e por isso cada um de
    { QUOTED(LEVEL($column, $found)) } conta como uma causa.
outcomes-failure-without-cause = a unidade falhou, mas não tem causa. Informe uma, como 'desconhecida'.
