format: 1
id: linear-parameter-range
title: Classifying a system with a parameter
topic: phase-plane
tags: [linear systems, trace and determinant, classification]
minutes: 20

symbols: {x: real, y: real, k: real}

parameters:             # the off-diagonal entries have the product -s^2, so the discriminant factorises
  s: {from: 1, to: 6}
  d: {from: -5, to: 4, except: 0}
  h: {from: -4, to: 4}
  size: {choose: [1, s, s^2]}
  turn: {choose: [1, -1]}

let:
  b: turn*size
  c: -s^2/b
  A: [[k + h, b], [c, d]]
  model: ode([(k + h)*x + b*y, c*x + d*y], [x, y])
  invariants: [expand(trace(A)), expand(det(A))]
  tau: invariants[1]
  Delta: invariants[2]
  gap: expand(tau^2 - 4*Delta)
  saddle: solve(Delta < 0, k)
  spiral: solve(gap < 0, k)
  node: solve(Delta > 0 and gap > 0, k)
  stable: solve(Delta > 0 and tau < 0, k)
  zero: -s^2/d - h
  low: d - 2*s - h
  high: d + 2*s - h
  # A slip spoils only one of the pair, and keeps its form.
  plausible: >-
    (tau = trace(A) or Delta = det(A)) and coefficient(tau, k, 1) != 0 and abs(coefficient(Delta, k, 1)) = abs(d)
    and Delta != k

require:
  - s != abs(d) and d < s   # every type occurs, and the origin is stable for some k
  - max(abs(b), abs(c)) <= 16 and s^2/abs(d) <= 18

figures:
  plane: {type: trace-determinant, matrix: A, parameter: k, range: [min(zero, low) - 2, max(zero, high) + 2]}

statement: |
  Near a steady state, the departures $x$ and $y$ of two interacting populations obey
  $$ {{ model }}, $$
  where $k$ is a real parameter. In each range that you give, take care over whether the end points belong to it.

parts:
  - id: invariants
    prompt: |
      Find the trace $\tau$ and the determinant $\Delta$ of the system's matrix in terms of $k$, as a pair $(\tau, \Delta)$.
    marks: 2
    type: vector
    answer: invariants
    label: (\tau, \Delta) =
    hint: The trace is the sum of the diagonal entries.
    solution: |
      The matrix is ${{ A }}$, so $\tau = {{ tau }}$ and $\Delta = {{ Delta }}$.
      The eigenvalues solve $\lambda^2 - \tau\lambda + \Delta = 0$.
    mistakes:
      - answer: "[tau, d*(k + h) + b*c]"
        feedback: Your trace is right. In the determinant, the product of the off-diagonal entries is subtracted.
        credit: 0.5

  - id: saddle
    prompt: For which $k$ is the origin a saddle?
    marks: 1
    type: interval
    variable: k
    answer: saddle
    follows: [invariants]
    followsIf: plausible
    hint: The product of the eigenvalues is $\Delta$.
    solution: The eigenvalues have opposite signs when $\Delta = {{ Delta }} < 0$, that is, for {{ saddle }}.
    mistakes:
      - answer: solve(Delta > 0, k)
        feedback: That is where the determinant is positive. Check the direction of your inequality.

  - id: spiral
    prompt: For which $k$ is the origin a spiral or a centre?
    marks: 2
    type: interval
    variable: k
    answer: spiral
    follows: [invariants]
    followsIf: plausible
    hint: The eigenvalues must be complex. Factorise $\tau^2 - 4\Delta$.
    solution: |
      The eigenvalues are complex when the discriminant
      $$ \tau^2 - 4\Delta = {{ gap }} = {{ (k - low)*(k - high) }} $$
      is negative, that is, for {{ spiral }}.
      {{ if abs(d) < s }}At $k = {{ -d - h }}$ the trace is zero and the origin is a centre.
      Elsewhere in this range it is a spiral.
      {{- else }}The trace is negative throughout this range, so the origin is always a stable spiral there.{{ end }}

  - id: node
    prompt: For which $k$ is the origin a node with two different eigenvalues?
    marks: 2
    type: interval
    variable: k
    answer: node
    follows: [invariants]
    followsIf: plausible
    hint: The eigenvalues must be real, different and of the same sign. The answer may be in more than one piece.
    solution: |
      We need $\tau^2 - 4\Delta > 0$, so $k < {{ low }}$ or $k > {{ high }}$. We also need $\Delta > 0$, so
      $k {{ if d > 0 }}>{{ else }}<{{ end }} {{ zero }}$. Both hold for {{ node }}.
    mistakes:
      - answer: k < low or k > high
        feedback: The eigenvalues are real there, but that includes the saddles.
        credit: 0.5

  - id: stable
    prompt: For which $k$ is the origin asymptotically stable?
    marks: 2
    type: interval
    variable: k
    answer: stable
    follows: [invariants]
    followsIf: plausible
    hint: Both eigenvalues must have negative real part. What does that say about their sum and product?
    solution: |
      We need $\tau < 0$, so $k < {{ -d - h }}$, and $\Delta > 0$, so $k {{ if d > 0 }}>{{ else }}<{{ end }} {{ zero }}$.
      Both hold for {{ stable }}.
      As $k$ varies, the point $(\tau, \Delta)$ moves along a straight line through the regions found above.
      {{ figures.plane }}
    mistakes:
      - answer: k < -d - h
        when: d > 0 or abs(d) > s
        feedback: A negative trace is not enough, since a saddle can have one too.

examples:
  - parameters: {s: 2, d: 1, h: 0, size: 2, turn: 1}
    answers:
      invariants: (k + 1, k + 4)
      saddle: k < -4
      spiral: -3 < k < 5
      node: -4 < k < -3 or k > 5
      stable: -4 < k < -1
  - parameters: {s: 1, d: -2, h: 1, size: 1, turn: -1}
    answers:
      invariants: (k - 1, -2k - 1)
      saddle: k > -1/2
      spiral: (-5, -1)
      node: k < -5 or -1 < k < -0.5
      stable: k < -1/2
