format: 1
id: liapunov-quadratic
title: Constructing a Liapunov function
topic: liapunov
tags: [liapunov, stability]
minutes: 15

symbols: {x: real, y: real}

parameters:
  a: {from: 1, to: 7}
  b: {from: 1, to: 7}
  turn: {choose: [1, -1]}
  p: {from: 0, to: 4}   # with no damping in one variable, the derivative is only semidefinite
  q: {from: 0, to: 4}

let:
  model: ode([-p*x^3 + turn*a*y, -turn*b*x - q*y^3], [x, y])
  V: expand((b*x^2 + a*y^2)/gcd(a, b))
  rate: along(V, model)
  kind: definiteness(rate, [x, y])
  strict: kind = "negative definite"
  verdict: if(strict, "The origin is asymptotically stable", "The origin is stable, but this test does not show that it attracts")
  # A made-up quadratic is not followed, nor is a derivative that has lost a variable.
  plausible: >-
    coefficient(rate, x, 2) = 0 and coefficient(rate, y, 2) = 0 and (p = 0 or diff(rate, x) != 0) and (q = 0
    or diff(rate, y) != 0)

require:
  - a != b
  - p + q > 0

figures:
  levels: {type: level-curves, function: V, system: model}

statement: |
  Linearising the system
  $$ {{ model }} $$
  at the origin gives purely imaginary eigenvalues, so it does not settle the stability.

parts:
  - id: function
    prompt: |
      Find a Liapunov function of the form $V = Ax^2 + By^2$: one that is positive definite and
      has $\dot V \le 0$ near the origin. Give the function $V$ itself, in terms of $x$ and $y$, with numbers in place of
      $A$ and $B$.
    marks: 3
    type: liapunov
    system: model
    answer: V
    label: V =
    hint: Work out $\dot V$ with $A$ and $B$ as letters, and make the term in $xy$ vanish.
    solution: |
      For $V = Ax^2 + By^2$ the chain rule gives
      $$ \dot V = 2Ax \, \dot x + 2By \, \dot y
      = ({{ 2*turn*a }}A + {{ -2*turn*b }}B) xy {{ if p > 0 }} - {{ 2*p }}Ax^4{{ end }}{{ if q > 0 }} - {{ 2*q }}By^4{{ end }}. $$
      The term in $xy$ takes both signs near the origin and outweighs any fourth power, so its coefficient must
      vanish: ${{ a }}A = {{ b }}B$. One choice is $V = {{ V }}$,
      which is positive definite.
    mistakes:
      - answer: a*x^2 + b*y^2
        feedback: Your weights are the wrong way round. Check that the terms in xy cancel.

  - id: rate
    prompt: Find $\dot V$ for your function, as simply as you can.
    marks: 3
    type: expression
    answer: rate
    label: \dot V =
    follows: [function]
    followsIf: definiteness(V, [x, y]) = "positive definite"
    hint: $\dot V = V_x \, \dot x + V_y \, \dot y$.
    solution: "{{ working.rate }}"
    mistakes:
      - answer: rate/2
        feedback: The derivative of a square brings down a factor of 2.

  - id: kind
    prompt: Classify $\dot V$ near the origin as positive or negative, definite or semidefinite.
    marks: 1
    type: classification
    answer: kind
    follows: [rate]
    followsIf: plausible
    hint: Is $\dot V$ zero anywhere except at the origin?
    solution: "{{ working.kind }}"

  - id: verdict
    prompt: What do Liapunov's theorems say, using this $V$?
    marks: 1
    type: choice
    options:
      - The origin is asymptotically stable
      - The origin is stable, but this test does not show that it attracts
      - The origin is unstable
    shuffle: true
    answer: verdict
    follows: [kind]
    followsIf: kind = "negative definite" or kind = "negative semidefinite"
    hint: Asymptotic stability needs $\dot V$ to be negative definite.
    solution: |
      $V$ is positive definite and $\dot V$ is {{ kind }}, so
      {{ if strict }}every nearby trajectory crosses the level curves of $V$ inwards and tends to the origin.
      {{- else }}no nearby trajectory can cross a level curve of $V$ outwards. That proves stability; to show
      that the origin attracts would take a further argument.{{ end }}
      {{ figures.levels }}

examples:
  - parameters: {a: 3, b: 2, turn: 1, p: 1, q: 1}
    answers:
      function: x^2/3 + y^2/2
      rate: -4x^4 - 6y^4
      kind: negative definite
      verdict: The origin is asymptotically stable
  - parameters: {a: 1, b: 3, turn: 1, p: 0, q: 2}
    answers:
      function: 3x^2 + y^2
      rate: -4y^4
      kind: negative semidefinite
      verdict: The origin is stable, but this test does not show that it attracts
