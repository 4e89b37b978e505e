format: 1
id: competition-scaled
title: Competition in scaled variables
topic: interacting-species
tags: [competition, parameters, linearisation]
minutes: 25

symbols: {x: real, y: real, alpha: positive, beta: positive}

parameters:             # each growth rate is a multiple of its threshold, so the four outcomes are about equally likely
  p: {from: 1, to: 6}
  q: {from: 1, to: 6}
  overP: {choose: [0.25, 0.4, 0.5, 1.5, 2, 3]}
  overQ: {choose: [0.25, 0.4, 0.5, 1.5, 2, 3]}
  resident: {choose: [1, 2]}
  setting: {choose: [strains of yeast in a flask, species of barnacle on a shore, species of grass in a meadow]}

let:
  f: alpha*x*(1 - x) - p*x*y
  g: beta*y*(1 - y) - q*x*y
  model: ode([f, g], [x, y])
  inner: [beta*(alpha - p)/(alpha*beta - p*q), alpha*(beta - q)/(alpha*beta - p*q)]
  alone: if(resident = 1, [1, 0], [0, 1])
  letter: if(resident = 1, beta, alpha)
  bound: if(resident = 1, q, p)
  J: jacobian(model, alone)
  safe: solve(J[3 - resident][3 - resident] < 0, letter)
  alpha0: decimal(overP*p)
  beta0: decimal(overQ*q)
  numbers: ode([alpha0*x*(1 - x) - p*x*y, beta0*y*(1 - y) - q*x*y], [x, y])
  crossing: fraction(subs(inner, [alpha, beta], [alpha0, beta0]))
  atInner: fraction(jacobian(numbers, crossing))
  case: if(overP > 1, if(overQ > 1, 1, 2), if(overQ > 1, 3, 4))
  attractors: if(case = 1, [crossing], if(case = 2, [[1, 0]], if(case = 3, [[0, 1]], [[0, 1], [1, 0]])))

require:
  - overP*overQ != 1

figures:
  portrait: {type: phase-portrait, system: numbers, window: [[0, 1.3], [0, 1.3]]}

statement: |
  Two {{ setting }} compete. Each population is measured as a fraction of its own carrying capacity, and in scaled time
  $$ {{ model }}, $$
  where $\alpha$ and $\beta$ are positive constants with $\alpha\beta \ne {{ p*q }}$.

parts:
  - id: inner
    prompt: |
      Apart from the axes, each equation has one straight nullcline. Find the point where these two lines cross,
      in terms of $\alpha$ and $\beta$.
    marks: 3
    type: vector
    answer: inner
    label: (x, y) =
    hint: Divide the first equation by $x$ and the second by $y$, and solve the two linear equations that remain.
    solution: |
      Dividing the right-hand sides by $x$ and by $y$ gives the lines
      $$ {{ alpha*x + p*y }} = \alpha, \qquad {{ q*x + beta*y }} = \beta. $$
      Eliminating $y$ leaves $({{ alpha*beta - p*q }}) x = {{ alpha*beta - p*beta }}$, and eliminating $x$ leaves
      $({{ alpha*beta - p*q }}) y = {{ alpha*beta - q*alpha }}$. So
      $$ x = {{ inner[1] }}, \qquad y = {{ inner[2] }}. $$
    mistakes:
      - answer: reverse(inner)
        feedback: Your coordinates are the wrong way round.
        credit: 0.5

  - id: matrix
    prompt: |
      Find the Jacobian matrix at the equilibrium {{ point(alone) }}, in terms of $\alpha$ and $\beta$. Take the variables in
      the order $x$, $y$.
    marks: 2
    type: matrix
    answer: J
    label: J =
    hint: Differentiate at a general point first, and then substitute.
    solution: "{{ working.J }}"

  - id: safe
    prompt: For which values of {{ letter }} are both eigenvalues at {{ point(alone) }} strictly negative?
    marks: 2
    type: interval
    answer: safe
    follows: [matrix]
    followsIf: >-
      diff(J[3 - resident][3 - resident], letter) != 0 and subs(J[3 - resident][3 - resident], letter, 0) != 0
      and (J[1][2] != 0 or J[2][1] != 0)
    hint: The eigenvalues of a triangular matrix are its diagonal entries.
    solution: |
      The matrix is triangular, so its eigenvalues are ${{ J[resident][resident] }}$, which is always negative, and
      ${{ letter - bound }}$. Both are negative when $0 < {{ letter }} < {{ bound }}$: the absent species then grows too slowly
      to invade.
    mistakes:
      - answer: letter > bound
        feedback: That is when the absent species can invade.

  - id: crossing
    prompt: |
      Now let $\alpha = {{ alpha0 }}$ and $\beta = {{ beta0 }}$. Where do the two lines cross?
      Give the point even if it is outside the first quadrant.
    marks: 1
    type: vector
    answer: crossing
    label: (x, y) =
    follows: [inner]
    followsIf: diff(diff(inner[1], alpha), beta) != 0 and diff(diff(inner[2], alpha), beta) != 0
    hint: Substitute in your general formula.
    solution: |
      Here ${{ alpha*beta - p*q }} = {{ decimal(alpha0*beta0 - p*q) }}$,
      ${{ beta*(alpha - p) }} = {{ decimal(beta0*(alpha0 - p)) }}$ and
      ${{ alpha*(beta - q) }} = {{ decimal(alpha0*(beta0 - q)) }}$, so the point is {{ point(crossing) }}.
      {{ if case = 1 or case = 4 }}Both coordinates are positive, so it is an equilibrium with both species present.
      {{- else }}One coordinate is negative, so there is no equilibrium with both species present.{{ end }}

  - id: attractors
    prompt: For those values, list every asymptotically stable equilibrium $(x, y)$ with $x \ge 0$ and $y \ge 0$.
    marks: 3
    type: set
    answer: attractors
    hint: Test the origin, the two states with one species, and the crossing point if it lies in the first quadrant.
    solution: |
      - At $(0, 0)$ the eigenvalues $\alpha$ and $\beta$ are positive: an unstable node.
      - At $(1, 0)$ they are $-\alpha = {{ -alpha0 }}$ and ${{ beta - q }} = {{ decimal(beta0 - q) }}$:
        a {{ classify(numbers, [1, 0]) }}.
      - At $(0, 1)$ they are ${{ alpha - p }} = {{ decimal(alpha0 - p) }}$ and $-\beta = {{ -beta0 }}$:
        a {{ classify(numbers, [0, 1]) }}.

      {{ if case = 1 or case = 4 }}
      At the crossing point $J = {{ [[-alpha*x, -p*x], [-q*y, -beta*y]] }}$, with a negative trace and the determinant
      $({{ alpha*beta - p*q }}) xy$.
      {{ if case = 1 }}That is positive, so the point is stable, and the two populations coexist.
      {{ else }}That is negative, so the point is a saddle. One population excludes the other, and the starting values
      decide which.
      {{ end }}
      {{ else }}
      So the {{ if case = 2 }}first population excludes the second{{ else }}second population excludes the first{{ end }}.
      {{ end }}
      {{ figures.portrait }}
    mistakes:
      - answer: [crossing]
        when: case != 1
        feedback: Check that this point lies in the first quadrant, and check the sign of the determinant there.

examples:
  - parameters: {p: 1, q: 1, overP: 2, overQ: 3, resident: 1, setting: strains of yeast}
    answers:
      inner: (β(α - 1)/(αβ - 1), α(β - 1)/(αβ - 1))
      matrix: "[[-alpha, -1], [0, beta - 1]]"
      safe: beta < 1
      crossing: (0.6, 0.8)
      attractors: (3/5, 4/5)
  - parameters: {p: 2, q: 4, overP: 0.5, overQ: 0.25, resident: 2, setting: strains of yeast}
    answers:
      inner: ((2β - αβ)/(8 - αβ), (4α - αβ)/(8 - αβ))
      matrix: "[[alpha - 2, 0], [-4, -beta]]"
      safe: 0 < alpha < 2
      crossing: (1/7, 3/7)
      attractors: (1, 0), (0, 1)
  - parameters: {p: 1, q: 2, overP: 3, overQ: 0.5, resident: 1, setting: strains of yeast}
    answers: {crossing: "(2, -3)", attractors: "(1, 0)"}
  - parameters: {p: 2, q: 1, overP: 0.5, overQ: 3, resident: 1, setting: strains of yeast}
    answers: {crossing: "(-3, 2)", attractors: "(0, 1)"}
