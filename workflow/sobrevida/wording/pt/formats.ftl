# Os tipos de arquivo de dados: o que se encontrou em um, e por que outro não pode ser lido.

## data/opening.py

formats-unsupported = { $path }: não é possível ler arquivos { $suffix }. Salve a tabela como xlsx ou CSV.
formats-unpack-first =
    { $path }: não é possível ler este tipo de arquivo compactado. Descompacte-o e indique o arquivo de dados.
formats-markup =
    { $path }: apesar do nome, isto é uma página da web ou um documento XML.
    Abra-o em um programa de planilhas e salve-o como xlsx ou CSV.
formats-read-from-zip = Dados lidos de '{ $member }', dentro de um arquivo zip.

## data/packed.py

formats-archive-damaged =
    { $path }: não foi possível descompactar este arquivo.
    Se outro programa conseguir, indique o arquivo descompactado. Se não, ele está corrompido: copie-o de novo.
formats-password = { $path }: este arquivo é protegido por senha. Salve uma cópia sem senha e indique-a.
formats-no-such-member = { $path }: o arquivo compactado não contém '{ $name }'. { $suggestion }
formats-not-one-member =
    { COUNT($members) ->
        [0]
            { $path }: o arquivo compactado não contém nada com nome de tabela, como dados.csv.
            Se algum dos arquivos for uma tabela, indique-o com 'sheet'.
       *[other] { $path }: o arquivo compactado contém as tabelas { QUOTED($members) }. Escolha uma com 'sheet'.
    }

## data/workbook.py e data/sheets/

formats-workbook-damaged =
    { $path }: não foi possível ler esta planilha.
    Se um programa de planilhas a abrir, salve-a de novo como xlsx ou CSV. Se não, ela está corrompida: copie-a
    de novo.
formats-formula-unsaved =
    a célula { $cell } contém uma fórmula cujo valor não foi salvo, como acontece em planilhas geradas por programas.
    Abra a planilha, recalcule-a (Ctrl+Alt+F9 no Excel, Ctrl+Shift+F9 no LibreOffice) e salve-a,
    ou troque as fórmulas pelos seus valores.
formats-sheet-scattered =
    { $path }: a aba '{ $sheet }' se estende até { JOIN($cells, with: " e ") } e, embora quase toda vazia, é grande
    demais para ser lida. Apague as células que ficam longe da tabela.
formats-merged-down = O valor de uma célula mesclada vale para todas as linhas que ela ocupa: { LIST($areas) }.
formats-rows-hidden =
    { COUNT($rows) ->
        [one] A linha { $rows } da aba '{ $sheet }' está oculta ou filtrada, e foi lida como as demais.
       *[other] As linhas { $rows } da aba '{ $sheet }' estão ocultas ou filtradas, e foram lidas como as demais.
    }
    Para deixar linhas de fora, use 'keep' ou 'corrections'.

## data/r_file.py

formats-r-file-damaged =
    { $path }: não foi possível ler este arquivo de dados do R.
    Se o R o carregar, salve só o data frame, com saveRDS(). Se não, ele está corrompido: copie-o de novo.
formats-surv-split = A coluna '{ $column }', do tipo Surv, foi lida como as colunas { QUOTED($parts) }.

## data/variables.py, data/parquet.py e data/statistical_files.py

formats-read-from = Arquivo lido no formato { $program }.
formats-no-sheets = { $path }: este tipo de arquivo contém uma só tabela, e não tem abas. Remova 'sheet'.
formats-table-unusable = { $path }: a tabela precisa ter linhas, e um nome diferente para cada coluna.
formats-column-left-out = A coluna '{ $column }' ficou de fora, pois não contém um valor simples por linha.
formats-labels-unused =
    Só alguns valores de '{ COLUMN($column) }' têm rótulo ({ LIST($meanings) }), e por isso todos foram lidos como
    estão gravados.
    Se algum deles indica valor ausente, liste-o em 'missing'.
formats-column-damaged =
    { $path }, coluna '{ $column }': não foi possível ler os valores como números, datas nem texto.
    Exporte a tabela de novo, como Parquet ou CSV.
formats-file-damaged =
    { $path }: não foi possível ler o arquivo no formato { $program }. Ele pode estar corrompido ou incompleto:
    copie-o ou exporte-o de novo.
formats-file-damaged-or-encoded =
    { formats-file-damaged }
    Se for um arquivo antigo, com acentos, informe a sua codificação em 'encoding', como windows-1252.
formats-several-transported =
    { $path }: este arquivo de transporte do SAS contém { $count } tabelas. Exporte a que interessa para um
    arquivo à parte.
formats-needs-extra =
    { $path }: arquivos do { $program } são lidos pelo pacote pyreadstat, o complemento opcional 'stats' do sobrevida.
    Instale-o com: "{ $python }" -m pip install pyreadstat
