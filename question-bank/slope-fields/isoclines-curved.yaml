format: 1
id: isoclines-curved
title: Curved isoclines
topic: slope-fields
tags: [isoclines, sketching]
minutes: 15

symbols: {x: real, y: real}

parameters:
  form: {from: 1, to: 4}
  a: {choose: [-2, -1, 1, 2, 3]}
  c: {from: -4, to: 4, except: 0}
  x1: {from: -2, to: 2, except: 0}
  y1: {from: -2, to: 2, except: 0}

let:
  f: if(form = 1, x^2 + y^2 - a - 2, if(form = 2, a*y/x^2, if(form = 3, y^3 - a*x^2, y - a*x^3)))
  first: if(form = 1, x^2 + y^2 = c + a + 2, if(form = 3, y^3 = a*x^2 + c, isocline(f, c)))
  drawn: subs(f, [x, y], [x1, y1])   # `require` uses this, so that it does not limit follow-through
  slope: drawn
  angle: approx(atan(slope)*180/pi)
  second: if(form = 1, x^2 + y^2 = slope + a + 2, if(form = 3, y^3 = a*x^2 + slope, isocline(f, slope)))

require:
  - drawn != 0 and abs(drawn) <= 7 and abs(drawn - c) >= 1
  - form != 1 or c + a + 2 > 0
  - form != 4 or (abs(c) <= 3 and abs(drawn) <= 3)   # the cubics cross the middle of the window

figures:
  field:
    type: slope-field
    slope: f
    isoclines: [c, slope]
    through: [[x1, y1]]
    points: [[x1, y1]]
    window: [[-3.5, 3.5], [-3.5, 3.5]]

statement: |
  An *isocline* of the equation
  $$ \frac{dy}{dx} = {{ f }} $$
  is a curve on which all the line elements have the same slope. Let $P = ({{ x1 }}, {{ y1 }})$.

parts:
  - id: first
    prompt: Find the equation of the isocline on which the slope is ${{ c }}$.
    marks: 2
    type: equation
    answer: first
    hint: Set the right-hand side equal to the slope.
    solution: |
      The slope is ${{ c }}$ where ${{ f }} = {{ c }}$, that is, on {{ first }}. This is
      {{ if form = 1 }}the circle of radius ${{ sqrt(c + a + 2) }}$ about the origin.
      {{- else if form = 2 }}a parabola, without its vertex at the origin, where the slope is undefined.
      {{- else if form = 3 }}a cubic curve, symmetric about the $y$-axis.
      {{- else }}a cubic that crosses the $y$-axis at ${{ c }}$.{{ end }}
    mistakes:
      - answer: f = -c
        when: form != 1 or a + 2 - c > 0
        feedback: Check the signs when you rearrange.

  - id: slope
    prompt: Find the slope of the line element at $P$.
    marks: 1
    type: number
    answer: slope
    hint: Put the coordinates of $P$ into the right-hand side.
    solution: With $x = {{ x1 }}$ and $y = {{ y1 }}$, the right-hand side ${{ f }}$ equals ${{ slope }}$.

  - id: second
    prompt: Find the equation of the isocline through $P$.
    marks: 2
    type: equation
    answer: second
    follows: [slope]
    followsIf: slope != 0 and slope != c
    hint: Every element on it has the same slope as the one at $P$.
    solution: The slope all along it is the slope at $P$, so ${{ f }} = {{ slope }}$, that is, {{ second }}.
    mistakes:
      - answer: y = y1 + slope*(x - x1)
        feedback: That is the tangent to the solution at P. The isocline joins all the points that have the same slope as P.

  - id: angle
    prompt: |
      Find the inclination $\theta$ of the elements on the isocline through $P$, measured from the positive $x$-axis,
      with $-90^\circ < \theta < 90^\circ$. Give it as a decimal number of degrees.
    marks: 1
    type: number
    answer: angle
    label: \theta =
    unit: degrees
    follows: [slope]
    followsIf: slope != 0
    hint: The slope is the tangent of the inclination.
    solution: |
      Since $\tan\theta = {{ slope }}$, the inclination is
      $\theta {{ if abs(slope) = 1 }}={{ else }}\approx{{ end }} {{ angle }}^\circ$.
    mistakes:
      - answer: atan(slope)
        feedback: That is the angle in radians. Give it in degrees.

  - id: sketch
    prompt: Sketch these two isoclines with their line elements, and the integral curve through $P$.
    marks: 3
    type: manual
    axes: field
    hint: The strokes on one isocline are all parallel, however the isocline bends.
    rubric: |
      - The two isoclines, with the right shape and position (1 mark).
      - Parallel line elements of the right slope on each (1 mark).
      - A curve through $P$ that follows the elements (1 mark).
    solution: |
      Draw strokes of slope ${{ c }}$ along {{ first }} and of slope ${{ slope }}$ along {{ second }}. The integral curve
      passes through $P$ with slope ${{ slope }}$. Continue it both ways, following the elements.
      {{ figures.field }}

examples:
  - parameters: {form: 1, a: -2, c: 4, x1: 1, y1: -1}
    answers: {first: x^2 + y^2 = 4, slope: 2, second: y^2 = 2 - x^2, angle: 63.4}
  - parameters: {form: 2, a: 2, c: -4, x1: 2, y1: 2}
    answers: {first: y = -2x^2, slope: 1, second: 2y/x^2 = 1, angle: 45}
  - parameters: {form: 3, a: 1, c: 1, x1: 2, y1: 1}
    answers: {first: y = (x^2 + 1)^(1/3), slope: -3, second: y = (x^2 - 3)^(1/3), angle: -71.6}
  - parameters: {form: 4, a: -1, c: -2, x1: 1, y1: 2}
    answers: {first: y = -x^3 - 2, slope: 3, second: y + x^3 = 3, angle: 71.6}
