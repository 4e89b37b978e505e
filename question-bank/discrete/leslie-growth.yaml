format: 1
id: leslie-growth
title: A Leslie matrix from a life table
topic: discrete
tags: [leslie, age-structure, eigenvalues]
minutes: 25

symbols: {lambda: positive}

parameters:             # the growth factor is drawn first, and the births are derived from it
  factor: {from: 0.7, to: 1.5, step: 0.1}
  s1: {choose: [0.2, 0.25, 0.4, 0.5, 0.6]}
  s2: {choose: [0.4, 0.5, 0.6, 0.8]}
  late: {from: 1, to: 5}
  young: {from: 100, to: 600, step: 100}
  middle: {from: 40, to: 200, step: 20}
  old: {from: 20, to: 100, step: 20}
  animal: {choose: [lizards, songbirds, ground squirrels, tree frogs]}

let:
  b3: decimal(late*factor)
  b2: decimal(factor^2/s1 - s2*late)
  l3: decimal(s1*s2)
  L: decimal(leslie([0, b2, b3], [s1, s2]))
  start: "[young, middle, old]"
  one: decimal(L*start)
  two: decimal(L*one)
  c2: decimal(L[2][1]*L[1][2])
  c3: decimal(L[2][1]*L[3][2]*L[1][3])
  phi: c2/lambda^2 + c3/lambda^3
  growth: decimal(max(solve(phi = 1, lambda)))
  v: "[1, L[2][1]/growth, L[2][1]*L[3][2]/growth^2]"
  ages: approx(v/sum(v))
  # A matrix is followed only if it looks like a Leslie matrix.
  plausible: L[2][2] = 0 and L != round(L)

require:
  - b2 >= 0.5 and b2 <= 6 and b3 <= 6 and mod(100*b2, 1) = 0

figures:
  ages: {type: bars, values: ages, first: 1, xlabel: age class, ylabel: share of the females}

statement: |
  The females in a population of {{ animal }} are counted once a year in three age classes. Each year the survivors move up a
  class, and none lives beyond class 3. In the life table, $l_x$ is the share of class 1 that lives to be counted in class $x$,
  and $b_x$ is the number of daughters that a female in class $x$ adds to class 1 at the next count.

  | Class $x$ | 1 | 2 | 3 |
  |---|---|---|---|
  | Survivorship $l_x$ | 1 | {{ s1 }} | {{ l3 }} |
  | Births $b_x$ | 0 | {{ b2 }} | {{ b3 }} |
  | Number now | {{ young }} | {{ middle }} | {{ old }} |

parts:
  - id: matrix
    prompt: |
      Write down the Leslie matrix $L$, for which $\mathbf{n}(t + 1) = L \, \mathbf{n}(t)$ with the classes in the order 1, 2, 3.
    marks: 2
    type: matrix
    answer: L
    label: L =
    hint: The matrix needs the chance of surviving from one class to the next, $l_{x+1}/l_x$.
    solution: |
      The chances of surviving from one class to the next are $l_2/l_1 = {{ s1 }}$ and $l_3/l_2 = {{ l3 }}/{{ s1 }} = {{ s2 }}$.
      They go just below the diagonal, and the births go in the first row:
      $$ L = {{ L }}. $$
    mistakes:
      - answer: leslie([0, b2, b3], [s1, l3])
        feedback: The table gives survival from class 1. The matrix needs survival from one class to the next.
        credit: 0.5

  - id: projection
    prompt: Find the numbers $(n_1, n_2, n_3)$ in the three classes two years from now.
    marks: 2
    type: vector
    answer: two
    label: (n_1, n_2, n_3) =
    tolerance: {figures: 3, absolute: 0.5}
    follows: [matrix]
    followsIf: plausible and min(two) > 0 and two != start
    hint: Multiply the present numbers by $L$ twice.
    solution: |
      Multiply by $L$ once for each year:
      $$ L {{ column(start) }} = {{ column(one) }}, \qquad L {{ column(one) }} = {{ column(two) }}. $$
    mistakes:
      - answer: one
        when: abs(one[1] - two[1]) > 0.02*two[1]
        feedback: Those are the numbers after one year.
        credit: 0.5

  - id: lotka
    prompt: |
      The Euler–Lotka equation for the long-run yearly growth factor $\lambda$ is $\phi(\lambda) = 1$, where $\phi$ is a sum of
      negative powers of $\lambda$, one for each class that breeds. Give the expression $\phi(\lambda)$ alone.
    marks: 2
    type: expression
    answer: phi
    label: \phi(\lambda) =
    follows: [matrix]
    followsIf: plausible and c2 > 0 and c3 > 0
    hint: In $L\mathbf{v} = \lambda \mathbf{v}$ take $v_1 = 1$, find $v_2$ and $v_3$ from the lower rows, and use the first row.
    solution: |
      In $L\mathbf{v} = \lambda \mathbf{v}$ take $v_1 = 1$. The lower rows give $v_2 = {{ s1 }}/\lambda$ and
      $v_3 = {{ l3 }}/\lambda^2$, and the first row is ${{ b2 }} \times v_2 + {{ b3 }} \times v_3 = \lambda$.
      Dividing by $\lambda$,
      $$ \phi(\lambda) = \sum_x l_x b_x \lambda^{-x} = {{ phi }} = 1. $$
    mistakes:
      - answer: c2/lambda + c3/lambda^2
        feedback: Check the powers. Daughters join class 1 a year after their mother is counted.
      - answer: b2/lambda^2 + b3/lambda^3
        feedback: Weight each birth rate by the chance of living to that class.

  - id: growth
    prompt: Find $\lambda$. A search in steps of 0.1 will find it exactly.
    marks: 2
    type: number
    answer: growth
    label: \lambda =
    follows: [matrix, lotka]
    followsIf: plausible and growth > 0 and diff(lambda*diff(phi, lambda)/phi, lambda) != 0   # not a single power
    hint: The function $\phi$ is decreasing, so $\phi(1)$ tells you on which side of 1 to look.
    solution: |
      For $\lambda > 0$ the function $\phi$ is decreasing, so there is just one positive root.
      {{ if factor = 1 }}Since $\phi(1) = {{ c2 }} + {{ c3 }} = 1$,
      it is $\lambda = 1$: in the long run the population is steady.
      {{- else }}Since $\phi(1) = {{ decimal(c2 + c3) }}$, the root is {{ if factor > 1 }}above{{ else }}below{{ end }} 1.
      Searching there gives
      $$ \phi({{ growth }}) = \frac{ {{ c2 }} }{ {{ decimal(growth^2) }} } + \frac{ {{ c3 }} }{ {{ decimal(growth^3) }} } = 1. $$
      So $\lambda = {{ growth }}$: in the long run the population {{ if factor > 1 }}grows{{ else }}shrinks{{ end }} by
      {{ 100*abs(growth - 1) }}% a year.{{ end }}
    mistakes:
      - answer: c2 + c3
        when: factor != 1
        feedback: That is the number of daughters in a lifetime, not the growth factor for one year.

  - id: ages
    prompt: Find the stable age distribution, as the shares $(p_1, p_2, p_3)$ of the three classes. They should add up to 1.
    marks: 2
    type: vector
    answer: ages
    label: (p_1, p_2, p_3) =
    tolerance: {absolute: 0.002}
    follows: [matrix, lotka, growth]
    followsIf: plausible and 0 < growth < 10 and min(v) > 0 and (growth != 1 or factor = 1)
    hint: It is the eigenvector for $\lambda$, divided by the sum of its entries.
    solution: |
      From (c), the eigenvector is $\mathbf{v} = (1, l_2/\lambda, l_3/\lambda^2) \approx {{ point(approx(v)) }}$. Dividing by its
      total, {{ approx(sum(v)) }}, gives the shares {{ point(ages) }}.
      {{ figures.ages }}
    mistakes:
      - answer: "[1, s1, l3]/(1 + s1 + l3)"
        when: factor != 1
        feedback: Those shares hold only in a population of steady size. Allow for the growth factor.
      - answer: v
        feedback: The proportions are right, but the shares must add up to 1.
        credit: 0.5

examples:
  - parameters: {factor: 1.2, s1: 0.6, s2: 0.4, late: 2, young: 200, middle: 100, old: 40, animal: lizards}
    answers:
      matrix: "[0 1.6 2.4; 0.6 0 0; 0 0.4 0]"
      projection: (288, 153.6, 48)
      lotka: 0.96/lambda^2 + 0.576/lambda^3
      growth: 1.2
      ages: (0.6, 0.3, 0.1)
  - parameters: {factor: 0.8, s1: 0.4, s2: 0.4, late: 1, young: 100, middle: 100, old: 100, animal: lizards}
    answers: {projection: "(80, 80, 16)", lotka: 0.48/lambda^2 + 0.128/lambda^3, growth: 0.8, ages: "(4/7, 2/7, 1/7)"}
