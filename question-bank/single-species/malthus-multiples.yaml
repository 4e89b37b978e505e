format: 1
id: malthus-multiples
title: Doubling and tripling times
topic: single-species
tags: [malthus, doubling-time]
minutes: 10

parameters:
  rise: {from: 10, to: 95, step: 5}     # per cent
  T: {from: 12, to: 60, step: 2}
  start: {choose: [200, 400, 600, 800, 1000, 1200]}
  culture: {choose: [bacteria in a nutrient broth, bacteria in warm milk, bacteria in a flask of sugar solution]}

let:
  finish: start*(100 + rise)/100
  ratio: decimal(finish/start)
  fit: fit_exponential([0, T], [start, finish])
  r: approx(fit[1])
  doubling: approx(ln(2)/r)
  tripling: approx(doubling*ln(3)/ln(2))
  tenfold: approx(doubling*ln(10)/(60*ln(2)))
  # A slipped decimal point is followed; a wilder answer is not.
  plausible: 1/20 < doubling*fit[1]/ln(2) < 20

require:
  - 18 <= T/log2(ratio) <= 150    # a plausible doubling time

statement: |
  A culture of {{ culture }} grows at a rate proportional to its size: $dN/dt = rN$, with $t$ in minutes.
  In {{ T }} minutes its density rises from {{ start }} to {{ finish }} cells per microlitre.

parts:
  - id: rate
    prompt: Find the growth rate $r$.
    marks: 2
    type: number
    answer: r
    label: r =
    unit: per minute
    hint: In a time $t$ the density is multiplied by $e^{rt}$.
    solution: |
      The solution is $N = N(0) e^{rt}$, so
      $$ e^{ {{ T }} r} = \frac{ {{ finish }} }{ {{ start }} } = {{ ratio }}, \qquad
      r = \frac{\ln {{ ratio }} }{ {{ T }} } \approx {{ r }}. $$
    mistakes:
      - answer: rise/(100*T)
        feedback: That is the average relative increase a minute. Growth compounds, so you need a logarithm.

  - id: doubling
    prompt: How many minutes does the culture take to double?
    marks: 2
    type: number
    answer: doubling
    unit: minutes
    tolerance: {relative: 0.005}
    follows: [rate]
    followsIf: plausible
    hint: Solve $e^{rt} = 2$.
    solution: |
      The density has doubled when $e^{rt} = 2$, whatever it was at the start. So the doubling time is
      $$ t_2 = \frac{\ln 2}{r} = \frac{ {{ T }} \ln 2}{\ln {{ ratio }} } \approx {{ doubling }} \text{ minutes}. $$
    mistakes:
      - answer: 100*T/rise
        feedback: That supposes the same number of cells is added every minute. The increase itself grows.

  - id: tripling
    prompt: How many minutes does it take to triple?
    marks: 1
    type: number
    answer: tripling
    unit: minutes
    tolerance: {relative: 0.007}
    follows: [rate, doubling]
    followsIf: plausible
    hint: Solve $e^{rt} = 3$.
    solution: |
      In the same way, $e^{rt} = 3$ gives
      $$ t_3 = \frac{\ln 3}{r} = \frac{\ln 3}{\ln 2} \, t_2 \approx {{ tripling }} \text{ minutes}. $$
    mistakes:
      - answer: 1.5*doubling
        feedback: The time is not proportional to the multiple. It goes with the logarithm of the multiple.

  - id: tenfold
    prompt: How many **hours** does it take to increase tenfold? Give your answer as a decimal.
    marks: 2
    type: number
    answer: tenfold
    unit: hours
    tolerance: {relative: 0.007}
    follows: [rate, doubling]
    followsIf: plausible
    hint: Solve $e^{rt} = 10$, and then change the unit.
    solution: |
      Now $e^{rt} = 10$, so
      $$ t_{10} = \frac{\ln 10}{r} = \frac{\ln 10}{\ln 2} \, t_2 \approx {{ 60*tenfold }} \text{ minutes}. $$
      Dividing by 60 gives {{ tenfold }} hours.
    mistakes:
      - answer: 60*tenfold
        feedback: That is the time in minutes. The question asks for hours.
        credit: 0.5
      - answer: 5*doubling/60
        feedback: Five doublings multiply the density by 32, not by 10.

examples:
  - parameters: {rise: 50, T: 30, start: 400, culture: bacteria}
    answers: {rate: 0.01352, doubling: 51.3, tripling: 81.3, tenfold: 2.84}
