format: 1
id: seir-reproduction
title: The next-generation matrix
topic: epidemics
tags: [seir, next-generation, threshold]
minutes: 20

symbols: {S: positive, E: positive, I: positive}

parameters:             # the total rates of leaving each class are drawn first, so that V has a tidy inverse
  leave: {choose: [0.2, 0.25, 0.4, 0.5]}
  traced: {choose: [0.2, 0.25, 0.4, 0.5, 0.6, 0.75]}
  gamma: {choose: [0.1, 0.2, 0.25, 0.4, 0.5]}
  early: {from: 0.02, to: 0.14, step: 0.02}
  late: {from: 0.15, to: 0.7, step: 0.05}

let:
  q: decimal(leave*traced)
  sigma: decimal(leave - q)
  model: ode([-S*(early*E + late*I), S*(early*E + late*I) - sigma*E - q*E, sigma*E - gamma*I], [S, E, I])
  F: [[early, late], [0, 0]]
  V: [[leave, 0], [-sigma, gamma]]
  K: decimal(F*inverse(V))
  R0: decimal(max(abs(eigenvalues(K))))
  outcome: if(R0 > 1, "They start an epidemic", "The infection dies out without an epidemic")
  size: early/leave + late*sigma/(leave*gamma)

require:
  - mod(100*q, 1) = 0 and mod(1000*size, 1) = 0
  - size >= 0.4 and size <= 4 and (size <= 0.85 or size >= 1.3)

figures:
  epidemic:
    type: time-series
    system: model
    start: [0.99, 0.01, 0]
    xlabel: $t$ (days)
    ylabel: share of the population
    caption: The course of the epidemic when 1% of the population is exposed at first.
  decline:
    type: time-series
    system: ode((F - V)*[E, I], [E, I])
    start: [0.01, 0]
    xlabel: $t$ (days)
    ylabel: share of the population
    caption: The linearised system, when 1% of the population is exposed at first.

statement: |
  The shares of a population who are susceptible, exposed and ill with a new virus are $S$, $E$ and $I$. Exposed people
  are already slightly infectious. Some of them are traced and isolated, and the rest fall ill. With $t$ in days,
  $$ {{ model }}. $$
  Near the infection-free state $S = 1$, $E = I = 0$, the column $\mathbf{x} = (E, I)^T$ obeys
  $\dot{\mathbf{x} } = (F - V) \mathbf{x}$, where $F$ holds the new infections and $V$ every other change.

parts:
  - id: F
    prompt: Find the matrix $F$.
    marks: 1
    type: matrix
    answer: F
    label: F =
    hint: Put $S = 1$. Falling ill is not a new infection.
    solution: |
      With $S = 1$, new infections enter $E$ at the rate ${{ early*E + late*I }}$, and none enter $I$ directly. So
      $$ F = {{ F }}. $$
    mistakes:
      - answer: [[early, late], [sigma, 0]]
        feedback: An exposed person who falls ill was infected already, so that is not a new infection.

  - id: V
    prompt: Find the matrix $V$.
    marks: 2
    type: matrix
    answer: V
    label: V =
    hint: Because of the minus sign in $F - V$, flows out of a class are positive in $V$, and flows into it are negative.
    solution: |
      People leave $E$ at the rate $({{ sigma }} + {{ q }})E = {{ leave*E }}$. The net flow out of $I$ is ${{ -sigma*E + gamma*I }}$. So
      $$ V = {{ V }}. $$
    mistakes:
      - answer: [[sigma, 0], [-sigma, gamma]]
        feedback: There are two ways to leave the exposed class.
      - answer: [[leave, 0], [sigma, gamma]]
        feedback: Check the sign of the flow from E into I.

  - id: K
    prompt: Find the next-generation matrix $FV^{-1}$.
    marks: 3
    type: matrix
    answer: K
    label: FV^{-1} =
    follows: [F, V]
    followsIf: F[1][2] != 0 and V[2][1] != 0 and F != round(F) and V != round(V)   # whole rates are a guess
    hint: Invert $V$ first, and keep the order of the product.
    solution: |
      The determinant of $V$ is {{ decimal(det(V)) }}, so
      $$ V^{-1} = \frac{1}{ {{ decimal(det(V)) }} } {{ [[gamma, 0], [sigma, leave]] }} = {{ decimal(inverse(V)) }}, \qquad FV^{-1} = {{ K }}. $$
    mistakes:
      - answer: inverse(V)*F
        feedback: You have multiplied the matrices in the wrong order.
        credit: 0.3

  - id: R0
    prompt: Find the basic reproduction number.
    marks: 2
    type: number
    answer: R0
    label: R_0 =
    follows: [K]
    followsIf: 0 < R0 < 20*size and K[1][2] != 0 and (K != round(K) or K[1][2] = late/gamma)
    hint: It is the eigenvalue of $FV^{-1}$ with the largest modulus.
    solution: |
      The matrix is triangular, so its eigenvalues are {{ R0 }} and 0, and $R_0 = {{ R0 }}$ is the larger.
      On average a case infects {{ decimal(early/leave) }} others while exposed. It then falls ill with probability
      {{ decimal(sigma/leave) }}, and if so infects {{ decimal(late/gamma) }} more.
    mistakes:
      - answer: late/gamma
        when: abs(late/gamma - size) > 0.02
        feedback: That counts the infections caused by one ill person. A new case starts in the exposed class.

  - id: outcome
    prompt: A few exposed people arrive in a wholly susceptible population. What does the model predict?
    marks: 1
    type: choice
    options: [They start an epidemic, The infection dies out without an epidemic, The infection settles at a steady positive level]
    shuffle: true
    answer: outcome
    follows: [R0]
    followsIf: 0 < R0 < 20*size and R0 != 1
    hint: Compare $R_0$ with 1.
    solution: |
      {{ if R0 > 1 }}
      Since $R_0 > 1$, each generation of cases is larger than the last, and there is an epidemic. Nothing replaces the
      susceptibles, so in time it burns out.
      {{ figures.epidemic }}
      {{ else }}
      Since $R_0 < 1$, each generation of cases is smaller than the last, and the infection dies out.
      {{ figures.decline }}
      {{ end }}

examples:
  - parameters: {leave: 0.25, traced: 0.2, gamma: 0.2, early: 0.1, late: 0.5}
    answers:
      F: "[0.1 0.5; 0 0]"
      V: "[0.25 0; -0.2 0.2]"
      K: "[2.4 2.5; 0 0]"
      R0: 2.4
      outcome: They start an epidemic
  - parameters: {leave: 0.5, traced: 0.6, gamma: 0.25, early: 0.04, late: 0.3}
    answers:
      F: "[0.04 0.3; 0 0]"
      V: "[0.5 0; -0.2 0.25]"
      K: "[0.56 1.2; 0 0]"
      R0: 0.56
      outcome: The infection dies out without an epidemic
