format: 1
id: predator-prey-self-limited
title: A predator whose prey is self-limited
topic: interacting-species
tags: [predation, logistic, linearisation, parameters]
minutes: 25

symbols: {x: real, y: real, K: positive, m: positive}

parameters:
  r: {from: 0.6, to: 2.4, step: 0.2}
  most: {choose: [20, 40, 50, 100]}               # r/b, the predators that unlimited prey would support
  c: {choose: [0.001, 0.002, 0.0025, 0.005]}
  m0: {from: 0.1, to: 0.5, step: 0.1}
  surplus: {choose: [1.25, 1.6, 2, 2.5, 4]}       # the capacity over the least that supports the predator
  later: {choose: [0.5, 0.8, 5, 10]}
  pair: {choose: [{prey: roach, hunters: pike}, {prey: minnows, hunters: perch}, {prey: char, hunters: trout}]}

let:
  b: decimal(r/most)
  f: r*x*(1 - x/K) - b*x*y
  g: c*x*y - m*y
  model: ode([f, g], [x, y])
  per: 1/c
  inner: [per*m, most*(1 - per*m/K)]
  J: simplify(jacobian(model, inner))
  least: m0/c
  exists: solve(expand(K*subs(inner[2], m, m0)) > 0, K)
  K0: surplus*least
  K1: later*least
  J0: decimal(subs(J, [K, m], [K0, m0]))
  kind: classify(J0)
  final: if(later > 1, subs(inner, [K, m], [K1, m0]), [K1, 0])
  # A made-up point such as (m, K) is not followed.
  plausible: diff(inner[2], K, 2) != 0 and diff(inner[2], m) != 0

require:
  - K0 = round(K0)
  - abs(r/(4*m0*surplus*(surplus - 1)) - 1) > 0.1     # clearly a node or clearly a spiral

figures:
  first:
    type: phase-portrait
    system: ode(subs([f, g], [K, m], [K0, m0]), [x, y])
    caption: $K = {{ K0 }}$
  second:
    type: phase-portrait
    system: ode(subs([f, g], [K, m], [K1, m0]), [x, y])
    caption: $K = {{ K1 }}$

statement: |
  A lake holds $x$ {{ prey }} and $y$ {{ hunters }}, which feed on them. With $t$ in years,
  $$ {{ model }}, $$
  where the carrying capacity $K$ and the predators' death rate $m$ are positive constants.

parts:
  - id: inner
    prompt: Find the equilibrium with $x \ne 0$ and $y \ne 0$, in terms of $K$ and $m$.
    marks: 3
    type: vector
    answer: inner
    label: (x, y) =
    hint: Divide the second equation by $y$ to find $x$. Then divide the first by $x$.
    solution: |
      With $y \ne 0$ the second equation gives ${{ c*x }} = m$, so $x = {{ per*m }}$. With $x \ne 0$ the first gives
      ${{ b*y }} = {{ r*(1 - x/K) }}$, so
      $$ y = {{ most*(1 - per*m/K) }}. $$
    mistakes:
      - answer: [m/c, most]
        feedback: That would be right for prey with no carrying capacity. Keep the crowding term.

  - id: matrix
    prompt: Find the Jacobian matrix at that equilibrium, in terms of $K$ and $m$. Take the variables in the order $x$, $y$.
    marks: 3
    type: matrix
    answer: J
    label: J =
    follows: [inner]
    followsIf: inner[1] != 0 and inner[2] != 0
    hint: Differentiate first and substitute afterwards. The equilibrium conditions simplify both diagonal entries.
    solution: |
      Differentiating the right-hand sides gives
      $$ J = {{ [[r - 2*r*x/K - b*y, -b*x], [c*y, c*x - m]] }}. $$
      At the equilibrium ${{ r - r*x/K - b*y }} = 0$ and ${{ c*x - m }} = 0$, which leaves
      $$ J = {{ [[-r*x/K, -b*x], [c*y, 0]] }} = {{ [[-r*per*m/K, -b*per*m], [c*most*(1 - per*m/K), 0]] }}. $$
      Whenever $x$ and $y$ are positive, the trace is negative and the determinant is positive. So the equilibrium is
      asymptotically stable whenever it describes real populations.

  - id: exists
    prompt: From now on, $m = {{ m0 }}$. For which values of $K$ are both coordinates of that equilibrium strictly positive?
    marks: 2
    type: interval
    variable: K
    answer: exists
    follows: [inner]
    followsIf: plausible
    hint: Only one of the coordinates can change sign.
    solution: |
      Now $x = {{ least }}$, which is positive, and $y = {{ most*(1 - least/K) }}$, which is positive exactly when
      $K > {{ least }}$. The lake must be able to hold more prey than the predators need to break even.
    mistakes:
      - answer: K < least
        feedback: Your inequality is the wrong way round. Would a richer lake help the predators or harm them?

  - id: kind
    prompt: Classify that equilibrium when $K = {{ K0 }}$, giving both its type and its stability.
    marks: 2
    type: classification
    answer: kind
    follows: [matrix]
    followsIf: J0[1][2] < 0 and J0[2][1] > 0 and (diff(J[1][1], K) != 0 or diff(J[2][1], K) != 0)
    hint: Compare the square of the trace with four times the determinant.
    solution: |
      The equilibrium is {{ point(decimal(subs(inner, [K, m], [K0, m0]))) }}, and
      $$ J = {{ J0 }}. $$
      {{ working.kind }}

  - id: final
    prompt: |
      The water quality changes, and $K$ becomes {{ K1 }}. Both species are present, and their numbers settle to a steady state.
      Find it.
    marks: 2
    type: vector
    answer: final
    label: (x, y) \to
    follows: [inner]
    followsIf: plausible and final[1] > 0
    hint: First decide whether the lake can still support the predators.
    solution: |
      {{ if later > 1 }}
      Since ${{ K1 }} > {{ least }}$, the equilibrium with both species still exists and is stable. It is now at
      $x = {{ least }}$, $y = {{ most }} (1 - {{ least }}/{{ K1 }}) = {{ final[2] }}$. Enriching the lake has added
      predators, but no prey.
      {{ else }}
      Since ${{ K1 }} < {{ least }}$, there is no equilibrium with both species. At $({{ K1 }}, 0)$ the Jacobian is
      triangular, with eigenvalues ${{ -r }}$ and ${{ c }} \times {{ K1 }} - {{ m0 }} = {{ c*K1 - m0 }}$. Both are negative,
      whereas the origin is a saddle. So the predators die out and the prey settle at their carrying capacity.
      {{ end }}
      {{ figures.first }}
      {{ figures.second }}
    mistakes:
      - answer: [least, most*(1 - 1/later)]
        when: later < 1
        feedback: A population cannot be negative. Look at the other equilibria.
      - answer: [K1, 0]
        when: later > 1
        feedback: That is an equilibrium, but a few predators could invade it.

examples:
  - parameters: {r: 1, most: 50, c: 0.002, m0: 0.2, surplus: 4, later: 0.5, prey: roach, hunters: pike}
    answers:
      inner: (500m, 50 - 25000m/K)
      matrix: "[[-500m/K, -10m], [0.1 - 50m/K, 0]]"
      exists: K > 100
      kind: stable spiral
      final: (50, 0)
  - parameters: {r: 2, most: 20, c: 0.005, m0: 0.4, surplus: 1.25, later: 5, prey: roach, hunters: pike}
    answers:
      inner: (200m, 20(1 - 200m/K))
      matrix: "[[-400m/K, -20m], [0.1 - 20m/K, 0]]"
      exists: K > 80
      kind: stable node
      final: (80, 16)
