# The pages, and the text with which a run ends. Messages are plain text: links and code come in as values.

report-language = en
report-made-by = Made by sobrevida { $version }.

## A status, a verdict of the ledger, or the outcome of a conclusion

report-tag =
    { $tag ->
        [ok] ok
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

report-sound-results =
    { $total ->
        [one] { $sound } of { $total } analysis gave a sound result.
       *[other] { $sound } of { $total } analyses gave a sound result.
    }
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
report-ranges = The ranges in brackets are 95% intervals.
report-associations = An effect is an association in these data, with the model's other terms held fixed.

## The text with which a run ends

report-headline = { $study }: { $headline }
report-trouble = { JOIN($analyses, with: ", ") }: { $status }. { $reason }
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
report-symbol = symbol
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
report-event-label = The event is { $label }.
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

report-formula = The formula is { $formula }.
report-formulas = { JOIN($formulas, with: "; and ") }
report-priors = Priors: { $priors }.
report-prior =
    { $default ->
        [true] { $name } is { $prior } (the default)
       *[false] { $name } is { $prior }
    }
report-prior-as =
    { $default ->
        [true] { $name } (as { $applies_to }) is { $prior } (the default)
       *[false] { $name } (as { $applies_to }) is { $prior }
    }
report-units =
    { $count ->
        [one] Data: { $dataset }, { $count } unit: { JOIN($censoring, with: ", ") }.
       *[other] Data: { $dataset }, { $count } units: { JOIN($censoring, with: ", ") }.
    }
report-pairs =
    { $count ->
        [one] Data: { $dataset }, { $count } pair: { JOIN($censoring, with: ", ") }.
       *[other] Data: { $dataset }, { $count } pairs: { JOIN($censoring, with: ", ") }.
    }
report-censoring =
    { $kind ->
        [right] { $count } right-censored
        [left] { $count } left-censored
        [interval] { $count } interval-censored
        [late] { $count } with late entry
       *[exact] { $count } exact
    }
report-likelihood = Log-likelihood { FORMAT($loglik, spec: ".3f") }, AIC { FORMAT($aic, spec: ".2f") }.
report-quadrature = The same quantiles by quadrature, with no sampling
# The tests that models share. A model names its own in its own file, as `<folder>-test-<kind>`.
report-test =
    { $kind ->
        [likelihood_ratio] likelihood ratio
        [wald] wald
        [score] score
        [exponential] exponential
        [independence] independence
       *[other] { $name }
    }
report-tiny-p-value = below 1e-300
report-first-rows = These are the first { $shown } of the { $total } rows in { $link }.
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
