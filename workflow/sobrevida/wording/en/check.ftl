# Faults that show only when a study is set beside its data.

## planning/checking.py

check-no-such-quantity = { $analysis } has no '{ $pattern }'. { $suggestion }
check-no-true-value = No quantity with a known true value is '{ $pattern }'. { $suggestion }
check-compared-rows-differ =
    '{ $first }' and '{ $other }' drop different rows for gaps, so they cannot be compared. Fill the gaps, or remove
    those rows from the file.
