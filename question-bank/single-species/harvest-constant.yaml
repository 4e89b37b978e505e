format: 1
id: harvest-constant
title: Removal at a constant rate
topic: single-species
tags: [logistic, harvesting, phase-line]
minutes: 22

symbols: {N: positive}

parameters:             # the lower equilibrium is drawn first, so that the quadratic factorises
  r: {from: 0.2, to: 0.8, step: 0.1}
  K: {from: 1000, to: 12000, step: 1000}
  share: {from: 0.1, to: 0.4, step: 0.1}
  zone: {choose: [1, 1, 2, 2, 3]}   # the start is below, between or above the equilibria
  excess: {choose: [0.1, 0.2, 0.3, 0.4, 0.5]}
  case:
    choose:
      - {group: trout in a lake, loss: are caught}
      - {group: deer in a forest, loss: are culled}
      - {group: gulls on an island, loss: emigrate}

let:
  H: r*K*share*(1 - share)
  f: r*N*(1 - N/K) - H
  model: ode(f, N)
  states: equilibria(model)
  lower: min(states)
  upper: max(states)
  N0: K*if(zone = 1, share - 0.05, if(zone = 2, share + 0.05, 1.05 - share))
  final: if(N0 > lower, upper, 0)
  critical: r*K/4
  w: excess*K
  heavy: critical + r*w^2/K
  collapse: approx(2*atan(K/(2*w))*K/(r*w))
  # A made-up quadratic such as (N - 1)(2 - N) is not followed.
  plausible: count(states) = 2 and lower > 0 and K/20 < upper < 20*K and abs(diff(f, N, 2)) < 1

figures:
  line: {type: phase-line, system: model, range: [0, 1.05*K]}

statement: |
  Left alone, the number $N$ of {{ group }} would grow logistically, with intrinsic rate {{ r }} per year and carrying capacity
  {{ K }}. But {{ H }} of them {{ loss }} each year, at a steady rate, for as long as any are left.

parts:
  - id: equation
    prompt: Write down $dN/dt$ in terms of $N$, for $N > 0$ and with $t$ in years.
    marks: 1
    type: expression
    answer: f
    label: dN/dt =
    hint: The number lost each year does not depend on $N$.
    solution: |
      The loss is the same whatever the size of the population, so it is a constant term:
      $$ {{ model }}. $$
    mistakes:
      - answer: r*N*(1 - N/K) - H*N
        feedback: A term proportional to N is a loss for each individual. Here a fixed number is lost each year.
      - answer: r*N*(1 - N/K) + H
        feedback: The animals are leaving the population, not joining it.

  - id: states
    prompt: Find the equilibrium populations.
    marks: 3
    type: set
    answer: states
    label: N =
    follows: [equation]
    followsIf: plausible
    hint: Set $dN/dt = 0$ and solve the quadratic.
    solution: |
      In terms of $x = N/{{ K }}$, the condition $dN/dt = 0$ is ${{ r*K }} x (1 - x) = {{ H }}$, that is,
      $$ x^2 - x + {{ decimal(H/(r*K)) }} = 0, \qquad (x - {{ share }})(x - {{ decimal(1 - share) }}) = 0. $$
      Multiplying the roots by {{ K }} gives the equilibria {{ lower }} and {{ upper }}.
    mistakes:
      - answer: "[0, K]"
        feedback: Those are the equilibria with no losses.

  - id: final
    prompt: At first $N = {{ N0 }}$. Find the limit of $N$ in the long run, as a number.
    marks: 2
    type: number
    answer: final
    unit: animals
    follows: [equation, states]
    followsIf: plausible
    hint: Draw the phase line, and see on which side of each equilibrium the population starts.
    solution: |
      The graph of $dN/dt$ is a parabola that is positive only between the equilibria. So {{ lower }} is unstable and
      {{ upper }} is stable.
      {{ if zone = 1 }}The population starts below {{ lower }}, so it falls ever faster and dies out: the answer is 0.
      {{- else if zone = 2 }}The population starts between them, so it rises to {{ upper }}.
      {{- else }}The population starts above both, so it falls to {{ upper }}.{{ end }}
      {{ figures.line }}
    mistakes:
      - answer: lower
        feedback: That equilibrium is unstable, so solutions move away from it.
      - answer: K
        feedback: That is where the population would settle with no losses.

  - id: critical
    prompt: Find the critical yearly loss $H_c$, above which the population dies out from every starting size.
    marks: 2
    type: number
    answer: critical
    label: H_c =
    unit: animals per year
    hint: Find the greatest value of the logistic growth term.
    solution: |
      The growth term $rN(1 - N/K)$ is greatest at $N = K/2$, where it equals $rK/4$. So
      $H_c = {{ r }} \times {{ K }}/4 = {{ critical }}$. At this loss the two equilibria merge, and above it
      $dN/dt < 0$ for every $N$.
    mistakes:
      - answer: K/2
        feedback: That is the population at which growth is fastest, not the rate of growth there.
      - answer: r*K/2
        feedback: At half the capacity, the crowding factor is a half too.

  - id: collapse
    prompt: |
      Suppose instead that $N = {{ K }}$ at first and that {{ heavy }} {{ loss }} each year. How many years does
      the population last?
    marks: 3
    type: number
    answer: collapse
    unit: years
    tolerance: {figures: 3, relative: 0.005}
    hint: Complete the square in $dN/dt$ and separate the variables. The integral is an inverse tangent.
    solution: |
      Put $u = N - {{ K/2 }}$ to complete the square:
      $$ \frac{du}{dt} = {{ critical }} - \frac{ {{ r }} }{ {{ K }} } u^2 - {{ heavy }}
      = -\frac{ {{ r }} }{ {{ K }} } \left( u^2 + {{ w }}^2 \right). $$
      As $N$ falls from {{ K }} to 0, $u$ falls from {{ K/2 }} to {{ -K/2 }}. That takes the time
      $$ \frac{ {{ K }} }{ {{ r }} } \int_{ {{ -K/2 }} }^{ {{ K/2 }} } \frac{du}{u^2 + {{ w }}^2}
      = \frac{ {{ K }} }{ {{ r }} } \times \frac{2}{ {{ w }} } \arctan \frac{ {{ K/2 }} }{ {{ w }} }
      \approx {{ collapse }} \text{ years}. $$
    mistakes:
      - answer: K/heavy
        feedback: That ignores the births that go on while the population falls.
      - answer: collapse*180/pi
        feedback: The inverse tangent must be in radians.

examples:
  - parameters: {r: 0.5, K: 1000, share: 0.2, zone: 2, excess: 0.5, group: trout, loss: are caught}
    answers: {equation: 0.5N - 0.0005N^2 - 80, states: "200, 800", final: 800, critical: 125, collapse: 2 pi}
  - parameters: {r: 0.4, K: 5000, share: 0.3, zone: 1, excess: 0.1, group: gulls, loss: emigrate}
    answers: {equation: 0.4N(1 - N/5000) - 420, states: "1500, 3500", final: 0, critical: 500, collapse: 68.7}
