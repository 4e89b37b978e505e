format: 1
id: tumour-gompertz
title: Gompertz growth of a tumour
topic: cells
tags: [gompertz, tumour, treatment]
minutes: 20

symbols: {V: positive, t: positive}

parameters:
  V0: {choose: [10, 20, 25, 30, 40, 50, 60, 80]}
  fold: {choose: [15, 20, 24, 30, 35, 40, 45, 50, 60, 75, 80, 100]}     # K/V0
  r: {from: 0.04, to: 0.2, step: 0.01}
  part: {choose: [0.1, 0.2, 0.3, 0.4, 0.5, 0.6]}                        # the share of K at which treatment starts
  dose: {choose: [0.4, 0.5, 0.6, 0.8, 1.2, 1.5, 2, 2.5]}                # c/r

let:
  K: V0*fold
  V1: K*part
  c: decimal(dose*r)
  model: ode(r*V*ln(K/V), V)
  curve: K*exp(-exp(-r*t)*ln(fold))
  final: limit(curve, t, inf)
  fastest: approx(solve(curve = K/e, t)[1])
  least: r*ln(K/V1)
  treated: positive(equilibria(ode(r*V*ln(K/V) - c*V, V)))[1]
  # A curve is followed only if it starts small and levels off.
  plausible: 0 < subs(curve, t, 0) < K/4 and K/20 < subs(curve, t, 500) < 10*K and diff(curve, t, 2) != 0

require:
  - K >= 500 and K <= 4000 and mod(V1, 10) = 0
  - abs(dose - ln(1/part)) > 0.2

figures:
  growth:
    type: time-series
    curves: curve
    names: untreated
    points: [[fastest, K/e]]
    levels: [K, treated]
    range: [0, (ln(ln(fold)) + 4)/r]
    xlabel: $t$ (days)
    ylabel: $V$ (mm³)
    caption: The square marks the fastest growth. The pale lines are the limits without and with the drug.

statement: |
  A tumour in a laboratory model has the volume $V$ mm³ after $t$ days, where
  $$ {{ model }}, \qquad V(0) = {{ V0 }}. $$

parts:
  - id: curve
    prompt: Find $V(t)$, in terms of $t$.
    marks: 4
    type: expression
    answer: curve
    label: V(t) =
    hint: Put $u = \ln({{ K }}/V)$, and find the equation that $u$ obeys.
    solution: |
      Put $u = \ln({{ K }}/V)$. Then
      $$ \frac{du}{dt} = -\frac{1}{V} \frac{dV}{dt} = -{{ r }} u, \qquad u(0) = \ln \frac{ {{ K }} }{ {{ V0 }} } = \ln {{ fold }}. $$
      So $u = e^{ {{ -r*t }} } \ln {{ fold }}$, and since $V = {{ K }} e^{-u}$,
      $$ V(t) = {{ K }} \exp \left( -e^{ {{ -r*t }} } \ln {{ fold }} \right). $$
    mistakes:
      - answer: K/(1 + (fold - 1)*exp(-r*t))
        feedback: That solves the logistic equation, which has no logarithm in it.
      - answer: K*exp(exp(-r*t)*ln(fold))
        feedback: Check your formula at t = 0.

  - id: final
    prompt: Find the limit of $V(t)$ as $t \to \infty$.
    marks: 1
    type: number
    answer: final
    unit: mm³
    follows: [curve]
    followsIf: plausible
    hint: What happens to the inner exponential?
    solution: Since $e^{ {{ -r*t }} } \to 0$, the volume tends to ${{ K }} e^0 = {{ final }}$ mm³.

  - id: fastest
    prompt: At what time is $dV/dt$ greatest?
    marks: 3
    type: number
    answer: fastest
    label: t =
    unit: days
    tolerance: {figures: 3, relative: 0.005}
    follows: [curve]
    followsIf: plausible
    hint: First find the volume at which the right-hand side is greatest.
    solution: |
      The derivative of the right-hand side with respect to $V$ is ${{ r }} (\ln({{ K }}/V) - 1)$. It changes from positive
      to negative at $V = {{ K }}/e$, which is the point of inflection of $V(t)$. There $u = 1$, so
      $$ e^{ {{ -r*t }} } \ln {{ fold }} = 1, \qquad t = \frac{\ln(\ln {{ fold }})}{ {{ r }} } \approx {{ fastest }} \text{ days}. $$
    mistakes:
      - answer: ln(ln(fold)/ln(2))/r
        feedback: Growth is fastest at half the limit for a logistic curve, but not for this one.
      - answer: K/e
        feedback: That is the volume at which growth is fastest. The question asks when it is reached.

  - id: least
    prompt: |
      A drug kills tumour cells, which adds a term $-cV$ to $dV/dt$. Treatment starts when $V = {{ V1 }}$.
      Above what value of $c$ does the tumour shrink?
    marks: 2
    type: number
    answer: least
    label: c =
    unit: per day
    tolerance: {figures: 3, relative: 0.005}
    hint: The new $dV/dt$ must be negative at that volume.
    solution: |
      Now $dV/dt = V({{ r }} \ln({{ K }}/V) - c)$. At $V = {{ V1 }}$ this is negative when
      $$ c > {{ r }} \ln \frac{ {{ K }} }{ {{ V1 }} } \approx {{ approx(least) }} \text{ per day}. $$
    mistakes:
      - answer: least*V1
        feedback: That is the volume that must be removed each day. The drug removes c times V.

  - id: treated
    prompt: The drug is given for ever, with $c = {{ c }}$ per day. To what volume does the tumour tend?
    marks: 2
    type: number
    answer: treated
    unit: mm³
    tolerance: {figures: 3, relative: 0.005}
    hint: Find the positive equilibrium of the new equation.
    solution: |
      The rate is zero when $\ln({{ K }}/V) = {{ c }}/{{ r }} = {{ dose }}$, positive below that volume and negative above it. So
      $$ V \to {{ K }} e^{ {{ -dose }} } \approx {{ approx(treated) }} \text{ mm}^3. $$
      {{ if c > least }}This dose is above the threshold, so the tumour shrinks from {{ V1 }} mm³, but it never disappears.
      {{- else }}This dose is below the threshold, so the tumour goes on growing from {{ V1 }} mm³, though to a lower limit.{{ end }}
      {{ figures.growth }}
    mistakes:
      - answer: 0
        feedback: The growth rate per cell rises without bound as the tumour shrinks, so this drug cannot remove it.

examples:
  - parameters: {V0: 50, fold: 20, r: 0.1, part: 0.5, dose: 2}
    answers: {curve: 1000*(1/20)^(e^(-0.1t)), final: 1000, fastest: 10.97, least: 0.0693, treated: 135.3}
  - parameters: {V0: 20, fold: 100, r: 0.05, part: 0.1, dose: 0.5}
    answers: {curve: 20exp(4.605(1 - e^(-t/20))), final: 2000, fastest: 30.54, least: 0.1151, treated: 1213}
