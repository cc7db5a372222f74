# O que esta execução encontra sobre cada conclusão de uma publicação.
# $title é o nome que o estudo dá a uma análise, e $about são as suas palavras para uma quantidade.

## Frases. $found é um número, talvez com o seu intervalo, e $meaning é o que ele diz da afirmação.

conclusion-sentence =
    { CAPITAL($clauses) }: { $count ->
        [one] { $meaning }
       *[other] em todos os casos, { $meaning }
    }.
conclusion-in = segundo { $title }, { $clauses }
conclusion-is = { $about } vale { $found }
conclusion-found-in = { $found } segundo { $title }
conclusion-found-as = { $found } { $words }
conclusion-and = { JOIN($first, with: "; ") } e { $last }
conclusion-number = { ROUND($value, $digits) }
conclusion-with-interval =
    { ROUND($value, $digits) } (intervalo de { $percent }%: { ROUND($lower, $digits) } a { ROUND($upper, $digits) })
conclusion-statistic-of =
    { $statistic ->
        [value] { $quantity }
        [p_value] o valor-p de { $quantity }
        [sd] o desvio padrão de { $quantity }
        [se] o erro padrão de { $quantity }
        [lower] o limite inferior de { $quantity }
        [upper] o limite superior de { $quantity }
        [estimate] a estimativa de { $quantity }
        [mean] a média de { $quantity }
        [median] a mediana de { $quantity }
        [mode] a moda de { $quantity }
        [bias] o viés de { $quantity }
        [coverage] a cobertura de { $quantity }
        [mse] o erro quadrático médio de { $quantity }
        [statistic] a estatística de { $quantity }
       *[other] o valor '{ $statistic }' de { $quantity }
    }

## Por que uma afirmação não foi testada

conclusion-no-such-value = Não podemos testar isto, pois { $title } não tem valor para { $about }.
conclusion-unusable =
    Não podemos testar isto com { $title }, { $status ->
        [no_data] cujos dados não estão disponíveis
        [no_estimate] que não tem estimativa
       *[unreliable] que não passou nos diagnósticos
    }.

## Um intervalo

conclusion-includes-zero = o intervalo contém o zero
conclusion-excludes-zero =
    o intervalo fica { $sign ->
        [positive] acima
       *[negative] abaixo
    } de zero
conclusion-sign =
    { conclusion-excludes-zero }, { $as_claimed ->
        [true] como se afirma
       *[false] o contrário do que se afirma
    }
conclusion-covers =
    o intervalo { $holds ->
        [true] contém
       *[false] não contém
    } { $target }

## Um número diante dos seus limites

conclusion-bound =
    { $whose ->
        [claim]
            { $side ->
                [above] acima de
                [below] abaixo de
               *[at] exatamente em
            }
       *[other]
            { $side ->
                [above] acima do
                [below] abaixo do
               *[at] exatamente no
            }
    } { $whose ->
        [text] limiar do texto, { $bound }
        [convention] limiar convencional de { $bound }
        [ours] nosso limiar de { $bound }
       *[claim] { $bound }
    }, { conclusion-bearing }
conclusion-range =
    { $holds ->
        [true] dentro
       *[false] fora
    } { $whose ->
        [text] da faixa do texto,
        [convention] da faixa convencional,
        [ours] da nossa faixa,
       *[claim] da faixa
    } de { $above } a { $below }, { conclusion-bearing }
conclusion-bearing =
    { $holds ->
        [true] o que confirma a afirmação
       *[false] o que não confirma a afirmação
    }
conclusion-equals =
    { $holds ->
        [true] é o que se afirma
       *[false] a afirmação exigiria { $target }
    }
conclusion-opposite =
    { $is_above ->
        [true] acima
       *[false] abaixo
    } de { $bound }, o contrário do que se afirma
conclusion-borderline =
    { CAPITAL($about) } dista do limiar menos que o erro de Monte Carlo, e por isso outra semente pode mudar o
    resultado.

## Números em ordem

conclusion-ordered =
    { CAPITAL($about) } vale { $found }, { $outcome ->
        [stands] o que confirma a afirmação
        [mixed] o que só em parte confirma a afirmação
        [reversed] o contrário do que se afirma
       *[not_supported] o que não mostra a diferença afirmada
    }.
conclusion-margin = Consideramos iguais dois valores que não difiram em mais de { $percent }%; esse limiar é nosso.

## Modelos e prioris

conclusion-prediction =
    Na validação cruzada que deixa uma unidade de fora, { $title } prediz { $relation ->
        [better] melhor do que
        [worse] pior do que
       *[tied] quase tão bem quanto
    } { $rival }: a sua log-densidade preditiva esperada é { $is_ahead ->
        [true] maior
       *[false] menor
    } em { ROUND($gain, digits: 2) }, com erro padrão de { ROUND($se, digits: 2) }, e leva vantagem em
    { FORMAT($ahead, spec: "d") } das { FORMAT($units, spec: "d") } unidades.
conclusion-decisive-errors = Consideramos clara uma diferença de mais de { $errors } erros padrão; esse limiar é nosso.

conclusion-prior-and-posterior =
    Segundo { $title }, 95% da priori para { $about } fica entre { ROUND($prior_lower, digits: 3) } e
    { ROUND($prior_upper, digits: 3) }, e 95% da posteriori, entre { ROUND($lower, digits: 3) } e
    { ROUND($upper, digits: 3) }, { conclusion-bearing }.
conclusion-vague-if =
    Consideramos vaga uma priori se os dois intervalos se sobrepõem e os dados a estreitam a menos de { $percent }%
    da sua amplitude; esse limiar é nosso.

conclusion-medians-stay =
    Segundo { $title }, as outras prioris deslocam { $count ->
        [one] a mediana
       *[other] as medianas
    } de { $about } em no máximo { FORMAT($shift, spec: ".2f") } DP a posteriori.
conclusion-median-moves =
    A mediana de { $about } é { ROUND($stated, digits: 3) } segundo { $title } e { ROUND($moved, digits: 3) } segundo
    { $other }, um deslocamento de { FORMAT($shift, spec: ".2f") } DP a posteriori.
conclusion-notable-shift = Levamos em conta deslocamentos de mais de { $shift } DP; esse limiar é nosso.
