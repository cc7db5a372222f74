# An estimate and its limits, within a sentence.

estimate-number = { TOLD($value, $digits) }
estimate-time = { TIME(TOLD($value, $digits)) }
estimate-share = { VOCABULARY() ->
    [survival] { PERCENT($value, $digits) }
   *[reliability] { SHARE($value, $digits) }
  }
estimate-extreme-share = { $high ->
    [true] { VOCABULARY() ->
        [survival] mais de 99,99999999%
       *[reliability] mais de 0,9999999999
      }
   *[false] menos de 10⁻¹⁰
  }
estimate-with-limits =
    { $centre } ({ $credible ->
        [true] intervalo de credibilidade
       *[false] IC
    } de { $percent }%: { $lower } a { $upper })
estimate-with-bound =
    { $centre } (limite { $bound ->
        [lower] inferior
       *[upper] superior
    } unilateral de { $credible ->
        [true] credibilidade de { $percent }%
       *[false] { $percent }%
    }: { $limit })
