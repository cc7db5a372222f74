# What a fit shows. Clauses and phrases are put together by `finding-sentence`.

finding-with-doubts = { $finding } Caution: { JOIN($doubts, with: " ") }
finding-sentence = { CAPITAL(JOIN($parts, with: ", ")) }.
finding-clauses = { JOIN($clauses, with: "; ") }
finding-list = { JOIN($others, with: ", ") } and { $last }
finding-for-case = for the case “{ CASE($case) }”
finding-at-the-means = at the mean of each term
finding-left-to-the-table = The table of estimates also gives { LIST(QUANTITY($names), most: 12) }.
finding-values = Estimates: { JOIN($clauses, with: "; ") }.
finding-value = { QUANTITY($name) } is { $value }

## Lives. Each value brings its own verb.

finding-is = is { $estimate }
finding-life-quantile =
    { VOCABULARY() ->
        [survival] { $is_median ->
            [true] median survival
           *[false] the time by which { $percent }% have had the event
          }
       *[reliability] { $is_median ->
            [true] the median life
           *[false] the B{ $percent } life
          }
    } { $value }
finding-mean-life =
    { VOCABULARY() ->
        [survival] mean survival
       *[reliability] the mean life
    } { $value }
finding-share-at =
    { $role ->
        [incidence] the cumulative incidence
        [system_reliability] { VOCABULARY() ->
            [survival] survival from all causes
           *[reliability] reliability against all causes
          }
        [series_reliability] { VOCABULARY() ->
            [survival] the survival of both
           *[reliability] reliability in series
          }
        [parallel_reliability] { VOCABULARY() ->
            [survival] the survival of at least one
           *[reliability] reliability in parallel
          }
       *[reliability] { VOCABULARY() ->
            [survival] survival
           *[reliability] reliability
          }
    } at { TIME(STATED($time)) } { $value }

## Shape and dependence

-age = { VOCABULARY() ->
    [survival] over time
   *[reliability] with age
  }
finding-by-likelihood-ratio = the likelihood-ratio test gives { P($p_value) }
finding-shape-verdict =
    the shape is { $value }{ $tested ->
        [true] , and against a constant hazard { $test }
       *[false] {""}
    }: { $verdict ->
        [above] the hazard rises { -age }{ VOCABULARY() ->
            [survival] {""}
           *[reliability] , as in wear-out
          }
        [below] the hazard falls { -age }{ VOCABULARY() ->
            [survival] {""}
           *[reliability] , as in early failures
          }
        [unjudged] limits at so low a level allow no verdict
        [maybe_above] the evidence for a rising hazard is borderline
        [maybe_below] the evidence for a falling hazard is borderline
       *[across] { $bound ->
            [lower] this bound does not show a rising hazard
            [upper] this bound does not show a falling hazard
           *[both] the data do not show whether the hazard rises, falls or is constant
          }
    }
finding-concordance =
    Kendall's τ between { $in_clusters ->
        [true] two times of one cluster
       *[false] the two times of a pair
    } is { $value }
finding-dependence =
    { $concordance }, and against independence { $test }: { $verdict ->
        [above] they tend to be long or short together
        [below] when one is long, the other tends to be short
        [across] the data do not show that they are associated
       *[maybe] the evidence of an association is borderline
    }

## Coefficients, for a stored result that has no contrasts

finding-coefficient =
    { $is_level ->
        [true] { TERM($name) }, against the base level,
       *[false] One unit more of { TERM($name) }
    } multiplies { $on_hazard ->
        [true] the hazard
       *[false] { VOCABULARY() ->
            [survival] survival time
           *[reliability] life
          }
    } by { $ratio }{ $is_clear ->
        [true] .
       *[false] : no clear effect.
    }
finding-not-effects-alone = { COUNT($names) ->
    [one] The coefficient of { QUANTITY($names) } is not the effect of one covariate with all else fixed.
   *[other] The coefficients of { QUANTITY($names) } are not each the effect of one covariate with all else
        fixed.
  } To see the effects, compare predictions for chosen cases.
