format: 1
id: linear-symbiosis
title: A linear model of symbiosis
topic: interacting-species
tags: [mutualism, eigenvalues, zero-eigenvalue]
minutes: 20

symbols: {x: real, y: real}

parameters:             # the two modes are drawn first: (p, q) stays and (u, -v) decays
  p: {from: 1, to: 4}
  q: {from: 1, to: 4}
  u: {from: 1, to: 3}
  v: {from: 1, to: 3}
  level: {from: 100, to: 400, step: 20}
  offset: {from: -80, to: 80, step: 10, except: [-10, 0, 10]}
  share: {choose: [75, 80, 90, 95, 99]}
  pair:
    choose:
      - {first: anemones, second: anemone fish, place: On a reef}
      - {first: gobies, second: burrowing shrimps, place: In a lagoon}
      - {first: yucca plants, second: yucca moths, place: On a hillside}

let:
  A: [[-u*q/10, u*p/10], [v*q/10, -v*p/10]]
  shown: decimal(A)
  decay: decimal((u*q + v*p)/10)
  start: level*[p, q] + offset*[u, -v]
  model: ode([shown[1][1]*x + shown[1][2]*y, shown[2][1]*x + shown[2][2]*y], [x, y])
  roots: decimal(eigenvalues(A))
  steady: eigenvector(A, 0)
  sizes: decimal(level*[p, q] + offset*exp(min(roots)*t)*[u, -v])
  final: '[limit(sizes[1], t, inf), limit(sizes[2], t, inf)]'
  exponent: subs(diff(sizes[1], t, 2)/diff(sizes[1], t), t, 0)
  T: approx(ln(1 - share/100)/exponent)
  # A made-up solution such as (1 + exp(-t), 1) is not followed.
  plausible: count(roots) = 2 and exponent < 0 and min(final) >= level/10

require:
  - gcd(p, q) = 1 and gcd(u, v) = 1
  - min(start) >= 40

figures:
  course:
    type: time-series
    system: model
    start: start
    range: [0, 6/decay]
    levels: level*[p, q]
    xlabel: $t$ (years)
    ylabel: number
    caption: The pale lines are the limiting sizes.

statement: |
  {{ place }}, $x$ {{ first }} and $y$ {{ second }} depend on each other: either would dwindle alone. With $t$ in years,
  $$ {{ model }}. $$
  At first $x = {{ start[1] }}$ and $y = {{ start[2] }}$. Let $A$ be the matrix of this system.

parts:
  - id: roots
    prompt: Find the eigenvalues of $A$.
    marks: 2
    type: set
    answer: roots
    label: \lambda =
    hint: Work out the trace and the determinant first.
    solution: |
      The matrix $A = {{ shown }}$ has trace ${{ -decay }}$ and determinant 0. So its characteristic equation is
      $\lambda^2 + {{ if decay != 1 }}{{ decay }}{{ end }} \lambda = 0$, and $\lambda = 0$ or $\lambda = {{ -decay }}$.
    mistakes:
      - answer: [0, decay]
        feedback: Check your signs. The eigenvalues add up to the trace.

  - id: steady
    prompt: Find an eigenvector for the greater eigenvalue. Give its $x$ component first.
    marks: 1
    type: vector
    answer: steady
    label: \mathbf{v} =
    upTo: factor
    hint: Solve $(A - \lambda I) \mathbf{v} = \mathbf{0}$. Any non-zero multiple will do.
    solution: |
      For $\lambda = 0$, both rows of $A \mathbf{v} = \mathbf{0}$ say that ${{ q*x }} = {{ p*y }}$. Take
      $\mathbf{v} = {{ column(steady) }}$. Every multiple of it is an equilibrium.
    mistakes:
      - answer: [u, -v]
        feedback: That belongs to the other eigenvalue. Remember that a negative number is less than zero.
      - answer: [q, p]
        when: p != q
        feedback: Your components are the wrong way round. Multiply by the matrix to check.

  - id: sizes
    prompt: Find $x(t)$ and $y(t)$, in that order.
    marks: 4
    type: vector
    answer: sizes
    label: (x(t), y(t)) =
    follows: [roots]
    followsIf: count(roots) = 2 and max(roots) = 0 and min(roots) < 0
    hint: Find the other eigenvector, and write the initial state as a combination of the two.
    solution: |
      For $\lambda = {{ -decay }}$, the first row of $(A - \lambda I) \mathbf{v} = \mathbf{0}$ is
      ${{ decimal(v*p/10)*x + decimal(u*p/10)*y }} = 0$, so ${{ column([u, -v]) }}$ is an eigenvector. The general solution is
      $$ {{ column([x, y]) }} = C_1 {{ column([p, q]) }} + C_2 {{ exp(-decay*t) }} {{ column([u, -v]) }}. $$
      At $t = 0$, ${{ p*C1 + u*C2 }} = {{ start[1] }}$ and ${{ q*C1 - v*C2 }} = {{ start[2] }}$, which give
      $C_1 = {{ level }}$ and $C_2 = {{ offset }}$. So
      $$ x(t) = {{ level*p + offset*u*exp(-decay*t) }}, \qquad y(t) = {{ level*q - offset*v*exp(-decay*t) }}. $$
    mistakes:
      - answer: offset*exp(-decay*t)*[u, -v]
        feedback: A zero eigenvalue still contributes a term. Check your formulas at t = 0.

  - id: final
    prompt: Find the limits of $x$ and $y$ as $t \to \infty$.
    marks: 1
    type: vector
    answer: final
    label: (x, y) \to
    follows: [sizes]
    followsIf: plausible
    hint: What happens to each term of your solution?
    solution: |
      The exponential tends to 0, so $(x, y) \to {{ point(final) }}$. The ratio of the limits is fixed by the model, but
      their size depends on the initial numbers.

      {{ figures.course }}
    mistakes:
      - answer: [0, 0]
        feedback: Only one of the two modes decays.

  - id: time
    prompt: After how many years has $x$ gone {{ share }}% of the way from its initial value to its limit?
    marks: 2
    type: number
    answer: T
    label: t =
    unit: years
    follows: [roots, sizes]
    followsIf: plausible
    hint: The distance from the limit shrinks exponentially. What share of it is left at that time?
    solution: |
      The distance from the limit is proportional to ${{ exp(-decay*t) }}$, and {{ 100 - share }}% of it must be left. So
      ${{ exp(-decay*t) }} = {{ decimal(1 - share/100) }}$, and
      $$ t = \frac{\ln {{ 100/(100 - share) }} }{ {{ decay }} } \approx {{ T }}. $$
    mistakes:
      - answer: -ln(share/100)/decay
        feedback: The exponential measures the distance still to go, not the distance covered.

examples:
  - parameters:
      {p: 2, q: 1, u: 2, v: 1, level: 150, offset: -50, share: 90, first: gobies, second: shrimps, place: In a lagoon}
    answers:
      roots: 0, -0.4
      steady: (1, 0.5)
      sizes: x = 300 - 100e^(-0.4t), y = 150 + 50e^(-0.4t)
      final: (300, 150)
      time: 5.756
