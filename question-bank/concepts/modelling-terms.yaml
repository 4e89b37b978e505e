format: 1
id: modelling-terms
title: The language of modelling
topic: concepts
tags: [definitions, stability, epidemics, modelling]
minutes: 8

parameters:             # each story comes with its facts, and the right term is worked out from those
  equilibrium:
    choose:
      - {stays: true, returns: true, motion: "After any small disturbance, the numbers stay close to it and tend back to it."}
      - {stays: true, returns: true, motion: "All nearby trajectories spiral in towards it, in loops that shrink steadily to nothing."}
      - {stays: true, returns: false, motion: "It is surrounded by closed orbits, and the smaller the disturbance, the smaller the orbit."}
      - {stays: true, returns: false, motion: "After any small disturbance, the numbers remain where the disturbance left them."}
      - {stays: false, returns: false, motion: "Two trajectories tend to it, but all others that start nearby move far away in time."}
      - {stays: false, returns: false, motion: "However small the disturbance, the numbers swing ever more widely until they settle on one large cycle."}
  disease:
    choose:
      - {pattern: 1, spread: "In one region, a fever has infected about the same share of the people every year for decades."}
      - {pattern: 1, spread: "A parasite is always present in a lakeside district, where new cases just balance recoveries."}
      - {pattern: 2, spread: "In one city, cases of a fever climb far above their usual number for two months, and then fall away."}
      - {pattern: 2, spread: "A virus reaches one island, infects a third of its people within weeks, and spreads no further."}
      - {pattern: 3, spread: "Within a year of its first appearance, a virus is causing large outbreaks on every inhabited continent."}
      - {pattern: 3, spread: "Cases of a new strain of influenza surge in country after country, all round the world."}
      - {pattern: 4, spread: "A country sees a few isolated cases of an infection, at irregular times and with no links between them."}
      - {pattern: 4, spread: "Once in a while a single farm worker catches an infection, which goes no further. Most years have no cases."}
  infection:
    choose:
      - {latent: false, ends: false, immune: false, wanes: false, course: "A plant is infectious as soon as it is infected, and stays so for good."}
      - {latent: false, ends: true, immune: false, wanes: false, course: "A person is infectious as soon as infected, recovers, and can be infected again at once."}
      - {latent: false, ends: true, immune: true, wanes: false, course: "A person is infectious as soon as infected, recovers, and is then immune for life."}
      - {latent: false, ends: true, immune: true, wanes: false, course: "An animal is infectious as soon as it is infected, until it is found and taken out of the herd for good."}
      - {latent: false, ends: true, immune: true, wanes: true, course: "A person is infectious as soon as infected, recovers, and is immune for some months only."}
      - {latent: true, ends: true, immune: true, wanes: false, course: "A person becomes infectious ten days after being infected, recovers, and is then immune for life."}
  work:
    choose:
      - {step: 1, task: "decides to ignore migration, and writes an equation for births and deaths"}
      - {step: 1, task: "chooses the variables, and turns a diagram of the flows between them into equations"}
      - {step: 2, task: "finds the equilibria of the equations, and the eigenvalues at each"}
      - {step: 2, task: "separates the variables to find the general solution of the equation"}
      - {step: 3, task: "chooses the growth rate that brings the solution closest to ten years of counts"}
      - {step: 3, task: "works out the recovery rate from records of how long patients were ill"}
      - {step: 4, task: "compares the forecasts with new counts that played no part in building the model"}
      - {step: 4, task: "tests whether the finished model predicts an outbreak in another town correctly"}
      - {step: 5, task: "explains that a negative eigenvalue means that the fish stock will recover after a poor year"}
      - {step: 5, task: "turns an inequality between the parameters into advice on how many people to vaccinate"}

let:
  stabilities: '["Asymptotically stable", "Stable, but not asymptotically stable", "Unstable"]'
  stability: stabilities[if(stays, if(returns, 1, 2), 3)]
  patterns: '["Endemic", "Epidemic, but not pandemic", "Pandemic", "Sporadic"]'
  term: patterns[pattern]
  scheme: if(latent, "SEIR", if(wanes, "SIRS", if(immune, "SIR", if(ends, "SIS", "SI"))))
  steps: ["Formulating the model", "Analysing the equations", "Estimating the parameters", "Validating the model", "Interpreting the results"]
  stage: steps[step]

statement: In each part, choose the one term that fits best.

parts:
  - id: stability
    prompt: A model of two species has an equilibrium. {{ motion }} What is this equilibrium?
    type: choice
    options: stabilities
    shuffle: true
    answer: stability
    hint: Ask two things. Does every solution that starts close enough stay close? Does it also tend to the equilibrium?
    solution: |
      An equilibrium is *stable* if solutions stay as close to it as we please, provided that they start close enough. It is
      *asymptotically stable* if they also tend to it.
      {{ if returns }}Here both hold, so it is asymptotically stable.
      {{- else }}{{ if stays }}Here they stay close but do not tend to it, so it is stable but not asymptotically stable.
      {{- else }}Here some solutions move away however close they start, so it is unstable.{{ end }}{{ end }}
    mistakes:
      - answer: Asymptotically stable
        when: stays and not returns
        feedback: Staying near an equilibrium is not the same as tending to it.

  - id: term
    prompt: "{{ spread }} Which term describes this pattern of disease?"
    type: choice
    options: patterns
    shuffle: true
    answer: term
    hint: Think about whether the number of cases is steady, and how far they reach.
    solution: |
      A disease is *endemic* where it is always present at a fairly steady level, and *sporadic* where cases are rare and
      unconnected. An *epidemic* is a rise well above the usual level in one population, and a *pandemic* is an epidemic that
      spreads across much of the world. Here
      {{ ["the level is steady, so the disease is endemic", "the rise is confined to one place, so it is an epidemic", "the rise is worldwide, so it is a pandemic", "the cases are rare and unconnected, so they are sporadic"][pattern] }}.
    mistakes:
      - answer: Pandemic
        when: pattern = 2
        feedback: How severe an outbreak is does not make it a pandemic. How far does this one reach?

  - id: scheme
    prompt: "{{ course }} Which compartment model describes this course of infection?"
    type: choice
    options: [SI, SIS, SIR, SIRS, SEIR]
    shuffle: true
    answer: scheme
    hint: The letters list the classes that one host passes through, from susceptible, exposed, infectious and removed.
    solution: |
      A susceptible host (S) who is infected
      {{ if latent }}is first exposed (E), which is infected but not yet infectious, and then{{ end }} becomes infectious (I).
      {{ if immune }}Later the host is removed (R), and can neither catch the infection nor pass it on.
      {{ if wanes }}That does not last, so the host returns to S.{{ end }} This is a model with removal: {{ scheme }}.
      {{- else }}{{ if ends }}Recovery leads straight back to S.{{ else }}The host never leaves that class.{{ end }}
      This is a model without removal: {{ scheme }}.{{ end }}
    mistakes:
      - answer: SIS
        when: wanes
        feedback: That model has no class for those who are immune for a time.

  - id: stage
    prompt: A modeller {{ task }}. Which step of modelling is this?
    type: choice
    options: steps
    shuffle: true
    answer: stage
    hint: Does the work go from biology to mathematics, stay within mathematics, use data, or go back to biology?
    solution: |
      We *formulate* a model by turning assumptions into equations, and *analyse* it by working out what they imply. We *estimate*
      its parameters from data, *validate* it against other data, and *interpret* the results in biological terms. Here the modeller is
      {{ ["formulating the model", "analysing the equations", "estimating the parameters", "validating the model", "interpreting the results"][step] }}.
    mistakes:
      - answer: Validating the model
        when: step = 3
        feedback: Data that are used to set up a model cannot also test it.

examples:
  - parameters: {stays: true, returns: false, pattern: 1, latent: false, ends: true, immune: false, wanes: false, step: 4}
    answers: {stability: "Stable, but not asymptotically stable", term: Endemic, scheme: SIS, stage: Validating the model}
  - parameters: {stays: true, returns: true, pattern: 3, latent: false, ends: true, immune: true, wanes: true, step: 1}
    answers: {stability: Asymptotically stable, term: Pandemic, scheme: SIRS, stage: Formulating the model}
  - parameters: {stays: false, returns: false, pattern: 2, latent: true, ends: true, immune: true, wanes: false, step: 3}
    answers: {stability: Unstable, term: "Epidemic, but not pandemic", scheme: SEIR, stage: Estimating the parameters}
