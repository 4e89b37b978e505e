format: 1
id: host-parasite
title: The Nicholson–Bailey model
topic: discrete
tags: [host-parasite, fixed-points, stability]
minutes: 22

symbols: {H: positive, P: positive}

parameters:
  R: {from: 1.4, to: 4, step: 0.1}
  a: {choose: [0.002, 0.004, 0.005, 0.008, 0.01, 0.02, 0.025, 0.04, 0.05]}
  c: {from: 1, to: 4}
  host: {choose: [whitefly in a glasshouse, moth larvae in an orchard, aphids in a bean field]}

let:
  model: recurrence([R*H*exp(-a*P), c*H*(1 - exp(-a*P))], [H, P])
  steady: approx(positive(equilibria(model))[1])
  Hstar: steady[1]
  Pstar: steady[2]
  J: approx(jacobian(model, steady))
  tau: trace(J)
  Delta: det(J)
  modulus: approx(max(abs(eigenvalues(J))))
  outcome: >-
    if(tau^2 < 4*Delta,
    if(modulus > 1, "They oscillate with growing amplitude", "They oscillate with shrinking amplitude"),
    if(modulus > 1, "They move away without oscillating", "They return without oscillating"))
  steps: ceil(ln(25)/ln(sqrt(R*ln(R)/(R - 1))))
  # A guess has whole entries; a slip does not.
  plausible: J[1][2]*J[2][1] != 0 and J != round(J)

require:
  - ln(R)*R/((R - 1)*a*c) >= 15     # not just a handful of hosts

figures:
  course:
    type: time-series
    system: model
    start: [1.03*Hstar, Pstar]
    range: [0, steps]
    names: [hosts, wasps]
    xlabel: generation $n$
    ylabel: number
    caption: The hosts start 3% above their equilibrium.

statement: |
  Parasitic wasps are released to control {{ host }}. In generation $n$ there are $H_n$ hosts and $P_n$ wasps, and
  $$ {{ model }}. $$
  The exponential is the share of the hosts that escape attack.

parts:
  - id: steady
    prompt: Find the equilibrium $(H^*, P^*)$ at which both species are present. Do not round to whole numbers.
    marks: 3
    type: vector
    answer: steady
    label: (H^*, P^*) =
    tolerance: {figures: 3, relative: 0.003}
    hint: The host equation fixes the value of the exponential, and so $P^*$.
    solution: |
      With $H \ne 0$, the host equation gives ${{ exp(-a*P) }} = 1/{{ R }}$. Put that in the wasp equation:
      $$ P^* = \frac{\ln {{ R }} }{ {{ a }} } \approx {{ Pstar }}, \qquad
      H^* = \frac{P^*}{ {{ if c > 1 }}{{ c }} (1 - 1/{{ R }}){{ else }}1 - 1/{{ R }}{{ end }} } \approx {{ Hstar }}. $$
    mistakes:
      - answer: "[Pstar, Hstar]"
        when: abs(Hstar/Pstar - 1) > 0.02
        feedback: Give the hosts first and the wasps second.
        credit: 0.5

  - id: jacobian
    prompt: Find the Jacobian matrix of the map at this equilibrium, in numbers, with the variables in the order $H$, $P$.
    marks: 3
    type: matrix
    answer: J
    label: J =
    tolerance: {figures: 3, relative: 0.01}
    follows: [steady]
    followsIf: Hstar > 0 and Pstar > 0
    hint: Differentiate first, and then replace the exponential by its value at the equilibrium.
    solution: |
      Differentiate each right-hand side with respect to $H$ and $P$ in turn:
      $$ J = \begin{pmatrix} {{ R*exp(-a*P) }} & {{ decimal(-a*R)*H*exp(-a*P) }} \\
      {{ c*(1 - exp(-a*P)) }} & {{ decimal(a*c)*H*exp(-a*P) }} \end{pmatrix}. $$
      At the equilibrium the exponential is $1/{{ R }}$ and $H \approx {{ Hstar }}$, so
      $$ J \approx {{ J }}. $$
    mistakes:
      - answer: J - [[1, 0], [0, 1]]
        feedback: That is the Jacobian of the change in one generation. Differentiate the right-hand sides as they stand.

  - id: modulus
    prompt: Find the largest modulus of an eigenvalue of $J$.
    marks: 3
    type: number
    answer: modulus
    label: "|\\lambda| ="
    tolerance: {figures: 3, relative: 0.005}
    follows: [steady, jacobian]
    followsIf: plausible
    hint: If the eigenvalues are complex conjugates, their product is the square of their modulus.
    solution: |
      The trace is $\tau \approx {{ tau }}$ and the determinant is $\Delta \approx {{ Delta }}$, so
      $\tau^2 - 4\Delta \approx {{ tau^2 - 4*Delta }}$. This is negative, so the eigenvalues are complex conjugates.
      Their product
      is $\Delta$, and so $|\lambda| = \sqrt{\Delta} \approx {{ modulus }}$.
    mistakes:
      - answer: Delta
        feedback: That is the product of the two eigenvalues, not the modulus of one.
      - answer: tau/2
        feedback: That is the real part. For a map it is the modulus that matters.

  - id: outcome
    prompt: What do the populations do after a small disturbance from the equilibrium?
    marks: 1
    type: choice
    options:
      - They oscillate with growing amplitude
      - They oscillate with shrinking amplitude
      - They move away without oscillating
      - They return without oscillating
    shuffle: true
    answer: outcome
    follows: [steady, jacobian, modulus]
    followsIf: plausible and 0 < modulus < 10 and modulus != 1
    hint: Are the eigenvalues real or complex, and are they inside the unit circle?
    solution: |
      Complex eigenvalues make a disturbance oscillate, and $|\lambda| > 1$ makes it grow, by about
      {{ round(100*(modulus - 1)) }}% a generation. So the equilibrium is **unstable**. No choice of constants avoids this: if
      the hosts multiply by $R > 1$ without wasps, then $\Delta = (R \ln R)/(R - 1) > 1$.
      {{ figures.course }}

examples:
  - parameters: {R: 2, a: 0.02, c: 1, host: aphids}
    answers:
      steady: (100 ln 2, 50 ln 2)
      jacobian: "[[1, -1.386], [0.5, 0.693]]"
      modulus: sqrt(2 ln 2)
      outcome: They oscillate with growing amplitude
  - parameters: {R: 3, a: 0.01, c: 2, host: aphids}
    answers: {steady: "(82.4, 110)", jacobian: "[[1, -0.824], [4/3, 0.549]]", modulus: 1.28}
