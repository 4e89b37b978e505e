format: 1
id: interaction-type
title: Reading a two-species model
topic: interacting-species
tags: [modelling, predation, competition, mutualism]
minutes: 10

symbols: {x: real, y: real}

parameters:             # the capacities are drawn first, so that the crowding terms are short decimals
  r: {from: 0.3, to: 1.2, step: 0.1}
  s: {from: 0.3, to: 1.2, step: 0.1}
  Kx: {choose: [20, 25, 40, 50, 100, 200]}
  Ky: {choose: [20, 25, 40, 50, 100, 200]}
  b: {from: 0.001, to: 0.009, step: 0.001}
  c: {from: 0.001, to: 0.009, step: 0.001}
  onX: {choose: [1, -1]}
  onY: {choose: [1, -1]}
  term: {from: 1, to: 6}
  place: {choose: [a pond, a hedgerow, a salt marsh, an orchard]}

let:
  a: decimal(r/Kx)
  d: decimal(s/Ky)
  f: r*x - a*x^2 + onX*b*x*y
  g: s*y - d*y^2 + onY*c*x*y
  model: ode([f, g], [x, y])
  kinds: '["X and Y compete", "X and Y are mutualists", "X preys on Y", "Y preys on X"]'
  kind: kinds[if(onX = onY, if(onX < 0, 1, 2), if(onX > 0, 3, 4))]
  terms: [r*x, -a*x^2, onX*b*x*y, s*y, -d*y^2, onY*c*x*y]
  meanings: >-
    ["The growth of X when both species are scarce", "Crowding among the members of X", "The effect of Y on X",
    "The growth of Y when both species are scarce", "Crowding among the members of Y", "The effect of X on Y"]
  meaning: meanings[term]
  capacityX: r/a
  invasion: decimal(s + onY*c*capacityX)

require:
  - Kx != Ky and r != s and b != c
  - s + onY*c*Kx != 0
  - onX < 0 or onY < 0 or a*d > b*c     # mutualists that would grow without bound are left out

statement: |
  Two species of invertebrate, X and Y, live in {{ place }}. Their densities $x$ and $y$, in animals per square metre, obey
  $$ {{ model }}, $$
  with $t$ in months.

parts:
  - id: kind
    prompt: How do the two species interact?
    marks: 1
    type: choice
    options: kinds
    shuffle: true
    answer: kind
    hint: Look at the sign of the term in $xy$ in each equation.
    solution: |
      The terms in $xy$ count meetings between the species. The one in $dx/dt$ is
      {{ if onX > 0 }}positive, so X gains{{ else }}negative, so X loses{{ end }} by them. The one in $dy/dt$ is
      {{ if onY > 0 }}positive, so Y gains{{ else }}negative, so Y loses{{ end }}. So {{ kind }}.

  - id: meaning
    prompt: What does the term ${{ terms[term] }}$ in {{ if term <= 3 }}$dx/dt${{ else }}$dy/dt${{ end }} describe?
    marks: 1
    type: choice
    options: meanings
    shuffle: true
    answer: meaning
    hint: Ask which population the term changes, and which animals must be present for it to matter.
    solution: |
      The term changes the density of {{ if term <= 3 }}X{{ else }}Y{{ end }}.
      {{ if mod(term, 3) = 1 }}It is proportional to that density alone, so it is births less deaths at a fixed rate per head.
      It outweighs the other two terms when both species are scarce.
      {{ end }}
      {{- if mod(term, 3) = 2 }}It is negative and proportional to the square of that density, so it counts meetings within
      the species, whose members compete for food or space.
      {{ end }}
      {{- if mod(term, 3) = 0 }}It is proportional to both densities, so it counts meetings with the other species.
      {{ end }}

  - id: capacity-x
    prompt: Find the carrying capacity of X when Y is absent, in animals per square metre.
    marks: 1
    type: number
    answer: capacityX
    label: K_X =
    unit: animals per square metre
    hint: Put $y = 0$ in the first equation and find the positive equilibrium.
    solution: |
      With $y = 0$ the first equation is logistic, $dx/dt = x({{ r - a*x }})$, and $x$ settles at
      $K_X = {{ r }}/{{ a }} = {{ Kx }}$.
    mistakes:
      - answer: a/r
        feedback: That is upside down. Find where the growth rate per head is zero.
      - answer: r/b
        when: a != b
        feedback: The term in xy vanishes when the other species is absent. Use the crowding term.

  - id: capacity-y
    prompt: Find the carrying capacity of Y when X is absent, in animals per square metre.
    marks: 1
    type: number
    answer: Ky
    label: K_Y =
    unit: animals per square metre
    hint: Put $x = 0$ in the second equation.
    solution: |
      With $x = 0$ the second equation is $dy/dt = y({{ s - d*y }})$, and $y$ settles at $K_Y = {{ s }}/{{ d }} = {{ Ky }}$.
    mistakes:
      - answer: s/c
        when: d != c
        feedback: The term in xy vanishes when the other species is absent. Use the crowding term.

  - id: invasion
    prompt: |
      X is alone and at its carrying capacity when a very few of Y arrive. Find the growth rate per head of the
      newcomers, $\frac{1}{y} \frac{dy}{dt}$, per month.
    marks: 2
    type: number
    answer: invasion
    unit: per month
    follows: [capacity-x]
    followsIf: capacityX > 1
    hint: Divide the second equation by $y$, and then let $y$ tend to 0.
    solution: |
      The growth rate per head is ${{ s - d*y + onY*c*x }}$. With $x = {{ Kx }}$ and $y$ close to 0 it is
      $$ {{ s }} {{ if onY > 0 }}+{{ else }}-{{ end }} {{ c }} \times {{ Kx }} = {{ invasion }}. $$
      {{ if invasion > 0 }}This is positive, so Y can establish itself.{{ else }}This is negative, so the newcomers die
      out.{{ end }}
    mistakes:
      - answer: s
        feedback: That is the rate with no X present. Include the effect of the resident species.

examples:
  - parameters: {r: 0.6, s: 0.4, Kx: 200, Ky: 50, b: 0.002, c: 0.005, onX: -1, onY: -1, term: 2, place: a pond}
    answers:
      kind: X and Y compete
      meaning: Crowding among the members of X
      capacity-x: 200
      capacity-y: 50
      invasion: -0.6
  - parameters: {r: 1, s: 0.5, Kx: 40, Ky: 25, b: 0.003, c: 0.004, onX: 1, onY: 1, term: 6, place: a pond}
    answers:
      kind: X and Y are mutualists
      meaning: The effect of X on Y
      capacity-x: 40
      capacity-y: 25
      invasion: 0.66
  - parameters: {r: 0.3, s: 0.9, Kx: 20, Ky: 100, b: 0.001, c: 0.008, onX: 1, onY: -1, term: 3, place: a pond}
    answers:
      kind: X preys on Y
      meaning: The effect of Y on X
      capacity-x: 20
      capacity-y: 100
      invasion: 0.74
  - parameters: {r: 0.9, s: 0.3, Kx: 100, Ky: 20, b: 0.008, c: 0.001, onX: -1, onY: 1, term: 4, place: a pond}
    answers:
      kind: Y preys on X
      meaning: The growth of Y when both species are scarce
      invasion: 0.4
