# Model-labelled: worked out from the source document.
walks:
  - name: Nine casualties and no other ground is an ordinary dispatch
    source: Article 2
    answers: { casualty-count: 9, three-crews: not-needed, chief-decides: not-ordered }
    passes: [casualty-count, three-crews, chief-decides]
    avoids: [level-1]
    ends: ordinary
  - name: Needing three crews brings a small incident under the plan
    source: Article 2(2)
    answers: { casualty-count: 5, three-crews: needed }
    passes: [casualty-count, three-crews]
    avoids: [ordinary]
    ends: plan-applies
  - name: The fire chief can apply the plan alone
    source: Article 2(3)
    answers: { casualty-count: 4, three-crews: not-needed, chief-decides: ordered }
    passes: [casualty-count, chief-decides]
    avoids: [ordinary]
    ends: plan-applies
  - name: 10 casualties is level 1
    source: Article 7(2)(1), Table 1
    answers: { casualty-count: 10 }
    passes: [casualty-count]
    avoids: [three-crews]
    ends: level-1
  - name: 19 casualties is level 1
    source: Article 7(2)(1), Table 1
    answers: { casualty-count: 19 }
    passes: [casualty-count]
    avoids: [three-crews]
    ends: level-1
  - name: 20 casualties is level 2
    source: Article 7(2)(2), Table 1
    answers: { casualty-count: 20 }
    passes: [casualty-count]
    avoids: [three-crews]
    ends: level-2
  - name: 29 casualties is level 2
    source: Article 7(2)(2), Table 1
    answers: { casualty-count: 29 }
    passes: [casualty-count]
    avoids: [three-crews]
    ends: level-2
  - name: 30 casualties is level 3
    source: Article 7(2)(3), Table 1
    answers: { casualty-count: 30 }
    passes: [casualty-count]
    avoids: [three-crews]
    ends: level-3
