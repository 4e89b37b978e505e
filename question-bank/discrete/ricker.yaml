format: 1
id: ricker
title: The Ricker map
topic: discrete
tags: [ricker, fixed-points, stability, cobweb]
minutes: 20

symbols: {N: positive, r: positive}

parameters:             # the net rate r - m is drawn first, so that all four behaviours occur
  m: {from: 0.5, to: 1.9, step: 0.1}
  scale: {choose: [4, 5, 10, 20, 25, 40, 50, 100]}
  net: {choose: [-0.4, -0.3, -0.2, 0.5, 0.6, 0.7, 0.8, 1.5, 1.6, 1.7, 1.8, 2.2, 2.3, 2.4, 2.5]}

let:
  b: decimal(1/scale)
  f: N*exp(r - m - b*N)
  Nstar: scale*(r - m)
  atZero: exp(r - m)
  atStar: decimal(simplify(subs(diff(f, N), N, Nstar)))
  multipliers: "[atZero, atStar]"
  stable: decimal(solve(abs(multipliers[2]) < 1, r))
  r0: decimal(m + net)
  value: decimal(subs(multipliers[2], r, r0))
  behaviour: >-
    if(value > 1, "It dies out",
    if(value > 0, "It settles at a positive level, without oscillating",
    if(value > -1, "It settles at a positive level, through damped oscillations", "It keeps oscillating")))
  model: recurrence(N*exp(net - b*N), N)
  N0: decimal(scale*if(net < 0, 0.8, 0.2))
  top: scale*if(net < 1, 1.25, 5)
  first: approx(state(model, N0, 1))
  second: approx(state(model, N0, 2))
  # A made-up pair such as (r, r) is not followed.
  plausible: diff(multipliers[1], r, 2) != 0 and diff(multipliers[2], r) != 0 and subs(multipliers[2], r, 0) != 0

figures:
  cobweb: {type: cobweb, system: model, start: N0, steps: 14, range: [0, top]}

statement: |
  The number $N_n$ of salmon, in thousands, that return to a river in generation $n$ obeys
  $$ N_{n+1} = f(N_n), \qquad f(N) = {{ f }}. $$
  The constant $r > 0$ measures breeding success, and the term {{ m }} stands for deaths at sea.

parts:
  - id: fixed
    prompt: One fixed point is $N = 0$. Find the other, $N^*$, in terms of $r$.
    marks: 2
    type: expression
    answer: Nstar
    label: N^* =
    hint: Divide $N = f(N)$ by $N$ and take logarithms.
    solution: |
      If $N = f(N)$ and $N \ne 0$, the exponential equals 1. So ${{ r - m - b*N }} = 0$ and $N^* = {{ Nstar }}$, which is
      positive when $r > {{ m }}$.
    mistakes:
      - answer: scale*(r - m - 1)
        feedback: The exponential must equal 1, so its exponent is 0.

  - id: multipliers
    prompt: Find the multipliers of the two fixed points in terms of $r$, as the pair $(f'(0), f'(N^*))$.
    marks: 3
    type: vector
    answer: multipliers
    label: (f'(0), f'(N^*)) =
    follows: [fixed]
    followsIf: diff(Nstar, r) != 0
    hint: Use the product rule. At $N^*$ the exponential equals 1.
    solution: |
      By the product rule,
      $$ f'(N) = {{ (1 - b*N)*exp(r - m - b*N) }}. $$
      So $f'(0) = {{ atZero }}$. At $N^*$ the exponential equals 1 and ${{ b*N }} = {{ r - m }}$, so $f'(N^*) = {{ atStar }}$.
    mistakes:
      - answer: "[atZero, m - r]"
        feedback: The product rule gives two terms, and you have kept only one at the second fixed point.
        credit: 0.25

  - id: range
    prompt: For which $r$ is $N^*$ positive and linearly stable? Leave out any borderline values.
    marks: 2
    type: interval
    variable: r
    answer: stable
    follows: [fixed, multipliers]
    followsIf: plausible
    hint: A fixed point of a map is linearly stable when its multiplier lies strictly between $-1$ and 1.
    solution: |
      We need $-1 < {{ atStar }} < 1$, that is, {{ stable }}. Throughout this range $N^* > 0$. At its lower end $N^*$ meets
      the fixed point 0, and at its upper end the multiplier passes through $-1$ and a cycle of period 2 appears.
    mistakes:
      - answer: r > m
        feedback: For a map the multiplier must also be greater than -1.
      - answer: r > m + 1
        feedback: A negative derivative is the test for a differential equation. For a map, look at the size of the multiplier.

  - id: behaviour
    prompt: Now let $r = {{ r0 }}$ and $N_0 = {{ N0 }}$. What does the population do in the long run?
    marks: 1
    type: choice
    options:
      - It dies out
      - It settles at a positive level, without oscillating
      - It settles at a positive level, through damped oscillations
      - It keeps oscillating
    shuffle: true
    answer: behaviour
    follows: [fixed, multipliers]
    followsIf: plausible
    hint: Check whether $N^*$ is positive, and then look at the size and sign of its multiplier.
    solution: |
      {{ if net < 0 }}Since $r < {{ m }}$, there is no positive fixed point. Each generation is at most
      $e^{ {{ net }} } \approx {{ approx(exp(net)) }}$ times the one before, so the population dies out.
      {{- else }}Here $N^* = {{ decimal(scale*net) }}$, with multiplier {{ value }}, while 0 is unstable.
      {{ if net < 1 }}The multiplier lies between 0 and 1, so the population approaches $N^*$ from one side.
      {{- else if net < 2 }}The multiplier lies between $-1$ and 0, so deviations from $N^*$ alternate in sign and shrink.
      {{- else }}The multiplier is below $-1$, so deviations from $N^*$ alternate in sign and grow. Since $f$ is bounded and
      neither fixed point attracts, the population keeps oscillating.{{ end }}{{ end }}

  - id: cobweb
    prompt: Sketch a cobweb diagram for these values of $r$ and $N_0$, with at least five steps.
    marks: 3
    type: manual
    axes: cobweb
    hint: Go vertically to the graph of $f$, then horizontally to the diagonal, and repeat.
    rubric: |
      - The diagonal, and a graph of $f$ with one hump that
        {{ if net < 0 }}stays below it{{ else }}crosses it at $N = {{ decimal(scale*net) }}${{ end }} (1 mark).
      - Steps that go vertically to the graph and horizontally to the diagonal, starting from $N_0$ (1 mark).
      - A path that agrees with the behaviour found in (d) (1 mark).
    solution: |
      The graph of $f$ has its top at $N = {{ scale }}$, where $f \approx {{ approx(scale*exp(net - 1)) }}$. The first steps are
      $N_1 \approx {{ first }}$ and $N_2 \approx {{ second }}$.
      {{ figures.cobweb }}

examples:
  - parameters: {m: 0.5, scale: 20, net: 1.6}
    answers:
      fixed: 20r - 10
      multipliers: (e^(r - 0.5), 1.5 - r)
      range: 0.5 < r < 2.5
      behaviour: It settles at a positive level, through damped oscillations
  - parameters: {m: 1, scale: 50, net: 2.3}
    answers: {fixed: 50(r - 1), multipliers: "(e^r/e, 2 - r)", range: "(1, 3)", behaviour: It keeps oscillating}
  - parameters: {m: 1, scale: 10, net: 0.6}
    answers: {behaviour: "It settles at a positive level, without oscillating"}
  - parameters: {m: 1, scale: 10, net: -0.3}
    answers: {behaviour: It dies out}
