format: 1
id: enzyme-kinetics
title: An enzyme and its inhibitor
topic: cells
tags: [michaelis-menten, quasi-steady-state, fitting]
minutes: 20

symbols: {s: positive}

parameters:             # the constants are drawn first, and the data are simple fractions of the greatest rate
  K: {from: 10, to: 80, step: 10}
  k1: {choose: [4, 5, 8, 10]}
  k2: {from: 20, to: 200, step: 20}
  e0: {choose: [0.1, 0.2, 0.25, 0.4, 0.5]}
  strength: {choose: [2, 4, 5]}
  mode: {from: 1, to: 3}        # competitive, non-competitive, uncompetitive
  low: {choose: [0.25, 0.6]}
  middle: {choose: [1, 1.5]}
  high: {choose: [3, 4, 9]}

let:
  back: k1*K - k2
  Vmax: decimal(k2*e0)
  rate: Vmax*s/(K + s)
  Ki: decimal([K*strength, K, K/strength][mode])
  Vi: decimal([Vmax, Vmax/strength, Vmax/strength][mode])
  doses: decimal(Ki*[low, middle, high])
  speeds: decimal(subs(Vi*s/(Ki + s), s, doses))
  ratios: decimal([doses[1]/speeds[1], doses[2]/speeds[2], doses[3]/speeds[3]])
  greatest: decimal((doses[3] - doses[1])/(ratios[3] - ratios[1]))
  half: decimal(greatest*ratios[1] - doses[1])
  kinds: ["Competitive", "Non-competitive", "Uncompetitive"]
  kind: if(half > 1.2*K, kinds[1], if(half < 0.8*K, kinds[3], kinds[2]))

require:
  - back >= 20
  - mod(100*speeds[1], 1) = 0 and mod(100*speeds[3], 1) = 0 and mod(10*doses[1], 1) = 0

figures:
  rates:
    type: graph
    variable: s
    curves: [rate, Vi*s/(Ki + s)]
    names: [without the inhibitor, with the inhibitor]
    data: [doses, speeds]
    levels: [Vmax, Vi]
    range: [0, max(1.15*high*Ki, 4*K)]
    xlabel: $s$ (µM)
    ylabel: $v$ (µM per second)

statement: |
  An enzyme binds its substrate to form a complex, which either falls apart or releases the product. With concentrations in µM
  and $t$ in seconds, the concentrations $s$ of substrate and $c$ of complex, and the rate $v$ at which product forms, obey
  $$ \frac{dc}{dt} = {{ k1 }} s ({{ e0 }} - c) - {{ back }} c - {{ k2 }} c, \qquad v = {{ k2 }} c. $$

parts:
  - id: rate
    prompt: Make the quasi-steady-state approximation $dc/dt = 0$, and find $v$ in terms of $s$.
    marks: 3
    type: expression
    answer: rate
    label: v =
    hint: Collect the terms in $c$, and solve for it.
    solution: |
      Putting $dc/dt = 0$ and collecting the terms in $c$,
      $$ ({{ k1 }} s + {{ back + k2 }}) c = {{ decimal(k1*e0)*s }}, \qquad c = {{ e0*s/(K + s) }}, \qquad v = {{ k2 }} c = {{ rate }}. $$
      This is the Michaelis–Menten law $v = Vs/(K + s)$, with $V = {{ Vmax }}$ and $K = {{ K }}$.
    mistakes:
      - answer: Vmax*s/(back/k1 + s)
        feedback: The complex is lost in two ways, and both belong in the denominator.
      - answer: e0*s/(K + s)
        feedback: That is the concentration of the complex. The question asks for the rate.
        credit: 0.5

  - id: greatest
    prompt: |
      With an inhibitor added, the rate has the form $v = V's/(K' + s)$, and these values are measured.

      | $s$ (µM) | {{ doses[1] }} | {{ doses[2] }} | {{ doses[3] }} |
      |---|---|---|---|
      | $v$ (µM per second) | {{ speeds[1] }} | {{ speeds[2] }} | {{ speeds[3] }} |

      Find the limiting rate $V'$.
    marks: 3
    type: number
    answer: greatest
    label: V' =
    unit: µM per second
    tolerance: {relative: 0.01}
    hint: Both $1/v$ against $1/s$ and $s/v$ against $s$ are straight lines.
    solution: |
      Rearranged, the law is $s/v = K'/V' + s/V'$, a straight line in $s$ with slope $1/V'$. The data give
      $s/v = {{ approx(ratios[1]) }}$, ${{ approx(ratios[2]) }}$ and ${{ approx(ratios[3]) }}$. From the first and the last,
      $$ V' = \frac{ {{ doses[3] }} - {{ doses[1] }} }{ {{ approx(ratios[3]) }} - {{ approx(ratios[1]) }} } = {{ greatest }}. $$
    mistakes:
      - answer: speeds[3]
        feedback: That is the largest rate measured. The rate goes on rising with more substrate.
      - answer: 1/greatest
        when: greatest != 1
        feedback: The straight line gives the reciprocal of the limiting rate.

  - id: half
    prompt: Use the first measurement to find the constant $K'$.
    marks: 2
    type: number
    answer: half
    label: K' =
    unit: µM
    tolerance: {relative: 0.015}
    follows: [greatest]
    followsIf: speeds[3] < greatest <= 10*Vi
    hint: Put $V'$ and the first measurement into the rate law.
    solution: |
      From the first measurement,
      $$ K' = \frac{V's}{v} - s = \frac{ {{ greatest }} \times {{ doses[1] }} }{ {{ speeds[1] }} } - {{ doses[1] }} = {{ half }}. $$
      As a check, these constants give $v = {{ speeds[2] }}$ at $s = {{ doses[2] }}$, as measured.
    mistakes:
      - answer: greatest/2
        when: abs(greatest/2 - half) > 0.05*half
        feedback: The constant is the concentration at which the rate is half its limit, not that rate itself.

  - id: kind
    prompt: |
      A *competitive* inhibitor raises the constant $K$ in $v = Vs/(K + s)$ and leaves $V$ alone. A *non-competitive* one lowers $V$
      and leaves $K$ alone. An *uncompetitive* one lowers both. Which kind is this?
    marks: 1
    type: choice
    options: kinds
    shuffle: true
    answer: kind
    follows: [half]
    followsIf: Ki/20 < half < 20*Ki
    hint: Read $V$ and $K$ from your first answer, and compare them with $V'$ and $K'$.
    solution: |
      {{ if mode = 1 }}The inhibitor raises $K$ from {{ K }} to {{ Ki }} and leaves $V = {{ Vmax }}$, so it is competitive.
      {{- end }}{{ if mode = 2 }}The inhibitor lowers $V$ from {{ Vmax }} to {{ Vi }} and leaves $K = {{ K }}$, so it is non-competitive.
      {{- end }}{{ if mode = 3 }}The inhibitor lowers $V$ from {{ Vmax }} to {{ Vi }} and $K$ from {{ K }} to {{ Ki }}, so it is uncompetitive.{{ end }}
      {{ figures.rates }}

examples:
  - parameters: {K: 20, k1: 5, k2: 40, e0: 0.5, strength: 2, mode: 1, low: 0.25, middle: 1, high: 4}    # v = 4, 10, 16 at s = 10, 40, 160
    answers: {rate: 100s/(5s + 100), greatest: 20, half: 40, kind: Competitive}
  - parameters: {K: 40, k1: 4, k2: 100, e0: 0.4, strength: 5, mode: 2, low: 0.6, middle: 1, high: 3}    # v = 3, 4, 6 at s = 24, 40, 120
    answers: {rate: 160s/(4s + 160), greatest: 8, half: 40, kind: Non-competitive}
  - parameters: {K: 80, k1: 4, k2: 200, e0: 0.2, strength: 4, mode: 3, low: 0.25, middle: 1, high: 9}   # v = 2, 5, 9 at s = 5, 20, 180
    answers: {rate: 160s/(4s + 320), greatest: 10, half: 20, kind: Uncompetitive}
