format: 1
id: logistic-least-squares
title: Exponential against logistic by least squares
topic: single-species
tags: [logistic, malthus, fitting, least-squares]
minutes: 25

symbols: {N: positive, t: positive}

parameters:             # the counts are a true curve of either kind, with a few per cent of noise
  crowded: {choose: [1, 1, 0]}
  K: {from: 300, to: 900, step: 50}
  first: {from: 5, to: 12}      # the first and last sizes, as percentages of K
  last: {from: 78, to: 88}
  T: {from: 2, to: 5}
  noise: {from: -4, to: 4, count: 5}

let:
  times: T*range(0, 4)
  truth: >-
    if(crowded = 1, K/(1 + (100/first - 1)*(first*(100 - last)/(last*(100 - first)))^(t/(4*T))),
    K*first/100*(last/first)^(t/(4*T)))
  counts: round(times(approx(subs(truth, t, times)), [1, 1, 1, 1, 1] + noise/100))
  y: approx(ln(counts))
  z: approx(subs(ln(N/(K - N)), N, counts))
  offsets: T*range(-2, 2)
  spread: 10*T^2
  s: sum(times(offsets, y))/spread
  r: sum(times(offsets, z))/spread
  M0: exp(sum(y)/5 - 2*T*s)
  z0: sum(z)/5 - 2*T*r
  N0: K/(1 + exp(-z0))
  exponential: M0*exp(s*t)
  logistic: K/(1 + (K/N0 - 1)*exp(-r*t))
  forecast: approx(subs(logistic, t, 5*T))
  byExponential: approx(subs(exponential, t, times))
  byLogistic: approx(subs(logistic, t, times))
  errorE: sum(times(counts - byExponential, counts - byExponential))
  errorL: sum(times(counts - byLogistic, counts - byLogistic))
  better: if(errorL < errorE, "The logistic curve", "The exponential curve")

figures:
  fits:
    type: time-series
    curves: [exponential, logistic]
    names: [exponential, logistic]
    data: [times, counts]
    levels: K
    range: [0, 5*T]
    window: [[0, 5*T], [0, 1.3*K]]
    xlabel: $t$ (days)
    ylabel: $N$

statement: |
  Water fleas are counted in a tank that is thought to have room for $K = {{ K }}$ of them.

  | Day $t$ | 0 | {{ T }} | {{ 2*T }} | {{ 3*T }} | {{ 4*T }} |
  |---|---|---|---|---|---|
  | Count $N$ | {{ counts[1] }} | {{ counts[2] }} | {{ counts[3] }} | {{ counts[4] }} | {{ counts[5] }} |

  The least-squares line through points $(t_k, y_k)$ passes through their mean $(\bar t, \bar y)$ and has slope
  $\sum (t_k - \bar t) y_k / \sum (t_k - \bar t)^2$. Keep four decimal places in your logarithms.

parts:
  - id: exponential
    prompt: Fit the exponential model $dN/dt = sN$ by finding the least-squares line of $y = \ln N$ against $t$. Give $s$.
    marks: 3
    type: number
    answer: s
    label: s =
    unit: per day
    tolerance: {figures: 3, relative: 0.003}
    hint: For exponential growth $\ln N = \ln N(0) + st$, so $s$ is the slope.
    solution: |
      For exponential growth $y = \ln N(0) + st$, so $s$ is the slope. Here $\bar t = {{ 2*T }}$ and
      $\sum (t_k - \bar t)^2 = {{ spread }}$.

      | $t - \bar t$ | {{ -2*T }} | {{ -T }} | 0 | {{ T }} | {{ 2*T }} |
      |---|---|---|---|---|---|
      | $y$ |{{ for v in y }} {{ round(v, 4) }} |{{ end }}

      So $\sum (t_k - \bar t) y_k \approx {{ s*spread }}$, and dividing by {{ spread }} gives $s \approx {{ s }}$.
    mistakes:
      - answer: (y[5] - y[1])/(4*T)
        when: abs((y[5] - y[1])/(4*T*s) - 1) > 0.01
        feedback: That line joins the first and last points. Least squares uses all of them.

  - id: rate
    prompt: |
      Fit the logistic model $dN/dt = rN(1 - N/{{ K }})$ by finding the least-squares line of
      $z = \ln \frac{N}{ {{ K }} - N}$ against $t$. Give $r$.
    marks: 3
    type: number
    answer: r
    label: r =
    unit: per day
    tolerance: {figures: 3, relative: 0.003}
    hint: On a logistic curve $z$ rises at the constant rate $r$.
    solution: |
      Separating the variables in the logistic equation gives $z = z(0) + rt$, so $r$ is the slope.

      | $t - \bar t$ | {{ -2*T }} | {{ -T }} | 0 | {{ T }} | {{ 2*T }} |
      |---|---|---|---|---|---|
      | $z$ |{{ for v in z }} {{ round(v, 4) }} |{{ end }}

      So $\sum (t_k - \bar t) z_k \approx {{ r*spread }}$, and dividing by {{ spread }} gives $r \approx {{ r }}$.
    mistakes:
      - answer: (z[5] - z[1])/(4*T)
        when: abs((z[5] - z[1])/(4*T*r) - 1) > 0.01
        feedback: That line joins the first and last points. Least squares uses all of them.

  - id: start
    prompt: Find the value of $N$ at $t = 0$ on the fitted logistic curve, to one decimal place.
    marks: 2
    type: number
    answer: N0
    label: N(0) =
    unit: water fleas
    tolerance: {relative: 0.01}
    follows: [rate]
    followsIf: r > 0 and N0 >= 1
    hint: The line passes through $(\bar t, \bar z)$. Find its intercept, and turn that back into a size.
    solution: |
      The mean of $z$ is $\bar z \approx {{ sum(z)/5 }}$, so the intercept is $z(0) = \bar z - {{ 2*T }} r \approx {{ z0 }}$.
      Undoing the transformation, $N(0) = {{ K }}/(1 + e^{-z(0)}) \approx {{ N0 }}$.
    mistakes:
      - answer: counts[1]
        when: abs(counts[1]/N0 - 1) > 0.02
        feedback: That is the first count. The fitted curve need not pass through it.

  - id: forecast
    prompt: Use the fitted logistic curve to forecast the count on day {{ 5*T }}.
    marks: 1
    type: number
    answer: forecast
    unit: water fleas
    tolerance: {relative: 0.005}
    follows: [rate, start]
    followsIf: r > 0 and N0 >= 1 and forecast < 0.995*K
    hint: Find $z$ on that day from the line, and turn it back into a size.
    solution: |
      On that day $z = z(0) + {{ 5*T }} r \approx {{ z0 + 5*T*r }}$, so
      $N = {{ K }}/(1 + e^{-z}) \approx {{ round(forecast) }}$.

  - id: better
    prompt: Which of the two fitted curves has the smaller sum of squared errors in $N$ over the five counts?
    marks: 2
    type: choice
    options: [The exponential curve, The logistic curve]
    shuffle: true
    answer: better
    hint: Find the intercept of the first line too, and tabulate both curves beside the counts.
    solution: |
      The first line has intercept $\bar y - {{ 2*T }} s \approx {{ ln(M0) }}$, so the exponential curve is
      $N \approx {{ exponential }}$.

      | Day | 0 | {{ T }} | {{ 2*T }} | {{ 3*T }} | {{ 4*T }} |
      |---|---|---|---|---|---|
      | Count |{{ for v in counts }} {{ v }} |{{ end }}
      | Exponential |{{ for v in byExponential }} {{ round(v, 1) }} |{{ end }}
      | Logistic |{{ for v in byLogistic }} {{ round(v, 1) }} |{{ end }}

      The squared errors add up to about {{ sigfig(errorE, 2) }} for the exponential curve and {{ sigfig(errorL, 2) }} for the
      logistic. {{ if errorL < errorE }}The logistic curve fits better: crowding is already slowing the growth. For
      comparison, a computer fit to $N$ itself, with $K$ left free, gives $r \approx {{ fit_logistic(times, counts)[1] }}$ and
      $K \approx {{ round(fit_logistic(times, counts)[2]) }}$.
      {{- else }}The exponential curve fits better. The counts show no sign of crowding, so the supposed capacity is
      probably too low, and the logistic forecast should not be trusted.{{ end }}
      {{ figures.fits }}

examples:
  # Counts 50, 125, 250, 375, 450, for which z is a straight line of slope ln(3)/2.
  - parameters: {crowded: 1, K: 500, first: 10, last: 90, T: 2, noise: [0, 0, 0, 0, 0]}
    answers: {exponential: ln(3)/4, rate: ln(3)/2, start: 50, forecast: 482, better: The logistic curve}
  # Counts 25, 50, 100, 200, 400.
  - parameters: {crowded: 0, K: 500, first: 5, last: 80, T: 2, noise: [0, 0, 0, 0, 0]}
    answers: {exponential: ln(2)/2, rate: 0.5227, start: 19.6, forecast: 442, better: The exponential curve}
