format: 1
id: critical-points-parabolas
title: A system with parabolic nullclines
topic: phase-plane
tags: [critical points, linearisation, nullclines, sketching]
minutes: 25

symbols: {x: real, y: real}

parameters:             # the parabolas meet at x = p and x = p + gap, on a line of slope m
  p: {from: -3, to: 1}
  gap: {from: 1, to: 3}
  u: {from: -3, to: 3}
  m: {from: -2, to: 2}
  a: {choose: [1, -1]}
  ratio: {choose: [-1, -1, -2]}
  s1: {choose: [1, -1]}
  s2: {choose: [1, -1, 2, -2]}

let:
  q: p + gap
  first: expand(u + m*(x - p) + a*(x - p)*(x - q))
  second: expand(u + m*(x - p) + ratio*a*(x - p)*(x - q))
  model: ode([expand(s1*(y - first)), expand(s2*(y - second))], [x, y])
  points: equilibria(model)
  J: jacobian(model)
  ordered: if(points[1][1] < points[2][1], points, reverse(points))   # a student may list them in either order
  J1: subs(J, [x, y], ordered[1])
  J2: subs(J, [x, y], ordered[2])
  left: classify(J1)
  right: classify(J2)
  # `require` uses the true matrices, so that it does not limit follow-through.
  K1: jacobian(model, [p, u])
  K2: jacobian(model, [q, u + m*gap])
  # A made-up diagonal or triangular matrix is not followed.
  plausible: count(points) = 2 and J1 != J2 and J[1][1]*J[1][2]*J[2][1]*J[2][2] != 0

require:
  - abs(q) <= 3 and abs(u + m*gap) <= 3 and gap*abs(ratio) > 1 and gap*abs(ratio) < 6
  - abs(s2*subs(second, x, 0)) <= 12
  # No borderline case, in which the linearisation would not settle the type.
  - (trace(K1) != 0 or det(K1) < 0) and trace(K1)^2 != 4*det(K1)
  - (trace(K2) != 0 or det(K2) < 0) and trace(K2)^2 != 4*det(K2)

figures:
  portrait: {type: phase-portrait, system: model, nullclines: true, window: [[-4, 4], [-6, 6]]}

statement: |
  Both nullclines of the system
  $$ {{ model }} $$
  are parabolas.

parts:
  - id: points
    prompt: Find all the critical points, giving each as $(x, y)$.
    marks: 3
    type: set
    answer: points
    hint: Write each nullcline with $y$ as the subject, and find where they meet.
    solution: |
      We have $\dot x = 0$ on $y = {{ first }}$, and $\dot y = 0$ on $y = {{ second }}$. These meet where
      $$ {{ expand(a*(first - second)) }} = {{ (1 - ratio)*(x - p)*(x - q) }} = 0, $$
      so $x = {{ p }}$ or $x = {{ q }}$. Either parabola then gives $y$: the critical points are {{ point(ordered[1]) }} and
      {{ point(ordered[2]) }}.

  - id: jacobian
    prompt: Find the Jacobian matrix at a general point $(x, y)$.
    marks: 2
    type: matrix
    answer: J
    label: J =
    hint: The first row holds the derivatives of $\dot x$ with respect to $x$ and $y$.
    solution: "{{ working.J }}"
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

  - id: right
    prompt: Do the same for the critical point with the largest $x$-coordinate.
    marks: 2
    type: classification
    answer: right
    follows: [points, jacobian]
    followsIf: plausible and det(J2) != 0
    hint: A negative determinant means a saddle. Otherwise the sign of the trace gives the stability.
    solution: |
      At {{ point(ordered[2]) }}, $J = {{ J2 }}$.
      {{ working.right }}

  - id: sketch
    prompt: Sketch the phase portrait, showing the nullclines, the critical points and the direction of the flow.
    marks: 3
    type: manual
    axes: portrait
    hint: Trajectories are vertical where $\dot x = 0$ and horizontal where $\dot y = 0$.
    rubric: |
      - Both parabolas, meeting at the critical points (1 mark).
      - The right direction of flow across each nullcline (1 mark).
      - Trajectories of the right type near each critical point (1 mark).
    solution: |
      Trajectories cross $y = {{ first }}$ vertically, and move to the {{ if s1 > 0 }}right{{ else }}left{{ end }} above it.
      They cross $y = {{ second }}$ horizontally, and move {{ if s2 > 0 }}up{{ else }}down{{ end }} above it.
      Below each parabola that direction is reversed.
      {{ figures.portrait }}

examples:
  - parameters: {p: -1, gap: 2, u: 1, m: 0, a: 1, ratio: -1, s1: 1, s2: -1}
    answers:
      points: (-1, 1), (1, 1)
      jacobian: "[-2x, 1; -2x, -1]"
      left: saddle
      right: stable spiral
  - parameters: {p: 0, gap: 2, u: 0, m: -2, a: 1, ratio: -1, s1: 1, s2: 1}
    answers:
      points: (0, 0), (2, -4)
      jacobian: "[4 - 2x, 1; 2x, 1]"
      left: unstable node
      right: saddle
