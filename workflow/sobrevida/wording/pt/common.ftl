# What many topics share. wording/fluent.py lists the functions that a message may call.

common-verbatim = { $text }
common-sentences = { JOIN($sentences, with: " ") }
common-quoted = '{ $text }'
common-and-more = { $items } e mais { $more }
common-did-you-mean = Você quis dizer '{ $word }'?
common-choices = As opções são: { LIST($choices, most: 20) }.
common-no-choices = Não há opções.
common-status-of = A situação de { $name } é { $status ->
    [no_estimate] "sem estimativa"
    [no_data] "sem dados"
    [unreliable] "não confiável"
   *[other] { $status }
  }.
