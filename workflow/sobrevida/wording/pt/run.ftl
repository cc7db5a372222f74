# O que uma execução e as suas tarefas dizem.

## planning/plan.py

run-locked =
    Outra execução está gravando em { $folder }. Espere que termine, interrompa-a ou escolha outra pasta de resultados.

## planning/answers.py

run-report-of-part = Alguns resultados ainda não foram produzidos e, por isso, ficam fora deste relatório.

## planning/ownership.py e planning/first_release.py

run-results-not-a-folder =
    { $path } não é uma pasta. Escolha outra pasta de resultados, com --results ou com a configuração results.
run-folder-not-ours =
    { $folder } contém arquivos que o sobrevida não gravou. Escolha outra pasta de resultados, com --results ou com a
    configuração results, ou mude o nome do arquivo do estudo.
run-files-not-ours =
    { $count ->
        [one] A execução substituiria { $paths }, que o sobrevida não gravou. Mova esse arquivo ou escolha outra pasta de
            resultados, com --results ou com a configuração results.
       *[other] A execução substituiria estes arquivos, que o sobrevida não gravou: { $paths }. Mova-os ou escolha outra
            pasta de resultados, com --results ou com a configuração results.
    }
run-folder-of-another-study =
    { $folder } contém os resultados de { $owner }, que seriam substituídos pelos de { $study }. Mude o nome de um dos
    arquivos de estudo ou escolha outra pasta de resultados, com --results ou com a configuração results. Se os dois são
    o mesmo estudo, apague { $record } e execute de novo.
run-folder-of-other-data =
    { $folder } contém os resultados de outro estudo com este nome, cujos dados são { $data }. Mude o nome do arquivo do
    estudo, mova essa pasta ou escolha outra pasta de resultados, com --results ou com a configuração results.
run-input-inside-results = { $path } está dentro de { $folder }, que a execução sobrescreve. Mova esse arquivo.

## planning/survey.py

run-set-aside =
    { $done ->
        [true] O estudo já não pede estes resultados, que foram movidos para { $folder }: { $names }.
       *[false] O estudo já não pede estes resultados, que uma execução moveria para { $folder }: { $names }.
    }
run-set-aside-strange =
    { $done ->
        [true] Estes arquivos não estão como o sobrevida os gravou e foram movidos para { $folder }: { $names }.
       *[false] Estes arquivos não estão como o sobrevida os gravou, e uma execução os moveria para { $folder }: { $names }.
    }
run-brought-back =
    { $done ->
        [true] Estes resultados voltaram a valer e foram trazidos de { $folder }: { $names }.
       *[false] Estes resultados voltaram a valer, e uma execução os traria de { $folder }: { $names }.
    }

## jobs/fit_bayes.py e jobs/predict.py

run-attempt-failed = { $analysis }: a tentativa { $number } não passou nos diagnósticos: { JOIN($failures, with: "; ") }
run-warning-of = { $analysis }: { $warning }

## jobs/prepare_data.py

run-data-changed = { $path } mudou depois que a execução começou. Execute de novo.

## jobs/launching.py

run-job-killed = Erro: a tarefa foi encerrada à força, talvez por falta de memória. Repita o mesmo comando.

## jobs/running.py

run-error = Erro: { $error }
run-unexpected-error = Erro: { $kind }: { $detail }
run-system-error = Erro: { $detail }. Corrija o problema e repita o mesmo comando.
run-system-error-at = Erro: { $detail } ({ $path }). Corrija o problema e repita o mesmo comando.

## layout.py

run-not-on-windows =
    A execução exige Linux ou macOS. No Windows, instale o sobrevida no WSL ("wsl --install") e execute-o lá.
    "sobrevida init" e, em Python, sobrevida.fit funcionam aqui normalmente.
# planning/ownership.py reconhece o arquivo status.txt por esta linha.
run-open = Abra { $page }
