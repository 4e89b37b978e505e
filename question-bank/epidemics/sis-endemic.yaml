format: 1
id: sis-endemic
title: Recovery without immunity
topic: epidemics
tags: [sis, threshold, endemic]
minutes: 20

symbols: {S: positive, I: positive, t: positive}

parameters:             # the threshold and the gap above it are drawn first, so that the solution has whole numbers
  beta: {choose: [0.0002, 0.0004, 0.0005, 0.001, 0.002]}
  threshold: {from: 200, to: 900, step: 50}
  gap: {from: -200, to: 500, step: 50, except: 0}
  I0: {choose: [5, 10, 20, 25, 50]}
  place: {choose: [pupils at a boarding school, recruits at a training camp, workers at a remote mine]}

let:
  N: threshold + gap
  gamma: decimal(beta*threshold)
  model: ode([-beta*S*I + gamma*I, beta*S*I - gamma*I], [S, I])
  r: decimal(beta*gap)
  rate: r*I - beta*I^2
  rho: gamma/beta
  growth: coefficient(expand(rate), I, 1)
  root: -growth/coefficient(expand(rate), I, 2)
  # Below the threshold, the same solution is written with a positive numerator.
  curve: decimal(if(growth > 0, solution(ode(rate, I), I0), abs(root)/((1 - root/I0)*exp(-growth*t) - 1)))
  level: limit(curve, t, inf)
  borderline: decimal(solution(ode(-beta*I^2, I), I0))
  span: if(gap > 0, (ln(gap/I0) + 4)/r, -4/r)
  # A made-up rate such as I - I^2 is not followed, nor is a plain exponential curve.
  logistic: -20*beta <= diff(rate, I, 2) < 0 and growth != 0
  sigmoid: abs(subs(curve, t, 0) - I0) < 1 and diff(diff(curve, t)/curve, t) != 0

require:
  - N >= 150 and N >= 5*I0 and abs(gap) >= 2*I0 and mod(abs(gap), I0) = 0
  - gamma >= 0.1 and gamma <= 1 and abs(r) >= 0.04

figures:
  course:
    type: time-series
    curves: [curve, borderline]
    names: [as given, at the threshold]
    range: [0, span]
    xlabel: $t$ (weeks)
    ylabel: $I$

statement: |
  A skin infection spreads among the {{ N }} {{ place }}. Those who recover can catch it again at once.
  With $t$ in weeks, the numbers $S$ of susceptible and $I$ of infected people obey
  $$ {{ model }}. $$
  At $t = 0$ there are {{ I0 }} infected people.

parts:
  - id: rate
    prompt: Write $dI/dt$ in terms of $I$ alone.
    marks: 1
    type: expression
    answer: rate
    label: dI/dt =
    hint: The total $S + I$ does not change.
    solution: |
      Adding the equations shows that $S + I$ is constant, so $S = {{ N }} - I$ and
      $$ \frac{dI}{dt} = {{ beta }} ({{ N }} - I) I - {{ gamma*I }} = {{ r*I - beta*I^2 }}. $$
    mistakes:
      - answer: beta*(N - I)*I
        feedback: You have left out those who recover.

  - id: rho
    prompt: |
      With these rate constants, the infection can persist only in a community larger than some threshold size.
      Find that size.
    marks: 2
    type: number
    answer: rho
    unit: people
    hint: Call the size of the community $N$, and ask when $dI/dt > 0$ for small $I$.
    solution: |
      In a community of size $N$, a small $I$ obeys $dI/dt \approx ({{ beta }} N - {{ gamma }}) I$. It grows only if $N$ exceeds
      ${{ gamma }}/{{ beta }} = {{ rho }}$. This community of {{ N }} is {{ if gap > 0 }}above{{ else }}below{{ end }} the threshold.
    mistakes:
      - answer: beta*N/gamma
        feedback: That is the basic reproduction number. The question asks for a number of people.

  - id: curve
    prompt: Find $I(t)$ for the community of {{ N }}, in terms of $t$.
    marks: 4
    type: expression
    answer: curve
    label: I(t) =
    follows: [rate]
    followsIf: logistic
    hint: Put $u = 1/I$ to get a linear equation, or separate the variables.
    solution: |
      Put $u = 1/I$, so that $\dot u = -\dot I/I^2$. The equation becomes linear:
      $$ \frac{du}{dt} = {{ beta }} {{ if gap > 0 }}-{{ else }}+{{ end }} {{ abs(r) }} u, \qquad u = {{ 1/gap }} + Ce^{ {{ -r*t }} }. $$
      Since $u(0) = 1/{{ I0 }}$, the constant is $C = {{ 1/I0 - 1/gap }}$. Taking the reciprocal,
      $$ I(t) = {{ curve }}. $$
    mistakes:
      - answer: I0*exp(r*t)
        feedback: That leaves out the term in I squared.
      - answer: N/(1 + (N/I0 - 1)*exp(-beta*N*t))
        feedback: That is the solution when nobody recovers.

  - id: level
    prompt: Find the limit of $I(t)$ as $t \to \infty$.
    marks: 1
    type: number
    answer: level
    unit: people
    follows: [rate, curve]
    followsIf: logistic and sigmoid and level != I0 and 0 <= level <= N
    hint: Does the exponential in your solution grow or decay?
    solution: |
      {{ if gap > 0 }}The exponential decays, so $I \to {{ level }}$. The infection is endemic, and $S$ settles at the threshold, {{ rho }}.
      {{- else }}The exponential in the denominator grows, so $I \to 0$. Below the threshold the infection dies out.{{ end }}
    mistakes:
      - answer: gap
        when: gap < 0
        feedback: A number of people cannot be negative. Check the sign of the exponent.
      - answer: N
        feedback: People keep recovering, so they cannot all be infected at once.

  - id: borderline
    prompt: |
      Suppose instead that the recovery rate put this community of {{ N }} exactly at the threshold, with the same
      contact rate and the same $I(0)$. Find $I(t)$ in that case, in terms of $t$.
    marks: 2
    type: expression
    answer: borderline
    label: I(t) =
    hint: At the threshold, the term of $dI/dt$ that is linear in $I$ vanishes.
    solution: |
      The recovery rate would be ${{ beta }} \times {{ N }} = {{ decimal(beta*N) }}$ per week. The linear terms then cancel and leave
      $dI/dt = {{ -beta*I^2 }}$. Separating the variables,
      $$ \frac{1}{I} = \frac{1}{ {{ I0 }} } + {{ beta*t }}, \qquad I(t) = {{ borderline }}. $$
      The infection dies out, but only like $1/t$, not exponentially.
      {{ figures.course }}
    mistakes:
      - answer: I0
        feedback: Only the linear term vanishes at the threshold. The term in I squared is still there.

examples:
  - parameters: {beta: 0.001, threshold: 300, gap: 200, I0: 10, place: pupils}
    answers:
      rate: 0.001I(200 - I)
      rho: 300
      curve: 200/(1 + 19e^(-0.2t))
      level: 200
      borderline: 10/(1 + 0.01t)
  - parameters: {beta: 0.001, threshold: 500, gap: -100, I0: 20, place: pupils}
    answers:
      rate: -0.001I(100 + I)
      rho: 500
      curve: 100/(6e^(0.1t) - 1)
      level: 0
      borderline: 20/(1 + 0.02t)
