format: 1
id: competition-outcome
title: The outcome of competition
topic: interacting-species
tags: [competition, equilibria, linearisation, phase-plane]
minutes: 25

symbols: {x: real, y: real}

parameters:             # the nullclines cross at (d*m, a*n), which is outside the quadrant when one species excludes the other
  crossing:
    choose:
      - {mLow: 1, mHigh: 2, nLow: 1, nHigh: 3}
      - {mLow: 2, mHigh: 3, nLow: 1, nHigh: 3}
      - {mLow: -1, mHigh: -1, nLow: 3, nHigh: 5}
      - {mLow: 3, mHigh: 5, nLow: -1, nHigh: -1}
  m: {from: mLow, to: mHigh}
  n: {from: nLow, to: nHigh}
  a: {from: 1, to: 4}
  b: {from: 1, to: 4}
  c: {from: 1, to: 4}
  d: {from: 1, to: 4}
  setting: {choose: [water flea in a pond, duckweed on a canal, aphid in a greenhouse]}

let:
  Kx: d*m + b*n
  Ky: a*n + c*m
  r: a*Kx
  s: d*Ky
  model: ode([x*(r - a*x - b*y), y*(s - c*x - d*y)], [x, y])
  all: equilibria(model)
  points: nonnegative(all)
  J: jacobian(model)
  atX: subs(J, [x, y], [Kx, 0])
  atY: subs(J, [x, y], [0, Ky])
  invasion: '[atY[1][1], atX[2][2]]'
  outcomes: >-
    ["The species coexist, whatever the starting numbers", "X excludes Y, whatever the starting numbers",
    "Y excludes X, whatever the starting numbers",
    "One species almost always excludes the other, and the starting numbers decide which"]
  case: if(invasion[1] > 0, if(invasion[2] > 0, 1, 2), if(invasion[2] > 0, 3, 4))
  outcome: outcomes[case]
  inside: m > 0 and n > 0
  inner: [d*m, a*n]
  atInner: jacobian(model, inner)
  side: 5*ceil(max(Kx, Ky, r/b, s/c)/4.5)

require:
  - a*d != b*c
  - Kx >= 3 and Ky >= 3 and r <= 60 and s <= 60
  - max(Kx, Ky, r/b, s/c) <= 4*min(Kx, Ky, r/b, s/c)     # every intercept shows in a sketch

figures:
  portrait: {type: phase-portrait, system: model, window: [[0, side], [0, side]]}

statement: |
  Two species of {{ setting }}, X and Y, compete for the same resources. Their numbers $x$ and $y$, in thousands, obey
  $$ {{ model }}, $$
  with $t$ in years.

parts:
  - id: equilibria
    prompt: Find all the equilibria $(x, y)$ in which neither population is negative.
    marks: 3
    type: set
    answer: points
    hint: A product is zero when one of its factors is. That gives four cases.
    solution: |
      {{ working.all }}

      {{ if not inside }}The last case needs a negative population, so it is discarded.{{ end }}

  - id: matrix
    prompt: Find the Jacobian matrix at a general point $(x, y)$, taking the variables in that order.
    marks: 2
    type: matrix
    answer: J
    label: J =
    hint: Multiply out each right-hand side before you differentiate.
    solution: "{{ working.J }}"
    mistakes:
      - answer: [[-a, -b], [-c, -d]]
        feedback: You have differentiated only the brackets. The factors x and y count too.
      - answer: [[r - a*x - b*y, -b*x], [-c*y, s - c*x - d*y]]
        feedback: Each diagonal entry needs the product rule.

  - id: invasion
    prompt: |
      Where one species is alone at its carrying capacity, one eigenvalue of $J$ is the rate at which a few of the absent species
      would multiply. Find this eigenvalue $\lambda_X$ when X is the absent species, and $\lambda_Y$ when Y is.
      Give them in that order.
    marks: 2
    type: vector
    answer: invasion
    label: (\lambda_X, \lambda_Y) =
    follows: [matrix]
    followsIf: diff(J[1][1], y) != 0 and diff(J[2][2], x) != 0 and J[1][2]*J[2][1] != 0 and subs(trace(J), [x, y], [0, 0]) != 0
    hint: On an axis the matrix is triangular, so its eigenvalues are on its diagonal.
    solution: |
      Both matrices are triangular, so their eigenvalues are their diagonal entries:
      $$ J(0, {{ Ky }}) = {{ atY }}, \qquad J({{ Kx }}, 0) = {{ atX }}. $$
      The entries ${{ -s }}$ and ${{ -r }}$ return the resident to its carrying capacity. The others belong to the absent
      species: $\lambda_X = {{ invasion[1] }}$ and $\lambda_Y = {{ invasion[2] }}$.
    mistakes:
      - answer: [r, s]
        feedback: Those are the growth rates with no competitor present.
      - answer: reverse(invasion)
        when: m != n
        feedback: Check the order. The first rate is for X invading a population of Y.
        credit: 0.5

  - id: outcome
    prompt: Both species are present at first. What happens in the long run?
    marks: 1
    type: choice
    options: outcomes
    shuffle: true
    answer: outcome
    follows: [invasion]
    followsIf: invasion[1] != 0 and invasion[2] != 0
    hint: Which species can increase when it is rare?
    solution: |
      {{ if case = 1 }}Both rates are positive, so each species recovers when it is rare and neither can be excluded. They
      coexist.
      {{- end }}
      {{- if case = 2 }}X can invade Y, but Y cannot invade X, and there is no equilibrium with both. So X excludes Y.{{ end }}
      {{- if case = 3 }}Y can invade X, but X cannot invade Y, and there is no equilibrium with both. So Y excludes X.{{ end }}
      {{- if case = 4 }}Both rates are negative, so either species, once established, keeps the other out. The starting numbers
      decide which one wins.{{ end }}

  - id: sketch
    prompt: Classify each equilibrium, and sketch the phase portrait with its nullclines and any separatrices.
    marks: 4
    type: manual
    axes: portrait
    rubric: |
      - 1 mark: the nullclines ${{ a*x + b*y }} = {{ r }}$ and ${{ c*x + d*y }} = {{ s }}$, with their intercepts.
      - 2 marks: the right type at each equilibrium.
      - 1 mark: trajectories with arrows that agree with those types{{ if case = 4 }}, and the separatrix through the
        saddle{{ end }}.
    hint: The eigenvalues give the types. Trajectories cross the $x$-nullcline vertically and the $y$-nullcline horizontally.
    solution: |
      - At $(0, 0)$ the eigenvalues are {{ r }} and {{ s }}: an unstable node.
      - At $({{ Kx }}, 0)$ they are ${{ -r }}$ and ${{ invasion[2] }}$: a {{ classify(atX) }}.
      - At $(0, {{ Ky }})$ they are ${{ invasion[1] }}$ and ${{ -s }}$: a {{ classify(atY) }}.

      {{ if inside }}
      At {{ point(inner) }}, $J = {{ atInner }}$ has trace $\tau = {{ trace(atInner) }}$ and determinant
      $\Delta = {{ det(atInner) }}$.
      {{ if case = 1 }}Since $\tau < 0$, $\Delta > 0$ and $\tau^2 - 4\Delta = {{ trace(atInner)^2 - 4*det(atInner) }} > 0$,
      it is a stable node.
      {{ else }}Since $\Delta < 0$, it is a saddle. The two trajectories that enter it form the separatrix: all others
      approach the stable node on their own side.
      {{ end }}
      {{ end }}
      {{ figures.portrait }}

examples:
  - parameters: {m: 1, n: 2, a: 2, b: 1, c: 1, d: 3, mLow: -1, mHigh: 5, nLow: -1, nHigh: 5, setting: aphid}
    answers:
      equilibria: (0, 0), (5, 0), (0, 5), (3, 4)
      matrix: "[[10 - 4x - y, -x], [-y, 15 - x - 6y]]"
      invasion: (5, 10)
      outcome: The species coexist, whatever the starting numbers
  - parameters: {m: 2, n: 1, a: 1, b: 2, c: 3, d: 1, mLow: -1, mHigh: 5, nLow: -1, nHigh: 5, setting: aphid}
    answers:
      equilibria: (0, 0), (4, 0), (0, 7), (2, 1)
      matrix: "[[4 - 2x - 2y, -2x], [-3y, 7 - 3x - 2y]]"
      invasion: (-10, -5)
      outcome: One species almost always excludes the other, and the starting numbers decide which
  - parameters: {m: 4, n: -1, a: 2, b: 1, c: 2, d: 2, mLow: -1, mHigh: 5, nLow: -1, nHigh: 5, setting: aphid}
    answers:
      equilibria: (0, 0), (7, 0), (0, 6)
      invasion: (8, -2)
      outcome: X excludes Y, whatever the starting numbers
  - parameters: {m: -1, n: 4, a: 2, b: 2, c: 1, d: 2, mLow: -1, mHigh: 5, nLow: -1, nHigh: 5, setting: aphid}
    answers:
      equilibria: (0, 0), (6, 0), (0, 7)
      invasion: (-2, 8)
      outcome: Y excludes X, whatever the starting numbers
