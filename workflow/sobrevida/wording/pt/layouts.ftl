# Tabelas cujas linhas não são unidades isoladas.

## study/dataset.py

layouts-tally-needs-layout = '{ $key }' exige 'layout: life_table' ou 'layout: readouts'.
layouts-failed-alone =
    'failed' exige 'inspected', se as unidades de cada linha foram inspecionadas uma só vez; ou 'layout: life_table'
    ou 'layout: readouts', se as mesmas unidades são acompanhadas de uma linha para a outra.

## data/layouts.py

layouts-inspections =
    Em cada linha, as unidades de '{ COLUMN($inspected) }' foram inspecionadas uma só vez: as de
    '{ COLUMN($failed) }' são censuradas à esquerda nessa idade, e as demais, à direita.
layouts-more-failed = o valor é maior que o de '{ $inspected }'.
layouts-side-by-side =
    Os tempos de '{ COLUMN($failures) }' são { VOCABULARY() ->
        [survival] eventos
       *[reliability] falhas
    }, e os de '{ COLUMN($suspensions) }' são censuras.
layouts-which-columns =
    { $source }: os nomes { QUOTED($columns) } não mostram qual coluna contém quais tempos.
    Indique-as com 'failures' e 'suspensions'.
layouts-stacked-name-taken =
    { $source }: este formato cria a sua própria coluna '{ $column }'. Use outro nome em 'stacked'.
layouts-tallies =
    Em cada linha, { VOCABULARY() ->
        [survival] os eventos contados
       *[reliability] as falhas contadas
    } em '{ COLUMN($failed) }' ocorreram { $since_previous ->
        [true] entre o tempo da linha anterior e o dela.
       *[false] no tempo dessa linha.
    }
layouts-tally-needs-time = uma linha de contagens precisa do seu tempo.
layouts-tally-out-of-order = os tempos devem crescer de uma linha para a seguinte.
layouts-too-few-at-risk = o valor deve cobrir as falhas desta linha e as unidades em risco na seguinte.
layouts-readout-repeated =
    este tempo é o mesmo da linha anterior. Dê a cada grupo a sua própria sequência de tempos crescentes.
layouts-no-survivors =
    { VOCABULARY() ->
        [survival] A tabela não conta nenhum sobrevivente, e por isso se supõe que todos os indivíduos tiveram o evento.
       *[reliability] A tabela não conta nenhuma sobrevivente, e por isso se supõe que todas as unidades falharam.
    }
    Se houve sobreviventes, faça a contagem em uma coluna e indique-a com 'suspended'.
layouts-nevada =
    Dados lidos como uma tabela Nevada, com as remessas em '{ COLUMN($shipments) }' e as devoluções de '{ $first }'
    a '{ $last }'.
    Os tempos são períodos inteiros, e o primeiro período de devoluções de uma remessa é a sua idade 1.

## data/times.py

layouts-last-seen =
    { VOCABULARY() ->
        [survival]
            { $count ->
                [one] 1 indivíduo não tem tempo de evento, e foi censurado
               *[other] { $count } indivíduos não têm tempo de evento, e foram censurados
            }
       *[reliability]
            { $count ->
                [one] 1 unidade não tem tempo de falha, e foi censurada
               *[other] { $count } unidades não têm tempo de falha, e foram censuradas
            }
    } no valor de '{ COLUMN($column) }'.

## data/nevada.py

layouts-no-shipments =
    { $source }: nenhuma coluna de remessas cobre as devoluções à sua direita.
    Indique a coluna das remessas com 'count'.
layouts-no-returns = { $source }: não há colunas de devoluções à direita de '{ $column }'.
layouts-shipments-missing = cada linha de uma tabela Nevada precisa da quantidade expedida.
layouts-returned-before-shipped =
    a julgar pelos degraus da tabela, estas devoluções são anteriores ao primeiro período da linha.
layouts-more-returned-than-shipped = há mais unidades devolvidas do que expedidas.

## data/subjects.py

layouts-first-failures =
    Para cada valor de '{ COLUMN($column) }', só se usou { VOCABULARY() ->
        [survival] o primeiro evento, ou a última linha se não houve nenhum
       *[reliability] a primeira falha, ou a última linha se não houve nenhuma
    }: { $count } de { $total } linhas.
layouts-intervals-overlap = este intervalo começa antes do fim do intervalo anterior do mesmo indivíduo.
layouts-recurrent-events =
    As { $rows } linhas são intervalos de { $subjects } { VOCABULARY() ->
        [survival] indivíduos ('{ COLUMN($column) }'), alguns dos quais têm mais de um evento.
       *[reliability] unidades ('{ COLUMN($column) }'), algumas das quais falham mais de uma vez.
    }
    Os intervalos são tratados como independentes, e por isso os erros padrão podem estar subestimados.
layouts-repeated-rows =
    A coluna '{ COLUMN($column) }' se repete: as { $rows } linhas têm só { $subjects } valores distintos dela, mas
    cada linha conta como { VOCABULARY() ->
        [survival] um indivíduo
       *[reliability] uma unidade
    } à parte.
    Se várias linhas são de um mesmo caso, escolha uma com 'keep', informe o 'entry' de cada linha, ou ajuste
    'shared_frailty' com essa coluna em 'cluster'.
