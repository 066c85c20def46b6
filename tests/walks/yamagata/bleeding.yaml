# Expected walks, worked out from the source document. Model-labelled.
walks:
  - name: No response leaves the bleeding protocol
    source: Bleeding, box 1
    answers: { check-response: none }
    passes: [check-response]
    avoids: [press]
    ends: "yamagata/cpr#check-breathing"
  - name: Abnormal breathing leaves the bleeding protocol
    source: Bleeding, box 1
    answers: { check-response: responds, check-breathing: abnormal }
    passes: [check-breathing]
    avoids: [press]
    ends: yamagata/cpr
  - name: Pressure that works is left in place
    source: Bleeding, boxes 3 to 5
    answers: { check-response: responds, check-breathing: normal, anything-embedded: nothing, still-bleeding: flowing, pressure-working: controlled }
    passes: [avoid-blood, press, keep-covered, shock-signs]
    avoids: [both-hands]
    ends: await-crew
  - name: One hand failing means both hands
    source: Bleeding, box 4
    answers: { check-response: responds, check-breathing: normal, anything-embedded: nothing, still-bleeding: flowing, pressure-working: not-controlled, soaking-through: not-soaking }
    passes: [press, both-hands, keep-covered]
    avoids: [fresh-gauze]
    ends: await-crew
  - name: Blood soaking through means a recheck and fresh gauze
    source: Bleeding, box 4
    answers: { check-response: responds, check-breathing: normal, anything-embedded: nothing, still-bleeding: flowing, pressure-working: not-controlled, soaking-through: soaking }
    passes: [both-hands, fresh-gauze]
    ends: keep-pressing
  - name: An embedded object stays in and stopped bleeding is not pressed
    source: Bleeding, boxes 2 and 5
    answers: { check-response: responds, check-breathing: normal, anything-embedded: embedded, still-bleeding: stopped }
    passes: [leave-in-place, shock-signs, blood-lost, keep-still]
    avoids: [press]
    ends: await-crew
  - name: Loss of response during pressure goes to CPR
    source: Bleeding, box 1
    answers: { check-response: responds, check-breathing: normal, anything-embedded: nothing, still-bleeding: flowing }
    interrupt: { at: pressure-working, report: stops-responding }
    passes: [press]
    ends: "yamagata/cpr#check-breathing"
