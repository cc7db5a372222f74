# O balanço da replicação: um veredito para cada número de uma publicação.

## O que cada veredito significa

ledger-means-reproduced = o modelo, tal como descrito, dá o número publicado
ledger-means-predicted = explicado por uma reconstrução que não tira nenhuma constante nem dado dos números dessa tabela
ledger-means-fitted =
    explicado por uma reconstrução com uma constante ou um dado tirado dos números dessa tabela, o que é uma
    evidência mais fraca
ledger-means-impossible = difere, e um cálculo desta execução mostra que nenhuma análise desse tipo poderia produzi-lo
ledger-means-misprint = um erro de impressão, com a sua evidência
ledger-means-differs = nem o modelo descrito nem uma reconstrução dá o número publicado
ledger-means-no-data = os dados não estão disponíveis
ledger-means-not-comparable = o número descreve a execução dos próprios autores

## Razões, algumas das quais se seguem às do estudo

ledger-fitted = Uma constante ou um dado da reconstrução foi tirado dos números desta mesma tabela.
ledger-from-print = A reconstrução parte de valores publicados.
ledger-unreliable = O nosso ajuste não passou nos diagnósticos, e por isso não se pode julgar este número.
ledger-misprint-disagrees = Suspeitou-se de um erro de impressão no lugar de { $meant }, mas esse valor também não confere.
ledger-misprint-unchecked = Nada nesta execução verifica isso.
ledger-not-borne-out = Uma reconstrução dá este número, mas esta execução não confirma a evidência a favor dela.
ledger-unexplained = Não se conhece a causa.
ledger-borderline =
    A diferença dista da tolerância menos que o erro de Monte Carlo, e por isso outra semente pode mudar este veredito.

## A diferença. O valor publicado dista $gap de $value, e $allowed é o máximo que confere desse lado.

ledger-source =
    { $version ->
        [reconstructed] A reconstrução
       *[computed] O modelo descrito
    }
ledger-gap =
    { $source } dá { ROUND($value, $value_digits) }: o valor publicado está { ROUND($gap, $gap_digits) } { $is_above ->
        [true] acima
       *[false] abaixo
    }, e a tolerância é de { ROUND($allowed, $gap_digits) }.
ledger-gives = { $source } dá { ROUND($value, digits: 4) }.
ledger-gives-none = { $source } não tem esse valor.
ledger-gives-unsteady =
    { $source } dá { ROUND($value, digits: 3) }, mas { $simulated ->
        [true] esse valor é dominado por poucas amostras e não tem erro de Monte Carlo
       *[false] a posteriori não tem desvio padrão
    }, e por isso não se pode dizer que algum número publicado confira.

## No lugar de uma constatação do relato do estudo

ledger-account-without-data = Não foi possível verificar isto, pois os dados não estão disponíveis.
ledger-account-fails = Esta execução não confirma a constatação que o estudo traz aqui.

## As linhas de uma tabela que põe o publicado ao lado dos nossos valores

ledger-version-printed = publicado
ledger-version-computed = como descrito
ledger-version-reconstructed = reconstruído

## Erros nos números publicados, ou no que um estudo declara sobre eles

ledger-not-a-number = '{ $text }' não é um número.
ledger-listed-twice = o mesmo número aparece duas vezes.
ledger-recipe-not-loaded = Não foi possível carregar a receita: { $error }.
ledger-unknown-analysis = '{ $analysis }' não é uma análise. { $suggestion }
ledger-unknown-quantity = { $analysis } não tem '{ $quantity }'. { $suggestion }
ledger-unknown-statistic = '{ $quantity }' não tem '{ $statistic }'. { $suggestion }
ledger-unknown-table = { $file } não tem a tabela '{ $table }'. { $suggestion }
ledger-not-cross-validated = A análise { $analysis } só tem '{ $quantity }' se for bayesiana e estiver em uma comparação.
ledger-selects-nothing = Isto não seleciona nenhum número publicado que os itens anteriores tenham deixado.
ledger-not-printed = A tabela '{ $table }' não traz '{ $statistic }' de '{ $quantity }' para { $analysis }.
ledger-selects-no-row = Isto não seleciona nenhum número publicado.
ledger-no-stated-prior = { $analysis } não declara priori para '{ $quantity }'. { $suggestion }
