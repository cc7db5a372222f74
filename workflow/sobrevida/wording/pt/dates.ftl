# A leitura de datas, e os tempos entre elas.

## data/dates.py

dates-ambiguous =
    em '{ $text }', tanto o dia quanto o mês podem vir primeiro.
    Acrescente date_format: "{ $day_first }" ou "{ $month_first }" ao conjunto de dados.
dates-not-in-format = '{ $text }' não segue o date_format '{ $format }'.
dates-no-date =
    '{ $text }' não é uma data.
    Se indica que não há data, como a de uma unidade ainda em operação, acrescente missing: ["{ $text }"] ao
    conjunto de dados.
dates-unreadable =
    '{ $text }' não é uma data como as demais, com ano de quatro dígitos.
    Se for uma data, informe o seu date_format, como "%d/%m/%y".
dates-times-in-days =
    Os tempos são os dias entre '{ COLUMN($start) }' e '{ COLUMN($end) }'{ $first ->
        [day] , em datas com o dia antes do mês.
        [month] , em datas com o mês antes do dia.
       *[either] .
    }

## data/times.py

dates-times-by-subtraction = Os tempos são '{ COLUMN($end) }' menos '{ COLUMN($start) }'.
dates-no-end =
    não há data final.
    Se estas unidades ainda estavam em operação, informe a última data em que foram vistas assim, como em
    'observed_until: 2024-12-31'.
dates-censored-on =
    { VOCABULARY() ->
        [survival]
            { $count ->
                [one] O único indivíduo sem data final foi censurado
               *[other] Os { $count } indivíduos sem data final foram censurados
            }
       *[reliability]
            { $count ->
                [one] A única unidade sem data final foi censurada
               *[other] As { $count } unidades sem data final foram censuradas
            }
    } em { $date }.
dates-end-before-start = o valor é anterior ao de '{ $start }'.
dates-are-plain-numbers =
    As colunas '{ COLUMN($start) }' e '{ COLUMN($end) }' contêm números, e não datas: cada tempo é a diferença
    entre elas, e toda linha está em risco desde o tempo 0.
    Se são idades, ou tempos contados de uma mesma origem, informe-as como 'entry' e 'time'; se delimitam uma
    falha, como 'lower' e 'upper'.
    Se é mesmo a diferença que interessa, dê às duas o tipo 'number' em 'types'.
dates-cut-off-unreadable =
    { $source }: o valor de observed_until, '{ $text }', não é uma data com uma única leitura.
    Escreva-o como 2024-12-31.
dates-cut-off-not-a-number =
    { $source }: '{ $start }' e '{ $end }' contêm números, mas o valor de observed_until, '{ $text }', não é um.
    Informe um número na mesma escala, ou formate as colunas como datas.
dates-end-is-a-placeholder =
    esta data está distante demais para ser um fim real.
    Se estas unidades ainda estavam em operação, informe a última data em que foram vistas assim, como em
    'observed_until: 2024-12-31'.
dates-ended-later =
    { $count ->
        [one]
            Uma observação termina depois de { $date }, a data de 'observed_until', e foi censurada nessa data:
            linha { $rows }.
       *[other]
            { $count } observações terminam depois de { $date }, a data de 'observed_until', e foram censuradas
            nessa data: linhas { $rows }.
    }
dates-began-later =
    As observações que começam depois de { $date }, a data de 'observed_until', foram excluídas: linha { $rows }.
