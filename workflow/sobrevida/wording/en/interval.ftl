# The keys `interval_level` and `bound`.

interval-level-unusable =
    The level of an interval is a number from { TYPED($lowest, spec: "g") } to { TYPED($highest, spec: "g") }, such as 0.9 for 90%.
interval-level-meant = For a level of { $percent }%, write { TYPED($level, spec: "g") }.
interval-further-level-too-low =
    A one-sided bound needs a level of at least { TYPED($lowest, spec: "g") }, and one of these is { TYPED($level, spec: "g") }.
interval-few-draws =
    At this level, fewer than { $least } of the { $draws } draws lie beyond a limit, so the limits will change
    with the seed. Set the sampler's 'draws' to { TYPED($needed, spec: "d") } or more.

# A value in a conclusion about a publication, where its analysis has a one-sided bound.
interval-value-with-bound = { ROUND($value, $digits) } ({ $kind } { ROUND($limit, $digits) })
