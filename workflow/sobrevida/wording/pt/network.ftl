# A obtenção de arquivos pela rede.

## network.py

network-trying-again = Não foi possível baixar { $url } ({ $detail }). Tentando de novo.
