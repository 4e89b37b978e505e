format: 1
id: logistic-seasonal
title: Logistic growth with seasons
topic: single-species
tags: [logistic, seasonal, separable]
minutes: 20

parameters:             # the mean rate is drawn first, so that all three fates occur
  trend: {choose: [-1, 0, 1]}
  pace: {from: 0.2, to: 0.5, step: 0.1}
  c: {from: 2, to: 6, step: 0.4}
  phase: {choose: [1, -1]}      # 1 if the best season starts the year, -1 if it is in the middle
  K: {from: 200, to: 1200, step: 100}
  share: {choose: [0.1, 0.2, 0.25, 0.4]}
  later: {from: 1.25, to: 3.75, step: 0.5}
  animal: {choose: [voles in a meadow, field mice on a farm, shrews in a wood]}

let:
  d: decimal(c/2 - trend*pace)
  rate: if(phase = 1, c*cos(pi*t)^2 - d, c*sin(pi*t)^2 - d)
  N0: share*K
  mean: decimal(c/2 - d)
  swing: decimal(phase*c/2)
  height: decimal(phase*c/4)
  R: mean*t + height*sin(2*pi*t)/pi
  A: decimal((K - N0)/N0)
  curve: K/(1 + A*exp(decimal(expand(-R))))
  exponent: approx(subs(R, t, later))
  size: approx(subs(curve, t, later))
  fate: >-
    if(mean > 0, "It tends to the carrying capacity",
    if(mean < 0, "It dies out", "It repeats the same cycle every year"))
  # R is followed only if its slope is still bounded and swinging long after the start.
  seasonal: abs(subs(diff(R, t), t, 100.3)) < 10*c and abs(subs(diff(R, t, 2), t, 100.3)) > 0.01

figures:
  course:
    type: time-series
    curves: curve
    names: population
    points: [[later, size]]
    levels: K
    range: [0, if(trend = 0, 6, 12)]
    xlabel: $t$ (years)
    ylabel: $N$
    caption: The square marks the answer to (d), and the pale line the carrying capacity.

statement: |
  The number $N$ of {{ animal }} rises in the breeding season and falls in the rest of the year. With $t$ in years,
  $$ \frac{dN}{dt} = r(t) N \left( 1 - \frac{N}{ {{ K }} } \right), \qquad r(t) = {{ rate }}, \qquad N(0) = {{ N0 }}. $$

parts:
  - id: mean
    prompt: Find the mean $\bar r$ of $r(t)$ over one year.
    marks: 2
    type: number
    answer: mean
    label: \bar r =
    unit: per year
    hint: Use a double-angle formula to write $r(t)$ in terms of $\cos 2\pi t$.
    solution: |
      Since ${{ if phase = 1 }}\cos^2 \pi t = \frac{1}{2} (1 + \cos 2\pi t){{ else }}\sin^2 \pi t = \frac{1}{2} (1 -
      \cos 2\pi t){{ end }}$,
      $$ r(t) = {{ mean + swing*cos(2*pi*t) }}. $$
      The cosine averages to zero over a year, so $\bar r = {{ mean }}$.
    mistakes:
      - answer: -d
        feedback: The square of a sine or cosine does not average to zero.

  - id: integral
    prompt: Find $R(t) = \int_0^t r(s) \, ds$ as a function of $t$.
    marks: 2
    type: expression
    answer: R
    label: R(t) =
    follows: [mean]
    followsIf: abs(mean) <= c
    hint: Integrate the double-angle form term by term.
    solution: |
      The integral of $\cos 2\pi s$ from 0 to $t$ is $(\sin 2\pi t)/(2\pi)$, so
      $$ R(t) = {{ R }}. $$
    mistakes:
      - answer: mean*t + swing*sin(2*pi*t)
        feedback: Differentiate your answer to check it. The chain rule brings out a factor.

  - id: curve
    prompt: Solve the equation. Write $N$ out in full as a function of $t$, without using the letter $R$.
    marks: 3
    type: expression
    answer: curve
    label: N(t) =
    follows: [mean, integral]
    followsIf: seasonal
    hint: The variables still separate, and $R(t)$ takes the place of $rt$.
    solution: |
      Separate the variables and use partial fractions:
      $$ \int \left( \frac{1}{N} + \frac{1}{ {{ K }} - N} \right) dN = \int r(t) \, dt, \qquad
      \ln \frac{N}{ {{ K }} - N} = R(t) + C. $$
      So $({{ K }} - N)/N = Ae^{-R(t)}$. Since $R(0) = 0$ and $N(0) = {{ N0 }}$, we have $A = {{ A }}$ and
      $$ N(t) = \frac{ {{ K }} }{1 + {{ A }} e^{-R(t)} }, $$
      with $R(t)$ as in (b).
    mistakes:
      - answer: K/(1 + A*exp(-rate*t))
        feedback: The rate varies, so the exponent is its integral and not the rate times t.

  - id: size
    prompt: Find the population at $t = {{ later }}$, to one decimal place.
    marks: 1
    type: number
    answer: size
    unit: animals
    tolerance: {relative: 0.005, absolute: 0.1}
    follows: [mean, integral, curve]
    followsIf: >-
      seasonal and N0/4 < subs(curve, t, 0) < 4*N0 and diff(curve, t, 3) != 0 and 0.1 < size < 0.999*K
      and abs(size - subs(curve, t, 0)) > 0.1
    hint: The angle is in radians.
    solution: |
      At this time $\sin 2\pi t = {{ round(sin(2*pi*later)) }}$, so $R \approx {{ exponent }}$ and
      $N = {{ K }}/(1 + {{ A }} e^{-R}) \approx {{ size }}$.

  - id: fate
    prompt: What happens to the population in the long run?
    marks: 1
    type: choice
    options: [It tends to the carrying capacity, It dies out, It repeats the same cycle every year, It grows without bound]
    shuffle: true
    answer: fate
    follows: [mean]
    followsIf: abs(mean) <= c
    hint: What does $R(t)$ do as $t \to \infty$?
    solution: |
      {{ if mean > 0 }}Since $\bar r > 0$ and the sine is bounded, $R(t) \to \infty$. So $e^{-R} \to 0$ and $N \to {{ K }}$:
      the seasonal swings fade as the population nears its capacity.
      {{- else if mean < 0 }}Since $\bar r < 0$ and the sine is bounded, $R(t) \to -\infty$. So $e^{-R} \to \infty$ and
      $N \to 0$: the breeding season does not make up for the rest of the year.
      {{- else }}Since $\bar r = 0$, $R(t)$ has period 1, and so has $N$: each year's gains and losses cancel exactly.{{ end }}
      {{ figures.course }}

examples:
  - parameters: {trend: 1, pace: 0.4, c: 4, phase: 1, K: 500, share: 0.2, later: 1.25, animal: voles}
    answers:
      mean: 0.4
      integral: 0.4t + sin(2 pi t)/pi
      curve: 500/(1 + 4exp(-0.4t - sin(2 pi t)/pi))
      size: 180.9
      fate: It tends to the carrying capacity
  - parameters: {trend: 0, pace: 0.4, c: 2, phase: -1, K: 400, share: 0.25, later: 1.75, animal: voles}
    answers: {mean: 0, integral: -sin(2 pi t)/(2 pi), size: 112.4, fate: It repeats the same cycle every year}
  - parameters: {trend: -1, pace: 0.2, c: 4, phase: -1, K: 500, share: 0.2, later: 1.25, animal: voles}
    answers: {mean: -0.2, size: 62.0, fate: It dies out}
