format: 1
id: linear-competition
title: A linear model of competition
topic: interacting-species
tags: [competition, matrix-exponential, extinction]
minutes: 25

symbols: {x: real, y: real}

parameters:             # the eigenvalues and the weights of the two modes are drawn first
  slow: {choose: [-1, 1, 2]}
  shape:                # b*c = u*v, so the eigenvalues are slow and slow + u + v
    choose:
      - {u: 1, v: 1, b: 1, c: 1}
      - {u: 1, v: 2, b: 1, c: 2}
      - {u: 1, v: 2, b: 2, c: 1}
      - {u: 2, v: 1, b: 1, c: 2}
      - {u: 2, v: 1, b: 2, c: 1}
      - {u: 1, v: 3, b: 1, c: 3}
      - {u: 3, v: 1, b: 3, c: 1}
      - {u: 2, v: 2, b: 1, c: 4}
      - {u: 2, v: 2, b: 4, c: 1}
  bulk: {from: 60, to: 240, step: 10}
  tilt: {choose: [-20, -15, -10, -5, 5, 10, 15, 20]}
  animals: {choose: [vole share a meadow, snail share a pond, beetle share a grain store]}

let:
  fast: slow + u + v
  A: [[slow + u, -b], [-c, slow + v]]
  start: bulk*[b, u] + tilt*[b, -v]
  model: ode([A[1][1]*x - b*y, -c*x + A[2][2]*y], [x, y])
  E: expm(A, t)
  sizes: expand(E*start)
  halfYear: round(subs(sizes, t, 1/2))
  victim: if(tilt < 0, 1, 2)
  loser: if(victim = 1, "Species X", "Species Y")
  doomed: sizes[victim]
  fastPart: (subs(diff(doomed, t), t, 0) - slow*subs(doomed, t, 0))/(u + v)
  slowPart: subs(doomed, t, 0) - fastPart
  ratio: -slowPart/fastPart
  T: solve(doomed = 0, t)[1]
  # A made-up solution such as (t, t) is not followed.
  plausible: min(subs(sizes, t, 0)) >= min(start)/10 and diff(sizes[1], t, 2) != 0 and diff(sizes[2], t, 2) != 0

require:
  - slow + u > 0 and slow + v > 0
  - if(tilt < 0, -bulk/tilt, bulk*u/(tilt*v)) > exp(0.6*(u + v))    # both are still there at six months

figures:
  course:
    type: time-series
    system: model
    start: start
    range: [0, T]
    points: '[[0.5, halfYear[1]], [0.5, halfYear[2]]]'
    xlabel: $t$ (years)
    ylabel: animals
    caption: The squares mark six months. The model holds only until one species is gone.

statement: |
  Two species of {{ animals }} and compete for food. While both survive, the numbers $x$ of species X and $y$ of
  species Y obey
  $$ {{ model }}, $$
  with $t$ in years. At first $x = {{ start[1] }}$ and $y = {{ start[2] }}$. Let $A$ be the matrix of this system.

parts:
  - id: exponential
    prompt: Find the eigenvalues and eigenvectors of $A$, and hence the matrix $e^{At}$. Give $e^{At}$ as your answer.
    marks: 4
    type: matrix
    answer: E
    label: e^{At} =
    hint: If the columns of $P$ are eigenvectors and $D$ holds the eigenvalues, then $e^{At} = P e^{Dt} P^{-1}$.
    solution: |
      The matrix is $A = {{ A }}$.

      {{ working.E }}
    mistakes:
      - answer: exp(A*t)
        feedback: The exponential of a matrix is not found by taking the exponential of each entry.
      - answer: [[exp(slow*t), 0], [0, exp(fast*t)]]
        feedback: That is the exponential of the diagonal matrix. Change back to the original variables.
        credit: 0.25

  - id: sizes
    prompt: Find $x(t)$ and $y(t)$, in that order, while both species survive.
    marks: 2
    type: vector
    answer: sizes
    label: (x(t), y(t)) =
    follows: [exponential]
    followsIf: diff(E[1][1], t, 2) != 0 and diff(E[1][2], t, 2) != 0 and diff(E[2][1], t, 2) != 0 and det(E) != 0
    hint: Multiply the column of initial numbers by $e^{At}$.
    solution: |
      Multiply the initial state ${{ column(start) }}$ by $e^{At}$ and collect like terms:
      $$ x(t) = {{ bulk*b*exp(slow*t) + tilt*b*exp(fast*t) }}, \qquad y(t) = {{ bulk*u*exp(slow*t) - tilt*v*exp(fast*t) }}. $$

  - id: half-year
    prompt: Find $x$ and $y$ after six months, each to the nearest whole number.
    marks: 1
    type: vector
    answer: halfYear
    label: (x, y) =
    tolerance: {absolute: 1, figures: 3}
    follows: [sizes]
    followsIf: plausible
    hint: Time is measured in years.
    solution: |
      Six months is $t = 1/2$, when the two exponentials are about {{ sigfig(exp(slow/2), 5) }} and {{ sigfig(exp(fast/2), 5) }}.
      So $x \approx {{ halfYear[1] }}$ and $y \approx {{ halfYear[2] }}$.
    mistakes:
      - answer: approx(subs(sizes, t, 6))
        feedback: That is after six years. Convert the months to years.

  - id: loser
    prompt: Which species dies out?
    marks: 1
    type: choice
    options: [Species X, Species Y, Neither species]
    shuffle: true
    answer: loser
    hint: Look at the sign of the term that grows fastest in each formula.
    solution: |
      In time the term in ${{ exp(fast*t) }}$ outweighs the other. Its coefficient is negative in
      {{ if victim = 1 }}$x(t)$ and positive in $y(t)$, so X{{ else }}$y(t)$ and positive in $x(t)$, so Y{{ end }} dies out.

  - id: time
    prompt: For how long, in years, are both species present?
    marks: 2
    type: number
    answer: T
    label: t =
    unit: years
    follows: [sizes]
    followsIf: plausible and T > 0
    hint: Set a population equal to zero, and divide by one of the exponentials.
    solution: |
      Put ${{ slowPart*exp(slow*t) + fastPart*exp(fast*t) }} = 0$. Then ${{ exp((u + v)*t) }} = {{ ratio }}$, so
      $$ t = {{ 1/(u + v) }} \ln {{ ratio }} \approx {{ approx(T) }}. $$
      {{ figures.course }}
    mistakes:
      - answer: ln(ratio)/fast
        feedback: When you divide one exponential by another, the exponents subtract.

examples:
  - parameters: {slow: 1, u: 2, v: 1, b: 1, c: 2, bulk: 80, tilt: 10, animals: vole share a meadow}
    answers:
      exponential: "[[(e^t + 2e^(4t))/3, (e^t - e^(4t))/3], [(2e^t - 2e^(4t))/3, (2e^t + e^(4t))/3]]"
      sizes: x = 80e^t + 10e^(4t), y = 160e^t - 10e^(4t)
      half-year: (206, 190)
      loser: Species Y
      time: ln(16)/3
  - parameters: {slow: 2, u: 1, v: 1, b: 1, c: 1, bulk: 100, tilt: -20, animals: vole share a meadow}
    answers:
      exponential: "[[(e^(2t) + e^(4t))/2, (e^(2t) - e^(4t))/2], [(e^(2t) - e^(4t))/2, (e^(2t) + e^(4t))/2]]"
      sizes: (100e^(2t) - 20e^(4t), 100e^(2t) + 20e^(4t))
      half-year: (124, 420)
      loser: Species X
      time: 0.805
