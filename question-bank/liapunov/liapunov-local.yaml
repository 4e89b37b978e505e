format: 1
id: liapunov-local
title: How far a Liapunov function reaches
topic: liapunov
tags: [liapunov, stability, basin of attraction]
minutes: 18

symbols: {x: real, y: real}

parameters:
  form: {from: 1, to: 3}   # the derivative changes sign on a line, an ellipse or a hyperbola
  a: {from: 1, to: 9}
  w: {from: -3, to: 3, except: 0}
  b: {from: 1, to: 4}
  c: {from: 0, to: 4}
  s: {choose: [1, -1]}
  x0: {from: -1.5, to: 1.5, step: 0.5}
  y0: {from: 0.5, to: 1.5, step: 0.5}

let:
  growth: if(form = 1, s*b*x + c*y, if(form = 2, b*x^2 + c*y^2, s*b*x*y))
  f: -a*x + w*y + expand(x*growth)
  g: -w*x - a*y + expand(y*growth)
  model: ode([f, g], [x, y])
  V: x^2 + y^2
  rate: along(V, model)
  bracket: expand(simplify(rate/(2*V)))
  depth: -subs(bracket, [x, y], [0, 0])
  border: expand(bracket + depth) = depth
  # How fast the bracket rises from the origin, in its steepest direction.
  along_x: subs(bracket, [x, y], [1, 0]) + depth
  along_y: subs(bracket, [x, y], [0, 1]) + depth
  diagonal: subs(bracket, [x, y], [1, 1]) + depth
  radius: >-
    if(form = 1, depth/sqrt(along_x^2 + along_y^2),
    if(form = 2, sqrt(depth/max(along_x, along_y)), sqrt(2*depth/abs(diagonal))))
  inside: x0^2 + y0^2 < radius^2
  verdict: >-
    if(inside, "The origin is asymptotically stable, and the trajectory from P must tend to it",
    "The origin is asymptotically stable, but the disc does not settle the fate of P")
  # The square of the true radius. `require` uses this, so that it does not limit follow-through.
  drawn: if(form = 1, a^2/(b^2 + c^2), if(form = 2, a/max(b, c), 2*a/b))
  reach: approx(max(1.6*radius, 1.2*sqrt(x0^2 + y0^2)))
  # A slip leaves either the constant or the rest of the bracket right, perhaps halved.
  rise: expand(bracket + depth)
  plausible: (depth = a or 2*depth = a or rise = growth or 2*rise = growth) and (c = 0 or diff(rise, y) != 0)

require:
  - form != 2 or (c > 0 and b != c)
  - drawn > 0.2 and drawn <= 9
  - abs((x0^2 + y0^2)/drawn - 1) > 0.1 and x0^2 + y0^2 <= 6*drawn

figures:
  levels:
    type: level-curves
    function: V
    levels: [radius^2/9, 4*radius^2/9, radius^2]
    system: model
    starts: [[0.95*radius, 0], [-0.95*radius, 0], [x0, y0]]
    curves: border
    names: $\dot V = 0$
    points: [[x0, y0]]
    window: [[-reach, reach], [-reach, reach]]

statement: |
  The system
  $$ {{ model }} $$
  has a critical point at the origin. Let $V = x^2 + y^2$.

parts:
  - id: rate
    prompt: Find $\dot V$ along trajectories, in terms of $x$ and $y$.
    marks: 3
    type: expression
    answer: rate
    label: \dot V =
    hint: $\dot V = 2x \dot x + 2y \dot y$. Look for a factor $x^2 + y^2$.
    solution: |
      By the chain rule,
      $$ \dot V = 2x \left( {{ f }} \right) + 2y \left( {{ g }} \right). $$
      The terms in $xy$ cancel, and the rest have the factor $x^2 + y^2$:
      $$ \dot V = -2 (x^2 + y^2) \left( {{ a + expand(-growth) }} \right). $$
    mistakes:
      - answer: rate/2
        feedback: The derivative of a square brings down a factor of 2.
      - answer: -2*a*V
        feedback: You have kept only the linear terms of the system. The others matter away from the origin.

  - id: border
    prompt: Find the equation of the curve on which $\dot V$ changes sign.
    marks: 2
    type: equation
    answer: border
    follows: [rate]
    followsIf: plausible and depth > 0 and radius > 0
    hint: The factor $x^2 + y^2$ is positive except at the origin.
    solution: |
      Away from the origin $x^2 + y^2 > 0$, so the sign changes on the
      {{ if form = 1 }}line{{ else if form = 2 }}ellipse{{ else }}hyperbola{{ end }} ${{ growth }} = {{ a }}$.
      Thus $\dot V$ is not negative everywhere, but only where ${{ growth }} < {{ a }}$.

  - id: radius
    prompt: Find the largest $R$ such that $\dot V < 0$ at every point with $0 < x^2 + y^2 < R^2$.
    marks: 3
    type: number
    answer: radius
    label: R =
    follows: [rate]
    followsIf: plausible and depth > 0 and radius > 0
    hint: Find the point of that curve which is nearest to the origin.
    solution: |
      The disc can grow until it touches the curve.
      {{ if form = 1 }}The distance from the origin to the line is
      {{ if c = 0 }}$R = {{ radius }}$.{{ else }}$R = {{ a }} / \sqrt{ {{ b }}^2 + {{ c }}^2 } = {{ radius }}$.{{ end }}
      {{- else if form = 2 }}The ellipse has semi-axes ${{ sqrt(a/b) }}$ and ${{ sqrt(a/c) }}$, and its nearest points are the
      ends of the shorter one, so $R = {{ radius }}$.
      {{- else }}On the hyperbola $x^2 + y^2 \ge 2|xy| = {{ 2*a/b }}$, with equality where $|x| = |y|$, so $R = {{ radius }}$.
      {{- end }}
      {{ if radius != round(radius, 2) }}This is about {{ approx(radius) }}.{{ end }}
    mistakes:
      - answer: radius^2
        when: abs(radius - 1) > 0.02
        feedback: That is the value of V on the edge of the disc, which is the square of the radius.
        credit: 0.5
      - answer: sqrt(a/max(1, min(b, c)))
        when: form = 2
        feedback: A disc that large pokes out of the ellipse. Use the nearest point, not the farthest.

  - id: verdict
    prompt: Let $P = ({{ x0 }}, {{ y0 }})$. What does Liapunov's method show, using $V$ on this disc?
    marks: 1
    type: choice
    options:
      - The origin is asymptotically stable, and the trajectory from P must tend to it
      - The origin is asymptotically stable, but the disc does not settle the fate of P
      - Every trajectory in the plane tends to the origin
      - The origin is unstable
    shuffle: true
    answer: verdict
    follows: [radius]
    followsIf: radius > 0 and radius <= 10
    hint: A trajectory that starts in the disc can only move to smaller values of $V$.
    solution: |
      In the disc $V$ is positive definite and $\dot V$ is negative definite, so the origin is asymptotically stable.
      The edge of the disc is a level curve of $V$, so a trajectory that starts inside stays inside and tends to the origin.
      At $P$, $V = {{ decimal(x0^2 + y0^2) }}$, which is {{ if inside }}less{{ else }}more{{ end }} than $R^2 = {{ radius^2 }}$.
      {{ if inside }}So $P$ is in the disc, and its trajectory tends to the origin.
      {{- else }}So $P$ is outside the disc, which tells us nothing about its trajectory.{{ end }}
      {{ figures.levels }}

examples:
  - parameters: {form: 1, a: 1, w: 1, b: 2, c: 0, s: 1, x0: 1, y0: 0.5}
    answers:
      rate: -2(x^2 + y^2)(1 - 2x)
      border: x = 1/2
      radius: 0.5
      verdict: The origin is asymptotically stable, but the disc does not settle the fate of P
  - parameters: {form: 2, a: 9, w: -2, b: 1, c: 4, s: 1, x0: 1, y0: 0.5}
    answers:
      rate: 2(x^2 + y^2)(x^2 + 4y^2 - 9)
      border: x^2 + 4y^2 = 9
      radius: 1.5
      verdict: The origin is asymptotically stable, and the trajectory from P must tend to it
  - parameters: {form: 3, a: 6, w: 3, b: 3, c: 0, s: -1, x0: -1, y0: 1}
    answers:
      rate: -6(x^2 + y^2)(2 + x y)
      border: y = -2/x
      radius: 2
      verdict: The origin is asymptotically stable, and the trajectory from P must tend to it
