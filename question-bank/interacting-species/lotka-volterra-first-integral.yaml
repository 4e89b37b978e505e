format: 1
id: lotka-volterra-first-integral
title: The conserved quantity of a predator and its prey
topic: interacting-species
tags: [predation, lotka-volterra, first-integral]
minutes: 25

symbols: {x: positive, y: positive}

parameters:             # the equilibrium (P, Q) is drawn first
  P: {from: 3, to: 9}
  Q: {from: 2, to: 8}
  b: {from: 0.1, to: 0.4, step: 0.1}
  d: {from: 0.1, to: 0.4, step: 0.1}
  x0: {from: 2, to: 2*P}
  y0: {from: 1, to: 2*Q}
  asked: {choose: [1, 2]}
  pair: {choose: [{prey: hares, hunters: lynxes}, {prey: lemmings, hunters: stoats}, {prey: rabbits, hunters: foxes}]}

let:
  a: b*Q
  c: d*P
  model: ode([x*(a - b*y), y*(d*x - c)], [x, y])
  usual: d*x - c*ln(x) + b*y - a*ln(y)
  H: usual
  value: approx(subs(H, [x, y], [x0, y0]))
  height: approx(subs(usual, [x, y], [x0, y0]))
  lowest: approx(subs(usual, [x, y], [P, Q]))
  z: if(asked = 1, x, y)
  other: if(asked = 1, y, x)
  middle: if(asked = 1, P, Q)
  turning: if(asked = 1, Q, P)
  line: other = turning
  weight: if(asked = 1, d, b)
  rest: approx(if(asked = 1, a - a*ln(Q), c - c*ln(P)))
  k: (height - rest)/weight
  extremes: point(solve(z - middle*ln(z) = k, z))
  newton: z - (z - middle*ln(z) - k)/(1 - middle/z)
  guess: '[sigfig(extremes[1], 1), round(extremes[2])]'
  once: approx(subs(newton, z, guess))
  twice: approx(subs(newton, z, once))

require:
  - x0 != P and y0 != Q and P != Q
  - height - lowest > 0.1*max(a, c) and height - lowest < 0.9*min(a, c)

figures:
  orbits:
    type: phase-portrait
    system: model
    starts: [[x0, y0], [(x0 + P)/2, (y0 + Q)/2]]
    points:
      - [x0, y0]
      - if(asked = 1, [extremes[1], Q], [P, extremes[1]])
      - if(asked = 1, [extremes[2], Q], [P, extremes[2]])
    caption: The squares mark the starting point and the two extremes.

statement: |
  On an island there are $x$ thousand {{ prey }} and $y$ dozen {{ hunters }}. With $t$ in years,
  $$ {{ model }}. $$
  At first $x = {{ x0 }}$ and $y = {{ y0 }}$.

parts:
  - id: integral
    prompt: |
      Find a non-constant function $H(x, y)$ that keeps the same value along each solution with $x > 0$ and $y > 0$.
      Do not include an arbitrary constant.
    marks: 4
    type: first-integral
    system: model
    answer: H
    label: H =
    hint: Divide one equation by the other to get $dy/dx$, and separate the variables.
    solution: |
      Dividing one equation by the other gives
      $$ \frac{dy}{dx} = \frac{ y({{ d*x - c }}) }{ x({{ a - b*y }}) }. $$
      Separate the variables and integrate:
      $$ \int \left( \frac{ {{ a }} }{y} - {{ b }} \right) dy = \int \left( {{ d }} - \frac{ {{ c }} }{x} \right) dx, \qquad
      {{ a*ln(y) - b*y }} = {{ d*x - c*ln(x) }} + C. $$
      So $H = {{ usual }}$ is conserved. Any non-zero multiple of it, or its exponential, would do as well.
    mistakes:
      - answer: d*x - c*ln(x) - b*y + a*ln(y)
        feedback: Check the signs when you bring both integrals to the same side.
      - answer: d*x + c*ln(x) + b*y + a*ln(y)
        feedback: Check the signs of the logarithms.

  - id: value
    prompt: Find the value of your function $H$ on the orbit that these populations follow.
    marks: 1
    type: number
    answer: value
    label: H =
    follows: [integral]
    followsIf: diff(H, x, 3) != 0 and diff(H, y, 3) != 0   # not a made-up quadratic
    hint: $H$ has the same value at every point of the orbit, and you know one point.
    solution: |
      $H$ keeps its initial value,
      $$ H({{ x0 }}, {{ y0 }}) = {{ d*x0 }} - {{ if c != 1 }}{{ c }}{{ end }} \ln {{ x0 }} + {{ b*y0 }}
      - {{ if a != 1 }}{{ a }}{{ end }} \ln {{ y0 }} \approx {{ value }}. $$

  - id: line
    prompt: The points of the orbit at which {{ z }} is least and greatest lie on one straight line. Find its equation.
    marks: 1
    type: equation
    answer: line
    hint: What is $d{{ z }}/dt$ at such a point?
    solution: |
      At an extreme $d{{ z }}/dt = 0$. Since ${{ z }} > 0$, this needs
      ${{ if(asked = 1, a - b*y, d*x - c) }} = 0$, that is, ${{ line }}$.
    mistakes:
      - answer: z = middle
        feedback: On that line it is the other species that stops changing.

  - id: extremes
    prompt: |
      Find the least and the greatest value of {{ z }} on the orbit, in that order. You will need to solve an equation
      numerically. Keep five figures in your working; answers within 1% are accepted.
    marks: 4
    type: vector
    answer: extremes
    label: ({{ z }}_{\min}, {{ z }}_{\max}) =
    tolerance: {relative: 0.01}
    hint: Put the line into the equation of the orbit. Use Newton's method, or trial, on each side of the equilibrium.
    solution: |
      Put ${{ line }}$ in $H = {{ round(height, 5) }}$. The terms in {{ other }} come to ${{ round(rest, 5) }}$. Subtracting
      them and dividing by {{ weight }} leaves $F({{ z }}) = 0$, where
      $$ F({{ z }}) = {{ z - middle*ln(z) - round(k, 3) }}. $$
      $F$ falls until ${{ z }} = {{ middle }}$ and then rises, so it has one root on each side. A few trial values put them near
      {{ guess[1] }} and {{ guess[2] }}. Newton's method, with $F'({{ z }}) = 1 - {{ middle }}/{{ z }}$, gives
      $$ {{ guess[1] }} \to {{ once[1] }} \to {{ twice[1] }}, \qquad {{ guess[2] }} \to {{ once[2] }} \to {{ twice[2] }}. $$
      So {{ z }} swings between about {{ sigfig(extremes[1], 3) }} and {{ sigfig(extremes[2], 3) }}.

      {{ figures.orbits }}
    mistakes:
      - answer: reverse(extremes)
        feedback: Give the least value first.
        credit: 0.75

examples:
  - parameters: {P: 4, Q: 3, b: 0.2, d: 0.1, x0: 6, y0: 5, asked: 1, prey: hares, hunters: lynxes}
    answers:
      integral: x^4 y^6 e^(-x - 2y)
      value: -0.08237
      line: y = 3
      extremes: (1.5685, 8.1698)
  - parameters: {P: 5, Q: 4, b: 0.3, d: 0.2, x0: 2, y0: 3, asked: 2, prey: hares, hunters: lynxes}
    answers:
      integral: 2x + 3y - 10 ln x - 12 ln y
      value: -0.7115
      line: x = 5
      extremes: (1.6409, 7.9551)
