# What many topics share. wording/fluent.py lists the functions that a message may call.

common-verbatim = { $text }
common-sentences = { JOIN($sentences, with: " ") }
common-quoted = '{ $text }'
common-and-more = { $items } and { $more } more
common-did-you-mean = Did you mean '{ $word }'?
common-choices = The choices are: { LIST($choices, most: 20) }.
common-no-choices = There are none.
common-status-of = The status of { $name } is { $status ->
    [no_estimate] "no estimate"
    [no_data] "no data"
   *[other] { $status }
  }.
