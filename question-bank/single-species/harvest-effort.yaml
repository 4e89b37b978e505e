format: 1
id: harvest-effort
title: Fishing effort and sustainable yield
topic: single-species
tags: [logistic, harvesting, fishery]
minutes: 15

symbols: {N: positive, E: positive}

parameters:             # the effort that wipes out the stock is drawn first, so that the catchability is a short decimal
  r: {from: 0.2, to: 1.2, step: 0.1}
  K: {from: 4000, to: 40000, step: 2000}
  ruin: {choose: [20, 40, 50, 80, 100, 200]}
  load: {choose: [0.2, 0.3, 0.4, 0.6, 0.7, 0.8, 1.1, 1.2, 1.4]}
  fish: {choose: [herring, cod, mackerel, sole]}

let:
  q: decimal(r/ruin)
  model: ode(r*N*(1 - N/K) - q*E*N, N)
  Nstar: K*(1 - E/ruin)
  Y: decimal(expand(q*E*Nstar))
  best: max(solve(diff(Y, E) = 0, E))
  most: decimal(subs(Y, E, best))
  fleet: load*ruin
  formula: decimal(subs(Y, E, fleet))
  catch: max(formula, 0)
  # A made-up yield such as E - E^2 is not followed.
  plausible: subs(diff(Y, E), E, 0) >= q*K/10 and diff(Y, E, 2) != 0 and best >= ruin/20

figures:
  yield:
    type: graph
    curves: (Y + abs(Y))/2
    names: sustained yield
    variable: E
    range: [0, 1.5*ruin]
    points: [[best, most], [fleet, catch]]
    xlabel: $E$ (boats)
    ylabel: $Y$ (tonnes a year)
    caption: The squares mark the maximum and the fleet of {{ fleet }} boats.

statement: |
  A stock of $N$ tonnes of {{ fish }} is fished by $E$ boats. With $t$ in years,
  $$ {{ model }}, $$
  where the last term is the rate at which fish are caught.

parts:
  - id: stock
    prompt: For a fleet small enough that the stock survives, find the positive equilibrium $N^*$ in terms of $E$.
    marks: 2
    type: expression
    answer: Nstar
    label: N^* =
    unit: tonnes
    hint: Take out the factor $N$.
    solution: |
      At an equilibrium with $N \ne 0$ we may divide by $N$:
      $$ {{ r*(1 - N/K) }} = {{ q*E }}, \qquad N^* = {{ Nstar }}. $$
      This is positive for $E < {{ ruin }}$. It is then stable, since $dN/dt$ is positive below it and negative above it.
    mistakes:
      - answer: K*(1 - q*E)
        when: r != 1
        feedback: Remember to divide by the intrinsic growth rate.

  - id: yield
    prompt: Find the sustained yield $Y$, the catch in tonnes a year at this equilibrium, in terms of $E$.
    marks: 2
    type: expression
    answer: Y
    label: Y =
    unit: tonnes per year
    follows: [stock]
    followsIf: diff(Nstar, E) != 0 and subs(Nstar, E, 0) >= K/10
    hint: Put $N = N^*$ in the catch term.
    solution: |
      The catch term is ${{ q*E*N }}$, so
      $$ Y = {{ q*E*Nstar }} = {{ Y }}. $$
    mistakes:
      - answer: E*Nstar
        feedback: The catch term has a constant factor too.

  - id: best
    prompt: How many boats give the greatest sustained yield?
    marks: 2
    type: number
    answer: best
    label: E =
    unit: boats
    follows: [stock, yield]
    followsIf: plausible
    hint: Solve $dY/dE = 0$.
    solution: |
      The graph of $Y$ is a parabola that opens downwards. At its top $dY/dE = {{ decimal(diff(Y, E)) }} = 0$,
      so $E = {{ best }}$.
    mistakes:
      - answer: ruin
        feedback: With that many boats the equilibrium stock is zero, and so is the yield.

  - id: most
    prompt: Find the maximum sustainable yield.
    marks: 1
    type: number
    answer: most
    unit: tonnes per year
    follows: [stock, yield, best]
    followsIf: plausible and most > 0
    hint: Put that number of boats into $Y$.
    solution: |
      With $E = {{ best }}$ the stock is $N^* = {{ K/2 }}$, half the carrying capacity, and
      $Y = {{ q }} \times {{ best }} \times {{ K/2 }} = {{ most }}$ tonnes a year.
    mistakes:
      - answer: K/2
        feedback: That is the stock left in the sea, not the yearly catch.

  - id: catch
    prompt: The fleet in fact has {{ fleet }} boats. In the long run, how many tonnes per year does it catch?
    marks: 2
    type: number
    answer: catch
    unit: tonnes per year
    follows: [stock, yield]
    followsIf: plausible
    hint: First check whether the stock survives.
    solution: |
      {{ if load > 1 }}Since ${{ fleet }} > {{ ruin }}$, there is no positive equilibrium. The boats take fish faster than even a
      small stock can breed, so $N \to 0$ and the catch falls to 0.
      {{- else }}Since ${{ fleet }} < {{ ruin }}$, the stock settles at $N^* = {{ subs(Nstar, E, fleet) }}$, and the catch at
      ${{ q }} \times {{ fleet }} \times {{ subs(Nstar, E, fleet) }} = {{ catch }}$ tonnes a year.
      {{ if load > 0.5 }}The stock is overfished: fewer boats would land more.
      {{- else }}A somewhat larger fleet would land more.{{ end }}{{ end }}
      {{ figures.yield }}
    mistakes:
      - answer: formula
        when: load > 1
        feedback: A catch cannot be negative. The formula holds only while the equilibrium is positive.
      - answer: q*fleet*K
        feedback: That is the catch from an untouched stock. Fishing brings the stock down.

examples:
  - parameters: {r: 0.5, K: 10000, ruin: 100, load: 0.8, fish: cod}
    answers: {stock: 10000 - 100E, yield: 50E - E^2/2, best: 50, most: 1250, catch: 800}
  - parameters: {r: 0.8, K: 4000, ruin: 40, load: 1.2, fish: cod}
    answers: {stock: 100(40 - E), yield: 2E(40 - E), best: 20, most: 800, catch: 0}
