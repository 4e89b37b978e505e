format: 1
id: linear-classification
title: Solving and classifying a linear system
topic: phase-plane
tags: [linear systems, eigenvalues, classification]
minutes: 20

symbols: {x: real, y: real, lambda: real}

parameters:             # the eigenvalues are drawn first
  roots: {choose: [opposite, alike, alike, complex, complex, imaginary, equal]}
  s: {choose: [1, -1]}
  u: {from: 1, to: 3}
  v: {from: 1, to: 3}
  a: {from: -5, to: 5}
  b: {choose: [-2, -1, 1, 2]}

let:
  tau: if(roots = "opposite", s*(u - v - 1), if(roots = "alike", s*(2*u + v), if(roots = "imaginary", 0, 2*s*u)))
  Delta: >-
    if(roots = "opposite", -u*(v + 1), if(roots = "alike", u*(u + v),
    if(roots = "complex", u^2 + v^2, if(roots = "imaginary", (u + v - 1)^2, u^2))))
  d: tau - a
  c: (a*d - Delta)/b
  A: [[a, b], [c, d]]
  model: ode([a*x + b*y, c*x + d*y], [x, y])
  poly: charpoly(A, lambda)
  companion: [[0, 1], [-coefficient(poly, lambda, 0), -coefficient(poly, lambda, 1)]]
  values: eigenvalues(companion)
  spectrum: eigenvalues(A)
  vector: eigenvector(A, spectrum[2])
  rotates: tau^2 < 4*Delta
  partner: eigenvector(A, spectrum[1])
  omega: im(spectrum[2])
  P: "[re(vector[1]), re(vector[2])]"
  Q: "[im(vector[1]), im(vector[2])]"
  w: "[0, vector[1]/b]"   # solves (A - lambda I) w = v when the roots are equal
  mode1: if(rotates, cos(omega*t)*P - sin(omega*t)*Q, vector)
  mode2: if(rotates, sin(omega*t)*P + cos(omega*t)*Q, if(roots = "equal", t*vector + w, partner))
  growth1: exp(re(spectrum[2])*t)
  growth2: exp(re(spectrum[1])*t)
  general: C1*growth1*mode1 + C2*growth2*mode2
  # The type is read from the eigenvalues, so that it follows a student's own.
  total: values[1] + values[count(values)]
  product: expand(values[1]*values[count(values)])
  kind: classify([[0, 1], [-product, total]])
  # A slip leaves their sum or product right, but for a sign or a forgotten half.
  plausible: product != 0 and min(abs([abs(total) - abs(tau), abs(total) - 2*abs(tau), abs(product) - abs(Delta)])) < 0.1

require:
  - c = floor(c) and c != 0 and abs(c) <= 10 and abs(d) <= 7

figures:
  portrait: {type: phase-portrait, system: model, nullclines: false}

statement: |
  Small departures $x$ and $y$ of two concentrations from their steady values obey
  $$ {{ model }}. $$
  Write this as $\dot{\mathbf{x}} = A \mathbf{x}$, where $\mathbf{x} = (x, y)^T$.

parts:
  - id: poly
    prompt: Find the characteristic polynomial $\det(A - \lambda I)$.
    marks: 1
    type: expression
    answer: poly
    label: \det(A - \lambda I) =
    hint: Subtract $\lambda$ from each diagonal entry and take the determinant.
    solution: |
      $$ \det {{ [[a - lambda, b], [c, d - lambda]] }} = {{ poly }}. $$
    mistakes:
      - answer: lambda^2 + tau*lambda + Delta
        when: tau != 0
        feedback: Check the sign of the middle term. Its coefficient is minus the trace.
      - answer: lambda^2 - tau*lambda + a*d + b*c
        feedback: The product of the off-diagonal entries is subtracted.

  - id: values
    prompt: Find the eigenvalues of $A$. If they are equal, give the value once.
    marks: 2
    type: set
    answer: values
    label: \lambda =
    follows: [poly]
    followsIf: coefficient(poly, lambda, 2) = 1 and plausible
    hint: They are the roots of the characteristic polynomial, and may be complex or equal.
    solution: |
      {{ if roots = "imaginary" }}The characteristic equation is $\lambda^2 = {{ -Delta }}$, so $\lambda = \pm {{ values[2] }}$.
      {{- else if rotates }}Completing the square turns the characteristic equation into
      ${{ (lambda - tau/2)^2 }} = {{ -v^2 }}$, so $\lambda = {{ tau/2 }} \pm {{ v*i }}$.
      {{- else }}The characteristic equation factorises as ${{ factor(poly) }} = 0$, so $\lambda = {{ values[1] }}$
      {{ if roots = "equal" }}is a repeated root{{ else }}or $\lambda = {{ values[2] }}${{ end }}.{{ end }}

  - id: vector
    prompt: |
      Find an eigenvector for one eigenvalue, chosen as follows. If they are real, with $\lambda_1 \le \lambda_2$, take
      $\lambda_2$. If they are complex, take the one with positive imaginary part.
    marks: 2
    type: vector
    upTo: factor
    answer: vector
    label: \mathbf{v} =
    hint: Solve $(A - \lambda I) \mathbf{v} = \mathbf{0}$. The two rows say the same thing, so use either.
    solution: "{{ working.vector }}"
    mistakes:
      - answer: eigenvector(A, spectrum[1])
        when: roots != "equal"
        feedback: That eigenvector belongs to the other eigenvalue.
        credit: 0.5

  - id: general
    prompt: Find the general solution $x(t)$, $y(t)$, with arbitrary constants $C_1$ and $C_2$.
    marks: 3
    type: general-solution
    system: model
    answer: general
    hint: |
      Each eigenvalue gives a solution $e^{\lambda t} \mathbf{v}$. If it is complex, take its real and imaginary parts.
      If it is repeated, look for a second solution $e^{\lambda t} (t \mathbf{v} + \mathbf{w})$.
    solution: |
      {{ if rotates }}
      One complex solution is ${{ if tau != 0 }}{{ growth1 }}{{ end }} \left( {{ cos(omega*t) }} + i {{ sin(omega*t) }} \right)
      {{ column(vector) }}$. Its real and imaginary parts are independent real solutions.
      {{ else if roots = "equal" }}
      There is no second independent eigenvector, so solve ${{ [[a - tau/2, b], [c, d - tau/2]] }} \mathbf{w} = \mathbf{v}$.
      One choice is $\mathbf{w} = {{ column(w) }}$, and then ${{ growth1 }} (t \mathbf{v} + \mathbf{w})$ is a second solution.
      {{ else }}
      {{ working.partner }}
      Each eigenvalue gives a solution $e^{\lambda t} \mathbf{v}$.
      {{ end }}
      So the general solution{{ if rotates }}, in real form,{{ end }} is
      $$ {{ column([x, y]) }} = C_1 {{ if roots != "imaginary" }}{{ growth1 }}{{ end }} {{ column(mode1) }}
      + C_2 {{ if roots != "imaginary" }}{{ growth2 }}{{ end }} {{ column(mode2) }}. $$

  - id: kind
    prompt: Classify the origin, giving its type and stability.
    marks: 2
    type: classification
    answer: kind
    follows: [poly, values]
    followsIf: coefficient(poly, lambda, 2) = 1 and count(values) <= 2 and plausible
    hint: Are the eigenvalues real or complex, and what are the signs of their real parts?
    solution: |
      {{ if roots = "opposite" }}The eigenvalues are real and of opposite signs, so the origin is a **saddle**,
      which is unstable.
      {{- else if roots = "imaginary" }}The eigenvalues are purely imaginary and the system is linear, so every orbit is closed.
      The origin is a **centre**: stable, but not asymptotically stable.
      {{- else }}The eigenvalues are {{ if rotates }}complex with{{ else }}real and{{ end }}
      {{ if s > 0 }}positive{{ else }}negative{{ end }}{{ if rotates }} real part{{ end }}, so the origin is
      {{ if s > 0 }}an{{ else }}a{{ end }} **{{ kind }}**.{{ end }}
      {{ if roots = "equal" }}With only one direction of eigenvectors, the node is called improper or degenerate.{{ end }}
      {{ figures.portrait }}

examples:
  - parameters: {roots: opposite, s: 1, u: 3, v: 1, a: 2, b: 2}
    answers:
      poly: lambda^2 - lambda - 6
      values: "3, -2"
      vector: (2, 1)
      general: x = 2C1 e^(3t) + C2 e^(-2t), y = C1 e^(3t) - 2C2 e^(-2t)
      kind: saddle
  - parameters: {roots: alike, s: 1, u: 1, v: 3, a: 3, b: -1}
    answers:
      poly: (3 - lambda)(2 - lambda) - 2
      values: "1, 4"
      vector: (-1, 1)
      general: x = C1 e^t + C2 e^(4t), y = 2C1 e^t - C2 e^(4t)
      kind: unstable node
  - parameters: {roots: complex, s: -1, u: 1, v: 2, a: -1, b: -2}
    answers:
      poly: lambda^2 + 2lambda + 5
      values: -1 ± 2i
      vector: (i, 1)
      general: x = e^(-t)(C1 cos(2t) - C2 sin(2t)), y = e^(-t)(C1 sin(2t) + C2 cos(2t))
      kind: stable spiral
  - parameters: {roots: imaginary, s: 1, u: 1, v: 2, a: 0, b: 1}
    answers:
      poly: lambda^2 + 4
      values: ±2i
      vector: (1, 2i)
      general: x = C1 cos(2t) + C2 sin(2t), y = -2C1 sin(2t) + 2C2 cos(2t)
      kind: centre
  - parameters: {roots: equal, s: -1, u: 2, v: 1, a: -1, b: 1}
    answers:
      poly: (lambda + 2)^2
      values: -2
      vector: (1, -1)
      general: x = (C1 + C2 t) e^(-2t), y = (C2 - C1 - C2 t) e^(-2t)
      kind: stable improper node
