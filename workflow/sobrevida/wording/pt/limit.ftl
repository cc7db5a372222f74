# O que é profundo, grande ou custoso demais para executar.

## study/limits.py

limit-exceeded =
    { $what ->
       *[values] Com todos os aliases expandidos, excede-se o limite de { $most } valores.
        [depth] O aninhamento excede o limite de { $most } níveis.
        [characters] Com todos os aliases expandidos, excede-se o limite de { $most } caracteres.
        [analyses]
            Contando prioris alternativas, simulações e cálculos, o estudo excede o limite de { $most } análises.
            Divida-o em vários estudos.
        [entries] Isto excede o limite de { $most } itens.
        [batches] As simulações do estudo excedem o limite de { $most } tarefas. Aumente 'batch_size'.
        [copies]
            Cada priori alternativa e cada lote repete a sua declaração, e essas cópias excedem o limite de
            { $most } caracteres.
        [causes] Isto excede o limite de { $most } causas.
        [summary-rows]
            O resumo excederia o limite de { $most } linhas. Ele tem uma para cada tempo e cada quantil, em cada
            caso, grupo, causa e tamanho de amostra.
        [replicate-rows]
            O número de amostras vezes o de quantidades excede o limite de { $most }. Reduza 'replicates', ou escolha
            algumas em 'quantities'.
        [predictions] O número de linhas novas vezes o de tempos em 'at' excede o limite de { $most }.
        [all-iterations] 'chains' vezes a soma de 'warmup' e 'draws' excede o limite de { $most } iterações.
        [printed-rows] Excede-se o limite de { $most } números publicados.
        [printed-megabytes] O arquivo de números publicados excede o limite de { $most } megabytes.
        [formula-characters] A fórmula excede o limite de { $most } caracteres.
        [brackets] O aninhamento de parênteses da fórmula excede o limite de { $most } níveis.
        [terms] Contando cada nível e cada coluna de uma base, a fórmula excede o limite de { $most } termos.
        [products] A expansão da fórmula excede o limite de { $most } produtos de termos.
        [basis-columns] O que ele pede excede o limite de { $most } colunas.
        [degree] O grau de um polinômio, de um spline ou de uma interação excede o limite de { $most }.
        [label] O nome de um caso ou de uma causa excede o limite de { $most } caracteres.
    }

## study/base.py

limit-digits = Este número excede o limite de { $most } dígitos.
limit-name-bytes = '{ $name }' é longo demais para um nome de arquivo. O limite é de { $most } bytes em UTF-8.

## study/extent.py e study/loading.py

limit-half-character =
    Há aqui uma sequência de escape, entre \ud800 e \udfff, que não é um caractere. Escreva o próprio caractere.
limit-contains-itself = O alias *{ $anchor } está dentro do valor a que se refere, que assim não teria fim.
limit-merges = Há mapeamentos demais mesclados em cadeia, um dentro do outro.
limit-file-size = o arquivo do estudo excede o limite de { $megabytes } megabytes.
limit-path-unusable = Isto não pode ser o caminho de um arquivo ({ $detail }).

## study/study.py

limit-alternative-name =
    Esta priori é ajustada como a análise '{ $name }', e por isso precisa de um nome mais curto. { $fault }

## fitting/cost.py

limit-stored-draws =
    { $chains } cadeias de { $draws } amostras, para cada uma de { $quantities } quantidades, excedem o limite de
    { $most } números na memória. Reduza 'draws' ou 'chains', ou peça menos quantidades.

## data/formula.py e data/formulas/

limit-term-too-deep = Um termo da fórmula tem operações demais, uma dentro da outra. Faça dele uma coluna dos dados.
limit-sequence = A sua sequência excede o limite de { $most } números.
limit-basis = As suas colunas
limit-more-terms-than-rows =
    A fórmula gera ao menos { $terms } termos, e { $rows } linhas de dados não bastam para estimar tantos.
