# What is too deep, too large or too costly to run.

## study/limits.py

limit-exceeded =
    { $what ->
       *[values] There are more than the limit of { $most } values, with every alias written out.
        [depth] This is nested deeper than the limit of { $most } levels.
        [characters] There are more than the limit of { $most } characters, with every alias written out.
        [analyses]
            With alternative priors, simulations and calculations, the study has more than the limit of { $most }
            analyses. Split it into several studies.
        [entries] This has more than the limit of { $most } entries.
        [batches] The study's simulations make more than the limit of { $most } jobs. Raise 'batch_size'.
        [copies]
            Each alternative prior and each batch repeats its declaration, and those copies come to more than the
            limit of { $most } characters.
        [causes] This has more than the limit of { $most } causes.
        [summary-rows]
            The summary would have more than the limit of { $most } rows. It has one for each time and quantile, in
            each case, group, cause and size of sample.
        [replicate-rows]
            Samples times quantities are more than the limit of { $most }. Lower 'replicates', or choose some
            'quantities'.
        [predictions] New rows times the times in 'at' are more than the limit of { $most }.
        [all-iterations] 'chains' times the sum of 'warmup' and 'draws' is more than the limit of { $most } iterations.
        [printed-rows] There are more than the limit of { $most } printed numbers.
        [printed-megabytes] The file of printed numbers is larger than the limit of { $most } megabytes.
        [formula-characters] The formula is longer than the limit of { $most } characters.
        [brackets] The formula's brackets are nested deeper than the limit of { $most } levels.
        [terms] The formula makes more than the limit of { $most } terms, with each level and each column of a basis.
        [products] To expand the formula takes more than the limit of { $most } products of terms.
        [basis-columns] It asks for more than the limit of { $most } columns.
        [degree] The degree of a polynomial, a spline or an interaction is more than the limit of { $most }.
        [label] The name of a case or a cause is longer than the limit of { $most } characters.
    }

## study/base.py

limit-digits = This number has more than the limit of { $most } digits.
limit-name-bytes = '{ $name }' is too long for a file's name. The limit is { $most } bytes in UTF-8.

## study/extent.py and study/loading.py

limit-half-character = An escape here, from \ud800 to \udfff, is not a character. Write the character itself.
limit-contains-itself = The alias *{ $anchor } stands inside the value that it names, which would have no end.
limit-merges = Too many mappings are merged, each into the next.
limit-file-size = the study file is larger than the limit of { $megabytes } megabytes.
limit-path-unusable = This cannot be a file's path ({ $detail }).

## study/study.py

limit-alternative-name = This prior is fitted as the analysis '{ $name }', and so needs a shorter name. { $fault }

## fitting/cost.py

limit-stored-draws =
    { $chains } chains of { $draws } draws, for each of { $quantities } quantities, are more than the limit of
    { $most } numbers to hold in memory. Lower 'draws' or 'chains', or ask for fewer quantities.

## data/formula.py and data/formulas/

limit-term-too-deep = A term of the formula has too many operations, one inside another. Make it a column of the data.
limit-sequence = Its sequence is longer than the limit of { $most } numbers.
limit-basis = Its columns
limit-more-terms-than-rows =
    The formula makes at least { $terms } terms, and { $rows } rows of data cannot determine so many.
