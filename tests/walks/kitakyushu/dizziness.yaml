# Model-labelled: worked out from the source document.
form:
  source: Study 3, Appendix 1, form 8
  red: [one-sided-weakness, slurred-speech, blackout-on-standing, abnormal-pulse, chest-pain]
  yellow: [diarrhoea-vomiting, worse-on-head-movement, one-sided-hearing-loss]
  otherwise: green
  first: []
  follow-up: 3
