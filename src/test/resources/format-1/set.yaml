format: 1
id: stored
title: 页面置换
exercises:
  - {id: t1, kind: table, policy: lru, frames: 3, trace: {workload: uniform, length: 16, pages: 6}}
  - {id: t2, kind: table, policy: opt, frames: 3, ask: [frames, totals], trace: {workload: zipf, length: 20, pages: 8}}
  - {id: t3, kind: table, policy: fifo, frames: 3, textbook: tsinghua, trace: {workload: phases, length: 20, pages: 8}}
  - {id: t4, kind: table, policy: clock, frames: 3, ask: [bits, hand], fair: false, trace: {workload: hot-cold, length: 12, pages: 10, writes: 30%}}
  - {id: t5, kind: table, policy: mru, frames: 3, fair: false, trace: {workload: looping, length: 12, pages: 5}}
  - {id: w1, kind: worst-case, policy: mru, frames: 5, pages: 6, length: 15, prefix: 3}
  - {id: b1, kind: belady, policy: fifo, frames: 3, length: 14, prefix: 5}
  - {id: k1, kind: compare, policies: [fifo, lru], frames: [3, 4]}
  - {id: k2, kind: snapshot, policies: [fifo, lru, nru, aging]}
  - {id: k3, kind: access-time}
  - {id: k4, kind: addresses, policy: fifo, frames: 3, trace: {length: 8}}
  - {id: k5, kind: working-set}
  - {id: k6, kind: load-control}
  - {id: k7, kind: array-loops}
  - {id: c1, kind: code, policy: lru}
