format: 1
id: cell-switch
title: A genetic switch
topic: phase-plane
tags: [bistability, linearisation, nullclines]
minutes: 25

symbols: {x: real, y: real}

parameters:             # the protein levels at the two positive steady states are drawn first
  p: {from: 1, to: 5}
  q: {from: p + 2, to: "min(5*p + 1, 12)"}
  alpha: {choose: [1, 2, 3]}
  beta: {choose: [1, 2, 3]}
  state: {choose: [2, 3]}
  above: {choose: [0, 1, 1]}
  step: {from: 1, to: 3}

let:
  a: alpha*beta*(p + q)
  b: p*q
  model: ode([y - alpha*x, a*x^2/(b + x^2) - beta*y], [x, y])
  points: equilibria(model)
  xs: sort(transpose(points)[1])
  ordered: transpose([xs, alpha*xs])
  gain: 2*a*b*x/(b + x^2)^2
  J: decimal(jacobian(model, ordered[state]))
  kind: classify(J)
  other: decimal(jacobian(model, ordered[5 - state]))
  x0: decimal(if(above = 1, p + step/2, p*step/4))
  fate: if(x0 > xs[2], xs[3], xs[1])
  critical: 2*alpha*beta*sqrt(b)
  # A slip in the quadratic still leaves the points on the straight nullcline.
  plausible: >-
    count(points) = 3 and xs[1] = 0 and xs[2] > 0 and xs[3] >= q/2
    and max(abs(transpose(points)[2] - alpha*transpose(points)[1])) < 0.2

require:
  - a <= 72
  - mod(200*alpha*beta*q, p + q) = 0   # the Jacobians have short decimals

figures:
  portrait:
    type: phase-portrait
    system: model
    nullclines: true
    points: [[x0, alpha*x0]]
    window: [[0, 1.3*q], [0, 1.3*alpha*q]]

statement: |
  A protein switches on its own gene. In scaled units, the concentrations $x \ge 0$ of the protein and $y \ge 0$ of
  its messenger RNA obey
  $$ {{ model }}. $$

parts:
  - id: points
    prompt: Find the three steady states, giving each as $(x, y)$.
    marks: 3
    type: set
    answer: points
    hint: Use the first equation to remove $y$ from the second. Do not divide by $x$.
    solution: |
      The first equation gives $y = {{ alpha*x }}$. The second then becomes ${{ a*x^2/(b + x^2) }} = {{ alpha*beta*x }}$.
      Clearing the fraction and factorising gives
      $$ x \left( {{ x^2 - (p + q)*x + b }} \right) = {{ x*(x - p)*(x - q) }} = 0. $$
      So the steady states are $(0, 0)$, {{ point(ordered[2]) }} and {{ point(ordered[3]) }}.

  - id: jacobian
    prompt: |
      Find the Jacobian matrix at the steady state with the {{ if state = 2 }}smaller{{ else }}larger{{ end }} positive
      value of $x$, with the variables in the order $x$, $y$.
    marks: 3
    type: matrix
    answer: J
    label: J =
    follows: [points]
    followsIf: count(points) = 3 and xs[2] > 0
    hint: Differentiate the fraction by the quotient rule, then put in the value of $x$.
    solution: |
      By the quotient rule, the Jacobian at a general point is
      $$ J = {{ [[-alpha, 1], [gain, -beta]] }}. $$
      At $x = {{ xs[state] }}$ this is ${{ J }}$.
    mistakes:
      - answer: transpose(J)
        when: J[2][1] != 1
        feedback: That is the transpose. Each row holds the derivatives of one right-hand side.
        credit: 0.5

  - id: kind
    prompt: Give the type and stability of that steady state.
    marks: 1
    type: classification
    answer: kind
    follows: [jacobian]
    followsIf: det(J) != 0 and J[1][2]*J[2][1] != 0 and J[1][1] < 0 and J[2][2] < 0
    hint: Find the trace and the determinant.
    solution: "{{ working.kind }}"

  - id: fate
    prompt: A cell starts with $x = {{ x0 }}$ and $y = {{ decimal(alpha*x0) }}$. What value does $x$ approach as $t \to \infty$?
    marks: 2
    type: number
    answer: fate
    follows: [points]
    followsIf: plausible
    hint: Sketch the nullclines, and see which way the flow goes in the regions between them.
    solution: |
      At the origin the eigenvalues are ${{ -alpha }}$ and ${{ -beta }}$, so it is stable. At {{ point(ordered[5 - state]) }}
      the trace is ${{ trace(other) }}$ and the determinant is ${{ det(other) }}$, so that state is
      {{ if state = 2 }}stable too{{ else }}a saddle{{ end }}. The cell is *bistable*: the saddle lies between a stable
      "off" state and a stable "on" state.

      The start is on the nullcline $y = {{ alpha*x }}$, {{ if above = 1 }}between the saddle and the "on" state, where
      $\dot y > 0${{ else }}between the origin and the saddle, where $\dot y < 0${{ end }}. The trajectory enters the region
      between the nullclines, in which $x$ and $y$ both {{ if above = 1 }}increase{{ else }}decrease{{ end }}. The flow
      crosses both edges of that region inwards, so it cannot leave, and $x \to {{ fate }}$.
      {{ figures.portrait }}
    mistakes:
      - answer: p
        feedback: That steady state is the threshold. Only starts on one special curve approach it.

  - id: critical
    prompt: |
      A drug slows transcription, so that the ${{ a }}$ in the numerator is replaced by a smaller positive number $a$.
      Below what value of $a$ is there only one steady state?
    marks: 3
    type: number
    answer: critical
    label: a =
    hint: The positive steady states solve a quadratic. When does it have no real roots?
    solution: |
      The positive steady states now solve ${{ alpha*beta*x^2 }} - ax + {{ alpha*beta*b }} = 0$. Its discriminant is
      $a^2 - {{ critical^2 }}$, so they merge when
      $a = {{ critical }}{{ if critical != floor(critical) }} \approx {{ approx(critical) }}{{ end }}$ and vanish below it.
      Only the origin is left, and the gene is switched off.
    mistakes:
      - answer: critical^2
        feedback: That is the square of the critical value.
        credit: 0.5

examples:
  - parameters: {p: 1, q: 4, alpha: 1, beta: 1, state: 2, above: 1, step: 2}
    answers:
      points: (0, 0), (1, 1), (4, 4)
      jacobian: "[-1, 1; 1.6, -1]"
      kind: saddle
      fate: 4
      critical: 4
  - parameters: {p: 2, q: 6, alpha: 2, beta: 1, state: 3, above: 0, step: 2}
    answers:
      points: (0, 0), (2, 4), (6, 12)
      jacobian: "[-2, 1; 1, -1]"
      kind: stable node
      fate: 0
      critical: 13.86
