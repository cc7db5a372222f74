# Arquivos que não se consegue encontrar, baixar ou ler.

## data/opening.py

file-unreadable = { $path }: não foi possível ler o arquivo ({ $detail }).

## files.py

file-mixed-encodings =
    { $source }, linha { FORMAT($row, spec: "d") }: o arquivo está em { $encoding }, mas esta linha não.
    Digite de novo as letras acentuadas.
file-not-text = { $source }: este não é um arquivo de texto legível. Salve-o em UTF-8.

## planning/fetching.py

file-fetched-wrong-checksum = não foi possível baixar { $url }: a sua soma de verificação não é a declarada
file-not-fetched = não foi possível baixar { $url }: { $detail }
file-wrong-checksum = { $path } não é o arquivo que o estudo declara: o seu SHA-256 não é { $sha256 }.

## planning/locating.py

file-no-study =
    Não existe o arquivo de estudo '{ $name }'. Informe um caminho, ou o nome de uma publicação: { LIST($papers) }.
file-study-name-unusable =
    { $path }: o nome do arquivo vira o da pasta de resultados, que não pode ser '{ $name }'.
    Dê-lhe um nome sem '_' ou '.' no início, e sem chaves.
file-studies-share-folder = { $first } e { $second } usariam a mesma pasta de resultados. Renomeie um deles.
file-absent = Não existe o arquivo { $path }.
