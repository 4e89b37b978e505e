format: 1
id: sir-threshold
title: The epidemic threshold
topic: epidemics
tags: [sir, threshold, vaccination]
minutes: 20

symbols: {S: positive, I: positive}

parameters:             # the threshold is drawn first, so that the contact rate is a short decimal
  threshold: {choose: [100, 125, 160, 200, 250, 320, 400, 500, 625, 800, 1000, 1250]}
  gamma: {choose: [0.1, 0.2, 0.25, 0.4, 0.5]}
  S0: {from: 200, to: 2400, step: 20}
  I0: {from: 2, to: 20}
  more: {from: 1500, to: 6000, step: 100}   # a second community, always above the threshold
  place: {choose: [In a boarding school, In a village, On a cruise ship, In an army camp]}

let:
  beta: gamma/threshold
  model: ode([-beta*S*I, beta*S*I - gamma*I], [S, I])
  rho: gamma/beta
  R0: decimal(S0/rho)
  spreads: R0 > 1
  outcome: if(spreads, "An epidemic occurs", "The infection dies out from the start")
  formula: S0 + I0 - rho + rho*ln(rho/S0)
  peak: if(S0 > rho, approx(formula), I0)
  share: approx(100*(1 - rho/more))
  # A slipped decimal point is followed; a wilder threshold makes the later parts trivial.
  plausible: threshold/10 <= rho <= 10*threshold

require:
  - S0/threshold >= 0.5 and S0/threshold <= 6
  - abs(S0/threshold - 1) > 0.2
  - rho > 0

figures:
  course: {type: time-series, system: model, start: [S0, I0], xlabel: $t$ (days), ylabel: people}
  plane:
    type: phase-portrait
    system: model
    starts: [[S0, I0]]
    nullclines: false
    curves: S = rho
    names: $S = \rho$
    window: [[0, 1.15*max(S0, rho)], [0, 1.3*peak]]

statement: |
  {{ place }}, {{ I0 }} people fall ill while {{ S0 }} are susceptible. Those who recover are immune.
  With $t$ in days, the numbers $S$ of susceptible and $I$ of infected people obey
  $$ {{ model }}. $$

parts:
  - id: rho
    prompt: Find the relative removal rate $\rho$, the value of $S$ above which $I$ grows.
    marks: 2
    type: number
    answer: rho
    label: \rho =
    unit: people
    hint: Factorise $dI/dt$.
    solution: |
      Since $dI/dt = ({{ beta*S - gamma }}) I$, the number infected grows only while $S$ is above
      $\rho = {{ gamma }} / {{ beta }} = {{ rho }}$.
    mistakes:
      - answer: beta/gamma
        feedback: That is upside down. Divide the removal rate by the contact rate.

  - id: R0
    prompt: Find the reproduction number $R_0$, the number of people whom one case infects while $S = {{ S0 }}$.
    marks: 1
    type: number
    answer: R0
    label: R_0 =
    follows: [rho]
    followsIf: plausible
    hint: Multiply the rate at which one case infects others by the mean length of an illness.
    solution: |
      One case infects ${{ beta }} S$ people a day, for $1/{{ gamma }}$ days on average. So
      $R_0 = S(0)/\rho = {{ S0 }} / {{ rho }} = {{ R0 }}$.

  - id: outcome
    prompt: What happens to the number infected?
    marks: 1
    type: choice
    options: [An epidemic occurs, The infection dies out from the start, The infection stays at a steady level]
    shuffle: true
    answer: outcome
    follows: [R0]
    followsIf: 0.05 <= R0 <= 60 and R0 != 1
    hint: Compare $R_0$ with 1.
    solution: |
      {{ if spreads }}Since $R_0 > 1$, $I$ rises at first: there is an epidemic. It ends when too few susceptibles are left.
      {{- else }}Since $R_0 < 1$ and $S$ can only fall, $I$ decreases from the start.{{ end }}

  - id: peak
    prompt: Find the greatest number of people who are infected at one time. The nearest whole number will do.
    marks: 4
    type: number
    answer: peak
    unit: people
    tolerance: {figures: 3, absolute: 0.5}
    follows: [rho]
    followsIf: plausible and (rho < S0 or rho <= 2*threshold)   # above S0 there is no peak to work out
    hint: Divide one equation by the other to find $dI/dS$, and think about where $I$ is largest.
    solution: |
      {{ if spreads }}
      Dividing the equations gives $dI/dS = -1 + \rho/S$, so $I + S - \rho \ln S$ keeps its starting value,
      ${{ I0 }} + {{ S0 }} - \rho \ln {{ S0 }}$. The peak is at $S = \rho$, where
      $$ I_{\max} = {{ S0 + I0 }} - {{ rho }} + {{ rho }} \ln \frac{ {{ rho }} }{ {{ S0 }} } \approx {{ approx(peak) }}. $$
      {{ else }}
      The formula for a peak at $S = \rho$ does not apply, because $S$ starts below $\rho$ and never reaches it.
      The number infected only falls, so its greatest value is the first, {{ I0 }}.
      {{ end }}
      {{ figures.course }}
      {{ figures.plane }}
    mistakes:
      - answer: formula
        when: not spreads
        feedback: That formula is for a peak at the threshold, which S never reaches here.
      - answer: formula - I0
        when: spreads and I0 > 0.02*formula
        feedback: You have left out those who were infected at the start.
        credit: 0.5

  - id: share
    prompt: |
      The same equations hold in another community, which has {{ more }} susceptibles. What percentage of them must be
      vaccinated beforehand to prevent an epidemic there?
    marks: 2
    type: number
    answer: share
    unit: "%"
    follows: [rho]
    followsIf: plausible and rho < more
    hint: Vaccination must bring the number of susceptibles down to $\rho$.
    solution: |
      At most $\rho$ may stay susceptible, so the share to vaccinate is
      $1 - \rho/{{ more }}$. As a percentage, $100 \times (1 - {{ rho }}/{{ more }}) \approx {{ share }}$.
    mistakes:
      - answer: share/100
        feedback: That is the right share, but not as a percentage.
        credit: 0.5
      - answer: 100 - share
        when: abs(share - 50) > 1
        feedback: That is the share who may stay susceptible.

examples:
  - parameters: {threshold: 250, gamma: 0.5, S0: 1000, I0: 10, more: 1000, place: village}
    answers: {rho: 250, R0: 4, outcome: An epidemic occurs, peak: 413.4, share: 75%}
  - parameters: {threshold: 400, gamma: 0.2, S0: 300, I0: 5, more: 2000, place: village}
    answers: {rho: 400, R0: 0.75, outcome: The infection dies out from the start, peak: 5, share: 80}
