format: 1
id: logistic-fraction-time
title: The recovery of a fishery
topic: single-species
tags: [logistic, fishery]
minutes: 18

symbols: {alpha: [0, 1], beta: [0, 1], r: positive}

parameters:
  rate: {from: 0.2, to: 0.9, step: 0.05}
  low: {choose: [10, 20, 25, 30, 40]}           # per cent of the capacity
  high: {from: 60, to: 95, step: 5}
  K: {from: 20000, to: 90000, step: 5000}
  years: {from: 2, to: 5}
  fish: {choose: [halibut, haddock, hake, plaice]}

let:
  N0: K*low/100
  goal: K*high/100
  now: decimal(rate*(100 - low))                # per cent a year at the present size
  intrinsic: decimal(now/(100 - low))
  A: fraction((100 - low)/low)
  curve: K/(1 + A*exp(-intrinsic*t))
  stock: approx(subs(curve, t, years))
  odds: fraction(high*(100 - low)/(low*(100 - high)))
  T: ln(beta*(1 - alpha)/(alpha*(1 - beta)))/r
  wait: approx(subs(T, [alpha, beta, r], [low/100, high/100, intrinsic]))

require:
  - mod(2*now, 1) = 0
  - abs(ln(odds)/rate - years) > 0.7

figures:
  recovery:
    type: time-series
    curves: curve
    names: stock
    points: [[years, stock], [wait, goal]]
    levels: K
    range: [0, 1.4*max(wait, years, 4/rate)]
    xlabel: $t$ (years)
    ylabel: $N$ (tonnes)
    caption: The squares mark the answers to (b) and (d), and the pale line the carrying capacity.

statement: |
  A {{ fish }} fishery is closed when its stock has fallen to {{ N0 }} tonnes. From then on the stock $N$ obeys
  $$ \frac{dN}{dt} = rN \left( 1 - \frac{N}{K} \right), $$
  with $t$ in years and $K = {{ K }}$ tonnes. Just after the closure it is growing at an instantaneous rate of
  {{ now }}% of its size a year.

parts:
  - id: rate
    prompt: Find the intrinsic growth rate $r$.
    marks: 2
    type: number
    answer: intrinsic
    label: r =
    unit: per year
    hint: The percentage gives $\frac{1}{N} \frac{dN}{dt}$ at the present size, where crowding already slows growth.
    solution: |
      The relative growth rate is $\frac{1}{N} \frac{dN}{dt} = r(1 - N/K)$. At the closure $N/K = {{ decimal(low/100) }}$, so
      $$ r = \frac{ {{ decimal(now/100) }} }{1 - {{ decimal(low/100) }} } = {{ intrinsic }}. $$
    mistakes:
      - answer: now/100
        feedback: That is the relative growth rate at the present size. The intrinsic rate is that of a very small stock.

  - id: stock
    prompt: Find the stock {{ years }} years after the closure.
    marks: 3
    type: number
    answer: stock
    unit: tonnes
    tolerance: {figures: 3, relative: 0.003}
    follows: [rate]
    followsIf: rate/20 < intrinsic < 2
    hint: The solution is $N = K/(1 + Ae^{-rt})$, where $A = (K - N(0))/N(0)$.
    solution: |
      Separating the variables and using partial fractions gives
      $$ \int \left( \frac{1}{N} + \frac{1}{K - N} \right) dN = \int r \, dt, \qquad \ln \frac{N}{K - N} = rt + C. $$
      So $N = K/(1 + Ae^{-rt})$, where $A = (K - N(0))/N(0) = {{ A }}$, and
      $$ N({{ years }}) = \frac{ {{ K }} }{1 + {{ A }} e^{ {{ decimal(-intrinsic*years) }} } } \approx {{ round(stock) }}. $$
    mistakes:
      - answer: N0*exp(intrinsic*years)
        feedback: That is exponential growth, with no carrying capacity.

  - id: formula
    prompt: |
      Find the time $T$ that any logistic stock takes to grow from $\alpha K$ to $\beta K$, where $0 < \alpha < \beta < 1$.
      Answer in terms of $\alpha$, $\beta$ and $r$.
    marks: 2
    type: expression
    answer: T
    label: T =
    hint: The quantity $\ln \frac{N}{K - N}$ rises at the constant rate $r$.
    solution: |
      Subtract the values of $\ln \frac{N}{K - N} = rt + C$ at the two sizes. The capacity cancels:
      $$ rT = \ln \frac{\beta}{1 - \beta} - \ln \frac{\alpha}{1 - \alpha}, \qquad
      T = \frac{1}{r} \ln \frac{\beta (1 - \alpha)}{\alpha (1 - \beta)}. $$
    mistakes:
      - answer: ln(beta/alpha)/r
        feedback: That is the time for exponential growth. Crowding makes it longer.

  - id: wait
    prompt: The fishery will reopen when the stock reaches {{ high }}% of $K$. For how long is it closed?
    marks: 3
    type: number
    answer: wait
    unit: years
    tolerance: {figures: 3, absolute: 0.02}
    follows: [rate, formula]
    followsIf: rate/20 < intrinsic < 20*rate and wait > 0 and diff(T, alpha, 2) != 0 and diff(T, beta, 2) != 0 and diff(T, r) != 0
    hint: Use the previous part, with the two sizes as fractions of $K$.
    solution: |
      Here $\alpha = {{ decimal(low/100) }}$ and $\beta = {{ decimal(high/100) }}$, so
      $$ T = \frac{1}{ {{ intrinsic }} } \ln \frac{ {{ decimal(high/100) }} \times {{ decimal(1 - low/100) }} }
      { {{ decimal(low/100) }} \times {{ decimal(1 - high/100) }} } \approx {{ wait }} \text{ years}. $$
      {{ figures.recovery }}
    mistakes:
      - answer: ln(high/low)/intrinsic
        feedback: That is the time for exponential growth. Crowding makes it longer.

examples:
  - parameters: {rate: 0.5, low: 20, high: 80, K: 50000, years: 2, fish: hake}
    answers: {rate: 0.5, stock: 20230, formula: (ln(1/alpha - 1) - ln(1/beta - 1))/r, wait: 2 ln(16)}
