# Model-labelled: worked out from the source document.
form:
  source: Study 3, Appendix 1, form 3
  red: [tearing-pain, upper-abdominal-pain, near-faint]
  yellow: []
  otherwise: yellow
  first: []
  follow-up: 4
