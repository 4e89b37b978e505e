format: 1
id: van-der-pol
title: A van der Pol oscillator
topic: phase-plane
tags: [second order, linearisation, limit cycle]
minutes: 20

symbols: {x: real, y: real, mu: real}

parameters:
  w: {from: 1, to: 5}
  a: {from: 1, to: 4}
  b: {from: 1, to: 3}
  side: {choose: [1, -1]}   # whether the spirals asked for are unstable or stable
  sense: {choose: [1, -1]}
  node: {choose: [0, 1]}
  size: {from: 1 + 2*w*node, to: 2*w - 1 + node*(w + 1)}   # of the trace: below 2w for a spiral, above it for a node

let:
  mu0: sense*size/a
  g: mu*(a - b*x^2)*y - w^2*x
  J: jacobian(ode([y, g], [x, y]), [0, 0])
  tau: trace(J)
  Delta: det(J)
  spirals: solve(side*tau > 0 and tau^2 < 4*Delta, mu)
  edge: 2*w/a
  J0: subs(J, mu, mu0)
  values: eigenvalues(J0)
  # The type is read from the eigenvalues, so that it follows a student's own.
  total: values[1] + values[count(values)]
  product: expand(values[1]*values[count(values)])
  kind: classify([[0, 1], [-product, total]])
  fixed: ode([y, mu0*(a - b*x^2)*y - w^2*x], [x, y])
  start: approx(if(sense > 0, 0.1, 1.5)*sqrt(a/b))   # the cycle reaches about x = 2 sqrt(a/b)
  # A slip leaves the trace or the determinant right, but for a sign.
  plausible: diff(tau, mu) != 0 and (abs(subs(tau, mu, 1)) = a or abs(subs(Delta, mu, 1)) = w^2)

require:
  - mod(2*size, a) = 0

figures:
  portrait:
    type: phase-portrait
    system: fixed
    starts: [[start, 0], [-start, 0], [0, w*start], [0, -w*start]]
    nullclines: false
    caption: $\mu = {{ mu0 }}$

statement: |
  In a model of a pacemaker cell, the scaled voltage $x(t)$, measured from its resting value, obeys
  $$ \ddot x + \mu \left( {{ b*x^2 - a }} \right) \dot x + {{ w^2*x }} = 0, $$
  where $\mu$ is a real constant.

parts:
  - id: system
    prompt: Write the equation as a first-order system with $\dot x = y$. Give $\dot y$ in terms of $x$, $y$ and $\mu$.
    marks: 2
    type: expression
    answer: g
    label: \dot y =
    hint: If $\dot x = y$ then $\ddot x = \dot y$.
    solution: |
      Replace $\dot x$ by $y$ and $\ddot x$ by $\dot y$, and rearrange:
      $$ \dot x = y, \qquad \dot y = {{ g }}. $$
    mistakes:
      - answer: -g
        feedback: The terms change sign when they move to the other side.

  - id: matrix
    prompt: |
      The origin is the only critical point. Find the Jacobian matrix there in terms of $\mu$,
      with the variables in the order $x$, $y$.
    marks: 2
    type: matrix
    answer: J
    label: J =
    follows: [system]
    followsIf: subs(diff(g, x)*diff(g, y), [x, y, mu], [0, 0, 1]) != 0 and diff(g, mu) != 0 and diff(g, x, 2) != 0
    hint: Near the origin, keep only the terms that are linear in $x$ and $y$.
    solution: "{{ working.J }}"
    mistakes:
      - answer: transpose(J)
        feedback: That is the transpose. Each row holds the derivatives of one right-hand side.

  - id: spirals
    prompt: |
      For which $\mu$ does the linearisation have {{ if side > 0 }}an unstable{{ else }}a stable{{ end }} spiral at the origin?
    marks: 3
    type: interval
    variable: mu
    answer: spirals
    follows: [matrix]
    followsIf: plausible and subs(Delta, mu, 1) > 0
    hint: A spiral has complex eigenvalues, and the sign of their real part decides its stability.
    solution: |
      The trace is $\tau = {{ tau }}$ and the determinant is $\Delta = {{ Delta }}$. The eigenvalues are complex when
      $\tau^2 < 4\Delta$, that is, ${{ expand(tau^2) }} < {{ 4*Delta }}$, or $|\mu| < {{ edge }}$.
      Their real part $\tau/2$ has the
      sign of $\mu$. So the spiral is {{ if side > 0 }}unstable{{ else }}stable{{ end }} for {{ spirals }}.

      As $\mu$ increases, the linearisation is a stable node up to ${{ -edge }}$, then a stable spiral, a centre at $0$,
      an unstable spiral, and an unstable node from ${{ edge }}$ on.
    mistakes:
      - answer: -edge < mu < edge
        feedback: That is where the eigenvalues are complex. You also need the sign of their real part.
        credit: 0.5

  - id: values
    prompt: Now let $\mu = {{ mu0 }}$. Find the eigenvalues of $J$.
    marks: 2
    type: set
    answer: values
    label: \lambda =
    follows: [matrix]
    followsIf: plausible and det(J0) != 0 and trace(J0) != 0
    hint: Solve $\lambda^2 - \tau\lambda + \Delta = 0$, where $\tau$ is the trace and $\Delta$ the determinant.
    solution: |
      Now $J = {{ J0 }}$.
      {{ working.values }}

  - id: kind
    prompt: Give the type and stability of the origin for this $\mu$.
    marks: 1
    type: classification
    answer: kind
    follows: [matrix, values]
    followsIf: >-
      plausible and count(values) <= 2 and total*product != 0
      and min(abs([abs(total) - size, abs(total) - 2*size, abs(product) - w^2])) < 0.1
    hint: Are the eigenvalues real or complex, and what is the sign of their real parts?
    solution: |
      The eigenvalues are {{ if node = 1 }}real and both {{ if sense > 0 }}positive{{ else }}negative{{ end }}
      {{- else }}complex with {{ if sense > 0 }}positive{{ else }}negative{{ end }} real part{{ end }}, so the origin is
      {{ if sense > 0 }}an{{ else }}a{{ end }} **{{ kind }}**.
      {{ if sense > 0 }}Small disturbances grow, and the portrait shows them settling on a limit cycle: the cell fires regularly.
      {{- else }}Small disturbances die away, and the cell returns to rest.{{ end }}
      {{ figures.portrait }}

examples:
  - parameters: {w: 1, a: 1, b: 1, side: 1, sense: 1, node: 0, size: 1}
    answers:
      system: -x + mu*y - mu*x^2*y
      matrix: "[0, 1; -1, mu]"
      spirals: 0 < mu < 2
      values: 1/2 ± sqrt(3)/2 i
      kind: unstable spiral
  - parameters: {w: 2, a: 2, b: 3, side: -1, sense: -1, node: 1, size: 5}
    answers:
      system: -4x - mu*(3x^2 - 2)*y
      matrix: "[0, 1; -4, 2mu]"
      spirals: -2 < mu < 0
      values: "-1, -4"
      kind: stable node
