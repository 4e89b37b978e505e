format: 1
id: liapunov-instability
title: Testing for instability
topic: liapunov
tags: [liapunov, instability]
minutes: 15

symbols: {x: real, y: real}

parameters:
  a: {from: 1, to: 6}
  b: {from: 1, to: 4}
  turn: {choose: [1, -1]}
  j: {choose: [1, 3]}
  n: {choose: [3, 5]}
  p: {from: 1, to: 4}
  q: {from: 1, to: 4}
  # Mostly unstable, but a positive V alone must not be enough to guess so.
  signs: {choose: [[1, 1], [1, 1], [1, 1], [1, 1], [1, -1], [-1, 1], [-1, -1]]}

let:
  f: signs[1]*p*x^3 + turn*a*y^j
  g: -turn*b*x + signs[2]*q*y^n
  model: ode([f, g], [x, y])
  weight: 2*a/((j + 1)*b)
  V: x^2 + weight*y^(j + 1)
  rate: along(V, model)
  kind: definiteness(rate, [x, y])
  verdict: >-
    if(kind = "positive definite", "The origin is unstable",
    if(kind = "negative definite", "The origin is asymptotically stable",
    if(kind = "negative semidefinite", "The origin is stable, but this test does not show that it attracts",
    "This V meets the conditions of neither theorem")))

statement: |
  At the origin, the Jacobian of the system
  $$ {{ model }} $$
  has {{ if j = 1 }}purely imaginary eigenvalues{{ else }}both eigenvalues zero{{ end }}, so linearising does not settle the
  stability. Try instead the function $V = x^2 + B {{ y^(j + 1) }}$, where $B$ is a constant.

parts:
  - id: weight
    prompt: Find the value of $B$ for which $\dot V$ has no term that contains both $x$ and $y$.
    marks: 3
    type: number
    answer: weight
    label: B =
    hint: Work out $\dot V = V_x \, \dot x + V_y \, \dot y$ with $B$ as a letter, and collect the mixed terms.
    solution: |
      By the chain rule,
      $$ \dot V = 2x \left( {{ f }} \right) + {{ j + 1 }} B {{ y^j }} \left( {{ g }} \right). $$
      The terms in ${{ x*y^j }}$ cancel when ${{ (j + 1)*b }} B = {{ 2*a }}$, so $B = {{ weight }}$.
      This is positive, so $V = {{ V }}$ is positive definite.
    mistakes:
      - answer: 1/weight
        when: weight != 1
        feedback: That is upside down. Check that the mixed terms cancel with your value.
      - answer: a/b
        when: j = 3
        feedback: Differentiating a fourth power brings down a 4, not a 2.

  - id: rate
    prompt: Find $\dot V$ for this value of $B$, in terms of $x$ and $y$.
    marks: 3
    type: expression
    answer: rate
    label: \dot V =
    follows: [weight]
    followsIf: weight > 0
    hint: Only a power of $x$ and a power of $y$ should be left.
    solution: |
      With the mixed terms gone,
      $$ \dot V = 2x \left( {{ signs[1]*p*x^3 }} \right) + {{ (j + 1)*weight*y^j }} \left( {{ signs[2]*q*y^n }} \right)
      = {{ rate }}. $$
    mistakes:
      - answer: rate/2
        feedback: The derivative of a square brings down a factor of 2.

  - id: kind
    prompt: Classify $\dot V$ near the origin as positive or negative definite, positive or negative semidefinite, or indefinite.
    marks: 1
    type: classification
    answer: kind
    follows: [rate]
    followsIf: coefficient(subs(rate, y, 0), x, 4) != 0 and coefficient(subs(rate, y, 0), x, 2) = 0 and subs(rate, x, 0) != 0
    hint: Look at the sign of $\dot V$ on each axis.
    solution: |
      {{ if kind = "indefinite" }}On the $x$-axis $\dot V = {{ subs(rate, y, 0) }}$, but on the $y$-axis
      $\dot V = {{ subs(rate, x, 0) }}$, which has the other sign.
      {{- else }}Both terms are even powers with {{ if signs[1] > 0 }}positive{{ else }}negative{{ end }} coefficients, and they
      vanish together only at the origin.{{ end }}
      So $\dot V$ is **{{ kind }}**.

  - id: verdict
    prompt: What do Liapunov's stability and instability theorems say, using this $V$?
    marks: 1
    type: choice
    options:
      - The origin is unstable
      - The origin is asymptotically stable
      - The origin is stable, but this test does not show that it attracts
      - This V meets the conditions of neither theorem
    shuffle: true
    answer: verdict
    follows: [kind]
    hint: A positive definite $V$ proves nothing by itself. What matters is whether it must grow or shrink.
    solution: |
      {{ if kind = "positive definite" }}Both $V$ and $\dot V$ are positive definite. However close to the origin a trajectory
      starts, $V$ grows along it and carries it outwards across the level curves, so the origin is **unstable**.
      {{- else if kind = "negative definite" }}The instability theorem does not apply, since it needs $\dot V$ to be positive
      definite as well as $V$. Here $\dot V$ is negative definite, so trajectories cross the level curves inwards
      and the origin is **asymptotically stable**.
      {{- else }}Although $V$ is positive definite, the instability theorem needs $\dot V$ to be positive definite too, and the
      stability theorem needs $\dot V \le 0$. **Neither applies**, so this $V$ leaves the question open.{{ end }}

examples:
  - parameters: {a: 2, b: 1, turn: 1, j: 1, n: 3, p: 1, q: 3, signs: [1, 1]}
    answers: {weight: 2, rate: 2x^4 + 12y^4, kind: positive definite, verdict: The origin is unstable}
  - parameters: {a: 3, b: 2, turn: -1, j: 3, n: 5, p: 2, q: 1, signs: [1, -1]}
    answers: {weight: 3/4, rate: 4x^4 - 3y^8, kind: indefinite, verdict: This V meets the conditions of neither theorem}
  - parameters: {a: 4, b: 1, turn: 1, j: 3, n: 3, p: 3, q: 1, signs: [-1, -1]}
    answers: {weight: 2, rate: -6x^4 - 8y^6, kind: negative definite, verdict: The origin is asymptotically stable}
