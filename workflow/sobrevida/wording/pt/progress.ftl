# O que uma execução diz quando cada tarefa começa, conforme a sua regra.

progress-all = Concluído
progress-calibrate = Calibrando { $case }
progress-calibration = Avaliando a calibração
progress-leave-one-out = Fazendo a validação cruzada de { $study }/{ $analysis }
progress-compare-models = Comparando os modelos de { $study }
progress-check-print = Conferindo os números publicados de { $study }
progress-gather-ledger = Reunindo os vereditos
progress-check-study = Verificando { $study } e os seus dados
progress-prepare-data = Lendo os dados { $study }/{ $dataset }
progress-diagnose = Desenhando as cadeias de { $study }/{ $analysis }
progress-fit-mle = Ajustando { $study }/{ $analysis }
progress-fit-bayes = Amostrando { $study }/{ $analysis }
progress-calculate = Calculando { $study }/{ $analysis }
progress-predict = Fazendo as predições de { $study }/{ $analysis }
progress-make-tables = Escrevendo as tabelas de { $study }
progress-make-figures = Desenhando as figuras de { $study }
progress-write-exhibits = Escrevendo o documento LaTeX de { $study }
progress-study-page = Escrevendo o relatório de { $study }
progress-index-page = Escrevendo o índice
progress-write-manifest = Escrevendo o manifesto
progress-announce = Resumindo
progress-simulate = Simulando { $study }/{ $analysis }, lote { $batch }
progress-assess-simulation = Avaliando { $study }/{ $analysis }
progress-provide-cmdstan = Preparando o CmdStan
progress-compile-program = Preparando stan/{ $program }.stan

## O andamento de uma tarefa.

progress-with-status = { $job }: { JOIN($status, with: ", ") }
progress-submitted = tarefa submetida
progress-waiting = aguardando outra tarefa
progress-downloading = baixando, { $megabytes } MB
progress-unpacking = descompactando
progress-building = compilando, arquivo { $files }
progress-compiling = compilando
progress-refit = reajuste { $number } de { $total }
progress-second-attempt = segunda tentativa
progress-iterations = { $percent }%
progress-samples = { $done } de { $total } amostras

## terminal/

progress-planning = Verificando o estudo e os seus dados
progress-stopping = Interrompendo
progress-activities = { LIST($activities, most: 3) }
progress-begun = Executando { $total } { $total ->
        [one] etapa
       *[other] etapas
    }.
progress-finished = { $total } { $total ->
        [one] etapa concluída
       *[other] etapas concluídas
    } em { $time }.
progress-nothing-to-do = Nada a fazer: os resultados estão atualizados.
progress-failed = Esta etapa falhou: { $job }
progress-log = O log está em { $path }
progress-trying-again = Tentando de novo: { $job }
progress-unfinished =
    A execução parou após { $done } de { $total } etapas. O mesmo comando a retoma, e --verbose mostra o log completo.
progress-interrupted = Execução interrompida. O mesmo comando a retoma.
