format: 1
id: sir-final-size
title: The final size of an epidemic
topic: epidemics
tags: [sir, first-integral, final-size]
minutes: 25

symbols: {S: positive, I: positive, rho: positive}

parameters:
  S0: {from: 300, to: 1500, step: 20}
  I0: {from: 2, to: 12}
  left: {from: ceil(S0/20), to: floor(0.4*S0)}     # those who escaped
  days: {choose: [2, 4, 5, 8, 10]}
  multiple: {choose: [0.4, 0.5, 1.8, 2, 2.2, 2.5, 2.8]}   # roughly R0 in the second outbreak
  I1: {from: 5, to: 15}
  place: {choose: [mining town, army camp, island community]}

let:
  N: S0 + I0
  curve: N - S + rho*ln(S/S0)
  removal: approx(solve(subs(curve, S, left) = 0, rho)[1])
  gamma: decimal(1/days)
  beta: gamma/removal
  observed: approx((N - left)/ln(S0/left))   # the true ratio, which a student's own must not replace on the sheet
  S1: 10*round(multiple*observed/10)
  escape: final_size(S1, I1, removal)
  escaped: round(escape)
  next: S1*exp(-(S1 + I1 - S)/removal)
  guess: if(multiple > 1, 0, S1)
  first: approx(subs(next, S, guess))
  second: approx(subs(next, S, first))
  third: approx(subs(next, S, second))
  height: N - observed + observed*ln(observed/S0)
  other: if(multiple > 1, S1 + I1 - observed + observed*ln(observed/S1), I1)
  # A slipped decimal point is followed; a wilder answer is not.
  plausible: observed/20 < removal < 20*observed

require:
  - abs(S1 - S0) >= 0.15*S0

figures:
  plane:
    type: phase-portrait
    system: ode([-beta*S*I, beta*S*I - gamma*I], [S, I])
    starts: [[S0, I0], [S1, I1]]
    points: [[left, 0], [escape, 0]]
    nullclines: false
    curves: S = removal
    names: $S = \rho$
    window: [[0, 1.1*max(S0, S1)], [0, 1.25*max(height, other)]]
    caption: Both outbreaks run from right to left, and end at the squares.

statement: |
  An outbreak in one {{ place }} began with {{ I0 }} infected and {{ S0 }} susceptible people. When it was over,
  {{ left }} had escaped infection. Model it, with $t$ in days, by
  $$ \frac{dS}{dt} = -\beta SI, \qquad \frac{dI}{dt} = \beta SI - \gamma I, $$
  and write $\rho = \gamma/\beta$.

parts:
  - id: curve
    prompt: Find $I$ during this outbreak, in terms of $S$ and $\rho$ (typed as rho).
    marks: 3
    type: expression
    answer: curve
    label: I =
    hint: Divide one equation by the other to find $dI/dS$, and fix the constant from the start of the outbreak.
    solution: |
      Dividing the equations gives $dI/dS = -1 + \rho/S$, so $I + S - \rho \ln S$ is constant. At the start it is
      ${{ N }} - \rho \ln {{ S0 }}$, so
      $$ I = {{ N }} - S + \rho \ln \frac{S}{ {{ S0 }} }. $$
    mistakes:
      - answer: S0 - S + rho*ln(S/S0)
        feedback: Check your formula at the start of the outbreak, when some people are already infected.
        credit: 0.5
      - answer: N - S - rho*ln(S/S0)
        feedback: Check the sign of the logarithm by differentiating your answer.

  - id: removal
    prompt: Estimate $\rho$ from the number who escaped.
    marks: 2
    type: number
    answer: removal
    label: \rho =
    unit: people
    tolerance: {figures: 3, relative: 0.005}
    follows: [curve]
    followsIf: plausible and diff(diff(curve, rho), S, 2) != 0
    hint: The outbreak is over when $I = 0$.
    solution: |
      At the end $I = 0$ and $S = {{ left }}$, so
      $$ \rho = \frac{ {{ N }} - {{ left }} }{\ln({{ S0 }}/{{ left }})} \approx {{ removal }}. $$
    mistakes:
      - answer: (N - left)/log10(S0/left)
        feedback: Use the natural logarithm.
      - answer: left
        feedback: The number infected peaks when S equals rho, but S goes on falling after that.

  - id: beta
    prompt: A case is infectious for {{ days }} days on average. Estimate the contact rate $\beta$, per person per day.
    marks: 2
    type: number
    answer: beta
    label: \beta =
    unit: per person per day
    tolerance: {figures: 3, relative: 0.005}
    follows: [removal]
    followsIf: plausible
    hint: The mean infectious period is $1/\gamma$.
    solution: |
      The removal rate is $\gamma = 1/{{ days }} = {{ gamma }}$ per day, so
      $\beta = \gamma/\rho \approx {{ gamma }}/{{ removal }} \approx {{ beta }}$.
    mistakes:
      - answer: days/removal
        feedback: The removal rate is the reciprocal of the infectious period.

  - id: escape
    prompt: |
      In another {{ place }}, with the same $\beta$ and $\gamma$, an outbreak begins with {{ I1 }} infected and {{ S1 }} susceptible
      people. How many escape infection? Solve the equation numerically, and answer to the nearest whole number.
    marks: 3
    type: number
    answer: escaped
    unit: people
    tolerance: {absolute: 1, relative: 0.01}
    follows: [removal]
    followsIf: removal > S1/6 and removal < 5*S1
    hint: Put $I = 0$ in the curve for the new outbreak, rearrange it as $S = g(S)$ with an exponential in $g$, and iterate.
    solution: |
      Now $I = {{ S1 + I1 }} - S + \rho \ln(S/{{ S1 }})$. Putting $I = 0$ and rearranging,
      $$ S = {{ S1 }} \exp \left( -\frac{ {{ S1 + I1 }} - S}{ {{ removal }} } \right). $$
      {{ if multiple > 1 }}Since ${{ S1 }} > \rho$ there is an epidemic, and the root that we need is below $\rho$.
      {{- else }}Since ${{ S1 }} < \rho$ there is no epidemic, and the root that we need is a little below {{ S1 }}.{{ end }}
      Put $S = {{ guess }}$ into the right-hand side, and repeat with each result. This gives
      ${{ first }}$, ${{ second }}$, ${{ third }}$ and so on, which converge to ${{ escape }}$. About {{ escaped }} people escape.
      {{ figures.plane }}
    mistakes:
      - answer: S1 - escape
        when: abs(S1 - 2*escape) > 5
        feedback: That is the number who catch the infection. The question asks how many do not.
      - answer: removal
        feedback: An outbreak ends when I reaches zero, not when S reaches the threshold.

examples:
  - parameters: {S0: 1000, I0: 10, left: 200, days: 4, multiple: 2.5, I1: 10, place: camp}   # 1260 susceptibles in (d)
    answers: {curve: 1010 - S + rho ln(S) - rho ln(1000), removal: 503.3, beta: 0.0004967, escape: 131}
  - parameters: {S0: 600, I0: 5, left: 60, days: 5, multiple: 0.5, I1: 12, place: camp}      # 120 susceptibles in (d)
    answers: {curve: 605 - S - rho ln(600/S), removal: 236.7, beta: 0.000845, escape: 109}
