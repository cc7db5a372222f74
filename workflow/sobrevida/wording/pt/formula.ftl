# As fórmulas, e os casos que se montam com elas.

## Como se escreve uma fórmula

formula-has-tilde =
    '{ $formula }' deve conter só as covariáveis, sem o '~' e sem nada antes dele. O desfecho é indicado pelas
    chaves do conjunto de dados, como `time` e `event`.
formula-invalid = '{ $formula }' não é uma fórmula válida. Escreva uma soma de termos, como 'carga + C(local)'.
formula-not-a-sum = '{ $formula }' deve ser uma soma de termos, como 'carga + C(local)'.
formula-not-closed = '{ $formula }' não é uma fórmula válida: um { $sign } foi aberto e não foi fechado.
formula-not-opened = '{ $formula }' não é uma fórmula válida: há um { $sign } que não fecha nada.
formula-needs-plus = '{ $formula }' não é uma fórmula válida. Ponha um + entre um termo e o seguinte.
formula-needs-backticks = Em uma fórmula, o nome '{ $column }' precisa ficar entre crases. Escreva { $written }.
formula-text-as-term = { $text } é um texto, e não um termo. Para uma coluna, escreva `{ $column }`, entre crases.
formula-sign-outside =
    '{ $formula }' não é uma fórmula válida: { $sign } não pode ficar entre termos. Um cálculo vai dentro de I(),
    como em I(idade > 50).
formula-number-outside =
    '{ $formula }' não é uma fórmula válida: o número { $number } não é um termo. Um cálculo vai dentro de I(),
    como em I(idade / 10).
formula-power-outside =
    Em uma fórmula, '{ $written }' pede interações, e não uma potência. Para a potência, escreva
    I({ $base }^{ $power }).
formula-superscript = Uma fórmula não lê '{ $written }' como potência. Escreva I({ $base }^{ $power }).
formula-nesting-unlike-r =
    Entre termos, 'idade %in% local' equivale a 'local/idade', que inclui o efeito do local. O R omite esse efeito.
    Para obter o modelo do R, escreva : no lugar de %in%.
formula-subtracts-nothing =
    '{ $term }' não está no modelo: entre termos, o sinal de menos apenas remove um termo. Uma diferença vai dentro
    de I(), como em I(peso - ideal).
formula-term-invalid =
    '{ $term }' não é um termo válido. Procure nele uma vírgula ou um operador que falte ou esteja fora do lugar.
formula-unknown-function = As fórmulas não têm a função '{ $function }'. A mais parecida é '{ $nearest }'.
formula-no-such-function =
    As fórmulas não têm a função '{ $function }'. Calcule o termo antes, e faça dele uma coluna dos dados.
formula-no-inner-quoting = Q() tem de ser um termo inteiro. Dentro de outro termo, ponha o nome da coluna entre crases.

## O que as fórmulas do R têm, e estas não

formula-no-dot =
    Uma fórmula não pode usar '.' para todas as outras colunas. Cite cada covariável, como em 'carga + local'.
formula-no-outcome =
    A fórmula contém só as covariáveis: retire Surv(). O desfecho é indicado pelas chaves do conjunto de dados,
    como `time` e `event`.
formula-no-gaps =
    is.na() não está disponível: uma linha com valor ausente em uma coluna da fórmula é excluída antes. Para manter
    essas linhas, acrescente aos dados uma coluna que as marque, e preencha os valores ausentes.
formula-no-strata =
    strata() não está disponível. Ajuste cada estrato como um conjunto de dados à parte. Ou faça de cada uma das
    suas colunas um termo, como em factor(local), o que é outro modelo: cada nível ganha um coeficiente, e não um
    risco de base próprio.
formula-no-interaction-function =
    interaction() não está disponível. Para obter o mesmo modelo, multiplique os fatores, como em
    factor(local) * factor(sexo).
formula-no-cluster =
    cluster() não está disponível, nem erros padrão robustos. Para levar em conta linhas relacionadas entre si,
    retire-o e use `model: shared_frailty`, com essa coluna em `cluster`.
formula-no-frailty =
    frailty() não está disponível em fórmulas. Retire-o e use `model: shared_frailty`, que é paramétrico, com essa
    coluna em `cluster`.
formula-no-offset =
    offset() não está disponível. Escreva I() no lugar dele para que o coeficiente do termo seja estimado, em vez de
    fixado em 1.
formula-no-time-transform =
    tt() não está disponível. Divida o tempo de cada indivíduo em linhas, de `entry` a `time`, e informe o valor do
    termo em cada linha como uma coluna dos dados.
formula-no-penalised-spline =
    pspline() não está disponível. Para um efeito suave sem penalização, use um spline natural, como em
    ns(idade, df=4).

## Um termo que não se consegue calcular

formula-term-fault = { $source }, termo '{ $term }': { $fault }
formula-cannot-be-evaluated = Não foi possível calculá-lo. Confira o número e o tipo dos argumentos.
formula-terms-do-not-combine =
    { $source }: não foi possível calcular a fórmula, embora cada fator dela seja calculável. Confira as interações.
formula-unknown-argument = O argumento '{ $argument }' não é aceito aqui.
formula-single-equals = Para testar se dois valores são iguais, escreva == em vez de =.
formula-basis-arguments = { $function ->
    [poly] Não foi possível calculá-lo. Informe uma coluna e um grau inteiro, como em poly(idade, 2).
   *[other]
        Não foi possível calculá-lo. Informe uma coluna e um df inteiro, de 3 ou mais, como em
        { $function }(idade, df=4).
  }
formula-needs-numbers =
    Ele precisa de números, e '{ $column }' contém rótulos. Use a coluna sozinha como termo, ou compare-a com um dos
    seus rótulos, entre aspas.
formula-number-compared-with-text = Ele compara números com '{ $text }', que não é um número.
formula-not-one-for-each-row = Ele deveria dar um valor para cada linha, e não dá.
formula-one-level = Ele tem o mesmo nível em todas as linhas, e por isso não há efeito a estimar.
formula-too-many-levels = Ele tem { $levels } níveis, e o limite é { $limit }.
formula-no-level = Ele deixa algumas linhas sem nível.
formula-levels-left-out = Em `levels`, falta { QUOTED($levels) }. Liste todos os valores que ocorrem.
formula-labels-do-not-match = Informe um rótulo para cada nível, nesta ordem: { QUOTED($levels) }.
formula-level-unclear = Os rótulos { QUOTED($levels) } são o mesmo número. Escreva entre aspas o que você quer.
formula-reference-unclear =
    ref={ $number } pode ser o rótulo '{ $number }' ou o nível nessa posição, que é '{ $level }'. Escreva entre
    aspas o rótulo que você quer.
formula-places-or-numbers =
    Os rótulos são números, e o R daria a posição de cada nível em vez deles. Para obter os números, envolva o fator
    em as.character(), dentro de as.numeric().
formula-labels-have-no-order =
    Os rótulos não são números, e não têm ordem. Para numerá-los a partir de 1, informe a ordem, como em
    as.numeric(factor(grau, levels=c('baixo', 'alto'))).
formula-breaks-repeat = Os pontos de corte devem ser todos diferentes, e são { $breaks }.
formula-outside-breaks = { $at_end ->
    [true] O valor { $value } está em um extremo que nenhum intervalo inclui. Acrescente include.lowest=TRUE.
   *[false] O valor { $value } não cai em nenhum dos intervalos. Informe pontos de corte além dele, como -Inf e Inf.
  }
formula-knots-at-ends =
    Os nós, { $knots }, devem ficar estritamente entre { $low } e { $high }. Informe um df menor, ou nós nessa faixa
    no lugar de df.
formula-outside-spline =
    O valor { $value } está fora do domínio do spline, que vai de { $low } a { $high }. Use ns(), que se prolonga
    em linha reta.

## A matriz do modelo

formula-write-as-labels = { $fault } Se são rótulos, escreva C({ $column }).
formula-constant-column = { $source }, coluna '{ $column }': ela é constante, e por isso não há efeito a estimar.
formula-not-finite = aqui a fórmula não dá um número finito.
formula-collinear = { COUNT($terms) ->
    [one] { $source }: o termo { QUOTED($terms) } é constante. { $advice }
   *[other] { $source }: os termos { QUOTED($terms) } são colineares. { $advice }
  }
formula-remove-term = Retire '{ $term }' da fórmula.
formula-subtract-term = Omita essa interação, terminando a fórmula com '- { $term }'.
formula-fewer-columns = Os dados têm poucos valores distintos para '{ $term }'. Informe um grau ou um df menor.
formula-centre-spline = As colunas de '{ $term }' somam 1. Acrescente o argumento constraints='center'.
formula-spline-has-intercept = '{ $term }' tem o seu próprio intercepto. Retire o argumento `intercept`.
formula-knots-unlike-r =
    Os nós de '{ TERM($term) }' são definidos pelas linhas ajustadas. O R conta também as linhas excluídas, e por
    isso o seu ajuste é diferente. Para usar os nós do R, escreva knots=c({ $knots }) no lugar de df.
formula-condition-unlike-r =
    Em '{ $term }', a condição { $condition } vale 0 ou 1. O R daria um coeficiente também às linhas em que ela é
    falsa. Para obter o modelo do R, ponha a condição dentro de factor().
formula-uses-outcome =
    A fórmula usa a coluna '{ COLUMN($column) }', que é o `{ $key }` do conjunto de dados e, portanto, faz parte do
    desfecho. Um desfecho não explica a si mesmo: nenhuma estimativa aqui é um efeito sobre a { VOCABULARY() ->
        [survival] sobrevivência
       *[reliability] confiabilidade
    }. Retire-a da fórmula.
formula-group-is-outcome =
    Os grupos são definidos pela coluna '{ COLUMN($column) }', que é o `{ $key }` do conjunto de dados e, portanto,
    faz parte do desfecho. Eles diferem por construção: as curvas e os testes nada dizem sobre a { VOCABULARY() ->
        [survival] sobrevivência
       *[reliability] confiabilidade
    }.
formula-compares-with-absent-label =
    A fórmula compara a coluna '{ COLUMN($column) }' com '{ $label }', que não ocorre nela. { $suggestion }

## Casos e linhas novas

formula-not-row-by-row =
    Um termo da fórmula depende das outras linhas, como um posto ou uma média por grupo, e por isso não tem valor
    para uma unidade que não está nos dados. Faça desse termo uma coluna dos dados, e informe-o para cada unidade
    nova.
formula-not-row-by-row-with-counts =
    Um termo da fórmula depende da ordem das linhas, como uma soma acumulada, e por isso variaria entre as unidades
    contadas em uma mesma linha. Faça desse termo uma coluna dos dados.
formula-unknown-label = '{ $label }' não ocorre nos dados. { $suggestion }
formula-case-not-a-number = '{ $text }' não é um número.
formula-case-unknown-column = A fórmula não contém '{ $column }'. { $suggestion }
formula-case-lacks-value = Informe um valor para '{ $column }'.
formula-case-not-finite = Para estes valores, a fórmula não dá um número finito.
formula-case-outside = O caso '{ CASE($case) }' está fora da faixa dos dados em { TERM($terms) }.
