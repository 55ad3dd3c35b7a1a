# Locality, and memories that grow and shrink with it.
format: 1
id: hw3
title: "Homework 3: Working sets and thrashing"
course: Operating Systems
exercises:
  - id: sets
    kind: working-set
    points: 6
    window: 5
    times: [6, 10, 14, 18]
    trace: {workload: uniform, length: 18, pages: 7}
  - id: ws
    kind: table
    title: Keeping just the working set
    policy: working-set
    conventions: {window: 4}
    trace: {workload: uniform, length: 14, pages: 6}
  - id: pff
    kind: table
    title: Steering by the fault rate
    policy: pff
    conventions: {threshold: 2}
    trace: {workload: uniform, length: 16, pages: 6}
  - id: load
    kind: load-control
    points: 8
    processes: 4
    window: 6
  - id: loops
    kind: array-loops
    points: 6
