# The pages, and the text with which a run ends. Messages are plain text: links and code come in as values.

report-language = pt-BR
report-made-by = Gerado pelo sobrevida { $version }.

## A status, a verdict of the ledger, or the outcome of a conclusion

report-tag =
    { $tag ->
        [ok] convergiu
        [no_estimate] sem estimativa
        [no_data] sem dados
        [unreliable] não confiável
        [reproduced] reproduzido
        [explained] explicado
        [predicted] previsto
        [fitted] ajustado
        [impossible] impossível
        [misprint] erro de impressão
        [differs] difere
        [not_comparable] não comparável
        [stands] mantém-se
        [mixed] em parte
        [not_supported] sem respaldo
        [reversed] invertida
        [untested] não testada
       *[other] { $tag }
    }
report-tag-count =
    { FORMAT($count, spec: "d") } { $count ->
        [one] { report-tag }
       *[other]
            { $tag ->
                [reproduced] reproduzidos
                [explained] explicados
                [predicted] previstos
                [fitted] ajustados
                [impossible] impossíveis
                [misprint] erros de impressão
                [differs] diferem
                [not_comparable] não comparáveis
               *[other] { report-tag }
            }
    }
report-of-them-impossible = { $count } { $count ->
    [one] deles impossível
   *[other] deles impossíveis
  }
report-of-which-impossible = { $differ } ({ report-of-them-impossible })
report-verdict-means = { $verdict }: { $meaning }

## A study at a glance

report-converged =
    { $count } de { $total } { $total ->
        [one] ajuste de modelo
       *[other] ajustes de modelo
    } { $count ->
        [one] convergiu.
       *[other] convergiram.
    }
report-have-results =
    { $count } de { $total } { $total ->
        [one] análise
       *[other] análises
    } { $count ->
        [one] deu resultado.
       *[other] deram resultado.
    }
report-about-convergence =
    Isso não mostra que um modelo seja adequado aos dados. Toda ressalva que as verificações levantam aparece ao
    lado do resultado a que se refere.
report-doubt = Ressalva: { $doubt }
report-doubt-mark = Ressalva:
report-more-findings =
    { $count ->
        [one] Mais { $count } resultado
       *[other] Mais { $count } resultados
    }
report-findings-heading = Principais resultados
report-warnings-heading = Avisos
report-reproduced =
    { $reproduced } de { $total } { $total ->
        [one] número publicado
       *[other] números publicados
    } { $reproduced ->
        [one] é reproduzido
       *[other] são reproduzidos
    }{ COUNT($others) ->
        [0] .
       *[other] ; { JOIN($others, with: ", ") }.
    }
report-other-verdicts =
    { $count ->
        [one]
            { $verdict ->
                [predicted] { $count } é previsto por uma reconstrução
                [fitted] { $count } coincide com uma reconstrução ajustada
                [misprint] { $count } é erro de impressão
                [no_data] { $count } não tem dados
                [not_comparable] { $count } não é comparável
               *[differs] { $count } difere
            }
       *[other]
            { $verdict ->
                [predicted] { $count } são previstos por uma reconstrução
                [fitted] { $count } coincidem com uma reconstrução ajustada
                [misprint] { $count } são erros de impressão
                [no_data] { $count } não têm dados
                [not_comparable] { $count } não são comparáveis
               *[differs] { $count } diferem
            }
    }
report-unsafe-leave-one-out =
    As estimativas passaram nos diagnósticos, mas a validação cruzada não é segura para algumas unidades, mesmo
    após novos ajustes: veja loo.csv.
report-outcomes =
    { $total ->
        [one] Examinamos { $total } conclusão
       *[other] Examinamos { $total } conclusões
    }: { JOIN($outcomes, with: ", ") }.
report-outcome-count =
    { $count ->
        [one]
            { $outcome ->
                [stands] { $count } se mantém
                [mixed] { $count } se mantém em parte
                [not_supported] { $count } não tem respaldo
                [reversed] { $count } se inverte
               *[untested] { $count } não pôde ser testada
            }
       *[other]
            { $outcome ->
                [stands] { $count } se mantêm
                [mixed] { $count } se mantêm em parte
                [not_supported] { $count } não têm respaldo
                [reversed] { $count } se invertem
               *[untested] { $count } não puderam ser testadas
            }
    }
report-about-analyses = { $analyses }: { $text }
report-have-warnings = Estas análises têm avisos: { $analyses }.
report-associations = Um efeito é uma associação nestes dados, mantidos fixos os demais termos do modelo.

## The text with which a run ends

report-headline = { $study }: { $headline }
report-trouble = { JOIN($analyses, with: ", ") }: { report-tag }. { $reason }
report-warning = { JOIN($analyses, with: ", ") }: aviso. { $warning }
report-see-warnings = O relatório traz avisos sobre { LIST($analyses, most: 3) }.
report-must-be-reliable =
    Todos os ajustes destes estudos precisam ser confiáveis, e alguns não são: { LIST($analyses) }.

## The index

report-index-title = sobrevida: resultados
report-index-heading = Resultados
report-index-question = Os números publicados se confirmam?
report-index-evidence =
    { $more ->
        [0] As evidências, tabela por tabela
        [one] Mais { $more } constatação, e as evidências, tabela por tabela
       *[other] Mais { $more } constatações, e as evidências, tabela por tabela
    }
report-index-ledger = O registro tem uma linha para cada número: { $link }.

## A study's page

report-all-studies = Todos os estudos
report-exhibits-heading = Tabelas e figuras
report-other-exhibits = Outras tabelas e figuras
report-exhibits-file = { $link } reúne todas as tabelas e figuras em LaTeX.
report-too-long-to-list = É longa demais para ser listada aqui.
report-comparisons-heading = Comparação de modelos
report-figures-heading = Figuras
report-analyses-heading = Análises
report-data-heading = Dados
report-about-elpd =
    O elpd é a soma, em todas as unidades, do logaritmo da densidade preditiva de cada uma dadas as demais: quanto
    maior, melhor. Uma diferença conta quando passa de dois erros padrão, o que é só um guia em amostras pequenas.
    O modelo é reajustado para as unidades cujo k de Pareto é alto demais para a amostragem por importância. As
    somas de c juntam as densidades das falhas sem logaritmo, o que favorece os tempos mais curtos; elas não
    ordenam os modelos.
report-about-aic =
    Quanto menor o AIC, melhor. Modelos a até 2 unidades do melhor têm praticamente o mesmo respaldo.
report-further-rows =
    { $count ->
        [one] Mais { $count } linha
       *[other] Mais { $count } linhas
    }
report-file-absent = O arquivo está ausente.
report-file-rows =
    { $count ->
        [one] { $file }: { $count } linha.
       *[other] { $file }: { $count } linhas.
    }

## Printed tables beside ours

report-printed-table = Tabela { $table }
report-about-printed =
    "Como descrito" é o nosso ajuste do modelo que o texto descreve. "Reconstruído" é o que inferimos, a partir dos
    números publicados, ter sido executado; não é o relato dos autores, nem um resultado a ser citado.
report-about-agreement =
    Uma única regra decide o que concorda. Um valor determinístico concorda se fica a até uma unidade do último
    algarismo publicado, ou 0,05%. Uma mediana a posteriori concorda se fica entre os nossos quantis de 46% e 54%;
    um limite de probabilidade p, se fica entre os nossos quantis em Φ(Φ⁻¹(p) ± 0,25); e uma média ou um desvio
    padrão, se fica a até 0,1 do nosso desvio padrão. Em cada caso tolera-se ainda meia unidade do último
    algarismo. O resultado de uma simulação concorda se fica a até 3 erros de Monte Carlo da diferença.
report-all-rows = Todas as linhas estão em { $link }.
report-as-stated = Como descrito
report-reconstructed = Reconstruído
report-drawn-from = Feita a partir de { $sources }.
report-about-data = Sobre estes dados
report-corrections = Estes dados foram corrigidos. O número de cada linha é o que ela tem no arquivo.
report-see = Veja { $analyses }.

## What a reconstruction changes

report-changed-key = A chave '{ $key }' é { $now }, em vez de { $was }.
report-changed-prior = A priori de { $name } é { $now }, em vez de { $was }.
report-not-given = não informada
report-changed-data = Os dados são { $now }, em vez de { $was }.
report-correction-undone = A correção da linha { FORMAT($row, spec: "d") } não é feita.
report-changed-source = Os valores vêm de { $now }, em vez de { $was }.
report-changed-reading = O que foi publicado como { $was } é lido como { $now }.
report-changed-by-recipe = Os valores são calculados pela receita { $recipe }.

## The page of a publication

report-conclusions-heading = Conclusões do texto
report-about-outcomes =
    Cada afirmação é do texto, com as nossas palavras. Ela se mantém se as nossas verificações a confirmam, e se
    mantém em parte se só algumas o fazem. Do contrário fica sem respaldo, o que não a torna falsa; ou se inverte,
    se elas mostram o oposto.
report-numbers-heading = Números publicados
report-models-heading = Modelos
report-supporting-heading = Nossas análises
report-model = Modelo { $number }
report-model-in-brackets = { $analyses } ({ $model })
report-model-link = modelo { $number }
report-other-priors = É o mesmo que { $analysis }, com outras prioris.
report-model-is = Usa o { $model }.
report-is-reconstruction = Uma reconstrução, e não um resultado a ser citado.
report-same-warnings =
    { $count ->
        [one] Tem um aviso em comum com { $analysis }.
       *[other] Tem { $count } avisos em comum com { $analysis }.
    }
report-results-and-files = Resultados e arquivos
report-results-on-screen = Na tela, a página traz também os resultados, diagnósticos e arquivos de cada análise.

## One analysis

report-terms = { COUNT($terms) ->
    [one] O termo do modelo é
   *[other] Os termos do modelo são
  } { JOIN(TERM($terms), with: "; ") }.
report-formula = A fórmula é { $formula }.
report-formulas = { JOIN($formulas, with: "; e ") }
report-priors = Prioris: { $priors }.
report-prior =
    { $default ->
        [true] para { QUANTITY($name) }, { $prior } (priori padrão)
       *[false] para { QUANTITY($name) }, { $prior }
    }
report-prior-as =
    { $default ->
        [true] para { QUANTITY($name) } (como { $applies_to }), { $prior } (priori padrão)
       *[false] para { QUANTITY($name) } (como { $applies_to }), { $prior }
    }
report-sample = Dados: { $dataset }, { $size } ({ JOIN($censoring, with: "; ") }).
report-counted =
    { $count ->
        [one] { $count } { $what ->
            [pairs] par
            [intervals] intervalo de seguimento
            [lifetimes] tempo de vida
           *[units] { VOCABULARY() ->
                [survival] indivíduo
               *[reliability] unidade
              }
          }
       *[other] { $count } { $what ->
            [pairs] pares
            [intervals] intervalos de seguimento
            [lifetimes] tempos de vida
           *[units] { VOCABULARY() ->
                [survival] indivíduos
               *[reliability] unidades
              }
          }
    }
report-value = “{ LEVEL($column, $value) }”
report-empty-value = uma célula vazia
report-event-by-column =
    { $is_named ->
        [true] O evento é { EVENT() }, que a coluna “{ COLUMN($column) }” indica com { $values }.
       *[false] { VOCABULARY() ->
            [survival] O evento é o que a coluna “{ COLUMN($column) }” indica com { $values }.
           *[reliability] O evento é a falha, que a coluna “{ COLUMN($column) }” indica com { $values }.
          }
    }
report-event-by-cause =
    { $apart ->
        [true]
            Cada causa é um evento à parte: { JOIN(LEVEL($column, $causes), with: "; ") }. No ajuste de uma
            causa, as demais contam como censura.
       *[false] Todas as causas contam como { EVENT() }: { JOIN(LEVEL($column, $causes), with: "; ") }.
    }
report-event-by-times =
    { $is_named ->
        [true] O evento é { EVENT() }.
       *[false] { VOCABULARY() ->
            [survival] O evento é o fim de cada tempo dos dados.
           *[reliability] O evento é a falha.
          }
    } { $censored ->
        [true] Um tempo sem fim conhecido conta como censura.
       *[false] Nenhum tempo conta como censurado à direita.
    }
report-others-censored =
    { COUNT($values) ->
        [one] O outro desfecho, { $values }, conta como censura.
       *[other] Os outros desfechos ({ $values }) contam todos como censura.
    }
report-response = A resposta é { COLUMN($column) }.
report-censoring =
    { $kind ->
        [right] { $count } com censura à direita
        [left] { $count } com censura à esquerda
        [interval] { $count } com censura intervalar
        [late] { $count } com entrada tardia
       *[exact] { $count } { VOCABULARY() ->
            [survival] com o evento em tempo conhecido
           *[reliability] com falha em tempo conhecido
          }
    }
report-likelihood = Log-verossimilhança { FORMAT($loglik, spec: ".3f") }; AIC { FORMAT($aic, spec: ".2f") }.
report-method = Método.
report-same-sample = A tabela em { $analysis } descreve esta amostra.
report-quantity = { QUANTITY($name) }
report-time-unit = { $is_known ->
    [true] Os tempos estão em { UNIT() }.
   *[false] A unidade de tempo não foi informada.
  }
report-technical = Todas as estimativas, verificações e arquivos
report-file-columns = As colunas do arquivo
report-quadrature = Os mesmos quantis por quadratura, sem amostragem
report-sensitivity = Sensibilidade às prioris.
report-under-each-prior = Todas as quantidades sob cada uma das prioris
report-draws =
    { $chains ->
        [one] { $chains } cadeia
       *[other] { $chains } cadeias
    } de { $draws ->
        [one] { $draws } amostra
       *[other] { $draws } amostras
    }
report-attempt-passed =
    { $retry ->
        [true] Nova tentativa, mais cuidadosa: { report-draws }; passou nos diagnósticos.
       *[false] Amostrador: { report-draws }; passou nos diagnósticos.
    }
report-attempt-failed =
    { $retry ->
        [true] Nova tentativa, mais cuidadosa: { report-draws }; não passou porque { JOIN($failures, with: "; ") }.
       *[false] Amostrador: { report-draws }; não passou porque { JOIN($failures, with: "; ") }.
    }
report-diagnostics =
    Maior R-hat: { $rhat }; menor tamanho amostral efetivo: { $ess_bulk } (centro) e { $ess_tail } (caudas);
    { $divergences ->
        [one] { $divergences } divergência
       *[other] { $divergences } divergências
    }; { $treedepth_hits ->
        [one] { $treedepth_hits } transição
       *[other] { $treedepth_hits } transições
    } na profundidade máxima da árvore; menor E-BFMI: { $ebfmi }.
report-chain-plots = Gráficos de trajetória, densidade, média ergódica e postos
report-chain-plots-of = Gráficos de diagnóstico de { $name }
report-seed = Semente { FORMAT($seed, spec: "d") }.
