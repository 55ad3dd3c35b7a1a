# Policies that real systems can afford: reference bits, dirty bits and counters.
format: 1
id: hw2
title: "Homework 2: Clocks and dirty pages"
course: Operating Systems
exercises:
  - id: clock
    kind: table
    title: The clock
    policy: clock
    frames: 3
    ask: [bits, hand]
    trace: {workload: uniform, length: 14, pages: 6}
    require: {full-lap: true}
  - id: dirty
    kind: table
    title: Sparing dirty pages
    prompt: A reference marked `:w` writes to its page.
    policy: enhanced-clock
    frames: 4
    ask: [write-backs]
    trace: {workload: uniform, length: 16, pages: 7, writes: 40%}
    require: {dirty-eviction: true}
  - id: victims
    kind: snapshot
    points: 8
    policies: [fifo, lru, nru, second-chance]
  - id: aging
    kind: snapshot
    title: Aging
    points: 6
    policies: [aging]
    ticks: 5
  - id: time
    kind: access-time
    points: 6
    formula: with-write-backs
