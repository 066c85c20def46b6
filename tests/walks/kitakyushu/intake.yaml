# Model-labelled: worked out from the source document.
walks:
  - name: A patient who calls for themself skips the arrest check
    source: Study 2, §3-1 (3) and §4-2
    answers: { is-patient: self }
    passes: [fire-or-ambulance, address, what-happened, dispatch, age-sex]
    avoids: [arrest-words, check-response, check-breathing, arrest]
    ends: forms
  - name: Hanging or submersion is taken as cardiac arrest
    source: Study 2, §3-2 (1), (3) and (4)
    answers: { is-patient: other, arrest-words: keyword }
    passes: [address, dispatch, arrest-words, arrest, start-cpr]
    avoids: [choking-check, bleeding-check, age-sex]
    ends: yamagata/cpr#knows-cpr
  - name: No response and no breathing is cardiac arrest
    source: Study 2, §3-2
    answers: { is-patient: other, arrest-words: none, check-response: none, check-breathing: absent }
    passes: [dispatch, arrest-words, check-response, check-breathing, arrest, start-cpr]
    avoids: [choking-check, bleeding-check, age-sex]
    ends: yamagata/cpr#knows-cpr
  - name: Agonal breathing is cardiac arrest
    source: Study 2, §5-1
    answers: { is-patient: other, arrest-words: none, check-response: none, check-breathing: agonal }
    passes: [check-response, check-breathing, arrest]
    avoids: [choking-check, bleeding-check, age-sex]
    ends: yamagata/cpr#knows-cpr
  - name: Doubt about breathing means compressions
    source: Study 2, §5-1
    answers: { is-patient: other, arrest-words: none, check-response: none, check-breathing: unsure }
    passes: [check-response, check-breathing, arrest]
    avoids: [choking-check, bleeding-check, age-sex]
    ends: yamagata/cpr#knows-cpr
  - name: Open eyes do not rule arrest out
    source: Study 2, §4-2
    answers: { is-patient: other, arrest-words: none, check-response: eyes-open, check-breathing: agonal }
    passes: [check-response, check-breathing, arrest]
    avoids: [choking-check, bleeding-check, age-sex]
    ends: yamagata/cpr#knows-cpr
  - name: In the first model call, doubtful speech leads to the breathing check
    source: Study 5, table 1
    answers: { is-patient: other, arrest-words: none, check-response: unsure, check-breathing: absent }
    passes: [fire-or-ambulance, address, what-happened, check-response, check-breathing, start-cpr]
    avoids: [choking-check, bleeding-check, age-sex]
    ends: yamagata/cpr#knows-cpr
  - name: Unresponsive with normal breathing goes to the interview
    source: Study 3, §4
    answers: { is-patient: other, arrest-words: none, check-response: none, check-breathing: normal, choking-check: not-choking, bleeding-check: not-bleeding }
    passes: [check-response, check-breathing, choking-check, bleeding-check, age-sex]
    avoids: [arrest, press]
    ends: forms
  - name: In the second model call, age and sex follow response and breathing
    source: Study 5, table 2
    answers: { is-patient: other, arrest-words: none, check-response: responds, choking-check: not-choking, bleeding-check: not-bleeding }
    passes: [address, what-happened, check-response, check-breathing-awake, reassure, age-sex]
    avoids: [arrest, press]
    ends: forms
  - name: Choking goes straight to its instructions
    source: Study 2, §3-3 (1); Study 3, §3
    answers: { is-patient: other, arrest-words: none, check-response: responds, choking-check: choking }
    passes: [dispatch, check-response, choking-check]
    avoids: [arrest, age-sex]
    ends: yamagata/choking
  - name: Heavy bleeding gets direct pressure and then the interview
    source: Study 2, §3-3; Study 3, §3 and form 2
    answers: { is-patient: other, arrest-words: none, check-response: responds, choking-check: not-choking, bleeding-check: bleeding }
    passes: [dispatch, check-response, bleeding-check, press, age-sex]
    avoids: [arrest]
    ends: forms
