format: 1
id: leslie-semelparous
title: A species that breeds once
topic: discrete
tags: [leslie, age-structure, cycles]
minutes: 18

symbols: {larvae: positive, nymphs: positive, adults: positive}

parameters:             # the lifetime number of daughters is drawn first, so that all three fates occur
  daughters: {choose: [0.5, 0.6, 0.75, 0.8, 0.9, 1, 1, 1, 1.2, 1.25, 1.5, 1.6, 2]}
  s1: {choose: [0.1, 0.2, 0.25, 0.4, 0.5]}
  s2: {choose: [0.2, 0.25, 0.4, 0.5, 0.6, 0.75, 0.8]}
  n1: {from: 400, to: 2000, step: 200}
  n2: {from: 100, to: 500, step: 100}
  n3: {from: 20, to: 200, step: 20}
  rounds: {from: 2, to: 3}
  extra: {from: 1, to: 2}
  cut: {choose: [20, 25, 40, 50, 60, 75, 80]}

let:
  b: daughters/(s1*s2)
  L: decimal(leslie([0, 0, b], [s1, s2]))
  start: "[n1, n2, n3]"
  R: decimal(det(L))
  year: 3*rounds + extra
  one: decimal(L*start)
  early: decimal(if(extra = 1, one, L*one))
  numbers: decimal(R^rounds*early)
  growth: if(R = 1, 1, approx(R^(1/3)))
  fate: >-
    if(R > 1, "The numbers grow, and the age shares repeat every three years",
    if(R < 1, "The numbers dwindle, and the age shares repeat every three years",
    "The numbers themselves repeat every three years"))
  reduced: decimal(s1*(1 - cut/100))
  critical: decimal(1/(reduced*s2))
  model: recurrence([b*adults, s1*larvae, s2*nymphs], [larvae, nymphs, adults])

require:
  - mod(b, 1) = 0 and b <= 60
  # The start is well away from the stable age distribution, so the shares do cycle.
  - abs(one[1]/n1 - one[2]/n2) > 0.3

figures:
  course:
    type: time-series
    system: model
    start: start
    range: [0, 12]
    names: [class 1, class 2, class 3]
    xlabel: year
    ylabel: females

statement: |
  A beetle lives for three years, breeds in the last and then dies. Of the females in class 1, {{ 100*s1 }}% survive to class 2
  a year later, and {{ 100*s2 }}% of those survive to class 3. Each female in class 3 leaves {{ b }} daughters in the next
  year's class 1. In year 0 the three classes hold {{ n1 }}, {{ n2 }} and {{ n3 }} females.

parts:
  - id: cube
    prompt: The Leslie matrix $L$ satisfies $L^3 = RI$, where $I$ is the identity matrix. Find the number $R$.
    marks: 2
    type: number
    answer: R
    label: R =
    hint: Write down $L$, or follow one age class through three years.
    solution: |
      The births go in the first row and the survivals below the diagonal:
      $$ L = {{ L }}. $$
      In three years each class passes once through both survivals and once through breeding, and is back where it began. So
      $L^3 = RI$ with $R = {{ s1 }} \times {{ s2 }} \times {{ b }} = {{ R }}$.
    mistakes:
      - answer: s1*s2
        feedback: That is the chance of living to breed. Include the number of daughters.

  - id: numbers
    prompt: Find the numbers $(n_1, n_2, n_3)$ in the three classes in year {{ year }}.
    marks: 3
    type: vector
    answer: numbers
    label: (n_1, n_2, n_3) =
    tolerance: {figures: 3, absolute: 0.5}
    follows: [cube]
    followsIf: 0 < R <= 5*daughters
    hint: Take out as many whole three-year cycles as you can.
    solution: |
      In year 1 the numbers are $\mathbf{n}(1) = L \, \mathbf{n}(0) = {{ point(one) }}$
      {{- if extra = 2 }}, and in year 2 they are $\mathbf{n}(2) = {{ point(early) }}${{ end }}.
      Each further three years multiplies them by $R$, and ${{ year }} = {{ extra }} + 3 \times {{ rounds }}$, so
      $$ \mathbf{n}({{ year }}) = {{ R }}^{ {{ rounds }} } \, \mathbf{n}({{ extra }}) = {{ point(numbers) }}. $$
    mistakes:
      - answer: R^rounds*start
        feedback: That accounts for the whole three-year cycles, but not for what is left over.

  - id: growth
    prompt: Find the real eigenvalue $\lambda$ of $L$, the average yearly growth factor.
    marks: 1
    type: number
    answer: growth
    label: \lambda =
    follows: [cube]
    followsIf: 0 < R <= 5*daughters and R != 1
    hint: If $\lambda$ is an eigenvalue of $L$, then $\lambda^3$ is an eigenvalue of $L^3$.
    solution: |
      The characteristic equation is $\lambda^3 = {{ R }}$, whose real root is
      $\lambda {{ if R = 1 }}= 1{{ else }}\approx {{ growth }}{{ end }}$. The other two roots, $\lambda
      e^{\pm 2\pi i/3}$, have the
      same modulus, so no eigenvalue dominates.
    mistakes:
      - answer: R
        when: R != 1
        feedback: That is the growth factor over three years.

  - id: fate
    prompt: What happens in the long run?
    marks: 1
    type: choice
    options:
      - The numbers grow, and the age shares repeat every three years
      - The numbers dwindle, and the age shares repeat every three years
      - The numbers themselves repeat every three years
      - The age shares settle to a stable distribution
    shuffle: true
    answer: fate
    follows: [cube]
    followsIf: 0 < R <= 5*daughters
    hint: Compare the population in any year with the population three years later.
    solution: |
      Every three years all the classes are multiplied by the same number $R$. So the age shares,
      which differ between years 0 and
      1, go round a three-year cycle and never settle.
      {{ if R > 1 }}Since $R > 1$, the numbers grow from one cycle to the next.
      {{- else if R < 1 }}Since $R < 1$, the numbers dwindle from one cycle to the next.
      {{- else }}Since $R = 1$, the numbers themselves repeat.{{ end }}
      {{ figures.course }}

  - id: critical
    prompt: |
      A new predator cuts the chance of surviving from class 1 to class 2 to {{ 100*reduced }}%. Find the critical fecundity:
      the mean number of daughters for each female in class 3 at which the population would just replace itself.
    marks: 2
    type: number
    answer: critical
    unit: daughters
    hint: The population replaces itself when $R = 1$.
    solution: |
      With fecundity $b$, we now have $R = {{ reduced }} \times {{ s2 }} \times b = {{ decimal(reduced*s2) }} b$.
      This equals 1 when
      $b = 1/{{ decimal(reduced*s2) }}
      {{ if mod(100*critical, 1) = 0 }}= {{ critical }}{{ else }}\approx {{ approx(critical) }}{{ end }}$.
      With fewer daughters the population dies out.
    mistakes:
      - answer: 1/(s1*s2)
        feedback: That is the critical fecundity before the predator arrives.

examples:
  - parameters: {daughters: 2, s1: 0.25, s2: 0.5, n1: 400, n2: 200, n3: 100, rounds: 2, extra: 1, cut: 20}
    answers:
      cube: 2
      numbers: (6400, 400, 400)
      growth: 1.26
      fate: The numbers grow, and the age shares repeat every three years
      critical: 10
  - parameters: {daughters: 1, s1: 0.1, s2: 0.5, n1: 1000, n2: 200, n3: 20, rounds: 3, extra: 2, cut: 50}
    answers: {cube: 1, numbers: "(2000, 40, 50)", growth: 1, fate: The numbers themselves repeat every three years, critical: 40}
  - parameters: {daughters: 0.5, s1: 0.2, s2: 0.25, n1: 800, n2: 400, n3: 40, rounds: 2, extra: 1, cut: 50}
    answers: {numbers: "(100, 40, 25)", growth: 0.794, fate: "The numbers dwindle, and the age shares repeat every three years"}
