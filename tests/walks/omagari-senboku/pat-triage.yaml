# Model-labelled: worked out from the source document.
walks:
  - name: Cardiac arrest is black and never red
    source: Table 4, note
    answers: { in-arrest: arrest }
    passes: [in-arrest]
    avoids: [red]
    ends: black
    outcome: black
  - name: A JCS of two digits is red
    source: Table 4, stage 1
    answers: { in-arrest: no-arrest, consciousness: impaired }
    passes: [consciousness]
    avoids: [mechanism]
    ends: red
    outcome: red
  - name: Breathing 9 a minute is red
    source: Table 4, stage 1
    answers: { in-arrest: no-arrest, consciousness: awake, breathing-rate: 9 }
    passes: [breathing-rate]
    avoids: [mechanism]
    ends: red
    outcome: red
  - name: Breathing 30 a minute is red
    source: Table 4, stage 1
    answers: { in-arrest: no-arrest, consciousness: awake, breathing-rate: 30 }
    passes: [breathing-rate]
    avoids: [mechanism]
    ends: red
    outcome: red
  - name: A pulse of 49 is red
    source: Table 4, stage 1
    answers: { in-arrest: no-arrest, consciousness: awake, breathing-rate: 18, pulse-rate: 49 }
    passes: [pulse-rate]
    avoids: [mechanism]
    ends: red
    outcome: red
  - name: A pulse of 120 is red
    source: Table 4, stage 1
    answers: { in-arrest: no-arrest, consciousness: awake, breathing-rate: 18, pulse-rate: 120 }
    passes: [pulse-rate]
    avoids: [mechanism]
    ends: red
    outcome: red
  - name: A systolic pressure of 89 is red
    source: Table 4, stage 1
    answers: { in-arrest: no-arrest, consciousness: awake, breathing-rate: 18, pulse-rate: 80, blood-pressure: 89 }
    passes: [blood-pressure]
    avoids: [mechanism]
    ends: red
    outcome: red
  - name: A systolic pressure of 200 is red
    source: Table 4, stage 1
    answers: { in-arrest: no-arrest, consciousness: awake, breathing-rate: 18, pulse-rate: 80, blood-pressure: 200 }
    passes: [blood-pressure]
    avoids: [mechanism]
    ends: red
    outcome: red
  - name: An SpO2 of 89% is red
    source: Table 4, stage 1
    answers:
      {
        in-arrest: no-arrest,
        consciousness: awake,
        breathing-rate: 18,
        pulse-rate: 80,
        blood-pressure: 120,
        oxygen-saturation: 89,
      }
    passes: [oxygen-saturation]
    avoids: [mechanism]
    ends: red
    outcome: red
  - name: Shock is red
    source: Table 4, stage 1
    answers:
      {
        in-arrest: no-arrest,
        consciousness: awake,
        breathing-rate: 18,
        pulse-rate: 80,
        blood-pressure: 120,
        oxygen-saturation: 97,
        shock: present,
      }
    passes: [shock]
    avoids: [mechanism]
    ends: red
    outcome: red
  - name: A temperature of exactly 35 is red
    source: Table 4, stage 1
    answers:
      {
        in-arrest: no-arrest,
        consciousness: awake,
        breathing-rate: 18,
        pulse-rate: 80,
        blood-pressure: 120,
        oxygen-saturation: 97,
        shock: absent,
        temperature: 35.0,
      }
    passes: [temperature]
    avoids: [mechanism]
    ends: red
    outcome: red
  - name: A listed injury is red
    source: Table 4, stage 2
    answers:
      {
        in-arrest: no-arrest,
        consciousness: awake,
        breathing-rate: 18,
        pulse-rate: 80,
        blood-pressure: 120,
        oxygen-saturation: 97,
        shock: absent,
        temperature: 36.5,
        anatomy: found,
      }
    passes: [anatomy]
    avoids: [mechanism]
    ends: red
    outcome: red
  - name: A burn of 15% is red
    source: Table 4, stage 2
    answers:
      {
        in-arrest: no-arrest,
        consciousness: awake,
        breathing-rate: 18,
        pulse-rate: 80,
        blood-pressure: 120,
        oxygen-saturation: 97,
        shock: absent,
        temperature: 36.5,
        anatomy: none,
        burn-area: 15,
      }
    passes: [burn-area]
    avoids: [mechanism]
    ends: red
    outcome: red
  - name: A face and airway burn is red
    source: Table 4, stage 2
    answers:
      {
        in-arrest: no-arrest,
        consciousness: awake,
        breathing-rate: 18,
        pulse-rate: 80,
        blood-pressure: 120,
        oxygen-saturation: 97,
        shock: absent,
        temperature: 36.5,
        anatomy: none,
        burn-area: 0,
        airway-burn: present,
      }
    passes: [airway-burn]
    avoids: [mechanism]
    ends: red
    outcome: red
  - name: A listed mechanism only permits yellow
    source: Table 4, stage 3
    answers:
      {
        in-arrest: no-arrest,
        consciousness: awake,
        breathing-rate: 18,
        pulse-rate: 80,
        blood-pressure: 120,
        oxygen-saturation: 97,
        shock: absent,
        temperature: 36.5,
        anatomy: none,
        burn-area: 0,
        airway-burn: absent,
        mechanism: present,
      }
    passes: [consciousness, anatomy, mechanism]
    avoids: [red]
    ends: consider-yellow
  - name: A limb crushed for 4 hours only permits yellow
    source: Table 4, stage 3
    answers:
      {
        in-arrest: no-arrest,
        consciousness: awake,
        breathing-rate: 18,
        pulse-rate: 80,
        blood-pressure: 120,
        oxygen-saturation: 97,
        shock: absent,
        temperature: 36.5,
        anatomy: none,
        burn-area: 0,
        airway-burn: absent,
        mechanism: absent,
        limb-crush: 4,
      }
    passes: [consciousness, anatomy, limb-crush]
    avoids: [red]
    ends: consider-yellow
  - name: Values just inside the lower limits meet no criterion
    source: Table 4, stage 1
    answers:
      {
        in-arrest: no-arrest,
        consciousness: awake,
        breathing-rate: 10,
        pulse-rate: 50,
        blood-pressure: 90,
        oxygen-saturation: 90,
        shock: absent,
        temperature: 35.1,
        anatomy: none,
        burn-area: 0,
        airway-burn: absent,
        mechanism: absent,
        limb-crush: 0,
      }
    passes: [consciousness, anatomy, mechanism]
    avoids: [red]
    ends: no-criterion
  - name: Values just inside the upper limits meet no criterion
    source: Table 4, stages 1 to 3
    answers:
      {
        in-arrest: no-arrest,
        consciousness: awake,
        breathing-rate: 29,
        pulse-rate: 119,
        blood-pressure: 199,
        oxygen-saturation: 97,
        shock: absent,
        temperature: 36.5,
        anatomy: none,
        burn-area: 14,
        airway-burn: absent,
        mechanism: absent,
        limb-crush: 3,
      }
    passes: [consciousness, anatomy, mechanism]
    avoids: [red, consider-yellow]
    ends: no-criterion
