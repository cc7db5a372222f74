# Erros em um arquivo de estudo.

## study/base.py

study-unknown-key = '{ $key }' não é uma chave conhecida. { $suggestion }
study-name-unusable =
    '{ $name }' não serve como nome de arquivo.
    Use até 100 letras, dígitos, '_' e '-', começando por uma letra ou um dígito.
study-missing-choice = Falta a chave '{ $key }'. { $suggestion }
study-unknown-choice = '{ $value }' não é um valor conhecido de '{ $key }'. { $suggestion }
study-not-one-or-pair = Isto deve ser um texto ou, para tempos de vida pareados, uma lista de dois.

## study/dataset.py

study-not-a-separator = Um separador é um único caractere, exceto aspas, ou um destes nomes: { LIST($names) }.
study-key-not-beside = Não se pode informar '{ $key }' junto com '{ $other }'.
study-order-needs-labels = Só rótulos têm ordem, e o tipo desta coluna é '{ $kind }'.
study-correction-incomplete = Uma correção tem 'drop: true', ou então as três chaves 'column', 'was' e 'now'.
study-unknown-encoding = '{ $name }' não é uma codificação conhecida. Um exemplo é 'windows-1252'.
study-times-needed = Um conjunto de dados precisa de 'time', ou de 'start' e 'end', ou de 'lower' e 'upper'.
study-key-needs = '{ $key }' exige '{ $needed }'.
study-pairs-mismatched = 'time' e 'event' devem indicar uma coluna cada, ou duas cada.
study-pairs-cannot-take = Tempos de vida pareados não aceitam '{ $key }'.
study-same-column = '{ $first }' e '{ $second }' indicam a mesma coluna.

## study/exhibits.py

study-table-source = Uma tabela precisa de exatamente uma destas chaves: 'dataset', 'printed' e 'cells'.

## study/replication.py, study/claims.py e study/statements.py

study-bound-needed = Informe 'above', 'below' ou ambos; ou então 'equals'.
study-reversal-misplaced = Isto exige '{ $bound }', e não pode ficar do lado desse limite que a afirmação defende.
study-one-for-each-quantity = Informe um destes para cada item de 'quantities'.
study-comparison-needed = Informe 'above', 'below' ou 'equals'.
study-unknown-value = '{ $name }' não está em 'values'. { $suggestion }
study-from-print-needs-recipe = Só uma 'recipe' pode partir dos números publicados.
study-impossible-needs-proof =
    Diga em 'when' o que esta execução precisa mostrar para que um número seja considerado impossível.

## study/loading.py

study-missing-key = Falta a chave '{ $key }'.
study-not-a-mapping = Isto deve ser um conjunto de pares 'chave: valor'.
study-should-be-integer =
    { $unparsed ->
        [true] Isto deve ser um número inteiro, sem separador de milhares
       *[false] Isto deve ser um número inteiro
    }
study-should-be-number =
    { $unparsed ->
        [true] Isto deve ser um número, escrito com ponto decimal
       *[false] Isto deve ser um número
    }
study-should-be-finite = Isto deve ser um número finito
study-should-be-flag =
    { $unparsed ->
        [true] Isto deve ser 'true' ou 'false', em inglês
       *[false] Isto deve ser 'true' ou 'false'
    }
study-should-be-text = Isto deve ser um texto
study-should-be-list = Isto deve ser uma lista
study-should-be-choice = Isto deve ser { $choices }
study-these-or-that = { $others } ou { $last }
study-should-be-within =
    { $relation ->
       *[greater_than] Isto deve ser maior que { $bound }
        [greater_than_equal] Isto deve ser maior ou igual a { $bound }
        [less_than] Isto deve ser menor que { $bound }
        [less_than_equal] Isto deve ser menor ou igual a { $bound }
    }
study-too-few-items =
    { $least ->
        [one] A lista deve ter ao menos 1 item, e tem { $count }
       *[other] A lista deve ter ao menos { $least } itens, e tem { $count }
    }
study-should-match = O texto deve seguir o padrão '{ $pattern }'
study-invalid-value = { $detail }, e não '{ $value }'.
study-invalid = { $detail }.
study-fault-of-key = { $key }: { $fault }
study-fault-at-key = { $path }, linha { FORMAT($line, spec: "d") }, em { $key }: { $fault }
study-fault-at-line = { $path }, linha { FORMAT($line, spec: "d") }: { $fault }
study-open-question =
    { $path }, linha { FORMAT($line, spec: "d") }: { $question } Escreva a resposta no lugar de { $placeholder }.
study-open-questions = { JOIN($questions, with: "\u000A") }
study-empty = { $path }: o arquivo do estudo está vazio.
study-unreadable = { $path }: não foi possível ler o arquivo do estudo ({ $detail }).
study-repeated-key =
    { $path }, linha { FORMAT($line, spec: "d") }: isto não é YAML válido: a chave '{ $key }' aparece duas vezes.
study-fault-in-file = { $path }: { $fault }
study-invalid-yaml = isto não é YAML válido: { $detail }.
study-hint-tabs = Faça o recuo com espaços, e não com tabulações.
study-hint-backslashes = Em um caminho, escreva / no lugar de cada barra invertida.
study-not-text = { $path }: o arquivo do estudo contém caracteres que não são texto. Salve-o em UTF-8.

## study/study.py

study-name-taken-by-prior = Uma priori alternativa de '{ $analysis }' já usa este nome.
study-name-taken-by-priors = As prioris alternativas de '{ $analysis }' já usam este nome.
study-unknown-reference =
    { $kind ->
        [dataset] '{ $name }' não é um conjunto de dados.
       *[analysis] '{ $name }' não é uma análise.
        [bayesian-analysis] '{ $name }' não é uma análise bayesiana.
        [bayesian-comparison] '{ $name }' não é uma comparação bayesiana.
        [exhibit] '{ $name }' não é uma tabela nem uma figura.
        [titled] '{ $name }' não é uma análise, uma comparação nem um conjunto de dados.
        [member] '{ $name }' não faz parte dessa comparação.
        [with-alternatives] '{ $name }' não é uma análise com prioris alternativas.
    } { $suggestion }
study-names-alike = '{ $name }' e '{ $other }' diferem no máximo em maiúsculas e minúsculas.
study-name-reserved = Os resultados já usam o nome '{ $name }'. Escolha outro.
study-compared-twice = Uma análise aparece duas vezes.
study-compared-differ = As análises comparadas devem ter o mesmo valor de '{ $key }'.
study-has-likelihood = { $analysis } tem uma verossimilhança de { $likelihood }
study-has-no-likelihood = { $analysis } não tem verossimilhança
study-likelihoods-differ = Estas verossimilhanças não são comparáveis: { JOIN($analyses, with: "; ") }.
study-nothing-to-do = Um estudo precisa de ao menos um item em 'analyses' ou em 'simulations'.
study-printed-needs-replication = Números publicados exigem uma seção 'replication'.
