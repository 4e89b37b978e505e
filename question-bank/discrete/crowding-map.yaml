format: 1
id: crowding-map
title: A crowding map with harvesting
topic: discrete
tags: [fixed-points, stability, harvesting, period-doubling]
minutes: 22

symbols: {u: positive, r: positive}

parameters:             # the outcome is drawn first, and the value of r in the last part is derived from it
  k: {from: 3, to: 8}
  cull: {from: 10, to: 70, step: 5}
  zone: {choose: [1, 2, 3]}     # extinction, a steady level or oscillation
  depth: {from: 0.3, to: 0.7, step: 0.1}
  insect: {choose: [moths in an orchard, beetles in a grain store, weevils in a bean field]}

let:
  f: r*u/(1 + u^k)
  ustar: (r - 1)^(1/k)
  multiplier: expand(simplify(subs(diff(f, u), u, ustar)))
  onset: max(solve(multiplier = -1, r))
  stable: solve(abs(multiplier) < 1 and r > 1, r)
  # The upper end of that range, read from the range itself so that (d) can follow (c).
  upper: if(subs(stable, r, 1.001), rhs(solve(stable or r <= 1, r)), onset)
  kept: decimal(1 - cull/100)
  delayed: fraction(upper/kept)
  edge: k/(k - 2)
  r0: round(if(zone = 1, 0.4 + 0.6*depth, if(zone = 2, 1 + depth*(edge - 1), edge*(1 + depth/2)))/kept, 1)
  s: decimal(kept*r0)
  outcome: if(s < 1, "It dies out", if(r0 < delayed, "It settles at a positive level", "It keeps oscillating"))
  culled: recurrence(s*u/(1 + u^k), u)
  family: recurrence(kept*r*u/(1 + u^k), u)
  # A made-up multiplier such as 2 - r is not followed.
  plausible: onset > 1 and (diff(multiplier, r, 2) != 0 or abs(diff(multiplier, r)) > 1)

figures:
  cobweb: {type: cobweb, system: culled, start: 0.5, steps: 20, range: [0, max(1.2, 0.8*s)]}
  diagram: {type: bifurcation, system: family, parameter: r, range: [0.5/kept, 1.8*delayed], start: 0.5}

statement: |
  The density $u_n$ of {{ insect }} in year $n$, in scaled units, obeys
  $$ u_{n+1} = f(u_n), \qquad f(u) = {{ f }}, $$
  where $r > 0$ is the number of offspring of each insect when there is no crowding.

parts:
  - id: fixed
    prompt: For $r > 1$, find the positive fixed point $u^*$ in terms of $r$.
    marks: 2
    type: expression
    symbols: {r: [1, 50]}
    answer: ustar
    label: u^* =
    hint: Divide $u = f(u)$ by $u$.
    solution: If $u = f(u)$ and $u \ne 0$, then ${{ 1 + u^k }} = r$. So $u^* = {{ ustar }}$.
    mistakes:
      - answer: r - 1
        feedback: That is a power of the fixed point. One more step is needed.

  - id: multiplier
    prompt: Find its multiplier $f'(u^*)$ in terms of $r$.
    marks: 3
    type: expression
    symbols: {r: [1, 50]}
    answer: multiplier
    label: f'(u^*) =
    follows: [fixed]
    followsIf: diff(ustar, r) != 0
    hint: Use the quotient rule, and then replace ${{ u^k }}$ by its value at the fixed point.
    solution: |
      By the quotient rule,
      $$ f'(u) = \frac{ r \left( 1 + {{ u^k }} - {{ k*u^k }} \right) }{ {{ (1 + u^k)^2 }} }. $$
      At the fixed point ${{ u^k }} = r - 1$, so
      $$ f'(u^*) = \frac{ r \left( r - {{ k }} (r - 1) \right) }{r^2} = {{ multiplier }}. $$
    mistakes:
      - answer: r
        feedback: That is the multiplier of the fixed point at zero.

  - id: range
    prompt: For which $r$ is there a linearly stable positive fixed point? Leave out any borderline values.
    marks: 2
    type: interval
    variable: r
    answer: stable
    follows: [fixed, multiplier]
    followsIf: plausible
    hint: The multiplier must lie strictly between $-1$ and 1.
    solution: |
      The multiplier equals 1 at $r = 1$ and falls as $r$ rises. It reaches $-1$ when ${{ k }}/r = {{ k - 2 }}$, that is, at
      $r = {{ onset }}$, where period doubling starts. So the fixed point is stable for {{ stable }}.
    mistakes:
      - answer: r > 1
        feedback: The fixed point exists for all those values, but its multiplier must also stay above -1.

  - id: onset
    prompt: |
      Each year {{ cull }}% of the new generation is now trapped before it can breed, so that $u_{n+1} = {{ kept }} f(u_n)$.
      At what value of $r$ does period doubling start?
    marks: 2
    type: number
    answer: delayed
    label: r =
    follows: [fixed, multiplier, range]
    followsIf: plausible and 1 < upper < 10*edge
    hint: This is the same map, with another constant in place of $r$.
    solution: |
      The new map is the old one with $s = {{ kept }} r$ in place of $r$.
      Its multiplier passes through $-1$ at $s = {{ onset }}$,
      that is, at $r = {{ delayed }}$. So trapping puts off the oscillations to a higher $r$.
    mistakes:
      - answer: onset*kept
        feedback: Trapping lowers the effective number of offspring, so a larger r is needed, not a smaller one.

  - id: outcome
    prompt: With this trapping, $r = {{ r0 }}$ and $u_0 = 0.5$, what does the population do in the long run?
    marks: 1
    type: choice
    options: [It dies out, It settles at a positive level, It keeps oscillating, It grows without bound]
    shuffle: true
    answer: outcome
    follows: [onset]
    followsIf: 1/kept < delayed < 10*edge/kept
    hint: Compare ${{ kept }} r$ with the ends of the range in (c).
    solution: |
      Here $s = {{ kept }} \times {{ r0 }} = {{ s }}$.
      {{ if s < 1 }}Since $s < 1$, there is no positive fixed point, and $u_{n+1} < s u_n$: the population dies out.
      {{- else if s < edge }}Since $1 < s < {{ edge }}$, the positive fixed point is stable, and the population settles at
      $(s - 1)^{1/{{ k }} } \approx {{ approx((s - 1)^(1/k)) }}$.
      {{- else }}Since $s > {{ edge }}$, both fixed points are unstable. The map is bounded, so the population keeps
      oscillating.{{ end }}
      The figures show this orbit, and the long-run values for each $r$ with trapping.
      {{ figures.cobweb }}
      {{ figures.diagram }}

examples:
  - parameters: {k: 3, cull: 50, zone: 2, depth: 0.5, insect: moths}        # r = 4
    answers: {fixed: cbrt(r - 1), multiplier: 3/r - 2, range: 1 < r < 3, onset: 6, outcome: It settles at a positive level}
  - parameters: {k: 4, cull: 20, zone: 3, depth: 0.4, insect: moths}        # r = 3
    answers: {fixed: (r - 1)^0.25, multiplier: (4 - 3r)/r, range: 1 < r < 2, onset: 2.5, outcome: It keeps oscillating}
  - parameters: {k: 6, cull: 50, zone: 1, depth: 0.5, insect: moths}        # r = 1.4
    answers: {range: 1 < r < 1.5, onset: 3, outcome: It dies out}
