format: 1
id: logistic-forecast
title: A logistic forecast
topic: single-species
tags: [logistic, forecasting]
minutes: 18

symbols: {N: positive, t: positive}

parameters:             # the capacity and the shares of it are drawn first, so that every size is whole
  capacity: {choose: [40, 50, 80, 100, 160, 200, 250, 400, 500]}
  a: {from: 0.02, to: 0.09, step: 0.01}
  share: {choose: [0.1, 0.125, 0.2, 0.25, 0.4, 1.25, 1.6, 2]}
  step: {from: 0, to: 3}
  later: {from: 10, to: 30, step: 5}
  year: {from: 1990, to: 2020, step: 5}

let:
  b: a/capacity
  N0: share*capacity
  target: capacity*if(share < 1, 0.6 + 0.1*step, 1.05 + 0.05*min(step, 2))
  model: ode(a*N - b*N^2, N)
  K: max(equilibria(model))
  A: decimal((K - N0)/N0)
  curve: K/(1 + A*exp(-a*t))
  forecast: approx(subs(curve, t, later))
  growth: A*target/(K - target)     # e^(at) when the target is reached
  wait: approx(solve(curve = target, t)[1])
  date: round(year + wait, 1)
  # A made-up capacity, or a curve such as 25 + t, is not followed.
  plausible: capacity/10 <= K <= 10*capacity and K != N0 and N0/4 < subs(curve, t, 0) < 4*N0 and diff(curve, t, 3) != 0

require:
  - mod(N0, 1) = 0 and mod(target, 1) = 0
  - (1/share - 1)*target/(capacity - target) < exp(90*a)    # the date is within 90 years

figures:
  course:
    type: time-series
    system: model
    start: N0
    points: [[later, forecast], [wait, target]]
    levels: K
    range: [0, 1.4*max(later, wait, 3/a)]
    xlabel: $t$ (years after {{ year }})
    ylabel: $N$ (thousands)
    caption: The squares mark the answers to (c) and (d), and the pale line the carrying capacity.

statement: |
  The population $N$ of a district, in thousands, obeys
  $$ {{ model }}, $$
  where $t$ is the time in years after the start of {{ year }}. At that time $N = {{ N0 }}$.

parts:
  - id: capacity
    prompt: Find the carrying capacity $K$, in thousands.
    marks: 1
    type: number
    answer: K
    label: K =
    unit: thousand
    hint: It is the positive size at which $dN/dt = 0$.
    solution: |
      The right-hand side is $N({{ a - b*N }})$, which is zero at $N = 0$ and at $K = {{ a }}/{{ b }} = {{ K }}$.
    mistakes:
      - answer: b/a
        feedback: That is upside down. Find where the right-hand side is zero.

  - id: curve
    prompt: Solve the equation to find $N$ as a function of $t$.
    marks: 4
    type: expression
    answer: curve
    label: N(t) =
    follows: [capacity]
    followsIf: plausible
    hint: Write the equation as $dN/dt = {{ a }} N(1 - N/K)$, separate the variables and use partial fractions.
    solution: |
      The equation is $dN/dt = {{ a }} N (1 - N/{{ K }})$. Separate the variables and use partial fractions:
      $$ \int \left( \frac{1}{N} + \frac{1}{ {{ K }} - N} \right) dN = \int {{ a }} \, dt, \qquad
      \ln \left| \frac{N}{ {{ K }} - N} \right| = {{ a*t }} + C. $$
      So $({{ K }} - N)/N = A {{ exp(-a*t) }}$, and $N(0) = {{ N0 }}$ gives $A = {{ A }}$. Solving for $N$,
      $$ N(t) = {{ curve }}. $$
      {{ if share > 1 }}The population starts above the capacity, so it falls towards it.{{ end }}
    mistakes:
      - answer: N0*exp(a*t)
        feedback: That ignores the crowding term.
      - answer: K/(1 + (K/N0)*exp(-a*t))
        feedback: The form is right, but check your constant by putting t = 0.
        credit: 0.5

  - id: forecast
    prompt: Forecast the population at the start of {{ year + later }}, in thousands.
    marks: 2
    type: number
    answer: forecast
    unit: thousand
    tolerance: {figures: 3, relative: 0.003}
    follows: [capacity, curve]
    followsIf: plausible and forecast > 0 and abs(forecast - subs(curve, t, 0)) > 0.01*N0
    hint: Put the number of years since the start of {{ year }} into your solution.
    solution: |
      Here $t = {{ later }}$, so
      $$ N({{ later }}) = \frac{ {{ K }} }{ 1 {{ if A > 0 }}+{{ else }}-{{ end }} {{ decimal(abs(A)) }}
      e^{ {{ decimal(-a*later) }} } }
      \approx {{ forecast }}. $$

  - id: date
    prompt: |
      When does the population {{ if share < 1 }}reach{{ else }}fall to{{ end }} {{ target }} thousand? Give the date as
      a year to one decimal place, so that {{ year }}.5 would mean the middle of {{ year }}.
    marks: 3
    type: number
    answer: date
    tolerance: {absolute: 0.25}
    follows: [capacity, curve]
    followsIf: plausible and wait > 0 and subs(curve, t, 1000) < 20*capacity
    hint: Set $N(t) = {{ target }}$, isolate the exponential and take logarithms.
    solution: |
      Put $N = {{ target }}$ in $({{ K }} - N)/N = {{ A*exp(-a*t) }}$ and rearrange:
      $$ {{ exp(a*t) }} = {{ fraction(growth) }}, \qquad t = \frac{ {{ ln(fraction(growth)) }} }{ {{ a }} }
      \approx {{ wait }}. $$
      Adding {{ year }} gives the date {{ date }}.
      {{ figures.course }}
    mistakes:
      - answer: wait
        feedback: That is the number of years that pass. The question asks for the date.
        credit: 0.75

examples:
  - parameters: {capacity: 200, a: 0.05, share: 0.2, step: 2, later: 20, year: 2000}
    answers: {capacity: 200, curve: 200e^(t/20)/(4 + e^(t/20)), forecast: 80.9, date: 2055.5}
  - parameters: {capacity: 100, a: 0.04, share: 2, step: 1, later: 25, year: 2010}
    answers: {capacity: 100, curve: 200/(2 - e^(-0.04t)), forecast: 122.5, date: 2052.6}
