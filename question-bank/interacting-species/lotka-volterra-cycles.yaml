format: 1
id: lotka-volterra-cycles
title: Small cycles of predator and prey
topic: interacting-species
tags: [predation, lotka-volterra, linearisation, oscillation]
minutes: 25

symbols: {x: real, y: real}

parameters:             # the frequency and the equilibrium are drawn first, so that no square root is left over
  omega: {from: 0.4, to: 1.8, step: 0.2}
  skew: {choose: [0.5, 1.25, 2, 2.5]}
  P: {choose: [200, 400, 1000, 2000]}
  Q: {choose: [20, 50, 100]}
  preyFirst: {choose: [1, 0]}
  quarters: {choose: [1, 3]}
  pair: {choose: [{prey: hares, hunters: lynxes}, {prey: voles, hunters: weasels}, {prey: roach, hunters: pike}]}

let:
  a: decimal(omega*skew)
  c: decimal(omega/skew)
  b: decimal(a/Q)
  d: decimal(c/P)
  f: if(preyFirst = 1, a*x - b*x*y, -c*x + d*x*y)
  g: if(preyFirst = 1, -c*y + d*x*y, a*y - b*x*y)
  model: ode([f, g], [x, y])
  points: equilibria(model)
  inner: positive(points)[1]
  general: decimal(jacobian(model))
  J: decimal(jacobian(model, inner))
  roots: decimal(eigenvalues(J))
  cycle: approx(2*pi/abs(im(roots[1])))
  timing: [cycle, quarters*cycle/4]
  reach: if(preyFirst = 1, [P*skew/10, Q/10], [Q/10, P*skew/10])
  start: inner + [reach[1], 0]
  squash: fraction(-J[1][2]/J[2][1])
  ellipse: (x - inner[1])^2/reach[1]^2 + (y - inner[2])^2/reach[2]^2 = 1

require:
  - P*skew != Q

figures:
  local:
    type: phase-portrait
    system: ode(J*[x, y], [x, y])
    starts: '[[reach[1], 0]]'
    nullclines: false
    window: '[[-0.32*inner[1], 0.32*inner[1]], [-0.32*inner[2], 0.32*inner[2]]]'
    xlabel: $u$
    ylabel: $v$
    caption: The linearised system
  portrait:
    type: phase-portrait
    system: model
    starts: '[start, [1.5*inner[1], inner[2]]]'
    caption: The full system
    window: '[[0, 1.8*inner[1]], [0, 2.2*inner[2]]]'
  course:
    type: time-series
    curves:
      - 10*if(preyFirst = 1, skew, 1)*cos(omega*t)
      - 10*if(preyFirst = 1, 1, -skew)*sin(omega*t)
    names: [$x$, $y$]
    range: [0, 4*pi/omega]
    xlabel: $t$ (years)
    ylabel: change from equilibrium (%)

statement: |
  In a nature reserve, {{ hunters }} feed on {{ prey }}. The numbers $x$ of
  {{ if preyFirst = 1 }}{{ prey }} and $y$ of {{ hunters }}{{ else }}{{ hunters }} and $y$ of {{ prey }}{{ end }} obey
  $$ {{ model }}, $$
  with $t$ in years.

parts:
  - id: equilibria
    prompt: Find all the equilibria $(x, y)$.
    marks: 2
    type: set
    answer: points
    hint: Take out a factor $x$ from the first equation and a factor $y$ from the second.
    solution: |
      At an equilibrium
      $$ {{ if preyFirst = 1 }}x({{ a - b*y }}) = 0, \qquad y({{ d*x - c }}) = 0
      {{- else }}x({{ d*y - c }}) = 0, \qquad y({{ a - b*x }}) = 0{{ end }}. $$
      If $x = 0$, the second equation forces $y = 0$. Otherwise the first gives $y = {{ inner[2] }}$, and then the second
      gives $x = {{ inner[1] }}$.
    mistakes:
      - answer: '[[0, 0], [inner[2], inner[1]]]'
        feedback: Check which variable each equation fixes.

  - id: roots
    prompt: Find the eigenvalues of the Jacobian matrix at the equilibrium where both species are present.
    marks: 3
    type: set
    answer: roots
    label: \lambda =
    follows: [equilibria]
    followsIf: count(points) = 2 and min(inner) > 1
    hint: Both diagonal entries vanish at that equilibrium.
    solution: |
      Differentiating the right-hand sides gives
      $$ J = {{ general }}, \qquad J{{ point(inner) }} = {{ J }}. $$
      The characteristic equation is $\lambda^2 + {{ decimal(omega^2) }} = 0$, so
      $\lambda = \pm {{ if omega != 1 }}{{ omega }}{{ end }} i$.
    mistakes:
      - answer: [a, -c]
        feedback: Those are the eigenvalues at the origin.
      - answer: [omega, -omega]
        feedback: Check the sign of the determinant. The two entries off the diagonal have opposite signs.

  - id: timing
    prompt: |
      For small oscillations about that equilibrium, find the period $T$, and the time $L$ from a peak in the
      {{ if quarters = 1 }}{{ prey }} to the next peak in the {{ hunters }}{{ else }}{{ hunters }} to the next peak in
      the {{ prey }}{{ end }}. Give $T$ first, and both in years.
    marks: 2
    type: vector
    answer: timing
    label: (T, L) =
    unit: years
    tolerance: {figures: 3, relative: 0.005}
    follows: [roots]
    followsIf: count(roots) = 2 and im(roots[1]) != 0 and abs(im(roots[1])) != 1
    hint: Eigenvalues $\pm i\omega$ give terms in $\cos \omega t$ and $\sin \omega t$. When do predators increase fastest?
    solution: |
      The angular frequency is $\omega = {{ omega }}$, so $T = 2\pi/\omega \approx {{ cycle }}$.

      The {{ hunters }} increase fastest when the {{ prey }} are at their peak. So if the {{ prey }} vary like $\cos \omega t$,
      the {{ hunters }} vary like $\sin \omega t$ and peak a quarter of a period later.
      {{ if quarters = 1 }}Hence $L = T/4{{ else }}The next peak in the {{ prey }} comes after the rest of the period:
      $L = 3T/4{{ end }} \approx {{ timing[2] }}$.

      {{ figures.course }}
    mistakes:
      - answer: [cycle, (4 - quarters)*cycle/4]
        feedback: The period is right. Think again about which species peaks first.
        credit: 0.5
      - answer: [cycle, cycle/2]
        feedback: The period is right, but one species is not at its lowest when the other is at its highest.
        credit: 0.5

  - id: ellipse
    prompt: |
      The system linearised about that equilibrium has elliptical orbits. Find the equation, in $x$ and $y$, of the one on which
      the greatest value of $x$ is {{ reach[1] }} above its equilibrium value.
    marks: 3
    type: equation
    answer: ellipse
    hint: Write $u$ and $v$ for the displacements from the equilibrium. Find $dv/du$ and separate the variables.
    solution: |
      With $u = x - {{ inner[1] }}$ and $v = y - {{ inner[2] }}$, the linearised system is
      $$ \frac{d}{dt} \begin{pmatrix} u \\ v \end{pmatrix} = {{ J }} \begin{pmatrix} u \\ v \end{pmatrix}. $$
      Dividing one equation by the other and separating the variables gives $u \, du + {{ squash }} v \, dv = 0$, so
      $u^2 + {{ squash }} v^2$ is constant. The greatest $u$ occurs at $v = 0$, so the constant is ${{ reach[1] }}^2$.
      Dividing by it,
      $$ {{ ellipse }}. $$
    mistakes:
      - answer: x^2/reach[1]^2 + y^2/reach[2]^2 = 1
        feedback: The shape is right, but the ellipse is centred on the equilibrium, not on the origin.
        credit: 0.5

  - id: sketch
    prompt: |
      Sketch that ellipse in terms of the displacements $u$ and $v$ of $x$ and $y$ from the equilibrium, with an arrow for the
      direction of motion. Explain why the eigenvalues alone do not prove that the orbits of the full system are closed.
    marks: 3
    type: manual
    axes: local
    rubric: |
      - 1 mark: an ellipse about the origin, reaching $u = \pm {{ reach[1] }}$ and $v = \pm {{ reach[2] }}$.
      - 1 mark: the motion is {{ if preyFirst = 1 }}anticlockwise{{ else }}clockwise{{ end }}.
      - 1 mark: the real parts are zero, so the neglected nonlinear terms could make the orbits spiral in or out.
    hint: Find the sign of $dv/dt$ at the right-hand end of the ellipse. What has linearising thrown away?
    solution: |
      At the right-hand end, where $u = {{ reach[1] }}$ and $v = 0$, $dv/dt$ is
      {{ if preyFirst = 1 }}positive, so the motion is anticlockwise{{ else }}negative, so the motion is clockwise{{ end }}.

      The eigenvalues have zero real part, so the linear terms neither attract nor repel. The neglected terms in $uv$,
      however small, could then turn the ellipses into slow spirals. The orbits of this model do close, but the proof needs a
      conserved quantity.

      {{ figures.local }}
      {{ figures.portrait }}

examples:
  - parameters: {omega: 0.6, skew: 2, P: 400, Q: 50, preyFirst: 1, quarters: 1, prey: hares, hunters: lynxes}
    answers:
      equilibria: (0, 0), (400, 50)
      roots: ±0.6i
      timing: (10.47, 2.618)
      ellipse: (x - 400)^2 + 256(y - 50)^2 = 6400
  - parameters: {omega: 1, skew: 0.5, P: 1000, Q: 100, preyFirst: 0, quarters: 3, prey: hares, hunters: lynxes}
    answers:
      equilibria: (0, 0), (100, 1000)
      roots: i, -i
      timing: (2pi, 3pi/2)
      ellipse: 25(x - 100)^2 + (y - 1000)^2 = 2500
