format: 1
id: chemostat
title: Growth in a chemostat
topic: cells
tags: [chemostat, monod, linearisation]
minutes: 25

symbols: {S: real, X: real}

parameters:             # m - D and K + feed are drawn first, so that dividing by them gives short decimals
  D: {from: 0.1, to: 0.8, step: 0.05}
  gap: {choose: [0.05, 0.1, 0.2, 0.25, 0.4, 0.5]}
  K: {from: 1, to: 6}
  total: {choose: [8, 10, 16, 20, 25]}
  cost: {choose: [2, 2.5, 4, 5]}
  cells: {choose: [Bacteria, Yeast cells]}

let:
  m: decimal(D + gap)
  feed: total - K
  model: ode([D*(feed - S) - cost*m*S*X/(K + S), m*S*X/(K + S) - D*X], [S, X])
  states: decimal(nonnegative(equilibria(model)))
  need: decimal(K*D/gap)
  survives: need < feed
  crop: decimal((feed - need)/cost)
  J: decimal(jacobian(model, [feed, 0]))
  roots: decimal(eigenvalues(J))
  kind: classify([[roots[1], 0], [0, roots[2]]])
  settled: decimal(max(transpose(states)[2]))
  washout: decimal(m*feed/total)
  pull: approx(cost*crop*m*K/(K + need)^2)

require:
  - feed >= 4 and m <= 1.2 and mod(10*need, 1) = 0 and mod(1000*washout, 1) = 0
  - need >= 0.08*feed and need <= 5*feed and abs(washout - D) >= 0.03 and abs(need - feed) >= 0.2*feed

figures:
  portrait:
    type: phase-portrait
    system: model
    window: [[0, 1.25*feed], [0, 1.25*feed/cost]]
    xlabel: $S$ (g/l)
    ylabel: $X$ (g/l)

statement: |
  {{ cells }} grow in a stirred vessel. Medium with {{ feed }} g/l of sugar flows in, and the mixture flows out, at the dilution rate
  $D = {{ D }}$ per hour. With $t$ in hours, the concentrations $S$ of sugar and $X$ of cells, in g/l, obey
  $$ \frac{dS}{dt} = D({{ feed }} - S) - {{ cost }} \mu(S) X, \qquad \frac{dX}{dt} = \mu(S) X - DX, \qquad
  \mu(S) = {{ m*S/(K + S) }}. $$

parts:
  - id: states
    prompt: Find every steady state $(S, X)$ with $S \ge 0$ and $X \ge 0$.
    marks: 3
    type: set
    answer: states
    system: model
    hint: Factorise $dX/dt$, and take the two cases in turn.
    solution: |
      The equation $dX/dt = 0$ gives $X = 0$ or $\mu(S) = {{ D }}$.

      - If $X = 0$, then $dS/dt = 0$ gives $S = {{ feed }}$.
      - If $\mu(S) = {{ D }}$, then ${{ m*S }} = {{ D }} ({{ K }} + S)$, so $S = {{ need }}$. Then $dS/dt = 0$ gives
        $X = ({{ feed }} - {{ need }})/{{ cost }} = {{ crop }}${{ if survives }}.{{ else }}, which is negative.{{ end }}

      {{ if survives }}The steady states are $({{ feed }}, 0)$ and $({{ need }}, {{ crop }})$.
      {{- else }}So the only steady state that makes sense is $({{ feed }}, 0)$.{{ end }}
    mistakes:
      - answer: [[feed, 0], [need, crop]]
        when: not survives
        feedback: A concentration cannot be negative.
        credit: 0.5

  - id: roots
    prompt: Find the eigenvalues of the Jacobian matrix at the steady state that has no cells.
    marks: 3
    type: set
    answer: roots
    hint: With $X = 0$ the matrix is triangular.
    solution: |
      Differentiating with respect to $S$ and $X$,
      $$ J = \begin{pmatrix} -D - {{ cost }} \mu'(S) X & -{{ cost }} \mu(S) \\ \mu'(S) X & \mu(S) - D \end{pmatrix}. $$
      At $({{ feed }}, 0)$ the growth rate is $\mu({{ feed }}) = {{ washout }}$, so
      $$ J = {{ J }}. $$
      This is triangular, so its eigenvalues are ${{ J[1][1] }}$ and ${{ J[2][2] }}$.
    mistakes:
      - answer: [-D, gap]
        when: m - washout > 0.01
        feedback: The cells grow at their greatest rate only when sugar is unlimited. Work out the rate at this steady state.
        credit: 0.5

  - id: kind
    prompt: Classify that steady state, giving its type and its stability.
    marks: 1
    type: classification
    answer: kind
    follows: [roots]
    followsIf: count(roots) = 2 and min(roots) < 0 and max(abs(roots)) <= 2*m
    hint: Look at the signs of the eigenvalues.
    solution: |
      {{ if survives }}The eigenvalues have opposite signs, so it is a saddle, which is unstable: a few cells can invade.
      {{- else }}Both eigenvalues are real and negative, so it is a stable node: a few cells cannot invade.{{ end }}

  - id: settled
    prompt: A few cells are added to a vessel full of fresh medium. To what value does $X$ tend?
    marks: 1
    type: number
    answer: settled
    unit: g/l
    follows: [states]
    followsIf: settled > 0 and max(transpose(states)[1]) >= feed
    hint: Which of the steady states is stable?
    solution: |
      {{ if survives }}
      At $({{ need }}, {{ crop }})$ we have $\mu(S) = D$, so $J$ has the trace $-D - p$ and the determinant $Dp$, where
      $p = {{ cost }} \mu'(S) X \approx {{ pull }}$. Its eigenvalues are $-D$ and $-p$, so this state is stable, and $X \to {{ crop }}$.
      {{ else }}
      The only steady state is stable, and the cells flow out faster than they can divide. So $X \to 0$: they are washed out.
      {{ end }}
      {{ figures.portrait }}

  - id: washout
    prompt: The pump can be set to any dilution rate $D$. Find the rate above which the cells are washed out.
    marks: 2
    type: number
    answer: washout
    label: D =
    unit: per hour
    hint: Find where an eigenvalue at the state with no cells changes sign.
    solution: |
      The state with no cells has the eigenvalues $-D$ and $\mu({{ feed }}) - D$. It is stable when $D$ exceeds
      $$ \mu({{ feed }}) = \frac{ {{ m }} \times {{ feed }} }{ {{ K }} + {{ feed }} } = {{ washout }} \text{ per hour}. $$
    mistakes:
      - answer: m
        feedback: The cells would grow that fast only with unlimited sugar, but the inflow limits it.

examples:
  - parameters: {D: 0.2, gap: 0.4, K: 4, total: 20, cost: 2, cells: Bacteria}
    answers: {states: "(16, 0), (2, 7)", roots: "-0.2, 0.28", kind: saddle, settled: 7, washout: 0.48}
  - parameters: {D: 0.7, gap: 0.1, K: 4, total: 10, cost: 2, cells: Bacteria}
    answers: {states: "(6, 0)", roots: "-0.7, -0.22", kind: stable node, settled: 0, washout: 0.48}
