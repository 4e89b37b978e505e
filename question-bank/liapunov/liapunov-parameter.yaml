format: 1
id: liapunov-parameter
title: A Liapunov function with a parameter
topic: liapunov
tags: [liapunov, stability, parameter]
minutes: 15

symbols: {x: real, y: real, A: real}

parameters:
  p: {from: 1, to: 4}
  q: {from: 1, to: 4}
  turn: {choose: [1, -1, 2, -2]}
  h: {from: -4, to: 4}
  gap: {choose: [-4, -3, -2, 0, 1, 2, 3]}   # below zero, the second equation bounds A from below
  r: {choose: [0, 0, 0, 1, 2]}              # cubic damping keeps the derivative definite at A = h
  offset: {choose: [-1, 0, 0, 0, 4]}

let:
  second: if(gap < 0, h + gap - A, A - (h + gap))
  f: (A - h)*x + turn*q*x*y^2 - r*x^3
  g: second*y - turn*p*x^2*y
  model: ode([f, g], [x, y])
  V: p*x^2 + q*y^2
  rate: along(V, model)
  cx: coefficient(subs(rate, y, 0), x, 2)
  cy: coefficient(subs(rate, x, 0), y, 2)
  damped: coefficient(subs(rate, y, 0), x, 4) < 0
  weak: solve(cx <= 0 and cy <= 0, A)
  strict: if(damped, solve(cx <= 0 and cy < 0, A), solve(cx < 0 and cy < 0, A))
  A0: h + offset
  fixed: expand(subs(rate, A, A0))
  kind: if(gap = 0 and offset = 0 and r = 0, "zero", definiteness(fixed, [x, y]))
  verdict: >-
    if(kind = "negative definite", "The origin is asymptotically stable",
    if(kind = "positive definite", "The origin is unstable",
    "The origin is stable, but this test does not show that it attracts"))
  # A slip leaves at least one coefficient changing sign in the right place.
  plausible: >-
    coefficient(cx, A, 1) != 0 and coefficient(cy, A, 1) != 0 and (cx != cy or gap = 0) and (subs(cx, A, h) = 0
    or subs(cy, A, h + gap) = 0)

require:
  - gcd(p, q) = 1
  - offset <= 0 or gap >= 0

statement: |
  The system
  $$ {{ model }} $$
  has a real parameter $A$. Its critical point at the origin is to be tested with the positive definite function $V = {{ V }}$.

parts:
  - id: rate
    prompt: Find $\dot V$ along trajectories, in terms of $x$, $y$ and $A$.
    marks: 3
    type: expression
    answer: rate
    label: \dot V =
    hint: $\dot V = V_x \, \dot x + V_y \, \dot y$. Two of the terms cancel.
    solution: |
      By the chain rule,
      $$ \dot V = {{ 2*p*x }} \left( {{ f }} \right) + {{ 2*q*y }} \left( {{ g }} \right). $$
      The terms in $x^2 y^2$ cancel, which leaves
      $$ \dot V = {{ 2*p*(A - h)*x^2 + 2*q*second*y^2 - 2*p*r*x^4 }}. $$
    mistakes:
      - answer: rate/2
        feedback: The derivative of a square brings down a factor of 2.

  - id: weak
    prompt: For which $A$ is $\dot V \le 0$ at all points near the origin? Take care over any end points.
    marks: 2
    type: interval
    variable: A
    answer: weak
    follows: [rate]
    followsIf: plausible
    hint: Look at $\dot V$ on each axis. The answer is a condition on $A$ alone, with no $x$ or $y$.
    solution: |
      If the coefficient of $x^2$ or of $y^2$ is positive, then $\dot V > 0$ on that axis close to the origin.
      If neither is, no term is positive.
      So we need ${{ A - h }} \le 0${{ if gap != 0 }} and ${{ second }} \le 0${{ end }}, that is, {{ weak }}.
      For these $A$ the origin is stable.
    mistakes:
      - answer: solve(cx < 0 and cy < 0, A)
        feedback: The derivative is allowed to be zero here, so check the end points.
        credit: 0.5

  - id: strict
    prompt: For which $A$ is $\dot V$ negative definite near the origin? Again take care over any end points.
    marks: 2
    type: interval
    variable: A
    answer: strict
    follows: [rate]
    followsIf: plausible
    hint: At each end point, is $\dot V$ zero along a whole axis?
    solution: |
      Now $\dot V$ may vanish only at the origin. On the $y$-axis it is ${{ 2*q*second*y^2 }}$, so we need ${{ second }} < 0$.
      On the $x$-axis it is ${{ 2*p*(A - h)*x^2 - 2*p*r*x^4 }}$, so we need
      {{ if damped }}only ${{ A - h }} \le 0$: the fourth power keeps it negative when $A = {{ h }}$.
      {{- else }}${{ A - h }} < 0$.{{ end }}
      Together these give {{ strict }}. For these $A$ the origin is asymptotically stable.
    mistakes:
      - answer: weak
        when: not (damped and gap > 0)
        feedback: At an end point of that range the derivative is zero along a whole axis.

  - id: verdict
    prompt: When $A = {{ A0 }}$, what is the most that the definiteness of $V$ and $\dot V$ proves?
    marks: 1
    type: choice
    options:
      - The origin is asymptotically stable
      - The origin is stable, but this test does not show that it attracts
      - The origin is unstable
    shuffle: true
    answer: verdict
    follows: [rate]
    followsIf: plausible and kind != "indefinite" and kind != "positive semidefinite"
    hint: Put this value into $\dot V$ and decide what kind of function it is.
    solution: |
      With $A = {{ A0 }}$ we have $\dot V = {{ fixed }}${{ if kind != "zero" }}, which is {{ kind }} near the origin{{ end }}.
      {{ if kind = "negative definite" }}So $V$ falls to zero along every nearby trajectory: the origin is asymptotically stable.
      {{- else if kind = "positive definite" }}So $V$ grows along every nearby trajectory, however close it starts: the origin
      is unstable.
      {{- else }}So $V$ never increases, and the origin is stable. As $\dot V$ is not negative definite, the test does not show
      that it attracts.{{ end }}

examples:
  - parameters: {p: 1, q: 1, turn: 1, h: 0, gap: 0, r: 0, offset: 0}
    answers:
      rate: 2A(x^2 + y^2)
      weak: A <= 0
      strict: A < 0
      verdict: The origin is stable, but this test does not show that it attracts
  - parameters: {p: 2, q: 3, turn: -1, h: 1, gap: -3, r: 1, offset: 0}
    answers:
      rate: 4(A - 1)x^2 - 6(A + 2)y^2 - 4x^4
      weak: -2 <= A <= 1
      strict: -2 < A <= 1
      verdict: The origin is asymptotically stable
  - parameters: {p: 1, q: 2, turn: 2, h: -1, gap: 2, r: 0, offset: 4}
    answers: {rate: 2(A + 1)x^2 + 4(A - 1)y^2, weak: A <= -1, strict: A < -1, verdict: The origin is unstable}
