format: 1
id: linear-predation
title: A linear model of predation
topic: interacting-species
tags: [predation, matrix-exponential, complex-eigenvalues]
minutes: 25

symbols: {x: real, y: real}

parameters:             # the eigenvalues are drawn first: growth ± i*omega
  growth: {from: -1, to: 3, except: [0]}
  shape:                # eaten*fed = omega^2 + gap^2
    choose:
      - {omega: 1, gap: 1, eaten: 2, fed: 1}
      - {omega: 1, gap: 2, eaten: 5, fed: 1}
      - {omega: 2, gap: 1, eaten: 5, fed: 1}
      - {omega: 2, gap: 2, eaten: 8, fed: 1}
      - {omega: 2, gap: 2, eaten: 4, fed: 2}
      - {omega: 3, gap: 1, eaten: 10, fed: 1}
      - {omega: 3, gap: 1, eaten: 5, fed: 2}
      - {omega: 4, gap: 2, eaten: 10, fed: 2}
  prey0: {from: 300, to: 1200, step: 60}
  hunters0: {from: 120, to: 480, step: 60}
  victim: {choose: [1, 2]}        # which variable is the prey
  place: {choose: [a greenhouse, a grain store, an orchard]}

let:
  preyFirst: [[growth + gap, -eaten], [fed, growth - gap]]
  A: if(victim = 1, preyFirst, [[growth - gap, fed], [-eaten, growth + gap]])
  start: if(victim = 1, [prey0, hunters0], [hunters0, prey0])
  model: ode([A[1][1]*x + A[1][2]*y, A[2][1]*x + A[2][2]*y], [x, y])
  roots: eigenvalues(A)
  a: re(roots[1])
  b: abs(im(roots[1]))
  turn: (A - a*[[1, 0], [0, 1]])/b
  rotation: >-
    [[cos(b*t) + turn[1][1]*sin(b*t), turn[1][2]*sin(b*t)],
    [turn[2][1]*sin(b*t), cos(b*t) + turn[2][2]*sin(b*t)]]
  E: expand(exp(a*t)*rotation)
  sines: turn*start
  sizes: expand(E*start)
  loser: if(victim = 1, "Species X", "Species Y")
  prey: sizes[victim]
  cosine: subs(prey, t, 0)
  # The rate and frequency are read from the derivatives of the solution, so that (e) follows a student's own.
  D: subs([diff(prey, t), diff(prey, t, 2), diff(prey, t, 3)], t, 0)
  rate: (cosine*D[3] - D[1]*D[2])/(2*(cosine*D[2] - D[1]^2))
  frequency: sqrt((2*rate*D[1] - D[2])/cosine - rate^2)
  sine: (D[1] - rate*cosine)/frequency
  angle: pi/2 + atan(sine/cosine)
  T: approx(angle/frequency)
  left: approx(subs(sizes[3 - victim], t, T))

require:
  - growth + gap > 0 and prey0 > hunters0
  - gap*prey0 < eaten*hunters0 and fed*prey0 != gap*hunters0

figures:
  course:
    type: time-series
    system: model
    start: start
    range: [0, T]
    xlabel: $t$ (years)
    ylabel: mites
    caption: The model holds only until the prey is gone.

statement: |
  Two species of mite, X and Y, live in {{ place }}, and one preys on the other. While both survive, their numbers
  $x$ and $y$ obey
  $$ {{ model }}, $$
  with $t$ in years. At first $x = {{ start[1] }}$ and $y = {{ start[2] }}$. Let $A$ be the matrix of this system.

parts:
  - id: roots
    prompt: Find the eigenvalues of $A$.
    marks: 2
    type: set
    answer: roots
    label: \lambda =
    hint: Solve $\det(A - \lambda I) = 0$. Expect complex roots.
    solution: |
      The matrix is $A = {{ A }}$.

      {{ working.roots }}
    mistakes:
      - answer: [-growth + omega*i, -growth - omega*i]
        feedback: Check the sign of the real part. The eigenvalues add up to the trace.

  - id: exponential
    prompt: Find the matrix $e^{At}$ in real form.
    marks: 3
    type: matrix
    answer: E
    label: e^{At} =
    follows: [roots]
    followsIf: count(roots) = 2 and a != 0 and b != 0
    hint: For eigenvalues $a \pm bi$, the matrix $B = (A - aI)/b$ has $B^2 = -I$, so it behaves like $i$.
    solution: |
      The eigenvalues are $a \pm bi$ with $a = {{ growth }}$ and $b = {{ omega }}$. The matrix
      $$ B = \frac{A - aI}{b} = {{ turn }} $$
      has $B^2 = -I$, so $e^{At} = e^{at} e^{bBt} = e^{at} (I \cos bt + B \sin bt)$. That is,
      $$ e^{At} = {{ exp(growth*t) }} {{ rotation }}. $$
    mistakes:
      - answer: exp(A*t)
        feedback: The exponential of a matrix is not found by taking the exponential of each entry.

  - id: sizes
    prompt: Find $x(t)$ and $y(t)$, in that order, while both species survive.
    marks: 2
    type: vector
    answer: sizes
    label: (x(t), y(t)) =
    follows: [exponential]
    followsIf: subs(E[1][1], t, 0) = 1 and diff(E[1][2], t, 2) != 0 and diff(E[2][1], t, 2) != 0 and det(E) != 0
    hint: Multiply the column of initial numbers by $e^{At}$.
    solution: |
      Multiply the initial state ${{ column(start) }}$ by $e^{At}$ and collect the sines:
      $$ x(t) = {{ exp(growth*t)*(start[1]*cos(omega*t) + sines[1]*sin(omega*t)) }}, \qquad
      y(t) = {{ exp(growth*t)*(start[2]*cos(omega*t) + sines[2]*sin(omega*t)) }}. $$

  - id: loser
    prompt: Which species dies out first?
    marks: 1
    type: choice
    options: [Species X, Species Y, Both die out at the same moment]
    shuffle: true
    answer: loser
    hint: Find the sign of each derivative at a moment when that species is at zero and the other is still present.
    solution: |
      {{ if victim = 1 }}If $y$ fell to 0 with $x > 0$, then $dy/dt = {{ fed*x }}$ would be positive, which is impossible.
      So the predator Y cannot die out first. The prey X does, as the cosine and sine in $x(t)$ come to cancel.
      {{- else }}If $x$ fell to 0 with $y > 0$, then $dx/dt = {{ fed*y }}$ would be positive, which is impossible.
      So the predator X cannot die out first. The prey Y does, as the cosine and sine in $y(t)$ come to cancel.{{ end }}

  - id: time
    prompt: Find the time, in years, at which the first extinction occurs.
    marks: 2
    type: number
    answer: T
    label: t =
    unit: years
    follows: [sizes]
    followsIf: cosine >= prey0/10 and sine != 0 and abs(subs(prey, t, T)) < 0.001
    hint: An exponential is never zero, so the other factor must vanish. Work in radians.
    solution: |
      The exponential is never zero, so the prey is gone when ${{ cosine*cos(omega*t) + sine*sin(omega*t) }} = 0$, that is,
      when ${{ tan(omega*t) }} = {{ -cosine/sine }}$. The first positive root is
      $$ t = {{ if omega > 1 }}{{ 1/omega }}{{ end }} \arctan {{ -cosine/sine }} \approx {{ T }}. $$
      About {{ round(left) }} predators are then left.

      {{ figures.course }}
    mistakes:
      - answer: T*180/pi
        feedback: Your calculator is working in degrees. Use radians.
        credit: 0.5
      - answer: angle
        when: omega != 1
        feedback: That is the angle inside the sine and cosine. One more step gives the time.
        credit: 0.5

examples:
  - parameters:
      {growth: 2, omega: 1, gap: 1, eaten: 2, fed: 1, prey0: 500, hunters0: 400, victim: 1, place: an orchard}
    answers:
      roots: 2 ± i
      exponential: "[[e^(2t)(cos t + sin t), -2e^(2t) sin t], [e^(2t) sin t, e^(2t)(cos t - sin t)]]"
      sizes: x = e^(2t)(500 cos t - 300 sin t), y = e^(2t)(400 cos t + 100 sin t)
      loser: Species X
      time: 1.030
  - parameters:
      {growth: 1, omega: 2, gap: 1, eaten: 5, fed: 1, prey0: 600, hunters0: 200, victim: 2, place: an orchard}
    answers:
      roots: 1 + 2i, 1 - 2i
      exponential: "[[e^t (cos(2t) - sin(2t)/2), e^t sin(2t)/2], [-2.5e^t sin(2t), e^t (cos(2t) + sin(2t)/2)]]"
      sizes: (200e^t (cos(2t) + sin(2t)), e^t (600 cos(2t) - 200 sin(2t)))
      loser: Species Y
      time: 0.6245
