# Model-labelled: worked out from the source document.
form:
  source: Study 3, Appendix 1, form 12
  red: [first-seizure, still-seizing, repeated-seizures]
  yellow: []
  otherwise: green
  first: [lay-somewhere-safe, watch-seizure, turn-face]
  follow-up: 3
