# An estimate and its limits, within a sentence.

estimate-number = { TOLD($value, $digits) }
estimate-time = { TIME(TOLD($value, $digits)) }
estimate-share = { VOCABULARY() ->
    [survival] { PERCENT($value, $digits) }
   *[reliability] { SHARE($value, $digits) }
  }
estimate-extreme-share = { $high ->
    [true] { VOCABULARY() ->
        [survival] over 99.99999999%
       *[reliability] over 0.9999999999
      }
   *[false] under 10⁻¹⁰
  }
estimate-with-limits =
    { $centre } ({ $percent }% { $credible ->
        [true] credible interval
       *[false] CI
    } { $lower } to { $upper })
estimate-with-bound =
    { $centre } (one-sided { $percent }% { $bound ->
        [lower] lower
       *[upper] upper
    } { $credible ->
        [true] credible bound
       *[false] bound
    } { $limit })
