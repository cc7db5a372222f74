# Stored results.

result-later-format =
    { $folder } foi escrito por uma versão mais recente do sobrevida (formato { $format }). Atualize-o para ler.
result-data-not-available = Os dados não estão disponíveis. { $advice }
result-cases-doubtful =
    Este ajuste foi feito por uma versão anterior, que calculava um resumo na fórmula, como uma média, a partir de
    cada caso isolado. As predições para os casos provavelmente estão erradas; os coeficientes estão certos.
    Execute o estudo de novo.
