format: 1
id: critical-points-quadratic
title: Critical points of a quadratic system
topic: phase-plane
tags: [critical points, linearisation, nullclines]
minutes: 25

symbols: {x: real, y: real}

parameters:             # the nullclines are x = p, x = q and two lines of slopes m and n through (r, w)
  places: {choose: [-2, -1, 0, 1, 2, 3], count: 3}
  slopes: {choose: [-2, -1, 0, 1, 2], count: 2}
  w: {from: -2, to: 2}
  s1: {choose: [1, -1]}
  s2: {choose: [1, -1]}

let:
  p: places[1]
  q: places[2]
  r: places[3]
  m: slopes[1]
  n: slopes[2]
  first: expand(w + m*(x - r))
  second: expand(w + n*(x - r))
  f: (x - p)*expand(s1*(y - first))
  g: (x - q)*expand(s2*(y - second))
  model: ode([f, g], [x, y])
  points: equilibria(model)
  J: jacobian(model)
  # A student may list the points in any order.
  xs: transpose(points)[1]
  least: if(xs[1] = min(xs), 1, if(xs[2] = min(xs), 2, 3))
  most: if(xs[3] = max(xs), 3, if(xs[2] = max(xs), 2, 1))
  ordered: "[points[least], points[6 - least - most], points[most]]"
  J1: subs(J, [x, y], ordered[1])
  J2: subs(J, [x, y], ordered[2])
  J3: subs(J, [x, y], ordered[3])
  left: classify(J1)
  middle: classify(J2)
  right: classify(J3)
  # `require` uses the true matrices, so that it does not limit follow-through.
  K1: jacobian(model, [p, w + n*(p - r)])
  K2: jacobian(model, [q, w + m*(q - r)])
  K3: jacobian(model, [r, w])
  # A made-up diagonal or triangular matrix is not followed.
  plausible: count(points) = 3 and J1 != J3 and J[1][1]*J[1][2]*J[2][1]*J[2][2] != 0

require:
  - abs(w + n*(p - r)) <= 5 and abs(w + m*(q - r)) <= 5
  # No borderline case, in which the linearisation would not settle the type.
  - (trace(K1) != 0 or det(K1) < 0) and trace(K1)^2 != 4*det(K1)
  - (trace(K2) != 0 or det(K2) < 0) and trace(K2)^2 != 4*det(K2)
  - (trace(K3) != 0 or det(K3) < 0) and trace(K3)^2 != 4*det(K3)

figures:
  portrait: {type: phase-portrait, system: model, nullclines: true}

statement: |
  The system
  $$ {{ model }} $$
  has three critical points.

parts:
  - id: points
    prompt: Find them, giving each as $(x, y)$.
    marks: 3
    type: set
    answer: points
    hint: One factor of each right-hand side must vanish. Try every pairing.
    solution: |
      Both right-hand sides must vanish. The first does so on $x = {{ p }}$ and on $y = {{ first }}$, and the second on
      $x = {{ q }}$ and on $y = {{ second }}$. Take one line from each pair.

      - The lines $x = {{ p }}$ and $x = {{ q }}$ never meet.
      - Putting $x = {{ p }}$ in $y = {{ second }}$ gives $({{ p }}, {{ w + n*(p - r) }})$.
      - Putting $x = {{ q }}$ in $y = {{ first }}$ gives $({{ q }}, {{ w + m*(q - r) }})$.
      - The other two lines meet where ${{ first }} = {{ second }}$, at $({{ r }}, {{ w }})$.
    mistakes:
      - answer: "[[p, w + m*(p - r)], [q, w + n*(q - r)], [r, w]]"
        feedback: Two factors of the same equation do not give a critical point. Take one factor from each equation.
        credit: 0.25

  - id: jacobian
    prompt: Find the Jacobian matrix at a general point $(x, y)$.
    marks: 3
    type: matrix
    answer: J
    label: J =
    hint: Use the product rule, or multiply out first. The first row holds the derivatives of $\dot x$.
    solution: |
      Multiplied out, $\dot x = {{ expand(f) }}$ and $\dot y = {{ expand(g) }}$.
      {{ working.J }}
    mistakes:
      - answer: transpose(J)
        feedback: That is the transpose. Each row holds the derivatives of one right-hand side.
        credit: 0.5

  - id: left
    prompt: Give the type and stability of the critical point with the smallest $x$-coordinate.
    marks: 2
    type: classification
    answer: left
    follows: [points, jacobian]
    followsIf: plausible and det(J1) != 0
    hint: Put the point into $J$, then find the trace $\tau$, the determinant $\Delta$ and $\tau^2 - 4\Delta$.
    solution: |
      At {{ point(ordered[1]) }}, $J = {{ J1 }}$.
      {{ working.left }}

  - id: middle
    prompt: Do the same for the critical point with the middle $x$-coordinate.
    marks: 2
    type: classification
    answer: middle
    follows: [points, jacobian]
    followsIf: plausible and det(J2) != 0
    hint: A negative determinant means a saddle. Otherwise the sign of the trace gives the stability.
    solution: |
      At {{ point(ordered[2]) }}, $J = {{ J2 }}$.
      {{ working.middle }}

  - id: right
    prompt: Do the same for the critical point with the largest $x$-coordinate.
    marks: 2
    type: classification
    answer: right
    follows: [points, jacobian]
    followsIf: plausible and det(J3) != 0
    hint: When the determinant is positive, the sign of $\tau^2 - 4\Delta$ tells a node from a spiral.
    solution: |
      At {{ point(ordered[3]) }}, $J = {{ J3 }}$.
      {{ working.right }}

      None of the three is a borderline case, so near each point the system behaves like its linearisation.
      {{ figures.portrait }}

examples:
  - parameters: {places: [-2, 3, 0], slopes: [1, -1], w: 0, s1: 1, s2: -1}
    answers:
      points: (0, 0), (-2, 2), (3, 3)
      jacobian: "[y - 2x - 2, x + 2; 3 - 2x - y, 3 - x]"
      left: unstable node
      middle: saddle
      right: stable spiral
