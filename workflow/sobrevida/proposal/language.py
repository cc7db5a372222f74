"""Whether a file is in Portuguese, by the words of its names and labels.

A semicolon or a decimal comma says nothing, since most of Europe and Latin America writes them.
"""

import re
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from enum import Enum, auto

from sobrevida.data.spellings import folded, plain_words
from sobrevida.wording.audience import ENGLISH, PORTUGUESE, Language


class Tongue(Enum):
    PORTUGUESE = auto()
    # Written alike in Portuguese and in Spanish.
    IBERIAN = auto()
    # Spanish, Italian, French or German.
    NEIGHBOUR = auto()
    ENGLISH = auto()


# With no accents. Words that everyone borrows, such as `time`, `status` and `event`, are in no list.
_WORDS = {
    Tongue.PORTUGUESE: """
        tempo tempos falha falhas falhou falharam falhado obito obitos morreu faleceu sobrevivencia idade nao
        tratamento tratado controle fornecedor fornecedores quantidade qtd qtde contagem desfecho situacao
        duracao tensao pressao umidade corrente estresse voltagem vibracao rotacao inspecao inspecoes
        inspecionados inspecionadas suspensao suspensoes quebra quebrou defeito peca pecas equipamento
        rolamento rolamentos lampada lampadas isolador unidade unidades amostra linha regiao cidade bairro
        escolaridade renda raca fumante feminino homem mulher doenca estagio estadiamento cirurgia remissao
        recorrencia progressao internacao seguimento acompanhamento nascimento saida fim instalacao operacao
        operando manutencao fabricacao vendas devolucoes remessa quilometragem quilometros milhas voltas
        nome prontuario grau braco risco nenhum nenhuma trinca vazamento corrosao fadiga lubrificacao
        perda perdas leite desmame comprimento espessura velocidade ensaio ativo sucesso usina frota
        """,
    Tongue.IBERIAN: """
        dia dias hora horas mes meses ano anos semana semanas minutos ciclos vida censura censurado censurada
        evento estado causa modo sexo grupo tipo lote marca modelo peso altura carga temperatura paciente
        resultado inicio entrada vivo viva masculino fabricante componente maquina turno recidiva desgaste
        funcionando sobrevida frequencia numero codigo inferior diagnostico
        """,
    Tongue.NEIGHBOUR: """
        tiempo tiempos falla fallas fallo fallos fallido averia edad muerte muerto fallecido tratamiento
        proveedor cantidad fecha supervivencia seguimiento voltaje humedad unidad pieza piezas hombre mujer
        femenino ciudad nombre equipo riesgo enfermedad si suspendido
        giorni ore mesi anni eta sesso guasto guasti decesso trattamento fornitore stato gruppo durata
        paziente
        temps duree jours heures mois annees panne defaillance deces sexe traitement fournisseur etat oui
        groupe evenement
        zeit dauer tage stunden monate jahre ausfall ausgefallen alter geschlecht behandlung lieferant
        anzahl gruppe zensiert lebensdauer ereignis nein
        """,
    Tongue.ENGLISH: """
        hours days weeks months years minutes cycles miles age sex gender failed failure failures death died
        dead alive censored suspended running survival lifetime life duration treatment group arm supplier
        load weight height count quantity number name date start end type mode cause stage site city state
        patient unit units temperature voltage pressure result outcome yes male female of the to with follow
        """,
}
_TONGUE_OF = {word: tongue for tongue, words in _WORDS.items() for word in words.split()}
_SPELLINGS = {Tongue.PORTUGUESE: re.compile("[ãõ]"), Tongue.NEIGHBOUR: re.compile("[ñäößè]|ción|zione")}
# Whoever made the file chose its names. Its labels may have come from elsewhere.
_WEIGHT_OF_NAME = 2


def _tongues_of(texts: Iterable[str]) -> set[Tongue]:
    return {_TONGUE_OF[word] for text in texts for word in plain_words(text) if word in _TONGUE_OF}


def language_of(columns: Mapping[str, Sequence[str]]) -> Language:
    """Of columns, each with its labels. Only a name's spelling counts: an English file may list São Paulo."""
    votes: Counter[Tongue] = Counter()
    for name, labels in columns.items():
        spelt = {tongue for tongue, signs in _SPELLINGS.items() if signs.search(folded(name))}
        votes.update(dict.fromkeys(spelt or _tongues_of([name]), _WEIGHT_OF_NAME))
        votes.update(_tongues_of(labels))
    in_favour = votes[Tongue.PORTUGUESE]
    if in_favour and not votes[Tongue.NEIGHBOUR]:
        in_favour += votes[Tongue.IBERIAN]
    return PORTUGUESE if in_favour > votes[Tongue.NEIGHBOUR] + votes[Tongue.ENGLISH] else ENGLISH
