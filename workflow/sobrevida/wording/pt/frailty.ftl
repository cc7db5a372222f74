# Shared gamma frailty.

frailty-name = uma fragilidade compartilhada
frailty-pair = par
frailty-description =
    Regressão { $family } com fragilidade gama, compartilhada por { COLUMN($cluster) }. Com fragilidade 1, S(t) =
    { $survival }, com escala = exp(x′β), de modo que um coeficiente positivo prolonga { -life } dentro de um
    conglomerado. A fragilidade multiplica { -the-hazard } de cada conglomerado. A sua média é 1, e o τ de Kendall é a
    concordância que a sua variância dá a dois tempos de um mesmo conglomerado.
frailty-needs-cluster = Falta a chave 'cluster': indique a coluna que diz quem compartilha uma fragilidade.
frailty-one-cluster = { $source }: há um único conglomerado, cuja fragilidade se confunde com o intercepto.
frailty-single-units =
    Cada conglomerado tem só { -a-unit }; a variância da fragilidade vem apenas do formato da curva de sobrevivência.
frailty-keeps-rising = A verossimilhança não tem máximo finito: ela cresce sempre com a variância da fragilidade.
frailty-variance-is-zero =
    A variância da fragilidade foi estimada no seu limite, zero; este é, portanto, o ajuste de { -units }
    independentes. A variância não tem então erro padrão, e o seu intervalo mostra quão grande ela ainda pode ser.
frailty-fitted-curve = Curva ajustada, em média sobre { -units } e fragilidades
frailty-doubt-single-units = Nenhum conglomerado tem mais de { -a-unit }; nenhum par assim foi observado.
frailty-doubt-few-clusters = Há apenas { $count } conglomerados.

## Words that follow the vocabulary

-life = { VOCABULARY() ->
    [survival] a sobrevivência
   *[reliability] a vida
  }
-units = { VOCABULARY() ->
    [survival] indivíduos
   *[reliability] unidades
  }
-a-unit = { VOCABULARY() ->
    [survival] um indivíduo
   *[reliability] uma unidade
  }
-the-hazard = { VOCABULARY() ->
    [survival] o risco
   *[reliability] a taxa de falha
  }
