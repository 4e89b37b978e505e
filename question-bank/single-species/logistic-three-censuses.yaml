format: 1
id: logistic-three-censuses
title: A logistic curve through three censuses
topic: single-species
tags: [logistic, fitting, forecasting]
minutes: 20

symbols: {N: positive, t: positive}

parameters:             # the curve is drawn first, so that the counts and the capacity are whole
  g: {choose: [2, 3, 4, 5]}     # e^(rT)
  A: {from: 3, to: 24}          # (K - N0)/N0
  size: {from: 2, to: 40}
  T: {choose: [4, 5, 6, 8, 10, 12]}
  extra: {from: 1, to: 9}
  animal: {choose: [seals on an island, deer in a reserve, geese on an estuary, puffins on a sea stack]}

let:
  shares: [1/(1 + A), g/(g + A), g^2/(g^2 + A)]
  counts: size*shares/gcd(shares[1], gcd(shares[2], shares[3]))
  times: [0, T, 2*T]
  fit: fit_logistic(times, counts)
  r: fit[1]
  N0: counts[1]
  K: (exp(r*T) - 1)/(exp(r*T)/counts[2] - 1/N0)   # through r, so that it follows from a student's own rate
  odds: (K - N0)/N0
  curve: K/(1 + odds*exp(-r*t))
  later: 2*T + extra
  forecast: approx(subs(curve, t, later))
  fastest: ln(odds)/r
  # At a wilder rate the curve is flat by the second count, and the later parts are trivial.
  plausible: r*T < 5

require:
  - counts[1] >= 40 and counts[1]*(1 + A) <= 9000
  - g^2 >= A/2 and g^2 <= 4*A and A != g and A != g^2
  - extra <= T
  - r > 0 and K > N0

figures:
  growth:
    type: time-series
    curves: curve
    names: fitted curve
    data: [times, counts]
    points: [[later, forecast]]
    levels: K
    range: [0, max(4*T, 2*fastest)]
    xlabel: $t$ (years)
    caption: The square marks the forecast, and the pale line the carrying capacity.

statement: |
  A population of {{ animal }} was counted three times.

  | Year $t$ | 0 | {{ T }} | {{ 2*T }} |
  |---|---|---|---|
  | Count $N$ | {{ counts[1] }} | {{ counts[2] }} | {{ counts[3] }} |

  Suppose that it grows logistically: $\dfrac{dN}{dt} = rN \left( 1 - \dfrac{N}{K} \right)$.

parts:
  - id: rate
    prompt: Find the intrinsic growth rate $r$.
    marks: 3
    type: number
    answer: r
    label: r =
    unit: per year
    hint: The quantity $1/N - 1/K$ decays like $e^{-rt}$. Differences of $1/N$ get rid of $K$.
    solution: |
      For a logistic curve, $\frac{1}{N} - \frac{1}{K}$ decays like $e^{-rt}$. So the differences of $1/N$ over
      equal intervals shrink by a fixed factor:
      $$ e^{ {{ T }} r} = \frac{1/{{ counts[1] }} - 1/{{ counts[2] }} }{1/{{ counts[2] }} - 1/{{ counts[3] }} } = {{ g }},
      \qquad r = {{ r }} \approx {{ approx(r) }}. $$
    mistakes:
      - answer: ln(counts[2]/counts[1])/T
        feedback: That is the rate of exponential growth between the first two counts. It ignores crowding.

  - id: capacity
    prompt: Find the carrying capacity $K$.
    marks: 2
    type: number
    answer: K
    label: K =
    unit: animals
    follows: [rate]
    followsIf: plausible
    hint: Use $1/N_0 - 1/K = e^{rT} (1/N_1 - 1/K)$, where $T$ is the time between counts.
    solution: |
      Over the first interval,
      $$ \frac{1}{ {{ counts[1] }} } - \frac{1}{K} = {{ g }} \left( \frac{1}{ {{ counts[2] }} } - \frac{1}{K} \right),
      \qquad \frac{ {{ g - 1 }} }{K} = \frac{ {{ g }} }{ {{ counts[2] }} } - \frac{1}{ {{ counts[1] }} }, \qquad K = {{ K }}. $$
    mistakes:
      - answer: counts[3]
        feedback: The population is still growing at the last count, so the capacity is larger.

  - id: forecast
    prompt: Forecast the population in year {{ later }}, to the nearest whole number.
    marks: 3
    type: number
    answer: forecast
    unit: animals
    tolerance: {figures: 3, absolute: 1}
    follows: [rate, capacity]
    followsIf: plausible and abs(forecast/K - 1) > 0.005
    hint: The solution is $N = K/(1 + Ae^{-rt})$, where $A = (K - N_0)/N_0$.
    solution: |
      The solution is $N = K/(1 + Ae^{-rt})$ with $A = (K - N_0)/N_0 = {{ odds }}$, so
      $$ N({{ later }}) = \frac{ {{ K }} }{1 + {{ odds }} e^{-{{ later }} r} } \approx {{ round(forecast) }}. $$
      {{ figures.growth }}
    mistakes:
      - answer: N0*exp(r*later)
        feedback: That is exponential growth, with no carrying capacity.

  - id: fastest
    prompt: At what time $t$ is the population growing fastest?
    marks: 2
    type: number
    answer: fastest
    label: t =
    unit: years
    follows: [rate, capacity]
    followsIf: plausible and K > 2*N0
    hint: The parabola $rN(1 - N/K)$ is highest at $N = K/2$.
    solution: |
      Growth is fastest at $N = K/2$, which needs ${{ odds }} e^{-rt} = 1$. So
      $t = (\ln {{ odds }})/r \approx {{ approx(fastest) }}$.
    mistakes:
      - answer: K/2
        feedback: That is the size at which growth is fastest. The question asks when it is reached.

examples:               # counts 100, 250, 400
  - parameters: {g: 4, A: 4, size: 50, T: 10, extra: 10, animal: seals}
    answers:
      rate: 0.1386
      capacity: 500
      forecast: 8000/17
      fastest: 10
