format: 1
id: isoclines-linear
title: Isoclines of a linear equation
topic: slope-fields
tags: [isoclines, sketching]
minutes: 15

symbols: {x: real, y: real}

parameters:
  a: {from: -4, to: 4, except: 0}
  b: {choose: [-2, -1, 1, 2]}
  c: {from: -5, to: 5, except: 0}
  d: {from: -5, to: 5}

let:
  f: a*x + b*y
  first: isocline(f, c)
  second: isocline(f, d)
  angle: approx(atan(c)*180/pi)
  m: -a/b               # the slope that every isocline has
  special: isocline(f, m)

require:
  - abs(m) <= 3
  # The three lines are far enough apart to sketch, and all cross the window.
  - min(abs(c - d), abs(c - m), abs(d - m))^2 >= 0.35*(a^2 + b^2)
  - max(abs(c), abs(d), abs(m)) <= 2*(abs(a) + abs(b))

figures:
  field:
    type: slope-field
    slope: f
    isoclines: [c, d]
    curves: special
    through: [[0, m/b + 1], [0, m/b - 1], [2, 3*sign(b)], [-2, -3*sign(b)]]
    window: [[-4, 4], [-4, 4]]

statement: |
  An *isocline* of the equation
  $$ \frac{dy}{dx} = {{ f }} $$
  is a curve on which all the line elements have the same slope.

parts:
  - id: first
    prompt: Find the equation of the isocline on which the slope is ${{ c }}$.
    marks: 2
    type: equation
    answer: first
    hint: Set the right-hand side equal to the slope.
    solution: "{{ working.first }}"
    mistakes:
      - answer: y = c*x
        feedback: That line has the given slope itself. An isocline is where the line elements have that slope.

  - id: second
    prompt: Find the equation of the isocline on which the slope is ${{ d }}$.
    marks: 1
    type: equation
    answer: second
    hint: It is parallel to the first.
    solution: "{{ working.second }}"

  - id: angle
    prompt: |
      Find the inclination $\theta$ of the line elements of slope ${{ c }}$, measured from the positive
      $x$-axis, as a number of degrees between $-90$ and $90$.
    marks: 1
    type: number
    answer: angle
    label: \theta =
    unit: degrees
    hint: The slope is the tangent of the inclination.
    solution: The slope is $\tan\theta$, so $\theta = \arctan({{ c }}) \approx {{ angle }}^\circ$.
    mistakes:
      - answer: atan(c)
        feedback: That is the angle in radians. Give it as a number of degrees.
        credit: 0.5

  - id: special
    prompt: One isocline is itself a solution of the equation. Find it.
    marks: 3
    type: equation
    answer: special
    hint: A line is a solution when its own slope equals the slope of the elements on it.
    solution: |
      Every isocline ${{ f }} = k$ is a straight line of slope ${{ m }}$. It is a solution when the
      elements on it lie along it, that is, when $k = {{ m }}$.
      {{ working.special }}
    mistakes:
      - answer: f = 0
        feedback: On that line the elements are horizontal, but the line is not.

  - id: sketch
    prompt: Sketch these three isoclines with their line elements, and at least two other integral curves.
    marks: 3
    type: manual
    axes: field
    hint: Draw short strokes of the right slope along each isocline, then follow them.
    rubric: |
      - The three parallel isoclines, in the right places (1 mark).
      - Line elements of the right slope on each (1 mark).
      - Integral curves that follow the elements and never cross the straight-line solution (1 mark).
    solution: |
      The height $u$ of a solution above {{ special }} obeys $du/dx = {{ b }}u$. So each solution stays on one side of
      that line, and approaches it as $x$ {{ if b < 0 }}increases{{ else }}decreases{{ end }}.
      {{ figures.field }}

examples:
  - parameters: {a: 3, b: -1, c: 1, d: -2}
    answers:
      first: y = 3x - 1
      second: y = 3x + 2
      angle: 45
      special: y = 3x - 3
