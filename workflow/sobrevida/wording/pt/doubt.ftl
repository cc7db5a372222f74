# The doubts that stand beside a finding. Each is a short sentence, since it may stand beside several.

-units = { VOCABULARY() ->
    [survival] indivíduos
   *[reliability] unidades
  }
-failure = { VOCABULARY() ->
    [survival] evento
   *[reliability] falha
  }
doubt-count = { $failures } { -failure }{ $failures ->
    [one] {""}
   *[other] s
  }
doubt-few-failures = { $failures ->
    [0] Não houve { -failure }s.
   *[other] Este resultado se baseia em apenas { doubt-count }.
  }
doubt-prior = Os dados, sozinhos, não estimam este modelo; parte dele depende da priori.
doubt-few-for-terms = Há apenas { doubt-count } para { $terms } coeficientes.
doubt-few-in-level =
    { $failures ->
        [0] Não há { -failure }s
       *[other] Há apenas { doubt-count }
    } com { $name } “{ $level }”.
doubt-misfit = O modelo { $family } se ajusta mal aos dados ({ P($p_value) }).
doubt-not-proportional-in =
    Os riscos não parecem proporcionais para { $covariates }; a razão de riscos é então uma média no
    tempo.
doubt-covariate = { $name } ({ P($p_value) })
doubt-not-proportional =
    No conjunto, os riscos não parecem proporcionais ({ P($p_value) }); este resultado pode mudar com o tempo.
doubt-case-outside = Este caso está fora da faixa dos dados em { NOUN($columns) }.

## Times beyond the data

doubt-had-failed =
    { $few ->
        [true] apenas{" "}
       *[false] {""}
    }{ $failed } de { $units } { -units } ({ PERCENT($share, 2) }) { $failed ->
        [one] havia
       *[other] haviam
    } { VOCABULARY() ->
        [survival] tido o evento
       *[reliability] falhado
    }
doubt-lies = É uma extrapolação para { $far ->
    [true] muito além
   *[false] além
  } dos dados
doubt-beyond =
    { doubt-lies }: { $counts }{ $is_cause ->
        [true] {" "}por esta causa
       *[false] {""}
    } até { TIME(TOLD($last)) }, o maior tempo observado.
doubt-beyond-the-test =
    { doubt-lies }: o teste equivale a no máximo { TIME(TOLD($last)) } em uso e, ao seu fim, { $counts }.
doubt-before =
    É uma extrapolação para muito antes { VOCABULARY() ->
        [survival] do primeiro evento observado
       *[reliability] da primeira falha observada
    }, { $accelerated ->
        [true] que equivale a { TIME(TOLD($first)) } em uso
       *[false] em { TIME(TOLD($first)) }
    }.
doubt-few-failed =
    Este valor pode estar muito além dos dados: houve { VOCABULARY() ->
        [survival] evento
       *[reliability] falha
    } em apenas { $failed } de { $units } { -units } ({ PERCENT($share, 2) }).
