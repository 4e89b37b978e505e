format: 1
id: midterm
title: Mathematical Biology midterm
course: MATH 301
date: 2027-03-02
minutes: 90
paper: a4           # or letter
selfCheck: false    # true lets students mark their own answer files with `tutor check`
instructions: |
  Answer **all** questions. Give exact values, or decimals to at least three significant figures.

# `tutor list` shows the ids. To scale a question, write {use: ID, marks: 10}.
# To give each student one of several, write {pick: 1, from: [ID, ID], marks: 10}.
questions:
  - isoclines-linear
  - liapunov-quadratic
  - logistic-three-censuses
  - sir-threshold
