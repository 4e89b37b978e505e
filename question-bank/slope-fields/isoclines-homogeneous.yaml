format: 1
id: isoclines-homogeneous
title: Isoclines of a homogeneous equation
topic: slope-fields
tags: [isoclines, sketching]
minutes: 15

symbols: {x: real, y: real}

parameters:
  a: {from: -4, to: 4, except: 0}
  b: {from: -3, to: 3, except: 0}
  c: {from: 1, to: 3}
  d: {from: -3, to: 3, except: 0}
  m: {choose: [-2, -1, 1, 2]}
  n: {choose: [-3, -2, -1, 1, 2, 3]}

let:
  top: a*x + b*y
  bottom: c*x + d*y
  f: top/bottom
  flat: isocline(f, 0)
  upright: isocline(f, inf)
  sloping: isocline(f, m)
  slope: (a + b*n)/(c + d*n)
  angle: approx(atan(slope)*180/pi)
  # The squares of the sines of the angles between the isoclines.
  cross: (a*d - b*c)^2
  size: (a - m*c)^2 + (b - m*d)^2
  apart: cross/max((a^2 + b^2)*(c^2 + d^2), size*(c^2 + d^2), size*(a^2 + b^2)/m^2)

require:
  - gcd(gcd(a, b), gcd(c, d)) = 1
  - apart >= 0.08
  - c + d*n != 0 and a + b*n != 0 and slope != m

figures:
  field:
    type: slope-field
    slope: f
    isoclines: [0, inf, m, slope]
    through: [[2, 0], [-2, 0], [0, 2], [0, -2]]
    window: [[-4, 4], [-4, 4]]

statement: |
  An *isocline* of the equation
  $$ \frac{dy}{dx} = {{ f }} $$
  is a curve on which all the line elements have the same direction. There is no element at the origin,
  which you may ignore.

parts:
  - id: flat
    prompt: Find the equation of the isocline on which the line elements are horizontal.
    marks: 1
    type: equation
    answer: flat
    hint: A fraction is zero where its numerator is.
    solution: The slope is zero where the numerator is, so ${{ top }} = 0$. This is the line {{ flat }}.
    mistakes:
      - answer: upright
        feedback: There the denominator is zero, so the slope is infinite.

  - id: upright
    prompt: Find the equation of the isocline on which the line elements are vertical.
    marks: 1
    type: equation
    answer: upright
    hint: A vertical element has $dx/dy = 0$.
    solution: The elements are vertical where the denominator is zero, so ${{ bottom }} = 0$. This is the line {{ upright }}.
    mistakes:
      - answer: flat
        feedback: There the numerator is zero, so the elements are horizontal.

  - id: sloping
    prompt: Find the equation of the isocline on which the slope is ${{ m }}$.
    marks: 2
    type: equation
    answer: sloping
    hint: Set the right-hand side equal to the slope and clear the fraction.
    solution: |
      Set the right-hand side equal to ${{ m }}$ and multiply by the denominator:
      $$ {{ top }} = {{ m*c*x + m*d*y }}. $$
      Collecting terms gives the line {{ sloping }}.
    mistakes:
      - answer: top = m
        feedback: You have left out the denominator. Multiply both sides by it.

  - id: angle
    prompt: |
      The line $y = {{ n*x }}$ is also an isocline. Find the inclination $\theta$ of the elements on it, measured from
      the positive $x$-axis, with $-90^\circ < \theta < 90^\circ$. Give it as a decimal number of degrees.
    marks: 2
    type: number
    answer: angle
    label: \theta =
    unit: degrees
    hint: Substitute for $y$, and $x$ cancels. The slope is the tangent of the inclination.
    solution: |
      On this line the slope is
      $$ \tan\theta = \frac{ {{ a*x + b*n*x }} }{ {{ c*x + d*n*x }} } = {{ slope }}, $$
      so $\theta {{ if abs(slope) = 1 }}={{ else }}\approx{{ end }} {{ angle }}^\circ$.
    mistakes:
      - answer: atan(slope)
        feedback: That is the angle in radians. Give it in degrees.
      - answer: atan(n)*180/pi
        when: abs(atan(n) - atan(slope)) > 0.01
        feedback: That is the inclination of the line itself, not of the elements on it.

  - id: sketch
    prompt: Sketch these four isoclines with their line elements, and at least two integral curves.
    marks: 3
    type: manual
    axes: field
    hint: Draw parallel strokes along each isocline, then cross each line in the direction of its strokes.
    rubric: |
      - Four lines through the origin, in the right places (1 mark).
      - Line elements of the right direction on each (1 mark).
      - Integral curves that follow the elements and do not cross away from the origin (1 mark).
    solution: |
      The slope depends only on $y/x$, so every isocline is a line through the origin. The integral curves have
      horizontal tangents on {{ flat }} and vertical tangents on {{ upright }}.
      {{ figures.field }}

examples:
  - parameters: {a: 1, b: 1, c: 1, d: -1, m: 1, n: 2}
    answers: {flat: y = -x, upright: y = x, sloping: y = 0, angle: -71.6}
  - parameters: {a: 3, b: -1, c: 1, d: 2, m: -2, n: 1}
    answers: {flat: y = 3x, upright: x + 2y = 0, sloping: 5x + 3y = 0, angle: 33.7}
