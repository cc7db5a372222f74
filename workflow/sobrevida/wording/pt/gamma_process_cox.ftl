# Cox regression with a gamma-process prior on its baseline.

gamma_process_cox-name = o modelo de Cox com processo gama
gamma_process_cox-description =
    Regressão de Cox com tempos agrupados: h(t) = h₀(t) exp(x′β), de modo que um coeficiente positivo encurta
    { -life }. O risco de base é o de { -a-unit } nas médias das covariáveis. { $prior_on ->
        [hazard] Ele é constante em cada intervalo e só pode crescer: os seus incrementos têm
       *[cumulative_hazard] O risco de base acumulado tem
    } como priori um processo gama, com grau de confiança { $confidence }.
gamma_process_cox-beyond-the-baseline = O risco de base termina no maior tempo, que é { TIME(STATED($last)) }.
gamma_process_cox-guess-must-rise = Uma priori sobre o risco exige uma suposição inicial de risco crescente: dê uma forma maior que 1.
gamma_process_cox-hazard-falls =
    Nos dados, o risco decresce com o tempo, o que esta priori não consegue exprimir. Ponha-a sobre o risco
    acumulado.
gamma_process_cox-baseline-prior =
    um processo gama em torno da Weibull com forma { TOLD($shape) } e escala { TIME(TOLD($scale)) }, em
    { $intervals } intervalos
gamma_process_cox-cases = Os casos
gamma_process_cox-at-the-means = Nas médias das covariáveis

## Words that follow the vocabulary

-life = { VOCABULARY() ->
    [survival] a sobrevivência
   *[reliability] a vida
  }
-a-unit = { VOCABULARY() ->
    [survival] um indivíduo
   *[reliability] uma unidade
  }
