# As travas dos resultados e do cache.

## locks.py

lock-cleared = Removida a trava { $marker }, deixada pelo processo { FORMAT($process, spec: "d") }, que já terminou.
lock-in-doubt =
    Este sistema de arquivos não tem travas, e a pasta { $marker } faz as vezes de uma.
    Ela foi criada pelo processo { FORMAT($process, spec: "d") } em { $host }, que não dá sinal de vida há
    { FORMAT($minutes, spec: ".0f") } minutos: ele pode ter sido encerrado, ou apenas suspenso.
    Se ele já terminou, apague essa pasta e execute de novo.
lock-unreadable =
    Este sistema de arquivos não tem travas, e a pasta { $marker } faz as vezes de uma, mas não diz a quem pertence.
    Se não há outra execução em andamento, apague essa pasta e execute de novo.
lock-impossible =
    Não foi possível criar uma trava em { $folder } ({ $detail }).
    Mantenha os resultados (--results) e o cache (SOBREVIDA_CACHE) onde você tenha permissão de escrita.
