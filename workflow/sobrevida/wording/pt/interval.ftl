# As chaves `interval_level` e `bound`.

interval-level-unusable =
    O nível de um intervalo é um número de { TYPED($lowest, spec: "g") } a { TYPED($highest, spec: "g") }, como 0.9
    para 90%.
interval-level-meant = Para um nível de { $percent }%, escreva { TYPED($level, spec: "g") }.
interval-further-level-too-low =
    Um limite unilateral exige nível de pelo menos { TYPED($lowest, spec: "g") }, e um destes é
    { TYPED($level, spec: "g") }.
interval-few-draws =
    Neste nível, menos de { $least } das { $draws } amostras da posteriori ficam além de um limite, e por isso os limites
    mudam com a semente. Aumente 'draws', em 'sampler', para { TYPED($needed, spec: "d") } ou mais.

# Um valor em uma conclusão sobre uma publicação, quando a análise tem limite unilateral.
interval-value-with-bound = { ROUND($value, $digits) } ({ $kind }: { ROUND($limit, $digits) })
