# Calibração por simulação.

calibration-rank = posto do valor verdadeiro
calibration-excess-share = proporção acumulada, menos a da uniforme
calibration-quantity-in-case = { $quantity } em { $case }
calibration-failed = Os postos de { $failures } não são uniformes. Veja { $figure }.
calibration-passed = Todas as { $count } quantidades passam. O menor valor-p é { FORMAT($smallest, spec: ".2g") }.
calibration-see = Veja { $figure }
calibration-case =
    O menor valor-p de { $case } é { FORMAT($smallest, spec: ".2g") }. Um valor abaixo de { $rule } reprova.
calibration-counts =
    Ajustes: { $fits }. Refeitos por reprovação nos diagnósticos: { $retried }. Ainda assim não confiáveis:
    { $unreliable }.
calibration-without-draws =
    Alguns ajustes de { $cases } não geraram amostras, e por isso os seus valores verdadeiros ficam sem posto.
