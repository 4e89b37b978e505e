format: 1
id: line-elements
title: Line elements and integral curves
topic: slope-fields
tags: [line elements, separable, sketching]
minutes: 15

symbols: {x: positive, y: positive}

parameters:
  form: {choose: [1, 2]}   # ky/x or -kx/y
  k: {choose: [-2, -1, -1/2, 1/2, 1, 2, 3]}
  x1: {from: 1, to: 4}
  y1: {from: 1, to: 4}
  x2: {from: -4, to: -1}
  y2: {from: -4, to: 4, except: 0}

let:
  power: form = 1
  f: if(power, k*y/x, -k*x/y)
  flow: ode(if(power, [x, k*y], [y, -k*x]), [x, y])
  slope: subs(f, [x, y], [x1, y1])
  other: subs(f, [x, y], [x2, y2])
  angle: approx(atan(other)*180/pi)
  conserved: >-
    if(power, if(k = 1/2, y/sqrt(x), if(k = -1/2, y*sqrt(x), if(k > 0, y/x^k, x^(-k)*y))),
    if(k > 0, k*x^2 + y^2, y^2 + k*x^2))
  level: subs(conserved, [x, y], [x1, y1])
  curve: conserved = level

require:
  - x1 != y1 and level != 0
  - abs(slope) <= 6 and abs(other) <= 6

figures:
  field:
    type: slope-field
    slope: f
    elements: [[x1, y1], [x2, y2]]
    through: [[x1, y1], [x2, y2]]
    window: [[-6, 6], [-6, 6]]

statement: |
  Wherever its right-hand side is defined, the equation
  $$ \frac{dy}{dx} = {{ f }} $$
  gives a *line element*: a short stroke with the slope of the solution through that point.
  Let $P = ({{ x1 }}, {{ y1 }})$ and $Q = ({{ x2 }}, {{ y2 }})$.

parts:
  - id: slope
    prompt: Find the slope of the line element at $P$.
    marks: 1
    type: number
    answer: slope
    hint: Put the coordinates of $P$ into the right-hand side.
    solution: With $x = {{ x1 }}$ and $y = {{ y1 }}$, the right-hand side ${{ f }}$ equals ${{ slope }}$.
    mistakes:
      - answer: subs(f, [x, y], [y1, x1])
        feedback: You have swapped the coordinates. The first is x and the second is y.

  - id: angle
    prompt: |
      Find the inclination $\theta$ of the line element at $Q$, measured from the positive $x$-axis,
      with $-90^\circ < \theta < 90^\circ$. Give it as a decimal number of degrees.
    marks: 2
    type: number
    answer: angle
    label: \theta =
    unit: degrees
    hint: The slope is the tangent of the inclination.
    solution: |
      With $x = {{ x2 }}$ and $y = {{ y2 }}$ the slope is $\tan\theta = {{ other }}$, so
      $\theta {{ if abs(other) = 1 }}={{ else }}\approx{{ end }} {{ angle }}^\circ$.
    mistakes:
      - answer: atan(other)
        feedback: That is the angle in radians. Give it in degrees.
      - answer: -angle
        feedback: Check the sign of the slope. An element that falls to the right has a negative inclination.

  - id: family
    prompt: |
      Find the family of integral curves in the quadrant $x > 0$, $y > 0$. Give it in the form $C = F(x, y)$,
      where $C$ is an arbitrary constant.
    marks: 3
    type: first-integral
    system: flow
    answer: conserved
    label: C =
    hint: Separate the variables and integrate both sides.
    solution: |
      Separate the variables and integrate:
      {{ if power }}
      $$ \int \frac{dy}{y} = \int {{ k/x }} \, dx, \qquad \ln y = {{ k*ln(x) }} + \text{constant}. $$
      Taking exponentials gives $y = C {{ x^k }}$, or $C = {{ conserved }}$.
      {{ if k = 1 }}These are straight lines out of the origin.
      {{- else if k = 2 or k = 1/2 }}These are arcs of parabolas with their vertex at the origin.
      {{- else if k = 3 }}These are arcs of cubics through the origin.
      {{- else if k = -1 }}These are branches of rectangular hyperbolas.
      {{- else }}These curves have both axes as asymptotes.{{ end }}
      {{ else }}
      $$ \int y \, dy = \int {{ -k*x }} \, dx, \qquad \frac{y^2}{2} = {{ -k*x^2/2 }} + \text{constant}. $$
      So ${{ conserved }} = C$. These are arcs of
      {{ if k = 1 }}circles{{ else if k > 0 }}ellipses{{ else }}hyperbolas{{ end }}
      centred on the origin{{ if k < 0 }}, with a straight line when $C = 0${{ end }}.
      {{ end }}
    mistakes:
      - answer: if(power, y*x^k, y^2 - k*x^2)
        feedback: Check the sign when you separate the variables and collect the terms.

  - id: curve
    prompt: Find the equation of the integral curve through $P$, in the same quadrant.
    marks: 1
    type: equation
    answer: curve
    follows: [family]
    followsIf: >-
      subs(diff(conserved, x)*diff(conserved, y), [x, y], [x1, y1]) != 0 and (diff(conserved, x, 2) != 0
      or diff(conserved, y, 2) != 0 or diff(diff(conserved, x), y) != 0)
    hint: Choose $C$ so that the coordinates of $P$ satisfy the equation.
    solution: |
      Putting $x = {{ x1 }}$ and $y = {{ y1 }}$ gives $C = {{ level }}$, so the curve is {{ curve }}.

  - id: sketch
    prompt: Sketch the slope field in all four quadrants, with the integral curves through $P$ and $Q$.
    marks: 3
    type: manual
    axes: field
    hint: The slope depends only on $y/x$, so it is the same all along any line through the origin.
    rubric: |
      - The line elements at $P$ and $Q$ (1 mark).
      - Elements with slopes of the right sign in each quadrant (1 mark).
      - Curves of the right shape through $P$ and $Q$, tangent to the elements (1 mark).
    solution: |
      The elements are horizontal on the {{ if power }}$x$-axis and vertical on the $y$-axis{{ else }}$y$-axis and
      vertical on the $x$-axis{{ end }}. Their slope is {{ if slope > 0 }}positive{{ else }}negative{{ end }} in the first and
      third quadrants, and has the other sign in the second and fourth.
      {{ figures.field }}

examples:
  - parameters: {form: 1, k: 2, x1: 2, y1: 3, x2: -4, y2: 2}
    answers: {slope: 3, angle: -45, family: C = y/x^2, curve: y = 3x^2/4}
  - parameters: {form: 2, k: 2, x1: 1, y1: 4, x2: -3, y2: 2}
    answers: {slope: -1/2, angle: 71.6, family: x^2 + y^2/2 = C, curve: y = sqrt(18 - 2x^2)}
  - parameters: {form: 1, k: -1/2, x1: 4, y1: 1, x2: -1, y2: 4}
    answers: {slope: -1/8, angle: 63.4, family: ln(y) = -ln(x)/2 + C, curve: x y^2 = 4}
