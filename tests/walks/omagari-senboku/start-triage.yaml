# Model-labelled: worked out from the source document.
walks:
  - name: Someone who walks is green
    source: Figure 1
    answers: { can-walk: walks }
    passes: [can-walk]
    avoids: [check-breathing]
    ends: green
    outcome: green
  - name: No breathing with the airway open is black
    source: Figure 1
    answers: { can-walk: cannot-walk, check-breathing: not-breathing, open-airway: still-absent }
    passes: [can-walk, check-breathing, open-airway]
    avoids: [breathing-rate, radial-pulse]
    ends: black
    outcome: black
  - name: Breathing that returns with the airway open is red
    source: Figure 1 (arrow reconstructed)
    answers: { can-walk: cannot-walk, check-breathing: not-breathing, open-airway: resumes }
    passes: [can-walk, check-breathing, open-airway]
    avoids: [breathing-rate]
    ends: red
    outcome: red
  - name: 9 breaths a minute is red
    source: Figure 1
    answers: { can-walk: cannot-walk, check-breathing: breathing, breathing-rate: 9 }
    passes: [can-walk, check-breathing, breathing-rate]
    avoids: [open-airway, radial-pulse]
    ends: red
    outcome: red
  - name: 30 breaths a minute is red
    source: Figure 1
    answers: { can-walk: cannot-walk, check-breathing: breathing, breathing-rate: 30 }
    passes: [can-walk, check-breathing, breathing-rate]
    avoids: [open-airway, radial-pulse]
    ends: red
    outcome: red
  - name: 10 breaths with a pulse and following commands is yellow
    source: Figure 1
    answers:
      {
        can-walk: cannot-walk,
        check-breathing: breathing,
        breathing-rate: 10,
        radial-pulse: felt,
        obeys-commands: obeys,
      }
    passes: [can-walk, check-breathing, breathing-rate, radial-pulse, obeys-commands]
    avoids: [open-airway]
    ends: yellow
    outcome: yellow
  - name: 29 breaths with a pulse and following commands is yellow
    source: Figure 1
    answers:
      {
        can-walk: cannot-walk,
        check-breathing: breathing,
        breathing-rate: 29,
        radial-pulse: felt,
        obeys-commands: obeys,
      }
    passes: [can-walk, check-breathing, breathing-rate, radial-pulse, obeys-commands]
    avoids: [open-airway]
    ends: yellow
    outcome: yellow
  - name: No radial pulse is red
    source: Figure 1
    answers: { can-walk: cannot-walk, check-breathing: breathing, breathing-rate: 20, radial-pulse: not-felt }
    passes: [breathing-rate, radial-pulse]
    avoids: [obeys-commands]
    ends: red
    outcome: red
  - name: Not following commands is red
    source: Figure 1
    answers:
      {
        can-walk: cannot-walk,
        check-breathing: breathing,
        breathing-rate: 20,
        radial-pulse: felt,
        obeys-commands: does-not-obey,
      }
    passes: [breathing-rate, radial-pulse, obeys-commands]
    ends: red
    outcome: red
