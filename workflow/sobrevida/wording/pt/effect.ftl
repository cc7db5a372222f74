# What each covariate of a regression does.

## Covariates and their values

effect-factor = { COLUMN($column) }
effect-number = { NOUN($column) }
effect-terms = { JOIN(TERM($terms), with: ", ") }
effect-level = { LEVEL($column, $level) }
effect-amount = { AMOUNT($column, STATED($value)) }
effect-year = { AMOUNT($column, FORMAT($value, spec: "d")) }
effect-truth = { $holds ->
    [true] sim
   *[false] não
  }
effect-above = { $is_open ->
    [true] mais de { $value }
   *[false] pelo menos { $value }
  }
effect-below = { $is_open ->
    [true] menos de { $value }
   *[false] até { $value }
  }
effect-between = { $start } e { $end }
effect-or = { JOIN($others, with: ", ") } ou { $last }
effect-and = { JOIN($others, with: ", ") } e { $last }

## What changes: as a row's label, and within a sentence

effect-per-step = por aumento de { $step }
effect-with-step = a cada aumento de { AMOUNT($column, STATED($step)) } em { NOUN($column) }
effect-per-factor = { $doubles ->
    [true] ao dobrar
   *[false] por aumento de { STATED($percent) }%
  }
effect-with-factor = { $doubles ->
    [true] a cada vez que dobra o valor de { NOUN($column) }
   *[false] a cada aumento de { STATED($percent) }% em { NOUN($column) }
  }
effect-for-level = para { $level }
effect-against = { $end } em relação a { $start }
effect-at = para { $value }
effect-number-at = { $name } = { $value }
effect-is = { $name } = { $value }
effect-where = { $words }, quando { $conditions }

## What it acts on

effect-outcome =
    { $scale ->
        [log_hazard] { VOCABULARY() ->
            [survival] risco
           *[reliability] taxa
          } de { EVENT() }
        [log_time] tempo até { EVENT() }
        [log_odds] chance de um zero em excesso
       *[response] resposta latente
    }{ $within ->
        [cause] {" "}pela causa “{ PART($part) }”
        [first] {" "}no primeiro tempo de vida do par
        [second] {" "}no segundo tempo de vida do par
        [cluster] {" "}para uma mesma fragilidade
        [not_excess] {" "}fora dos zeros em excesso
       *[all] {""}
    }
effect-measure = { $scale ->
    [log_hazard] razão de riscos
    [log_time] razão de tempos
    [log_odds] razão de chances
    [log_response] razão
   *[response] diferença
  }
effect-way = { $scale ->
    [log_time] { $side ->
        [above] maior
       *[below] menor
      }
   *[other] { $side ->
        [above] maior
       *[below] menor
      }
  }
effect-changed-outcome = { $scale ->
    [log_odds] { effect-way } { $outcome }
   *[other] { effect-way } { $outcome }
  }

## Sizes

effect-size =
    { TOLD($centre, $digits) }; { $bound ->
        [lower] limite inferior unilateral de { effect-bound }{ $percent }%: { TOLD($lower, $digits) }
        [upper] limite superior unilateral de { effect-bound }{ $percent }%: { TOLD($upper, $digits) }
       *[both] { $credible ->
            [true] intervalo de credibilidade
           *[false] IC
          } de { $percent }%: { TOLD($lower, $digits) } a { TOLD($upper, $digits) }
    }
effect-bound = { $credible ->
    [true] credibilidade de{" "}
   *[false] {""}
  }
effect-too-extreme = valor extremo demais para ser escrito
effect-p = { P($p) }
effect-name-with-p = { $name } ({ $p })
effect-name-with-interaction = { $name } (teste de interação, { P($p) })

## Findings

effect-an-increase = Um aumento de { AMOUNT($column, STATED($step)) } em { NOUN($column) }
effect-a-multiple = { $doubles ->
    [true] Dobrar o valor de { NOUN($column) }
   *[false] Um aumento de { STATED($percent) }% em { NOUN($column) }
  }
effect-a-level = { CAPITAL($name) }: { $level }, em relação a { $base },
effect-plain =
    { $subject } associa-se a { effect-changed-outcome }: { effect-measure } de { $size }{ $has_p ->
        [true] , { $p }
       *[false] {""}
    }.
effect-associated = Há associação entre { $outcome } e { $name }.
effect-no-verdict =
    Para { $outcome } e { $name }, limites de nível tão baixo indicam a magnitude, mas não permitem concluir.
effect-none-clear = Não há associação clara entre { $outcome } e { $names }.
effect-bound-shows-none =
    Para { $name }, não há sinal claro de { effect-changed-outcome }; um limite { $side ->
        [above] inferior
       *[below] superior
    } nada diz sobre o sentido oposto.
effect-clauses = { JOIN($others, with: ", ") } e { $last }
effect-comparisons =
    { $has_where ->
        [true] Quando { $where }, { $has_base ->
            [true] em relação a { $base }, { $clause }
           *[false] { $clause }
          }
       *[false] { $has_base ->
            [true] Em relação a { $base }, { $clause }
           *[false] { CAPITAL($clause) }
          }
    }.
effect-directions =
    { $scale ->
        [log_hazard] { VOCABULARY() ->
            [survival] o risco
           *[reliability] a taxa
          }
        [log_time] o tempo
        [log_odds] a chance
       *[response] a resposta
    } { $items }
effect-direction =
    { $side ->
        [across] { $bound ->
            [lower] não é claramente maior
            [upper] não é claramente menor
           *[both] não difere claramente
          }
       *[other] é { effect-way }
    } { $change } ({ $is_first ->
        [true] { effect-measure } de { $size }
       *[false] { $size }
    })
effect-estimates = a { effect-measure } é de { $items }
effect-estimate = { $size } { $change }
effect-more =
    A tabela traz mais { $count } comparações{ $clear ->
        [0] {""}
        [one] , das quais uma também mostra diferença
       *[other] , das quais { $clear } também mostram diferença
    }.
effect-by-chance =
    { $count ->
        [one] Isoladamente, uma comparação exclui
       *[other] Isoladamente, { $count } comparações excluem
    } o valor { $null }, o que pode ocorrer ao acaso entre várias.
effect-only-together = A associação aparece no conjunto dos termos, e em nenhuma dessas comparações isoladamente.
effect-depends =
    { $even_so ->
        [true] Ainda assim, há
       *[false] Há
    } evidência de que a associação depende de { $name }.
effect-does-not-clearly-depend = Não há evidência clara de que a associação dependa de { $name }.
effect-depends-by-formula = A própria fórmula faz a associação depender de { $name }.

## What is left out

effect-unshown =
    Para { $name }, são mostrados só os valores mais comuns de { LIST($others) }, o que deixa de fora
    { STATED($count) } de suas combinações.
effect-outside = Para { $name }, { $count ->
    [one] uma comparação fica de fora, pois os dados não têm essa combinação de valores.
   *[other] { $count } comparações ficam de fora, pois os dados não têm essas combinações de valores.
  }
effect-fixed = Para { $name }, { $count ->
    [one] uma comparação fica de fora, pois ali a fórmula não admite diferença.
   *[other] { $count } comparações ficam de fora, pois ali a fórmula não admite diferença.
  }
effect-cannot-tell =
    Não foi possível indicar o sentido nem a magnitude do efeito de { $name }: { $by_other_rows ->
        [true] um termo da fórmula depende de outras linhas dos dados, e por isso não tem valor para um caso escolhido
       *[false] a fórmula não pode ser calculada nos valores que seriam comparados
    }. Seus coeficientes estão no resumo.

## Curves

effect-panel = { CAPITAL($outcome) }, segundo { $name }
effect-axis = { CAPITAL(effect-measure) } em relação a { $reference }
effect-curve-against = { $curve } (em relação a { $reference })
effect-curves-left-out = Para { $name }, só são traçadas as combinações mais comuns presentes nos dados.
effect-bands-are-wald = As faixas são de Wald, enquanto a tabela traz limites da verossimilhança perfilada.
