format: 1
id: holling-limit-cycle
title: A predator that can eat only so fast
topic: interacting-species
tags: [predation, holling, limit-cycle, linearisation]
minutes: 25

symbols: {x: real, y: real}

parameters:             # h + P is drawn first, so that the Jacobian holds short decimals
  total: {choose: [4, 5, 10]}
  P: {from: ceil(total/5), to: floor(0.6*total)}
  excess: {from: -4, to: 4, except: [-1, 0, 1]}     # K - h - 2P, which has the sign of the trace
  crowding: {choose: [0.1, 0.2]}
  a: {choose: [0.5, 1, 2]}
  gain: {choose: [1, 1.5, 2, 3]}
  pair: {choose: [{prey: voles, hunters: weasels}, {prey: lemmings, hunters: stoats}, {prey: hares, hunters: lynxes}]}

let:
  h: total - P
  K: total + P + excess
  r: crowding*K
  m: decimal(gain*P/total)
  Q: decimal(crowding*(K - P)*total/a)
  model: ode([r*x*(1 - x/K) - a*x*y/(h + x), gain*x*y/(h + x) - m*y], [x, y])
  inner: decimal(positive(equilibria(model))[1])
  J: decimal(jacobian(model, inner))
  kind: classify(J)
  cycles: kind = "unstable spiral" or kind = "unstable node"
  fates: >-
    ["They approach steady values through damped oscillations", "They approach steady values without oscillating",
    "They approach a limit cycle", "They follow a closed orbit whose size is set by the starting values", "The predators die
    out"]
  fate: fates[if(cycles, 3, if(kind = "stable spiral", 1, 2))]
  top: crowding*(K + h)^2/(4*a)       # the height of the hump in the prey nullcline

require:
  - K >= P + 2 and K >= h + 2 and excess <= 0.6*(total + P)
  - (crowding*P*excess/total)^2 < 2*m*crowding*(K - P)*h/total      # clearly a spiral

figures:
  portrait:
    type: phase-portrait
    system: model
    starts: [[1.25*P, Q]]
    window: [[0, 1.15*K], [0, 2.5*top]]

statement: |
  A forest holds $x$ thousand {{ prey }} and $y$ dozen {{ hunters }}, which feed on them. Each predator needs time to handle
  its food, so its rate of feeding levels off when prey are plentiful. With $t$ in years,
  $$ {{ model }}. $$
  You may assume that every solution with $x \ge 0$ and $y \ge 0$ stays bounded.

parts:
  - id: inner
    prompt: Find the equilibrium at which both species are present.
    marks: 3
    type: vector
    answer: inner
    label: (x, y) =
    hint: Divide the second equation by $y$ to find $x$. Then divide the first by $x$.
    solution: |
      With $y \ne 0$ the second equation gives ${{ gain*x }} = {{ m*(h + x) }}$, so $x = {{ P }}$. With $x \ne 0$ the first gives
      the prey nullcline
      $$ y = {{ decimal(crowding/a)*(K - x)*(h + x) }}, $$
      and at $x = {{ P }}$ this is $y = {{ Q }}$.
    mistakes:
      - answer: [K, 0]
        feedback: That equilibrium has no predators.

  - id: matrix
    prompt: Find the Jacobian matrix at that equilibrium, taking the variables in the order $x$, $y$.
    marks: 3
    type: matrix
    answer: J
    label: J =
    follows: [inner]
    followsIf: inner[1] > 0 and inner[2] > 0
    hint: The derivative of $x/(h + x)$ is $h/(h + x)^2$.
    solution: |
      The derivative of ${{ x/(h + x) }}$ is ${{ h/(h + x)^2 }}$, so
      $$ J = {{ [[r - 2*crowding*x - a*h*y/(h + x)^2, -a*x/(h + x)], [gain*h*y/(h + x)^2, gain*x/(h + x) - m]] }}. $$
      At {{ point(inner) }} this is
      $$ J = {{ J }}. $$
    mistakes:
      - answer: [[-crowding*P, -a*P/total], [gain*Q/total, 0]]
        feedback: The denominator depends on x too, so use the quotient rule.

  - id: kind
    prompt: Classify that equilibrium, giving both its type and its stability.
    marks: 2
    type: classification
    answer: kind
    follows: [matrix]
    followsIf: J[1][2] < 0 and J[2][1] > 0 and J != round(J)   # whole entries are a guess
    hint: Find the trace and the determinant.
    solution: "{{ working.kind }}"

  - id: fate
    prompt: The populations start close to that equilibrium, but not at it. What do they do in the long run?
    marks: 1
    type: choice
    options: fates
    shuffle: true
    answer: fate
    follows: [kind]
    followsIf: cycles or kind = "stable spiral" or kind = "stable node"
    hint: If the equilibrium repels, where can a bounded solution go? Can the equilibria on the axes attract it?
    solution: |
      {{ if cycles }}
      The solution spirals away from the equilibrium, but it stays bounded. The origin has eigenvalues {{ r }} and
      ${{ -m }}$, and $({{ K }}, 0)$ has ${{ -r }}$ and about {{ sigfig(gain*K/(h + K) - m, 3) }}. Both are saddles,
      approached only along the axes. By the Poincaré–Bendixson theorem the solution approaches a closed orbit: a limit cycle.
      {{ else }}
      The equilibrium is a stable spiral, so a small disturbance dies away through damped oscillations.
      {{ end }}

  - id: sketch
    prompt: Sketch the nullclines, and a trajectory that starts close to that equilibrium.
    marks: 3
    type: manual
    axes: portrait
    rubric: |
      - 1 mark: the prey nullcline, a downward parabola that meets the $x$-axis at {{ K }}.
      - 1 mark: the predator nullcline $x = {{ P }}$, to the {{ if cycles }}left{{ else }}right{{ end }} of the top of the
        parabola.
      - 1 mark: an anticlockwise spiral {{ if cycles }}out to a closed orbit{{ else }}into the equilibrium{{ end }}.
    hint: One nullcline is a parabola. Find its highest point, and see on which side the other nullcline passes.
    solution: |
      Apart from the axes, the nullclines are the line $x = {{ P }}$ and the parabola of part (a), which is highest at
      $x = {{ decimal((K - h)/2) }}$. The line passes to the
      {{ if cycles }}left of the top, where the equilibrium repels{{ else }}right of the top, where the equilibrium
      attracts{{ end }}. The predators increase to the right of the line, so the motion is anticlockwise.

      {{ figures.portrait }}

examples:
  - parameters: {total: 5, P: 2, excess: 3, crowding: 0.1, a: 1, gain: 2, prey: voles, hunters: weasels}
    answers:
      inner: (2, 4)
      matrix: "[[0.12, -0.4], [0.96, 0]]"
      kind: unstable spiral
      fate: They approach a limit cycle
  - parameters: {total: 10, P: 4, excess: -4, crowding: 0.2, a: 2, gain: 1, prey: voles, hunters: weasels}
    answers:
      inner: (4, 6)
      matrix: "[[-0.32, -0.8], [0.36, 0]]"
      kind: stable spiral
      fate: They approach steady values through damped oscillations
