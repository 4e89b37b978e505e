format: 1
id: slope-field-match
title: Reading a slope field
topic: slope-fields
tags: [slope field, long-run behaviour]
minutes: 12

symbols: {x: real, y: real}

parameters:
  p: {from: -3, to: 3}   # the constant solution that attracts as x grows
  q: {from: -3, to: 3}   # the one that repels
  shift: {choose: [-1, 1]}
  power: {choose: [0, 1]}
  y0: {from: -4, to: 4}

let:
  s: sign(q - p)
  k: if(abs(q - p) > 3, 0.25, 0.5)
  g: expand((y - p)*(y - q))
  h: expand((y - p - shift)*(y - q - shift))
  f: s*k*x^power*g
  # Each rival differs in two of sign, roots and the factor x, so no option is the odd one out.
  rivals: [-s*k*x^(1 - power)*g, -s*k*x^power*h, s*k*x^(1 - power)*h]
  constants: sort([p, q])
  rises: y0 < p

require:
  - abs(p - q) >= 2
  - y0 != p and s*(q - y0) > 0

figures:
  field:
    type: slope-field
    slope: f
    window: [[-4.25, 4.75], [-4.25, 4.75]]   # puts rows and columns of elements on the whole numbers
  solved:
    type: slope-field
    slope: f
    through: [[0, y0], [0, p], [0, q], [0, q + s/2]]
    points: [[0, y0]]
    window: [[-4.25, 4.75], [-4.25, 4.75]]

statement: |
  The figure shows the slope field of an equation $dy/dx = f(x, y)$.
  {{ figures.field }}

parts:
  - id: equation
    prompt: Which of these is $f(x, y)$?
    marks: 2
    type: choice
    options: join([f], rivals)
    shuffle: true
    answer: f
    hint: Where are the elements horizontal? Do they change along a row? Where do they slope upwards?
    solution: |
      The elements are horizontal all along $y = {{ constants[1] }}$ and $y = {{ constants[2] }}$, which calls for the factor
      ${{ (y - p)*(y - q) }} = {{ g }}$.
      {{ if power = 1 }}They are also horizontal on the $y$-axis, and their slope changes sign across it,
      so there is a factor $x$.
      {{- else }}They do not change along any row, so $f$ does not depend on $x$.{{ end }}
      Between the two lines, for $x > 0$, the slope is {{ if s > 0 }}negative{{ else }}positive{{ end }}.
      All this agrees only with $f = {{ f }}$.

  - id: constants
    prompt: List the values of $y$ that give constant solutions.
    marks: 2
    type: set
    answer: constants
    label: y =
    hint: A constant solution is a horizontal line whose elements are all horizontal.
    solution: |
      A constant solution needs $f = 0$ for every $x$, so ${{ (y - p)*(y - q) }} = 0$: $y = {{ constants[1] }}$ or
      $y = {{ constants[2] }}$.

  - id: limit
    prompt: Find the limit as $x \to \infty$ of the solution with $y(0) = {{ y0 }}$.
    marks: 2
    type: number
    answer: p
    hint: Start at the given point and follow the elements to the right. Solutions cannot cross.
    solution: |
      For $x > 0$ the slope is {{ if rises }}positive{{ else }}negative{{ end }} at every height between ${{ y0 }}$ and
      ${{ p }}$, so the solution {{ if rises }}rises{{ else }}falls{{ end }}. It cannot cross the constant solution
      $y = {{ p }}$, and it cannot level off before it, so $y \to {{ p }}$.
    mistakes:
      - answer: q
        feedback: For positive x, solutions move away from that line. Follow the elements to the right.

  - id: basin
    prompt: For which starting values $y(0) = c$ does the solution have this same limit? Give a condition on $c$.
    marks: 2
    type: interval
    symbols: {c: real}
    variable: c
    answer: if(s > 0, c < q, c > q)
    hint: One constant solution separates the starts that have this limit from those that do not. Does it count itself?
    solution: |
      For $x > 0$, solutions move towards $y = {{ p }}$ from both sides and away from $y = {{ q }}$. The one with $c = {{ q }}$
      stays there, and those that start {{ if s > 0 }}above it rise{{ else }}below it fall{{ end }} without bound.
      So the limit is ${{ p }}$ exactly when $c {{ if s > 0 }}<{{ else }}>{{ end }} {{ q }}$.
      {{ figures.solved }}
    mistakes:
      - answer: min(p, q) < c < max(p, q)
        feedback: Those starts do have this limit, but so do others. Look on both sides of the limiting line.
        credit: 0.5

examples:
  - parameters: {p: 2, q: -1, shift: 1, power: 0, y0: 0}
    answers: {equation: '$-0.5 (y^{2} - y - 2)$', constants: "-1, 2", limit: 2, basin: c > -1}
  - parameters: {p: -3, q: 1, shift: 1, power: 1, y0: -4}
    answers: {equation: '$0.25 x (y^{2} + 2 y - 3)$', constants: "1, -3", limit: -3, basin: c < 1}
