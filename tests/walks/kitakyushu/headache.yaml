# Model-labelled: worked out from the source document.
form:
  source: Study 3, Appendix 1, form 9
  red: [sudden-severe-headache, one-sided-weakness, unusual-behaviour]
  yellow: []
  otherwise: yellow
  first: []
  follow-up: 4
