# Expected walks, worked out from the source document. Model-labelled.
walks:
  - name: Coughing clears the object
    source: Choking sheet, patient responds
    answers: { check-response: responsive, can-cough: coughing, came-out: cleared }
    passes: [call-help, keep-coughing]
    avoids: [to-cpr]
    ends: cleared
  - name: Back blows follow a cough that fails
    source: Choking sheet, patient responds
    answers: { check-response: responsive, can-cough: coughing, came-out: still-stuck }
    passes: [keep-coughing, back-blows, tell-me]
    avoids: [to-cpr]
    ends: continue
  - name: No cough means back blows
    source: Choking sheet, patient responds
    answers: { check-response: responsive, can-cough: cannot-cough }
    passes: [back-blows, keep-trying, tell-me]
    avoids: [keep-coughing]
    ends: continue
  - name: No response means CPR
    source: Choking sheet, patient does not respond
    answers: { check-response: unresponsive }
    passes: [to-cpr]
    avoids: [back-blows, keep-coughing]
    ends: "kochi/cpr#knows-cpr"
  - name: Losing response during back blows means CPR
    source: Choking sheet, loss of response
    answers: { check-response: responsive, can-cough: cannot-cough }
    interrupt: { at: keep-trying, report: collapsed }
    passes: [back-blows, to-cpr]
    ends: "kochi/cpr#knows-cpr"
  - name: Back blows stop once the object is out
    source: Choking sheet, patient responds
    answers: { check-response: responsive, can-cough: cannot-cough }
    interrupt: { at: keep-trying, report: object-out }
    passes: [back-blows]
    avoids: [to-cpr]
    ends: cleared
