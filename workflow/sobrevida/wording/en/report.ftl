# The pages, and the text with which a run ends. Messages are plain text: links and code come in as values.

report-language = en
report-made-by = Made by sobrevida { $version }.

## A status, a verdict of the ledger, or the outcome of a conclusion

report-tag =
    { $tag ->
        [ok] converged
        [no_estimate] no estimate
        [no_data] no data
        [unreliable] unreliable
        [reproduced] reproduced
        [explained] explained
        [predicted] predicted
        [fitted] fitted
        [impossible] impossible
        [misprint] misprint
        [differs] differs
        [not_comparable] not comparable
        [stands] stands
        [mixed] mixed
        [not_supported] not supported
        [reversed] reversed
        [untested] untested
       *[other] { $tag }
    }
report-tag-count =
    { FORMAT($count, spec: "d") } { $count ->
        [one] { report-tag }
       *[other]
            { $tag ->
                [misprint] misprints
                [differs] differ
               *[other] { report-tag }
            }
    }
report-of-them-impossible = { $count } of them impossible
report-of-which-impossible = { $differ } ({ report-of-them-impossible })
report-verdict-means = { $verdict }: { $meaning }

## A study at a glance

report-converged =
    { $total ->
        [one] { $count } of { $total } model fit converged.
       *[other] { $count } of { $total } model fits converged.
    }
report-have-results =
    { $total ->
        [one] { $count } of { $total } analysis gave a result.
       *[other] { $count } of { $total } analyses gave a result.
    }
report-about-convergence =
    That does not show that a model suits the data. Any doubt that the checks raise stands beside its finding.
report-doubt = Caution: { $doubt }
report-doubt-mark = Caution:
report-more-findings =
    { $count ->
        [one] { $count } more finding
       *[other] { $count } more findings
    }
report-findings-heading = Findings
report-warnings-heading = Warnings
report-reproduced =
    { $total ->
        [one] { $reproduced } of { $total } printed number
       *[other] { $reproduced } of { $total } printed numbers
    } { $reproduced ->
        [one] is reproduced
       *[other] are reproduced
    }{ COUNT($others) ->
        [0] .
       *[other] ; { JOIN($others, with: ", ") }.
    }
report-other-verdicts =
    { $count ->
        [one]
            { $verdict ->
                [predicted] { $count } is predicted by a reconstruction
                [fitted] { $count } is matched by a fitted reconstruction
                [misprint] { $count } is a misprint
                [no_data] { $count } has no data
                [not_comparable] { $count } is not comparable
               *[differs] { $count } differs
            }
       *[other]
            { $verdict ->
                [predicted] { $count } are predicted by a reconstruction
                [fitted] { $count } are matched by a fitted reconstruction
                [misprint] { $count } are misprints
                [no_data] { $count } have no data
                [not_comparable] { $count } are not comparable
               *[differs] { $count } differ
            }
    }
report-unsafe-leave-one-out =
    Its estimates passed, but leave-one-out is unsafe for some units even after refits: see loo.csv.
report-outcomes =
    { $total ->
        [one] We examined { $total } conclusion
       *[other] We examined { $total } conclusions
    }: { JOIN($outcomes, with: ", ") }.
report-outcome-count =
    { $count ->
        [one]
            { $outcome ->
                [stands] { $count } stands
                [mixed] { $count } has mixed evidence
                [not_supported] { $count } is not supported
                [reversed] { $count } is reversed
               *[untested] { $count } could not be tested
            }
       *[other]
            { $outcome ->
                [stands] { $count } stand
                [mixed] { $count } have mixed evidence
                [not_supported] { $count } are not supported
                [reversed] { $count } are reversed
               *[untested] { $count } could not be tested
            }
    }
report-about-analyses = { $analyses }: { $text }
report-have-warnings = These analyses have warnings: { $analyses }.
report-associations = An effect is an association in these data, with the model's other terms held fixed.

## The text with which a run ends

report-headline = { $study }: { $headline }
# The status is as fit.json has it, for scripts that read status.txt.
report-trouble = { JOIN($analyses, with: ", ") }: { $tag }. { $reason }
report-warning = { JOIN($analyses, with: ", ") }: warning. { $warning }
report-see-warnings = The report has warnings for { LIST($analyses, most: 3) }.
report-must-be-reliable = Every fit of these studies must be reliable, and some are not: { LIST($analyses) }.

## The index

report-index-title = sobrevida: results
report-index-heading = Results
report-index-question = Do the printed numbers hold?
report-index-evidence =
    { $more ->
        [0] The evidence, table by table
        [one] { $more } more finding, and the evidence, table by table
       *[other] { $more } more findings, and the evidence, table by table
    }
report-index-ledger = The ledger has a row for each number: { $link }.

## A study's page

report-all-studies = All studies
report-exhibits-heading = Tables and figures
report-other-exhibits = Other tables and figures
report-exhibits-file = { $link } sets all the tables and figures in LaTeX.
report-too-long-to-list = It is too long to list here.
report-comparisons-heading = Model comparison
report-figures-heading = Figures
report-analyses-heading = Analyses
report-data-heading = Data
report-about-elpd =
    elpd is the sum, over all units, of the log predictive density of each unit given the others: higher is
    better. A difference counts when it exceeds two standard errors, which is a rough guide in small samples.
    Units whose Pareto k is too high for importance sampling are refitted. The sums of c add the failures'
    densities without logs, which rewards the shortest times; they do not rank the models.
report-about-aic = A lower AIC is better. Models within 2 of the best are about as well supported.
report-further-rows =
    { $count ->
        [one] { $count } further row
       *[other] { $count } further rows
    }
report-file-absent = The file is absent.
report-file-rows =
    { $count ->
        [one] { $file }: { $count } row.
       *[other] { $file }: { $count } rows.
    }

## Printed tables beside ours

report-printed-table = Table { $table }
report-about-printed =
    "As stated" is our fit of the model that the text describes. "Reconstructed" is our inference, from the
    printed numbers, of what was run; it is not the authors' account, and not a result to quote.
report-about-agreement =
    One rule decides what agrees. A deterministic value agrees within one unit of the last printed digit, or
    0.05%. A posterior median agrees if it lies between our 46% and 54% points; a limit at probability p, if it
    lies between our points at Φ(Φ⁻¹(p) ± 0.25); and a mean or an SD, within 0.1 of our SD. Each of those is allowed
    half a unit of its last digit more. A simulation's result agrees within 3 Monte Carlo errors of the difference.
report-all-rows = All rows are in { $link }.
report-as-stated = As stated
report-reconstructed = Reconstructed
report-drawn-from = Drawn from { $sources }.
report-about-data = About these data
report-corrections = These data are corrected. A row's number is its line in the file.
report-see = See { $analyses }.

## What a reconstruction changes

report-changed-key = The setting '{ $key }' is { $now }, where it was { $was }.
report-changed-prior = The prior of { $name } is { $now }, where it was { $was }.
report-not-given = not given
report-changed-data = The data are { $now }, in place of { $was }.
report-correction-undone = The correction to row { FORMAT($row, spec: "d") } is not made.
report-changed-source = The values come from { $now }, in place of { $was }.
report-changed-reading = What is printed as { $was } is read as { $now }.
report-changed-by-recipe = The values are worked out by the recipe { $recipe }.

## The page of a publication

report-conclusions-heading = Its conclusions
report-about-outcomes =
    Each claim is the text's, in our words. It stands if our checks bear it out, and is mixed if only some of them do.
    Otherwise it is not supported, which does not make it false; or reversed, if they show the opposite.
report-numbers-heading = Its printed numbers
report-models-heading = Models
report-supporting-heading = Our analyses
report-model = Model { $number }
report-model-in-brackets = { $analyses } ({ $model })
report-model-link = model { $number }
report-other-priors = It is { $analysis }, with other priors.
report-model-is = It uses { $model }.
report-is-reconstruction = A reconstruction, and not a result to quote.
report-same-warnings =
    { $count ->
        [one] It shares a warning with { $analysis }.
       *[other] It shares { $count } warnings with { $analysis }.
    }
report-results-and-files = Results and files
report-results-on-screen = The page on screen also has each analysis's results, diagnostics and files.

## One analysis

report-terms = The model has { COUNT($terms) ->
    [one] the term
   *[other] the terms
  } { JOIN(TERM($terms), with: "; ") }.
report-formula = The formula is { $formula }.
report-formulas = { JOIN($formulas, with: "; and ") }
report-priors = Priors: { $priors }.
report-prior =
    { $default ->
        [true] { QUANTITY($name) } is { $prior } (the default)
       *[false] { QUANTITY($name) } is { $prior }
    }
report-prior-as =
    { $default ->
        [true] { QUANTITY($name) } (as { $applies_to }) is { $prior } (the default)
       *[false] { QUANTITY($name) } (as { $applies_to }) is { $prior }
    }
report-sample = Data: { $dataset }, { $size } ({ JOIN($censoring, with: "; ") }).
report-counted =
    { $count ->
        [one] { $count } { $what ->
            [pairs] pair
            [intervals] interval of follow-up
            [lifetimes] lifetime
           *[units] { VOCABULARY() ->
                [survival] subject
               *[reliability] unit
              }
          }
       *[other] { $count } { $what ->
            [pairs] pairs
            [intervals] intervals of follow-up
            [lifetimes] lifetimes
           *[units] { VOCABULARY() ->
                [survival] subjects
               *[reliability] units
              }
          }
    }
report-value = “{ LEVEL($column, $value) }”
report-empty-value = an empty cell
report-event-by-column =
    { $is_named ->
        [true] The event is { EVENT() }, which the column “{ COLUMN($column) }” marks with { $values }.
       *[false] { VOCABULARY() ->
            [survival] The event is what the column “{ COLUMN($column) }” marks with { $values }.
           *[reliability] The event is failure, which the column “{ COLUMN($column) }” marks with { $values }.
          }
    }
report-event-by-cause =
    { $apart ->
        [true]
            Each cause is an event of its own: { JOIN(LEVEL($column, $causes), with: "; ") }. In the fit of one
            cause, the others count as censored.
       *[false] Every cause counts as { EVENT() }: { JOIN(LEVEL($column, $causes), with: "; ") }.
    }
report-event-by-times =
    { $is_named ->
        [true] The event is { EVENT() }.
       *[false] { VOCABULARY() ->
            [survival] The event is the end of each time in the data.
           *[reliability] The event is failure.
          }
    } { $censored ->
        [true] A time with no known end counts as censored.
       *[false] No time counts as right-censored.
    }
report-others-censored =
    { COUNT($values) ->
        [one] The other outcome, { $values }, counts as censored.
       *[other] The other outcomes, { $values }, all count as censored.
    }
report-response = The response is { COLUMN($column) }.
report-censoring =
    { $kind ->
        [right] { $count } right-censored
        [left] { $count } left-censored
        [interval] { $count } interval-censored
        [late] { $count } with late entry
       *[exact] { $count } { VOCABULARY() ->
            [survival] with the event at a known time
           *[reliability] failed at a known time
          }
    }
report-likelihood = Log-likelihood { FORMAT($loglik, spec: ".3f") }, AIC { FORMAT($aic, spec: ".2f") }.
report-method = Method.
report-same-sample = The table under { $analysis } describes this sample.
report-quantity = { QUANTITY($name) }
report-time-unit = { $is_known ->
    [true] Times are in { UNIT() }.
   *[false] The unit of time is not stated.
  }
report-technical = All estimates, checks and files
report-file-columns = The columns of the file
report-quadrature = The same quantiles by quadrature, with no sampling
report-sensitivity = Sensitivity to the priors.
report-under-each-prior = Every quantity under each of the priors
report-draws =
    { $chains ->
        [one] { $chains } chain
       *[other] { $chains } chains
    } of { $draws ->
        [one] { $draws } draw
       *[other] { $draws } draws
    }
report-attempt-passed =
    { $retry ->
        [true] More careful retry: { report-draws }, which passed.
       *[false] Sampler: { report-draws }, which passed.
    }
report-attempt-failed =
    { $retry ->
        [true] More careful retry: { report-draws }, which failed because { JOIN($failures, with: "; ") }.
       *[false] Sampler: { report-draws }, which failed because { JOIN($failures, with: "; ") }.
    }
report-diagnostics =
    Largest R-hat { $rhat }; smallest ESS { $ess_bulk } (bulk) and { $ess_tail } (tail);
    { $divergences ->
        [one] { $divergences } divergence
       *[other] { $divergences } divergences
    }; { $treedepth_hits ->
        [one] { $treedepth_hits } transition
       *[other] { $treedepth_hits } transitions
    } at the greatest tree depth; lowest E-BFMI { $ebfmi }.
report-chain-plots = Trace, density, running-mean and rank plots
report-chain-plots-of = Diagnostic plots of { $name }
report-seed = Seed { FORMAT($seed, spec: "d") }.
