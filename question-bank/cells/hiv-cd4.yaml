format: 1
id: hiv-cd4
title: HIV and the cells it infects
topic: cells
tags: [hiv, threshold, treatment]
minutes: 25

symbols: {T: positive, I: positive, V: positive}

parameters:             # the steady states are drawn first, so that the infection rate is a short decimal
  low: {choose: [100, 125, 200, 250, 400, 500]}
  normal: {from: "max(600, 2*low)", to: "min(1400, 8*low)", step: 50}
  d: {choose: [0.01, 0.02]}
  delta: {choose: [0.4, 0.5, 0.8]}
  c: {choose: [3, 4, 5, 6]}
  load: {choose: [8, 10, 16, 20]}               # virus particles for each infected cell, when steady
  efficacy: {choose: [20, 36, 40, 50, 60, 75, 80, 90]}

let:
  supply: normal*d
  p: load*c
  beta: decimal(delta/(low*load))
  model: ode([supply - d*T - beta*T*V, beta*T*V - delta*I, p*I - c*V], [T, I, V])
  healthy: supply/d
  R0: decimal(beta*healthy*p/(delta*c))
  infected: decimal(positive(equilibria(model))[1])
  needed: approx(100*(1 - 1/R0))
  rest: decimal(1 - efficacy/100)
  Rdrug: decimal(rest*R0)
  treated: decimal(if(Rdrug > 1, healthy/Rdrug, healthy))
  scale: load/2         # keeps the peak of the virus on the same axes as the cells
  # A slipped decimal point is followed; a wilder answer is not.
  plausible: normal/10 <= healthy <= 10*normal and R0 < 20*normal/low

require:
  - beta >= 0.0001 and mod(10^6*beta, 1) = 0 and mod(1000*normal, low) = 0
  - mod(100*d*(normal - low)/delta, 1) = 0 and abs(rest*normal/low - 1) > 0.1

figures:
  course:
    type: time-series
    system: ode([supply - d*T - beta*scale*T*V, beta*scale*T*V - delta*I, p*I/scale - c*V], [T, I, V])
    names: [$T$, $I$, "$V/{{ scale }}$"]
    start: [normal, 0, 1/scale]
    range: [0, 150]
    xlabel: $t$ (days)
    ylabel: number per mm³
    caption: The untreated infection, from one virus particle per mm³.

statement: |
  A cubic millimetre of blood holds $T$ healthy CD4 cells, $I$ infected cells and $V$ free particles of HIV. With $t$ in days,
  $$ {{ model }}. $$

parts:
  - id: healthy
    prompt: Find the steady number of healthy cells when there is no infection.
    marks: 1
    type: number
    answer: healthy
    label: T_0 =
    unit: cells
    hint: Put $I = V = 0$.
    solution: With $I = V = 0$, the first equation gives $T_0 = {{ supply }}/{{ d }} = {{ healthy }}$.

  - id: R0
    prompt: Find $R_0$, the number of cells that become infected from one infected cell while $T = T_0$.
    marks: 3
    type: number
    answer: R0
    label: R_0 =
    follows: [healthy]
    followsIf: plausible
    hint: How many particles does an infected cell release in its life, and how many cells does a particle infect in its own?
    solution: |
      An infected cell dies at the rate {{ delta }} per day, so in its life it releases ${{ p }}/{{ delta }} = {{ decimal(p/delta) }}$ particles.
      A particle lasts for $1/{{ c }}$ of a day on average, and infects cells at the rate ${{ beta }} T_0 = {{ decimal(beta*healthy) }}$ per day. So
      $$ R_0 = {{ decimal(p/delta) }} \times \frac{ {{ decimal(beta*healthy) }} }{ {{ c }} } = {{ R0 }}. $$
    mistakes:
      - answer: sqrt(R0)
        feedback: That counts the steps from cell to virus and from virus to cell as two generations. Go from cell to cell.
        credit: 0.5
      - answer: R0*c
        feedback: You have left out the lifetime of a virus particle.

  - id: infected
    prompt: Find the steady state $(T, I, V)$ at which the virus is present.
    marks: 3
    type: vector
    answer: infected
    label: (T, I, V) =
    hint: Use the third equation to write $V$ in terms of $I$. The second then gives $T$.
    solution: |
      The third equation gives $V = {{ load }} I$. The second becomes $({{ decimal(beta*load)*T - delta }}) I = 0$, so $T = {{ low }}$.
      Adding the first two gives ${{ supply - d*T - delta*I }} = 0$, so
      $$ I = \frac{ {{ supply }} - {{ decimal(d*low) }} }{ {{ delta }} } = {{ infected[2] }}, \qquad V = {{ load }} I = {{ infected[3] }}. $$
      {{ figures.course }}
    mistakes:
      - answer: [low, supply/delta, load*supply/delta]
        feedback: Some healthy cells die without ever being infected.
        credit: 0.3

  - id: needed
    prompt: |
      A drug blocks a fixed percentage of new infections of cells, so the term in $TV$ is reduced by that percentage in both
      equations. Above what percentage does the model predict that the virus is cleared?
    marks: 2
    type: number
    answer: needed
    unit: "%"
    follows: [R0]
    followsIf: plausible and R0 > 1
    hint: The drug must bring the reproduction number below 1.
    solution: |
      Blocking a share $\varepsilon$ changes the reproduction number to $(1 - \varepsilon) R_0$. This is below 1 when
      $\varepsilon > 1 - 1/{{ R0 }} \approx {{ needed/100 }}$. Multiply by 100 for the percentage.
    mistakes:
      - answer: needed/100
        feedback: That is the right share, but not as a percentage.
        credit: 0.5
      - answer: 100 - needed
        when: abs(needed - 50) > 1
        feedback: That is the percentage of infections that may still go ahead.

  - id: treated
    prompt: A patient takes a drug that blocks {{ efficacy }}% of new infections. Find the stable steady number of healthy cells.
    marks: 2
    type: number
    answer: treated
    label: T =
    unit: cells
    tolerance: {figures: 3, relative: 0.004}
    follows: [healthy, R0]
    followsIf: plausible and R0 > 1
    hint: First decide whether the virus persists.
    solution: |
      The reproduction number is now ${{ rest }} \times {{ R0 }} = {{ Rdrug }}$.
      {{ if Rdrug > 1 }}This is above 1, so the virus persists. At the infected steady state each infected cell just replaces itself, so
      $T = T_0/{{ Rdrug }} {{ if mod(100*treated, 1) = 0 }}= {{ treated }}{{ else }}\approx {{ approx(treated) }}{{ end }}$, up from {{ low }} without the drug.
      {{- else }}This is below 1, so the virus is cleared and $T$ returns to $T_0 = {{ healthy }}$.{{ end }}
    mistakes:
      - answer: low/rest
        when: Rdrug < 1
        feedback: At that steady state the number of infected cells would be negative.
      - answer: healthy
        when: Rdrug > 1
        feedback: Check whether this drug is strong enough to clear the virus.

examples:
  - parameters: {normal: 1000, low: 250, d: 0.01, delta: 0.5, c: 5, load: 20, efficacy: 50}
    answers: {healthy: 1000, R0: 4, infected: "(250, 15, 300)", needed: 75%, treated: 500}
  - parameters: {normal: 800, low: 400, d: 0.02, delta: 0.8, c: 3, load: 10, efficacy: 80}
    answers: {healthy: 800, R0: 2, infected: "(400, 10, 100)", needed: 50%, treated: 800}
