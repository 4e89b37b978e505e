format: 1
id: definiteness
title: Definite, semidefinite or indefinite
topic: liapunov
tags: [liapunov, definiteness, quadratic forms]
minutes: 15

symbols: {x: real, y: real, k: real}

parameters:
  signs: {choose: [[1, 1], [1, -1], [-1, 1], [-1, -1]]}
  a: {from: 1, to: 3}
  m: {from: -3, to: 3, except: 0}
  rest: {choose: [-2, -1, 0, 0, 0, 1, 2, 3]}   # what is left after completing the square
  form: {from: 1, to: 6}
  u: {from: 1, to: 5}
  v: {from: 1, to: 5}
  p: {from: 1, to: 4}
  q: {from: 1, to: 5}
  h: {from: -3, to: 3}

let:
  s: signs[1]
  U: expand(s*(a*(x + m*y)^2 + rest*y^2))
  quadratic: definiteness(U, [x, y])
  shapes: [u*x^2 + v*y^4, u*x^2 + v*y^2 - x^3, u*x^2 + v*x^2*y^2, u*y^2 - v*x*y^2, u*x^2 + v*y^3, u*y^2 - v*x^4]
  V: expand(signs[2]*shapes[form])
  higher: definiteness(V, [x, y])
  W: p^2*x^2 + (k + h)*x*y + q^2*y^2
  definite: solve((k + h)^2 < 4*p^2*q^2, k)
  edge: 2*p*q - h
  line: y = -p*x/q

require:
  - a*m^2 + rest != 0 and a*m^2 <= 18

statement: |
  Each function below is zero at the origin. Near the origin, a function is *positive definite* if it is positive at all
  other points, and *positive semidefinite* if it is never negative but is not definite. The negative kinds are defined
  likewise, and a function that takes both signs however close to the origin is *indefinite*.

parts:
  - id: quadratic
    prompt: Classify $U = {{ U }}$.
    marks: 2
    type: classification
    answer: quadratic
    hint: Complete the square in $x$.
    solution: |
      Completing the square gives $U = {{ s*a*(x + m*y)^2 + s*rest*y^2 }}$.
      {{ if rest > 0 }}Both squares have {{ if s > 0 }}positive{{ else }}negative{{ end }} coefficients, and they vanish together
      only at the origin.
      {{- else if rest = 0 }}This is never {{ if s > 0 }}negative{{ else }}positive{{ end }}, but it is zero all along the line
      $x = {{ -m*y }}$.
      {{- else }}On the $x$-axis $U = {{ s*a*x^2 }}$, but on the line $x = {{ -m*y }}$ it is ${{ s*rest*y^2 }}$, which has the
      other sign.{{ end }}
      So $U$ is **{{ quadratic }}**.

  - id: higher
    prompt: Classify $V = {{ V }}$ near the origin.
    marks: 2
    type: classification
    answer: higher
    hint: Look at $V$ on each axis, and take out any common factor.
    solution: |
      {{ if form = 1 }}Both terms are even powers with coefficients of the same sign, and they vanish together
      only at the origin.
      {{- else if form = 2 }}Write $V = {{ signs[2]*(x^2*(u - x) + v*y^2) }}$. While $x < {{ u }}$ the two terms have the same
      sign, and they vanish together only at the origin.
      {{- else if form = 3 }}Write $V = {{ signs[2]*x^2*(u + v*y^2) }}$. The bracket is positive, so $V$ never changes sign,
      but it is zero all along the $y$-axis.
      {{- else if form = 4 }}Write $V = {{ signs[2]*y^2*(u - v*x) }}$. The bracket is positive near the origin, so $V$ does not
      change sign there, but it is zero all along the $x$-axis.
      {{- else if form = 5 }}On the $y$-axis $V = {{ subs(V, x, 0) }}$, which changes sign at the origin.
      {{- else }}On the $x$-axis $V = {{ subs(V, y, 0) }}$, but on the $y$-axis $V = {{ subs(V, x, 0) }}$,
      which has the other sign.
      {{- end }}
      So $V$ is **{{ higher }}**.

  - id: definite
    prompt: For which real $k$ is $W = {{ W }}$ positive definite? Take care over the end points.
    marks: 3
    type: interval
    variable: k
    answer: definite
    hint: Complete the square, or use the discriminant of $Ax^2 + Bxy + Cy^2$.
    solution: |
      The form $Ax^2 + Bxy + Cy^2$ equals $A \left( x + \frac{B}{2A} y \right)^2 + \frac{4AC - B^2}{4A} y^2$, so it is
      positive definite exactly when $A > 0$ and $B^2 < 4AC$. Here $A = {{ p^2 }}$ is positive, and we need
      ${{ (k + h)^2 }} < {{ 4*p^2*q^2 }}$, that is, $|{{ k + h }}| < {{ 2*p*q }}$. So {{ definite }}.
    mistakes:
      - answer: -2*p*q - h <= k <= edge
        feedback: At the end points W is a perfect square, which is zero along a whole line.
        credit: 0.5
      - answer: k < edge
        feedback: The term in xy can also be too large and negative.
      - answer: -p*q - h < k < p*q - h
        feedback: You have lost the factor 4 in the discriminant.

  - id: line
    prompt: |
      For the largest $k$ at which $W$ is positive semidefinite, $W$ is zero along a line. Find the equation of that line.
    marks: 2
    type: equation
    answer: line
    hint: At that value $W$ is a perfect square.
    solution: |
      $W$ is semidefinite when $B^2 = 4AC$, and the larger solution is $k = {{ edge }}$. Then
      $W = {{ expand((p*x + q*y)^2) }} = {{ (p*x + q*y)^2 }}$, which is zero on the line {{ line }}.
    mistakes:
      - answer: y = p*x/q
        feedback: That line belongs to the smallest such k. Check the sign of the term in xy.

examples:
  - parameters: {signs: [1, -1], a: 2, m: 1, rest: 1, form: 3, u: 1, v: 2, p: 1, q: 2, h: 0}
    answers: {quadratic: positive definite, higher: negative semidefinite, definite: -4 < k < 4, line: x + 2y = 0}
  - parameters: {signs: [-1, 1], a: 1, m: -2, rest: 0, form: 5, u: 3, v: 1, p: 3, q: 1, h: 2}
    answers: {quadratic: negative semidefinite, higher: indefinite, definite: -8 < k < 4, line: y = -3x}
  - parameters: {signs: [1, 1], a: 1, m: 2, rest: -1, form: 2, u: 2, v: 3, p: 2, q: 3, h: -1}
    answers: {quadratic: indefinite, higher: positive definite, definite: -11 < k < 13, line: 2x + 3y = 0}
