# Expected walks, worked out from the source document. Model-labelled.
walks:
  - name: A rescuer with no doubts follows the voice
    source: CPR, AED instruction
    answers: { any-difficulty: none }
    passes: [follow-voice, get-close]
    avoids: [coach, school-age, explain-auto-shock]
    ends: "yamagata/cpr#keep-going"
  - name: A rescuer who cannot follow the voice is coached
    source: CPR, AED instruction
    answers: { any-difficulty: message }
    passes: [coach]
    avoids: [school-age]
    ends: "yamagata/cpr#keep-going"
  - name: A preschool child gets preschool pads
    source: CPR, AED instruction
    answers: { any-difficulty: pads, school-age: preschool }
    passes: [preschool-pads]
    avoids: [adult-pads]
    ends: "yamagata/cpr#keep-going"
  - name: From primary school on the adult pads are used
    source: CPR, AED instruction
    answers: { any-difficulty: pads, school-age: older }
    passes: [adult-pads]
    avoids: [preschool-pads]
    ends: "yamagata/cpr#keep-going"
  - name: An automatic AED still needs everyone clear
    source: CPR, AED instruction
    answers: { any-difficulty: auto-shock }
    passes: [explain-auto-shock, stand-clear]
    ends: "yamagata/cpr#keep-going"
