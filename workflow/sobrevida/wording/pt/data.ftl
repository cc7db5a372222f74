# A leitura de um arquivo de dados: o que se detectou nele, e o que há de errado.

## data/heading.py, data/tabulating.py

data-header-row-blank =
    { $source }: a linha indicada em header_row, { FORMAT($row, spec: "d") }, está em branco ou além do fim.
data-no-rows = { $source }: o arquivo precisa de uma linha com os nomes das colunas e de ao menos uma linha de dados.
data-repeated-column = { $source }, linha { FORMAT($row, spec: "d") }: duas colunas se chamam '{ $column }'.
data-ragged-row =
    { $source }, linha { FORMAT($row, spec: "d") }: { $values ->
        [one] há um só valor
       *[other] há { FORMAT($values, spec: "d") } valores
    }, mas a linha { FORMAT($header_row, spec: "d") } dá nome a { FORMAT($columns, spec: "d") } colunas.
    Toda linha precisa de um valor para cada coluna.
    Se os nomes estão em outra linha, indique-a com 'header_row'; se a tabela termina antes, use 'last_row'.
data-rows-skipped = Os nomes estão na linha { FORMAT($row, spec: "d") }, e o que vem acima dela foi ignorado.

data-units-row = A linha { FORMAT($row, spec: "d") } traz as unidades de medida das colunas.
data-names-row = Os nomes ocupam duas linhas, até a linha { FORMAT($row, spec: "d") }.
data-column-named = A coluna { $place } não tem nome, e por isso passa a se chamar '{ $name }'.
data-rule-row = A linha { FORMAT($row, spec: "d") } é só um traço de separação, e foi ignorada.
data-titles-skipped = Os dados começam na linha { FORMAT($row, spec: "d") }, e o que vem acima dela foi ignorado.
data-descriptions-row = A linha { FORMAT($row, spec: "d") } descreve as colunas, e foi ignorada.
data-commas-may-be-decimal =
    Cada linha foi lida como dois números, mas pode ser um só, com vírgula decimal.
    Se for um só, acrescente decimal: "," ao conjunto de dados; se forem dois, 'separator: comma'.
data-no-header =
    { $source }, linha { FORMAT($row, spec: "d") }: esta linha parece ser de dados, e então as colunas não têm nome.
    Para chamá-las de column_1, column_2 etc., informe 'header_row: 0' no estudo, ou '--header-row 0' no init.
    Se estes são mesmo os nomes, informe { FORMAT($row, spec: "d") } em vez de 0.
data-header-looks-like-data =
    Os nomes foram tirados da linha { FORMAT($row, spec: "d") }, que parece ser de dados.
    Se for, informe 'header_row: 0' e chame as colunas de column_1, column_2 etc.
    Se não for, informe 'header_row: { FORMAT($row, spec: "d") }'.
data-notes-skipped =
    { $count ->
        [one] A nota abaixo da tabela foi ignorada: linha { $rows }.
       *[other] As notas abaixo da tabela foram ignoradas: linhas { $rows }.
    }
data-summaries-skipped =
    { $count ->
        [one] A linha { $rows } é um total ou outro resumo das linhas acima dela, e ficou de fora.
       *[other] As linhas { $rows } são totais ou outros resumos das linhas acima delas, e ficaram de fora.
    } Para que toda linha conte como uma observação, informe 'last_row'.
data-summaries-suspected =
    { $count ->
        [one]
            A linha { $rows } tem nome de total ou de outro resumo, mas os valores não o confirmam, e ela conta
            como uma observação.
       *[other]
            As linhas { $rows } têm nomes de totais ou de outros resumos, mas os valores não o confirmam, e elas
            contam como observações.
    } Indique onde terminam as observações, com 'last_row'.

## data/inference.py, data/labels.py, data/reader.py

data-spellings = '{ JOIN($spellings, with: "' e '") }'
data-labels-merged =
    { LIST($groups, most: 3) } foram lidos como um só rótulo.
    Se maiúsculas e minúsculas fazem diferença, acrescente 'case_sensitive: true' ao conjunto de dados.
data-label-read-as-gap =
    '{ $text }' foi lido como valor ausente.
    Se for um rótulo, acrescente not_missing: ["{ $text }"] ao conjunto de dados.
data-same-number-labels =
    '{ $first }' e '{ $second }' são o mesmo número em uma covariável contínua, mas níveis diferentes em um grupo
    ou fator.
    Diga qual é o caso em 'types', com 'number' ou 'label'.
data-no-such-level = { $place }: '{ $level }' não ocorre nos dados. { $suggestion }
data-stray-unit = '{ $text }' não é um número na mesma unidade de medida dos demais da coluna.
data-date-for-a-number = isto é uma data, e não um número. Informe um par de datas como 'start' e 'end'.
data-marked-as-censored = só a coluna de 'time' pode ter marcas de censura, como +, > ou <.
data-clock-times = Em '{ COLUMN($column) }', um tempo como 1:30 foi lido como { $unit ->
        [minutes] minutos e segundos
       *[hours] horas e minutos
    }.
data-unit =
    { $unit ->
        [seconds] segundos
        [minutes] minutos
        [hours] horas
        [days] dias
        [weeks] semanas
        [months] meses
        [years] anos
        [cycles] ciclos
        [kilocycles] quilociclos
        [revolutions] voltas
        [miles] milhas
       *[other] { $unit }
    }
data-units-converted = Os tempos de '{ COLUMN($column) }' foram convertidos em { data-unit }.
data-stray-text = '{ $text }' não é um número, embora haja números nessa coluna.
data-spreadsheet-error =
    '{ $text }' é o que uma planilha mostra quando uma fórmula dá erro.
    Corrija a fórmula, ou acrescente missing: ["{ $text }"] ao conjunto de dados para excluir essas linhas.
data-how-to-mark-running =
    O tempo de uma unidade que não falhou é marcado como em 1500+ ou >1500, ou por uma coluna de 'event'.
data-ambiguous-mark =
    em '{ $text }', o sinal '{ $mark }' pode separar decimais ou milhares.
    Acrescente ao conjunto de dados decimal: "{ $mark }" se são decimais, ou decimal: "{ $other }" se são milhares.
data-points-read-as-decimal =
    os pontos foram lidos como separadores decimais.
    Se eles separam milhares, acrescente decimal: "," ao conjunto de dados.
data-takes-decimal-comma =
    A coluna '{ COLUMN($column) }' admite duas leituras, e foi lida com vírgula decimal, como as demais.
data-decimal-comma = O separador decimal é a vírgula em { QUOTED(COLUMN($columns)) }.
data-thousands-grouped = Há separador de milhares em { QUOTED(COLUMN($columns)) }.

## data/frames.py

data-frame-unusable = { $source }: o data frame precisa ter linhas, e um nome diferente para cada coluna.
data-no-such-frame = { $path }: não existe o data frame '{ $name }'. { $suggestion }
data-not-one-frame =
    { COUNT($frames) ->
        [0] { $path }: o arquivo não contém nenhum data frame.
       *[other] { $path }: o arquivo contém { COUNT($frames) } data frames. Escolha entre { $frames } com 'sheet'.
    }
data-read-from-r = Dados lidos do data frame '{ $name }' do R.

## data/limits.py

data-over-limit =
    { $place }: { FORMAT($amount, spec: ",.0f") } { $unit ->
       *[rows] linhas
        [columns] colunas
        [cells] células
        [levels] níveis
        [causes] causas
        [megabytes] megabytes
        [megabytes-when-unpacked] megabytes, depois de descompactar,
        [rows-times-terms] linhas vezes termos
    } excedem o limite de { $limit }.

## data/opening.py

data-text-has-no-sheets = { $path }: um arquivo de texto não tem abas. Remova 'sheet'.

## data/revisions.py

data-correction-row-empty =
    { $source }: uma correção cita a linha { FORMAT($row, spec: "d") }, que não contém dados.
data-row-dropped = A linha { FORMAT($row, spec: "d") } foi excluída. { $reason }
data-correction-mismatch = uma correção esperava '{ $expected }', mas encontrou '{ $found }'.
data-row-corrected =
    Na linha { FORMAT($row, spec: "d") }, o valor { $was } de { COLUMN($column) } foi lido como { $now }. { $reason }
data-kept-value-absent = { $source }, coluna '{ $column }': '{ $value }' não está entre { LIST($found) }.
data-rows-kept = Só foram usadas as linhas com { COLUMN($column) } = { LIST(LEVEL($column, $values)) }.
data-no-rows-kept = { $source }: depois de 'keep' e 'corrections', não resta nenhuma linha.

## data/times.py, data/lifetimes.py

data-times-multiplied = Os tempos foram multiplicados por { $multiplier }.
data-times-divided = Os tempos foram divididos por { $divisor }.
data-times-multiplied-and-divided = Os tempos foram multiplicados por { $multiplier } e divididos por { $divisor }.
data-plus-marks-censoring =
    { $count ->
        [one] Em '{ COLUMN($column) }', o sinal + ou > marca um tempo como censurado à direita.
       *[other] Em '{ COLUMN($column) }', o sinal + ou > marca { $count } tempos como censurados à direita.
    }
data-marked-left-censored =
    { $count ->
        [one] Em '{ COLUMN($column) }', o sinal < marca um tempo como censurado à esquerda.
       *[other] Em '{ COLUMN($column) }', o sinal < marca { $count } tempos como censurados à esquerda.
    }
data-duration-unit =
    A coluna '{ COLUMN($column) }' contém durações, que foram lidas em { data-unit }.
    Para escolher a unidade, informe 'time_unit'.
data-leading-plus =
    Em '{ COLUMN($column) }', só alguns tempos começam com +, que foi tomado como o sinal do número.
    Para marcar um tempo como censurado, ponha o + depois dele, como em 1500+.
data-time-unit = Os tempos estão em { data-unit }.
data-unit-contradicted =
    A coluna '{ COLUMN($column) }' parece estar em { $own ->
        [seconds] segundos
        [minutes] minutos
        [hours] horas
        [days] dias
        [weeks] semanas
        [months] meses
        [years] anos
        [cycles] ciclos
        [kilocycles] quilociclos
        [revolutions] voltas
        [miles] milhas
       *[other] { $own }
    }, mas 'time_unit' indica { data-unit }, e os tempos foram usados como estão.
    Para convertê-los, informe 'multiply_by' ou 'divide_by'.
data-negative-weight = um peso não pode ser negativo.
data-in-column = Na coluna '{ COLUMN($column) }', { $warning }
data-lower-above-upper = o valor é maior que o de '{ $upper }'.
data-negative-entry = um tempo não pode ser negativo.
data-entry-after-time = a entrada de uma unidade não pode ser posterior ao seu tempo.
data-never-at-risk =
    { VOCABULARY() ->
        [survival] Os indivíduos que saem no instante em que entram nunca estiveram em risco, e foram excluídos
       *[reliability] As unidades que saem no instante em que entram nunca estiveram em risco, e foram excluídas
    }: linha { $rows }.
data-count-not-whole = uma contagem é um número inteiro, maior ou igual a zero.

## data/outcomes.py

data-column-of = { $source }, coluna '{ $column }'

## data/selection.py

data-labels-alike = '{ JOIN($labels, with: "' e '") }' são parecidos, mas contam como níveis diferentes.
data-pairs-refused =
    { $source }: este modelo recebe um tempo de vida por linha, mas o conjunto de dados tem pares.
    Use 'bivariate_weibull' ou 'shared_frailty', ou declare um conjunto de dados para cada tempo de vida.
data-this-model = este modelo
data-none-at-risk = { $source }: nenhuma unidade ficou em observação por um tempo maior que zero.
data-the-lifetime = tempo de vida
data-every-row-has-gap = { $source }: todas as linhas têm algum valor ausente em { $columns }.
data-every-count-zero = { $source }: todas as linhas têm contagem zero.
data-quoted-column = '{ COLUMN($column) }'
data-rows-dropped =
    { $count ->
        [one] Foi excluída 1 de { $total } linhas, por valor ausente em { $columns }: linha { $rows }.
       *[other]
            Foram excluídas { $count } de { $total } linhas, por valor ausente em { $columns }: linhas
            { $rows }.
    }
data-negative-times = um tempo não pode ser negativo ({ $times }).
data-zero-time = este modelo usa o logaritmo do tempo, e por isso um tempo não pode ser zero.
data-role-refused = { $source }, coluna '{ $column }': { $model } não aceita a chave '{ $key }'.
data-right-censoring-only =
    { $model } só aceita tempos exatos ou censurados à direita.
    Ajuste a estes dados uma distribuição, como 'weibull'.

## data/table.py

data-cell-fault =
    { $count ->
        [one] { $source }, linha { $rows }, coluna '{ $column }': { $fault }
       *[other] { $source }, linhas { $rows }, coluna '{ $column }': { $fault }
    }
data-not-a-number = '{ $text }' não é um número.
data-no-such-column = { $source }: não existe a coluna '{ $column }'. { $suggestion }

## data/text_file.py

data-row-unreadable =
    { $path }, linha { FORMAT($row, spec: "d") }: não foi possível ler a linha.
    Confira as aspas.
data-read-as-text =
    { $separator ->
        [comma] Arquivo lido como texto em { $encoding }, separado por vírgulas.
        [semicolon] Arquivo lido como texto em { $encoding }, separado por ponto e vírgula.
        [tab] Arquivo lido como texto em { $encoding }, separado por tabulações.
        [bar] Arquivo lido como texto em { $encoding }, separado por barras verticais.
        [space] Arquivo lido como texto em { $encoding }, separado por espaços.
       *[none] Arquivo lido como texto em { $encoding }.
    }

## data/workbook.py

data-no-such-sheet = { $path }: não existe a aba '{ $name }'. { $suggestion }
data-several-sheets = { $path }: as abas { QUOTED($sheets) } contêm tabelas. Escolha uma com 'sheet'.
data-read-from-sheet = Dados lidos da aba '{ $sheet }' de uma planilha.
