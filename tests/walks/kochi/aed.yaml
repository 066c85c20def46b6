# Expected walks, worked out from the source document. Model-labelled.
walks:
  - name: One shock is followed at once by CPR
    source: AED sheet, shock advised
    answers: { analyse: shock-advised, any-change: crew-arrived }
    passes: [power-on, attach-pads, analyse, shock, resume-cpr]
    ends: handover
  - name: With no shock advised CPR still restarts
    source: AED sheet, no shock advised
    answers: { analyse: no-shock, any-change: responds }
    passes: [analyse, resume-cpr]
    avoids: [shock]
    ends: responded
  - name: With no change the rhythm is analysed again
    source: AED sheet, when to stop
    answers: { analyse: [no-shock, shock-advised], any-change: [no-change, crew-arrived] }
    passes: [analyse, resume-cpr, analyse, shock, resume-cpr]
    ends: handover
