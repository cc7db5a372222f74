# Os títulos e rótulos das figuras que as receitas das publicações desenham.

paper-time = tempo
paper-density = densidade
paper-survival = sobrevivência
paper-reliability = confiabilidade
paper-hazard = risco
paper-shape = forma β
paper-scale = escala η

## Barriga, Louzada Neto e Cancho (2009)

paper-juvenile-onset = Diabetes juvenil
paper-adult-onset = Diabetes do adulto
paper-treated-eye = olho tratado
paper-control-eye = olho de controle
paper-share-seeing = proporção que ainda enxerga

## Eudes, Tomazella e Feitosa (2014)

paper-kumaraswamy-parameters = λ = { $inner }; φ = { $outer }; α = { $rate }

## As notas de aula

paper-efficiency = eficiência
paper-table-in-notes = tabela das notas de aula
paper-rates-times-time = x = (taxa de falha + taxa de censura) × tempo
paper-sweep = iteração
paper-sweeps = iterações
paper-conditional-mean = média de y dado x
paper-first-sweeps = As { $count } primeiras iterações
paper-first-values = Os { $count } primeiros valores de x
paper-lomax = Lomax
paper-simulated-mixture = mistura simulada
paper-share-surviving = proporção de sobreviventes

## Martins (2009)

paper-as-printed = como publicada
paper-from-printed-information = a partir da informação publicada
paper-prior-not-real = abaixo daqui, a priori não é um número real
paper-cause-with-share = Causa { $cause }, com { FORMAT($share, spec: ".0%") } das falhas
paper-radicand = radicando de (3.23)
paper-with-shape = β = { $shape }
paper-relative-prior = priori, dividida pelo seu máximo
paper-relative-posterior = posteriori, dividida pelo seu máximo
paper-relative-likelihood = verossimilhança, dividida pelo seu máximo
paper-scale-prior = priori, 1/η
paper-unnormalised-prior = priori, a menos de uma constante
paper-reliability-at = confiabilidade R no tempo { $time }
paper-shape-beside-reliability = forma W
paper-at-posterior-medians = curva ajustada, com cada β e η na sua mediana a posteriori
paper-mean-and-interval = média a posteriori e intervalo de 95%, sob a priori (2.29)
paper-posterior-band = intervalo de credibilidade de 95% da confiabilidade, ponto a ponto
paper-method-of-parameters = método da Seção 3.4: uma curva a partir das medianas a posteriori de β e η
paper-method-of-reliability = método da Seção 3.6: R em cada tempo, pela média a posteriori e o intervalo de 95%
paper-true = confiabilidade verdadeira
paper-cause = Causa { $cause }
paper-system = Sistema
paper-unit-works = A unidade funciona
paper-fails-of-cause = Falha pela causa { $cause }
paper-first-is-seen = Cada causa tem o seu tempo, X₁ ou X₂. Só se observam T = min(X₁, X₂) e a sua causa.

## Uêda (2005)

paper-gamma-process-mean = média a posteriori do processo gama
paper-partial-likelihood = verossimilhança parcial de Cox
paper-exponential-regression = regressão exponencial
paper-confidence-in-guess = confiança na suposição exponencial
paper-coefficient = coeficiente
paper-stress = estresse
paper-law-of-lifetimes = Uma distribuição dos tempos de vida: exponencial, Weibull ou log-normal
paper-life-stress-relation = Uma relação estresse-resposta: Arrhenius, Eyring ou potência inversa
paper-life-test-model = O modelo de um teste de vida acelerado
paper-life-in-use = A vida no estresse de uso
