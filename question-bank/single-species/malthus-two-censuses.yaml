format: 1
id: malthus-two-censuses
title: Exponential change from two censuses
topic: single-species
tags: [malthus, fitting, forecasting]
minutes: 12

parameters:
  N1: {from: 600, to: 4800, step: 20}
  change: {from: -45, to: 70, step: 5, except: [-10, -5, 0, 5, 10]}   # per cent between the censuses
  T: {choose: [10, 15, 20, 25, 30, 40]}
  first: {from: 1940, to: 1980, step: 10}
  ahead: {from: 10, to: 40, step: 5}
  back: {from: 5, to: 30, step: 5}
  place: {choose: [an island, a mountain valley, a market town, a fishing port]}

let:
  N2: N1*(100 + change)/100
  fit: fit_exponential([0, T], [N1, N2])
  r: approx(fit[1])
  curve: N1*exp(r*t)
  later: T + ahead
  forecast: approx(subs(curve, t, later))
  earlier: approx(subs(curve, t, -back))
  rough: N1*exp(sigfig(r, 1)*later)
  straight: N1 + (N2 - N1)*later/T
  # A curve is followed only if its start and its relative growth rate are of about the right size.
  pace: subs(diff(curve, t)/curve, t, 0)
  plausible: N1/4 < subs(curve, t, 0) < 4*N1 and 1/20 < abs(pace/fit[1]) < 20 and diff(curve, t, 2) != 0

require:
  - ahead <= 2*T and back <= 2*T

figures:
  history:
    type: time-series
    curves: curve
    names: model
    data: [[0, T], [N1, N2]]
    points: [[-back, earlier], [later, forecast]]
    range: [-back - 5, later + 5]
    xlabel: $t$ (years after {{ first }})
    ylabel: $N$
    caption: The squares mark the two estimates.

statement: |
  The population of {{ place }} was {{ N1 }} at the census of {{ first }} and {{ N2 }} at the census of {{ first + T }}.
  Suppose that it obeys the Malthusian law $dN/dt = rN$, where $t$ is the time in years after the first census.

parts:
  - id: rate
    prompt: Find the constant $r$.
    marks: 2
    type: number
    answer: r
    label: r =
    unit: per year
    hint: The solution is $N = N(0) e^{rt}$. Put in the second census and take logarithms.
    solution: |
      Separating the variables gives $\ln N = rt + C$, so $N = {{ N1 }} e^{rt}$. At the second census $t = {{ T }}$, so
      $$ e^{ {{ T }} r} = \frac{ {{ N2 }} }{ {{ N1 }} } = {{ decimal(N2/N1) }}, \qquad
      r = \frac{\ln {{ decimal(N2/N1) }} }{ {{ T }} } \approx {{ r }}. $$
      {{ if change < 0 }}The rate is negative because the population is shrinking.{{ end }}
    mistakes:
      - answer: change/(100*T)
        feedback: That spreads the change evenly over the years. Exponential change compounds, so you need a logarithm.
      - answer: log10(N2/N1)/T
        feedback: Use the natural logarithm, not the logarithm to base ten.

  - id: curve
    prompt: Write down $N$ as a function of $t$.
    marks: 1
    type: expression
    answer: curve
    label: N(t) =
    follows: [rate]
    followsIf: plausible
    hint: The first census is at $t = 0$.
    solution: With $N(0) = {{ N1 }}$ and this rate, $N(t) \approx {{ curve }}$.
    mistakes:
      - answer: N2*exp(r*t)
        feedback: Time is measured from the first census, not the second.

  - id: forecast
    prompt: Forecast the population in {{ first + later }}.
    marks: 2
    type: number
    answer: forecast
    unit: people
    tolerance: {relative: 0.005}
    follows: [rate, curve]
    followsIf: plausible
    hint: Count the years from the first census, and keep all the figures of $r$.
    solution: |
      In {{ first + later }}, $t = {{ later }}$. With the unrounded rate,
      $$ N({{ later }}) = {{ N1 }} e^{ {{ later }} r} \approx {{ round(forecast) }}. $$
    mistakes:
      - answer: rough
        when: abs(rough/forecast - 1) > 0.01
        feedback: You rounded the rate too early. The exponential magnifies a small error in it.
        credit: 0.5
      - answer: straight
        when: abs(straight/forecast - 1) > 0.01
        feedback: That continues a straight line through the two counts, not an exponential.

  - id: earlier
    prompt: Estimate the population in {{ first - back }}, supposing that the same law held then.
    marks: 2
    type: number
    answer: earlier
    unit: people
    tolerance: {relative: 0.005}
    follows: [rate, curve]
    followsIf: plausible
    hint: Before the first census, $t$ is negative.
    solution: |
      In {{ first - back }}, $t = {{ -back }}$, so
      $$ N({{ -back }}) = {{ N1 }} e^{ {{ -back }} r} \approx {{ round(earlier) }}. $$
      {{ figures.history }}
    mistakes:
      - answer: N1*exp(r*back)
        feedback: That goes forwards in time from the first census. Check the sign of t.

examples:
  - parameters: {N1: 2000, change: 50, T: 20, first: 1960, ahead: 20, back: 20, place: an island}
    answers: {rate: 0.02027, curve: 2000*1.5^(t/20), forecast: 4500, earlier: 1333}
  - parameters: {N1: 1000, change: -20, T: 10, first: 1970, ahead: 20, back: 10, place: an island}
    answers: {rate: -0.0223, curve: 1000e^(-0.02231t), forecast: 512, earlier: 1250}
