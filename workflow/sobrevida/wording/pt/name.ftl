# What readers see in place of a name in code. wording/vocabulary.py chooses among these.

name-event = { VOCABULARY() ->
    [survival] evento
   *[reliability] falha
  }
name-evident-event = { $event ->
    [relapse] recidiva
    [progression] progressão
    [transplant] transplante
   *[death] óbito
  }
name-unit = { $singular ->
    [true] { $unit ->
        [seconds] segundo
        [minutes] minuto
        [hours] hora
        [days] dia
        [weeks] semana
        [months] mês
        [years] ano
        [cycles] ciclo
        [kilocycles] quilociclo
        [revolutions] volta
       *[miles] milha
      }
   *[false] { $unit ->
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
       *[miles] milhas
      }
  }
name-measure = { $number } { $unit }
name-multiple = { $number } × { $unit }
name-case = { $case ->
    [average] na média de cada termo
   *[other] { $case }
  }
# For what has no title. These are the names that `init` gives.
name-title = { $name ->
    [data] dados
    [curves] curvas
    [effects] efeitos
    [families] famílias
    [causes] causas
    [frailty] fragilidade
    [exponential] exponencial
    [lognormal] log-normal
    [loglogistic] log-logística
   *[other] { $words }
  }

## Terms of a formula

name-intercept = intercepto
name-term = { TERM($term) }
name-own-term = { $term ->
    [activation_energy] energia de ativação (eV)
    [power] expoente da lei de potência
   *[other] { $words }
  }
name-notation = { JOIN($parts, with: "") }
name-connective = { $word ->
    [or] ou
    [not] não
    [in] em
   *[and] e
  }
name-level = { $column }: { $level }
name-against = { $level } em relação a { $base }
name-product = { JOIN($factors, with: " × ") }
name-basis =
    { $basis ->
        [spline] spline de { $name }
        [polynomial] polinômio em { $name }
       *[contrast] contraste de { $name }
    }{ $whole ->
        [true] {""}
       *[false] , parte { $place }
    }

## Quantities

name-role =
    { $role ->
        [sigma] σ
        [sigma2] σ²
        [lambda] λ
        [alpha] α
        [tau] τ
        [w] efeito do nível
        [kendall_tau] τ de Kendall
        [hazard_ratio] razão de riscos
        [excess] log da chance de um zero em excesso
        [shape] forma
        [shape_at] forma
        [inner] forma interna
        [outer] forma externa
        [scale] escala
        [shape_scale] forma e escala
        [baseline] risco acumulado de base
        [baseline_hazard] risco de base
        [coefficients] cada coeficiente
        [rate] taxa
        [power] potência
        [median] mediana
        [correlation] correlação
        [frailty_variance] variância da fragilidade
        [acceleration_factor] fator de aceleração
        [loglik] log-verossimilhança
        [loglik_of_logs] log-verossimilhança dos logaritmos dos tempos
        [log_increment] log do incremento do risco de base
        [cumulative_hazard] { VOCABULARY() ->
            [survival] risco acumulado
           *[reliability] taxa de falha acumulada
          }
        [log_cumulative_hazard] { VOCABULARY() ->
            [survival] log do risco acumulado
           *[reliability] log da taxa de falha acumulada
          }
        [incidence] incidência acumulada
        [probability_first] probabilidade de ocorrer primeiro
        [mean_life] { VOCABULARY() ->
            [survival] tempo médio de sobrevivência
           *[reliability] vida média
          }
        [reliability] { -curve }
        [implied_reliability] { -curve } implícita
        [system_reliability] { VOCABULARY() ->
            [survival] sobrevivência a todas as causas
           *[reliability] confiabilidade do sistema
          }
        [series_reliability] { VOCABULARY() ->
            [survival] sobrevivência de ambos
           *[reliability] confiabilidade em série
          }
        [parallel_reliability] { VOCABULARY() ->
            [survival] sobrevivência de ao menos um
           *[reliability] confiabilidade em paralelo
          }
        [series_median] tempo mediano até o primeiro dos dois
        [parallel_median] tempo mediano até o último dos dois
       *[other] { $words }
    }
-curve = { VOCABULARY() ->
    [survival] sobrevivência
   *[reliability] confiabilidade
  }
name-role-of-term = { $role }, { $term }
name-quantile = { $is_median ->
    [true] { VOCABULARY() ->
        [survival] tempo mediano de sobrevivência
       *[reliability] tempo mediano de vida
      }
   *[false] { VOCABULARY() ->
        [survival] quantil de { $percent }%
       *[reliability] vida B{ $percent }
      }
  }
name-at = { $role ->
    [acceleration_factor] { $quantity } a { AMOUNT($column, STATED($at)) }
   *[other] { $quantity } em { TIME(STATED($at)) }
  }
name-of-unit = { VOCABULARY() ->
    [survival] indivíduo { FORMAT($unit, spec: "d") }
   *[reliability] unidade { FORMAT($unit, spec: "d") }
  }
name-at-level = ao nível de { $percent }%
name-of-size = n = { $size }
name-with-details = { $quantity } ({ JOIN($details, with: "; ") })

name-interval = { $bound ->
    [lower] limite inferior unilateral de { $percent }%
    [upper] limite superior unilateral de { $percent }%
   *[both] intervalo de { $percent }%
  }
