# A ajuda e as respostas do comando `sobrevida`.

## cli.py

command-first-steps =
    De um arquivo de tempos de vida a um relatório:{"\u000A"}
    {" "}sobrevida init tempos.xlsx     propõe o estudo tempos.yaml{"\u000A"}
    {" "}sobrevida run tempos.yaml      grava results/tempos/report.html
command-run-examples =
    exemplos:{"\u000A"}
    {" "}sobrevida run meu.yaml{"\u000A"}
    {" "}sobrevida run martins2009 --engine stanli{"\u000A"}
    {" "}sobrevida run meu.yaml -- --dry-run        (o que vem depois de -- vai para o Snakemake)
command-cores-invalid = '{ $text }' não é um número positivo nem 'all'
command-description = Análise de sobrevivência e de confiabilidade a partir de um arquivo de estudo.
command-init-help = propõe um estudo para um arquivo de dados
command-init-description =
    Lê um arquivo de dados, deduz para que serve cada coluna e grava ao lado dele um estudo comentado.
    O que o arquivo não mostra vira uma pergunta: no terminal ela é feita na hora; fora dele, fica no estudo.
    Nenhum arquivo é substituído.
command-init-data = um arquivo de texto, uma planilha, um arquivo Parquet ou um arquivo de dados do R, SPSS, Stata ou SAS
command-init-output = o arquivo a gravar (padrão: DATA, terminado em .yaml)
command-init-sheet = a aba da planilha, o data frame do arquivo do R ou o arquivo dentro do zip
command-init-header-row = a linha com os nomes das colunas, se não for encontrada; 0 se não houver
command-init-last-row = a última linha da tabela, se não for encontrada
command-init-separator = o sinal entre os valores, se não for encontrado
command-init-no-input = deixa todas as perguntas no estudo, mesmo no terminal
command-init-interrupted = Nenhum estudo foi gravado.
command-init-decimal = o separador decimal, . ou , se o arquivo não o mostrar
command-init-encoding = para texto que não esteja em UTF-8, UTF-16 ou Windows-1252
command-init-language = o idioma das perguntas e do estudo (padrão: o do arquivo)
command-run-help = executa estudos e grava os seus relatórios
command-run-description =
    Executa estudos e grava os seus relatórios.
    Só o que está desatualizado é refeito;{"\u000A"}por isso, o mesmo comando retoma uma execução interrompida.
command-run-studies = um arquivo de estudo ou o nome de uma publicação (padrão: as publicações)
command-run-cores = núcleos a usar (padrão: todos)
command-run-engine = para os ajustes bayesianos; o stanli dispensa compilador (padrão: cmdstan)
command-run-results = a pasta dos resultados (padrão: results)
command-run-language = inglês ou português do Brasil, seja qual for o idioma de cada estudo
command-run-verbose = mostra o log do Snakemake, tarefa por tarefa, no lugar da barra de progresso
command-run-slurm = submete as tarefas a um cluster com Slurm
command-example-help = copia os dados do tutorial, { $file }, para esta pasta
command-example-language = o idioma do tutorial (padrão: inglês)
command-schema-help = imprime o esquema JSON de um arquivo de estudo, para um editor
command-example-written = { $file } foi gravado. Agora execute:{"\u000A"}  sobrevida init { $file }
command-init-written = { $study } foi gravado. Confira-o e depois execute:{"\u000A"}  sobrevida run { $argument }
command-system-error = Erro: { $path }: { $detail }.
