# A interface em Python.

## api.py

python-data-frame = DataFrame
python-new-rows = novos dados
python-not-a-frame = Os dados devem ser um DataFrame do pandas. Para um arquivo, use 'sobrevida init'.
python-new-rows-not-a-frame = As novas linhas devem ser um DataFrame do pandas.
python-no-alternative-priors = alternative_priors: aqui, chame fit uma vez para cada priori.
python-predict-is-a-method = predict: aqui, ajuste sem essa chave e depois chame Result.predict(frame, at=...).
python-not-an-analysis = { $folder } não é a pasta de uma análise concluída.
python-no-such-table = Este resultado não tem '{ $name }'. { $suggestion }
python-no-figure = Não há figura. A situação é { $status }.
python-status = A situação é { $status }.

## notebook.py

python-event = Evento: { EVENT() }.
python-status-line = situação: { $status }
python-trouble =
    { $status ->
        [unreliable] A amostragem não passou nos diagnósticos. Não use estes números.
        [no_data] Não havia dados para o ajuste.
       *[no_estimate] Os dados não determinam uma estimativa.
    }
python-warning-line = Aviso: { $warning }
python-doubt-line = Ressalva: { $doubt }

## results/fitted_sample.py

python-not-a-fit =
    Este resultado é de { $method ->
        [simulation] uma simulação
       *[calculation] um cálculo
    }, que não faz predições para novas linhas.
python-data-gone =
    Para isso, o resultado precisa dos dados a que foi ajustado, e { $path } não existe. Execute o estudo de novo.
python-data-changed =
    Para isso, o resultado precisa dos dados a que foi ajustado, e { $path } mudou desde então. Execute o estudo
    de novo.
python-data-not-recorded =
    { $folder } foi gravada por uma versão anterior do sobrevida, que não registrava dos dados o bastante para isso.
    Execute o estudo de novo.
