format: 1
id: holling-hopf
title: The birth of a predator–prey cycle
topic: interacting-species
tags: [predation, holling, hopf-bifurcation, parameters]
minutes: 30

symbols: {x: real, y: real, h: positive}

parameters:             # the equilibrium has x = n*h, and the trace vanishes at h = onset
  n: {choose: [0.5, 1, 1.5, 2, 3]}
  onset: {from: 2, to: 10}
  margin: {choose: [0.4, 0.6, 0.8, 1]}      # the predators' growth rate per head on unlimited prey
  slope: {choose: [0.02, 0.04, 0.05]}
  appetite: {choose: [0.5, 1, 2]}
  regime: {from: 1, to: 3}
  pair: {choose: [{prey: algae, hunters: rotifers}, {prey: bacteria, hunters: ciliates}, {prey: algae, hunters: water fleas}]}

let:
  K: onset*(1 + 2*n)
  crowding: decimal(slope*(1 + n))
  r: decimal(crowding*K)
  m: decimal(margin*n)
  gain: decimal(margin*(1 + n))
  a: decimal(appetite*(1 + n)^2/2)
  f: r*x*(1 - x/K) - a*x*y/(h + x)
  g: gain*x*y/(h + x) - m*y
  model: ode([f, g], [x, y])
  scale: decimal(2*slope/appetite)
  inner: [n*h, scale*h*(K - n*h)]
  exists: solve(inner[2] > 0, h)
  last: K/n
  tau: decimal(expand(simplify(trace(jacobian(model, inner)))))
  critical: max(solve(tau = 0, h))
  below: decimal(0.7*onset)
  between: decimal(1.5*onset)
  trial: if(regime = 1, below, if(regime = 2, between, ceil(1.2*last)))
  fates: >-
    ["Both species persist, in a sustained oscillation", "Both species persist, at steady densities",
    "The predators die out and the prey persist", "Both species die out"]
  fate: fates[if(trial > last, 3, if(trial < critical, 1, 2))]
  top: crowding*(K + between)^2/(4*a)

require:
  - r >= 0.3 and r <= 3

figures:
  cycling:
    type: phase-portrait
    system: ode(subs([f, g], h, below), [x, y])
    starts: [[1.15*n*below, scale*below*(K - n*below)]]
    window: [[0, 1.1*K], [0, 2.5*top]]
    caption: $h = {{ below }}$
  settling:
    type: phase-portrait
    system: ode(subs([f, g], h, between), [x, y])
    starts: [[0.95*K, 1.2*top]]
    window: [[0, 1.1*K], [0, 2.5*top]]
    caption: $h = {{ between }}$

statement: |
  In a culture vessel, {{ hunters }} feed on {{ prey }}. The densities $x$ of the prey and $y$ of the predators, in
  milligrams per litre, obey
  $$ {{ model }}, $$
  with $t$ in days. The constant $h > 0$ is the prey density at which a predator feeds at half its greatest rate.
  You may assume that every solution with $x \ge 0$ and $y \ge 0$ stays bounded.

parts:
  - id: inner
    prompt: Find the equilibrium with $x \ne 0$ and $y \ne 0$, in terms of $h$.
    marks: 3
    type: vector
    answer: inner
    label: (x, y) =
    hint: Divide the second equation by $y$ to find $x$. Then divide the first by $x$.
    solution: |
      With $y \ne 0$ the second equation gives ${{ gain*x }} = {{ m*(h + x) }}$, so $x = {{ n*h }}$. With $x \ne 0$ the
      first gives ${{ a*y }} = {{ crowding*(K - x)*(h + x) }}$. Since $h + x = {{ decimal(1 + n)*h }}$,
      $$ y = {{ inner[2] }}. $$

  - id: exists
    prompt: For which values of $h$ are both coordinates of that equilibrium strictly positive?
    marks: 1
    type: interval
    variable: h
    answer: exists
    follows: [inner]
    followsIf: subs(inner[2], h, 1) > 0 and subs(inner[2], h, 1000) < 0   # the range has an end to find
    hint: The prey density must be below the carrying capacity.
    solution: |
      The coordinate $x$ is always positive, and $y$ is positive when ${{ n*h }} < {{ K }}$. So $0 < h < {{ fraction(last) }}$.
    mistakes:
      - answer: h > last
        feedback: Your inequality is the wrong way round. A large h makes a poor predator.

  - id: trace
    prompt: Find the trace $\tau$ of the Jacobian matrix at that equilibrium, in terms of $h$.
    marks: 3
    type: expression
    answer: tau
    label: \tau =
    follows: [inner]
    followsIf: diff(inner[1], h) != 0 and inner[2] != 0
    hint: The derivative of $x/(h + x)$ with respect to $x$ is $h/(h + x)^2$. One diagonal entry is zero.
    solution: |
      The second diagonal entry is ${{ gain*x/(h + x) - m }}$, which is zero at the equilibrium. So the trace is the first,
      $$ \tau = {{ r - 2*crowding*x - a*h*y/(h + x)^2 }}. $$
      Substituting for $x$ and $y$,
      $$ \tau = {{ r - decimal(2*crowding*n)*h - slope*(K - n*h) }} = {{ tau }}. $$
    mistakes:
      - answer: -crowding*n*h
        feedback: The denominator depends on x too, so use the quotient rule.

  - id: critical
    prompt: Find the value of $h$ at which a Hopf bifurcation creates a cycle.
    marks: 2
    type: number
    answer: critical
    label: h =
    follows: [trace]
    followsIf: critical > 0 and tau != round(tau)   # whole coefficients are a guess
    hint: A pair of complex eigenvalues must cross the imaginary axis. What does that mean for the trace and the determinant?
    solution: |
      The entries off the diagonal, ${{ -a*x/(h + x) }}$ and ${{ gain*h*y/(h + x)^2 }}$, have opposite signs, so the determinant
      is positive. The eigenvalues therefore cross the imaginary axis as a complex pair when $\tau = 0$, at $h = {{ critical }}$.
      The equilibrium is unstable for $h < {{ critical }}$, and stable for ${{ critical }} < h < {{ fraction(last) }}$.
    mistakes:
      - answer: last
        feedback: There the predators vanish and a real eigenvalue passes through zero. No cycle is born.

  - id: fate
    prompt: Let $h = {{ trial }}$, with both species present at first. What happens in the long run?
    marks: 1
    type: choice
    options: fates
    shuffle: true
    answer: fate
    follows: [critical]
    followsIf: critical > 0 and critical < last
    hint: Decide first whether there is an equilibrium with both species, and then whether it is stable.
    solution: |
      {{ if regime = 1 }}Since ${{ trial }} < {{ critical }}$, the equilibrium repels, and those on the axes are saddles. By the
      Poincaré–Bendixson theorem a bounded solution must approach a limit cycle, so the oscillation is sustained.{{ end }}
      {{- if regime = 2 }}Since ${{ critical }} < {{ trial }} < {{ fraction(last) }}$, the equilibrium with both species
      exists and is stable, while those on the axes are saddles. The densities settle to steady values.{{ end }}
      {{- if regime = 3 }}Since ${{ trial }} > {{ fraction(last) }}$, the predators decline even when the prey are at their
      carrying capacity. They die out, and $x \to {{ K }}$.{{ end }}
      The portraits show the flow on either side of the Hopf bifurcation.

      {{ figures.cycling }}
      {{ figures.settling }}

examples:
  - parameters: {n: 1, onset: 4, margin: 0.4, slope: 0.05, appetite: 1, regime: 1, prey: algae, hunters: rotifers}
    answers:
      inner: (h, h(12 - h)/10)
      exists: h < 12
      trace: 0.6 - 0.15h
      critical: 4
      fate: Both species persist, in a sustained oscillation
  - parameters: {n: 2, onset: 2, margin: 1, slope: 0.04, appetite: 2, regime: 2, prey: algae, hunters: rotifers}
    answers:
      inner: (2h, 0.4h - 0.08h^2)
      exists: 0 < h < 5
      trace: 0.8 - 0.4h
      critical: 2
      fate: Both species persist, at steady densities
  - parameters: {n: 1, onset: 4, margin: 0.4, slope: 0.05, appetite: 1, regime: 3, prey: algae, hunters: rotifers}
    answers: {fate: The predators die out and the prey persist}
