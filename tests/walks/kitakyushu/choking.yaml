# Model-labelled: worked out from the source document.
form:
  source: Study 3, Appendix 1, form 1
  red: [cannot-speak, clutching-throat, persistent-cough, onset-while-eating]
  yellow: []
  otherwise: yellow
  first: [calm, back-blows, compress-if-unconscious]
  follow-up: 1
