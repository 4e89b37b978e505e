format: 1
id: dulac
title: Dulac's test for a predator and its prey
topic: interacting-species
tags: [predation, dulac, poincare-bendixson]
minutes: 20

symbols: {x: positive, y: positive}

parameters:             # the nullclines cross at (P, a*n), which is below the axis when the predator cannot persist
  P: {from: 3, to: 8}
  n: {choose: [-2, -1, 1, 2]}
  a: {from: 1, to: 2}
  b: {from: 1, to: 3}
  c: {from: 2*a + 1, to: 2*a + 3}     # so the plain divergence takes both signs, and a weight is needed
  d: {from: 1, to: 3}
  pair: {choose: [{prey: aphids, hunters: ladybirds}, {prey: mites, hunters: lacewings}, {prey: thrips, hunters: flower bugs}]}

let:
  Q: a*n
  K: P + b*n
  r: a*K
  s: c*P - d*Q
  f: x*(r - a*x - b*y)
  g: y*(c*x - s - d*y)
  model: ode([f, g], [x, y])
  plain: expand(divergence(model))
  weighted: divergence(model, 1/(x*y))
  all: equilibria(model)
  points: nonnegative(all)
  final: if(n > 0, [P, Q], [K, 0])
  atFinal: jacobian(model, final)

require:
  - K >= 2 and s > 0 and s <= 45

figures:
  portrait: {type: phase-portrait, system: model}

statement: |
  In a greenhouse there are $x$ thousand {{ prey }} and $y$ hundred {{ hunters }}, which feed on them. Both species suffer from
  crowding. With $t$ in years,
  $$ {{ model }}. $$
  Write $f$ and $g$ for the two right-hand sides. You may assume that every solution with $x \ge 0$ and $y \ge 0$ stays bounded.

parts:
  - id: plain
    prompt: Find the divergence $\partial f/\partial x + \partial g/\partial y$ in terms of $x$ and $y$.
    marks: 2
    type: expression
    answer: plain
    hint: Multiply out $f$ and $g$ before you differentiate.
    solution: |
      $$ \frac{\partial f}{\partial x} + \frac{\partial g}{\partial y} = ({{ r - 2*a*x - b*y }}) + ({{ c*x - s - 2*d*y }})
      = {{ plain }}. $$
      This takes both signs in the first quadrant, so by itself it does not rule out a closed orbit.
    mistakes:
      - answer: -a - d
        feedback: You have differentiated only the brackets. The factors x and y count too.

  - id: weighted
    prompt: Let $B = 1/(xy)$. Find $\partial (Bf)/\partial x + \partial (Bg)/\partial y$ for $x > 0$ and $y > 0$.
    marks: 3
    type: expression
    answer: weighted
    hint: Cancel before you differentiate. Most of the terms in $Bf$ do not contain $x$.
    solution: |
      The weight cancels the factor in front of each bracket:
      $$ Bf = \frac{ {{ r - a*x - b*y }} }{y}, \qquad Bg = \frac{ {{ c*x - s - d*y }} }{x}. $$
      So
      $$ \frac{\partial (Bf)}{\partial x} + \frac{\partial (Bg)}{\partial y} = {{ -a/y - d/x }}. $$
    mistakes:
      - answer: plain/(x*y)
        feedback: The weight depends on x and y, so multiply by it before you differentiate.
      - answer: -a/x - d/y
        when: a != d
        feedback: Check which variable is left in each denominator.

  - id: conclusion
    prompt: Say what Dulac's test with this weight shows about the region $x > 0$, $y > 0$, and check each of its conditions.
    marks: 2
    type: manual
    rubric: |
      - 1 mark: the region is simply connected, and $Bf$ and $Bg$ are smooth on it.
      - 1 mark: the weighted divergence is negative throughout, so the region holds no closed orbit.
    hint: By Green's theorem, the weighted divergence integrates to zero over the inside of any closed orbit.
    solution: |
      The region is simply connected, $Bf$ and $Bg$ are smooth on it, and the weighted divergence is negative throughout it.
      Its integral over the inside of a closed orbit would have to be zero, so there is no closed orbit.

  - id: equilibria
    prompt: Find all the equilibria $(x, y)$ with $x \ge 0$ and $y \ge 0$.
    marks: 2
    type: set
    answer: points
    hint: Take each way of making one factor of $f$ and one factor of $g$ zero, and discard negative populations.
    solution: |
      {{ working.all }}

      {{ working.points }}

  - id: final
    prompt: Both species are present at first. Find the point that $(x, y)$ approaches as $t \to \infty$.
    marks: 2
    type: vector
    answer: final
    label: (x, y) \to
    hint: A bounded solution with no cycle to approach must tend to an equilibrium. Which ones can attract it?
    solution: |
      The origin has eigenvalues {{ r }} and ${{ -s }}$. It is a saddle, approached only along the $y$-axis.
      At $({{ K }}, 0)$ the eigenvalues are ${{ -r }}$ and ${{ c*K - s }}$,
      {{ if n > 0 }}so that is a saddle too, approached only along the $x$-axis. At {{ point(final) }}, $J = {{ atFinal }}$
      has trace ${{ trace(atFinal) }}$ and determinant {{ det(atFinal) }}, so that point is asymptotically stable.
      {{- else }}so that is a stable node.{{ end }}

      The solution is bounded, and there is no closed orbit or loop of separatrices for it to approach. By the
      Poincaré–Bendixson theorem it tends to an equilibrium, which can only be {{ point(final) }}:
      {{ if n > 0 }}the two species settle to steady numbers.{{ else }}the {{ hunters }} die out.{{ end }}

      {{ figures.portrait }}
    mistakes:
      - answer: [K, 0]
        when: n > 0
        feedback: That point is a saddle. A few predators would multiply there.
      - answer: [P, Q]
        when: n < 0
        feedback: A solution that starts in the first quadrant cannot leave it.

examples:
  - parameters: {P: 4, n: 1, a: 2, b: 1, c: 3, d: 1, prey: aphids, hunters: ladybirds}
    answers:
      plain: -x - 3y
      weighted: -2/y - 1/x
      equilibria: (0, 0), (5, 0), (4, 2)
      final: (4, 2)
  - parameters: {P: 6, n: -1, a: 1, b: 2, c: 3, d: 2, prey: aphids, hunters: ladybirds}
    answers:
      plain: x - 6y - 16
      weighted: -(x + 2y)/(xy)
      equilibria: (0, 0), (4, 0)
      final: (4, 0)
