format: 1
id: sirs-endemic
title: Immunity that wanes
topic: epidemics
tags: [sirs, endemic, linearisation]
minutes: 20

symbols: {S: positive, I: positive}

parameters:             # the endemic state is drawn first; brief immunity gives a node, and lasting immunity a spiral
  threshold: {choose: [100, 200, 250, 400, 500, 800, 1000, 2000]}
  gamma: {choose: [0.1, 0.15, 0.2, 0.3, 0.4, 0.5]}
  k: {choose: [0.2, 0.25, 0.5, 3, 4]}                       # delta/gamma
  multiple: {from: 1.4, to: "if(k > 1, 2, 4)", step: 0.1}   # R0
  place: {choose: [a village, an island community, a small town]}

let:
  N: threshold*multiple
  beta: decimal(gamma/threshold)
  delta: decimal(k*gamma)
  model: ode([-beta*S*I + delta*(N - S - I), beta*S*I - gamma*I], [S, I])
  R0: decimal(beta*N/gamma)
  endemic: positive(equilibria(model))[1]
  J: decimal(jacobian(model, endemic))
  tau: decimal(trace(J))
  Delta: decimal(det(J))
  kind: classify(J)
  cases: delta*(N - threshold)/(gamma + delta)
  u: beta*cases
  many: min(2.2*cases, 0.85*N)
  top: max(1.2*many, N - threshold - threshold*ln(multiple))

require:
  - mod(N, 10) = 0 and mod(cases, 1) = 0 and mod(100*delta, 1) = 0 and mod(1000*u, 1) = 0 and delta <= 1.6
  - abs((u + delta)^2 - 4*(gamma + delta)*u) >= 0.1*(u + delta)^2   # clear of the border between node and spiral

figures:
  portrait:
    type: phase-portrait
    system: model
    starts: [[0.98*N, 0.02*N], [0.2*N, 0.02*N], [N - many, many]]
    window: [[0, 1.08*N], [0, 1.25*top]]

statement: |
  A throat infection circulates in {{ place }} of {{ N }} people. Those who recover are immune for a while, and then
  become susceptible again. With $t$ in weeks, the numbers $S$ of susceptible and $I$ of infected people obey
  $$ {{ model }}. $$

parts:
  - id: R0
    prompt: Find the basic reproduction number, the number of people whom one case infects when everyone else is susceptible.
    marks: 1
    type: number
    answer: R0
    label: R_0 =
    hint: Multiply the rate at which one case infects others by the mean time for which it lasts.
    solution: |
      One case infects ${{ beta }} \times {{ N }} = {{ decimal(beta*N) }}$ people per week and lasts for $1/{{ gamma }}$ weeks on average,
      so $R_0 = {{ decimal(beta*N) }}/{{ gamma }} = {{ R0 }}$. Since $R_0 > 1$, the infection can invade.
    mistakes:
      - answer: beta*N/(gamma + delta)
        feedback: The loss of immunity does not shorten an infection.

  - id: endemic
    prompt: Find the endemic equilibrium $(S, I)$, the one with $I > 0$.
    marks: 3
    type: vector
    answer: endemic
    label: (S, I) =
    hint: Find $S$ from $dI/dt = 0$, and put it into $dS/dt = 0$.
    solution: |
      With $I > 0$, the equation $dI/dt = 0$ gives $S = {{ gamma }}/{{ beta }} = {{ threshold }}$. Then $dS/dt = 0$ reads
      $$ {{ -gamma*I }} + {{ delta }} ({{ N - threshold }} - I) = 0, \qquad
      I = \frac{ {{ decimal(delta*(N - threshold)) }} }{ {{ decimal(gamma + delta) }} } = {{ cases }}. $$
      The other {{ N - threshold - cases }} people are immune.
    mistakes:
      - answer: [threshold, N - threshold]
        feedback: Not everyone is susceptible or infected. Some people are immune.
        credit: 0.3

  - id: J
    prompt: Find the Jacobian matrix at that equilibrium, with the variables in the order $S$, $I$.
    marks: 3
    type: matrix
    answer: J
    label: J =
    follows: [endemic]
    followsIf: min(endemic) > 0 and max(endemic) <= 10*N
    hint: The term for the loss of immunity depends on both $S$ and $I$.
    solution: |
      Differentiate each right-hand side with respect to $S$ and $I$, and put in $S = {{ threshold }}$ and $I = {{ cases }}$:
      $$ J = \begin{pmatrix} {{ -beta*I - delta }} & {{ -beta*S - delta }} \\ {{ beta*I }} & {{ beta*S - gamma }} \end{pmatrix} = {{ J }}. $$
    mistakes:
      - answer: [[-u - delta, -gamma], [u, 0]]
        feedback: Check the derivative of the first equation with respect to I. Both of its terms contain I.
        credit: 0.5

  - id: kind
    prompt: Classify the endemic equilibrium, giving its type and its stability.
    marks: 2
    type: classification
    answer: kind
    follows: [J]
    followsIf: J[1][2] != 0 and J[2][1] != 0 and J != round(J)   # whole entries are a guess
    hint: Find the trace $\tau$ and the determinant $\Delta$, and then the sign of $\tau^2 - 4\Delta$.
    solution: |
      The trace is $\tau = {{ tau }} < 0$ and the determinant is $\Delta = {{ Delta }} > 0$, so the equilibrium is asymptotically stable.
      Also $\tau^2 - 4\Delta = {{ decimal(tau^2 - 4*Delta) }}$,
      {{ if kind = "stable spiral" }}which is negative. The eigenvalues are complex, and it is a stable spiral: the infection
      settles at its endemic level through smaller and smaller waves.
      {{- else }}which is positive. The eigenvalues are real, and it is a stable node: the infection settles at its endemic level
      without repeated waves.{{ end }}
      {{ figures.portrait }}

examples:
  - parameters: {threshold: 200, multiple: 3, gamma: 0.4, k: 0.25, place: a village}
    answers: {R0: 3, endemic: "(200, 80)", J: "[-0.26 -0.5; 0.16 0]", kind: stable spiral}
  - parameters: {threshold: 400, multiple: 1.5, gamma: 0.2, k: 3, place: a village}
    answers: {R0: 1.5, endemic: "(400, 150)", J: "[-0.675 -0.8; 0.075 0]", kind: stable node}
