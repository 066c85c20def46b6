# Model-labelled: worked out from the source document.
form:
  source: Study 3, Appendix 1, form 11
  red: [still-seizing, pregnant, diabetes, seizure-coming]
  yellow: []
  otherwise: yellow
  first: [turn-face, watch-seizure]
  follow-up: 4
