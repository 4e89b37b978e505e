format: 1
id: starter
title: Growth of a culture
topic: my-questions

# Letters that stay letters, each with the values it may take.
symbols: {N: positive, t: [0, 24]}

# Drawn afresh for each student.
parameters:
  N0: {from: 100, to: 900, step: 10}
  r: {from: 0.1, to: 0.9, step: 0.05}
  organism: {choose: [yeast, bacteria, algae]}

# Write the model. Tutor solves it and keeps the working.
let:
  model: ode(r*N, N)
  size: solution(model, N0)
  doubling: solve(size = 2*N0, t)[1]

# A draw that fails one of these is drawn again.
require:
  - doubling > 1

figures:
  growth: {type: time-series, curves: size, range: [0, 2*doubling], levels: 2*N0}

# Markdown, with maths between dollar signs and values between double braces.
statement: |
  A culture of {{ organism }} starts with {{ N0 }} cells. With $t$ in hours, it grows as
  $$ {{ model }}. $$

parts:
  - id: size
    prompt: Find $N(t)$.
    marks: 2
    type: expression
    answer: size
    label: N(t) =
    hint: Separate the variables.
    solution: "{{ working.size }}"
    mistakes:
      - answer: N0*(1 + r)^t
        feedback: That is growth in yearly steps. This culture grows continuously.

  - id: doubling
    prompt: When has the culture doubled?
    marks: 2
    type: number
    answer: doubling
    unit: hours
    follows: [size]   # a wrong N(t), used correctly here, still earns these marks
    hint: Solve $N(t) = 2N(0)$.
    solution: |
      {{ working.doubling }}
      {{ figures.growth }}

# Work one case by hand. `tutor validate` checks that the template agrees.
examples:
  - parameters: {N0: 200, r: 0.5, organism: yeast}
    answers: {size: 200e^(t/2), doubling: 2 ln 2}
