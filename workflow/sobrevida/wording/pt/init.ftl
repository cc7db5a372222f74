# O que o `sobrevida init` pergunta, imprime e escreve nos comentários de um estudo.
#
# Uma observação vem depois de uma chave, e diz por que ela tem aquele valor. Uma pergunta deve soar bem tanto no
# terminal quanto no estudo. Uma opção também: ela aparece sozinha depois do seu número, ou antes da edição que pede.

## Observações

init-answered = sua resposta
init-from-name = deduzido do nome
init-from-values = deduzido dos valores
init-from-unit = os valores têm unidade de tempo
init-from-marks = há tempos como 16+, que são censurados
init-only-candidate = a única coluna possível
init-types-remark = um rótulo define níveis, e um número tem um só coeficiente
init-unit-remark = como consta no arquivo
init-nevada-remark = cada linha é uma remessa, e as devoluções formam um triângulo
init-shipments-remark = a quantidade expedida
init-side-by-side-remark = duas listas de tempos, lado a lado
init-stacked-remark = cada lista tem a sua própria coluna destas
init-counts-remark = é uma contagem de unidades
init-failed-remark = uma contagem que nunca excede '{ $total }'
init-readouts-remark = as falhas de cada linha ocorreram desde o tempo da linha anterior
init-at-risk-remark = as unidades que ainda estavam em observação
init-inspected-remark = cada linha tem outras unidades, inspecionadas uma só vez
init-start-remark = a primeira das duas datas
init-end-remark = a segunda; os tempos são os dias entre elas
init-intervals-remark = cada linha é um intervalo de um destes
init-interval-start-remark = cada intervalo de um indivíduo começa onde o anterior terminou, ou depois
init-interval-stop-remark = onde o intervalo termina
init-lower-remark = o último tempo em que se viu a unidade funcionando
init-upper-remark = o primeiro tempo em que se constatou a falha
init-entry-remark = a idade no início da observação; nunca excede o tempo
init-event-value-remark = o valor que indica a falha; qualquer outro é censura
init-cause-remark = há mais de um modo de falha: { QUOTED($found) }
init-censored-value-remark = deduzido da palavra: estas unidades não falharam
init-id-remark =
    há repetições: { FORMAT($rows, spec: ",d") } linhas têm { FORMAT($subjects, spec: ",d") } valores distintos
init-count-remark = quantas unidades idênticas cada linha representa
init-stress-remark = as unidades foram ensaiadas em { $levels } níveis deste estresse
init-arrhenius-remark = a relação usual para temperatura
init-power-remark = a relação usual para um estresse que não é temperatura
init-stresses-remark = Arrhenius para a temperatura, com a energia em eV, e potência inversa para os demais
init-language-remark = o idioma do relatório; en para inglês
init-event-label-remark = como o relatório chama o evento, segundo o arquivo
init-any-of-events = { JOIN($events, with: " ou ") }
init-no-censoring =
    Nenhuma coluna marca as censuras, e por isso se supõe que todas as unidades falharam.
    Se algumas não falharam, escreva os tempos delas como 1500+.

## Perguntas sobre o que é uma linha

init-ask-nevada =
    Esta é uma tabela Nevada, com as remessas em '{ $column }' e, à direita, as devoluções de cada período?
init-choice-yes = Sim
init-choice-not-nevada = Não, cada coluna precisa do seu próprio papel
init-ask-failures = Estas parecem ser listas separadas de tempos. Qual contém as falhas?
init-choice-not-side-by-side = Não são listas de falhas e de censuras, e precisam de outras chaves
init-ask-suspensions = E qual contém os tempos das unidades que não falharam?
init-ask-tally =
    { $lacks_survivors ->
        [true]
            A coluna '{ $column }' conta falhas, mas nenhuma conta as unidades que sobreviveram.
            Se houve alguma, acrescente essa coluna e indique-a com 'suspended'.
       *[false] A coluna '{ $column }' conta falhas.
    } Quando ocorreram as falhas de cada linha?
init-choice-readouts = Desde o tempo da linha anterior, como em inspeções periódicas
init-choice-life-table = Exatamente no tempo dessa linha
init-choice-inspected-once = Em qualquer idade anterior, pois cada linha tem outras unidades, inspecionadas uma só vez
init-ask-inspected-once =
    Em cada linha, as unidades de '{ $total }' foram inspecionadas uma só vez, quando as de '{ $failed }' já tinham
    falhado?
    Se as mesmas unidades são acompanhadas de uma linha para a outra, conte só as falhas novas de cada linha e use
    'layout: readouts'.
init-ask-failed = Há uma coluna que conta as falhas, ao lado de outra que conta mais unidades?
init-choice-no-such-column = Não
init-ask-inspected =
    E o que a outra conta?{ $followed ->
        [true]
            {" "}Se as mesmas unidades são acompanhadas de uma linha para a outra, use 'suspended' ou 'at_risk' no
            lugar desta chave, com 'layout: readouts' ou 'layout: life_table'.
       *[false] {""}
    }
init-choice-inspected = '{ $column }' conta as unidades inspecionadas uma só vez, nessa idade
init-choice-at-risk = '{ $column }' conta as unidades que ainda estavam em observação
init-choice-suspended = '{ $column }' conta as unidades retiradas ainda funcionando
init-ask-count = Alguma coluna diz quantas unidades idênticas cada linha representa?
init-choice-one-unit = Não, cada linha é uma unidade
init-ask-recurrent =
    As linhas são intervalos de cada '{ $column }', e há casos com mais de uma falha. Quais falhas contam?
init-ask-repairs =
    As linhas parecem ser falhas sucessivas de cada '{ $column }', com a idade em que ocorreram.
    Depois da primeira, elas não são tempos de vida.
    O que se deve analisar?
init-ask-repeated =
    { $visits ->
        [true] Cada '{ $column }' tem várias linhas com o mesmo tempo, como em um registro de consultas.
       *[false] Alguns valores de '{ $column }' têm várias linhas, que então não são unidades independentes.
    } O que se deve analisar?
init-ask-part =
    As { FORMAT($rows, spec: ",d") } linhas são de { FORMAT($subjects, spec: ",d") } indivíduos ('{ $column }'),
    com no máximo uma linha para cada '{ $part }'.
    Quais linhas devem ser analisadas?
init-choice-part = Aquelas em que '{ $column }' é { $value }
init-choice-first-failure = O tempo até a primeira falha de cada '{ $column }'
init-choice-every-row = Todas as linhas, embora as de um mesmo indivíduo não sejam independentes
init-choice-separate-units = Na verdade, cada linha é uma unidade diferente

## Perguntas sobre os tempos

init-no-times = { $source }: nenhuma coluna contém tempos, nem há um par de datas. As colunas são { QUOTED($columns) }.
init-ask-time = Qual coluna contém o tempo até a falha ou a censura?
init-choice-dates = Os dias entre '{ $start }' e '{ $end }'
init-ask-negative-times =
    A coluna '{ $column }' tem valores negativos, o que um tempo de vida não tem. Mesmo assim, ela é o tempo até a falha?
init-ask-counts-by-period =
    A coluna '{ $column }' pode ser a contagem de unidades em cada '{ $periods }'.
    Se for, ponha o início e o fim de cada período em duas colunas de números e execute o init de novo.
    Só responda se cada linha for uma unidade: qual coluna contém o seu tempo?
init-ask-one-system =
    A coluna '{ $column }' cresce de linha em linha, como a idade de um mesmo sistema em falhas sucessivas.
    Nesse caso, não seriam tempos de vida.
    Só responda se cada linha for uma unidade diferente: qual coluna contém o seu tempo?
init-ask-last-seen =
    Algumas unidades não têm valor em '{ $column }'. Se elas não falharam, qual coluna diz por quanto tempo funcionaram?
init-choice-unknown-times = Nenhuma, pois esses tempos são desconhecidos
init-ask-start = Qual coluna contém a data de início de cada tempo de vida?
init-ask-end = E qual contém a data da falha ou da censura?
init-ask-date-format = '{ $text }' admite mais de uma leitura. Como as datas estão escritas? %d é o dia.
init-ask-observed-until =
    Algumas unidades não têm uma data real em '{ $column }'.
    Em que data elas foram vistas funcionando pela última vez?
    Escreva-a como 2024-12-31.
init-ask-any-cut-off =
    Se há unidades sem data final, em que data elas foram vistas funcionando pela última vez? Escreva-a como 2024-12-31.
init-choice-last-seen = Cada uma na sua própria data, em '{ $column }'
init-choice-every-end = Todas têm data final, e uma coluna de eventos diz quais falharam, ou então todas falharam
init-ask-earlier-time = A coluna '{ $early }' parece preceder '{ $late }', na mesma escala. O que ela é?
init-choice-entry = A idade em que a unidade começou a ser observada
init-choice-bounds = O último tempo em que a unidade foi vista funcionando, antes de se constatar a falha
init-choice-difference = O início da vida, de modo que o tempo de vida é a diferença
init-choice-something-else = Outra coisa
init-ask-decimal = Em '{ $column }', '{ $example }' admite duas leituras. Qual é o separador decimal do arquivo?
init-choice-point = O ponto
init-choice-comma = A vírgula

## Perguntas sobre o desfecho

init-ask-event = Qual coluna diz se houve a falha?
init-ask-sparse =
    Só algumas linhas têm valor em { QUOTED($columns) }, e podem ser as das unidades que falharam.
    Nesse caso, o arquivo precisa de uma coluna de tempos e de outra de eventos.
    Qual coluna diz se houve a falha?
init-ask-which-event = Mais de uma coluna descreve um desfecho. Qual delas é o evento até o qual o tempo foi contado?
init-choice-all-failed = Nenhuma, pois todas as unidades falharam
init-choice-timed-event = As unidades com valor em '{ $column }' falharam nesse tempo, e as demais não falharam
init-ask-its-event-value = E qual dos seus valores indica a falha?
init-ask-event-value =
    A coluna '{ $column }' contém { QUOTED($found) }. { $several ->
        [true] Qual desfecho é o evento? Os demais contarão como censura.
       *[false] Qual desses valores indica que houve a falha?
    }
init-needs-bounds =
    Uma unidade com censura à esquerda ou intervalar falhou, em um tempo que não se conhece.
    Escreva esses tempos como <500, ou dê a cada unidade um 'lower' e um 'upper'.
init-choice-causes = Todos, exceto '{ $survived }', como causas competitivas de falha
init-ask-blank = A coluna '{ $column }' só contém '{ $mark }' e células vazias. O que marca uma unidade que não falhou?
init-choice-marked-failed = A célula vazia é censura, e '{ $mark }' é falha
init-choice-marked-survived = '{ $mark }' é censura, e a célula vazia é falha
init-ask-blanks = O que significa uma célula vazia em '{ $column }'?
init-choice-did-not-fail = A unidade não falhou
init-choice-unknown = O desfecho é desconhecido, e a linha fica de fora
init-ask-censored-value = Qual valor de '{ $column }' marca uma unidade que não falhou? "" é uma célula vazia.

## Perguntas sobre um teste de vida

init-ask-stress = Alguma coluna é o estresse de um teste de vida acelerado?
init-choice-no-stress = Não (no estudo, troque os testes de vida por outras análises)
init-ask-relation = Que tipo de estresse é '{ $column }'?
init-choice-temperature = Uma temperatura
init-choice-other-stress = Uma tensão, uma carga ou outro estresse que não é temperatura
init-ask-temperature-unit = Em que unidade de temperatura está '{ $column }'?
init-choice-temperature-unit =
    { $unit ->
        [celsius] Graus Celsius
        [fahrenheit] Graus Fahrenheit
       *[kelvin] Kelvin
    }
init-ask-use-stress =
    No teste, '{ $column }' variou de { TYPED($low, spec: "g") } a { TYPED($high, spec: "g") }.
    Qual é o nível em condições normais de uso, na mesma unidade?

## Por que uma coluna fica de fora

init-unused-unreadable = algumas das suas células são ilegíveis
init-unused-candidate = pode ser a resposta para '{ $key }'
init-unused-interval-start = dá o início do intervalo de cada linha
init-unused-shipment = descreve as remessas
init-unused-two-lists = cada linha tem duas unidades, e ela pode descrever só uma
init-unused-identifier = parece identificar as linhas
init-unused-row-number = numera as linhas de cada indivíduo
init-unused-part = distingue as linhas de um mesmo indivíduo
init-unused-changes = varia entre as linhas de um mesmo indivíduo, e então não é conhecida no tempo zero
init-unused-other-time = é o tempo de outro desfecho, '{ $outcome }'
init-unused-other-outcome = é outro desfecho, cujo tempo é '{ $time }'
init-unused-outcome = pode descrever um desfecho
init-unused-time = é outro tempo, que talvez não se conheça no tempo zero
init-unused-later = o nome sugere que não é conhecida no tempo zero
init-unused-betrays-outcome = difere entre falhas e censuras como se fosse um desfecho
init-unused-follows-time = decorre do tempo, e então não é conhecida no tempo zero
init-unused-grows = cresce com o tempo observado, e talvez não seja conhecida no tempo zero
init-unused-life-test = um teste de vida só usa o seu estresse
init-unused-dates = contém datas
init-unused-mixed = mistura números com texto, ou os seus números admitem duas leituras
init-unused-empty = está vazia
init-unused-constant = é constante
init-unused-many-labels = tem { $levels } rótulos distintos
init-unused-codes = os seus { $levels } números inteiros podem ser códigos, e não quantidades
init-unused-gaps = tem { FORMAT($share, spec: ".0%") } de valores ausentes
init-unused-loses-rows = junto com as covariáveis anteriores, deixaria linhas demais com valor ausente
init-unused-name = uma fórmula não consegue citar esse nome
init-unused-too-many-terms = há poucas falhas para mais termos, ou termos demais para uma primeira análise
init-unused-collinear = é determinada pelas covariáveis anteriores
init-unused-level-without-failure = um dos seus níveis não tem nenhuma falha

## No terminal

init-numbered = { $number }) { $choice }
init-prompt =
    { $kind ->
        [typed] Sua resposta (Enter para decidir depois):
        [several] Um ou mais números (Enter para decidir depois):
       *[one] Número (Enter para decidir depois):
    }
init-not-an-answer = '{ $reply }' não é uma resposta a esta pergunta.

## No estudo

init-answer-with =
    { $several ->
        [true] Responda com um destes valores, ou com uma lista entre colchetes: { JOIN($values, with: ", ") }.
       *[false]
            { $count ->
                [1] Responda { JOIN($values, with: "") }.
                [2] Responda { JOIN($values, with: " ou ") }.
               *[other] Responda com um destes valores: { JOIN($values, with: ", ") }.
            }
    }
init-edit = { $meaning }: { JOIN($steps, with: " e ") }.
init-edit-answer = responda { $value }
init-edit-write = escreva { QUOTED($lines) }
init-edit-delete = apague { QUOTED($keys) }
init-about-curves =
    A proporção de sobreviventes, sem supor nenhum modelo.{ $grouped ->
        [true] {" "}Cada grupo tem a sua curva, e o teste log-rank as compara.
       *[false] {""}
    }
init-about-effects =
    O efeito de cada covariável. Retire as que não eram conhecidas no tempo zero.
    Uma coluna de números tem um só coeficiente, a menos que 'types' a declare como 'label'.
init-about-families =
    Distribuições do tempo de vida, com a vida B10 e o tempo mediano.
    Acrescente at: [100] para obter a confiabilidade nesse tempo.
init-about-zero-times =
    Alguns tempos são zero, o que estas distribuições não aceitam.
    Corrija essas linhas e ative estas análises.
init-about-causes = Uma Weibull para cada causa. As outras análises contam a falha por qualquer causa.
init-about-frailty =
    Unidades com o mesmo valor de '{ $column }' podem ser parecidas. Se todas as linhas forem usadas, só esta análise
    leva isso em conta.
init-about-life-test = Um teste de vida, com três distribuições, e a vida B10 e o tempo mediano em condições de uso.
init-about-bayes =
    Um ajuste bayesiano: retire o # para ativá-lo.
    Ele compila o CmdStan uma vez, a menos que você execute com --engine stanli.
init-heading =
    Proposto por 'sobrevida init'. Neste arquivo, as chaves ficam em inglês e os números levam ponto decimal.
    Confira as deduções, responda às perguntas que houver e execute: sobrevida run { $study }
init-column-not-used = A coluna '{ $column }' não é usada: { $reason }.

## Para os leitores do relatório

init-about-offers = Para o relatório. Para usar uma destas chaves, retire o # e escreva as suas próprias palavras.
init-offer-unit = o arquivo não informa a unidade de tempo
init-offer-event = o nome do evento
init-offer-labels = a unidade vai entre parênteses, como em Idade (anos)
init-offer-level = o nível de todos os intervalos; muitas especificações pedem 0.90
init-offer-bound = 'lower' ou 'upper' dá limites unilaterais
init-example-unit =
    { $field ->
        [survival] dias
       *[reliability] horas
    }
init-example-event =
    { $field ->
        [survival] óbito
       *[reliability] quebra
    }

## O que o comando imprime

init-rows =
    { $rows ->
        [one] 1 linha.
       *[other] { FORMAT($rows, spec: ",d") } linhas.
    }
init-study-exists = { $path } já existe, e não foi alterado. Indique outro arquivo com --output.
init-listed-guess = { $key }: { $value } ({ $remark })
init-listed-covariates = covariáveis: { JOIN($terms, with: ", ") }
init-listed-group = curvas por: { $column }
init-listed-cluster = conglomerado: { $column }
init-listed-unused = coluna não usada: { $column } ({ $reason })
init-listed-question = { $key }: { $question }
init-answer-first = Antes de executar, abra o estudo e troque cada { $placeholder } pela sua resposta:
init-units =
    { $units ->
        [one] 1 unidade
       *[other] { FORMAT($units, spec: ",d") } unidades
    }
init-subjects = { FORMAT($subjects, spec: ",d") } indivíduos em { FORMAT($rows, spec: ",d") } linhas
init-understood =
    Leitura dos dados: { $units }, { $failures ->
        [one] 1 falha
       *[other] { FORMAT($failures, spec: ",d") } falhas
    }{ $has_unit ->
        [true] , tempos em { $unit ->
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
          }.
       *[false] . O arquivo não informa a unidade de tempo.
    }{ $gaps ->
        [0] {""}
        [one] {" "}1 linha não dá um tempo de vida, e fica de fora.
       *[other] {" "}{ FORMAT($gaps, spec: ",d") } linhas não dão um tempo de vida, e ficam de fora.
    }
init-cannot-read = O estudo só poderá ser executado depois que isto for corrigido: { $fault }
