format: 1
id: phase-line
title: Phase lines of two populations
topic: single-species
tags: [phase-line, stability, threshold, sketching]
minutes: 18

symbols: {N: real, P: real}

parameters:             # the equilibria are drawn first
  r: {from: 0.2, to: 1.8, step: 0.2, except: 1}
  K: {choose: [4, 5, 8, 10, 16, 20, 25, 40]}
  low: {from: 2, to: 6}
  gap: {from: 3, to: 8}
  c: {choose: [0.01, 0.02, 0.03, 0.04, 0.05]}
  zone: {choose: [1, 1, 2, 2, 3]}   # the start is below, between or above the positive equilibria

let:
  f: 1 - exp(-r*(1 - N/K))
  algae: ode(f, N)
  Nstar: max(equilibria(algae))
  slope: decimal(jacobian(algae, Nstar))
  high: low + gap
  total: low + high
  product: low*high
  birds: ode(c*P*(total*P - P^2 - product), P)
  states: equilibria(birds)
  P0: decimal(if(zone = 1, low - 0.5, if(zone = 2, low + 0.5, high + 1.5)))
  final: if(P0 > sort(states)[2], max(states), 0)
  height: c*high*max(gap, low)^2/3   # of the blank axes: enough for both the dip and the hump

figures:
  single: {type: phase-line, system: algae, range: [0, 1.6*K]}
  threshold: {type: phase-line, system: birds, range: [0, high + 1]}
  blank: {type: phase-line, system: birds, window: [[0, 15], [-height, height]]}

statement: |
  A lake holds $N$ tonnes of algae, and a colony of terns on its shore has $P$ hundred birds. With $t$ in years,
  $$ \frac{dN}{dt} = f(N) = 1 - \exp \left( -{{ r }} \left( 1 - \frac{N}{ {{ K }} } \right) \right), $$
  $$ \frac{dP}{dt} = g(P) = {{ c*P*(total*P - P^2 - product) }}. $$

parts:
  - id: equilibrium
    prompt: Find the equilibrium $N^*$ of the algae.
    marks: 1
    type: number
    answer: Nstar
    label: N^* =
    unit: tonnes
    hint: An exponential equals 1 only when its exponent is zero.
    solution: |
      $f(N) = 0$ needs the exponential to equal 1, so its exponent is zero and $N^* = {{ Nstar }}$. There is no other
      equilibrium: in particular $f(0) > 0$.
    mistakes:
      - answer: 0
        feedback: Put N = 0 into the right-hand side. Unlike in the logistic equation, it does not vanish.

  - id: slope
    prompt: Find $f'(N^*)$, whose sign decides whether this equilibrium is stable.
    marks: 2
    type: number
    answer: slope
    label: f'(N^*) =
    unit: per year
    follows: [equilibrium]
    followsIf: Nstar > 0
    hint: Use the chain rule, and take care over the three minus signs.
    solution: |
      By the chain rule,
      $$ f'(N) = -\frac{ {{ r }} }{ {{ K }} } \exp \left( -{{ r }} \left( 1 - \frac{N}{ {{ K }} } \right) \right),
      \qquad f'({{ Nstar }}) = {{ slope }}. $$
      This is negative, so the equilibrium is **stable**. Since $f > 0$ below it and $f < 0$ above it,
      every solution tends to it.
      {{ figures.single }}
    mistakes:
      - answer: -r
        feedback: The derivative of the exponent includes a factor from the fraction inside it.

  - id: states
    prompt: Find all the equilibrium values of $P$.
    marks: 2
    type: set
    answer: states
    label: P =
    hint: Factorise the quadratic in the bracket.
    solution: |
      Factorising gives $g(P) = {{ -c*P*(P - low)*(P - high) }}$, which is zero at $P = 0$, $P = {{ low }}$ and
      $P = {{ high }}$.

  - id: sketch
    prompt: |
      Sketch $g(P)$ against $P$ for $P \ge 0$. Draw arrows on the $P$-axis to show the flow, and mark each equilibrium as
      stable or unstable.
    marks: 3
    type: manual
    axes: blank
    hint: Find the sign of $g$ between neighbouring equilibria.
    rubric: |
      - A cubic through the three equilibria that is negative, then positive, then negative (1 mark).
      - Arrows to the right where $g > 0$ and to the left where $g < 0$ (1 mark).
      - 0 and {{ high }} marked stable, and {{ low }} unstable (1 mark).
    solution: |
      From the factors, $g < 0$ for $0 < P < {{ low }}$, $g > 0$ for ${{ low }} < P < {{ high }}$ and $g < 0$ for
      $P > {{ high }}$. So 0 and {{ high }} are **stable**, and {{ low }} is **unstable**: it is a threshold below which the
      colony cannot keep up its numbers.
      {{ figures.threshold }}

  - id: final
    prompt: The colony starts at $P(0) = {{ P0 }}$. Find the limit of $P$ as $t \to \infty$.
    marks: 2
    type: number
    answer: final
    label: P \to
    follows: [states]
    followsIf: count(states) = 3 and min(states) = 0 and max(states) >= high/2
    hint: Follow the arrows from the starting value. A solution cannot pass an equilibrium.
    solution: |
      {{ if zone = 1 }}The colony starts below the threshold {{ low }}, where $g < 0$. So $P$ falls to 0: the colony dies out.
      {{- else if zone = 2 }}The colony starts between {{ low }} and {{ high }}, where $g > 0$. So $P$ rises to {{ high }}.
      {{- else }}The colony starts above {{ high }}, where $g < 0$. So $P$ falls to {{ high }}, which it cannot pass.{{ end }}
    mistakes:
      - answer: low
        feedback: That equilibrium is unstable, so solutions move away from it.

examples:
  - parameters: {r: 0.6, K: 20, low: 3, gap: 5, c: 0.02, zone: 1}
    answers: {equilibrium: 20, slope: -0.03, states: "0, 3, 8", final: 0}
  - parameters: {r: 1.2, K: 8, low: 2, gap: 7, c: 0.01, zone: 2}
    answers: {equilibrium: 8, slope: -0.15, states: "9, 2, 0", final: 9}
