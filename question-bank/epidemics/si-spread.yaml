format: 1
id: si-spread
title: An infection without recovery
topic: epidemics
tags: [si, logistic, epidemics]
minutes: 15

symbols: {S: positive, I: positive, t: positive}

parameters:             # the early growth rate is drawn first, so that the exponent is a short decimal
  N: {choose: [200, 250, 400, 500, 800, 1000, 1250, 2000, 2500, 4000, 5000]}
  I0: {choose: [2, 4, 5, 8, 10, 20, 25, 40, 50]}
  r: {from: 0.1, to: 0.9, step: 0.05}
  crop:
    choose:
      - {place: a glasshouse, hosts: tomato plants}
      - {place: a nursery, hosts: young vines}
      - {place: a field, hosts: potato plants}

let:
  beta: decimal(r/N)
  model: ode([-beta*S*I, beta*S*I], [S, I])
  rate: beta*I*(N - I)
  curve: decimal(solution(ode(rate, I), I0))
  odds: (N - I0)/I0
  half: approx(solve(curve = N/2, t)[1])
  busiest: decimal(subs(rate, I, N/2))
  final: limit(curve, t, inf)
  # A rate is followed only if the virus spreads, and a curve only if it starts small and levels off.
  logistic: diff(rate, I, 2) < 0 and subs(rate, I, I0) > 0 and busiest > 0
  sigmoid: 0 < subs(curve, t, 0) < N/4 and N/2 < subs(curve, t, 200) < 10*N and diff(curve, t, 2) != 0

require:
  - mod(N, I0) = 0 and N >= 20*I0 and N <= 500*I0
  - mod(r*10^6, N) = 0

figures:
  course:
    type: time-series
    curves: [curve, N - curve]
    names: [infected, susceptible]
    points: [[half, N/2]]
    levels: N
    range: [0, 2.2*half]
    xlabel: $t$ (weeks)
    ylabel: plants
    caption: The square marks the moment at which half the plants are infected.

statement: |
  A virus spreads among the {{ N }} {{ hosts }} in {{ place }}. An infected plant neither recovers nor dies.
  With $t$ in weeks, the numbers $S$ of susceptible and $I$ of infected plants obey
  $$ {{ model }}. $$
  At $t = 0$ there are {{ I0 }} infected plants.

parts:
  - id: rate
    prompt: Write $dI/dt$ in terms of $I$ alone.
    marks: 1
    type: expression
    answer: rate
    label: dI/dt =
    hint: Add the two equations. What does that say about $S + I$?
    solution: |
      Adding the equations shows that $S + I$ is constant, so $S = {{ N }} - I$ and
      $$ \frac{dI}{dt} = {{ beta*I*(N - I) }}. $$
    mistakes:
      - answer: beta*(N - I0)*I
        feedback: The number of susceptibles does not stay at its first value. It falls as I rises.

  - id: curve
    prompt: Find $I(t)$, in terms of $t$.
    marks: 4
    type: expression
    answer: curve
    label: I(t) =
    follows: [rate]
    followsIf: logistic
    hint: The equation is logistic. Separate the variables and use partial fractions.
    solution: |
      Separate the variables, multiply by {{ N }} and split into partial fractions:
      $$ \int \left( \frac{1}{I} + \frac{1}{ {{ N }} - I} \right) dI = \int {{ r }} \, dt, \qquad
      \ln \frac{I}{ {{ N }} - I} = {{ r*t }} + C. $$
      So $({{ N }} - I)/I = Ae^{ {{ -r*t }} }$, and $I(0) = {{ I0 }}$ gives $A = {{ N - I0 }}/{{ I0 }} = {{ odds }}$. Solving for $I$,
      $$ I(t) = {{ curve }}. $$
    mistakes:
      - answer: I0*exp(r*t)
        feedback: That holds only at first, while nearly every plant is susceptible.
      - answer: N/(1 + odds*exp(-beta*t))
        feedback: Check the exponent. The partial fractions bring in a factor of the total number of plants.

  - id: half
    prompt: When are half of the plants infected?
    marks: 2
    type: number
    answer: half
    label: t =
    unit: weeks
    tolerance: {figures: 3, relative: 0.003}
    follows: [rate, curve]
    followsIf: logistic and sigmoid
    hint: Set $I(t)$ equal to half the total, and take logarithms.
    solution: |
      $I = {{ N/2 }}$ when the denominator is 2, that is, when ${{ odds }} e^{ {{ -r*t }} } = 1$. So
      $$ t = \frac{\ln {{ odds }} }{ {{ r }} } \approx {{ half }} \text{ weeks}. $$
    mistakes:
      - answer: ln(N/(2*I0))/r
        feedback: That assumes exponential growth all the way. The spread slows as susceptible plants run out.

  - id: busiest
    prompt: At what rate are plants being infected at that moment?
    marks: 1
    type: number
    answer: busiest
    unit: plants per week
    follows: [rate]
    followsIf: logistic
    hint: Use the differential equation, not its solution.
    solution: |
      With $S = I = {{ N/2 }}$, the rate is ${{ beta }} \times {{ N/2 }} \times {{ N/2 }} = {{ busiest }}$ plants per week.
      This is the top of the parabola in $I$, so the virus never spreads faster.

  - id: final
    prompt: Find the limit of $I(t)$ as $t \to \infty$.
    marks: 1
    type: number
    answer: final
    unit: plants
    follows: [rate, curve]
    followsIf: logistic and sigmoid
    hint: What happens to the exponential in your solution?
    solution: |
      The exponential tends to 0, so $I \to {{ final }}$. Without recovery there is no threshold: every plant is infected in the end.
      {{ figures.course }}
    mistakes:
      - answer: N - I0
        when: I0 >= 0.01*N
        feedback: The plants that were infected at the start are still infected.

examples:
  - parameters: {N: 500, I0: 5, r: 0.4, place: a field, hosts: plants}
    answers:
      rate: 0.4I - 0.0008I^2
      curve: 500e^(0.4t)/(99 + e^(0.4t))
      half: 11.49
      busiest: 50
      final: 500
