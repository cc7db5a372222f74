# Faults in the keys that models share.

keys-not-priors = Isto deve ser um conjunto de pares 'parâmetro: priori' ou o nome de uma priori. { $suggestion }
keys-beta-is-for-tau = A priori beta serve apenas para o 'tau' da Weibull bivariada.
keys-needs-bayes = '{ $key }' não tem efeito na máxima verossimilhança. Acrescente 'method: bayes'.
keys-named-prior-not-here =
    A priori '{ $prior }' é para tempos de vida Weibull sem covariáveis, isolados ou em riscos competitivos.
    Omita-a para usar as prioris padrão.
keys-intervals-need-mle = 'intervals' vale apenas para 'method: mle'.
keys-at-zero = A confiabilidade é 1 no tempo zero. Peça tempos positivos.
keys-at-needs-predict =
    Este modelo só dá a confiabilidade para novas linhas. Acrescente 'predict' ou, em Python, passe 'at' a
    Result.predict.
keys-needs-reference-prior = '{ $key }' exige 'method: bayes' e 'priors: reference'.
keys-likelihood-of-lifetimes = os tempos de vida
keys-alternative-priors = A mesma análise, com as prioris alternativas '{ $alternative }'.
